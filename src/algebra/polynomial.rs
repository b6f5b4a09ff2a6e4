//! Dense polynomials in one variable.

use super::ring::{Domain, Ring, Scalar, Undecided};
use super::{Integer, Rational};

/// Coefficients from the constant term up. The last is never exactly zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial<R>(Vec<R>);

impl<R: Ring> Polynomial<R> {
    pub fn new(mut coefficients: Vec<R>) -> Self {
        while coefficients.last().is_some_and(R::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn constant(value: R) -> Self {
        Self::new(vec![value])
    }

    pub fn coefficients(&self) -> &[R] {
        &self.0
    }

    pub fn coefficient(&self, power: usize) -> R {
        self.0.get(power).cloned().unwrap_or_else(R::zero)
    }

    /// The degree, with 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn leading(&self) -> R {
        self.coefficient(self.degree())
    }

    pub fn map<T: Ring>(&self, f: impl FnMut(&R) -> T) -> Polynomial<T> {
        Polynomial::new(self.0.iter().map(f).collect())
    }

    pub fn scaled(&self, factor: &R) -> Self {
        self.map(|c| c.mul(factor))
    }

    pub fn at(&self, x: &R) -> R {
        let mut coefficients = self.0.iter().rev();
        let leading = coefficients.next().cloned().unwrap_or_else(R::zero);
        coefficients.fold(leading, |value, c| value.mul(x).add(c))
    }

    pub fn derivative(&self) -> Self {
        Self::new(self.0.iter().zip(0..).skip(1).map(|(c, n)| c.times(n)).collect())
    }

    /// The polynomial t ↦ p(centre + t).
    pub fn recentred(&self, centre: &R) -> Self {
        let mut c = self.0.clone();
        for start in 0..self.degree() {
            for k in (start..self.degree()).rev() {
                c[k] = c[k].add(&c[k + 1].mul(centre));
            }
        }
        Self::new(c)
    }

    /// Long division. `quotient_of` turns a leading coefficient into a term of the quotient.
    pub(super) fn long_division<E>(
        &self,
        divisor: &Self,
        mut quotient_of: impl FnMut(&R) -> Result<R, E>,
    ) -> Result<(Self, Self), E> {
        let (mut rest, mut quotient) = (self.0.clone(), Vec::new());
        let lower = &divisor.0[..divisor.degree()];
        while rest.len() > lower.len() {
            let term = quotient_of(&rest.pop().expect("longer than another"))?;
            let offset = rest.len() - lower.len();
            for (c, d) in rest[offset..].iter_mut().zip(lower) {
                *c = c.sub(&term.mul(d));
            }
            quotient.push(term);
        }
        quotient.reverse();
        Ok((Self::new(quotient), Self::new(rest)))
    }

    fn combine(&self, other: &Self, operation: impl Fn(&R, &R) -> R) -> Self {
        let zero = R::zero();
        let entry = |k| operation(self.0.get(k).unwrap_or(&zero), other.0.get(k).unwrap_or(&zero));
        Self::new((0..self.0.len().max(other.0.len())).map(entry).collect())
    }
}

impl Polynomial<Integer> {
    pub fn to_rationals(&self) -> Polynomial<Rational> {
        self.map(|c| Rational::from(c.clone()))
    }
}

impl<S: Scalar> Polynomial<S> {
    /// The quotient and the remainder.
    pub fn divided(&self, divisor: &Self) -> Result<(Self, Self), Undecided> {
        let inverse = divisor.leading().inverse()?;
        self.long_division(divisor, |top| Ok(top.mul(&inverse)))
    }

    pub fn remainder(&self, divisor: &Self) -> Result<Self, Undecided> {
        Ok(self.divided(divisor)?.1)
    }

    /// Euclid's algorithm, for exact numbers. The gcd of two zeros is zero.
    pub fn monic_gcd(&self, other: &Self) -> Result<Self, Undecided> {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            (b, a) = (a.remainder(&b)?, b);
        }
        if a.is_zero() { Ok(a) } else { Ok(a.scaled(&a.leading().inverse()?)) }
    }
}

impl<D: Domain> Polynomial<D> {
    /// The remainder of lᵈ⁺¹·self, where l leads the non-zero `divisor` and d is the drop in degree.
    pub fn pseudo_remainder(&self, divisor: &Self) -> Self {
        let leading = divisor.leading();
        let mut rest = self.0.clone();
        while rest.len() > divisor.degree() {
            let top = rest.pop().expect("longer than a degree");
            let offset = rest.len() - divisor.degree();
            for (k, c) in rest.iter_mut().enumerate() {
                *c = c.mul(&leading);
                if k >= offset {
                    *c = c.sub(&top.mul(&divisor.0[k - offset]));
                }
            }
        }
        Self::new(rest)
    }
}

impl<R: Ring> Ring for Polynomial<R> {
    fn integer(n: i32) -> Self {
        Self::constant(R::integer(n))
    }

    fn add(&self, other: &Self) -> Self {
        self.combine(other, R::add)
    }

    fn sub(&self, other: &Self) -> Self {
        self.combine(other, R::sub)
    }

    fn mul(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self(Vec::new());
        }
        let coefficient = |k: usize| {
            let indices = k.saturating_sub(other.degree())..=k.min(self.degree());
            R::sum(indices.map(|i| self.0[i].mul(&other.0[k - i])))
        };
        Self::new((0..=self.degree() + other.degree()).map(coefficient).collect())
    }

    fn neg(&self) -> Self {
        self.map(R::neg)
    }

    fn is_zero(&self) -> bool {
        self.0.is_empty()
    }
}

impl<D: Domain> Domain for Polynomial<D> {
    fn divide(&self, divisor: &Self) -> Option<Self> {
        let leading = divisor.0.last()?;
        let (quotient, remainder) = self.long_division(divisor, |top| top.divide(leading).ok_or(())).ok()?;
        remainder.is_zero().then_some(quotient)
    }
}
