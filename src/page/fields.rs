//! A curve over a number field or a finite field. The first core has none of this.

use serde::Serialize;
use tsify::Tsify;

use super::fact::{Fact, Topic, abridged, symmetry};
use super::reading::{Ground, Understood};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::{Algebraic, NumberField};
use crate::algebra::fq::{FiniteField, Fq};
use crate::algebra::ring::Ring;
use crate::curve::discriminant::integer_discriminant;
use crate::error::{Error, InputError};
use crate::operations::common::given::Given;
use crate::operations::discriminant::MAX_DEGREE;
use crate::operations::functions::minimize;
use crate::operations::over::{FieldIdentity, FiniteAnalysis, FiniteAutomorphisms, FiniteCount, FiniteLPolynomial};
use crate::operations::{Options, automorphisms, dual};
use crate::progress::Progress;
use crate::text::read::base::{Choice, Curves, read_curves};
use crate::text::read::{Reading, read_form};
use crate::text::write::{BaseField, Terms, VARIABLES, expanded, in_reading, residue};

fn curves(text: &str, choice: Choice<'_>) -> Result<Curves, Error> {
    read_curves(&[("quartic", text)], &(2..=MAX_DEGREE), choice)
}

fn elsewhere() -> Error {
    InputError::new("this is not found over such a field").into()
}

/// From the text of what was understood.
pub(super) fn over_number_field(text: &str) -> Result<Given<Algebraic>, Error> {
    let Curves::Number(field, mut curves) = curves(text, Choice::default())? else { return Err(elsewhere()) };
    Ok(Given::algebraic(curves.remove(0), &field))
}

pub fn read_over(text: &str, field: &str, root: &str) -> Result<Understood, Error> {
    let (terms, notes, base, kind, starts_negative) = match curves(text, Choice { field, root })? {
        Curves::Rational(texts) => return super::read(&texts[0]),
        Curves::Finite(field, mut curves) => {
            let Reading { form, notes } = curves.remove(0);
            (Terms::of(&form, VARIABLES, residue), notes, BaseField::finite(&field), "finite", false)
        }
        Curves::Number(field, mut curves) => {
            let given = Given::algebraic(curves.remove(0), &field);
            let (is_real, first) = (given.scaled.is_real, &given.scaled.primitive.coefficients()[0]);
            let kind = if is_real { "real" } else { "complex" };
            (given.terms(), given.notes.clone(), BaseField::number(&field, 15), kind, is_real && first.real_sign() < 0)
        }
    };
    Ok(Understood {
        text: format!("{} over {}", terms.compact(), base.phrase()),
        latex: terms.for_screen(),
        degree: terms.degree(),
        coefficients: Vec::new(),
        as_fact: in_reading(&notes),
        notes,
        starts_negative,
        field: Some(Ground { symbol: base.symbol(), relation: base.relation(), kind }),
    })
}

#[derive(Serialize, Tsify)]
pub struct FiniteSummary {
    pub smooth: bool,
    pub discriminant: String,
    /// The degree of each singular point. It is null for a multiple component.
    pub singular: Option<Vec<usize>>,
    /// Those of Frobenius on the bitangents.
    pub orbits: Vec<Vec<String>>,
    pub hyperflexes: Vec<String>,
    /// The labels of those that are defined over the field.
    pub representations: Vec<String>,
    pub grams: Vec<String>,
}

pub fn finite_summary(text: &str, progress: &mut dyn Progress) -> Result<FiniteSummary, Error> {
    let Curves::Finite(field, curves) = read_curves(&[("quartic", text)], &(4..=4), Choice::default())? else {
        return Err(elsewhere());
    };
    let report = FiniteAnalysis::new(&field, &curves[0], progress)?;
    Ok(FiniteSummary {
        smooth: report.smooth,
        discriminant: report.discriminant,
        singular: report.singular_points.map(|points| points.iter().map(|point| point.degree).collect()),
        orbits: report.frobenius,
        hyperflexes: report.bitangents.into_iter().filter(|own| own.hyperflex).map(|own| own.label).collect(),
        representations: report.representations.into_iter().map(|own| own.label).collect(),
        grams: report.gram_matrices.into_iter().map(|own| own.label).collect(),
    })
}

