//! Choosing how the values of a Chow form are taken. Any choice gives true values or none.

use super::chart::Chart;
use super::fibre::{Evaluator, random_forms};
use super::ring::CoordinateRing;
use crate::algebra::dice::Dice;
use crate::algebra::word::Modulus;
use crate::error::Error;
use crate::progress::Effort;

/// Orders of the columns are tried for about this many nanoseconds, but no fewer and no more than these.
const TRIAL_NANOSECONDS: usize = 100_000_000;
const FEWEST_ORDERS: usize = 2;
const MOST_ORDERS: usize = 20;
/// It is fixed, so that the choice depends on the ideal alone.
const SEED: u64 = 3;

pub struct Method {
    /// The lower of the two degrees of the ring.
    pub level: usize,
    /// The fibres of a chart all pass through one point of a coordinate plane. Where no such point is found off the
    /// scheme, each value needs fibres of its own.
    pub mixes: bool,
}

impl Method {
    /// Finds the least level at which general fibres are right, and leaves the chart in an order that suits it.
    pub fn choose(
        ring: &mut CoordinateRing,
        (dimension, degree): (usize, usize),
        chart: &mut Chart,
        prime: Modulus,
        effort: &mut Effort,
    ) -> Result<Self, Error> {
        let (mut dice, mut level) = (Dice(SEED), 0);
        // The ring refuses to grow past its limit, which ends this.
        loop {
            ring.reach(level + 1, effort)?;
            // A value takes one elimination for each form.
            let nanoseconds = (dimension + 1) * ring.pieces[level + 1].monomials.len().pow(3) / 4;
            let mut evaluator = Evaluator::new(ring, (dimension, degree), level, prime, &mut dice);
            let mut forms = random_forms(dimension + 1, ring.variables, &mut dice);
            effort.spend(nanoseconds)?;
            if evaluator.value(&forms).is_none() {
                level += 1;
                continue;
            }
            let orders = (TRIAL_NANOSECONDS / (nanoseconds + 1)).clamp(FEWEST_ORDERS, MOST_ORDERS);
            // A shear has to be undone in every prime, so it comes second.
            for is_sheared in [false, true].into_iter().flat_map(|is_sheared| std::iter::repeat_n(is_sheared, orders)) {
                let entries = random_forms(1, ring.variables.pow(2), &mut dice).concat();
                chart.shear = random_forms(usize::from(is_sheared), dimension, &mut dice).concat();
                chart.place(&mut forms, prime.residue(1), |v| entries[v]);
                if evaluator.value(&forms).is_some() {
                    return Ok(Self { level, mixes: false });
                }
                chart.order = dice.shuffled(ring.variables);
            }
            chart.shear.clear();
            return Ok(Self { level, mixes: true });
        }
    }
}
