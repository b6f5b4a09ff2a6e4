//! The commands on invariants, point counts, isomorphisms and classes.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::Args;
use octad::files::Subject;
use octad::{Error, Options};

use crate::answer::answer;
use crate::batch;
use crate::failure::Failure;
use crate::lines::lines;
use crate::options::{Limit, Precision, Source, Writing, not_an_option};
use crate::progress::Bar;

#[derive(Args)]
pub struct Invariants {
    #[command(flatten)]
    source: Source,
    /// About how long to try to factor the discriminant, up to a day
    #[arg(long, value_name = "SECONDS", default_value = "1", value_parser = milliseconds)]
    factor_time: u32,
    #[command(flatten)]
    writing: Writing,
}

fn milliseconds(seconds: &str) -> Result<u32, &'static str> {
    let seconds = seconds.parse::<f64>().ok().filter(|seconds| (0.0..=86_400.0).contains(seconds));
    Ok((1000.0 * seconds.ok_or("a number from 0 to 86400 is needed")?) as u32)
}

impl Invariants {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let (mut options, format) = (Options::default(), self.writing.format(json));
        options.factoring_milliseconds = self.factor_time;
        let write = |report: &octad::report::Invariants| {
            let is_open = format == octad::Format::Plain && report.smooth && !report.bad_primes_complete;
            Ok(report.export(format) + if is_open { "\nTo factor for longer, raise --factor-time.\n" } else { "" })
        };
        answer(&self.source, json, |text| octad::invariants(text, &options, Bar::new()), write, out)
    }
}

/// A number of any length, so that the library can name its limit.
fn saturated(digits: &str) -> Result<u32, &'static str> {
    let is_number = !digits.is_empty() && digits.bytes().all(|b| b.is_ascii_digit());
    if is_number { Ok(digits.parse().unwrap_or(u32::MAX)) } else { Err("a whole number is needed") }
}

#[derive(Args)]
pub struct Count {
    #[command(flatten)]
    source: Source,
    /// Count at each prime up to this, which is at most 262144
    #[arg(long, value_name = "N", default_value = "256", value_parser = saturated)]
    bound: u32,
    #[command(flatten)]
    writing: Writing,
}

