//! The cost of a search, from a sample that is timed on this machine.

use std::fmt;
use std::time::Instant;

use octad::jobs::Run;
use serde::Serialize;

use super::Machine;
use crate::failure::Failure;
use crate::meter::{count, duration};

#[derive(Serialize)]
pub struct Estimate {
    forms: f64,
    visited: f64,
    jobs: u32,
    kernel: &'static str,
    core_seconds: f64,
    threads: usize,
    seconds: f64,
}

impl Estimate {
    pub fn new(run: &Run, machine: &Machine) -> Result<Self, Failure> {
        let (sample, start) = (run.sample()?, Instant::now());
        let (mut kernel, mut rounds) = ("", 0.0);
        while start.elapsed().as_secs_f64() < 0.3 {
            let mut worker = sample.worker(machine.kernel.as_deref())?;
            worker.advance(&mut sample.job(0)?, ())?;
            (kernel, rounds) = (worker.kernel(), rounds + 1.0);
        }
        let core_seconds =
            run.seconds() * start.elapsed().as_secs_f64() / rounds / (sample.seconds() / f64::from(sample.jobs()));
        let ([forms, visited], jobs, threads) =
            (run.forms(), run.jobs(), machine.within_memory(run, machine.threads()));
        Ok(Self {
            forms,
            visited,
            jobs,
            kernel,
            core_seconds,
            threads,
            seconds: core_seconds / threads.min(jobs as usize) as f64,
        })
    }
}

impl fmt::Display for Estimate {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "An estimate, from a sample that was timed here (approximate)")?;
        writeln!(out, "  Forms        {}", count(self.forms))?;
        writeln!(out, "  To visit     {}", count(self.visited))?;
        writeln!(
            out,
            "  Rate         {} a second on one core, with {}",
            count(self.visited / self.core_seconds),
            self.kernel
        )?;
        writeln!(out, "  On one core  {}", duration(self.core_seconds))?;
        writeln!(out, "  {:12} {}", format!("On {}", self.threads), duration(self.seconds))?;
        writeln!(out, "  Jobs         {}, of {} each", self.jobs, duration(self.core_seconds / f64::from(self.jobs)))
    }
}
