//! The commands and their options.

use std::path::PathBuf;

use clap::builder::RangedU64ValueParser;
use clap::{Args, Parser, Subcommand};
use octad::Options;

/// A workbench for plane quartic curves. Every value is exact, or proved to the digits shown.
#[derive(Parser)]
#[command(
    version,
    after_help = "\
Examples:
  octad analyze \"x^3*y + y^3*z + z^3*x\"
  octad analyze \"y^3 = x^4 + 1\" --digits 100 --json
  octad analyze --input curves.txt

Exit status: 0 done, 1 a failure to write, 2 the input was refused, 3 a limit was reached."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Print the whole report as one JSON object
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// The 28 bitangents, 36 determinantal representations and 63 Gram matrices of a quartic
    Analyze(Analyze),
    /// The exact discriminant of a form of degree 2 to 12
    Discriminant(Source),
    /// Hesse's table, the Steiner complexes and the syzygies, which all smooth quartics share
    Labels,
}

#[derive(Args)]
pub struct Analyze {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub precision: Precision,
    /// Print this object alone: curve, bitangents, bitangents:12,13,23, representation:base,
    /// representation:1234, gram:12 or gram:1234. May be repeated
    #[arg(long, value_name = "OBJECT", conflicts_with_all = ["json", "input"])]
    pub show: Vec<String>,
}

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct Source {
    /// A polynomial or an equation over Q, as typed, or as LaTeX, Sage, Magma and others write it
    #[arg(allow_hyphen_values = true, value_parser = not_an_option)]
    pub form: Option<String>,
    /// Read a form from each line of FILE (- for standard input), and print a line of JSON for each
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
}

/// A form may start with a minus sign, but `--digts` is a slip and no polynomial.
fn not_an_option(text: &str) -> Result<String, &'static str> {
    let is_option =
        text.strip_prefix("--").is_some_and(|name| name.bytes().take_while(u8::is_ascii_alphabetic).count() > 2);
    if is_option { Err("there is no such option") } else { Ok(text.into()) }
}

#[derive(Args)]
pub struct Precision {
    /// Prove this many digits of the largest entry of each vector and matrix
    #[arg(long, value_name = "N", default_value_t = Options::default().digits)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=Options::MAX_DIGITS as u64))]
    digits: usize,
    /// Give up when the proofs need a working precision above this
    #[arg(long, value_name = "BITS", default_value_t = Options::default().max_bits)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(64..=1 << 30))]
    max_bits: usize,
}

impl Precision {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        (options.digits, options.max_bits) = (self.digits, self.max_bits);
        options
    }
}
