//! The discriminant of a form of any small degree.

use std::fmt;

use serde::Serialize;

use crate::algebra::Rational;
use crate::algebra::gcd::height;
use crate::curve;
use crate::curve::form::Form;
use crate::error::{Error, InputError};
use crate::operations::common::parts::{exact, sheet, understood};
use crate::operations::frame::{CURVE, Operation, Report, rationals, request};
use crate::progress::Progress;
use crate::text::read::read_form;
use crate::text::write::{Definition, Sheet, VARIABLES, expanded, in_reading};

pub const MAX_DEGREE: usize = 12;

/// The longest coefficients for each degree from 5 on, in digits. Each takes some tens of seconds.
const MAX_DIGITS: [usize; MAX_DEGREE - 4] = [5000, 1000, 300, 100, 40, 16, 8, 4];

request! {
    /// The exact discriminant of a form of degree 2 to 12; `invariants` factors that of a quartic
    "discriminant" {
        form: String = CURVE,
    }
}

impl Operation for Request {
    type Report = Discriminant;

    const EXAMPLES: &[&str] = &[r#"octad discriminant "y^2 = x^3 - x""#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.form, progress)
    }
}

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
    run(form, &mut progress)
}

fn run(form: &str, progress: &mut dyn Progress) -> Result<Discriminant, Error> {
    let reading = read_form(form, &(2..=MAX_DEGREE))?;
    let degree = reading.form.degree();
    check_digits(&reading.form, degree)?;
    let value = curve::discriminant::discriminant(&reading.form, progress)?;
    let form = expanded(&reading.form, VARIABLES);
    let polynomial_discriminant =
        curve::discriminant::binary_discriminant(&reading.form, progress)?.map(|value| value.to_string());
    Ok(Discriminant {
        form,
        notes: reading.notes,
        degree,
        discriminant: value.to_string(),
        smooth: !value.is_zero(),
        polynomial_discriminant,
        given: reading.form,
    })
}

/// For work like that of a discriminant in the degree `like`.
pub fn check_digits(form: &Form<Rational>, like: usize) -> Result<(), InputError> {
    let (bits, degree) = (height(form.primitive().coefficients()), form.degree());
    match like.checked_sub(5).map(|n| MAX_DIGITS[n]).filter(|&limit| bits > limit * 10 / 3 + 1) {
        Some(limit) => Err(InputError::new(format!(
            "in degree {degree}, coefficients over a common denominator are limited to {limit} digits"
        ))),
        None => Ok(()),
    }
}

/// The report of [`discriminant`](crate::discriminant). Its `Display` is for a person.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Discriminant {
    /// The input as it was understood.
    pub form: String,
    /// What was assumed in reading it.
    pub notes: Vec<String>,
    /// Its degree.
    pub degree: usize,
    /// Exact, in Sutherland's normalisation.
    #[serde(serialize_with = "rationals")]
    pub discriminant: String,
    /// Whether the discriminant is not zero.
    pub smooth: bool,
    /// When a variable is absent, as in `x^2 - 3x + 2`: the discriminant of the polynomial in one variable, or of the
    /// binary form. That of the plane curve is then 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[serde(serialize_with = "rationals")]
    pub polynomial_discriminant: Option<String>,
    #[serde(skip)]
    given: Form<Rational>,
}

impl Report for Discriminant {
    const NAME: &str = "Discriminant";

    fn as_sheet(&self) -> Option<Sheet> {
        let caption = format!("Discriminant of the plane {}", self.noun());
        let mut definitions =
            vec![understood("f", &self.given), Definition::new("Delta", caption, exact(&self.discriminant))];
        let own = |value| Definition::new("D", "Discriminant of the polynomial itself", exact(value));
        definitions.extend(self.polynomial_discriminant.iter().map(own));
        let about = "The discriminant of a form is zero exactly when its plane curve is singular.";
        Some(sheet(
            "Discriminant",
            about,
            [self.verdict() + "."].into_iter().chain(self.fact()).collect(),
            &self.notes,
            definitions,
        ))
    }
}

impl fmt::Display for Discriminant {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}", self.verdict())?;
        self.fact().into_iter().chain(in_reading(&self.notes)).try_for_each(|fact| writeln!(out, "  {fact}"))?;
        writeln!(out, "\n  As understood (exact)\n  f = {}", self.form)?;
        writeln!(out, "\n  Discriminant of the plane {} (exact)\n  Delta = {}", self.noun(), self.discriminant)?;
        let own = |value: &String| writeln!(out, "\n  Discriminant of the polynomial itself (exact)\n  D = {value}");
        self.polynomial_discriminant.iter().try_for_each(own)
    }
}

impl Discriminant {
    fn noun(&self) -> String {
        let name = ["conic", "cubic", "quartic"].get(self.degree.wrapping_sub(2)).map(|name| name.to_string());
        name.unwrap_or_else(|| format!("curve of degree {}", self.degree))
    }

    fn verdict(&self) -> String {
        format!("A {} plane {}", if self.smooth { "smooth" } else { "singular" }, self.noun())
    }

    fn fact(&self) -> Option<String> {
        let words = "A variable is absent, so this curve is lines through one point, and its discriminant is 0. \
            The polynomial's own discriminant is another number, which is 0 when it has a repeated root.";
        self.polynomial_discriminant.as_ref().map(|_| words.into())
    }
}
