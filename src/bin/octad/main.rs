//! The `octad` program. Its commands are made from the declarations of the operations.

mod answer;
mod arguments;
mod batch;
mod classify;
mod commands;
mod exceptions;
mod failure;
mod folder;
mod jobs;
mod lines;
mod meter;
mod progress;
mod search;
mod survey;
mod whole;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::{ArgMatches, FromArgMatches};
use clap_complete::Shell;
use octad::shell::Declaration;
use serde_json::Value;

use failure::Failure;
use jobs::Jobs;
use search::{Enumerate, Polynomial};
use survey::Streaming;

/// A report is fifty thousand short strings, and exact arithmetic allocates at every step.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let matches = commands::program().get_matches();
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let outcome = run(&matches, &mut out).and_then(|()| Ok(out.flush()?));
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, Into::into)
}

fn parsed<T: FromArgMatches>(matches: &ArgMatches) -> T {
    T::from_arg_matches(matches).unwrap_or_else(|error| error.exit())
}

/// The commands that are named here stream files or use threads, which `call` cannot do for them.
fn run(matches: &ArgMatches, out: &mut impl Write) -> Result<(), Failure> {
    let (json, (name, matches)) = (matches.get_flag("json"), matches.subcommand().expect("a command is required"));
    let field = matches.try_get_one::<Value>("field").ok().flatten().filter(|field| **field != "Q" && **field != "QQ");
    match name {
        // Only the library says what works over another field.
        _ if field.is_some() => answer::run(Declaration::named(name)?, matches, json, out),
        "classify" => classify::run(matches, json, out),
        "enumerate" => parsed::<Enumerate>(matches).run(json, out),
        "jobs" => parsed::<Jobs>(matches).run(json, out),
        "discriminant-polynomial" if !matches.get_flag("tree") => Polynomial::new(matches).run(json, out),
        "count" | "lpoly" => match Streaming::of(matches) {
            Some(streaming) => streaming.run(name, matches, json, out),
            None => answer::run(Declaration::named(name)?, matches, json, out),
        },
        "completions" => {
            // The generator panics when it cannot write.
            let (shell, mut script) = (*matches.get_one::<Shell>("shell").expect("it is required"), Vec::new());
            clap_complete::generate(shell, &mut commands::program(), "octad", &mut script);
            Ok(out.write_all(&script)?)
        }
        _ => answer::run(Declaration::named(name)?, matches, json, out),
    }
}
