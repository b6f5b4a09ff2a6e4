//! The number of points and the L-polynomial, with the p-rank and the Newton polygon.

use std::array;

use super::Smooth;
use crate::algebra::fq::{FiniteField, Fq, Homomorphism};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring, Scalar};
use crate::algebra::vector::try_array;
use crate::algebra::{Integer, Rational, newton};
use crate::curve::form::Form;
use crate::error::Error;
use crate::frobenius::{MAX_PRIME, Reduction, cost, small_field};
use crate::progress::{Progress, Spend, Task};

/// The most elements of a field that is not prime, over which the L-polynomial is found from three counts.
pub const MAX_COUNTED: u64 = 128;

/// Runs work that tells of its nanoseconds.
fn metered<T>(
    nanoseconds: u64,
    progress: &mut dyn Progress,
    work: impl FnOnce(&mut Spend) -> Result<T, Error>,
) -> Result<T, Error> {
    let (mut task, mut spent) = (Task::new(progress, "counting the points", 1000, 0), 0);
    work(&mut |more| {
        spent += more;
        task.reach((1000 * spent / nanoseconds.max(1)).min(999) as usize)
    })
}

/// A multiple of the form over the smallest field that has one.
fn descended(f: &Form<Fq>, field: &FiniteField) -> (Form<Fq>, FiniteField) {
    let factor = f.terms().next().and_then(|(_, first)| first.inverse().ok()).expect("a form is not zero");
    let over = |degree: usize| {
        let small = if degree == field.degree() { field.clone() } else { FiniteField::sparse(field.p(), degree) };
        let inclusion =
            if small == *field { Homomorphism::frobenius(field, 0) } else { Homomorphism::between(&small, field) };
        let coefficients = f.coefficients().iter().map(|c| inclusion.preimage(&c.mul(&factor)));
        Some((Form::new(4, coefficients.collect::<Option<_>>()?), small))
    };
    (1..).filter(|&degree| field.degree().is_multiple_of(degree)).find_map(over).expect("the field itself serves")
}

fn reduction(f: &Form<Fq>, field: &FiniteField) -> Result<Reduction, Error> {
    let p = u32::try_from(field.p()).ok().filter(|&p| p <= MAX_PRIME).ok_or(Error::PrimeLimit(MAX_PRIME))?;
    Ok(Reduction::of(&f.map(|c| c.lifted().coefficient(0)), p))
}

/// L(T), from its constant term.
pub struct Zeta(pub [Integer; 7]);

impl Zeta {
    /// From the sums of the first three powers of the eigenvalues, if that gives integers. Those sums fix a₁, a₂ and a₃,
    /// and the functional equation the rest.
    fn from_power_sums(q: &Integer, sums: [Integer; 3]) -> Option<Self> {
        let cubic = newton::from_power_sums(&sums)?;
        let a = |n: usize| cubic.coefficient(3 - n);
        Some(Self(array::from_fn(|n| if n < 4 { a(n) } else { a(6 - n) * q.pow(n - 3) })))
    }

    /// Over the extension of a degree, which has q elements.
    fn extended(&self, degree: usize, q: &Integer) -> Self {
        let sums = newton::power_sums(&Polynomial::new(self.0.iter().rev().cloned().collect()), 3 * degree);
        Self::from_power_sums(q, [1, 2, 3].map(|k| sums[k * degree].clone()))
            .expect("powers of algebraic integers are integral")
    }

    /// It is found over the least field that the coefficients generate, and then extended. Over a prime field the time
    /// grows as p. Any other, with q elements, takes about q³/3 lines.
    pub fn new(curve: &Smooth, field: &FiniteField, progress: &mut dyn Progress) -> Result<Self, Error> {
        let (f, small) = descended(curve.form(), field);
        let own = if small.degree() == 1 {
            let curve = reduction(&f, &small)?;
            Self(
                metered(cost::l_polynomial(curve.p), progress, |spend| curve.l_polynomial(spend))?
                    .coefficients()
                    .map(Integer::from),
            )
        } else {
            let q = small.order_up_to(MAX_COUNTED).ok_or_else(|| {
                Error::TooLarge(format!(
                    "the coefficients generate a field of {} elements; an L-polynomial needs a prime field, or at most {MAX_COUNTED}",
                    small.order()
                ))
            })?;
            let sums = metered(q.pow(3) / 3 * small_field::LINE_NANOSECONDS, progress, |spend| {
                try_array(|k| {
                    Ok(Integer::from(q.pow(k as u32 + 1) as i64 + 1 - small_field::points(&f, &small, k + 1, spend)?))
                })
            })?;
            Self::from_power_sums(&q.into(), sums)
                .ok_or(Error::Contradiction("the point counts fit no L-polynomial"))?
        };
        Ok(own.extended(field.degree() / small.degree(), &field.order()))
    }

    /// Over the extensions of degree 1, 2 and 3.
    pub fn points(&self, q: &Integer) -> [Integer; 3] {
        [1, 2, 3].map(|k| q.pow(k) + 1 + &self.extended(k, &q.pow(k)).0[1])
    }

    /// The six slopes of the lower hull of the points (n, valuation of the nth coefficient), where q has the valuation 1.
    pub fn slopes(&self, field: &FiniteField) -> Vec<Rational> {
        let p = Integer::from(field.p());
        let height = |n: usize| std::iter::successors(Some(self.0[n].clone()), |a| a.divide(&p)).count() as i64 - 1;
        let mut slopes = Vec::new();
        while let start @ ..6 = slopes.len() {
            let slope = |end: usize| {
                Rational::from(height(end) - height(start)) / Integer::from((end - start) * field.degree())
            };
            let ends = (start + 1..7).filter(|&end| !self.0[end].is_zero());
            let end = ends.min_by_key(|&end| slope(end)).expect("the last coefficient is not zero");
            slopes.resize(end, slope(end));
        }
        slopes
    }
}

/// That of a curve which may be singular.
pub fn number_of_points(
    (f, smooth): (&Form<Fq>, Option<&Smooth>),
    field: &FiniteField,
    progress: &mut dyn Progress,
) -> Result<Integer, Error> {
    let limit = |what: &str| {
        Error::TooLarge(format!("the points of {what} are counted over at most {} elements", small_field::MAX_ORDER))
    };
    let is_prime = |field: &FiniteField| field.degree() == 1;
    match (smooth, field.order_up_to(small_field::MAX_ORDER)) {
        (Some(_), _) if is_prime(field) => {
            let curve = reduction(f, field)?;
            metered(cost::points(curve.p), progress, |spend| curve.points(&mut Vec::new(), spend)).map(Integer::from)
        }
        (Some(curve), q) if q.is_none() || is_prime(&descended(f, field).1) => {
            match Zeta::new(curve, field, progress) {
                Err(Error::TooLarge(_)) => Err(limit("a curve whose coefficients lie in no prime or small field")),
                zeta => Ok(field.order() + 1 + &zeta?.0[1]),
            }
        }
        (_, Some(q)) => {
            let work = |spend: &mut Spend| small_field::points(f, field, 1, spend);
            metered(q * small_field::LINE_NANOSECONDS, progress, work).map(Integer::from)
        }
        _ => Err(limit("a singular curve")),
    }
}
