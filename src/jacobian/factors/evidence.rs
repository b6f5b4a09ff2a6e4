//! What the reductions prove of the factors that were found.

use super::decomposition::EllipticFactor;
use crate::algebra::precision::Halt;
use crate::error::Error;
use crate::jacobian::frobenius::{Prime, ceiling_over_q, simple_ceiling};
use crate::jacobian::weil::Weil;

pub struct Evidence {
    /// What the elliptic factors leave of the reduction at each prime.
    pub rest: Vec<(u32, Weil)>,
    /// For each of those: whether it is proved to be a factor, exactly that often.
    pub are_whole: Vec<bool>,
    /// Whether they all are, and what they leave is nothing or is simple over Q.
    pub is_complete: bool,
    /// A bound on the rank of the endomorphisms over Q.
    pub ceiling: usize,
}

/// The reduction without a power of an elliptic curve, if it has that.
fn without(weil: &Weil, p: u32, factor: &EllipticFactor, times: usize) -> Option<Weil> {
    let own = factor.curve.model.reduction(p);
    (0..times).try_fold(weil.clone(), |rest, _| rest.over(&own))
}

impl Evidence {
    /// It is undecided when the factors do not divide a reduction, as they were misread from the periods.
    pub fn new(primes: &[Prime], factors: &[EllipticFactor]) -> Result<Self, Halt> {
        let divides = |factor: &EllipticFactor, more: usize| {
            primes.iter().all(|prime| without(&prime.weil, prime.p, factor, factor.quotients.len() + more).is_some())
        };
        if factors.iter().any(|factor| factor.is_present && !divides(factor, 0)) {
            return Err(Error::Contradiction("an elliptic factor does not divide an L-polynomial").into());
        }
        let left = |Prime { p, weil, .. }: &Prime| {
            Some((
                *p,
                factors
                    .iter()
                    .try_fold(weil.clone(), |rest, factor| without(&rest, *p, factor, factor.quotients.len()))?,
            ))
        };
        let rest: Vec<(u32, Weil)> = primes.iter().map(left).collect::<Option<_>>().ok_or(Halt::Undecided)?;
        let is_whole =
            |factor: &EllipticFactor| factor.is_present && (factor.quotients.len() == 3 || !divides(factor, 1));
        let are_whole: Vec<bool> = factors.iter().map(is_whole).collect();
        let multiplicities = || factors.iter().map(|factor| factor.quotients.len());
        let reductions: Vec<Weil> = rest.iter().map(|(_, weil)| weil.clone()).collect();
        let own = if multiplicities().sum::<usize>() == 3 { Some(0) } else { simple_ceiling(&reductions) };
        let by_factors =
            own.filter(|_| !are_whole.contains(&false)).map(|own| own + multiplicities().map(|m| m * m).sum::<usize>());
        Ok(Self {
            rest,
            are_whole,
            is_complete: by_factors.is_some(),
            ceiling: by_factors.unwrap_or_else(|| ceiling_over_q(primes)),
        })
    }
}
