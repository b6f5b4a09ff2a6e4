//! Forms with parameters: the letters other than x, y and z that have no value.
//!
//! A text that is a curve as it stands is never read this way unasked, so `x^4 + y^4 + w^4` keeps its three coordinates.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::form::{Reading, reading};
use super::lex::{Source, WHERE, assignments, shown};
use super::script::{Entry, Found, Goal, Script, Style, is_coordinate};
use super::{Span, budget};
use crate::algebra::Rational;
use crate::algebra::ring::Ring;
use crate::algebra::sparse::{Exponents, Sparse};
use crate::curve::form::Form;
use crate::error::{InputError, InputKind};

pub const MAX_PARAMETERS: usize = 16;

pub struct Family {
    /// In alphabetical order, like `a` or `a2`.
    pub parameters: Vec<String>,
    /// Its coefficients have those as their variables.
    pub form: Form<Sparse>,
    pub notes: Vec<String>,
}

/// What a text defines, its polynomials, and the variables in those that are parameters.
fn scanned(
    text: &str,
    degrees: &RangeInclusive<usize>,
    style: Style,
) -> Result<(Found, Vec<Entry>, Vec<usize>), InputError> {
    let source = Source::new(text)?;
    let found =
        Script::run(&source, Goal::Curve(degrees.clone()), Style { parameters: true, ..style }, &[], false).found()?;
    let entries = found.value.entries(&found.span()).unwrap_or_default();
    let name = |v: usize| found.variables[v].0.as_str();
    let is_used =
        |v: &usize| entries.iter().any(|(entry, _)| entry.has(*v)) && found.irrationals.iter().all(|own| own.0 != *v);
    let (coordinates, mut parameters): (Vec<usize>, Vec<usize>) =
        (0..found.variables.len()).filter(is_used).partition(|&v| is_coordinate(name(v)));
    if coordinates.is_empty() && entries.len() == 1 {
        return Err(InputError::at(&found.span(), "the coordinates of a family are x, y and z, and none occurs here"));
    }
    // Alone, these are likely to be meant as numbers. Beside a neighbour in the alphabet they are not.
    let has = |letters: [&str; 2]| parameters.iter().any(|&v| letters.contains(&name(v)));
    let is_number = |v: usize| match name(v) {
        "e" => !has(["d", "f"]),
        "E" => !has(["D", "F"]),
        "j" => !has(["i", "k"]),
        _ => false,
    };
    if let Some(&v) = parameters.iter().find(|&&v| is_number(v)) {
        let cause = format!("the coefficients must be rational, so “{}” cannot be used", name(v));
        return Err(InputError::at(&found.variables[v].1, cause));
    }
    if let Some(&extra) = parameters.get(MAX_PARAMETERS) {
        let cause = format!("there are more than {MAX_PARAMETERS} parameters, which is the limit");
        return Err(InputError::at(&found.variables[extra].1, cause));
    }
    parameters.sort_by_key(|&v| {
        let (letter, index) = name(v).split_once('_').unwrap_or((name(v), ""));
        (letter.to_lowercase(), letter, index.len(), index)
    });
    Ok((found, entries, parameters))
}

fn names(found: &Found, parameters: &[usize]) -> Vec<String> {
    parameters.iter().map(|&v| found.variables[v].0.replace('_', "")).collect()
}

/// Those of a text over any field. With a generator, t is none.
#[cfg(target_arch = "wasm32")]
pub fn parameters(text: &str, has_generator: bool) -> Result<Vec<String>, InputError> {
    if super::known::label(text).is_some() {
        return Ok(Vec::new());
    }
    let (found, _, parameters) = scanned(text, &(2..=4), Style { algebraic: true, has_generator, ..Style::default() })?;
    Ok(names(&found, &parameters))
}

/// The name or the label that a text gives its family.
pub fn label(text: &str, degrees: &RangeInclusive<usize>) -> Option<String> {
    scanned(text, degrees, Style::default()).ok()?.0.label
}

/// Over Q. It may have no parameter.
pub fn read_family(text: &str, degrees: &RangeInclusive<usize>) -> Result<Family, InputError> {
    let (found, entries, parameters) = scanned(text, degrees, Style::default())?;
    let found = found.over_rationals()?;
    // The reader of curves arranges the terms. It is given the place of each coefficient in this list.
    let mut coefficients = vec![Sparse::default()];
    let mut placed = |(polynomial, span): &(Sparse, Span)| {
        let mut terms: BTreeMap<Exponents, Sparse> = BTreeMap::new();
        for (exponents, c) in polynomial.terms() {
            let mut rest = exponents.clone();
            let mut own: Exponents = parameters.iter().map(|&v| rest.get_mut(v).map_or(0, std::mem::take)).collect();
            for exponents in [&mut rest, &mut own] {
                while exponents.pop_if(|n| *n == 0).is_some() {}
            }
            terms.entry(rest).or_default().add_term(own, c.clone());
        }
        let mut entry = Sparse::default();
        for (exponents, coefficient) in terms {
            entry.add_term(exponents, coefficients.len().into());
            coefficients.push(coefficient);
        }
        (entry, span.clone())
    };
    let entries: Vec<Entry> = entries.iter().map(&mut placed).collect();
    let Reading { form, notes } = reading(&found, &entries, degrees)?;
    budget::check_cleared(&coefficients.iter().flat_map(Sparse::terms).map(|(_, c)| c.clone()).collect::<Vec<_>>())?;
    let coefficient = |place: &Rational| {
        usize::try_from(place.numerator()).map_or_else(|_| Sparse::zero(), |n| coefficients[n].clone())
    };
    Ok(Family { parameters: names(&found, &parameters), form: form.map(coefficient), notes })
}

/// The refusal of a text as one curve, with what it lacks if it is a family.
pub(super) fn unless_family(error: InputError, text: &str, degrees: &RangeInclusive<usize>) -> InputError {
    let family = (error.kind == InputKind::Other).then(|| read_family(text, degrees).ok()).flatten();
    let Some(Family { parameters, .. }) = family.filter(|family| !family.parameters.is_empty()) else { return error };
    let values = parameters.iter().map(|name| format!("{name} = 1")).collect::<Vec<_>>().join(", ");
    let remedy = match &parameters[..] {
        [only] => format!("as a parameter, {only} needs a value, like “{WHERE} {values}” at the end"),
        all => format!("as parameters, {} need values, like “{WHERE} {values}” at the end", all.join(", ")),
    };
    // The first reading took an index for an exponent, so its complaint would mislead.
    let has_index = parameters.iter().any(|name| name.ends_with(|c: char| c.is_ascii_digit()));
    let message = if has_index { remedy } else { format!("{}; {remedy}", error.message) };
    InputError { message, kind: InputKind::Parameters, ..error }
}

/// A text with the values of an option like `a=3,b=1/2`.
pub fn with_values(text: &str, values: &str) -> Result<String, InputError> {
    match Source::without_comments(values).ok().and_then(|source| assignments(&source.tokens)) {
        Some(_) => Ok(format!("{text}\n{WHERE} {}", values.replace(['\n', '\r'], " "))),
        None => Err(InputError::new(format!("“{}” gives no values; list them like a=3,b=1/2", shown(values)))),
    }
}
