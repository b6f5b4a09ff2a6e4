//! Roots of unity.

use super::approximate_roots;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Undecided;

/// exp(2πi/m), for m ≥ 3. Its radius is an estimate, so a proof has to enclose the root again.
pub fn first_root(m: usize, bits: usize) -> Result<BigBall, Undecided> {
    let roots = approximate_roots(&Polynomial::new(vec![BigBall::from_integer(&Integer::ONE, bits); m]), bits)?;
    let parts = |z: &BigBall| z.approximate().to_f64();
    let first = roots.into_iter().filter(|z| parts(z).1 > 0.0).max_by(|a, b| parts(a).0.total_cmp(&parts(b).0));
    first.map(|z| z.widened(z.upper().shifted(16 - bits as i64))).ok_or(Undecided)
}
