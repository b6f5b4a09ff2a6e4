//! The discriminant with its primes, and the invariants.

use dashu_int::ops::{Gcd, UnsignedAbs};

use crate::algebra::factor::{self, Primality, factor};
use crate::algebra::gcd::primitive_integers;
use crate::api::options::Options;
use crate::api::report::{Factor, Invariants};
use crate::arithmetic::invariants;
use crate::curve::discriminant::integer_discriminant;
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::Progress;
use crate::text::read::{Reading, read_form};
use crate::text::write::{VARIABLES, expanded};

/// The discriminant of a quartic, factored as far as [`Options::factoring_milliseconds`] allows, the primes at which
/// this equation is singular, and its 13 Dixmier–Ohno invariants. The quartic may be singular.
///
/// ```
/// let report = octad::invariants("x^3y + y^3z + z^3x", &octad::Options::default(), ())?;
/// assert_eq!((report.bad_primes, report.dixmier_ohno[0].as_str()), (vec!["7".into()], "1/16"));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no quartic.
pub fn invariants(quartic: &str, options: &Options, mut progress: impl Progress) -> Result<Invariants, Error> {
    run(quartic, options, &mut progress)
}

fn run(text: &str, options: &Options, progress: &mut dyn Progress) -> Result<Invariants, Error> {
    let Reading { form, notes } = read_form(text, &(4..=4))?;
    let (scale, integers) = primitive_integers(form.coefficients());
    let primitive = Form::new(4, integers);
    let discriminant = integer_discriminant(&primitive, progress)?;
    let (values, size) = (invariants::Invariants::new(&primitive, &discriminant), (&discriminant).unsigned_abs());
    let powers = vec![(size.clone(), 1), (scale.numerator().unsigned_abs(), 27), (scale.denominator().clone(), -27)];
    let smooth = !size.is_zero();
    let factors = if smooth { factor(powers, options.factoring_milliseconds, progress)? } else { Vec::new() };
    let (open, bad): (Vec<&factor::Factor>, Vec<_>) = factors
        .iter()
        .filter(|factor| !(&factor.value).gcd(&size).is_one())
        .partition(|factor| factor.primality == Primality::Unfactored);
    let written = |factor: &factor::Factor| Factor {
        factor: factor.value.to_string(),
        exponent: factor.exponent,
        status: factor.primality,
    };
    Ok(Invariants {
        quartic: expanded(&form, VARIABLES),
        notes,
        smooth,
        discriminant: (scale.pow(27) * discriminant).to_string(),
        factors: factors.iter().filter(|factor| factor.exponent != 0).map(written).collect(),
        bad_primes: bad.iter().map(|factor| factor.value.to_string()).collect(),
        bad_primes_complete: smooth && open.is_empty(),
        dixmier_ohno: values.scaled(&scale).0.map(|value| value.to_string()),
        normalized: values.normalised().0.map(|value| value.to_string()),
        form,
    })
}
