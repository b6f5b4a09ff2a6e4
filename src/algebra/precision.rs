//! Raising the working precision until a proof goes through.

use super::ball::{Ball, BigBall, DoubleBall};
use super::ring::Undecided;
use crate::error::Error;

/// Why one attempt ended without a result.
#[derive(Debug)]
pub enum Halt {
    /// More precision may help.
    Undecided,
    /// It will not.
    Failed(Error),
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

/// Tries each precision of an endless `ladder` in turn, with `max_bits` itself as the last.
pub fn climb<A: Attempt>(
    work: &mut A,
    ladder: impl IntoIterator<Item = usize>,
    max_bits: usize,
) -> Result<A::Output, Error> {
    for bits in ladder.into_iter().map(|bits| bits.min(max_bits)) {
        let outcome =
            if bits == DoubleBall::BITS { work.attempt::<DoubleBall>(bits) } else { work.attempt::<BigBall>(bits) };
        match outcome {
            Ok(output) => return Ok(output),
            Err(Halt::Failed(error)) => return Err(error),
            Err(Halt::Undecided) if bits == max_bits => break,
            Err(Halt::Undecided) => {}
        }
    }
    Err(Error::PrecisionLimit(max_bits))
}

/// `first`, twice that, and so on.
pub fn doubling(first: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(first), |bits| Some(bits.saturating_mul(2)))
}
