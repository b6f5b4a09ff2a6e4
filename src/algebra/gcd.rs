//! Greatest common divisors of integers and of polynomials over Z.

use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};

use super::polynomial::Polynomial;
use super::ring::{Domain, Ring};
use super::{Integer, Rational};

/// The non-negative gcd, which is 0 when all the integers are.
pub fn content<'a>(integers: impl IntoIterator<Item = &'a Integer>) -> Integer {
    let nonzero = integers.into_iter().filter(|n| !n.is_zero());
    nonzero.fold(Integer::ZERO, |common, n| common.gcd(n).into())
}

/// The positive `scale` and the coprime integers whose products are the given rationals.
pub fn primitive_integers(rationals: &[Rational]) -> (Rational, Vec<Integer>) {
    let denominator = rationals.iter().fold(Integer::ONE, |multiple, q| {
        let common = (&multiple).gcd(q.denominator());
        multiple * (q.denominator() / common)
    });
    let numerator = content(rationals.iter().map(Rational::numerator)).max(Integer::ONE);
    let integer = |q: &Rational| q.numerator() / &numerator * (&denominator / q.denominator());
    let integers = rationals.iter().map(integer).collect();
    (Rational::from_parts_signed(numerator, denominator), integers)
}

/// The number of bits of the largest absolute value.
pub fn height<'a>(integers: impl IntoIterator<Item = &'a Integer>) -> usize {
    integers.into_iter().map(|n| n.unsigned_abs().bit_len()).max().unwrap_or(0)
}

/// The polynomial divided by the positive gcd of its coefficients.
pub fn primitive(p: &Polynomial<Integer>) -> Polynomial<Integer> {
    let common = content(p.coefficients());
    p.map(|c| c / &common)
}

/// The primitive gcd, up to sign.
///
/// This is Char, Geddes and Gonnet's method: take the gcd of the two values at ξ = 2ᵏ, and read its
/// balanced digits as coefficients. When ξ exceeds twice the height of one polynomial by 2, a
/// candidate that divides both is the gcd. Any spurious factor divides the cofactors' resultant,
/// so some ξ succeeds.
pub fn gcd(a: &Polynomial<Integer>, b: &Polynomial<Integer>) -> Polynomial<Integer> {
    let (a, b) = (primitive(a), primitive(b));
    if a.is_zero() || b.is_zero() {
        return a.add(&b);
    }
    let mut k = height(a.coefficients()).min(height(b.coefficients())) + 32;
    loop {
        let value = |p: &Polynomial<Integer>| p.coefficients().iter().rfold(Integer::ZERO, |v, c| (v << k) + c);
        let mut rest = content(&[value(&a), value(&b)]);
        let mut digits = Vec::new();
        while !rest.is_zero() {
            let carry = (&rest + (Integer::ONE << (k - 1))) >> k;
            digits.push(rest - (&carry << k));
            rest = carry;
        }
        let candidate = primitive(&Polynomial::new(digits));
        if a.divide(&candidate).is_some() && b.divide(&candidate).is_some() {
            return candidate;
        }
        k *= 2;
    }
}
