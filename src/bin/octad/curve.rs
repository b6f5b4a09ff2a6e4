//! The commands on a curve, its bitangents and its dual.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use octad::{Format, PlotOptions};

use crate::answer::{answer, into_file, plain};
use crate::failure::Failure;
use crate::options::{Limit, Precision, Source, Writing, figure_file, is_tikz};
use crate::progress::Bar;

const MORE: &str = "For the others, use --show representation:1234 or --show gram:12; for everything, --json.\n";

#[derive(Args)]
pub struct Analyze {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    precision: Precision,
    /// Add the Galois group, the exact line and Gram matrix of each orbit and, up to degree 64, the field of
    /// the bitangents with everything exactly over it
    #[arg(long)]
    exact: bool,
    /// Print this object alone: curve, bitangents, bitangents:12,13,23, representation:base,
    /// representation:1234, gram:12 or gram:1234; with --exact, galois or orbits. May be repeated
    #[arg(long, value_name = "OBJECT", conflicts_with = "input")]
    show: Vec<String>,
    #[command(flatten)]
    writing: Writing,
}

impl Analyze {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let Self { source, precision, exact, show, writing } = self;
        let (options, format) = (precision.exactly(exact), writing.format(json));
        let write = |report: &octad::report::Analysis| match (show.as_slice(), format) {
            ([], Format::Plain) if report.smooth => Ok(format!("{report}{MORE}")),
            ([], _) => report.export("all", format),
            _ => {
                let sheets = show.iter().map(|item| report.export(item, format)).collect::<Result<Vec<_>, _>>()?;
                Ok(sheets.join(if format == Format::Json { "" } else { "\n" }))
            }
        };
        let is_whole_json = format == Format::Json && show.is_empty();
        answer(&source, is_whole_json, |text| octad::analyze(text, &options, Bar::new()), write, out)
    }
}

#[derive(Args)]
pub struct Dixon {
    #[command(flatten)]
    source: Source,
    /// The labels of the three bitangents
    #[arg(long, value_name = "LABELS", default_value = "12,13,23")]
    triple: String,
    /// Compute over the field of the bitangents too, if its degree is at most 64
    #[arg(long)]
    exact: bool,
    #[command(flatten)]
    precision: Precision,
    #[command(flatten)]
    writing: Writing,
}

impl Dixon {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let options = self.precision.exactly(self.exact);
        let compute = |text: &str| octad::dixon(text, &self.triple, &options, Bar::new());
        answer(&self.source, json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}

#[derive(Args)]
pub struct Dual {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    precision: Precision,
    #[command(flatten)]
    writing: Writing,
}

impl Dual {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let options = self.precision.options();
        let compute = |text: &str| octad::dual(text, &options, Bar::new());
        answer(&self.source, json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}

#[derive(Args)]
pub struct Plot {
    #[command(flatten)]
    source: Source,
    /// Draw the dual curve
    #[arg(long)]
    dual: bool,
    /// The linear form that is 1 on the chart [default: z, or w with --dual]
    #[arg(long, value_name = "FORM", allow_hyphen_values = true)]
    chart: Option<String>,
    /// The centre, and half of the shorter side [default: one that shows every oval]
    #[arg(long, value_name = "X,Y,RADIUS", allow_hyphen_values = true)]
    window: Option<String>,
    /// Draw the whole projective plane as a disc
    #[arg(long)]
    disc: bool,
    /// Draw it as a disc, turned by this quaternion
    #[arg(long, value_name = "W,X,Y,Z", allow_hyphen_values = true, value_parser = numbers::<4>)]
    turn: Option<[f64; 4]>,
    /// In pixels
    #[arg(long, value_name = "WIDTHxHEIGHT", default_value = "640x640", value_parser = numbers::<2>)]
    size: [f64; 2],
    /// Emphasise bitangents:12,13,23 or gram:12, and draw the conic; or shade the spectrahedron
    #[arg(long, value_name = "OBJECT")]
    show: Option<String>,
    /// Which contact conic of a gram to draw
    #[arg(long, value_name = "DEGREES", default_value_t = 0.0, allow_hyphen_values = true)]
    angle: f64,
    /// [default: svg, or tikz for a file that ends in .tex or .tikz]
    #[arg(long, value_parser = ["svg", "tikz"])]
    format: Option<String>,
    /// Write to this file, and not to standard output
    #[arg(long, short, value_name = "FILE", value_parser = figure_file, conflicts_with = "input")]
    output: Option<PathBuf>,
    #[command(flatten)]
    limit: Limit,
}

fn numbers<const N: usize>(text: &str) -> Result<[f64; N], String> {
    let numbers = text.split([',', 'x']).map(|part| part.trim().parse().ok()).collect::<Option<Vec<f64>>>();
    numbers.and_then(|numbers| numbers.try_into().ok()).ok_or(format!("{N} numbers are needed"))
}

impl Plot {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let (view, options) = (self.view(), self.limit.options());
        let compute = |text: &str| octad::plot(text, &view, &options, Bar::new());
        into_file(self.output.as_deref(), out, |mut out| answer(&self.source, json, compute, plain, &mut out))
    }

    fn view(&self) -> PlotOptions {
        let mut view = PlotOptions::default();
        [view.chart, view.window, view.show] =
            [&self.chart, &self.window, &self.show].map(|text| text.clone().unwrap_or_default());
        (view.dual, view.size, view.angle) = (self.dual, self.size, self.angle);
        view.turn = self.turn.or(self.disc.then_some([1.0, 0.0, 0.0, 0.0]));
        view.tikz = self.format.as_ref().map_or_else(|| is_tikz(self.output.as_deref()), |format| format == "tikz");
        view
    }
}
