//! Cycle types that the Galois group is proved to have, by Dedekind's theorem.

use std::collections::HashSet;
use std::ops::Range;

use crate::algebra::Integer;
use crate::algebra::modular::{primes, root_counts};
use crate::algebra::polynomial::Polynomial;
use crate::theta::group::{CycleType, Group};

/// The primes that are tried. They start above the degree 28, so that the derivative keeps its own.
const PRIMES: Range<u64> = 29..2000;
/// The most of them whose cycle types are taken. More would only spare the descent some of its tests.
const SAMPLES: usize = 80;

pub struct Frobenius(HashSet<CycleType>);

impl Frobenius {
    /// For the polynomial of degree 28 whose roots belong to the bitangents.
    pub fn new(polynomial: &Polynomial<Integer>) -> Self {
        let primes = primes().skip_while(|&p| p < PRIMES.start).take_while(|p| PRIMES.contains(p));
        let mut found = Self(HashSet::new());
        for counts in primes.filter_map(|prime| root_counts(polynomial, prime)).take(SAMPLES) {
            found.0.insert(CycleType(counts));
            if found.proves_whole_group() {
                break;
            }
        }
        found
    }

    /// No maximal subgroup of Sp₆(F₂) has elements of both the orders 9 and 15.
    pub fn proves_whole_group(&self) -> bool {
        [9, 15].into_iter().all(|order| self.0.iter().any(|found| found.order() == order))
    }

    /// When this is false, no conjugate of the subgroup holds the Galois group.
    pub fn allows(&self, subgroup: &Group) -> bool {
        let mut missing = self.0.clone();
        subgroup.elements().iter().any(|element| missing.remove(&element.cycle_type()) && missing.is_empty())
            || self.0.is_empty()
    }
}
