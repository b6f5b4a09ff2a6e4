//! The resultant of three forms.

use serde::Serialize;

use super::discriminant::{MAX_DEGREE, check_digits};
use crate::algebra::Rational;
use crate::algebra::gcd::primitive_integers;
use crate::curve;
use crate::curve::form::Form;
use crate::error::{Error, InputError};
use crate::operations::common::parts::{exact, sheet, understood};
use crate::operations::frame::{Operation, Parameter, exported, rationals, request};
use crate::progress::Progress;
use crate::text::read::file::Subject;
use crate::text::read::read_triple;
use crate::text::write::{Definition, Sheet, VARIABLES, expanded};

request! {
    /// The exact resultant of three forms of one degree
    "resultant" {
        /// Three forms of one degree from 1 to 11, with commas
        forms: String = Parameter::input(Subject::Triple, "F"),
    }
}

impl Operation for Request {
    type Report = Resultant;

    const EXAMPLES: &[&str] = &[r#"octad resultant "x^2 - yz" "y^2 + 2xz" "z^2 - 3xy""#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.forms, progress)
    }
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
    run(forms, &mut progress)
}

fn run(forms: &str, progress: &mut dyn Progress) -> Result<Resultant, Error> {
    let (given, notes) = read_triple(forms)?;
    let degree = given[0].degree();
    if !(1..MAX_DEGREE).contains(&degree) {
        let cause = format!("these have degree {degree}, but the degree must be from 1 to {}", MAX_DEGREE - 1);
        return Err(InputError::new(cause).into());
    }
    given.iter().try_for_each(|form| check_digits(form, degree + 1))?;
    let scale = |form: &Form<Rational>| primitive_integers(form.coefficients()).0.pow((degree * degree) as isize);
    let primitive = curve::discriminant::resultant(&given.each_ref().map(Form::primitive), progress)?;
    let value = given.iter().map(scale).fold(Rational::from(primitive), |product, scale| product * scale);
    Ok(Resultant {
        forms: given.each_ref().map(|form| expanded(form, VARIABLES)),
        notes,
        degree,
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
    /// The d that they share.
    pub degree: usize,
    /// Scaled so that xᵈ, yᵈ and zᵈ give 1.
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
