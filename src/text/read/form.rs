//! From a polynomial in named variables, or a list of coefficients, to a form in x, y and z.

use std::ops::RangeInclusive;

use super::lex::Token;
use super::script::{Entry, Found, Space, Value, several};
use super::{Span, budget};
use crate::algebra::Rational;
use crate::algebra::sparse::{Exponents, Sparse};
use crate::curve::form::{Form, monomials};
use crate::error::InputError;
use crate::text::write::VARIABLES;

pub const LIST: &str = "read as a list of coefficients, in lexicographic order of the monomials";

/// A form, and what had to be assumed to read it.
pub struct Reading<F = Rational> {
    pub form: Form<F>,
    pub notes: Vec<String>,
}

/// A polynomial, with the places that its parts came from.
pub struct Expanded<'a> {
    pub polynomial: &'a Sparse,
    /// Each variable, and where it first occurs.
    pub variables: &'a [(String, Span)],
    /// Their names in the order of their declaration.
    pub declared: &'a [String],
    /// The terms as they were written, outside all brackets.
    pub summands: &'a [Entry],
    pub span: Span,
}

impl Found {
    pub fn expanded<'a>(&'a self, (polynomial, span): &'a Entry) -> Expanded<'a> {
        Expanded {
            polynomial,
            variables: &self.variables,
            declared: &self.declared,
            summands: &self.summands,
            span: span.clone(),
        }
    }
}

const ZERO: &str = "this is the zero polynomial, which defines no curve";

/// The curve that some entries of what was found give: one polynomial, or a list of coefficients.
pub fn reading(found: &Found, entries: &[Entry], degrees: &RangeInclusive<usize>) -> Result<Reading, InputError> {
    reading_of(found, &found.value, entries, degrees)
}

/// The same for the entries of `value`, which may be one item of what was found.
pub fn reading_of(
    found: &Found,
    value: &Value,
    entries: &[Entry],
    degrees: &RangeInclusive<usize>,
) -> Result<Reading, InputError> {
    let mut notes = found.notes.clone();
    let coefficients = entries.iter().map(|(entry, _)| entry.as_constant()).collect::<Option<Vec<_>>>();
    if let Some(ambient) = found.ambient.as_ref().filter(|ambient| ambient.space.is_some()) {
        let dimension = ambient.size().saturating_sub(usize::from(ambient.space == Some(Space::Projective)));
        if dimension != 2 {
            return Err(InputError::at(
                &found.span(),
                format!("this lies in a space of dimension {dimension}, and not in a plane"),
            ));
        }
    }
    let form = match (entries, coefficients) {
        ([], _) => return Err(InputError::at(&found.span(), "there is no polynomial; try x^4 + y^4 - z^4")),
        ([entry], _) => from_polynomial(&found.expanded(entry), degrees, &mut notes)?,
        (_, Some(coefficients))
            if matches!(value, Value::List(_)) && value.rows().is_none_or(|rows| rows.len() == 1) =>
        {
            notes.push(LIST.into());
            from_list(coefficients, &found.span(), degrees)?
        }
        _ => {
            let cause = format!(
                "this is a list of {} polynomials; give one, or read several curves from a file",
                entries.len()
            );
            return Err(if is_decimal(&found.tokens) {
                several(&found.tokens)
            } else {
                InputError::at(&found.span(), cause)
            });
        }
    };
    budget::check_form(&form)?;
    Ok(Reading { form, notes })
}

/// Whether the first comma has a digit on either side.
fn is_decimal(tokens: &[Token]) -> bool {
    tokens
        .windows(3)
        .find(|t| t[1].is(','))
        .is_some_and(|t| t[0].is_number() && t[2].is_number() && t[1].touches(&t[2]))
}

pub fn from_list(
    coefficients: Vec<Rational>,
    span: &Span,
    degrees: &RangeInclusive<usize>,
) -> Result<Form<Rational>, InputError> {
    let count = coefficients.len();
    match degrees.clone().find(|&degree| monomials(degree).count() == count) {
        None => Err(InputError::at(span, format!("there are {count} coefficients, where 15 are needed for a quartic"))),
        Some(_) if coefficients.iter().all(Rational::is_zero) => Err(InputError::at(span, ZERO)),
        Some(degree) => Ok(Form::new(degree, coefficients)),
    }
}

/// A polynomial in three variables must be homogeneous. One in fewer is homogenised.
fn from_polynomial(
    input: &Expanded<'_>,
    degrees: &RangeInclusive<usize>,
    notes: &mut Vec<String>,
) -> Result<Form<Rational>, InputError> {
    let terms = input.polynomial.terms();
    if terms.len() == 0 {
        return Err(InputError::at(&input.span, ZERO));
    }
    let axes = axes(input)?;
    let free = axes.iter().rposition(Option::is_none);
    if free.is_none() {
        check_homogeneous(input)?;
    }
    let degree = input.polynomial.degree();
    if !degrees.contains(&degree) {
        let wanted = match (degrees.start(), degrees.end()) {
            (4, 4) => "a quartic has degree 4".into(),
            (least, most) => format!("the degree must be from {least} to {most}"),
        };
        let highest = terms.map(|(exponents, _)| exponents).rfind(|exponents| total(exponents) == degree);
        let span =
            highest.filter(|_| degree > *degrees.end()).map_or(&input.span, |exponents| origin(input, exponents));
        return Err(InputError::at(span, format!("this has degree {degree}, but {wanted}")));
    }

    notes.extend(renaming(&axes, input.variables));
    if let Some(free) = free.filter(|_| terms.clone().any(|(exponents, _)| total(exponents) < degree)) {
        notes.push(format!("homogenised with {}", VARIABLES[free]));
    }
    let monomial = |exponents: &Exponents| {
        let missing = |v: usize| if Some(v) == free { degree - total(exponents) } else { 0 };
        std::array::from_fn(|v| axes[v].and_then(|n| exponents.get(n).copied()).unwrap_or(0) + missing(v))
    };
    Ok(Form::from_terms(degree, terms.map(|(exponents, value)| (monomial(exponents), value.clone()))))
}

