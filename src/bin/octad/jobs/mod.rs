//! The commands on a run in a folder.

mod slurm;
mod status;
mod task;

use std::io::Write;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::{Args, Subcommand};
use serde_json::json;

use crate::batch::write_json;
use crate::classify::{Limit, print_classes};
use crate::failure::Failure;
use crate::folder::{Folder, Stored};
use crate::progress::Bar;
use crate::search::{Machine, print_hits};
use slurm::Slurm;
use status::status;
use task::{Opened, TASK, Task, with_folder};

#[derive(Args)]
pub struct Place {
    /// The folder of the run
    pub folder: PathBuf,
}

#[derive(Subcommand)]
pub enum Jobs {
    /// Write the manifest of a run, and do no work yet
    #[command(mut_group(TASK, |group| group.required(true)))]
    Plan {
        #[command(flatten)]
        place: Place,
        #[command(flatten)]
        task: Task,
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
    /// Print the result of a finished run, as `enumerate` or --compact does
    Merge(Place),
    /// Print the isomorphism classes of a finished search, as `classify` does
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

/// The numbers that the arguments of `work` name.
fn given(run: &impl Stored, jobs: &[RangeInclusive<u32>], every: Option<u32>) -> Result<Vec<u32>, Failure> {
    jobs.iter().try_for_each(|range| run.job(*range.end()).map(drop))?;
    let is_given = |job: &u32| match every {
        Some(step) => jobs
            .iter()
            .any(|range| job.checked_sub(*range.start()).is_some_and(|n| n % step <= range.end() - range.start())),
        None => jobs.is_empty() || jobs.iter().any(|range| range.contains(job)),
    };
    Ok((0..run.jobs()).filter(is_given).collect())
}

impl Jobs {
    pub fn run(self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        match self {
            Self::Plan { place, task } => {
                with_folder!(task.folder(place.folder)?, folder => status(&folder, json, out))
            }
            Self::Slurm(slurm) => slurm.run(json, out),
            Self::List(place) => {
                let open: Vec<u32> = with_folder!(Opened::new(place.folder)?, folder => {
                    (0..folder.run.jobs()).filter(|&job| !folder.is_finished(job)).collect()
                });
                Ok(if json {
                    write_json(&json!({ "jobs": open }), out)
                } else {
                    open.iter().try_for_each(|job| writeln!(out, "{job}"))
                }?)
            }
            Self::Work { place, jobs, every, machine } => {
                let threads = if jobs.is_empty() { machine.threads() } else { machine.threads.unwrap_or(1) };
                match Opened::new(place.folder)? {
                    Opened::Search(folder) => folder.work(&given(&folder.run, &jobs, every)?, &machine, threads),
                    Opened::Survey(_) if machine.kernel.is_some() => {
                        Err(Failure::refused("only a search has kernels to choose from".into()))
                    }
                    Opened::Survey(folder) => folder.work(&given(&folder.run, &jobs, every)?, threads, &mut |_| Ok(())),
                }
            }
            Self::Status(place) => with_folder!(Opened::new(place.folder)?, folder => status(&folder, json, out)),
            Self::Merge(place) => match Opened::new(place.folder)? {
                Opened::Search(folder) => print_hits(folder.merge()?, json, out),
                Opened::Survey(folder) => folder.merge(json, out),
            },
            Self::Classify { place, limit } => {
                let lines = Folder::<octad::jobs::Run>::open(place.folder)?.merge()?.into_iter().map(|hit| hit.form());
                print_classes(&octad::classify(lines, &limit.0, Bar::new())?, json, out)
            }
        }
    }
}
