//! The irreducible factors of a polynomial over Z, by Zassenhaus's method.
//!
//! A factor over Z is a product of some factors modulo a prime. Those are lifted to a power of the prime that exceeds
//! Mignotte's bound, and their products are tried in turn, the shortest first.

use dashu_int::ops::RemEuclid;

use super::Integer;
use super::coefficient::primitive;
use super::fq::{self, FiniteField, Fq};
use super::gcd::{height, squarefree};
use super::modular::primes;
use super::polynomial::Polynomial;
use super::ring::{Domain, Ring, Scalar};
use crate::error::Error;
use crate::progress::{Effort, Progress};

type Whole = Polynomial<Integer>;

/// How many primes are compared. Each rules out some degrees, and the one with the fewest factors is lifted.
const PRIMES: usize = 7;

/// Each after its multiplicity: primitive, with a positive leading coefficient, by ascending degree. A constant has none.
///
/// The cost can be exponential in the number of factors modulo a prime, so it has a limit.
pub fn factors(p: &Whole, progress: &mut dyn Progress) -> Result<Vec<(usize, Whole)>, Error> {
    let (mut effort, mut found) = (Effort::new(progress, "factoring a polynomial"), Vec::new());
    for (multiplicity, part) in if p.degree() == 0 { Vec::new() } else { squarefree(&primitive(p)) } {
        let factors = of_squarefree(&positive(&part), &mut effort)?;
        found.extend(factors.into_iter().map(|factor| (multiplicity, factor)));
    }
    found.sort_by_cached_key(|(_, factor)| {
        (factor.degree(), factor.coefficients().iter().rev().cloned().collect::<Vec<_>>())
    });
    Ok(found)
}

fn positive(p: &Whole) -> Whole {
    primitive(p).scaled(&p.leading().signum())
}

fn of_squarefree(f: &Whole, effort: &mut Effort) -> Result<Vec<Whole>, Error> {
    let n = f.degree();
    let (mut possible, mut best) = (vec![true; n + 1], None::<(FiniteField, Vec<Polynomial<Fq>>)>);
    let images = primes().skip(3).map(FiniteField::prime).map(|field| (reduced(f, &field), field));
    let is_separable = |g: &Polynomial<Fq>| g.monic_gcd(&g.derivative()).is_ok_and(|common| common.degree() == 0);
    for (image, field) in images.filter(|(image, _)| image.degree() == n && is_separable(image)).take(PRIMES) {
        effort.spend(n.saturating_pow(3).saturating_mul(40))?;
        let (factors, mut sums) = (fq::factors(&image, &field), Vec::from_iter((0..=n).map(|d| d == 0)));
        for step in factors.iter().map(Polynomial::degree) {
            (step..=n).rev().for_each(|d| sums[d] |= sums[d - step]);
        }
        possible.iter_mut().zip(sums).for_each(|(is_possible, is_sum)| *is_possible &= is_sum);
        if !possible[1..n].contains(&true) {
            return Ok(vec![f.clone()]);
        }
        best = best.into_iter().chain([(field, factors)]).min_by_key(|(_, factors)| factors.len());
    }
    let (field, factors) = best.expect("all but finitely many primes serve");
    // A factor, times the leading coefficient of its cofactor, is below 2ⁿ times the length of f.
    let bits = n + height(f.coefficients()) + (n + 1).ilog2() as usize + 66;
    let mut exponents = vec![bits.div_ceil(field.p().ilog2() as usize)];
    while let Some(&last @ 3..) = exponents.last() {
        exponents.push(last.div_ceil(2));
    }
    let moduli: Vec<Integer> = exponents.iter().rev().map(|&k| Integer::from(field.p()).pow(k)).collect();
    effort.spend((n * n).saturating_mul((bits / 64 + 10).saturating_pow(2)).saturating_mul(10))?;
    let factors = factors.iter().map(|factor| lifted(f, factor, &field, &moduli)).collect();
    recombined(f.clone(), factors, &possible, &moduli[moduli.len() - 1], effort)
}

fn reduced(f: &Whole, field: &FiniteField) -> Polynomial<Fq> {
    f.map(|c| field.of_integers(std::slice::from_ref(c)))
}

/// The residue that is nearest to zero.
fn balanced(n: &Integer, modulus: &Integer) -> Integer {
    let half = modulus >> 1;
    Integer::from((n + &half).rem_euclid(modulus)) - half
}

/// The monic factor of f modulo the last of the moduli, each of which divides the square of the one before.
///
/// This is Newton's iteration: with f = gh + r, and u the inverse of h modulo g, the next g is g + (ru mod g).
fn lifted(f: &Whole, factor: &Polynomial<Fq>, field: &FiniteField, moduli: &[Integer]) -> Whole {
    let divided = |a: &Polynomial<Fq>, b: &Polynomial<Fq>| a.divided(b).expect("a divisor is not zero");
    let (mut rests, mut weights) =
        ([factor.clone(), divided(&reduced(f, field), factor).0], [Polynomial::zero(), Polynomial::one()]);
    while !rests[1].is_zero() {
        let quotient = divided(&rests[0], &rests[1]).0;
        [rests, weights] = [rests, weights].map(|[a, b]| [b.clone(), a.sub(&b.mul(&quotient))]);
    }
    let inverse = weights[0].scaled(&rests[0].leading().inverse().expect("the factors are coprime"));
    let [mut g, mut u] = [factor, &inverse].map(|p| p.map(|c| field.own(c).lifted().coefficient(0)));
    for modulus in moduli {
        let divided = |a: &Whole, g: &Whole| {
            let Ok((quotient, rest)) =
                a.long_division(g, |top| Ok::<_, std::convert::Infallible>(balanced(top, modulus)));
            (quotient, rest.map(|c| balanced(c, modulus)))
        };
        let f = f.map(|c| balanced(c, modulus));
        g = g.add(&divided(&divided(&f, &g).1.mul(&u), &g).1);
        let product = divided(&divided(&divided(&f, &g).0, &g).1.mul(&u), &g).1;
        u = divided(&u.mul(&Whole::integer(2).sub(&product)), &g).1;
    }
    g
}

