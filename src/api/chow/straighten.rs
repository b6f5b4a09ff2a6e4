//! The normal form of a polynomial in brackets.

use super::{terms, written};
use crate::algebra::Rational;
use crate::api::report::Straightening;
use crate::error::{Error, InputError};
use crate::progress::Progress;
use crate::text::read::read_brackets;
use crate::text::write::Multivariate;

/// A polynomial in brackets as a sum of standard tableaux. Two polynomials agree on the Grassmannian exactly when these
/// forms do. Unless `other` is empty, it is straightened too, and the two are compared.
///
/// ```
/// assert_eq!(octad::straighten("[03][12]", "", ())?.form, "-[01][23]+[02][13]");
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when a text is no such polynomial; for `other` the message starts with `in the second`.
/// [`Error::TooLarge`] when the work would pass its limit.
pub fn straighten(polynomial: &str, other: &str, mut progress: impl Progress) -> Result<Straightening, Error> {
    let in_second =
        |InputError { message, span }| InputError { message: format!("in the second polynomial, {message}"), span };
    let first = read_brackets(polynomial)?;
    let second = (!other.trim().is_empty()).then(|| read_brackets(other).map_err(in_second)).transpose()?;
    let mut forms = Vec::new();
    for (scale, form) in [first].into_iter().chain(second) {
        let form = form.straightened(&mut progress)?;
        forms.push((if form.0.is_empty() { Rational::ONE } else { scale * form.content() }, form.primitive()));
    }
    let parts: Vec<Multivariate> = forms.iter().map(|(scale, form)| written(form, scale, 'b')).collect();
    Ok(Straightening {
        form: parts[0].compact(),
        terms: terms(&forms[0].1, &forms[0].0),
        other_form: parts.get(1).map(Multivariate::compact),
        ratio: forms.get(1).filter(|(_, form)| *form == forms[0].1).map(|(scale, _)| (&forms[0].0 / scale).to_string()),
        parts,
    })
}
