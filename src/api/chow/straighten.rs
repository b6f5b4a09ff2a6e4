//! The normal form of a polynomial in brackets.

use std::collections::BTreeMap;

use super::{term, written};
use crate::algebra::Rational;
use crate::api::report::Straightening;
use crate::chow::brackets::Tableau;
use crate::error::{Error, InputError};
use crate::progress::Progress;
use crate::text::read::{Gaussian, read_brackets};
use crate::text::write::{Multivariate, gaussian};

/// A polynomial in brackets as a sum of standard tableaux. Two polynomials agree on the Grassmannian exactly when these
/// forms do. Its coefficients may have `i`. Unless `other` is empty, it is straightened too, and the two are compared.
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
    let (first, mut notes) = read_brackets(polynomial)?;
    let (second, more) =
        (!other.trim().is_empty()).then(|| read_brackets(other).map_err(in_second)).transpose()?.unzip();
    notes.extend(more.into_iter().flatten().map(|note| format!("in the second polynomial, {note}")));
    let write = |(scale, [re, im]): &Gaussian| written([re, im], scale, 'b');
    let (mut given, mut forms) = (Vec::new(), Vec::new());
    for form in [first].into_iter().chain(second) {
        given.push(write(&form));
        // The Plücker relations are over Z, so the two parts straighten separately.
        let (scale, [re, im]) = form;
        forms.push((scale, [re.straightened(&mut progress)?, im.straightened(&mut progress)?]));
    }
    let parts: Vec<Multivariate> = forms.iter().map(write).collect();
    let coefficients: Vec<Coefficients<'_>> = forms.iter().map(coefficients).collect();
    Ok(Straightening {
        polynomials: given.iter().map(Multivariate::compact).collect(),
        notes,
        form: parts[0].compact(),
        terms: coefficients[0].iter().map(|(tableau, c)| term(tableau, gaussian(c))).collect(),
        other_form: parts.get(1).map(Multivariate::compact),
        ratio: coefficients.get(1).and_then(|second| ratio(&coefficients[0], second)).as_ref().map(gaussian),
        parts,
        given,
    })
}

/// The real and the imaginary part of each that is not zero.
type Coefficients<'a> = BTreeMap<&'a Tableau, [Rational; 2]>;

fn coefficients((scale, parts): &Gaussian) -> Coefficients<'_> {
    let mut all = Coefficients::new();
    for (n, part) in parts.iter().enumerate() {
        part.0.iter().for_each(|(tableau, c)| all.entry(tableau).or_default()[n] = scale * c);
    }
    all
}

/// The number by which the first is a multiple of the second. Two zeros are equal.
fn ratio(first: &Coefficients<'_>, second: &Coefficients<'_>) -> Option<[Rational; 2]> {
    let times = |[a, b]: &[Rational; 2], [c, d]: &[Rational; 2]| [a * c - b * d, a * d + b * c];
    let ratio =
        first.values().zip(second.values()).next().map_or([Rational::ONE, Rational::ZERO], |(above, [c, d])| {
            let norm = c * c + d * d;
            times(above, &[c / &norm, -d / &norm])
        });
    let fits =
        first.keys().eq(second.keys()) && first.values().zip(second.values()).all(|(a, b)| *a == times(&ratio, b));
    fits.then_some(ratio)
}
