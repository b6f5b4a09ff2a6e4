//! The discriminant of a form of any small degree.

use std::fmt;
use std::ops::RangeInclusive;

use serde::Serialize;

use crate::algebra::Rational;
use crate::algebra::field::Algebraic;
use crate::algebra::field::NumberField;
use crate::algebra::fq::{FiniteField, Fq};
use crate::algebra::gcd::height;
use crate::curve;
use crate::curve::discriminant::exact_discriminant;
use crate::curve::form::Form;
use crate::curve::parametric;
use crate::error::{Error, InputError, InputKind};
use crate::finite;
use crate::operations::Options;
use crate::operations::common::given::{Given, written};
use crate::operations::common::parts::{exact, sheet};
use crate::operations::frame::{CURVE, Fields, Operation, Outcome, Report, rationals, request};
use crate::progress::Progress;
use crate::text::read::{Reading, read_family, read_form};
use crate::text::write::BaseField;
use crate::text::write::{
    Definition, Multivariate, Sheet, Terms, UNDERSTOOD, VARIABLES, Value, expanded, in_reading, residue,
};

pub const MAX_DEGREE: usize = 12;

/// The longest coefficients for each degree from 5 on, in digits. Each takes some tens of seconds.
const MAX_DIGITS: [usize; MAX_DEGREE - 4] = [5000, 1000, 300, 100, 40, 16, 8, 4];

request! {
    /// The exact discriminant of a form of degree 2 to 12, which may have parameters; `invariants` factors that of a quartic
    "discriminant" {
        form: String = CURVE,
    }
}

impl Operation for Request {
    type Report = Discriminant;

    const EXAMPLES: &[&str] =
        &[r#"octad discriminant "y^2 = x^3 - x""#, r#"octad discriminant "y^2 = x^3 + a2*x^2 + a4*x + a6""#];
    const FIELDS: Fields = Fields::All;
    const DEGREES: RangeInclusive<usize> = 2..=MAX_DEGREE;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.form, progress)
    }

    fn over_number_field(
        &self,
        field: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        let value = over_number_field(&curves[0], progress)?;
        Ok(Outcome::Usual(Discriminant::over(
            BaseField::number(field, Options::USUAL.digits),
            curves[0].terms(),
            &curves[0].notes,
            value,
        )))
    }

    fn over_finite_field(
        &self,
        field: &FiniteField,
        curves: &[Reading<Fq>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        let Reading { form, notes } = &curves[0];
        if field.p() <= form.degree() as u64 {
            check_size(field.degree().pow(2) * 3, form.degree(), form.degree())?;
        }
        let (value, terms) =
            (residue(&finite::discriminant(form, field, progress)?), Terms::of(form, VARIABLES, residue));
        Ok(Outcome::Usual(Discriminant::over(BaseField::finite(field), terms, notes, value)))
    }
}

/// The discriminant of a ternary form of degree d from 2 to 12, which is zero exactly when its curve
/// is singular.
///
/// It is −d^(−d² + 3d − 3) times the resultant of the partial derivatives, as in Sutherland, "A
/// database of nonhyperelliptic genus-3 curves over Q". For a form with parameters it is a polynomial in those.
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
    let reading = match read_form(form, &(2..=MAX_DEGREE)) {
        Err(error) if error.kind == InputKind::Parameters => return with_parameters(form, progress),
        outcome => outcome?,
    };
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
        base_field: None,
        parameters: Vec::new(),
        given: Equation::Plain(Terms::exact(&reading.form, VARIABLES)),
    })
}

fn with_parameters(text: &str, progress: &mut dyn Progress) -> Result<Discriminant, Error> {
    let family = read_family(text, &(2..=MAX_DEGREE))?;
    let (form, value) = (family.equation(), family.polynomial(&parametric::discriminant(&family.form, progress)?));
    let own = parametric::binary_discriminant(&family.form, progress)?.map(|own| family.polynomial(&own));
    Ok(Discriminant {
        form: form.compact(),
        degree: family.form.degree(),
        discriminant: value.compact(),
        smooth: !value.terms.is_empty(),
        polynomial_discriminant: own.as_ref().map(Multivariate::compact),
        base_field: None,
        notes: family.notes,
        parameters: family.parameters,
        given: Equation::Parametric([form, value].into_iter().chain(own).collect()),
    })
}

#[derive(Clone, Debug, PartialEq)]
enum Equation {
    Plain(Terms),
    /// With its one or two discriminants.
    Parametric(Vec<Multivariate>),
}

