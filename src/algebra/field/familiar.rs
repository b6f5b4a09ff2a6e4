//! Fields that have a name: the quadratic and the cyclotomic ones.

use dashu_int::ops::{SquareRoot, UnsignedAbs};

use crate::algebra::Integer;
use crate::algebra::ball::BigBall;
use crate::algebra::gcd::{content, height};
use crate::algebra::lattice::relation;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring};
use crate::algebra::roots::{approximate_roots, first_root, polished_root};
use crate::algebra::word::primes_up_to;

/// The primes up to this are tried as divisors, and for how they split.
const SMALL_PRIMES: u32 = 2000;
/// This many primes that split nearly always rule out a field that is not cyclotomic.
const WITNESSES: usize = 6;
/// A name is a courtesy, so the lattice that finds a root stays quick.
const MAX_BITS: usize = 1 << 14;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Familiar {
    /// Of the square root of this.
    Quadratic(Integer),
    /// Of the roots of unity of this order.
    Cyclotomic(usize),
}

impl Familiar {
    /// The field of a root of an irreducible polynomial. What is returned is proved.
    pub fn of(p: &Polynomial<Integer>) -> Option<Self> {
        match p.coefficients() {
            [c, b, a] => Some(Self::Quadratic(without_squares(b * b - a * c * 4))),
            _ if p.degree() % 2 == 1 => None,
            _ => {
                let multiple = multiple_of_order(p)?;
                let orders = (5..=multiple).filter(|m| multiple % m == 0 && m % 4 != 2);
                orders.into_iter().find(|&m| has_root_among_unity(p, m)).map(Self::Cyclotomic)
            }
        }
    }
}

/// Without the squares of small primes, and without what then remains if that is a square.
pub fn without_squares(mut n: Integer) -> Integer {
    let mut kept = n.signum();
    for p in primes_up_to(SMALL_PRIMES).into_iter().map(i64::from) {
        while !n.is_zero() && &n % (p * p) == 0 {
            n /= p * p;
        }
        if &n % p == 0 {
            (n, kept) = (n / p, kept * p);
        }
    }
    let rest = n.unsigned_abs();
    if rest.sqrt().pow(2) == rest { kept } else { kept * rest }
}

/// In the field of the m-th roots of unity, a simple root modulo a prime shows that the prime is 1 modulo m.
fn multiple_of_order(p: &Polynomial<Integer>) -> Option<usize> {
    let derivative = p.derivative();
    let splits = |&prime: &i64| {
        let [own, slope]: [Vec<i64>; 2] =
            [p, &derivative].map(|p| p.coefficients().iter().map(|c| c % prime).collect());
        let is_root = |p: &[i64], x: i64| p.iter().rfold(0, |sum, c| (sum * x + c) % prime) == 0;
        (0..prime).any(|x| is_root(&own, x) && !is_root(&slope, x))
    };
    let witnesses = primes_up_to(SMALL_PRIMES).into_iter().map(i64::from).filter(splits).take(WITNESSES);
    let multiple = content(&witnesses.map(|prime| Integer::from(prime - 1)).collect::<Vec<_>>());
    multiple.try_into().ok()
}

/// tᵐ − 1, without the factors that belong to the proper divisors of m.
pub fn cyclotomic_polynomial(m: usize) -> Polynomial<Integer> {
    let all = Polynomial::new((0..=m).map(|k| Integer::from(i32::from(k == m) - i32::from(k == 0))).collect());
    let divisors = (1..m).filter(|&d| m.is_multiple_of(d));
    divisors.fold(all, |rest, d| rest.divide(&cyclotomic_polynomial(d)).expect("its roots are among them"))
}

/// Whether the field of the m-th roots of unity has the degree of p, and a root of it. A lattice guesses the root, and
/// exact arithmetic checks it.
fn has_root_among_unity(p: &Polynomial<Integer>, m: usize) -> bool {
    let n = p.degree();
    let bits = (n + 1) * (2 * height(p.coefficients()) + 32) + 128;
    let totient = (1..m).filter(|&k| content([&k.into(), &m.into()]).is_one()).count();
    let check = || {
        let (balls, zeta) = (p.to_balls::<BigBall>(bits), first_root(m, bits).ok()?);
        let root = polished_root(&balls, approximate_roots(&balls, bits).ok()?.first()?, bits).ok()?;
        let mut weights = relation(&(0..n).map(|k| zeta.power(k)).chain([root]).collect::<Vec<_>>(), bits)?;
        let denominator = -weights.pop().filter(|weight| !weight.is_zero())?;
        let cleared =
            p.coefficients().iter().zip((0..=n).rev()).map(|(c, k)| Polynomial::constant(c * denominator.pow(k)));
        Polynomial::new(cleared.collect()).at(&Polynomial::new(weights)).divide(&cyclotomic_polynomial(m))
    };
    totient == n && bits <= MAX_BITS && check().is_some()
}

#[cfg(test)]
#[test]
fn names_what_has_a_name() {
    let of = |coefficients: &[i64]| Familiar::of(&Polynomial::new(coefficients.iter().map(|&c| c.into()).collect()));
    assert_eq!(of(&[1, -10, 32]), Some(Familiar::Quadratic((-7).into())));
    assert_eq!(of(&[-3 * 10_007 * 10_007, 0, 1]), Some(Familiar::Quadratic(3.into())));
    // The polynomials of i + √2, of i + √3, and of (ζ₇ + 2)/3.
    assert_eq!(of(&[9, 0, -2, 0, 1]), Some(Familiar::Cyclotomic(8)));
    assert_eq!(of(&[16, 0, -4, 0, 1]), Some(Familiar::Cyclotomic(12)));
    let moved = cyclotomic_polynomial(7).map(|c| Polynomial::constant(c.clone()));
    let moved = moved.at(&Polynomial::new(vec![Integer::from(-2), Integer::from(3)]));
    assert_eq!(Familiar::of(&moved), Some(Familiar::Cyclotomic(7)));
    // Those of √2 + √3, of i + √5 and of ⁴√2.
    assert_eq!([[1, 0, -10, 0, 1], [36, 0, -8, 0, 1], [-2, 0, 0, 0, 1]].map(|p| of(&p)), [None, None, None]);
}
