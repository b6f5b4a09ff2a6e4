//! `count` and `lpoly` as streams of lines, and as runs in a folder.

mod run;

use std::io::{self, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::time::Instant;

use clap::{ArgMatches, Args, FromArgMatches};
use octad::jobs::{Row, Stream, Survey};
use octad::shell::Shares;
use octad::{Error, Step};
use serde_json::json;

use crate::arguments::{INPUT, value};
use crate::batch::write_json;
use crate::cores;
use crate::failure::Failure;
use crate::folder::Folder;
use crate::meter::{Meter, duration};

/// What the two commands have besides their declaration.
#[derive(Args)]
pub struct Streaming {
    /// Print only a line for each prime, as it is found: p,a1 from count and p,a1,a2,a3 from lpoly, where
    /// L(T) = 1 + a1*T + a2*T^2 + a3*T^3 + ...
    #[arg(long, conflicts_with_all = ["json", "format", "field", INPUT])]
    compact: bool,
    /// Print those lines, and keep the work in this folder. After any interruption, the same command goes on from there
    #[arg(long, value_name = "FOLDER", conflicts_with_all = ["json", "format", "field", INPUT])]
    run: Option<PathBuf>,
    /// Only time a sample, and say how long the work would take
    #[arg(long, conflicts_with_all = ["format", "field", INPUT])]
    estimate: bool,
}

/// The survey that `count` or `lpoly` names.
pub fn survey(command: &str, curve: &str, primes: &str, megabytes: u32) -> Result<Survey, Failure> {
    let survey = if command == "count" { Survey::traces(curve, primes) } else { Survey::polynomials(curve, primes) };
    let placed = |error: Error| {
        let text = if error.field() == Some("primes") { primes } else { curve };
        Failure::in_text(error, Some(text))
    };
    survey.and_then(|survey| survey.within(megabytes)).map_err(placed)
}

impl Streaming {
    /// `None` when the command asks for its usual report.
    pub fn of(matches: &ArgMatches) -> Option<Self> {
        Self::from_arg_matches(matches).ok().filter(|own| own.compact || own.estimate || own.run.is_some())
    }

    pub fn run(self, command: &str, matches: &ArgMatches, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let typed = || {
            let (bound, primes): (Option<u32>, Option<String>) =
                (value(command, "bound", matches)?, value(command, "primes", matches)?);
            // One of the two has a default, and gives way to the other.
            let range = bound.map(|bound| format!("0..{bound}"));
            let primes = if command == "count" { primes.or(range) } else { range.or(primes) };
            let threads: Option<usize> = value(command, "threads", matches)?;
            Ok::<(String, _, _, _), clap::Error>((
                value(command, "quartic", matches)?,
                primes,
                threads,
                value(command, "memory", matches)?,
            ))
        };
        let (curve, primes, threads, megabytes) = typed().unwrap_or_else(|error| error.exit());
        let (survey, threads) =
            (survey(command, &curve, &primes.unwrap_or_default(), megabytes)?, threads.unwrap_or_else(cores));
        // The lines have no room for them. With standard error closed, the answers still count.
        let _ = survey.notes().iter().try_for_each(|note| writeln!(io::stderr(), "note: {note}"));
        match self.run {
            _ if self.estimate => estimate(&survey, [command, &curve], threads, megabytes, json, out),
            Some(path) => {
                let folder = Folder::create(path, Shares::new(survey, None)?, false)?;
                folder.work(&(0..folder.run.jobs()).collect::<Vec<_>>(), threads, &mut |rows| print(rows, out))
            }
            None => {
                let (mut stream, mut meter) = (survey.stream(threads), Meter::new());
                while let Some(batch) = stream.advance(metered(&mut meter, |share| share))? {
                    meter.aside(|| print(&batch.rows, out))?;
                }
                Ok(())
            }
        }
    }
}

pub fn print(rows: &[Row], out: &mut impl Write) -> Result<(), Failure> {
    rows.iter().try_for_each(|row| writeln!(out, "{row}"))?;
    Ok(out.flush()?)
}

/// From the share of a stream that is done to that of all the work.
fn metered(meter: &mut Meter, overall: impl Fn(f64) -> f64) -> impl FnMut(Step) -> ControlFlow<()> {
    move |step: Step| {
        meter.show(overall(step.done as f64 / step.total as f64), |left, _| format!("{left} left"));
        ControlFlow::Continue(())
    }
}

fn seconds(mut stream: Stream) -> Result<[f64; 2], Failure> {
    let start = Instant::now();
    while stream.advance(())?.is_some() {}
    Ok([stream.seconds(), start.elapsed().as_secs_f64()])
}

/// The guess, corrected by that of a short survey of the same curve.
fn estimate(
    whole: &Survey,
    [command, curve]: [&str; 2],
    threads: usize,
    megabytes: u32,
    json: bool,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let sample =
        survey(command, curve, if command == "count" { "100000..110000" } else { "100000..101000" }, megabytes)?;
    let [guessed, timed] = seconds(sample.stream(1))?;
    let core_seconds = whole.stream(1).seconds() * timed / guessed;
    let seconds = whole.stream(threads).seconds() * timed / guessed / threads as f64;
    if json {
        let report =
            json!({ "core_seconds": core_seconds, "threads": threads, "seconds": seconds, "megabytes": megabytes });
        return Ok(write_json(&report, out)?);
    }
    writeln!(out, "An estimate within {megabytes} MB, from a sample that was timed here (approximate)")?;
    writeln!(out, "  On one core  {}", duration(core_seconds))?;
    Ok(if threads > 1 {
        writeln!(out, "  {:12} {} at best", format!("On {threads}"), duration(seconds))
    } else {
        Ok(())
    }?)
}
