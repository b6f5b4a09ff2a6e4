//! The rings in which a curve over C has its coefficients: Z, and number fields with an embedding.

use super::ball::Ball;
use super::field::Algebraic;
use super::gcd::{Bivariate, GcdDomain, bivariate_gcd, content, gcd, height};
use super::polynomial::Polynomial;
use super::ring::Domain;
use super::{Integer, Rational};

/// A subring of C with exact arithmetic. Code that is written over it decides in the ring, and encloses in C.
pub trait Coefficient: GcdDomain {
    /// Whether it is Z, for which some work has a short way.
    const IS_WHOLE: bool;

    fn whole(n: &Integer) -> Self;

    fn algebraic(&self) -> Algebraic;

    /// Accurate to about that many bits of its own size.
    fn enclosure<B: Ball>(&self, bits: usize) -> B;

    /// −1, 0 or 1, for a number that is real.
    fn real_sign(&self) -> i32;

    /// The power of 2 that is above its modulus, and at most a little more than twice that. For zero it is 0.
    fn size(&self) -> i64;

    /// The integers that give it in powers of the ring's generator, if it needs no denominator.
    fn digits(&self) -> &[Integer];

    /// The number with these digits, which may be too many, in the ring of some others.
    fn with_digits(others: &[Self], digits: &Polynomial<Integer>) -> Self;

    /// As a polynomial in the t that the user knows.
    fn in_t(&self) -> Polynomial<Rational>;

    /// Their positive rational multiple that has coprime digits.
    fn primitive(numbers: &[Self]) -> Vec<Self>;

    /// Up to a factor. The leading coefficient of `a` is a constant.
    fn bivariate_gcd(a: &Bivariate<Self>, b: &Bivariate<Self>) -> Bivariate<Self>;

    /// The same number in Z, if it is there.
    fn as_whole(&self) -> Option<Integer>;
}

impl<R: Coefficient> Polynomial<R> {
    pub fn to_balls<B: Ball>(&self, bits: usize) -> Polynomial<B> {
        self.map(|c| c.enclosure(bits))
    }
}

impl<R: Coefficient> GcdDomain for Polynomial<R> {
    fn gcd(a: &Bivariate<R>, b: &Bivariate<R>) -> Bivariate<R> {
        R::bivariate_gcd(a, b)
    }
}

/// The polynomial divided by the positive gcd of its coefficients.
pub fn primitive<R: Coefficient>(p: &Polynomial<R>) -> Polynomial<R> {
    Polynomial::new(R::primitive(p.coefficients()))
}

/// The product of the distinct factors of a non-zero polynomial, primitive.
pub fn radical<R: Coefficient>(p: &Polynomial<R>) -> Polynomial<R> {
    primitive(&p.divide(&gcd(p, &p.derivative())).expect("a gcd divides"))
}

/// The largest [`Coefficient::size`] of those that are not zero.
pub fn largest_size<R: Coefficient>(numbers: &[R]) -> i64 {
    numbers.iter().filter(|n| !n.is_zero()).map(R::size).max().unwrap_or(0)
}

impl Coefficient for Integer {
    const IS_WHOLE: bool = true;

    fn whole(n: &Integer) -> Self {
        n.clone()
    }

    fn algebraic(&self) -> Algebraic {
        Algebraic::whole(self)
    }

    fn enclosure<B: Ball>(&self, bits: usize) -> B {
        B::from_integer(self, bits)
    }

    fn real_sign(&self) -> i32 {
        self.cmp(&Self::ZERO) as i32
    }

    fn size(&self) -> i64 {
        height([self]) as i64
    }

    fn digits(&self) -> &[Integer] {
        std::slice::from_ref(self)
    }

    fn with_digits(_: &[Self], digits: &Polynomial<Integer>) -> Self {
        digits.coefficient(0)
    }

    fn in_t(&self) -> Polynomial<Rational> {
        Polynomial::constant(self.clone().into())
    }

    fn primitive(numbers: &[Self]) -> Vec<Self> {
        let common = content(numbers).max(Self::ONE);
        numbers.iter().map(|n| n / &common).collect()
    }

    fn bivariate_gcd(a: &Bivariate<Self>, b: &Bivariate<Self>) -> Bivariate<Self> {
        bivariate_gcd(a, b)
    }

    fn as_whole(&self) -> Option<Integer> {
        Some(self.clone())
    }
}
