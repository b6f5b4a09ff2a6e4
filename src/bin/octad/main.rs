//! The `octad` program.

mod answer;
mod arguments;
mod arithmetic;
mod batch;
mod chow;
mod curve;
mod failure;
mod geometry;
mod help;
mod lines;
mod options;
mod progress;
mod search;
mod sources;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::FromArgMatches;

use answer::{answer, plain};
use arguments::{Arguments, Command};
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

fn run(Arguments { command, json }: Arguments, out: &mut impl Write) -> Result<(), Failure> {
    match command {
        Command::Analyze(command) => command.run(json, out),
        Command::Dixon(command) => command.run(json, out),
        Command::Spectrahedron(command) => command.run(json, out),
        Command::Squares(command) => command.run(json, out),
        Command::Optimize(command) => command.run(json, out),
        Command::Experiment(command) => command.run(json, out),
        Command::Points(command) => command.run(json, out),
        Command::Net(command) => command.run(json, out),
        Command::Conics(command) => command.run(json, out),
        Command::Dual(command) => command.run(json, out),
        Command::Plot(command) => command.run(json, out),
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
