//! The `octad` program.

mod arguments;
mod batch;
mod failure;
mod progress;

use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;
use serde::Serialize;

use arguments::{Analyze, Arguments, Command, Source};
use failure::Failure;
use progress::Bar;

fn main() -> ExitCode {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let outcome = run(Arguments::parse(), &mut out).and_then(|()| Ok(out.flush()?));
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn run(Arguments { command, json }: Arguments, out: &mut impl Write) -> Result<(), Failure> {
    match command {
        Command::Analyze(Analyze { source, precision, show }) => {
            let options = precision.options();
            let analyze = |text: &str| octad::analyze(text, &options, Bar::new());
            match &source.form {
                Some(text) if !json => {
                    let report = analyze(text).map_err(|error| Failure::in_text(error, text))?;
                    if show.is_empty() {
                        return Ok(write!(out, "{report}{}", if report.smooth { MORE } else { "" })?);
                    }
                    let sheets = show.iter().map(|item| report.show(item)).collect::<Result<Vec<_>, _>>()?;
                    Ok(write!(out, "{}", sheets.join("\n"))?)
                }
                _ => answer(&source, json, analyze, out),
            }
        }
        Command::Discriminant(source) => answer(&source, json, |text| octad::discriminant(text, Bar::new()), out),
        Command::Labels => print(&octad::labels(), json, out),
    }
}

const MORE: &str = "For the others, use --show representation:1234 or --show gram:12; for everything, --json.\n";

/// Answers for the one form that is given, or for each line of the file.
fn answer<R: Serialize + Display>(
    source: &Source,
    json: bool,
    compute: impl Fn(&str) -> Result<R, octad::Error>,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let text = source.form.as_deref().unwrap_or_default();
    match &source.input {
        Some(path) => batch::run(path, compute, out),
        None => print(&compute(text).map_err(|error| Failure::in_text(error, text))?, json, out),
    }
}

fn print(report: &(impl Serialize + Display), json: bool, out: &mut impl Write) -> Result<(), Failure> {
    Ok(if json { batch::write_json(report, out) } else { write!(out, "{report}") }?)
}
