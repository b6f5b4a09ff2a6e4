//! Long work: the search for small discriminants, as independent jobs that can be stored, resumed and merged, and the
//! [`Survey`] of Frobenius at many primes.
//!
//! [`enumerate`](crate::enumerate) runs a search on one thread. For more, make a [`Run`], and give each thread or
//! machine a [`Worker`].
//!
//! ```
//! use octad::jobs::{Run, Search};
//!
//! let run = Run::new(&Search::new(1, "5000"), 2, Some(4))?;
//! let (mut worker, mut jobs) = (run.worker(None)?, Vec::new());
//! for number in 0..run.jobs() {
//!     let mut job = run.job(number)?;
//!     while !job.is_finished() {
//!         worker.advance(&mut job, ())?;
//!     }
//!     jobs.push(run.resume(&run.checkpoint(&job))?);
//! }
//! assert!(run.merge(jobs)?.iter().all(|hit| hit.discriminant().ends_with("4727")));
//! # Ok::<(), octad::Error>(())
//! ```

mod hit;
mod run;
mod stored;
pub(crate) mod survey;

pub use hit::Hit;
pub use run::{Job, Run, Search, Worker};
pub(crate) use survey::Subject;
pub use survey::{Batch, Row, Stream, Survey};
