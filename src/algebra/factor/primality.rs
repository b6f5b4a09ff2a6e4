//! Recognising primes, with a proof where the budget allows.

use dashu_int::monty::MontgomeryRepr;
use dashu_int::ops::{BitTest, Gcd, SquareRoot};

use super::budget::Budget;
use super::{Factor, Primality, factor_until};
use crate::algebra::Natural;
use crate::algebra::word::WITNESSES;
use crate::error::Error;

/// The least composite that passes Miller's test for all the [`WITNESSES`].
const FIRST_IMPOSTOR: u128 = 3_317_044_064_679_887_385_961_981;

/// For n without small factors. `None` when it is composite, or too long to test.
pub fn test(n: &Natural, budget: &mut Budget) -> Result<Option<Primality>, Error> {
    let ring = MontgomeryRepr::new(n.clone());
    let (one, twos) = (ring.reduce(1u8), (n - 1u8).trailing_zeros().unwrap_or(0));
    for base in WITNESSES {
        if !budget.spend_reserve(n, n.bit_len())? {
            return Ok(None);
        }
        let first = ring.reduce(base).pow(&(n >> twos));
        let mut squares = std::iter::successors(Some(first.clone()), |x| Some(x.sqr())).take(twos);
        if first != one && !squares.any(|x| (x + &one).is_zero()) {
            return Ok(None);
        }
    }
    if *n < FIRST_IMPOSTOR.into() { Ok(Some(Primality::Prime)) } else { pocklington(n, &ring, budget) }
}

/// Suppose that F divides n − 1, and that for each prime q of F some a has aⁿ⁻¹ = 1 with a^((n−1)/q) − 1 a unit.
/// Then every prime of n is 1 modulo F. With F³ > n, a composite n is (aF + 1)(bF + 1), whose digits in base F
/// betray it (Brillhart, Lehmer and Selfridge).
fn pocklington(n: &Natural, ring: &MontgomeryRepr, budget: &mut Budget) -> Result<Option<Primality>, Error> {
    let is_proved = |factor: &&Factor| factor.primality == Primality::Prime;
    let part = |factors: &[Factor]| -> Natural {
        factors.iter().filter(is_proved).map(|factor| factor.value.pow(factor.exponent as usize)).product()
    };
    let are_enough = |factors: &[Factor]| part(factors).pow(3) > *n;
    let factors = budget.share(|budget| factor_until(vec![(n - 1u8, 1)], budget, are_enough))?;
    if !are_enough(&factors) {
        return Ok(Some(Primality::ProbablePrime));
    }
    for Factor { value: q, .. } in factors.iter().filter(is_proved) {
        for base in 2u32.. {
            if !budget.spend_reserve(n, n.bit_len())? {
                return Ok(Some(Primality::ProbablePrime));
            }
            let power = ring.reduce(base).pow(&((n - 1u8) / q));
            let common = (&power - ring.reduce(1u8)).residue().gcd(n);
            match (power.pow(q) == ring.reduce(1u8), common.is_one()) {
                (true, true) => break,
                (true, false) if common == *n => {}
                _ => return Ok(None),
            }
        }
    }
    let f = part(&factors);
    let (high, low) = ((n - 1u8) / &f / &f, (n - 1u8) / &f % &f);
    let discriminant = Natural::try_from(low.sqr().as_ibig() - &high * 4u8).ok();
    let is_composite = !high.is_zero() && discriminant.is_some_and(|d| d.sqrt().sqr() == d);
    Ok((!is_composite).then_some(Primality::Prime))
}