/// Forms of one degree, in the variables of what was `found`. Each may be zero.
pub fn homogeneous(
    entries: &[Entry],
    found: &mut Found,
    degree: usize,
    kind: &str,
) -> Result<Vec<Form<Rational>>, InputError> {
    let mut terms = Sparse::default();
    entries
        .iter()
        .flat_map(|(entry, _)| entry.terms())
        .for_each(|(term, _)| terms.add_term(term.clone(), Rational::ONE));
    let whole = (terms, found.span());
    let axes = axes(&found.expanded(&whole))?;
    found.notes.extend(renaming(&axes, &found.variables));
    let form = |(entry, span): &(Sparse, Span)| {
        if entry.terms().any(|(exponents, _)| total(exponents) != degree) {
            return Err(InputError::at(
                span,
                format!("this is not {kind}: each of its terms must have degree {degree}"),
            ));
        }
        let monomial =
            |exponents: &Exponents| axes.map(|axis| axis.and_then(|n| exponents.get(n).copied()).unwrap_or(0));
        Ok(Form::from_terms(degree, entry.terms().map(|(exponents, value)| (monomial(exponents), value.clone()))))
    };
    entries.iter().map(form).collect()
}

fn renaming(axes: &[Option<usize>; 3], variables: &[(String, Span)]) -> Option<String> {
    let renamed = axes.iter().zip(VARIABLES).filter_map(|(axis, new)| Some((variables[(*axis)?].0.as_str(), new)));
    let (old, new): (Vec<&str>, Vec<&str>) = renamed.filter(|(old, new)| old != new).unzip();
    (!old.is_empty()).then(|| format!("{} became {}", old.join(", "), new.join(", ")))
}

fn total(exponents: &Exponents) -> usize {
    exponents.iter().sum()
}

/// Where a term was written.
fn origin<'a>(input: &'a Expanded<'_>, exponents: &Exponents) -> &'a Span {
    input
        .summands
        .iter()
        .find(|(summand, _)| summand.coefficient(exponents).is_some())
        .map_or(&input.span, |(_, span)| span)
}

/// Which variable serves as x, y and z. Those three keep their places, in either case. The others
/// fill the gaps in the order of their declaration, or else of the alphabet and their indices.
fn axes(input: &Expanded<'_>) -> Result<[Option<usize>; 3], InputError> {
    let mut used: Vec<usize> = (0..input.variables.len()).filter(|&n| input.polynomial.has(n)).collect();
    let name = |n: usize| input.variables[n].0.as_str();
    let own_axis = |n: usize| VARIABLES.iter().position(|v| v.eq_ignore_ascii_case(name(n)));
    let declaration =
        |n: usize| input.declared.iter().position(|word| word.replace('_', "") == name(n).replace('_', ""));
    used.sort_by_key(|&n| {
        let (letter, index) = name(n).split_once('_').unwrap_or((name(n), ""));
        (own_axis(n).unwrap_or(3), declaration(n), letter.to_lowercase(), index.len(), index)
    });
    if let Some(&n) = used
        .iter()
        .find(|&&n| ["e", "E", "j"].contains(&name(n)) && declaration(n).is_none() && own_axis(used[0]).is_some())
    {
        let message = format!("the coefficients must be rational, so “{}” cannot be used", name(n));
        return Err(InputError::at(&input.variables[n].1, message));
    }
    if let Some(&extra) = used.get(3) {
        let count = if used.len() == 4 { "four".into() } else { used.len().to_string() };
        let names: Vec<&str> = used.iter().map(|&n| name(n)).collect();
        let message =
            format!("there are {count} variables ({}), but a plane curve has at most three", names.join(", "));
        return Err(InputError::at(&input.variables[extra].1, message));
    }
    let mut axes = [None; 3];
    for n in used {
        let free = own_axis(n).into_iter().chain(0..3).find(|&v| axes[v].is_none());
        axes[free.expect("at most three variables")] = Some(n);
    }
    Ok(axes)
}

fn check_homogeneous(input: &Expanded<'_>) -> Result<(), InputError> {
    let monomials = || input.polynomial.terms().map(|(exponents, _)| exponents);
    let count = |degree: usize| monomials().filter(|exponents| total(exponents) == degree).count();
    let usual = (0..=input.polynomial.degree()).max_by_key(|&d| (d == 4 && count(d) > 0, count(d))).unwrap_or(4);
    let Some(odd) = monomials().rfind(|exponents| total(exponents) != usual) else { return Ok(()) };
    let power = |((name, _), &exponent): (&(String, Span), &usize)| match exponent {
        0 => None,
        1 => Some(name.clone()),
        _ => Some(format!("{name}^{exponent}")),
    };
    let factors: Vec<String> = input.variables.iter().zip(odd).filter_map(power).collect();
    let term = if factors.is_empty() { "constant term".into() } else { format!("term {}", factors.join("*")) };
    let message =
        format!("this is not homogeneous: the {term} has degree {}, and others have degree {usual}", total(odd));
    Err(InputError::at(origin(input, odd), message))
}