pub fn over_number_field(given: &Given<Algebraic>, progress: &mut dyn Progress) -> Result<String, Error> {
    let (form, bits) =
        (&given.scaled, height(given.scaled.primitive.coefficients().iter().flat_map(Algebraic::numerators)));
    let size = given.field.as_ref().map_or(bits, |field| field.degree().pow(2) * (bits + field.embedding().reach()));
    check_size(size, form.degree(), form.degree())?;
    Ok(written(&exact_discriminant(&form.primitive, progress)?, &form.discriminant_scale()))
}

/// For work like that of a discriminant in the degree `like`.
pub fn check_digits(form: &Form<Rational>, like: usize) -> Result<(), InputError> {
    check_size(height(form.primitive().coefficients()), form.degree(), like)
}

/// Over a field of degree n the work is that of integers which are n² times as long.
fn check_size(bits: usize, degree: usize, like: usize) -> Result<(), InputError> {
    match like.checked_sub(5).map(|n| MAX_DIGITS[n]).filter(|&limit| bits > limit * 10 / 3 + 1) {
        Some(limit) => Err(InputError::new(format!(
            "in degree {degree}, coefficients over a common denominator are limited to {limit} digits, divided by the square of the field's degree"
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
    /// The field of the curve, unless that is Q.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base_field: Option<BaseField>,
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
    /// The letters besides x, y and z, if the text is no curve without them. The discriminants are then polynomials in
    /// these, and `smooth` speaks of general values.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(target_arch = "wasm32", tsify(optional))]
    pub parameters: Vec<String>,
    #[serde(skip)]
    given: Equation,
}

impl Report for Discriminant {
    const NAME: &str = "Discriminant";

    fn as_sheet(&self) -> Option<Sheet> {
        let caption = format!("Discriminant of the plane {}", self.noun());
        let values: Vec<Value> = match &self.given {
            Equation::Plain(form) => {
                let numbers = [&self.discriminant].into_iter().chain(&self.polynomial_discriminant).map(exact);
                [Value::Polynomial(form.clone())].into_iter().chain(numbers).collect()
            }
            Equation::Parametric(polynomials) => polynomials.iter().cloned().map(Value::Multivariate).collect(),
        };
        let names = [("f", UNDERSTOOD), ("Delta", &caption), ("D", "Discriminant of the polynomial itself")];
        let definitions = names
            .into_iter()
            .zip(values)
            .map(|((name, caption), value)| Definition::new(name, caption, value))
            .collect();
        let about = "The discriminant of a form is zero exactly when its plane curve is singular.";
        Some(
            sheet(
                "Discriminant",
                about,
                [self.verdict() + "."].into_iter().chain(self.fact()).collect(),
                &self.notes,
                definitions,
            )
            .over(self.base_field.as_ref()),
        )
    }
}

impl fmt::Display for Discriminant {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "{}", self.verdict())?;
        self.base_field
            .iter()
            .map(BaseField::fact)
            .chain(self.fact())
            .chain(in_reading(&self.notes))
            .try_for_each(|fact| writeln!(out, "  {fact}"))?;
        writeln!(out, "\n  As understood (exact)\n  f = {}", self.form)?;
        writeln!(out, "\n  Discriminant of the plane {} (exact)\n  Delta = {}", self.noun(), self.discriminant)?;
        let own = |value: &String| writeln!(out, "\n  Discriminant of the polynomial itself (exact)\n  D = {value}");
        self.polynomial_discriminant.iter().try_for_each(own)
    }
}

impl Discriminant {
    fn over(field: BaseField, given: Terms, notes: &[String], discriminant: String) -> Self {
        Self {
            form: given.compact(),
            notes: notes.to_vec(),
            base_field: Some(field),
            degree: given.degree(),
            smooth: discriminant != "0",
            discriminant,
            polynomial_discriminant: None,
            parameters: Vec::new(),
            given: Equation::Plain(given),
        }
    }

    fn noun(&self) -> String {
        let name = ["conic", "cubic", "quartic"].get(self.degree.wrapping_sub(2)).map(|name| name.to_string());
        name.unwrap_or_else(|| format!("curve of degree {}", self.degree))
    }

    fn verdict(&self) -> String {
        let values = match (&self.parameters[..], self.smooth) {
            ([], _) => String::new(),
            (names, is_smooth) => format!(", for {} {}", if is_smooth { "general" } else { "all" }, names.join(", ")),
        };
        format!("A {} plane {}{values}", if self.smooth { "smooth" } else { "singular" }, self.noun())
    }

    fn fact(&self) -> Option<String> {
        let words = "A variable is absent, so this curve is lines through one point, and its discriminant is 0. \
            The polynomial's own discriminant is another number, which is 0 when it has a repeated root.";
        self.polynomial_discriminant.as_ref().map(|_| words.into())
    }
}
