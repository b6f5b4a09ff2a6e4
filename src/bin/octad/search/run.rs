//! A search in a folder.

use octad::Error;
use octad::jobs::{Hit, Job, Run};
use serde_json::{Value, json};

use super::{Machine, pool};
use crate::failure::Failure;
use crate::folder::{Folder, Stored, refuse};

impl Stored for Run {
    type Job = Job;

    const FINDS: &str = "forms";

    fn open(manifest: &str) -> Result<Self, Error> {
        Self::open(manifest)
    }

    fn manifest(&self) -> String {
        self.manifest()
    }

    fn jobs(&self) -> u32 {
        self.jobs()
    }

    fn job(&self, number: u32) -> Result<Job, Error> {
        self.job(number)
    }

    fn checkpoint(&self, job: &Job) -> String {
        self.checkpoint(job)
    }

    fn resume(&self, checkpoint: &str) -> Result<Job, Error> {
        self.resume(checkpoint)
    }

    fn number(job: &Job) -> u32 {
        job.number()
    }

    fn is_finished(job: &Job) -> bool {
        job.is_finished()
    }

    fn done(&self, job: &Job) -> (f64, usize) {
        (job.units()[0] as f64 / job.units()[1] as f64, job.hits().len())
    }

    fn weights(&self) -> (Vec<f64>, f64) {
        let units = |number: u32| self.job(number).map_or(0.0, |job| job.units()[1] as f64);
        ((0..self.jobs()).map(units).collect(), self.seconds())
    }

    /// A task needs more as it finds forms.
    fn megabytes(&self) -> u32 {
        (self.megabytes().iter().sum::<u32>() + 500).next_multiple_of(1024)
    }

    fn arguments(&self) -> String {
        let search = self.search();
        let slice = if search.fix.is_empty() { String::new() } else { format!(" --fix {}", search.fix) };
        format!("--coefficients {} --discriminant {}{slice}", search.coefficients, search.discriminant)
    }

    fn description(&self) -> (String, Value) {
        let search = self.search();
        let slice = if search.fix.is_empty() { String::new() } else { format!(", with {}", search.fix) };
        (
            format!("Coefficients up to {}, and |Δ| up to {}{slice}", search.coefficients, search.discriminant),
            json!({ "coefficients": search.coefficients, "discriminant": search.discriminant, "fix": search.fix }),
        )
    }
}

impl Folder<Run> {
    /// Finishes those of the jobs that are not finished.
    pub fn work(&self, numbers: &[u32], machine: &Machine, threads: usize) -> Result<(), Failure> {
        pool::work(&self.run, self.unfinished(numbers, |job| job)?, machine, threads, Some(self)).map(drop)
    }

    pub fn merge(&self) -> Result<Vec<Hit>, Failure> {
        let mut faults = Vec::new();
        let hits = self
            .run
            .merge((0..self.run.jobs()).filter_map(|job| self.load(job).map_err(|fault| faults.push(fault)).ok()));
        let missing = hits.as_ref().err().map(|error| format!("\n{error}")).unwrap_or_default();
        refuse(&faults).map_err(|failure| Failure::refused(failure.message + &missing))?;
        Ok(hits?)
    }
}
