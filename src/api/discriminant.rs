//! The discriminant of a form of any small degree.

use super::report::Discriminant;
use crate::algebra::gcd::height;
use crate::curve;
use crate::error::{Error, InputError};
use crate::progress::Progress;
use crate::text::read::read_form;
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
    let bits = height(reading.form.primitive().coefficients());
    if let Some(limit) = degree.checked_sub(5).map(|n| MAX_DIGITS[n]).filter(|&limit| bits > limit * 10 / 3 + 1) {
        let cause = format!("in degree {degree}, coefficients over a common denominator are limited to {limit} digits");
        return Err(InputError::new(cause).into());
    }
    let value = curve::discriminant::discriminant(&reading.form, &mut progress)?;
    let form = expanded(&reading.form, VARIABLES);
    Ok(Discriminant { form, notes: reading.notes, degree, discriminant: value.to_string(), smooth: !value.is_zero() })
}
