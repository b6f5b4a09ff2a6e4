//! What a run is to do: a search, or Frobenius at many primes.

use std::path::PathBuf;

use clap::{ArgGroup, ArgMatches, Args, Command, FromArgMatches};
use octad::jobs::{Run, Survey};
use octad::shell::Shares;

use crate::arguments::value;
use crate::failure::Failure;
use crate::folder::{Folder, manifest};
use crate::search::Bounds;
use crate::survey::survey;

/// A folder, by the kind of its run.
pub enum Opened {
    Search(Folder<Run>),
    Survey(Folder<Shares>),
}

/// Evaluates one expression for either kind.
macro_rules! with_folder {
    ($opened:expr, $folder:ident => $work:expr) => {
        match $opened {
            $crate::jobs::task::Opened::Search($folder) => $work,
            $crate::jobs::task::Opened::Survey($folder) => $work,
        }
    };
}

pub(super) use with_folder;

impl Opened {
    pub fn new(path: PathBuf) -> Result<Self, Failure> {
        if Shares::is_manifest(&manifest(&path)?) {
            Folder::open(path).map(Self::Survey)
        } else {
            Folder::open(path).map(Self::Search)
        }
    }
}

#[derive(Args)]
#[group(skip)]
struct Frobenius {
    /// In place of a search: the traces of this curve, as `count --compact` gives them
    #[arg(long, value_name = "CURVE", allow_hyphen_values = true, requires = "range")]
    count: Option<String>,
    /// Or its L-polynomials
    #[arg(long, value_name = "CURVE", allow_hyphen_values = true, requires = "range")]
    lpoly: Option<String>,
    /// At each prime up to this
    #[arg(long, value_name = "N", conflicts_with = "coefficients")]
    bound: Option<u32>,
    /// Or at these primes and ranges, like 31,41,100..200
    #[arg(long, value_name = "PRIMES", conflicts_with = "coefficients")]
    primes: Option<String>,
    /// Plan each of its jobs to fit this many megabytes [default: 2000]
    #[arg(long, value_name = "MB", conflicts_with = "coefficients")]
    memory: Option<u32>,
}

/// Nothing, for a run that is already planned.
pub enum Task {
    Planned,
    Search(Bounds),
    Survey { command: &'static str, curve: String, primes: String, megabytes: u32, jobs: Option<u32> },
}

/// The group of the arguments that name a task.
pub const TASK: &str = "task";

impl Args for Task {
    fn augment_args(command: Command) -> Command {
        Frobenius::augment_args(Bounds::augment_args(command))
            .group(ArgGroup::new(TASK).args(["coefficients", "count", "lpoly"]))
            .group(ArgGroup::new("range").args(["bound", "primes"]).requires(TASK))
            .mut_arg("coefficients", |argument| argument.required(false).requires("discriminant"))
            .mut_arg("discriminant", |argument| {
                argument.required(false).requires("coefficients").conflicts_with("range")
            })
            .mut_arg("fix", |argument| argument.requires("coefficients").conflicts_with("range"))
            .mut_arg("memory", |argument| argument.requires(TASK))
            .mut_arg("jobs", |argument| {
                argument
                    .requires(TASK)
                    .help("Cut the run into this many jobs [default: for a search at least 256, of about ten minutes]")
            })
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Task {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let Frobenius { count, lpoly, bound, primes, memory } = Frobenius::from_arg_matches(matches)?;
        let Some((command, curve)) = count.map(|curve| ("count", curve)).or(lpoly.map(|curve| ("lpoly", curve))) else {
            return if matches.contains_id("coefficients") {
                Bounds::from_arg_matches(matches).map(Self::Search)
            } else {
                Ok(Self::Planned)
            };
        };
        let primes = primes.or(bound.map(|bound| format!("0..{bound}"))).unwrap_or_default();
        let (megabytes, jobs) = (memory.unwrap_or(Survey::MEGABYTES), value("jobs.plan", "jobs", matches)?);
        Ok(Self::Survey { command, curve, primes, megabytes, jobs })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|new| *self = new)
    }
}

impl Task {
    pub fn folder(&self, path: PathBuf) -> Result<Opened, Failure> {
        match self {
            Self::Planned => Opened::new(path),
            Self::Search(bounds) => bounds.folder(path).map(Opened::Search),
            Self::Survey { command, curve, primes, megabytes, jobs } => {
                let run = Shares::new(survey(command, curve, primes, *megabytes)?, *jobs)?;
                Folder::create(path, run, jobs.is_some()).map(Opened::Survey)
            }
        }
    }
}
