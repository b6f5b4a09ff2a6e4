//! The proof that a small ball holds exactly one bitangent.

use std::array;

use super::chart::{Chart, Charted};
use super::tangency::{Equations, Tangency};
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::krawczyk::{Zero, krawczyk};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::{dot, minor};
use crate::curve::form::Form;

/// Each step doubles the correct bits, so a start that needs more is near no bitangent at this precision.
const MAX_NEWTON_STEPS: usize = 24;

/// Balls around the (α, β) of a bitangent, inside a polydisc that holds no other. Only
/// [`Enclosure::prove`] makes one.
pub struct Enclosure {
    chart: Chart,
    coordinates: [BigBall; 2],
    centre: [BigBall; 2],
    isolation: Magnitude,
    bits: usize,
}

/// One step of Newton's method at the point `from`: an approximate inverse Y of the Jacobian, and
/// the product Y·E.
struct NewtonStep<B> {
    from: [B; 2],
    inverse: [[B; 2]; 2],
    step: [B; 2],
}

impl<B: Ball> NewtonStep<B> {
    fn new(f: &Charted<B>, from: [B; 2]) -> Result<Self, Undecided> {
        let Equations { values, jacobian, .. } = Equations::at(f, &from)?;
        let [[a, b], [c, d]] = jacobian.map(|row| row.map(|entry| entry.midpoint()));
        let factor = minor(&a, &b, &c, &d).inverse()?;
        let inverse = [[d, b.neg()], [c.neg(), a]].map(|row| row.map(|entry| entry.mul(&factor).midpoint()));
        Ok(Self { step: inverse.each_ref().map(|row| dot(row, &values)), inverse, from })
    }

    /// Iterates until the steps are lost in the rounding errors.
    fn last(f: &Charted<B>, start: [B; 2], bits: usize) -> Result<Self, Undecided> {
        let mut newton = Self::new(f, start)?;
        for _ in 0..MAX_NEWTON_STEPS {
            if newton.step.iter().all(|step| step.lower() < resolution(bits)) {
                return Ok(newton);
            }
            newton = Self::new(f, newton.target().map(|x| x.midpoint()))?;
        }
        Err(Undecided)
    }

    fn target(&self) -> [B; 2] {
        array::from_fn(|i| self.from[i].sub(&self.step[i]))
    }
}

/// The spacing of midpoints, for coordinates of modulus up to a few units.
fn resolution(bits: usize) -> Magnitude {
    Magnitude::power_of_two(4 - bits as i64)
}

impl Enclosure {
    /// Krawczyk's test, after polishing `start` by Newton's method.
    pub fn prove<B: Ball>(f: &Form<B>, chart: Chart, start: [B; 2], bits: usize) -> Result<Self, Undecided> {
        let f = chart.apply(f);
        let NewtonStep { from, inverse, step } = NewtonStep::last(&f, start, bits)?;
        let jacobian = |at: &[B]| Ok(Equations::at(&f, &[at[0].clone(), at[1].clone()])?.jacobian);
        let Zero { coordinates, isolation } = krawczyk(&from, &inverse, &step, resolution(bits), jacobian)?;
        let coordinates = array::from_fn(|i| coordinates[i].to_big());
        Ok(Self { chart, coordinates, centre: from.map(|m| m.to_big()), isolation, bits })
    }

    /// The same bitangent at another precision. `form` gives the quartic at any precision.
    pub fn tangency<B: Ball>(&self, form: impl Fn(usize) -> Form<B>, bits: usize) -> Result<Tangency<B>, Undecided> {
        let rounded = |balls: &[BigBall; 2], bits: usize| balls.each_ref().map(|x| B::from_big(x, bits));
        let f = form(bits);
        let coordinates = if bits <= self.bits {
            rounded(&self.coordinates, bits)
        } else {
            // Each step doubles the correct bits, so only the last needs them all.
            let mut point = self.coordinates.clone();
            for level in (0..=(bits / self.bits).ilog2()).rev().map(|halvings| bits >> halvings) {
                let start = rounded(&point, level).map(|x| x.midpoint());
                point = NewtonStep::new(&self.chart.apply(&form(level)), start)?.target().map(|x| x.to_big());
            }
            let finer = Self::prove(&f, self.chart, rounded(&point, bits).map(|x| x.midpoint()), bits)?;
            if (0..2).any(|i| finer.coordinates[i].sub(&self.centre[i]).upper() >= self.isolation) {
                return Err(Undecided);
            }
            rounded(&finer.coordinates, bits)
        };
        let square_root = Equations::at(&self.chart.apply(&f), &coordinates)?.square_root;
        Ok(Tangency { chart: self.chart, coordinates, square_root })
    }
}
