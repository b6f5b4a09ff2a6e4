//! The search for small discriminants.

mod estimate;
mod folder;
mod jobs;
mod meter;
mod polynomial;
mod pool;
mod slurm;

use std::collections::BTreeMap;
use std::io::Write;
use std::path::PathBuf;

use clap::Args;
use clap::builder::RangedU64ValueParser;
use octad::jobs::{Hit, Run, Search};

pub use jobs::Jobs;
pub use polynomial::Polynomial;

use crate::batch::write_json;
use crate::failure::{Failure, LIMIT};
use estimate::Estimate;
use folder::Folder;
use meter::duration;

/// A longer search needs a folder, or an interruption would lose it all.
const UNSAVED_SECONDS: f64 = 2.0 * 3600.0;
/// A run in a folder is laid out for this many workers, so that its jobs do not depend on the machine.
const USUAL_WORKERS: u32 = 8;

#[derive(Args)]
pub struct Bounds {
    /// No coefficient is larger in size than this: at most 12, or in a slice 1000
    #[arg(long, value_name = "B")]
    coefficients: u32,
    /// Nor is the discriminant, like 10^7
    #[arg(long, value_name = "D", allow_hyphen_values = true)]
    discriminant: String,
    /// Search only this slice, like a112=1,a121=3, and list all of it. Otherwise one form stands for all that differ
    /// from it by permutations and signs
    #[arg(long, value_name = "SLICE")]
    fix: Vec<String>,
    /// Cut the run into this many jobs [default: at least 256, of about ten minutes]
    #[arg(long, value_name = "N")]
    jobs: Option<u32>,
}

impl Bounds {
    fn run(&self, workers: usize) -> Result<Run, Failure> {
        let mut search = Search::new(self.coefficients, &self.discriminant);
        search.fix = self.fix.join(",");
        Ok(Run::new(&search, workers, self.jobs)?)
    }

    fn stored_run(&self) -> Result<Run, Failure> {
        self.run(self.jobs.unwrap_or(USUAL_WORKERS).min(4096) as usize)
    }

    fn folder(&self, path: PathBuf) -> Result<Folder, Failure> {
        Folder::create(path, self.stored_run()?, self.jobs.is_some())
    }
}

#[derive(Args)]
pub struct Machine {
    /// [default: one for each core, or for given jobs 1]
    #[arg(long, value_name = "N", value_parser = RangedU64ValueParser::<usize>::new().range(1..=1024))]
    threads: Option<usize>,
    /// avx512, avx2, sse2, neon or plain [default: the fastest that the processor has]
    #[arg(long, value_name = "NAME")]
    kernel: Option<String>,
}

impl Machine {
    fn threads(&self) -> usize {
        self.threads.unwrap_or_else(|| std::thread::available_parallelism().map_or(1, Into::into))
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
            return print_hits(&folder.merge()?, json, out);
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
        print_hits(&run.merge(pool::work(&run, jobs, machine, machine.threads(), None)?)?, json, out)
    }
}

fn print_hits(hits: &[Hit], json: bool, out: &mut impl Write) -> Result<(), Failure> {
    if !json {
        return Ok(hits.iter().try_for_each(|hit| writeln!(out, "{hit}"))?);
    }
    Ok(write_json(&BTreeMap::from([("forms", hits)]), out)?)
}
