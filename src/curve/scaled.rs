//! A form over Q or over a number field, as a rational multiple of one that has no denominators.

use super::form::Form;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::Algebraic;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::{Integer, Rational};

#[derive(Clone)]
pub struct Scaled<R = Integer> {
    /// Positive.
    pub scale: Rational,
    /// Its digits are coprime.
    pub primitive: Form<R>,
    /// Whether every coefficient is.
    pub is_real: bool,
}

impl Scaled {
    pub fn rational(form: &Form<Rational>) -> Self {
        let (scale, integers) = primitive_integers(form.coefficients());
        Self { scale, primitive: Form::new(form.degree(), integers), is_real: true }
    }
}

impl Scaled<Algebraic> {
    pub fn algebraic(form: &Form<Algebraic>, is_real: bool) -> Self {
        let primitive = Form::new(form.degree(), Algebraic::primitive(form.coefficients()));
        Self { scale: Algebraic::content(form.coefficients()), primitive, is_real }
    }
}

impl<R: Coefficient> Scaled<R> {
    pub fn degree(&self) -> usize {
        self.primitive.degree()
    }

    /// The ratio of the form's discriminant to that of the primitive one.
    pub fn discriminant_scale(&self) -> Rational {
        self.scale.pow(3 * (self.degree() as isize - 1).pow(2))
    }
}
