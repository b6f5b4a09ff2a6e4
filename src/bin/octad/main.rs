//! The `octad` program.

mod arguments;
mod arithmetic;
mod batch;
mod chow;
mod failure;
mod geometry;
mod help;
mod lines;
mod progress;
mod search;
mod sources;

use std::io::{self, BufWriter, Write};
use std::mem::ManuallyDrop;
use std::path::Path;
use std::process::ExitCode;

use clap::FromArgMatches;
use octad::{Error, Format};
use serde::Serialize;

use arguments::{Analyze, Arguments, Command, Dixon, Dual, Source};
use failure::Failure;
use progress::Bar;

/// A report is fifty thousand short strings, and exact arithmetic allocates at every step.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let arguments = Arguments::from_arg_matches(&help::program().get_matches()).unwrap_or_else(|error| error.exit());
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let outcome = run(arguments, &mut out).and_then(|()| Ok(out.flush()?));
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

const MORE: &str = "For the others, use --show representation:1234 or --show gram:12; for everything, --json.\n";

fn run(Arguments { command, json }: Arguments, out: &mut impl Write) -> Result<(), Failure> {
    match command {
        Command::Analyze(Analyze { source, precision, exact, show, writing }) => {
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
        Command::Dixon(Dixon { source, triple, exact, precision, writing }) => {
            let options = precision.exactly(exact);
            let compute = |text: &str| octad::dixon(text, &triple, &options, Bar::new());
            answer(&source, json, compute, |report| Ok(report.export(writing.format(json))), out)
        }
        Command::Spectrahedron(command) => command.run(json, out),
        Command::Squares(command) => command.run(json, out),
        Command::Optimize(command) => command.run(json, out),
        Command::Experiment(command) => command.run(json, out),
        Command::Points(command) => command.run(json, out),
        Command::Net(command) => command.run(json, out),
        Command::Conics(command) => command.run(json, out),
        Command::Dual(Dual { source, precision, writing }) => {
            let options = precision.options();
            let compute = |text: &str| octad::dual(text, &options, Bar::new());
            answer(&source, json, compute, |report| Ok(report.export(writing.format(json))), out)
        }
        Command::Plot(plot) => {
            let (view, options) = (plot.view(), plot.limit.options());
            let compute = |text: &str| octad::plot(text, &view, &options, Bar::new());
            into_file(plot.output.as_deref(), out, |mut out| answer(&plot.source, json, compute, plain, &mut out))
        }
        Command::Discriminant(source) => {
            answer(&source, json, |text| octad::discriminant(text, Bar::new()), plain, out)
        }
        Command::Resultant(command) => command.run(json, out),
        Command::Invariants(command) => command.run(json, out),
        Command::Count(command) => command.run(json, out),
        Command::Lpoly(command) => command.run(json, out),
        Command::Isomorphic(command) => command.run(json, out),
        Command::Automorphisms(command) => command.run(json, out),
        Command::Reduce(command) => command.run(json, out),
        Command::Classify(command) => command.run(json, out),
        Command::Enumerate(command) => command.run(json, out),
        Command::Jobs(command) => command.run(json, out),
        Command::DiscriminantPolynomial(command) => command.run(json, out),
        Command::Chow(command) => command.run(json, out),
        Command::Straighten(command) => command.run(json, out),
        Command::Labels if json => Ok(batch::write_json(&octad::labels(), out)?),
        Command::Labels => Ok(write!(out, "{}", octad::labels())?),
        Command::Completions { shell } => {
            // The generator panics when it cannot write.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut help::program(), "octad", &mut script);
            Ok(out.write_all(&script)?)
        }
    }
}

/// A file is written only when there is an answer.
fn into_file(
    path: Option<&Path>,
    out: &mut impl Write,
    write: impl FnOnce(&mut dyn Write) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let Some(path) = path else { return write(out) };
    let mut contents = Vec::new();
    write(&mut contents)?;
    Ok(std::fs::write(path, contents).map_err(|e| io::Error::new(e.kind(), format!("{}: {e}", path.display())))?)
}

fn plain(report: &impl ToString) -> Result<String, Error> {
    Ok(report.to_string())
}

/// Answers for the one form that is given, or for each line of the file.
fn answer<R: Serialize>(
    source: &Source,
    json: bool,
    compute: impl Fn(&str) -> Result<R, Error>,
    write: impl Fn(&R) -> Result<String, Error>,
    out: &mut impl Write,
) -> Result<(), Failure> {
    if let Some(path) = &source.input {
        return batch::run(path, compute, out);
    }
    let text = source.form.as_deref().unwrap_or_default();
    // The program ends after this, which frees the report faster.
    let report = ManuallyDrop::new(compute(text).map_err(|error| Failure::in_text(error, text))?);
    Ok(if json { batch::write_json(&*report, out) } else { out.write_all(write(&report)?.as_bytes()) }?)
}
