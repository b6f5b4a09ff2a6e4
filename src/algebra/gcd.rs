//! Greatest common divisors of integers and of polynomials over Z.

use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};

use super::modular::are_coprime;
use super::polynomial::Polynomial;
use super::precision::doubling;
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

/// The value at 2ᵏ.
pub fn packed(p: &Polynomial<Integer>, k: usize) -> Integer {
    p.coefficients().iter().rfold(Integer::ZERO, |value, c| (value << k) + c)
}

/// The polynomial whose coefficients are the balanced digits in base 2ᵏ.
pub fn unpacked(mut value: Integer, k: usize) -> Polynomial<Integer> {
    let mut digits = Vec::new();
    while !value.is_zero() {
        let carry = (&value + (Integer::ONE << (k - 1))) >> k;
        digits.push(value - (&carry << k));
        value = carry;
    }
    Polynomial::new(digits)
}

pub type Bivariate<R> = Polynomial<Polynomial<R>>;

/// Coefficients over which polynomials have a gcd.
pub trait GcdDomain: Domain {
    /// The gcd with no integer factor, up to sign.
    fn gcd(a: &Polynomial<Self>, b: &Polynomial<Self>) -> Polynomial<Self>;
}

impl GcdDomain for Integer {
    /// This is Char, Geddes and Gonnet's method: take the gcd of the two values at ξ = 2ᵏ, and read
    /// its balanced digits as coefficients. When ξ exceeds twice the height of one polynomial by 2, a
    /// candidate that divides both is the gcd. Any spurious factor divides the cofactors' resultant,
    /// so some ξ succeeds.
    fn gcd(a: &Polynomial<Self>, b: &Polynomial<Self>) -> Polynomial<Self> {
        if are_coprime(a, b) {
            return Polynomial::one();
        }
        let primitive = |p: &Polynomial<Self>| {
            let common = content(p.coefficients()).max(Self::ONE);
            p.map(|c| c / &common)
        };
        let (a, b) = (primitive(a), primitive(b));
        if a.is_zero() || b.is_zero() {
            return a.add(&b);
        }
        let first = height(a.coefficients()).min(height(b.coefficients())) + 32;
        let candidate = |k: usize| primitive(&unpacked(content(&[packed(&a, k), packed(&b, k)]), k));
        doubling(first).map(candidate).find(|c| a.divide(c).is_some() && b.divide(c).is_some()).expect("endless")
    }
}

/// The leading coefficient of `a` must be an integer. Then the gcd keeps its degree when the inner
/// variable is set to 2ᵏ, so a common divisor with the degree of the gcd there is the gcd.
pub(super) fn bivariate_gcd(a: &Bivariate<Integer>, b: &Bivariate<Integer>) -> Bivariate<Integer> {
    let integers = |p: &Bivariate<Integer>| p.coefficients().iter().flat_map(|c| c.coefficients().to_vec()).collect();
    let candidate = |k: usize| {
        let image = gcd(&a.map(|c| packed(c, k)), &b.map(|c| packed(c, k)));
        let factor = a.leading().leading().divide(&image.leading())?;
        let multiple = image.map(|c| unpacked(c * &factor, k));
        let all: Vec<Integer> = integers(&multiple);
        let common = content(&all);
        let candidate = multiple.map(|p| p.map(|c| c / &common));
        (a.divide(&candidate).is_some() && b.divide(&candidate).is_some()).then_some(candidate)
    };
    doubling(height(&integers(a)) + 32).find_map(candidate).expect("endless")
}

pub fn gcd<D: GcdDomain>(a: &Polynomial<D>, b: &Polynomial<D>) -> Polynomial<D> {
    D::gcd(a, b)
}

/// Musser's decomposition into squarefree, coprime factors of positive degree, each after its multiplicity.
pub fn squarefree<D: GcdDomain>(p: &Polynomial<D>) -> Vec<(usize, Polynomial<D>)> {
    let quotient = |a: &Polynomial<D>, b: &Polynomial<D>| a.divide(b).expect("a gcd divides");
    let mut repeated = gcd(p, &p.derivative());
    let mut distinct = quotient(p, &repeated);
    let mut factors = Vec::new();
    for multiplicity in (1..).take(p.degree()) {
        let further = if repeated.degree() == 0 { Polynomial::one() } else { gcd(&distinct, &repeated) };
        if further.degree() < distinct.degree() {
            factors.push((multiplicity, quotient(&distinct, &further)));
        }
        repeated = quotient(&repeated, &further);
        distinct = further;
    }
    factors
}
