//! A worker's share of a search.

use serde::Serialize;
use tsify::Tsify;

use crate::error::Error;
use crate::jobs::{Job, Run, Search};
use crate::progress::Progress;
use crate::search::plan::{Bench, Budget};

/// The layout does not depend on the device, and a tree takes at most 32 MB.
const BUDGET: Budget = Budget { workers: 4, terms: 4_000_000, has_tree: false };
/// A job is what a pause can lose, and what the table waits for.
const JOB_SECONDS: f64 = 0.5;

#[derive(Serialize, Tsify)]
pub struct Outline {
    /// The same for all ways to write one search.
    pub key: String,
    pub manifest: String,
    pub jobs: u32,
    /// All that are within the bounds, with those that a symmetry spares.
    pub forms: f64,
    /// The guess for one core.
    pub seconds: f64,
}

#[derive(Serialize, Tsify)]
pub struct Finished {
    pub job: u32,
    pub checkpoint: String,
    /// Each discriminant with its form.
    pub hits: Vec<[String; 2]>,
}

pub struct Hunt {
    run: Run,
    bench: Bench,
}

impl Hunt {
    pub fn manifest(search: &Search) -> Result<String, Error> {
        Ok(Run::within(search, BUDGET, |plan| ((plan.seconds() / JOB_SECONDS) as u32).clamp(64, Run::MAX_JOBS))?
            .manifest())
    }

    pub fn new(manifest: &str) -> Result<Self, Error> {
        Ok(Self { run: Run::open(manifest)?, bench: Run::bench(None)? })
    }

    pub fn sample(&self) -> Result<Self, Error> {
        Ok(Self { run: self.run.sample()?, bench: Run::bench(None)? })
    }

    pub fn outline(&self) -> Outline {
        let (Search { coefficients, discriminant, fix }, [forms, _]) = (self.run.search(), self.run.forms());
        let (manifest, jobs, seconds) = (self.run.manifest(), self.run.jobs(), self.run.seconds());
        Outline { key: format!("{coefficients} {discriminant} {fix}"), manifest, jobs, forms, seconds }
    }

    pub fn work(&mut self, number: u32, progress: &mut dyn Progress) -> Result<Finished, Error> {
        let mut job = self.run.job(number)?;
        self.run.finish(&mut self.bench, &mut job, progress)?;
        Ok(self.finished(&job))
    }

    /// `None` for one that cannot be used, whose job is then done again.
    pub fn reopen(&self, checkpoint: &str) -> Option<Finished> {
        self.run.resume(checkpoint).ok().filter(Job::is_finished).map(|job| self.finished(&job))
    }

    fn finished(&self, job: &Job) -> Finished {
        let hits = job.hits().iter().map(|hit| [hit.discriminant(), hit.form()]).collect();
        Finished { job: job.number(), checkpoint: self.run.checkpoint(job), hits }
    }
}