/// The next subset of 0..count of the same size, in lexicographic order.
fn advance(subset: &mut [usize], count: usize) -> bool {
    let Some(place) = (0..subset.len()).rfind(|&k| subset[k] + subset.len() - k < count) else { return false };
    let first = subset[place] + 1;
    subset[place..].iter_mut().zip(first..).for_each(|(entry, next)| *entry = next);
    true
}

/// `possible` marks the degrees that a factor may have.
fn recombined(
    mut f: Whole,
    mut factors: Vec<Whole>,
    possible: &[bool],
    modulus: &Integer,
    effort: &mut Effort,
) -> Result<Vec<Whole>, Error> {
    // The second coefficient of a true factor is 2⁶⁴ times smaller than the modulus, and it adds up over a product.
    let leading = f.leading();
    let share = |g: &Whole| {
        let residue = Integer::from((g.coefficient(g.degree() - 1) * &leading).rem_euclid(modulus));
        u64::try_from((residue << 64) / modulus).expect("it is below the modulus")
    };
    let (mut shares, mut found, mut size) = (Vec::from_iter(factors.iter().map(share)), Vec::new(), 1);
    let words = height([modulus]) / 64 + 10;
    'sizes: while 2 * size <= factors.len() {
        let mut subset: Vec<usize> = (0..size).collect();
        loop {
            effort.spend(10 + 2 * size)?;
            let sum = subset.iter().fold(0u64, |sum, &k| sum.wrapping_add(shares[k]));
            let chosen = || subset.iter().map(|&k| &factors[k]);
            if (sum as i64).unsigned_abs() <= size as u64 + 1 && possible[chosen().map(Whole::degree).sum::<usize>()] {
                effort.spend((2 * size).saturating_mul(words.saturating_pow(2)))?;
                let constant =
                    chosen().fold(f.leading(), |product, g| balanced(&(product * g.coefficient(0)), modulus));
                let multiple = f.leading() * f.coefficient(0);
                let product = |product: Whole, g: &Whole| product.mul(g).map(|c| balanced(c, modulus));
                let candidate = (multiple.is_zero() || multiple.divide(&constant).is_some())
                    .then(|| positive(&chosen().fold(Whole::constant(f.leading()), product)));
                if let Some((rest, factor)) = candidate.and_then(|factor| Some((f.divide(&factor)?, factor))) {
                    for &k in subset.iter().rev() {
                        factors.remove(k);
                        shares.remove(k);
                    }
                    f = rest;
                    found.push(factor);
                    continue 'sizes;
                }
            }
            if !advance(&mut subset, factors.len()) {
                break;
            }
        }
        size += 1;
    }
    found.push(f);
    Ok(found)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn whole(coefficients: &[i64]) -> Whole {
        Polynomial::new(coefficients.iter().map(|&c| c.into()).collect())
    }

    #[test]
    fn a_power_less_one_has_a_factor_for_each_divisor() {
        for n in [1, 12, 30, 60] {
            let p = whole(&[vec![-1], vec![0; n - 1], vec![1]].concat());
            let found = factors(&p, &mut ()).unwrap();
            assert_eq!(found.len(), (1..=n).filter(|d| n % d == 0).count());
            assert_eq!(found.iter().fold(Whole::one(), |product, (_, factor)| product.mul(factor)), p);
        }
    }

    /// That of √2 + √3 + √5 + √7 splits into factors of degree at most 2 modulo every prime.
    #[test]
    fn swinnerton_dyers_polynomial_is_irreducible() {
        let even = [46225, -5596840, 13950764, -7453176, 1513334, -141912, 6476, -136, 1];
        let p = whole(&even.iter().flat_map(|&c| [c, 0]).collect::<Vec<_>>());
        assert_eq!(factors(&p, &mut ()).unwrap(), [(1, p)]);
    }

    proptest::proptest! {
        #![proptest_config(proptest::prelude::ProptestConfig {
            cases: 40, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
        })]
        #[test]
        fn eisensteins_polynomials_are_found_again(rows: [[i32; 8]; 4], degrees: [u8; 4]) {
            let eisenstein = |k: usize| {
                let degree = 1 + usize::from(degrees[k]) % 7;
                let odd = |c: i32| i64::from(c) | 1;
                let entry = |j: usize| if j == degree { odd(rows[k][j]) } else { 2 * odd(rows[k][j]) };
                (1 + k / 3, positive(&whole(&(0..=degree).map(entry).collect::<Vec<_>>())))
            };
            let planted: Vec<_> = (0..4).map(eisenstein).collect();
            let product = planted.iter().fold(whole(&[0, -6]), |product, (k, factor)| product.mul(&factor.power(*k)));
            let found = factors(&product, &mut ()).unwrap();
            assert!(found.len() == 5 && planted.iter().all(|own| found.contains(own)));
        }
    }
}
