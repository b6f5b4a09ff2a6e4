//! Factoring integers, as far as a budget goes.

mod budget;
mod curves;
mod primality;
mod rho;

use dashu_int::ops::BitTest;
use serde::Serialize;

use super::Natural;
use super::word::primes_up_to;
use crate::error::Error;
use crate::progress::Progress;
use budget::Budget;

/// The primes up to this are divided out first, so the later methods see odd numbers without small factors.
const TRIAL_BOUND: u32 = 1 << 12;

/// What is known about a factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Primality {
    /// Proved prime.
    Prime,
    /// It passed Miller's test for 13 bases, but the budget ended before a proof.
    ProbablePrime,
    /// The budget ended before it was split or tested.
    Unfactored,
}

pub struct Factor {
    pub value: Natural,
    pub exponent: isize,
    pub primality: Primality,
}

/// The factors, ascending, of a product of powers of positive integers. A prime that cancels has the exponent 0.
pub fn factor(
    powers: Vec<(Natural, isize)>,
    milliseconds: u32,
    progress: &mut dyn Progress,
) -> Result<Vec<Factor>, Error> {
    let mut factors = factor_until(powers, &mut Budget::new(milliseconds, progress), |_| false)?;
    factors.sort_by(|a, b| a.value.cmp(&b.value));
    Ok(factors)
}

fn factor_until(
    mut pending: Vec<(Natural, isize)>,
    budget: &mut Budget,
    are_enough: impl Fn(&[Factor]) -> bool,
) -> Result<Vec<Factor>, Error> {
    let (mut factors, mut stuck) = (Vec::new(), Vec::new());
    let remove = |prime: &Natural, powers: &mut [(Natural, isize)]| -> isize {
        powers.iter_mut().map(|(n, exponent)| n.remove(prime).unwrap_or(0) as isize * *exponent).sum()
    };
    for p in primes_up_to(TRIAL_BOUND) {
        if pending.iter().any(|(n, _)| n % p == 0) {
            factors.push(Factor {
                value: p.into(),
                exponent: remove(&p.into(), &mut pending),
                primality: Primality::Prime,
            });
        }
    }
    loop {
        pending.retain(|(n, _)| !n.is_one());
        pending.sort_by(|a, b| b.0.cmp(&a.0));
        let Some((n, exponent)) = pending.pop().filter(|_| !are_enough(&factors)) else { break };
        if let Some((root, k)) = perfect_power(&n, budget)? {
            pending.push((root, exponent * k as isize));
        } else if let Some(primality) = primality::test(&n, budget)? {
            pending.append(&mut stuck);
            factors.push(Factor { exponent: exponent + remove(&n, &mut pending), value: n, primality });
        } else if let Some(part) = split(&n, budget)? {
            pending.extend([(n / &part, exponent), (part, exponent)]);
        } else {
            stuck.push((n, exponent));
        }
    }
    factors.extend(stuck.into_iter().map(|(value, exponent)| Factor {
        value,
        exponent,
        primality: Primality::Unfactored,
    }));
    Ok(factors)
}

/// A discriminant is full of powers, up to the 36th.
fn perfect_power(n: &Natural, budget: &mut Budget) -> Result<Option<(Natural, usize)>, Error> {
    let exponents = primes_up_to((n.bit_len() as u32 / TRIAL_BOUND.ilog2()).min(31));
    if !budget.spend_reserve(n, 4 * exponents.len())? {
        return Ok(None);
    }
    Ok(exponents.into_iter().map(|k| (n.nth_root(k as usize), k as usize)).find(|(root, k)| root.pow(*k) == *n))
}

fn split(n: &Natural, budget: &mut Budget) -> Result<Option<Natural>, Error> {
    rho::split(n, budget)?.map_or_else(|| curves::split(n, budget), |part| Ok(Some(part)))
}

#[cfg(test)]
#[test]
fn factors_fermat_and_mersenne_numbers() {
    let written = |n: Natural, milliseconds| {
        let factors = factor(vec![(n, 1)], milliseconds, &mut ()).unwrap();
        factors.iter().map(|f| format!("{}^{} {:?}", f.value, f.exponent, f.primality)).collect::<Vec<_>>().join(", ")
    };
    let power = |n: usize| Natural::ONE << n;
    assert_eq!(written(power(128) + 1u8, 9000), "59649589127497217^1 Prime, 5704689200685129054721^1 Prime");
    assert_eq!(written(power(128) + 1u8, 1), format!("{}^1 Unfactored", power(128) + 1u8));
    assert_eq!(
        written((power(127) - 1u8).pow(6) * 12u8, 500),
        format!("2^2 Prime, 3^1 Prime, {}^6 Prime", power(127) - 1u8)
    );
    // The least composite that passes for all 13 bases.
    let impostor = written("3317044064679887385961981".parse().unwrap(), 500);
    assert_eq!(impostor, "1287836182261^1 Prime, 2575672364521^1 Prime");
}
