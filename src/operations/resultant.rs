//! The resultant of three forms.

use serde::Serialize;

use super::discriminant::{MAX_DEGREE, check_digits};
use crate::algebra::Rational;
use crate::algebra::gcd::primitive_integers;
use crate::curve;
use crate::curve::form::Form;
use crate::curve::resultant::weights;
use crate::error::{Error, InputError};
use crate::operations::common::parts::{exact, sheet, understood};
use crate::operations::frame::{Operation, Parameter, exported, rationals, request};
use crate::progress::Progress;
use crate::text::read::file::Subject;
use crate::text::read::read_triple;
use crate::text::write::{Definition, Sheet, VARIABLES, expanded};

/// That of the three degrees.
const MAX_SUM: usize = 3 * (MAX_DEGREE - 1);

request! {
    /// The exact resultant of three forms
    "resultant" {
        /// Three forms whose degrees add up to 33 at most, with commas
        forms: String = Parameter::input(Subject::Triple, "F"),
    }
}

impl Operation for Request {
    type Report = Resultant;

    const EXAMPLES: &[&str] = &[
        r#"octad resultant "x^2 - yz" "y^2 + 2xz" "z^2 - 3xy""#,
        r#"octad resultant "x + y" "y^2 - xz" "z^3 + 2x^3""#,
    ];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.forms, progress)
    }
}

/// The resultant of three ternary forms, which is zero exactly when they have a common zero in the complex projective
/// plane. It is 1 for xᵃ, yᵇ and zᶜ, and a + b + c may be up to 33. For a constant k it is k to the product of the
/// other two degrees.
///
/// ```
/// assert_eq!(octad::resultant("x^2 - y*z, 2y^2, z^2", ())?.resultant, "16");
/// assert_eq!(octad::resultant("2x, y^2, z^3", ())?.resultant, "64");
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no three such forms, or their coefficients are too long for the degree that they
/// share. [`Error::TooLarge`] when they are too long for unequal degrees.
pub fn resultant(forms: &str, mut progress: impl Progress) -> Result<Resultant, Error> {
    run(forms, &mut progress)
}

fn run(forms: &str, progress: &mut dyn Progress) -> Result<Resultant, Error> {
    let (given, notes) = read_triple(forms)?;
    let degrees = given.each_ref().map(Form::degree);
    let (degree, [a, b, c]) = (degrees.into_iter().fold(0, usize::max), degrees);
    let refuse = |cause: String| Err(InputError::new(cause).into());
    if degree == 0 {
        return refuse("these are all constants, but one form at least must have a positive degree".into());
    }
    if a + b + c > MAX_SUM {
        let limit = format!("the degrees may add up to {MAX_SUM} at most, so equal ones go from 1 to {}", MAX_SUM / 3);
        return refuse(format!("these have the degrees {a}, {b} and {c}, but {limit}"));
    }
    let powers = || given.iter().zip(weights(degrees));
    let value = if let Some((constant, weight)) = powers().find(|(form, _)| form.degree() == 0) {
        if given.iter().any(|form| form.terms().next().is_none()) {
            return refuse("beside a constant the resultant depends on the degrees alone, and 0 has no degree".into());
        }
        constant.coefficients()[0].pow(weight as isize)
    } else {
        given.iter().filter(|_| a == b && b == c).try_for_each(|form| check_digits(form, degree + 1))?;
        let primitive = curve::resultant::resultant(&given.each_ref().map(Form::primitive), progress)?;
        let scales = powers().map(|(form, weight)| primitive_integers(form.coefficients()).0.pow(weight as isize));
        scales.fold(Rational::from(primitive), |product, scale| product * scale)
    };
    Ok(Resultant {
        forms: given.each_ref().map(|form| expanded(form, VARIABLES)),
        notes,
        degree,
        degrees,
        resultant: value.to_string(),
        given,
    })
}

/// The report of [`resultant`](crate::resultant).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Resultant {
    /// The input as it was understood.
    pub forms: [String; 3],
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The highest of the degrees.
    pub degree: usize,
    /// That of each form. A form that is zero counts as one of the highest degree.
    pub degrees: [usize; 3],
    /// Scaled so that xᵃ, yᵇ and zᶜ give 1.
    #[serde(serialize_with = "rationals")]
    pub resultant: String,
    #[serde(skip)]
    pub(crate) given: [Form<Rational>; 3],
}

exported!(Resultant);

impl Resultant {
    pub(crate) fn sheet(&self) -> Sheet {
        let fact = format!("The three forms have {} common zero.", if self.resultant == "0" { "a" } else { "no" });
        let forms = self.given.iter().zip(1..).map(|(form, n)| understood(&format!("f{n}"), form));
        let value = Definition::new("Res", "Their resultant", exact(&self.resultant));
        let about = "The resultant of three forms is zero exactly when they have a common zero in the complex projective \
            plane. It is 1 for powers of x, y and z.";
        sheet("Resultant", about, vec![fact], &self.notes, forms.chain([value]).collect())
    }
}
