//! The rows of a survey, batch after batch.

use std::collections::VecDeque;

use super::Survey;
use super::plan::{Plan, Stage};
use super::selection::Selection;
use super::subject::Row;
use crate::algebra::matrix::Matrix;
use crate::error::Error;
use crate::frobenius::forest::Forest;
use crate::jobs::stored::fnv;
use crate::progress::{Progress, Spend, Task};
use crate::threads::spread;

/// A batch gives each thread about so many nanoseconds of work.
const BATCH: u64 = 200_000_000;
/// Less work than this is not worth a thread.
const LEAST_SHARE: u64 = 2_000_000;
/// The pieces in which progress is told.
const PIECES: usize = 1_000_000;

/// The next primes of a survey.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Batch {
    /// Ascending.
    pub rows: Vec<Row>,
    /// Those among them that have no row: no plane model is smooth there, or the hyperelliptic model is not.
    pub bad_primes: Vec<u32>,
    /// Every prime up to this is done.
    pub reached: u32,
}

/// A survey under way.
pub struct Stream<'a> {
    survey: &'a Survey,
    plan: Plan,
    threads: usize,
    stages: VecDeque<Stage>,
    /// The primes that are left of the current stage, with the matrices that its forest has given.
    waiting: VecDeque<u32>,
    forest: Option<Forest>,
    matrices: VecDeque<(u32, Matrix<u32>)>,
    /// What an earlier run has saved of a forest.
    saved: Vec<u8>,
    /// In guessed nanoseconds: the work so far, that up to the end of the current stage, and all.
    spent: f64,
    milestone: f64,
    total: f64,
    failure: Option<Error>,
}

impl<'a> Stream<'a> {
    /// For the primes above `done`. Its stages end where those of all the primes would.
    pub(super) fn new(survey: &'a Survey, primes: &Selection, done: u32, threads: usize) -> Self {
        let (subject, memory) = (&survey.subject, survey.bytes());
        // The threads' own tables may take half of the memory.
        let fitting = memory / 2 / subject.memory(primes.hull().map_or(0, |hull| *hull.end()));
        let (plan, threads) = (Plan::new(subject, primes, memory), threads.min(fitting as usize).max(1));
        let mut stages = VecDeque::from(plan.stages(subject, primes, threads));
        for stage in &mut stages {
            let left = stage.primes.within(&(done + 1..=u32::MAX));
            stage.cost *= f64::from(left.width()) / f64::from(stage.primes.width());
            stage.primes = left;
        }
        stages.retain(|stage| stage.primes.hull().is_some());
        let (total, waiting, matrices, saved) =
            (stages.iter().map(|stage| stage.cost).sum(), [].into(), [].into(), Vec::new());
        Self {
            survey,
            plan,
            threads,
            stages,
            waiting,
            forest: None,
            matrices,
            saved,
            spent: 0.0,
            milestone: 0.0,
            total,
            failure: None,
        }
    }

    /// A guess of the time that all of it takes on one core.
    pub fn seconds(&self) -> f64 {
        self.total / 1e9
    }

    /// The next batch, or `None` at the end. A batch may be empty.
    ///
    /// # Errors
    ///
    /// [`Error::Cancelled`]. Every later call then gives the same error.
    pub fn advance(&mut self, mut progress: impl Progress) -> Result<Option<Batch>, Error> {
        self.advance_with(&mut progress)
    }

    pub(crate) fn advance_with(&mut self, progress: &mut dyn Progress) -> Result<Option<Batch>, Error> {
        self.failure.clone().map_or(Ok(()), Err)?;
        let mut task = Task::new(progress, self.survey.task(), PIECES, 0);
        if self.waiting.is_empty() {
            task.reach(self.pieces(self.milestone))?;
            let Some(stage) = self.stages.pop_front() else { return Ok(None) };
            self.begin(stage);
        }
        let (mut spent, milestone, total) = (self.spent, self.milestone, self.total);
        let batch = self.batch(&mut |nanoseconds| {
            let done = (spent.min(milestone) / total.max(1.0) * PIECES as f64) as usize;
            spent += nanoseconds as f64;
            task.reach(done)
        });
        (self.spent, self.failure) = (spent, batch.as_ref().err().cloned());
        batch.map(Some)
    }

    fn pieces(&self, spent: f64) -> usize {
        (spent / self.total.max(1.0) * PIECES as f64) as usize
    }

    fn begin(&mut self, Stage { primes, forest, cost }: Stage) {
        (self.spent, self.milestone, self.forest) = (self.milestone, self.milestone + cost, None);
        self.waiting = primes.primes().into();
        if let (Some(shape), Some(system), Some(plane), Some(hull)) =
            (forest, &self.plan.system, self.survey.subject.plane(), primes.hull())
        {
            let smooth = self.waiting.iter().copied().filter(|&p| &plane.discriminant % i64::from(p) != 0);
            let mut forest = Forest::new(system.clone(), shape, smooth.collect(), *hull.end());
            forest.restore(&std::mem::take(&mut self.saved));
            self.forest = Some(forest);
        }
    }

    fn batch(&mut self, spend: &mut Spend) -> Result<Batch, Error> {
        let subject = &self.survey.subject;
        let known = |forest: &Option<Forest>| forest.as_ref().map_or(u32::MAX, Forest::reached);
        if self.waiting.front().is_some_and(|&p| p > known(&self.forest)) {
            self.matrices =
                self.forest.as_mut().map_or(Ok(Vec::new()), |forest| forest.advance(self.threads, spend))?.into();
        }
        let (mut items, mut cost) = (Vec::new(), 0);
        while let Some(&p) = self.waiting.front().filter(|&&p| p <= known(&self.forest)) {
            if cost > BATCH * self.threads as u64 && items.len().is_multiple_of(self.threads) {
                break;
            }
            let matrix = self.matrices.front().filter(|(prime, _)| *prime == p).map(|(_, matrix)| *matrix);
            self.matrices.drain(..usize::from(matrix.is_some()));
            self.waiting.pop_front();
            cost += subject.cost(p, matrix.is_some());
            items.push((p, matrix));
        }
        let threads = self.threads.min((cost / LEAST_SHARE) as usize);
        let rows =
            spread(threads, items, spend, |(p, matrix), table, spend| Ok((p, subject.row(p, matrix, table, spend)?)))?;
        let next = self.waiting.front().copied().or_else(|| Some(*self.stages.front()?.primes.hull()?.start()));
        Ok(Batch {
            bad_primes: rows.iter().filter(|(_, row)| row.is_none()).map(|(p, _)| *p).collect(),
            rows: rows.into_iter().filter_map(|(_, row)| row).collect(),
            reached: next.map_or(u32::MAX, |next| next.saturating_sub(1)),
        })
    }

    /// What a forest would need again after an interruption, when there is one and all its rows so far have been given.
    #[doc(hidden)]
    pub fn save(&self) -> Option<Vec<u8>> {
        self.forest.as_ref().filter(|_| self.matrices.is_empty() && !self.waiting.is_empty()).map(|forest| {
            let mut bytes = forest.save();
            bytes.extend(fnv(bytes.iter().copied()).to_le_bytes());
            bytes
        })
    }

    /// Offers that to a new stream of the same job. What does not fit is ignored, which costs only time.
    #[doc(hidden)]
    pub fn offer(&mut self, mut saved: Vec<u8>) {
        let checksum = saved.split_off(saved.len().saturating_sub(8));
        if checksum == fnv(saved.iter().copied()).to_le_bytes() {
            self.saved = saved;
        }
    }
}
