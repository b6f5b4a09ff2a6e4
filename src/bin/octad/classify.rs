//! `classify`, which takes its file a line at a time.

use std::io::{self, Write};
use std::path::PathBuf;

use clap::{ArgMatches, Args, Command, FromArgMatches};
use octad::Options;

use crate::failure::Failure;
use crate::lines::lines;
use crate::progress::Bar;
use crate::{arguments, batch};

/// Its `--max-bits`, which `jobs classify` has too.
pub struct Limit(pub Options);

impl Args for Limit {
    fn augment_args(command: Command) -> Command {
        command.arg(arguments::argument(&arguments::parameter("classify", "max_bits"), false))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Limit {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut options = Options::default();
        options.max_bits = arguments::value("classify", "max_bits", matches)?;
        Ok(Self(options))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|new| *self = new)
    }
}

pub fn run(matches: &ArgMatches, json: bool, out: &mut impl Write) -> Result<(), Failure> {
    let (path, Limit(options)) = (matches.get_one::<PathBuf>("lines").expect("it is required"), crate::parsed(matches));
    let mut unreadable = None;
    let lines = lines(path)?.map_while(|line| line.map_err(|failure| unreadable = Some(failure)).ok()).flatten();
    let report = octad::classify(lines, &options, Bar::new())?;
    unreadable.map_or(Ok(()), Err)?;
    if report.forms + report.errors.len() == 0 {
        return Err(Failure::refused(format!("there is no curve in {}", path.display())));
    }
    print_classes(&report, json, out)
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
