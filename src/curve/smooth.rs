//! Quartics that are proved smooth.

use std::sync::OnceLock;

use dashu_int::ops::Abs;

use super::discriminant::exact_discriminant;
use super::form::{Form, Monomial};
use super::scaled::Scaled;
use crate::algebra::ball::Ball;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::ring::Undecided;
use crate::algebra::{Integer, Rational};
use crate::error::Error;
use crate::progress::Progress;

/// A quartic whose discriminant is not zero. Only [`SmoothQuartic::of`] makes one.
pub struct SmoothQuartic<R = Integer> {
    scaled: Scaled<R>,
    /// That of the primitive form.
    discriminant: R,
    rational: OnceLock<Form<Rational>>,
}

impl<R: Coefficient> SmoothQuartic<R> {
    /// The discriminant of the primitive form, of degree 4, and the proof of smoothness when it is not zero.
    pub fn of(form: &Scaled<R>, progress: &mut dyn Progress) -> Result<(R, Option<Self>), Error> {
        assert_eq!(form.degree(), 4, "a quartic");
        let discriminant = exact_discriminant(&form.primitive, progress)?;
        let smooth = || Self { scaled: form.clone(), discriminant: discriminant.clone(), rational: OnceLock::new() };
        let smooth = (!discriminant.is_zero()).then(smooth);
        Ok((discriminant, smooth))
    }

    pub fn scaled(&self) -> &Scaled<R> {
        &self.scaled
    }

    /// The ratio of the form to the primitive one.
    pub fn scale(&self) -> Rational {
        self.scaled.scale.clone()
    }

    /// Its positive multiple with coprime digits.
    pub fn primitive(&self) -> &Form<R> {
        &self.scaled.primitive
    }

    /// That of the primitive form.
    pub fn discriminant(&self) -> &R {
        &self.discriminant
    }

    /// About the largest term of the form as it was given. It fixes the scale of identities.
    pub fn largest_term<B: Ball>(&self, bits: usize) -> Result<(Monomial, B), Undecided> {
        let (monomial, c) = self.primitive().terms().max_by_key(|(_, c)| c.size()).ok_or(Undecided)?;
        let (ball, scale) = (c.enclosure::<B>(bits), &self.scaled.scale);
        Ok((monomial, if scale.is_one() { ball } else { ball.mul(&B::from_rational(scale, bits)?) }))
    }
}

impl SmoothQuartic {
    /// The same over Q, with the discriminant of the form itself.
    pub fn test(form: &Form<Rational>, progress: &mut dyn Progress) -> Result<(Rational, Option<Self>), Error> {
        let scaled = Scaled::rational(form);
        let (discriminant, smooth) = Self::of(&scaled, progress)?;
        Ok((scaled.discriminant_scale() * discriminant, smooth))
    }

    pub fn largest_coefficient(&self) -> (Monomial, &Rational) {
        self.form().terms().max_by_key(|(_, c)| (*c).clone().abs()).expect("a smooth form is not zero")
    }

    /// The absolute value of the discriminant of the primitive form.
    pub fn primitive_discriminant(&self) -> Integer {
        self.discriminant.clone().abs()
    }

    /// The form as it was given.
    pub fn form(&self) -> &Form<Rational> {
        self.rational.get_or_init(|| self.primitive().map(|c| &self.scaled.scale * c))
    }
}
