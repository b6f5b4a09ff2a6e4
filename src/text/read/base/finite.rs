//! A finite field from its name, and numbers in it.

use super::super::Span;
use super::super::lex::shown;
use super::name::{MAX_EXTENSION, Named};
use super::text::Arithmetic;
use crate::algebra::Rational;
use crate::algebra::fq::{FiniteField, Fq, MAX_CONWAY, factors};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Scalar;
use crate::error::{Error, InputError};
use crate::text::write::in_t;

/// `is_pasted` tells that the curve holds the generator that another system chose.
pub fn field(named: &Named, is_pasted: bool) -> Result<FiniteField, InputError> {
    let (p, degree) = (named.characteristic, named.degree);
    if !(1..=MAX_EXTENSION).contains(&degree) {
        return Err(InputError::new(format!("the degree of a finite field must be from 1 to {MAX_EXTENSION}")));
    }
    let prime = FiniteField::prime(p);
    let Some(polynomial) = &named.polynomial else {
        return match p.checked_pow(degree as u32).filter(|&order| order <= MAX_CONWAY) {
            _ if degree == 1 => Ok(prime),
            Some(_) => Ok(FiniteField::conway(p, degree)),
            None if is_pasted => Err(InputError::new(format!(
                "the generator that a system gives a field of more than {MAX_CONWAY} elements is not known here; \
                give its polynomial, like GF({p}, t^{degree}+…)"
            ))),
            None => Ok(FiniteField::sparse(p, degree)),
        };
    };
    let written = shown(&in_t(polynomial));
    let reduced = polynomial.coefficients().iter().map(|c| prime.of_rational(c)).collect::<Option<Vec<Fq>>>();
    let monic = reduced.and_then(|all| Some(Polynomial::new(all.clone()).scaled(&all[degree].inverse().ok()?)));
    let monic = monic.ok_or_else(|| {
        InputError::new(format!("{p} divides a denominator of {written}, or its leading coefficient"))
    })?;
    let lower: Vec<u64> =
        (0..degree).map(|k| prime.own(&monic.coefficient(k)).digits().first().map_or(0, |&c| c)).collect();
    let field = FiniteField::new(p, &lower);
    if degree == 1 {
        return Err(InputError::new(format!("{written} has degree 1; for the prime field write GF({p})")));
    }
    if field.is_field() {
        return Ok(field);
    }
    let factor = factors(&monic, &prime).swap_remove(0).map(|c| Rational::from(prime.own(c).lifted().coefficient(0)));
    Err(InputError::new(format!(
        "{written} is reducible modulo {p}, so it gives no field: it has the factor {}",
        in_t(&factor)
    )))
}

impl Arithmetic for &FiniteField {
    type Element = Fq;

    fn rational(&self, value: &Rational) -> Result<Fq, String> {
        let cause = || format!("{} has no value in the characteristic {}", shown(&value.to_string()), self.p());
        self.of_rational(value).ok_or_else(cause)
    }

    fn generator(&self) -> Result<Fq, String> {
        (self.degree() > 1).then(|| FiniteField::generator(self)).ok_or_else(|| "a prime field has no generator".into())
    }

    fn square_root(&mut self, _: &Fq, span: &Span) -> Result<Fq, Error> {
        let cause =
            "in a finite field neither square root is the principal one; write the element, or a polynomial in t";
        Err(InputError::at(span, cause).into())
    }
}
