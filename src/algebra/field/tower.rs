//! A subfield of C, as a tower of simple extensions of Q.

use std::sync::Arc;

use super::Algebraic;
use super::embedding::Embedding;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, DoubleBall};
use crate::algebra::newton::power_sums;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::roots::near_root;

/// What a generator is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radical {
    SquareRoot,
    /// exp(2πi/n).
    Unity(usize),
    Other,
}

/// A generator x over the field below, with xᵈ = Σ relationⱼ·xʲ. All coordinates are integers.
#[derive(Clone, Debug)]
pub struct Step {
    pub radical: Radical,
    /// The degree over Q of the field below.
    pub below: usize,
    pub relation: Vec<Vec<Integer>>,
    /// The traces of 1, x, x², … to the field below.
    pub(super) traces: Vec<Algebraic>,
    pub value: BigBall,
}

/// The basis is the products of powers of the generators, with the first generator running fastest.
/// So the coordinates of a smaller field come first.
#[derive(Debug)]
pub struct Tower {
    pub steps: Vec<Step>,
    pub(super) basis: Vec<BigBall>,
    pub(super) rough_basis: Vec<DoubleBall>,
    pub bits: usize,
    /// That of a field which the user gave. Its numbers can be enclosed at any precision, and not only at `bits`.
    pub(super) embedding: Option<Embedding>,
}

impl Tower {
    pub fn rationals(bits: usize) -> Arc<Self> {
        let (basis, rough_basis) = (vec![BigBall::one()], vec![DoubleBall::one()]);
        Arc::new(Self { steps: Vec::new(), basis, rough_basis, bits, embedding: None })
    }

    pub fn degree(&self) -> usize {
        self.basis.len()
    }

    /// Adjoins a root that is proved to lie near `guess`, of a monic polynomial with integer coordinates.
    /// Whether that is irreducible, the caller has to know.
    pub fn extended(
        &self,
        p: &Polynomial<Algebraic>,
        guess: &BigBall,
        radical: Radical,
    ) -> Result<Arc<Self>, Undecided> {
        let value = near_root(&p.map(|c| c.ball(self.bits)), guess)?;
        let d = p.degree();
        let traces = power_sums(p, d - 1);
        let relation = (0..d).map(|j| p.coefficient(j).neg().numerators().to_vec()).collect();
        let mut basis = self.basis.clone();
        for n in 0..(d - 1) * self.degree() {
            basis.push(basis[n].mul(&value));
        }
        let step = Step { radical, below: self.degree(), relation, traces, value };
        let rough_basis = basis.iter().map(|x| DoubleBall::from_big(x, DoubleBall::BITS)).collect();
        let steps = [&self.steps[..], &[step]].concat();
        Ok(Arc::new(Self { steps, basis, rough_basis, bits: self.bits, embedding: None }))
    }

    /// The power of each generator in a member of the basis.
    pub fn exponents(&self, index: usize) -> impl Iterator<Item = usize> {
        self.steps.iter().map(move |step| index / step.below % step.relation.len())
    }
}

fn trimmed(coordinates: &[Integer]) -> &[Integer] {
    &coordinates[..coordinates.iter().rposition(|c| !c.is_zero()).map_or(0, |n| n + 1)]
}

/// Adds ab to `sum`, which has all the coordinates of the field. The factors may lack their last zeros.
pub(super) fn add_product(steps: &[Step], a: &[Integer], b: &[Integer], sum: &mut [Integer]) {
    let (a, b) = (trimmed(a), trimmed(b));
    let (a, b) = if a.len() > b.len() { (b, a) } else { (a, b) };
    let (step, lower) = match (a, steps.split_last()) {
        ([factor], _) => {
            return sum.iter_mut().zip(b).filter(|(_, c)| !c.is_zero()).for_each(|(s, c)| *s += factor * c);
        }
        ([], _) | (_, None) => return,
        (_, Some(last)) => last,
    };
    let (size, d) = (step.below, step.relation.len());
    let excess = (a.len().div_ceil(size) + b.len().div_ceil(size) - 1).saturating_sub(d);
    let mut high = vec![Integer::ZERO; excess * size];
    let mut add = |high: &mut [Integer], k: usize, x: &[Integer], y: &[Integer]| {
        let target = if k < d { &mut sum[k * size..] } else { &mut high[(k - d) * size..] };
        add_product(lower, x, y, &mut target[..size]);
    };
    for (i, x) in a.chunks(size).enumerate() {
        b.chunks(size).enumerate().for_each(|(j, y)| add(&mut high, i + j, x, y));
    }
    for k in (0..excess).rev() {
        let (rest, top) = high.split_at_mut(k * size);
        step.relation.iter().enumerate().for_each(|(j, c)| add(rest, k + j, &top[..size], c));
    }
}
