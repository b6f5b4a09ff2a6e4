//! The options that several commands share.

use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::RangedU64ValueParser;
use octad::files::Subject;
use octad::{Format, Options};

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct Source {
    /// A polynomial or an equation over Q, a script from Magma, Sage or another system, or a name like klein
    #[arg(allow_hyphen_values = true, value_parser = not_an_option)]
    pub form: Option<String>,
    /// Read a table or a script from FILE (- for standard input), and print a line of JSON for each curve
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    /// What the file holds, when that is not curves.
    #[arg(skip)]
    pub subject: Option<Subject>,
}

/// A form may start with a minus sign, but `--digts` is a slip and no polynomial.
pub fn not_an_option(text: &str) -> Result<String, &'static str> {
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
    #[command(flatten)]
    limit: Limit,
}

#[derive(Args)]
pub struct Limit {
    /// Give up when the proofs need a working precision above this
    #[arg(long, value_name = "BITS", default_value_t = Options::default().max_bits)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(64..=1 << 30))]
    max_bits: usize,
}

impl Limit {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.max_bits = self.max_bits;
        options
    }
}

impl Precision {
    pub fn exactly(&self, exact: bool) -> Options {
        let mut options = self.options();
        options.exact = exact;
        options
    }

    pub fn options(&self) -> Options {
        let mut options = self.limit.options();
        options.digits = self.digits;
        options
    }
}

#[derive(Args)]
pub struct Writing {
    /// One of plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar
    #[arg(long, conflicts_with_all = ["json", "input"])]
    format: Option<Format>,
}

impl Writing {
    pub fn format(&self, json: bool) -> Format {
        self.format.unwrap_or(if json { Format::Json } else { Format::Plain })
    }
}

pub fn figure_file(name: &str) -> Result<PathBuf, &'static str> {
    let is_other = [".png", ".pdf", ".jpg", ".jpeg", ".eps"].iter().any(|ending| name.to_lowercase().ends_with(ending));
    if is_other { Err("this command writes SVG or TikZ; the page exports PNG too") } else { Ok(name.into()) }
}

pub fn is_tikz(path: Option<&Path>) -> bool {
    matches!(path.and_then(|path| path.extension()?.to_str()), Some("tikz" | "tex"))
}
