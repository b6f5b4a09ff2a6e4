//! The coefficients of the Dirichlet series, from its Euler factors.

use std::collections::BTreeMap;

use crate::algebra::word::primes_up_to;
use crate::error::Error;
use crate::lfunction::minimal::Minimal;
use crate::progress::{Progress, Task};

/// The first coefficients of 1/factor.
pub fn inverse(factor: &[i64], count: usize) -> Vec<i64> {
    let mut series = vec![1];
    while series.len() < count {
        series.push(-factor[1..].iter().zip(series.iter().rev()).map(|(c, earlier)| c * earlier).sum::<i64>());
    }
    series
}

/// How many powers of p, from 1 on, are at most the bound.
pub fn powers_up_to(bound: usize, p: u32) -> usize {
    bound.ilog(p as usize) as usize + 1
}

/// It remembers what it has counted, so that a longer series costs only the difference.
pub struct Series<'a> {
    curve: &'a Minimal,
    /// The start of each Euler factor. That of a bad prime is whole, and the caller may change it.
    pub factors: BTreeMap<u32, Vec<i64>>,
}

impl<'a> Series<'a> {
    /// It needs the factor of every bad prime up to the longest length that will be asked for.
    pub fn new(curve: &'a Minimal, bad_factors: BTreeMap<u32, Vec<i64>>) -> Self {
        Self { curve, factors: bad_factors }
    }

    /// a₁, a₂, …. A prime p takes O(p) steps, so the work grows nearly as the square of the count.
    pub fn coefficients(&mut self, count: usize, progress: &mut dyn Progress) -> Result<Vec<i64>, Error> {
        let mut task = Task::new(progress, "counting points", (count / 16).pow(2), 0);
        let (mut table, mut all) = (Vec::new(), vec![1; count]);
        for p in primes_up_to(count as u32) {
            let (length, step, done) = (powers_up_to(count, p), p as usize, (p as usize / 16).pow(2));
            let is_known = self.factors.get(&p).is_some_and(|known| known.len() >= length.min(7));
            if let Some(curve) = (!is_known).then(|| self.curve.at(p)).flatten() {
                task.reach(done)?;
                let factor = if length > 2 {
                    curve.l_polynomial(&mut |_| task.reach(done))?.words().into()
                } else {
                    vec![1, curve.points(&mut table, &mut |_| Ok(()))? - i64::from(p) - 1]
                };
                self.factors.insert(p, factor);
            }
            let local = inverse(self.factors.get(&p).ok_or(Error::Contradiction("a bad prime was missed"))?, length);
            for n in (step..=count).step_by(step) {
                let powers = std::iter::successors(Some(n), |&n| n.is_multiple_of(step).then_some(n / step));
                all[n - 1] *= local[powers.count() - 1];
            }
        }
        Ok(all)
    }
}