impl Count {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let compute = |text: &str| octad::count(text, self.bound, Bar::new());
        answer(&self.source, json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}

#[derive(Args)]
pub struct Lpoly {
    #[command(flatten)]
    source: Source,
    /// Primes and ranges up to 8192, like 31,41,100..200. A range leaves out those at which the equation is singular
    #[arg(long, value_name = "PRIMES", default_value = "2..100", allow_hyphen_values = true)]
    primes: String,
    /// The same as --primes 2..N
    #[arg(long, value_name = "N", conflicts_with = "primes", value_parser = saturated)]
    bound: Option<u32>,
    #[command(flatten)]
    writing: Writing,
}

impl Lpoly {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let primes = self.bound.map_or(self.primes, |bound| format!("0..{bound}"));
        let compute = |text: &str| octad::lpoly(text, &primes, Bar::new());
        answer(&self.source, json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}

#[derive(Args)]
pub struct Isomorphic {
    /// A smooth quartic
    #[arg(allow_hyphen_values = true, value_parser = not_an_option, required_unless_present = "input")]
    f: Option<String>,
    /// Another
    #[arg(allow_hyphen_values = true, value_parser = not_an_option, required_unless_present = "input", conflicts_with = "input")]
    g: Option<String>,
    /// Compare F with each line of FILE (- for standard input). Without F, each line is a pair, like "F @ G"
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
    #[command(flatten)]
    precision: Precision,
    #[command(flatten)]
    writing: Writing,
}

impl Isomorphic {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let options = self.precision.options();
        let compute = |text: &str| {
            let (f, g) = self.f.as_deref().map_or_else(|| text.split_once('@').unwrap_or((text, "")), |f| (f, text));
            octad::isomorphic(f, g, &options, Bar::new())
        };
        let (Some(f), Some(g)) = (&self.f, &self.g) else {
            let subject = if self.f.is_some() { Subject::Curve } else { Subject::Pair };
            return batch::run(&self.input.clone().unwrap_or_default(), subject, compute, out);
        };
        let at_fault = |error: &Error| if error.to_string().starts_with("in F") { f } else { g };
        let report = compute(g).map_err(|error| Failure::in_text(error.clone(), at_fault(&error)))?;
        Ok(out.write_all(report.export(self.writing.format(json)).as_bytes())?)
    }
}

#[derive(Args)]
pub struct Automorphisms {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    precision: Precision,
    #[command(flatten)]
    writing: Writing,
}

impl Automorphisms {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let options = self.precision.options();
        let compute = |text: &str| octad::automorphisms(text, &options, Bar::new());
        answer(&self.source, json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}

#[derive(Args)]
pub struct Reduce {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    writing: Writing,
}

impl Reduce {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let compute = |text: &str| octad::reduce(text, Bar::new());
        answer(&self.source, json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}

#[derive(Args)]
pub struct Resultant {
    /// Three forms of one degree from 1 to 11, as three arguments or with commas
    #[arg(allow_hyphen_values = true, value_parser = not_an_option, required_unless_present = "input", conflicts_with = "input")]
    f: Option<String>,
    /// The second, if it is not in F
    #[arg(allow_hyphen_values = true, value_parser = not_an_option)]
    g: Option<String>,
    /// The third
    #[arg(allow_hyphen_values = true, value_parser = not_an_option)]
    h: Option<String>,
    /// Read three forms from each line of FILE (- for standard input), and print a line of JSON for each
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
    #[command(flatten)]
    writing: Writing,
}

impl Resultant {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let forms: Vec<String> = [self.f, self.g, self.h].into_iter().flatten().collect();
        let source = Source { form: Some(forms.join(", ")), input: self.input, subject: Some(Subject::Triple) };
        let compute = |text: &str| octad::resultant(text, Bar::new());
        answer(&source, json, compute, |report| Ok(report.export(self.writing.format(json))), out)
    }
}

#[derive(Args)]
pub struct Classify {
    /// A table of quartics or a script (- for standard input). A row may be a polynomial or Δ:[polynomial]
    file: PathBuf,
    #[command(flatten)]
    limit: Limit,
}

impl Classify {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let mut unreadable = None;
        let lines =
            lines(&self.file)?.map_while(|line| line.map_err(|failure| unreadable = Some(failure)).ok()).flatten();
        let report = octad::classify(lines, &self.limit.options(), Bar::new())?;
        unreadable.map_or(Ok(()), Err)?;
        if report.forms + report.errors.len() == 0 {
            return Err(Failure::refused(format!("there is no curve in {}", self.file.display())));
        }
        print_classes(&report, json, out)
    }
}

/// The classes go to the output, and what became of the other lines to standard error.
pub fn print_classes(report: &octad::report::Classification, json: bool, out: &mut impl Write) -> Result<(), Failure> {
    if json { batch::write_json(report, out) } else { write!(out, "{report}") }?;
    out.flush()?;
    let mut log = io::BufWriter::new(io::stderr().lock());
    batch::tell_of_headers(&report.headers, &mut log)?;
    report.notes.iter().try_for_each(|note| writeln!(log, "{note}"))?;
    for bad in &report.errors {
        let label =
            report.labels.binary_search_by_key(&bad.line, |labelled| labelled.line).map(|n| &report.labels[n].label);
        writeln!(
            log,
            "line {}: {}{}",
            bad.line,
            bad.error,
            label.map_or(String::new(), |label| format!(" ({label:?})"))
        )?;
    }
    writeln!(log, "forms: {}; classes over Q: {}", report.forms, report.classes.len())?;
    match report.errors.len() {
        0 => Ok(()),
        1 => Err(Failure::refused("one line was refused, and is in no class".into())),
        count => Err(Failure::refused(format!("{count} lines were refused, and are in no class"))),
    }
}
