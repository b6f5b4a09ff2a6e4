//! Homogeneous polynomials in x, y and z.

use crate::algebra::coefficient::Coefficient;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::matrix::{self, Matrix};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};

/// The exponents of x, y and z.
pub type Monomial = [usize; 3];

/// The monomials of a degree, in descending lexicographic order: x⁴, x³y, x³z, x²y², …, z⁴.
pub fn monomials(degree: usize) -> impl Iterator<Item = Monomial> + Clone {
    (0..=degree).flat_map(move |rest| (0..=rest).map(move |k| [degree - rest, rest - k, k]))
}

/// The place of a monomial among those of its degree.
pub fn index([_, j, k]: Monomial) -> usize {
    (j + k) * (j + k + 1) / 2 + k
}

pub fn product(a: Monomial, b: Monomial) -> Monomial {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

/// n choose k, for k ≤ n.
pub fn binomial(n: usize, k: usize) -> i32 {
    (0..k).fold(1, |b, i| b * (n - i) / (i + 1)) as i32
}

/// i!·j!·k!
pub fn factorial(monomial: Monomial) -> i32 {
    monomial.iter().map(|&n| (1..=n as i32).product::<i32>()).product()
}

/// A ternary form, with a coefficient for each of the [`monomials`] of its degree.
#[derive(Clone, Debug, PartialEq)]
pub struct Form<R> {
    degree: usize,
    coefficients: Vec<R>,
}

impl<R: Ring> Form<R> {
    pub fn new(degree: usize, coefficients: Vec<R>) -> Self {
        assert_eq!(coefficients.len(), index([0, 0, degree]) + 1, "one coefficient for each monomial");
        Self { degree, coefficients }
    }

    pub fn from_fn(degree: usize, coefficient: impl FnMut(Monomial) -> R) -> Self {
        Self::new(degree, monomials(degree).map(coefficient).collect())
    }

    /// The sum of terms of the given degree.
    pub fn from_terms(degree: usize, terms: impl IntoIterator<Item = (Monomial, R)>) -> Self {
        let mut form = Self::from_fn(degree, |_| R::zero());
        for (monomial, value) in terms {
            let slot = &mut form.coefficients[index(monomial)];
            *slot = if slot.is_zero() { value } else { slot.add(&value) };
        }
        form
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    pub fn coefficients(&self) -> &[R] {
        &self.coefficients
    }

    pub fn coefficient(&self, monomial: Monomial) -> &R {
        &self.coefficients[index(monomial)]
    }

    /// The terms that are not exactly zero.
    pub fn terms(&self) -> impl Iterator<Item = (Monomial, &R)> + Clone {
        monomials(self.degree).zip(&self.coefficients).filter(|(_, c)| !c.is_zero())
    }

    pub fn map<T: Ring>(&self, f: impl FnMut(&R) -> T) -> Form<T> {
        Form::new(self.degree, self.coefficients.iter().map(f).collect())
    }

    pub fn add(&self, other: &Self) -> Self {
        Self::from_fn(self.degree, |m| self.coefficient(m).add(other.coefficient(m)))
    }

    pub fn sub(&self, other: &Self) -> Self {
        self.add(&other.map(R::neg))
    }

    pub fn mul(&self, other: &Self) -> Self {
        let products = self.terms().flat_map(|(m, a)| other.terms().map(move |(n, b)| (product(m, n), a.mul(b))));
        Self::from_terms(self.degree + other.degree, products)
    }

    pub fn times(&self, n: i32) -> Self {
        self.map(|c| c.times(n))
    }

    /// The value at a point.
    pub fn at(&self, [x, y, z]: &[R; 3]) -> R {
        let z_powers: Vec<R> =
            std::iter::successors(Some(R::one()), |p| Some(p.mul(z))).take(self.degree + 1).collect();
        let binary = |rest: usize| {
            let term = |k: usize| self.coefficient([self.degree - rest, rest - k, k]).mul(&z_powers[k]);
            (1..=rest).fold(term(0), |sum, k| sum.mul(y).add(&term(k)))
        };
        (1..=self.degree).fold(binary(0), |sum, rest| sum.mul(x).add(&binary(rest)))
    }

    /// The partial derivative in variable 0, 1 or 2, of a form of positive degree.
    pub fn derivative(&self, variable: usize) -> Self {
        Self::from_fn(self.degree - 1, |mut m| {
            m[variable] += 1;
            self.coefficient(m).times(m[variable] as i32)
        })
    }

    pub fn gradient(&self) -> [Self; 3] {
        [0, 1, 2].map(|variable| self.derivative(variable))
    }

    /// The derivative along a vector.
    pub fn polar(&self, direction: &[R; 3]) -> Self {
        let [x, y, z] = [0, 1, 2].map(|v| self.derivative(v).map(|c| c.mul(&direction[v])));
        x.add(&y).add(&z)
    }

    /// The determinant of the second derivatives.
    pub fn hessian(&self) -> Self {
        Self::determinant(&self.gradient().map(|partial| partial.gradient()))
    }

    /// The determinant of a 3×3 matrix of forms, when its six terms have one degree.
    pub fn determinant([a, b, c]: &[[Self; 3]; 3]) -> Self {
        let term = |i: usize, j: usize, k: usize| a[i].mul(&b[j].mul(&c[k]).sub(&b[k].mul(&c[j])));
        term(0, 1, 2).add(&term(1, 2, 0)).add(&term(2, 0, 1))
    }

    /// The form v ↦ f(Tv).
    pub fn transformed(&self, matrix: &Matrix<R>) -> Self {
        let [x, y, z] = matrix.clone().map(|row| Self::new(1, row.to_vec()));
        let constant = |m: Monomial| Self::new(0, vec![self.coefficient(m).clone()]);
        let mut z_powers = vec![Self::new(0, vec![R::one()])];
        for k in 0..self.degree {
            z_powers.push(z_powers[k].mul(&z));
        }
        // Horner's rule in x, over Horner's rule in y.
        let binary = |rest: usize| {
            let term = |k: usize| constant([self.degree - rest, rest - k, k]).mul(&z_powers[k]);
            (1..=rest).fold(term(0), |sum, k| sum.mul(&y).add(&term(k)))
        };
        (1..=self.degree).fold(binary(0), |sum, rest| sum.mul(&x).add(&binary(rest)))
    }

    /// The form with its variable `axes[0]` set to 1, as a polynomial in `axes[2]` whose
    /// coefficients are polynomials in `axes[1]`.
    pub fn affine(&self, axes: [usize; 3]) -> Polynomial<Polynomial<R>> {
        let coefficient = |inner: usize, outer: usize| {
            let mut monomial = [0; 3];
            (monomial[axes[0]], monomial[axes[1]], monomial[axes[2]]) = (self.degree - inner - outer, inner, outer);
            self.coefficient(monomial).clone()
        };
        let row = |outer| Polynomial::new((0..=self.degree - outer).map(|inner| coefficient(inner, outer)).collect());
        Polynomial::new((0..=self.degree).map(row).collect())
    }
}

impl Form<Rational> {
    /// The positive multiple with coprime integer coefficients.
    pub fn primitive(&self) -> Form<Integer> {
        Form::new(self.degree, primitive_integers(&self.coefficients).1)
    }
}

impl<R: Coefficient> Form<R> {
    /// The rational multiple of a real form that has coprime digits, and whose first coefficient is positive.
    pub fn canonical(&self) -> Self {
        let form = Self::new(self.degree, R::primitive(&self.coefficients));
        if self.terms().next().is_some_and(|(_, first)| first.real_sign() < 0) { form.map(R::neg) } else { form }
    }

    /// [`Form::transformed`], by integers.
    pub fn moved(&self, frame: &Matrix<Integer>) -> Self {
        self.transformed(&matrix::map(frame, R::whole))
    }

    /// [`Form::at`], in integers.
    pub fn at_whole(&self, point: &[Integer; 3]) -> R {
        self.at(&point.each_ref().map(R::whole))
    }

    /// The form along a curve with polynomials over Z as its coordinates.
    pub fn on(&self, curve: &[Polynomial<Integer>; 3]) -> Polynomial<R> {
        self.map(|c| Polynomial::constant(c.clone())).at(&curve.each_ref().map(|p| p.map(R::whole)))
    }

    /// The same form over Z, if it is one.
    pub fn as_whole(&self) -> Option<Form<Integer>> {
        Some(Form::new(self.degree, self.coefficients.iter().map(R::as_whole).collect::<Option<_>>()?))
    }
}

impl Form<Integer> {
    pub fn rational(&self) -> Form<Rational> {
        self.map(|c| c.clone().into())
    }
}
