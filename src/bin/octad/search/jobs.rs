//! The commands on a run in a folder.

use std::io::{self, Write};
use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::{Args, Subcommand};
use octad::jobs::Run;
use serde_json::json;

use super::folder::Folder;
use super::meter::duration;
use super::slurm::Slurm;
use super::{Bounds, Machine, print_hits};
use crate::batch::write_json;
use crate::classify::{Limit, print_classes};
use crate::failure::Failure;
use crate::progress::Bar;

#[derive(Args)]
pub struct Place {
    /// The folder of the run
    pub folder: PathBuf,
}

#[derive(Subcommand)]
pub enum Jobs {
    /// Write the manifest of a run, and do no work yet
    Plan {
        #[command(flatten)]
        place: Place,
        #[command(flatten)]
        bounds: Bounds,
    },
    /// Write a job array for Slurm, to give to sbatch
    Slurm(Slurm),
    /// Print the numbers of the unfinished jobs, one in each line, as GNU parallel takes them
    List(Place),
    /// Finish some jobs, or all. Those that are finished are left alone
    Work {
        #[command(flatten)]
        place: Place,
        /// Numbers and ranges, like 7 or 10-19
        #[arg(value_name = "JOB", value_parser = range, value_delimiter = ',')]
        jobs: Vec<RangeInclusive<u32>>,
        /// From each number given, take every Nth job to the end of the run
        #[arg(long, value_name = "N", requires = "jobs", value_parser = clap::value_parser!(u32).range(1..))]
        every: Option<u32>,
        #[command(flatten)]
        machine: Machine,
    },
    /// How far the run has come
    Status(Place),
    /// Print the list of a finished run, as `enumerate` does
    Merge(Place),
    /// Print the isomorphism classes of a finished run, as `classify` does
    Classify {
        #[command(flatten)]
        place: Place,
        #[command(flatten)]
        limit: Limit,
    },
}

fn range(text: &str) -> Result<RangeInclusive<u32>, &'static str> {
    let (from, to) = text.split_once('-').unwrap_or((text, text));
    let ends = from.trim().parse().ok().zip(to.trim().parse().ok()).filter(|(from, to)| from <= to);
    ends.map(|(from, to)| from..=to).ok_or("a number or a range like 10-19 is needed")
}

impl Jobs {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        match self {
            Self::Plan { place, bounds } => status(&bounds.folder(place.folder)?, json, out),
            Self::Slurm(slurm) => slurm.run(json, out),
            Self::List(place) => {
                let folder = Folder::open(place.folder)?;
                let mut open =
                    (0..folder.run.jobs()).filter(|&job| !folder.load(job).is_ok_and(|job| job.is_finished()));
                Ok(if json {
                    write_json(&json!({ "jobs": open.collect::<Vec<_>>() }), out)
                } else {
                    open.try_for_each(|job| writeln!(out, "{job}"))
                }?)
            }
            Self::Work { place, jobs, every, machine } => {
                let folder = Folder::open(place.folder)?;
                jobs.iter().try_for_each(|range| folder.run.job(*range.end()).map(drop))?;
                let is_given = |job: u32| match every {
                    Some(step) => jobs.iter().any(|range| {
                        job.checked_sub(*range.start()).is_some_and(|n| n % step <= range.end() - range.start())
                    }),
                    None => jobs.is_empty() || jobs.iter().any(|range| range.contains(&job)),
                };
                let threads = if jobs.is_empty() { machine.threads() } else { machine.threads.unwrap_or(1) };
                folder.work(&(0..folder.run.jobs()).filter(|&job| is_given(job)).collect::<Vec<_>>(), &machine, threads)
            }
            Self::Status(place) => status(&Folder::open(place.folder)?, json, out),
            Self::Merge(place) => print_hits(Folder::open(place.folder)?.merge()?, json, out),
            Self::Classify { place, limit } => {
                let lines = Folder::open(place.folder)?.merge()?.into_iter().map(|hit| hit.form());
                print_classes(&octad::classify(lines, &limit.0, Bar::new())?, json, out)
            }
        }
    }
}

fn status(folder: &Folder, json: bool, out: &mut impl Write) -> Result<(), Failure> {
    let (run, mut lists, mut faults, mut units, mut found) = (&folder.run, [const { Vec::new() }; 3], Vec::new(), 0, 0);
    for number in 0..run.jobs() {
        match folder.load(number) {
            Ok(job) => {
                lists[if job.is_finished() {
                    0
                } else if job.units()[0] > 0 {
                    1
                } else {
                    2
                }]
                .push(number);
                (units, found) = (units + job.units()[0], found + job.hits().len());
            }
            Err(fault) => faults.push(fault),
        }
    }
    let (search, [finished, started, waiting], share) = (run.search(), lists, units as f64 / run.units() as f64);
    let left = run.seconds() * (1.0 - share);
    if json {
        let faults: Vec<_> = faults.iter().map(|fault| json!({ "job": fault.job, "error": fault.cause })).collect();
        let report = json!({
            "coefficients": search.coefficients, "discriminant": search.discriminant, "fix": search.fix, "jobs": run.jobs(),
            "finished": finished.len(), "started": started, "waiting": waiting, "unusable": faults, "share": share, "found": found,
            "core_seconds_left": left,
        });
        return Ok(write_json(&report, out)?);
    }
    let slice = if search.fix.is_empty() { String::new() } else { format!(", with {}", search.fix) };
    writeln!(out, "Coefficients up to {}, and |Δ| up to {}{slice}", search.coefficients, search.discriminant)?;
    writeln!(
        out,
        "  Finished  {} of {} jobs, and {:.1}% of the work",
        finished.len(),
        run.jobs(),
        (1000.0 * share).floor() / 10.0
    )?;
    writeln!(out, "  Found     {found} forms")?;
    let mut named = [("Started", &started), ("Waiting", &waiting)].into_iter().filter(|(_, jobs)| !jobs.is_empty());
    named.try_for_each(|(name, jobs)| writeln!(out, "  {name}   {}", Run::ranges(jobs)))?;
    faults.iter().try_for_each(|fault| writeln!(out, "  Unusable  {}: {}", fault.path.display(), fault.cause))?;
    Ok(if share < 1.0 {
        writeln!(out, "  Left      roughly {} on one core", duration(left))
    } else {
        io::Result::Ok(())
    }?)
}
