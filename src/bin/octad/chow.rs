//! The commands on Chow forms and brackets.

use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use octad::{ChowOptions, Error};

use crate::answer::{answer, into_file};
use crate::failure::Failure;
use crate::options::{Writing, figure_file, is_tikz};
use crate::progress::Bar;
use crate::sources::{BracketList, IdealList};

#[derive(Args)]
pub struct Chow {
    #[command(flatten)]
    source: IdealList,
    /// The n of the space P^n [default: the largest index, or the variables that occur]
    #[arg(long, value_name = "N")]
    ambient: Option<usize>,
    /// Their order, like a,b,c or x0..x3
    #[arg(long, value_name = "NAMES")]
    variables: Option<String>,
    /// Take the projective closure of an ideal that is not homogeneous
    #[arg(long, alias = "homogenise")]
    homogenize: bool,
    /// Test this linear space: equations like "x0+x1, x2", or points like "(1:0:0:1), (0:1:0:0)"
    #[arg(long, value_name = "SPACE", allow_hyphen_values = true)]
    space: Option<String>,
    /// Draw points or a curve in the plane into this file, in place of the report: TikZ for .tex, and otherwise SVG
    #[arg(long, value_name = "FILE", value_parser = figure_file, conflicts_with_all = ["json", "format", "input"])]
    figure: Option<PathBuf>,
    #[command(flatten)]
    writing: Writing,
}

impl Chow {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let (mut options, path) = (ChowOptions::default(), self.figure.as_deref());
        (options.variables, options.space) = (self.variables.unwrap_or_default(), self.space.unwrap_or_default());
        (options.ambient, options.homogenize) = (self.ambient, self.homogenize);
        let compute = |text: &str| {
            octad::chow(text, &options, Bar::new()).map_err(|mut error| {
                match &mut error {
                    Error::Input(input) if input.message.contains("not homogeneous") => {
                        input.message += "; --homogenize takes its projective closure"
                    }
                    Error::Input(input) if input.message.contains("no variables") => {
                        input.message += ", with --variables or --ambient"
                    }
                    _ => {}
                }
                error
            })
        };
        let write = |report: &octad::report::Chow| {
            if path.is_some() { report.figure(is_tikz(path)) } else { Ok(report.export(self.writing.format(json))) }
        };
        into_file(path, out, |mut out| answer(&self.source.into(), json, compute, write, &mut out))
    }
}

#[derive(Args)]
pub struct Straighten {
    #[command(flatten)]
    source: BracketList,
    /// A second one, to compare with it
    #[arg(allow_hyphen_values = true)]
    other: Option<String>,
    #[command(flatten)]
    writing: Writing,
}

impl Straighten {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        // The excerpt under a message is of the first.
        let compute = |text: &str| {
            octad::straighten(text, self.other.as_deref().unwrap_or_default(), Bar::new()).map_err(
                |error| match error {
                    Error::Input(mut input) if input.message.starts_with("in the second") => {
                        (input.message, input.span) = (input.to_string(), None);
                        input.into()
                    }
                    other => other,
                },
            )
        };
        answer(&self.source.into(), json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}
