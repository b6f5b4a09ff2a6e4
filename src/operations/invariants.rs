//! The discriminant with its primes, and the invariants.

use dashu_int::ops::{Gcd, UnsignedAbs};
use serde::Serialize;

use crate::algebra::Rational;
use crate::algebra::factor::{self, Primality, factor};
use crate::algebra::field::Algebraic;
use crate::algebra::field::NumberField;
use crate::algebra::fq::{FiniteField, Fq};
use crate::algebra::gcd::primitive_integers;
use crate::arithmetic::invariants::{self, NAMES};
use crate::curve::discriminant::integer_discriminant;
use crate::curve::form::Form;
use crate::error::Error;
use crate::operations::Options;
use crate::operations::common::given::Given;
use crate::operations::common::parts::{LONGER_FACTORING, exact, listed, sheet, understood};
use crate::operations::frame::{
    CURVE, FACTOR_TIME, Fields, Operation, Outcome, exported, integers, rationals, request,
};
use crate::operations::{AnyReport, over};
use crate::progress::Progress;
use crate::text::read::{Reading, read_form};
use crate::text::write::{Definition, Sheet, VARIABLES, Value, expanded};

/// Another plane model changes the exponent of a prime in Δ by a multiple of this. Good reduction needs a model with
/// the exponent 0 or, where it is hyperelliptic, a minimal one with at least 14. So a lower exponent proves it bad.
const MODEL_EXPONENT: usize = 9;

request! {
    /// The factored discriminant, the primes at which the equation is singular, and the 13 Dixmier-Ohno invariants
    "invariants" {
        quartic: String = CURVE,
        factor_time: f64 = FACTOR_TIME,
    }
}

impl Operation for Request {
    type Report = Invariants;

    const EXAMPLES: &[&str] = &[r#"octad invariants "x^3*y + y^3*z + z^3*x""#];
    const FIELDS: Fields = Fields::All;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, &Options::factoring(self.factor_time), progress)
    }

    fn over_number_field(
        &self,
        field: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        Ok(Outcome::Other(AnyReport::FieldInvariants(
            over::FieldInvariants::of_number_field(field, &curves[0], progress)?.into(),
        )))
    }

    fn over_finite_field(
        &self,
        field: &FiniteField,
        curves: &[Reading<Fq>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        Ok(Outcome::Other(AnyReport::FieldInvariants(
            over::FieldInvariants::of_finite_field(field, &curves[0], progress)?.into(),
        )))
    }

    fn advice(report: &Invariants) -> Option<&'static str> {
        (report.smooth && !report.bad_primes_complete).then_some(LONGER_FACTORING)
    }
}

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
    let is_bad_for_curve = |factor: &&&factor::Factor| {
        factor.primality == Primality::Prime && !(&size % factor.value.pow(MODEL_EXPONENT)).is_zero()
    };
    let bad_for_curve = bad.iter().filter(is_bad_for_curve).map(|factor| factor.value.to_string()).collect();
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
        bad_for_curve,
    })
}

/// The report of [`invariants`](crate::invariants).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Invariants {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// Whether the discriminant is not zero.
    pub smooth: bool,
    /// Δ, which is 2⁴⁰·I27.
    #[serde(serialize_with = "rationals")]
    pub discriminant: String,
    /// Their product is |Δ|. There are none for a singular curve.
    pub factors: Vec<Factor>,
    /// The primes, proved or probable, at which the multiple with coprime integer coefficients is singular.
    #[serde(serialize_with = "integers")]
    pub bad_primes: Vec<String>,
    /// Whether those are all. It is false for a singular curve, and while a part of Δ that may hold more is unfactored.
    pub bad_primes_complete: bool,
    /// I3, I6, I9, J9, I12, J12, I15, J15, I18, J18, I21, J21 and I27, in Magma's normalisation.
    #[serde(serialize_with = "rationals")]
    pub dixmier_ohno: [String; 13],
    /// The same point of weighted projective space, scaled so that it depends only on the curve over the closure.
    #[serde(serialize_with = "rationals")]
    pub normalized: [String; 13],
    #[serde(skip)]
    form: Form<Rational>,
    /// Those of `bad_primes` at which the curve is proved to have bad reduction.
    #[serde(skip)]
    bad_for_curve: Vec<String>,
}

/// A power in a factorisation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Factor {
    /// An integer above 1.
    #[serde(serialize_with = "integers")]
    pub factor: String,
    /// Negative in a denominator.
    pub exponent: isize,
    /// Whether it is a prime.
    pub status: Primality,
}

exported!(Invariants);

impl Invariants {
    /// What follows for the curve from the primes of the equation.
    fn for_the_curve(&self) -> String {
        let proved = format!("The curve has bad reduction at {}", listed(&self.bad_for_curve));
        match self.bad_for_curve.len() {
            0 => "Another equation of the curve may be smooth there.".into(),
            count if count == self.bad_primes.len() && self.bad_primes_complete => format!("{proved}."),
            _ => format!("{proved}; at the others another equation may be smooth."),
        }
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let has = |status: Primality| self.factors.iter().any(|factor| factor.status == status);
        let curve = self.for_the_curve();
        let mut facts = vec![match (self.smooth, self.bad_primes_complete, listed(&self.bad_primes)) {
            (false, ..) => "The quartic is singular.".into(),
            (_, true, primes) if primes.is_empty() => "This equation is smooth modulo every prime.".into(),
            (_, true, primes) => format!("This equation is singular modulo {primes}. {curve}"),
            (_, _, primes) if primes.is_empty() => {
                format!("This equation is singular modulo the primes of the unfactored part. {curve}")
            }
            (_, _, primes) => {
                format!("This equation is singular modulo {primes}, and the primes of the unfactored part. {curve}")
            }
        }];
        facts.extend(has(Primality::Unfactored).then(|| "What is in brackets is unfactored: the time ran out.".into()));
        let probable =
            self.factors.iter().filter(|factor| factor.status == Primality::ProbablePrime).map(|factor| &factor.factor);
        let probable = listed(&probable.collect::<Vec<_>>());
        facts.extend(
            (!probable.is_empty()).then(|| format!("Probably prime, but not proved so in the time: {probable}.")),
        );

        let mut definitions = vec![
            understood("f", &self.form),
            Definition::new("Delta", "Discriminant of this equation", exact(&self.discriminant)),
        ];
        let sign = self.discriminant.starts_with('-').then(|| ("-1".into(), 1, false));
        let powers = self.factors.iter().map(|f| (f.factor.clone(), f.exponent, f.status == Primality::Unfactored));
        let product = Value::Product(sign.into_iter().chain(powers).collect());
        definitions.extend(self.smooth.then(|| Definition::new("Delta", "Factored", product)));
        let values = NAMES.iter().zip(&self.dixmier_ohno);
        definitions.extend(values.map(|(name, value)| Definition::new(*name, "Dixmier-Ohno invariants", exact(value))));
        let caption = if self.smooth {
            "Normalised, as a key for the curve over the closure"
        } else {
            "Normalised. Different singular curves can share these"
        };
        let values = NAMES.iter().zip(&self.normalized);
        definitions.extend(values.map(|(name, value)| Definition::new(name.to_lowercase(), caption, exact(value))));
        let about = "An equation in coprime integers is singular modulo the primes of its discriminant. Two smooth quartics \
            are isomorphic over the algebraic closure exactly when their 13 normalised invariants agree.";
        sheet("Discriminant and invariants", about, facts, &self.notes, definitions)
    }
}
