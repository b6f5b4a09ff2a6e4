//! One root of y⁴ + py² + qy + r, from a guess.

use crate::algebra::ball::{Ball, Magnitude};
use crate::algebra::ring::Undecided;

/// The bits of a guess that floats have made.
pub const GUESSED_BITS: usize = 45;

/// The quartic over one x.
pub struct Fibre<B> {
    /// r, q and p.
    full: [B; 3],
    /// Their midpoints, at the falling precisions from which Newton's iteration climbs.
    rungs: Vec<(usize, [B; 3])>,
    bits: usize,
}

/// y², the value and the derivative.
fn evaluate<B: Ball>([r, q, p]: &[B; 3], y: &B) -> [B; 3] {
    let square = y.square();
    let inner = square.add(p);
    let value = inner.mul(y).add(q).mul(y).add(r);
    let slope = inner.add(&square).mul(y).shifted(1).add(q);
    [square, value, slope]
}

/// One step of Newton's iteration, which proves nothing.
pub fn improved<B: Ball>(coefficients: &[B; 3], y: &B) -> Result<B, Undecided> {
    let [_, value, slope] = evaluate(coefficients, y);
    Ok(y.sub(&value.over(&slope)?).midpoint())
}

impl<B: Ball> Fibre<B> {
    /// Guesses have `guessed` bits, and roots are to have `accuracy`. The rest of the precision is expected to cancel.
    pub fn new(full: [B; 3], guessed: usize, accuracy: usize, bits: usize) -> Self {
        let halves = std::iter::successors(Some(accuracy / 2), |half| Some(half / 2));
        let rung = |half: usize| {
            let bits = bits - accuracy + half;
            (bits, full.each_ref().map(|c| c.trimmed_to(bits).midpoint()))
        };
        let rungs = halves.take_while(|&half| half > guessed).map(rung).collect();
        Self { full, rungs, bits }
    }

    /// A root within `room` of the guess, which has no radius, and 1/g′ there.
    ///
    /// With the Newton step t at y, the rest of Taylor's series is at most C·(2t)² on the disc of radius 2|t|. When
    /// that is less than |t·g′|, Rouché's theorem puts a root in the disc, and so within that bound over |g′| of y − t.
    pub fn root(&self, guess: &B, room: Magnitude) -> Result<[B; 2], Undecided> {
        let mut y = guess.clone();
        for (bits, coefficients) in self.rungs.iter().rev() {
            y = improved(coefficients, &y.trimmed_to(*bits))?;
        }
        let moved = if self.rungs.is_empty() { Magnitude::ZERO } else { y.sub(guess).upper() };
        let y = y.trimmed_to(self.bits);
        let [square, value, slope] = evaluate(&self.full, &y);
        let (factor, bend) = (slope.inverse()?, square.times(6).add(&self.full[2]));
        let step = value.mul(&factor);
        let (reach, over_slope) = (step.upper().shifted(1), factor.upper());
        let cubic = y.upper().shifted(2) + reach;
        let error = (reach * reach * (bend.upper() + reach * cubic) * over_slope).up();
        let step = step.widened(error);
        // At the root, g′ is smaller by the share w, and 1/(1 − w) is within 2w² of 1 + w.
        let share = bend.mul(&step).mul(&factor).shifted(1).widened((reach * reach * cubic * over_slope).shifted(2));
        let most = share.upper();
        if error > reach.shifted(-2) || (moved + reach + y.radius()).up() >= room || most.shifted(1) > Magnitude::ONE {
            return Err(Undecided);
        }
        Ok([y.sub(&step), factor.add(&factor.mul(&share.widened((most * most).shifted(1).up())))])
    }
}
