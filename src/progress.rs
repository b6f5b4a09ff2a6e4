//! Progress and cancellation. The core reads no clock, so long work reports to a [`Progress`].

use std::ops::ControlFlow;

use serde::Serialize;

use crate::error::Error;

/// Receives news of a long computation, and may stop it.
///
/// Closures of the shape of [`Progress::advance`] implement it, and so does `()`, which never stops.
pub trait Progress {
    /// Called before each piece of work. `Break` ends the computation with [`Error::Cancelled`].
    fn advance(&mut self, step: Step) -> ControlFlow<()>;

    /// Takes a term of the discriminant as a polynomial, of which there are too many for a report.
    #[doc(hidden)]
    fn term(&mut self, _coefficient: i64, _exponents: &[u8]) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}

impl Progress for () {
    fn advance(&mut self, _: Step) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }
}

impl<F: FnMut(Step) -> ControlFlow<()>> Progress for F {
    fn advance(&mut self, step: Step) -> ControlFlow<()> {
        self(step)
    }
}

/// Where a computation stands. A task starts again when the precision has to rise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Step {
    /// What is being done, in words for a person.
    pub task: &'static str,
    /// The pieces of this task that are finished.
    pub done: usize,
    /// The pieces that this task has, or 0 when that is not known.
    pub total: usize,
    /// The working precision, or 0 in exact arithmetic.
    pub bits: usize,
}

/// Is told of work that is about to be done, in nanoseconds as they are guessed from the operations, and may stop it.
pub(crate) type Spend<'a> = dyn FnMut(u64) -> Result<(), Error> + 'a;

/// A named piece of work that reports how far it has come.
pub(crate) struct Task<'a> {
    progress: &'a mut dyn Progress,
    step: Step,
}

impl<'a> Task<'a> {
    pub fn new(progress: &'a mut dyn Progress, task: &'static str, total: usize, bits: usize) -> Self {
        Self { progress, step: Step { task, done: 0, total, bits } }
    }

    /// Announces the piece after the first `done`. A total of 0 is one that is not known.
    pub fn reach(&mut self, done: usize) -> Result<(), Error> {
        self.step.done = done;
        self.tick()
    }

    /// Announces the next piece.
    pub fn tick(&mut self) -> Result<(), Error> {
        let step = self.step;
        self.step.done = (step.done + 1).min(step.total);
        match self.progress.advance(step) {
            ControlFlow::Continue(()) => Ok(()),
            ControlFlow::Break(()) => Err(Error::Cancelled),
        }
    }
}

/// A task whose length is not known, which ends with a refusal when it has taken too long.
pub(crate) struct Effort<'a> {
    task: Task<'a>,
    /// In nanoseconds, as they are guessed from the operations.
    spent: u64,
}

impl<'a> Effort<'a> {
    const SECONDS: u64 = 30;

    pub fn new(progress: &'a mut dyn Progress, task: &'static str) -> Self {
        Self { task: Task::new(progress, task, Self::SECONDS as usize * 1000, 0), spent: 0 }
    }

    pub fn spend(&mut self, nanoseconds: usize) -> Result<(), Error> {
        let before = self.spent / 1_000_000;
        self.spent += nanoseconds as u64;
        if self.spent > Self::SECONDS * 1_000_000_000 {
            let (task, seconds) = (self.task.step.task, Self::SECONDS);
            return Err(Error::TooLarge(format!("{task} takes more than about {seconds} seconds' work, the limit")));
        }
        if self.spent / 1_000_000 > before { self.task.reach(before as usize) } else { Ok(()) }
    }
}
