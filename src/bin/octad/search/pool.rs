//! Threads that work through jobs.

use std::ops::ControlFlow;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::sync::{Mutex, PoisonError, mpsc};
use std::time::{Duration, Instant};

use octad::jobs::{Job, Run};
use octad::{Error, Step};

use super::Machine;
use crate::failure::Failure;
use crate::folder::Folder;
use crate::meter::{Meter, count};

/// A job is stored after a unit, but no more often than this.
const CHECKPOINTS: Duration = Duration::from_secs(1);

/// Finishes the jobs. With a folder it stores them there, and otherwise it gives them back.
pub fn work(
    run: &Run,
    jobs: Vec<Job>,
    machine: &Machine,
    threads: usize,
    folder: Option<&Folder<Run>>,
) -> Result<Vec<Job>, Failure> {
    let units = jobs.iter().map(Job::units).map(|[done, all]| all - done).sum::<u64>() as f64;
    let (mut meter, forms) = (Meter::new(), run.forms()[1] * units / run.units() as f64);
    let (threads, queue) = (machine.within_memory(run, threads).min(jobs.len()), Mutex::new(jobs.into_iter()));
    // In thousandths of a unit.
    let (done, found, has_failed) = (AtomicU64::new(0), AtomicUsize::new(0), AtomicBool::new(false));
    let toil = || {
        let (mut worker, mut finished) = (run.worker(machine.kernel.as_deref())?, Vec::new());
        let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
        while let Some(mut job) = next() {
            let mut stored = Instant::now();
            while !job.is_finished() {
                let (mut told, before) = (0, job.hits().len());
                let mut tell = |now: u64| {
                    done.fetch_add(now.saturating_sub(told), Relaxed);
                    told = told.max(now);
                };
                let progress = |step: Step| {
                    tell((1000 * step.done / step.total) as u64);
                    if has_failed.load(Relaxed) { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
                };
                match worker.advance(&mut job, progress) {
                    Err(Error::Cancelled) => return Ok(finished),
                    outcome => outcome?,
                }
                tell(1000);
                if found.fetch_add(job.hits().len() - before, Relaxed) > Run::MAX_HITS && folder.is_none() {
                    return Err(Error::ListLimit(Run::MAX_HITS).into());
                }
                if let Some(folder) = folder.filter(|_| job.is_finished() || stored.elapsed() > CHECKPOINTS) {
                    folder.store(&job)?;
                    stored = Instant::now();
                }
            }
            finished.extend(folder.is_none().then_some(job));
        }
        Ok::<_, Failure>(finished)
    };
    let (sender, outcomes) = mpsc::channel();
    std::thread::scope(|scope| {
        for sender in vec![sender; threads] {
            let (toil, has_failed) = (&toil, &has_failed);
            scope.spawn(move || sender.send(toil().inspect_err(|_| has_failed.store(true, Relaxed))));
        }
        let mut finished = Vec::new();
        loop {
            match outcomes.recv_timeout(Duration::from_millis(200)) {
                Ok(jobs) => finished.extend(jobs?),
                Err(mpsc::RecvTimeoutError::Timeout) => {
                    meter.show(done.load(Relaxed) as f64 / 1000.0 / units, |left, rate| {
                        format!("{} forms a second, {left} left, {} found", count(rate * forms), found.load(Relaxed))
                    })
                }
                Err(mpsc::RecvTimeoutError::Disconnected) => return Ok(finished),
            }
        }
    })
}
