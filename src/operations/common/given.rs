//! A curve as it was given, over Q or over a number field.

use std::ops::RangeInclusive;

use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::{Algebraic, NumberField};
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};
use crate::curve::form::Form;
use crate::curve::scaled::Scaled;
use crate::curve::smooth::SmoothQuartic;
use crate::error::{Error, InputError};
use crate::jobs::survey::SINGULAR;
use crate::progress::Progress;
use crate::text::decimal::Number;
use crate::text::read::{Reading, read_form};
use crate::text::write::{BaseField, Terms, VARIABLES, in_t};

#[derive(Clone)]
pub struct Given<R = Integer> {
    pub scaled: Scaled<R>,
    pub notes: Vec<String>,
    /// `None` stands for Q.
    pub field: Option<NumberField>,
}

/// A multiple of a number, as a rational or as a polynomial in t.
pub fn written<R: Coefficient>(number: &R, scale: &Rational) -> String {
    in_t(&number.in_t().scaled(scale))
}

pub fn element(number: &Algebraic) -> String {
    in_t(&number.in_t())
}

/// Puts its value in the base field beside a certified number.
pub fn attach(number: &mut Number, value: &Algebraic) {
    match value.as_rational() {
        Some(rational) => number.set_rational(&rational),
        None => number.exact = Some(element(value)),
    }
}

pub fn terms<R: Coefficient>(form: &Scaled<R>) -> Terms {
    Terms::of(&form.primitive, VARIABLES, |c| written(c, &form.scale))
}

impl Given {
    pub fn read(text: &str, degrees: &RangeInclusive<usize>) -> Result<Self, InputError> {
        let Reading { form, notes } = read_form(text, degrees)?;
        Ok(Self { scaled: Scaled::rational(&form), notes, field: None })
    }
}

impl Given<Algebraic> {
    pub fn algebraic(Reading { form, notes }: Reading<Algebraic>, field: &NumberField) -> Self {
        let is_real = form.coefficients().iter().all(|c| field.is_real(c));
        Self { scaled: Scaled::algebraic(&form, is_real), notes, field: Some(field.clone()) }
    }

    pub fn form(&self) -> Form<Algebraic> {
        self.scaled.primitive.map(|c| c.mul(&Algebraic::rational(&self.scaled.scale)))
    }
}

impl<R: Coefficient> Given<R> {
    pub fn terms(&self) -> Terms {
        terms(&self.scaled)
    }

    pub fn base(&self, digits: usize) -> Option<BaseField> {
        self.field.as_ref().filter(|_| !R::IS_WHOLE).map(|field| BaseField::number(field, digits))
    }

    /// A singular quartic is refused.
    pub fn smooth(&self, progress: &mut dyn Progress) -> Result<SmoothQuartic<R>, Error> {
        SmoothQuartic::of(&self.scaled, progress)?.1.ok_or_else(|| InputError::new(SINGULAR).into())
    }
}
