//! Discriminants and resultants of forms of any small degree.

use super::report::{Discriminant, Resultant};
use crate::algebra::Rational;
use crate::algebra::gcd::{height, primitive_integers};
use crate::curve;
use crate::curve::form::Form;
use crate::error::{Error, InputError};
use crate::progress::Progress;
use crate::text::read::{read_form, read_triple};
use crate::text::write::{VARIABLES, expanded};

pub const MAX_DEGREE: usize = 12;

/// The longest coefficients for each degree from 5 on, in digits. Each takes some tens of seconds.
const MAX_DIGITS: [usize; MAX_DEGREE - 4] = [5000, 1000, 300, 100, 40, 16, 8, 4];

/// The discriminant of a ternary form of degree d from 2 to 12, which is zero exactly when its curve
/// is singular.
///
/// It is −d^(−d² + 3d − 3) times the resultant of the partial derivatives, as in Sutherland, "A
/// database of nonhyperelliptic genus-3 curves over Q".
///
/// ```
/// assert_eq!(octad::discriminant("x^4 + y^4 + z^4", ())?.discriminant, (-1i64 << 40).to_string());
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no such form, or its coefficients are too long for its degree.
pub fn discriminant(form: &str, mut progress: impl Progress) -> Result<Discriminant, Error> {
    let reading = read_form(form, &(2..=MAX_DEGREE))?;
    let degree = reading.form.degree();
    check_digits(&reading.form, degree)?;
    let value = curve::discriminant::discriminant(&reading.form, &mut progress)?;
    let form = expanded(&reading.form, VARIABLES);
    let polynomial_discriminant =
        curve::discriminant::binary_discriminant(&reading.form, &mut progress)?.map(|value| value.to_string());
    Ok(Discriminant {
        form,
        notes: reading.notes,
        degree,
        discriminant: value.to_string(),
        smooth: !value.is_zero(),
        polynomial_discriminant,
    })
}

/// The resultant of three ternary forms of one degree d from 1 to 11, which is zero exactly when they have a common
/// zero in the complex projective plane. It is 1 for xᵈ, yᵈ and zᵈ.
///
/// ```
/// assert_eq!(octad::resultant("x^2 - y*z, 2y^2, z^2", ())?.resultant, "16");
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no three such forms, or their coefficients are too long for their degree.
pub fn resultant(forms: &str, mut progress: impl Progress) -> Result<Resultant, Error> {
    let (given, notes) = read_triple(forms)?;
    let degree = given[0].degree();
    if !(1..MAX_DEGREE).contains(&degree) {
        let cause = format!("these have degree {degree}, but the degree must be from 1 to {}", MAX_DEGREE - 1);
        return Err(InputError::new(cause).into());
    }
    given.iter().try_for_each(|form| check_digits(form, degree + 1))?;
    let scale = |form: &Form<Rational>| primitive_integers(form.coefficients()).0.pow((degree * degree) as isize);
    let primitive = curve::discriminant::resultant(&given.each_ref().map(Form::primitive), &mut progress)?;
    let value = given.iter().map(scale).fold(Rational::from(primitive), |product, scale| product * scale);
    Ok(Resultant {
        forms: given.each_ref().map(|form| expanded(form, VARIABLES)),
        notes,
        degree,
        resultant: value.to_string(),
        given,
    })
}

/// For work like that of a discriminant in the degree `like`.
fn check_digits(form: &Form<Rational>, like: usize) -> Result<(), InputError> {
    let (bits, degree) = (height(form.primitive().coefficients()), form.degree());
    match like.checked_sub(5).map(|n| MAX_DIGITS[n]).filter(|&limit| bits > limit * 10 / 3 + 1) {
        Some(limit) => Err(InputError::new(format!(
            "in degree {degree}, coefficients over a common denominator are limited to {limit} digits"
        ))),
        None => Ok(()),
    }
}
