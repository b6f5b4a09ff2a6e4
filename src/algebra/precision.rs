//! Raising the working precision until a proof goes through.

use std::f64::consts::LOG2_10;

use super::ball::{Ball, BigBall, DoubleBall};
use super::ring::Undecided;
use crate::error::Error;

/// With more digits than this, double-double leaves too few spare bits to be worth a try.
const DOUBLE_DIGITS: usize = 22;

/// Why one attempt ended without a result.
#[derive(Debug)]
pub enum Halt {
    /// More precision may help.
    Undecided,
    /// It will not.
    Failed(Error),
}

impl Halt {
    /// The result, or `None` when more precision may help.
    pub fn settle<T>(outcome: Result<T, Self>) -> Result<Option<T>, Error> {
        match outcome {
            Ok(output) => Ok(Some(output)),
            Err(Self::Undecided) => Ok(None),
            Err(Self::Failed(error)) => Err(error),
        }
    }

    /// The error of work in Q or Q(i), where nothing can be undecided.
    pub fn of_exact_work(self) -> Error {
        if let Self::Failed(error) = self { error } else { Error::Contradiction("an exact number has no inverse") }
    }
}

impl From<Undecided> for Halt {
    fn from(_: Undecided) -> Self {
        Self::Undecided
    }
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// A computation that can be tried with any kind of ball.
pub trait Attempt {
    type Output;

    fn attempt<B: Ball>(&mut self, bits: usize) -> Result<Self::Output, Halt>;
}

/// One attempt, with the kind of ball that suits the precision.
pub fn once<A: Attempt>(work: &mut A, bits: usize) -> Result<A::Output, Halt> {
    if bits == DoubleBall::BITS { work.attempt::<DoubleBall>(bits) } else { work.attempt::<BigBall>(bits) }
}

/// Tries each precision of an endless `ladder` in turn, with `max_bits` itself as the last.
pub fn climb<A: Attempt>(
    work: &mut A,
    ladder: impl IntoIterator<Item = usize>,
    max_bits: usize,
) -> Result<A::Output, Error> {
    for bits in ladder.into_iter().map(|bits| bits.min(max_bits)) {
        match Halt::settle(once(work, bits))? {
            Some(output) => return Ok(output),
            None if bits == max_bits => break,
            None => {}
        }
    }
    Err(Error::PrecisionLimit(max_bits))
}

/// `first`, twice that, and so on.
pub fn doubling(first: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(first), |bits| Some(bits.saturating_mul(2)))
}

/// Precisions at which to try for a number of digits, when separating the solutions took `bits`.
pub fn ladder(digits: usize, bits: usize) -> impl Iterator<Item = usize> {
    let guards = std::iter::successors(Some(64 + bits / 4), |guard| Some(guard.saturating_mul(3)));
    let rungs = guards.map(move |guard| guard.saturating_add(digits_to_bits(digits)).max(128));
    (digits <= DOUBLE_DIGITS).then_some(DoubleBall::BITS).into_iter().chain(rungs)
}

/// Runs work that needs balls of arbitrary precision, doubling the bits from `first`.
pub fn climb_big<T>(first: usize, max_bits: usize, mut work: impl FnMut(usize) -> Result<T, Halt>) -> Result<T, Error> {
    let ladder = doubling(first).take_while(|&bits| bits < max_bits).chain([max_bits]);
    ladder
        .into_iter()
        .find_map(|bits| Halt::settle(work(bits)).transpose())
        .unwrap_or(Err(Error::PrecisionLimit(max_bits)))
}

pub fn digits_to_bits(digits: usize) -> usize {
    (digits as f64 * LOG2_10) as usize
}
