//! Candidates that every class leaves standing, told apart by the order of a subgroup.
//!
//! That happens when the group has a small exponent, as on the curves of Fermat and Klein. A wrong order lacks some
//! power of a prime ℓ that the true one has, so a subgroup of that order strikes it out. A subgroup only grows while its
//! order divides two candidates. Their difference is at most 8p times p, which bounds the work.

use std::collections::BTreeMap;

use super::classes::{Class, Jacobian};
use crate::algebra::prime::prime_divisors;
use crate::error::Error;
use crate::frobenius::weil::Frobenius;
use crate::progress::Spend;

/// For each ℓ, classes of which each multiplies the order of the subgroup by ℓ.
#[derive(Default)]
pub struct Subgroups(BTreeMap<u128, Vec<Class>>);

fn valuation(n: u128, prime: u128) -> u32 {
    std::iter::successors(Some(n), |n| n.is_multiple_of(prime).then(|| n / prime)).count() as u32 - 1
}

fn gcd(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

impl Subgroups {
    /// Takes in a class, and strikes out what it can. At least two of the orders differ.
    pub fn enlarge(
        &mut self,
        group: &Jacobian,
        class: &Class,
        left: &mut Vec<Frobenius>,
        spend: &mut Spend,
    ) -> Result<(), Error> {
        let (p, common) = (u128::from(left[0].p), left.iter().map(Frobenius::order).fold(0, gcd));
        let primes = prime_divisors((common / p.pow(valuation(common, p))) as u64).into_iter().map(u128::from);
        for prime in primes.chain(common.is_multiple_of(p).then_some(p)) {
            let differ = |left: &[Frobenius]| {
                left.windows(2).any(|pair| valuation(pair[0].order(), prime) != valuation(pair[1].order(), prime))
            };
            if !differ(left) {
                continue;
            }
            let power = valuation(common, prime);
            let mut chain = vec![group.times(class, common / prime.pow(power))];
            (0..power as usize).for_each(|n| chain.push(group.times(&chain[n], prime)));
            if chain.pop() != Some(group.zero) {
                return Ok(());
            }
            // From the end, ℓ times each class is in the subgroup.
            let generators = self.0.entry(prime).or_default();
            for next in chain.iter().rev().filter(|&next| *next != group.zero) {
                if differ(left) && !may_contain(group, generators, prime as u64, next, spend)? {
                    generators.push(*next);
                    left.retain(|candidate| valuation(candidate.order(), prime) as usize >= generators.len());
                }
            }
        }
        Ok(())
    }
}

/// `false` is a proof. A member has a digit modulo ℓ for each generator; baby steps try half of them, and giant steps
/// the rest.
fn may_contain(
    group: &Jacobian,
    generators: &[Class],
    prime: u64,
    class: &Class,
    spend: &mut Spend,
) -> Result<bool, Error> {
    let half = generators.len() / 2;
    let [mut low, mut high] = [&generators[..half], &generators[generators.len() - half..]]
        .map(|generators| generators.iter().map(|generator| (*generator, prime)).collect::<Vec<_>>());
    if generators.len() % 2 == 1 {
        let (middle, root) = (generators[half], prime.isqrt());
        low.push((middle, root));
        high.push((group.times(&middle, root.into()), prime.div_ceil(root)));
    }
    let (mut babies, mut giants) = (Vec::new(), Vec::new());
    sums(group, &group.zero, &low, &mut babies, spend)?;
    sums(group, class, &high, &mut giants, spend)?;
    babies.sort_unstable();
    Ok(giants.iter().any(|key| babies.binary_search(key).is_ok()))
}

/// The keys of the start plus, for each step, fewer than so many times the step.
fn sums(
    group: &Jacobian,
    start: &Class,
    steps: &[(Class, u64)],
    keys: &mut Vec<u64>,
    spend: &mut Spend,
) -> Result<(), Error> {
    let Some(((step, count), others)) = steps.split_last() else {
        keys.push(start.key());
        return spend(0);
    };
    let mut sum = *start;
    for _ in 0..*count {
        sums(group, &sum, others, keys, spend)?;
        sum = group.add(&sum, step);
    }
    Ok(())
}
