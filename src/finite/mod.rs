//! Quartics over a finite field, of any characteristic. Everything here is exact.

pub mod bitangents;
pub mod maps;
pub mod places;
pub mod points;
pub mod rational;
pub mod zeta;

use crate::algebra::fq::{FiniteField, Fq};
use crate::algebra::ring::Ring;
use crate::curve::discriminant::{field_discriminant, polynomial_discriminant};
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::Progress;

/// Δ is a polynomial over Z in the coefficients. Where its formula would divide by zero, it is taken on a lift.
pub fn discriminant(f: &Form<Fq>, field: &FiniteField, progress: &mut dyn Progress) -> Result<Fq, Error> {
    match field_discriminant(f, &field.small(1)) {
        Some(value) => Ok(field.own(&value)),
        None => Ok(field.of_integers(polynomial_discriminant(&f.map(Fq::lifted), progress)?.coefficients())),
    }
}

/// A quartic whose discriminant is not zero. Only [`Smooth::test`] makes one.
pub struct Smooth(Form<Fq>);

impl Smooth {
    pub fn test(f: &Form<Fq>, field: &FiniteField, progress: &mut dyn Progress) -> Result<(Fq, Option<Self>), Error> {
        let discriminant = discriminant(f, field, progress)?;
        let smooth = (!discriminant.is_zero()).then(|| Self(f.clone()));
        Ok((discriminant, smooth))
    }

    pub fn form(&self) -> &Form<Fq> {
        &self.0
    }
}
