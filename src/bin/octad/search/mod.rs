//! The search for small discriminants.

mod estimate;
mod polynomial;
mod pool;
mod run;

use std::io::Write;
use std::path::PathBuf;

use clap::builder::RangedU64ValueParser;
use clap::{ArgGroup, ArgMatches, Args, Command, FromArgMatches, Id};
use octad::jobs::{Hit, Run, Search};
use octad::shell::{Declaration, Forms};

pub use polynomial::Polynomial;

use crate::arguments::{argument, value};
use crate::batch::write_json;
use crate::cores;
use crate::failure::{Failure, LIMIT};
use crate::folder::Folder;
use crate::meter::duration;
use estimate::Estimate;

/// A longer search needs a folder, or an interruption would lose it all.
const UNSAVED_SECONDS: f64 = 2.0 * 3600.0;

/// The most that a search with the monomial tree takes by default.
const MEGABYTES: u32 = 8000;

/// The parameters of `jobs.plan`, which every command that lays out a search has.
pub struct Bounds {
    search: Search,
    jobs: Option<u32>,
}

const PLAN: &str = "jobs.plan";

impl Args for Bounds {
    fn group_id() -> Option<Id> {
        Some("bounds".into())
    }

    fn augment_args(command: Command) -> Command {
        let parameters = Declaration::named(PLAN).expect("it is in the list").parameters();
        let group = ArgGroup::new("bounds").multiple(true).args(parameters.iter().map(|parameter| parameter.name));
        command.group(group).args(parameters.iter().map(|parameter| argument(parameter, false)))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Bounds {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let discriminant: String = value(PLAN, "discriminant", matches)?;
        let mut search = Search::new(value(PLAN, "coefficients", matches)?, &discriminant);
        search.fix = value::<Vec<String>>(PLAN, "fix", matches)?.join(",");
        Ok(Self { search, jobs: value(PLAN, "jobs", matches)? })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|new| *self = new)
    }
}

impl Bounds {
    fn run(&self, workers: usize) -> Result<Run, Failure> {
        Ok(Run::new(&self.search, workers, self.jobs)?)
    }

    fn stored_run(&self) -> Result<Run, Failure> {
        Ok(Run::portable(&self.search, self.jobs)?)
    }

    pub fn folder(&self, path: PathBuf) -> Result<Folder<Run>, Failure> {
        Folder::create(path, self.stored_run()?, self.jobs.is_some())
    }
}

#[derive(Args)]
pub struct Machine {
    /// [default: one for each core, or for given jobs 1]
    #[arg(long, value_name = "N", value_parser = RangedU64ValueParser::<usize>::new().range(1..=1024))]
    pub threads: Option<usize>,
    /// avx512, avx2, sse2, neon or plain [default: the fastest that the processor has]
    #[arg(long, value_name = "NAME")]
    pub kernel: Option<String>,
}

impl Machine {
    pub fn threads(&self) -> usize {
        self.threads.unwrap_or_else(cores)
    }

    /// Threads that were not asked for must fit beside the monomial tree, if the run has one.
    pub fn within_memory(&self, run: &Run, threads: usize) -> usize {
        match run.megabytes() {
            [shared, each] if shared > 0 && self.threads.is_none() => {
                threads.min(((MEGABYTES - shared) / each) as usize)
            }
            _ => threads,
        }
    }
}

#[derive(Args)]
pub struct Enumerate {
    #[command(flatten)]
    bounds: Bounds,
    /// Keep the work in this folder. After any interruption, the same command goes on from there
    #[arg(long, value_name = "FOLDER")]
    run: Option<PathBuf>,
    /// Only time a sample, and say how long the search would take
    #[arg(long)]
    estimate: bool,
    #[command(flatten)]
    machine: Machine,
}

impl Enumerate {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        let Self { bounds, machine, .. } = &self;
        if let Some(path) = self.run.clone().filter(|_| !self.estimate) {
            let folder = bounds.folder(path)?;
            folder.work(&(0..folder.run.jobs()).collect::<Vec<u32>>(), machine, machine.threads())?;
            return print_hits(folder.merge()?, json, out);
        }
        let run = if self.run.is_some() { bounds.stored_run() } else { bounds.run(machine.threads()) }?;
        if self.estimate {
            let estimate = Estimate::new(&run, machine)?;
            return Ok(if json { write_json(&estimate, out) } else { write!(out, "{estimate}") }?);
        }
        let seconds = run.seconds() / machine.threads() as f64;
        if seconds > UNSAVED_SECONDS {
            let advice = "the limit is 2 hours unless --run FOLDER keeps the work";
            return Err(Failure {
                status: LIMIT,
                message: format!("this would take about {}; {advice}", duration(seconds)),
            });
        }
        let jobs = (0..run.jobs()).map(|number| run.job(number)).collect::<Result<_, _>>()?;
        print_hits(run.merge(pool::work(&run, jobs, machine, machine.threads(), None)?)?, json, out)
    }
}

pub fn print_hits(forms: Vec<Hit>, json: bool, out: &mut impl Write) -> Result<(), Failure> {
    let forms = Forms { forms };
    Ok(if json { write_json(&forms, out) } else { write!(out, "{forms}") }?)
}
