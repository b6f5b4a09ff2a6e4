//! The limits on what is read, and arithmetic that stays within them.

use std::sync::LazyLock;

use dashu_int::ops::{BitTest, UnsignedAbs};

use super::Span;
use crate::algebra::gcd::{height, primitive_integers};
use crate::algebra::sparse::{Exponents, Sparse, product};
use crate::algebra::{Integer, Rational};
use crate::curve::form::Form;
use crate::error::InputError;

/// The most digits in a numerator or a denominator.
pub const MAX_DIGITS: usize = 5000;
/// The most digits in a coefficient once the denominators are cleared.
const MAX_CLEARED_DIGITS: usize = 20_000;
/// The highest degree on the way. Terms above the final degree may cancel.
const MAX_DEGREE: usize = 24;
const MAX_EXPONENT: usize = 1_000_000;
pub const MAX_NESTING: usize = 100;
/// Work is counted in units of a few nanoseconds.
const MAX_WORK: usize = 100_000_000;

static LARGEST: LazyLock<Integer> = LazyLock::new(|| Integer::from(10).pow(MAX_DIGITS));

pub fn too_long(span: &Span) -> InputError {
    InputError::at(span, format!("this gives a number with more than {MAX_DIGITS} digits, which is the limit"))
}

pub fn check_number(value: &Rational, span: &Span) -> Result<(), InputError> {
    let is_short = |n: &Integer| bits(n) < 3 * MAX_DIGITS || Integer::from(n.unsigned_abs()) < *LARGEST;
    if is_short(value.numerator()) && is_short(value.denominator().as_ibig()) { Ok(()) } else { Err(too_long(span)) }
}

pub fn check_form(form: &Form<Rational>) -> Result<(), InputError> {
    check_cleared(form.coefficients())
}

pub fn check_cleared(coefficients: &[Rational]) -> Result<(), InputError> {
    if height(&primitive_integers(coefficients).1) as f64 * 2f64.log10() > MAX_CLEARED_DIGITS as f64 {
        return Err(InputError::new(format!(
            "over a common denominator the coefficients have more than {MAX_CLEARED_DIGITS} digits, which is the limit"
        )));
    }
    Ok(())
}

fn bits(n: &Integer) -> usize {
    n.unsigned_abs().bit_len()
}

/// The work done so far on one text.
#[derive(Default)]
pub struct Budget {
    work: usize,
    /// Whether a product has been refused for its degree.
    pub is_too_high: bool,
    /// The variables that stand for irrational numbers, and so have no degree.
    pub constants: Vec<usize>,
}

impl Budget {
    pub fn degree(&self, polynomial: &Sparse) -> usize {
        polynomial.degree_without(&self.constants)
    }

    pub fn spend(&mut self, work: usize, span: &Span) -> Result<(), InputError> {
        self.work = self.work.saturating_add(work);
        if self.work > MAX_WORK {
            return Err(InputError::at(span, "multiplying this out is too much work; expand it elsewhere first"));
        }
        Ok(())
    }

    fn check_degree(&mut self, degree: Option<usize>, span: &Span) -> Result<(), InputError> {
        let size = match degree {
            Some(degree) if degree <= MAX_DEGREE => return Ok(()),
            Some(degree) => format!("this has degree {degree}"),
            None => "this exponent is too large".into(),
        };
        self.is_too_high = true;
        Err(InputError::at(span, format!("{size}; the limit, even for terms that cancel, is degree {MAX_DEGREE}")))
    }

    fn add_term(
        &mut self,
        sum: &mut Sparse,
        exponents: Exponents,
        value: Rational,
        span: &Span,
    ) -> Result<(), InputError> {
        // A fraction costs a gcd, which is far slower than a product.
        let cost = |q: &Rational| {
            ((bits(q.numerator()) + q.denominator().bit_len()) / 64).pow(2) / if q.is_int() { 16 } else { 1 }
        };
        self.spend(60 + exponents.len() + cost(&value) + sum.coefficient(&exponents).map_or(0, cost), span)?;
        sum.add_term(exponents.clone(), value);
        sum.coefficient(&exponents).map_or(Ok(()), |total| check_number(total, span))
    }

    pub fn add(&mut self, mut sum: Sparse, other: &Sparse, span: &Span) -> Result<Sparse, InputError> {
        for (exponents, value) in other.terms() {
            self.add_term(&mut sum, exponents.clone(), value.clone(), span)?;
        }
        Ok(sum)
    }

    pub fn mul(&mut self, a: &Sparse, b: &Sparse, span: &Span) -> Result<Sparse, InputError> {
        self.check_degree(Some(self.degree(a) + self.degree(b)), span)?;
        if a.degree() + b.degree() > 2 * MAX_EXPONENT {
            return Err(InputError::at(span, "this exponent is too large"));
        }
        let mut sum = Sparse::default();
        for ((m, x), (n, y)) in a.terms().flat_map(|s| b.terms().map(move |t| (s, t))) {
            self.add_term(&mut sum, product(m, n), x * y, span)?;
        }
        Ok(sum)
    }

    pub fn power(&mut self, base: &Sparse, exponent: &Integer, span: &Span) -> Result<Sparse, InputError> {
        let exponent = usize::try_from(exponent).ok().filter(|&n| n <= MAX_EXPONENT);
        if self.degree(base) > 0 {
            self.check_degree(exponent.map(|n| n * self.degree(base)), span)?;
        }
        let exponent = exponent.ok_or_else(|| InputError::at(span, "this exponent is too large"))?;
        (0..exponent.bit_len()).rev().try_fold(Sparse::constant(Rational::ONE), |power, bit| {
            let square = self.mul(&power, &power, span)?;
            if exponent >> bit & 1 == 1 { self.mul(&square, base, span) } else { Ok(square) }
        })
    }
}