fn finite_fact(
    field: &FiniteField,
    curve: &Reading<Fq>,
    topic: &Topic,
    progress: &mut dyn Progress,
) -> Result<Fact, Error> {
    let symbol = BaseField::finite(field).symbol();
    Ok(match topic {
        Topic::Points => {
            Fact::new(abridged(&FiniteCount::new(field, curve, progress)?.count.to_string()), format!("over {symbol}"))
        }
        Topic::Symmetry => match FiniteAutomorphisms::new(field, curve, progress)? {
            FiniteAutomorphisms { order: 1, .. } => Fact::new("none but the identity", "even over the closure"),
            FiniteAutomorphisms { order, rational_order, .. } => {
                let share = if rational_order == order { "all".into() } else { rational_order.to_string() };
                Fact::new(format!("a group of order {order}"), format!("{share} defined over {symbol}"))
            }
        },
        Topic::Jacobian => {
            let report = FiniteLPolynomial::new(field, curve, progress)?;
            let kind = report.kind().map_or(String::new(), |kind| format!("{kind}, of "));
            Fact::new(
                format!("{kind}p-rank {}", report.p_rank),
                format!("with {} points", abridged(&report.jacobian_order)),
            )
        }
        _ => return Err(elsewhere()),
    })
}

fn number_fact(
    field: &NumberField,
    given: &Given<Algebraic>,
    topic: &Topic,
    progress: &mut dyn Progress,
) -> Result<Fact, Error> {
    let options = &Options::default();
    Ok(match topic {
        Topic::Name => match FieldIdentity::new(field, given, options, progress)? {
            FieldIdentity { name: None, .. } => Fact::default(),
            FieldIdentity { name: Some(name), over_field, .. } => match over_field {
                Some(true) => Fact::new(name, "the same curve over Q(t)"),
                Some(false) => Fact::new(format!("a twist of {name}"), "the same curve over C, and not over Q(t)"),
                None => Fact::new(format!("a form of {name}"), "the same curve over C"),
            },
        },
        Topic::Symmetry => symmetry(&automorphisms::of_number_field(field, given, options, progress)?),
        Topic::Singularities if given.scaled.is_real => {
            super::singular::facts(&dual::of_given(given, options, progress)?)
        }
        Topic::Singularities => Fact::new("some", "they are listed only for real coefficients"),
        _ => return Err(elsewhere()),
    })
}

pub(super) fn fact(text: &str, topic: &Topic, progress: &mut dyn Progress) -> Result<Fact, Error> {
    match curves(text, Choice::default())? {
        Curves::Finite(field, curves) => finite_fact(&field, &curves[0], topic, progress),
        Curves::Number(field, mut curves) => {
            number_fact(&field, &Given::algebraic(curves.remove(0), &field), topic, progress)
        }
        Curves::Rational(_) => Err(elsewhere()),
    }
}

/// The equation whose reduction is the fibre at p: the one that was typed if that is smooth there, or else a minimal one.
pub fn reduction(curve: &str, p: u64) -> Result<String, Error> {
    let (form, field) = (read_form(curve, &(4..=4))?.form, FiniteField::prime(p));
    let discriminant = integer_discriminant(&form.primitive(), &mut ())?;
    if !discriminant.is_zero() && field.of_integers(&[discriminant]).is_zero() {
        return Ok(minimize(curve, &Options::default(), ())?.minimal);
    }
    let reduced = form.coefficients().iter().map(|c| field.of_rational(c)).collect::<Option<Vec<Fq>>>();
    let serves = reduced.is_some_and(|all| !all.iter().all(Ring::is_zero));
    Ok(if serves { curve.into() } else { expanded(&form.primitive().rational(), VARIABLES) })
}
