//! The commands on spectrahedra, sums of squares, octads and nets.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use octad::SpectrahedronOptions;
use octad::files::Subject;

use crate::answer::{answer, into_file};
use crate::batch;
use crate::failure::Failure;
use crate::options::{Limit, Precision, Source, Writing, figure_file, is_tikz};
use crate::progress::Bar;
use crate::sources::{ConicList, Matrix, PointList};

#[derive(Args)]
pub struct Spectrahedron {
    #[command(flatten)]
    source: Source,
    /// One of the 36, like base or 1234 [default: the first definite one, or else base]
    #[arg(long, value_name = "LABEL")]
    representation: Option<String>,
    /// The point that becomes (1 : 0 : 0). For nested ovals it must be inside the inner one
    #[arg(long, value_name = "X,Y,Z", allow_hyphen_values = true)]
    point: Option<String>,
    /// Give the entries as algebraic numbers, where the degree allows
    #[arg(long)]
    exact: bool,
    #[command(flatten)]
    precision: Precision,
    #[command(flatten)]
    writing: Writing,
}

impl Spectrahedron {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let (options, mut choice) = (self.precision.exactly(self.exact), SpectrahedronOptions::default());
        (choice.representation, choice.point) =
            (self.representation.unwrap_or_default(), self.point.unwrap_or_default());
        let compute = |text: &str| octad::spectrahedron(text, &choice, &options, Bar::new());
        answer(&self.source, json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}

#[derive(Args)]
pub struct Squares {
    #[command(flatten)]
    source: Source,
    /// Give the eight sums exactly too, where their field allows
    #[arg(long)]
    exact: bool,
    /// Draw this in place of the report: graph, or a slice of the Gram spectrahedron through two vertices and the
    /// mean or through three, like slice:1357,1368,1458
    #[arg(long, value_name = "NAME", conflicts_with_all = ["json", "format", "input"])]
    figure: Option<String>,
    /// Write the figure to this file: TikZ if it ends in .tex or .tikz, and otherwise SVG
    #[arg(long, short, value_name = "FILE", value_parser = figure_file, requires = "figure")]
    output: Option<PathBuf>,
    #[command(flatten)]
    precision: Precision,
    #[command(flatten)]
    writing: Writing,
}

impl Squares {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let (options, path) = (self.precision.exactly(self.exact), self.output.as_deref());
        let write = |report: &octad::report::Squares| match &self.figure {
            Some(name) => report.figure(name, is_tikz(path)),
            None => Ok(report.export(self.writing.format(json))),
        };
        let compute = |text: &str| octad::squares(text, &options, Bar::new());
        into_file(path, out, |mut out| answer(&self.source, json, compute, write, &mut out))
    }
}

#[derive(Args)]
pub struct Optimize {
    #[command(flatten)]
    source: Source,
    /// The coefficients of the six free entries of the Gram matrix. Without it, each line of --input gives its
    /// own, like "x^4+y^4+z^4 @ 1,2,3,4,5,6"
    #[arg(long, value_name = "A,B,C,D,E,F", allow_hyphen_values = true, required_unless_present = "input")]
    objective: Option<String>,
    /// Look for an optimum of degree up to 6 too, and not only for a rational one
    #[arg(long)]
    exact: bool,
    #[command(flatten)]
    precision: Precision,
    #[command(flatten)]
    writing: Writing,
}

impl Optimize {
    pub fn run(mut self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        self.source.subject = self.objective.is_none().then_some(Subject::Pair);
        let options = self.precision.exactly(self.exact);
        let compute = |text: &str| {
            let (quartic, objective) = match &self.objective {
                Some(objective) => (text, objective.as_str()),
                None => text.split_once('@').unwrap_or((text, "")),
            };
            octad::optimize(quartic, objective, &options, Bar::new())
        };
        answer(&self.source, json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}

#[derive(Args)]
pub struct Experiment {
    /// How many problems to solve, up to a million
    #[arg(long, value_name = "N", default_value_t = 10_000)]
    samples: u32,
    /// The same seed gives the same problems everywhere
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u32,
    #[command(flatten)]
    limit: Limit,
}

impl Experiment {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let report = octad::experiment(self.samples, self.seed, &self.limit.options(), Bar::new())?;
        Ok(if json { batch::write_json(&report, out) } else { write!(out, "{report}") }?)
    }
}

#[derive(Args)]
pub struct Points {
    #[command(flatten)]
    source: PointList,
    /// Give the Cremona transform at these four points too, like 1234
    #[arg(long, value_name = "POINTS")]
    cremona: Option<String>,
    #[command(flatten)]
    limit: Limit,
    #[command(flatten)]
    writing: Writing,
}

impl Points {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let (options, cremona) = (self.limit.options(), self.cremona.unwrap_or_default());
        let compute = |text: &str| octad::points(text, &cremona, &options, Bar::new());
        answer(&self.source.into(), json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}

#[derive(Args)]
pub struct Net {
    #[command(flatten)]
    source: Matrix,
    #[command(flatten)]
    precision: Precision,
    #[command(flatten)]
    writing: Writing,
}

impl Net {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let options = self.precision.options();
        let compute = |text: &str| octad::net(text, &options, Bar::new());
        answer(&self.source.into(), json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}

#[derive(Args)]
pub struct Conics {
    #[command(flatten)]
    source: ConicList,
    #[command(flatten)]
    writing: Writing,
}

impl Conics {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let compute = |text: &str| octad::conics(text, Bar::new());
        answer(&self.source.into(), json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}
