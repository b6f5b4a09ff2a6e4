//! Stauduhar's descent through maximal subgroups.
//!
//! Suppose that the Galois group lies in H, and that a maximal subgroup M is the stabiliser of a set of subsets of the
//! labels. Sum an algebraic integer over that set. If the sum is no integer, the group is not in M. If it is an integer
//! that no other set of the family gives, it is. Balls prove the first at once, and the second is left for later.

use std::collections::HashMap;

use super::frobenius::Frobenius;
use super::invariant::{Invariant, Terms};
use super::slopes::Slopes;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::field::guess_integer;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::progress::{Progress, Task};
use crate::theta::group::{Family, Group, Subset, find_maximal};

/// If the Galois group lies in the group before, and the invariant has its value, then it lies in this one.
pub struct Step {
    pub invariant: Invariant,
    pub group: Group,
}

/// A chain of subgroups. If the Galois group lies in the last, it is proved to be that.
pub struct Descent {
    /// The labels whose lines seem to be rational.
    rational: Vec<usize>,
    /// Their stabiliser.
    pub top: Group,
    pub steps: Vec<Step>,
}

impl Descent {
    pub fn new(slopes: &Slopes, roots: &[BigBall], bits: usize) -> Result<Self, Undecided> {
        let rational = rational_roots(slopes, roots, bits)?;
        let top = Group::symplectic().keeping(&std::array::from_fn(|n| if rational.contains(&n) { n } else { 28 }));
        Ok(Self { rational, top, steps: Vec::new() })
    }

    pub fn last(&self) -> &Group {
        self.steps.last().map_or(&self.top, |step| &step.group)
    }

    /// Whether these roots, which may be finer than those that it has seen, agree with every guess.
    pub fn stands(&self, slopes: &Slopes, roots: &[BigBall], bits: usize) -> Result<bool, Undecided> {
        let holds = |step: &Step| !step.invariant.defect(slopes, roots).excludes_zero();
        Ok(rational_roots(slopes, roots, bits)? == self.rational && self.steps.iter().all(holds))
    }

    /// Goes on until no maximal subgroup can hold the Galois group. The steps so far stay when bits are lacking.
    pub fn finish(
        &mut self,
        (slopes, roots): (&Slopes, &[BigBall]),
        frobenius: &Frobenius,
        bits: usize,
        progress: &mut dyn Progress,
    ) -> Result<(), Halt> {
        let mut task = Task::new(progress, "finding the Galois group", 1, bits);
        let mut test = |family: &Family| -> Result<_, Halt> {
            task.tick()?;
            Ok(step_into(family, slopes, roots, bits)?)
        };
        while let Some(step) = find_maximal(self.last(), |subgroup| frobenius.allows(subgroup), &mut test)? {
            self.steps.push(step);
        }
        Ok(())
    }
}

fn rational_roots(slopes: &Slopes, roots: &[BigBall], bits: usize) -> Result<Vec<usize>, Undecided> {
    let leading = BigBall::exact(slopes.polynomial.leading());
    let guess = |n: usize| guess_integer(&roots[n].mul(&leading), bits).map(|found| found.map(|_| n)).transpose();
    (0..28).filter_map(guess).collect()
}

/// `None` proves that no member of the family holds the Galois group.
fn step_into(family: &Family, slopes: &Slopes, roots: &[BigBall], bits: usize) -> Result<Option<Step>, Undecided> {
    let mut suspects: Vec<usize> = (0..family.sets.len()).collect();
    // Sums may coincide by accident, and then other polynomials tell the sets apart.
    for variant in 0..Terms::VARIANTS {
        let terms = Terms::new(slopes, roots, variant);
        let (mut known, mut largest) = (HashMap::<Subset, [i64; 2]>::new(), Magnitude::ZERO);
        let mut integers = Vec::new();
        for (n, set) in family.sets.iter().enumerate() {
            let mut fractions = [0i64; 2];
            for &subset in set {
                let parts = match known.get(&subset) {
                    Some(&parts) => parts,
                    None => {
                        let term = terms.of(subset);
                        largest = largest.max(term.upper());
                        *known.entry(subset).or_insert(fractional_parts(&term)?)
                    }
                };
                fractions = [0, 1].map(|part| fractions[part].wrapping_add(parts[part]));
            }
            if fractions.iter().all(|fraction| fraction.unsigned_abs() <= set.len() as u64) {
                integers.extend(guess_integer(&terms.sum(set), bits)?.map(|value| (n, value)));
            }
        }
        suspects.retain(|n| integers.iter().any(|(m, _)| m == n));
        if suspects.is_empty() {
            return Ok(None);
        }
        let is_alone = |value: &Integer| integers.iter().filter(|(_, other)| other == value).count() == 1;
        if let Some((n, value)) = integers.iter().find(|(n, value)| suspects.contains(n) && is_alone(value)) {
            let invariant = Invariant { set: family.sets[*n].clone(), variant, value: value.clone(), largest };
            return Ok(Some(Step { invariant, group: family.stabiliser(*n) }));
        }
    }
    Err(Undecided)
}

/// The real and imaginary parts modulo 1, in units of 2⁻⁶⁴, each off by less than one unit.
fn fractional_parts(x: &BigBall) -> Result<[i64; 2], Undecided> {
    let (re, im, distance) = x.shifted(64).rounded();
    let low = |n: Integer| u64::try_from(n & Integer::from(u64::MAX)).expect("64 bits") as i64;
    if distance < Magnitude::ONE { Ok([low(re), low(im)]) } else { Err(Undecided) }
}
