//! Points over Q and over its completions.

mod local;
mod sieve;

use dashu_int::ops::{Gcd, UnsignedAbs};

pub use local::has_point;
pub use sieve::{MAX_HEIGHT, search};

use super::minimal::Minimal;
use crate::algebra::factor::{Factor, Primality};
use crate::algebra::word::primes_up_to;
use crate::algebra::{Integer, Natural};
use crate::curve::discriminant::multiple_of_degenerate_primes;
use crate::curve::regions::Values;
use crate::error::Error;
use crate::progress::{Progress, Task};

/// The completions of Q over which the curve has no point.
#[derive(Default)]
pub struct Obstructions {
    pub is_real: bool,
    pub primes: Vec<Natural>,
    /// The primes of these numbers were not settled.
    pub undecided: Vec<Natural>,
}

impl Obstructions {
    pub fn new(
        curve: &Minimal,
        max_bits: usize,
        milliseconds: u32,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        // With a first coefficient that is not negative, the form is not negative definite.
        let f = &curve.model.form.canonical();
        let mut found =
            Self { is_real: matches!(Values::new(f, max_bits, progress)?, Values::Positive), ..Self::default() };
        // At a large prime, a fibre without smooth points is a product of two conics.
        let suspects = multiple_of_degenerate_primes(f, &curve.discriminant, progress)?.unsigned_abs();
        let large =
            curve.factors(suspects, milliseconds, progress)?.into_iter().filter(|p| p.value >= local::LARGE.into());
        let small = primes_up_to(local::LARGE - 1).into_iter();
        let small = small.map(|p| Factor { value: p.into(), exponent: 1, primality: Primality::Prime });
        for Factor { value, primality, .. } in small.chain(large) {
            let is_prime = primality == Primality::Prime;
            match if is_prime { has_point(f, &value.clone().into(), progress)? } else { None } {
                Some(true) => {}
                Some(false) => found.primes.push(value),
                None => found.undecided.push(value),
            }
        }
        Ok(found)
    }
}

/// How many primes bound the torsion.
const TORSION_PRIMES: usize = 20;
/// They are sought up to here. Only a discriminant that nearly all these primes divide leaves fewer.
const MAX_TORSION_PRIME: u32 = 1 << 13;

/// A multiple of the order of the torsion of J(Q), which injects into J(F_p) at each odd good prime, and the primes.
pub fn torsion_bound(curve: &Minimal, progress: &mut dyn Progress) -> Result<(Integer, Vec<u32>), Error> {
    let (mut bound, mut used) = (Integer::ZERO, Vec::new());
    let mut task = Task::new(progress, "bounding the torsion", TORSION_PRIMES, 0);
    for reduction in
        primes_up_to(MAX_TORSION_PRIME).into_iter().skip(1).filter_map(|p| curve.at(p)).take(TORSION_PRIMES)
    {
        let order = reduction.l_polynomial(&mut |_| task.reach(used.len()))?.order();
        bound = Integer::from(order).gcd(bound).into();
        used.push(reduction.p);
        if bound.is_one() {
            break;
        }
    }
    if used.is_empty() { Err(Error::PrimeLimit(MAX_TORSION_PRIME)) } else { Ok((bound, used)) }
}
