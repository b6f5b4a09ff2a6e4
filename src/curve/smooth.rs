//! Quartics that are proved smooth.

use dashu_int::ops::Abs;

use super::discriminant::discriminant;
use super::form::{Form, Monomial};
use crate::algebra::ball::Ball;
use crate::algebra::ring::Undecided;
use crate::algebra::{Integer, Rational};
use crate::error::Error;
use crate::progress::Progress;

/// A quartic whose discriminant is not zero. Only [`SmoothQuartic::test`] makes one.
pub struct SmoothQuartic {
    form: Form<Rational>,
    primitive: Form<Integer>,
    discriminant: Rational,
}

impl SmoothQuartic {
    /// The discriminant of a form of degree 4, and the proof of smoothness when it is not zero.
    pub fn test(form: &Form<Rational>, progress: &mut dyn Progress) -> Result<(Rational, Option<Self>), Error> {
        assert_eq!(form.degree(), 4, "a quartic");
        let discriminant = discriminant(form, progress)?;
        let primitive = form.primitive();
        let smooth = (!discriminant.is_zero()).then(|| Self {
            form: form.clone(),
            primitive,
            discriminant: discriminant.clone(),
        });
        Ok((discriminant, smooth))
    }

    /// The term of the form, as it was given, with the largest coefficient, which fixes the scale of identities.
    pub fn largest_coefficient(&self) -> (Monomial, &Rational) {
        self.form.terms().max_by_key(|(_, c)| (*c).clone().abs()).expect("a smooth form is not zero")
    }

    pub fn largest_term<B: Ball>(&self, bits: usize) -> Result<(Monomial, B), Undecided> {
        let (monomial, coefficient) = self.largest_coefficient();
        Ok((monomial, B::from_rational(coefficient, bits)?))
    }

    /// The ratio of the form to the primitive one.
    pub fn scale(&self) -> Rational {
        let (monomial, coefficient) = self.largest_coefficient();
        coefficient / self.primitive.coefficient(monomial)
    }

    /// The absolute value of the discriminant of the primitive form.
    pub fn primitive_discriminant(&self) -> Integer {
        (&self.discriminant / self.scale().pow(27)).numerator().abs()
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
