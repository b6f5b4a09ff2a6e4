//! A survey in a folder. Its jobs are taken in order, each by all threads, so that they share one cap on the memory.

use std::fs;
use std::io::Write;
use std::time::{Duration, Instant};

use octad::Error;
use octad::jobs::Row;
use octad::shell::{Share, Shares};
use serde_json::{Value, json};

use super::{metered, print};
use crate::failure::Failure;
use crate::folder::{Folder, STATE, Stored, write_whole};
use crate::meter::Meter;

impl Stored for Shares {
    type Job = Share;

    const FINDS: &str = "primes";

    fn open(manifest: &str) -> Result<Self, Error> {
        Self::open(manifest)
    }

    fn manifest(&self) -> String {
        self.manifest()
    }

    fn jobs(&self) -> u32 {
        self.jobs()
    }

    fn job(&self, number: u32) -> Result<Share, Error> {
        self.job(number)
    }

    fn checkpoint(&self, job: &Share) -> String {
        self.checkpoint(job)
    }

    fn resume(&self, checkpoint: &str) -> Result<Share, Error> {
        self.resume(checkpoint)
    }

    fn number(job: &Share) -> u32 {
        job.number
    }

    fn is_finished(job: &Share) -> bool {
        job.is_finished()
    }

    fn done(&self, job: &Share) -> (f64, usize) {
        (self.done(job), job.rows.len())
    }

    fn weights(&self) -> (Vec<f64>, f64) {
        let seconds = self.seconds();
        let total = seconds.iter().fold(0.0, |sum, seconds| sum + seconds);
        (seconds, total)
    }

    fn megabytes(&self) -> u32 {
        self.megabytes()
    }

    fn arguments(&self) -> String {
        let [command, curve, primes] = self.question();
        format!("--{command} \"{curve}\" --primes {primes} --memory {}", self.megabytes())
    }

    fn description(&self) -> (String, Value) {
        let [task, curve, primes] = self.question();
        let what = if task == "count" { "Traces" } else { "L-polynomials" };
        (
            format!("{what} of {curve}, at the primes in {primes}"),
            json!({ "task": task, "curve": curve, "primes": primes, "memory": self.megabytes() }),
        )
    }
}

/// A file is written again after a second at the least, and so that writing takes no more than a twentieth of the time.
struct Pace(Instant);

impl Pace {
    fn new() -> Self {
        Self(Instant::now() + Duration::from_secs(1))
    }

    fn store(&mut self, is_due: bool, write: impl FnOnce() -> Result<bool, Failure>) -> Result<(), Failure> {
        let start = Instant::now();
        if (is_due || start >= self.0) && write()? {
            self.0 = Instant::now() + Duration::from_secs(1).max(20 * start.elapsed());
        }
        Ok(())
    }
}

impl Folder<Shares> {
    /// Finishes those of the jobs that are not finished. `take` is given all their rows in order, the stored ones too.
    pub fn work(
        &self,
        numbers: &[u32],
        threads: usize,
        take: &mut dyn FnMut(&[Row]) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let (weights, mut meter) = (self.run.seconds(), Meter::new());
        let left = |job: &Share| weights[job.number as usize] * (1.0 - self.run.done(job));
        let (total, mut done) = (self.unfinished(numbers, |job| left(&job))?.iter().sum::<f64>(), 0.0);
        for &number in numbers {
            let mut job = self.load(number).map_err(|fault| fault.refusal())?;
            meter.aside(|| take(&job.rows))?;
            if job.is_finished() {
                continue;
            }
            let (mut stream, weight, state) = (self.run.stream(&job, threads), left(&job), self.file(number, STATE));
            stream.offer(fs::read(&state).unwrap_or_default());
            let (mut rows, mut forest) = (Pace::new(), Pace::new());
            while !job.is_finished() {
                let batch = stream.advance(metered(&mut meter, |share| (done + weight * share) / total))?;
                let before = job.rows.len();
                job.add(batch);
                rows.store(job.is_finished(), || self.store(&job).map(|()| true))?;
                // The forest must not be stored ahead of the rows that it has given.
                forest.store(false, || {
                    let Some(saved) = stream.save() else { return Ok(false) };
                    self.store(&job).and_then(|()| write_whole(&state, saved)).map(|()| true)
                })?;
                meter.aside(|| take(&job.rows[before..]))?;
            }
            done += weight;
        }
        Ok(())
    }

    /// The lines of all jobs, or one JSON object with them. It refuses before it prints, when a job is missing.
    pub fn merge(&self, json: bool, out: &mut impl Write) -> Result<(), Failure> {
        self.check_finished()?;
        let mut separator = "";
        write!(out, "{}", if json { "{\"rows\":[" } else { "" })?;
        for number in 0..self.run.jobs() {
            let rows = self.load(number).map_err(|fault| fault.refusal())?.rows;
            if json {
                rows.iter().try_for_each(|row| write!(out, "{}[{row}]", std::mem::replace(&mut separator, ",")))?;
            } else {
                print(&rows, out)?;
            }
        }
        Ok(write!(out, "{}", if json { "]}\n" } else { "" })?)
    }
}
