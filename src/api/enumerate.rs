//! The search on one thread, and the discriminant as a polynomial.

use std::ops::ControlFlow;

use super::jobs::{Hit, Run, Search};
use super::report::DiscriminantPolynomial;
use crate::curve::form::monomials;
use crate::error::{Error, InputError};
use crate::progress::Progress;
use crate::search::polynomial;
use crate::search::space::name;

/// Every form of a search, sorted by |Δ|. Each discriminant is computed exactly. [`jobs`](crate::jobs) runs the same
/// search on many threads or machines.
///
/// ```
/// let hits = octad::enumerate(&octad::jobs::Search::new(1, "5000"), ())?;
/// assert_eq!(hits[0].discriminant().trim_start_matches('-'), "4727");
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] for a bound outside its limits or a slice that cannot be read, and [`Error::ListLimit`].
pub fn enumerate(search: &Search, mut progress: impl Progress) -> Result<Vec<Hit>, Error> {
    let run = Run::new(search, 1, Some(1))?;
    let mut job = run.job(0)?;
    run.finish(&mut Run::bench(None)?, &mut job, &mut progress)?;
    run.merge([job])
}

/// The discriminant of the general ternary form of degree 2, 3 or 4, as a polynomial in its coefficients.
///
/// `term` gets each coefficient, with the exponents of the form's coefficients in lexicographic order of their
/// monomials, and may stop the work. Degree 4 has 50,767,957 terms, and takes under a minute and half a gigabyte.
///
/// ```
/// let report = octad::discriminant_polynomial(3, |_, _| std::ops::ControlFlow::Continue(()), ())?;
/// assert_eq!((report.terms, report.largest_coefficient.as_str()), (2040, "26244"));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] for another degree.
pub fn discriminant_polynomial(
    degree: usize,
    mut term: impl FnMut(i64, &[u8]) -> ControlFlow<()>,
    mut progress: impl Progress,
) -> Result<DiscriminantPolynomial, Error> {
    if !(2..=4).contains(&degree) {
        return Err(InputError::new("the degree must be 2, 3 or 4").into());
    }
    let (mut terms, mut largest) = (0, 0);
    let mut take = |coefficient: i64, exponents: &[u8]| {
        (terms, largest) = (terms + 1, largest.max(coefficient.abs()));
        term(coefficient, exponents).continue_value().ok_or(Error::Cancelled)
    };
    polynomial::terms(degree, &mut take, &mut progress)?;
    Ok(DiscriminantPolynomial {
        degree,
        variables: monomials(degree).map(name).collect(),
        terms,
        largest_coefficient: largest.to_string(),
    })
}
