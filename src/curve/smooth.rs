//! Quartics that are proved smooth.

use super::discriminant::discriminant;
use super::form::Form;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::{Integer, Rational};
use crate::error::Error;
use crate::progress::Progress;

/// A quartic whose discriminant is not zero. Only [`SmoothQuartic::test`] makes one.
pub struct SmoothQuartic {
    form: Form<Rational>,
    primitive: Form<Integer>,
}

impl SmoothQuartic {
    /// The discriminant of a form of degree 4, and the proof of smoothness when it is not zero.
    pub fn test(form: &Form<Rational>, progress: &mut dyn Progress) -> Result<(Rational, Option<Self>), Error> {
        assert_eq!(form.degree(), 4, "a quartic");
        let discriminant = discriminant(form, progress)?;
        let primitive = Form::new(4, primitive_integers(form.coefficients()).1);
        let smooth = (!discriminant.is_zero()).then(|| Self { form: form.clone(), primitive });
        Ok((discriminant, smooth))
    }

    /// The form as it was given.
    pub fn form(&self) -> &Form<Rational> {
        &self.form
    }

    /// Its positive multiple with coprime integer coefficients.
    pub fn primitive(&self) -> &Form<Integer> {
        &self.primitive
    }
}
