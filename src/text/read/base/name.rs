//! The name of a field, like `GF(7, t^2+1)`, `t^2+7` or `Q(sqrt(2), i)`. It is understood in full or refused.

use super::super::field::Field;
use super::super::lex::characters::{normalise, text_of};
use super::super::lex::{Source, shown};
use super::super::script::{Scope, Style};
use crate::algebra::field::{MAX_FIELD_DEGREE, cyclotomic_polynomial};
use crate::algebra::fq::MAX_CHARACTERISTIC;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::sparse::Sparse;
use crate::algebra::word::is_prime;
use crate::algebra::{Integer, Rational};
use crate::error::InputError;

/// The highest degree over the prime field.
pub const MAX_EXTENSION: usize = 16;

const MAX_NAME: usize = 10_000;
const FORMS: &str = "name one like Q, GF(7), GF(49), GF(7, t^2+1), t^2+7 or Q(sqrt(2), i)";

/// The default is Q.
#[derive(Clone, Default, PartialEq)]
pub struct Named {
    pub characteristic: u64,
    /// That of a finite field over its prime field.
    pub degree: usize,
    /// That of the generator.
    pub polynomial: Option<Polynomial<Rational>>,
    /// Numbers with commas, which generate a number field.
    pub radicals: String,
    /// The text of a number next to the generator.
    pub near: Option<String>,
}

fn value(text: &str) -> Result<Sparse, InputError> {
    let source = Source::without_comments(text)?;
    let mut scope = Scope::new(&source, Style::default());
    let value = scope.evaluate(&source.tokens, &(0..0)).and_then(|value| scope.polynomial(value, &source.tokens));
    value.map_err(|error| InputError::new(format!("“{}” is no field: {}; {FORMS}", shown(text), error.message)))
}

fn whole(text: &str) -> Result<Integer, InputError> {
    let found = value(text)?.as_constant().filter(Rational::is_int).map(|n| n.numerator().clone());
    found.ok_or_else(|| InputError::new(format!("“{}” is no whole number; {FORMS}", shown(text))))
}

fn polynomial(text: &str) -> Result<Polynomial<Rational>, InputError> {
    let cause = || InputError::new(format!("“{}” is no polynomial in one variable; {FORMS}", shown(text)));
    value(text)?.as_univariate().ok_or_else(cause)
}

impl Named {
    fn finite(order: &Integer) -> Result<Self, InputError> {
        let size = order.clone().max(Integer::ONE);
        let root = |degree: usize| Some((size.nth_root(degree), degree)).filter(|(p, _)| p.pow(degree) == size);
        let (p, degree) = (2..=4 * MAX_EXTENSION).rev().find_map(root).unwrap_or((size.clone(), 1));
        let order = shown(&order.to_string());
        match u64::try_from(p).ok().filter(|&p| p < MAX_CHARACTERISTIC) {
            None => Err(InputError::new(format!(
                "{order} is no power of a prime below 2^62, the limit on a characteristic"
            ))),
            Some(p) if !is_prime(p) => {
                let kind = if p > 1 { "composite, and no power of a prime" } else { "less than 2" };
                Err(InputError::new(format!("no field has {order} elements, or that characteristic: it is {kind}")))
            }
            Some(characteristic) => Ok(Self { characteristic, degree, ..Self::default() }),
        }
    }

    fn prime(p: &Integer) -> Result<Self, InputError> {
        let cause = format!("the characteristic of a field is a prime, and {} is composite", shown(&p.to_string()));
        Self::finite(p).and_then(|field| if field.degree == 1 { Ok(field) } else { Err(InputError::new(cause)) })
    }

    fn with(self, polynomial: Polynomial<Rational>) -> Self {
        Self { degree: polynomial.degree(), polynomial: Some(polynomial), ..self }
    }

    fn roots_of_unity(order: &Integer) -> Result<Self, InputError> {
        let found = usize::try_from(order).ok().filter(|n| (1..=4 * MAX_FIELD_DEGREE).contains(n));
        let cause = || InputError::new(format!("the degree of a number field is from 1 to {MAX_FIELD_DEGREE}"));
        Ok(Self::default().with(cyclotomic_polynomial(found.ok_or_else(cause)?).to_rationals()))
    }

    /// `None` for a ring that is no such field, or that the text does not compute.
    pub fn of(field: &Field) -> Result<Option<Self>, InputError> {
        Ok(Some(match field {
            Field::Finite(Some(order)) => Self::finite(order)?,
            Field::Residues(Some(modulus)) => Self::prime(modulus)?,
            Field::Extension(p, polynomial) => Self::prime(p)?.with(polynomial.clone()),
            Field::Number(Some(polynomial)) => Self::default().with(polynomial.clone()),
            Field::Phrase(words) => {
                let refusal = |error: InputError| {
                    InputError::new(format!(
                        "the coefficients must be rational, algebraic or in a finite field; {}",
                        error.message
                    ))
                };
                read_name(words).map_err(refusal)?
            }
            _ => return Ok(None),
        }))
    }

    pub fn has_generator(&self) -> bool {
        self.degree > 1 || self.polynomial.is_some() || !self.radicals.is_empty()
    }

    /// The field that holds both, if one of them does. With `is_fixed` this one must, unless it is Q.
    pub fn joined(self, other: Self, is_fixed: bool) -> Option<Self> {
        let is_prime_field_of = |a: &Self, b: &Self| !a.has_generator() && a.characteristic == b.characteristic;
        let is_same = Self { near: None, ..other.clone() } == Self { near: None, ..self.clone() };
        match () {
            () if is_same && (self.near.is_none() || self.near == other.near) => Some(other),
            () if is_same && other.near.is_none() || is_prime_field_of(&other, &self) => Some(self),
            () => (!is_fixed && (self == Self::default() || is_prime_field_of(&self, &other))).then_some(other),
        }
    }
}

/// What Sage prints for a field, as its name.
fn printed(text: &str) -> Option<String> {
    let words: Vec<&str> = text.split_whitespace().collect();
    Some(match words[..] {
        ["Finite", "Field", "of", "size", order] | ["Finite", "Field", "in", _, "of", "size", order] => {
            format!("GF({order})")
        }
        ["Ring", "of", "integers", "modulo", p] => format!("Z/{p}"),
        ["Number", "Field", "in", _, "with", "defining", "polynomial", ref polynomial @ ..] => polynomial.concat(),
        ["Cyclotomic", "Field", "of", "order", n, "and", "degree", _] => format!("Q(zeta{n})"),
        _ => return None,
    })
}

/// It may end in a root, as Sage prints one: `t^2+7 with t = 2.6458*I`.
pub fn read_name(text: &str) -> Result<Named, InputError> {
    if text.len() > MAX_NAME {
        return Err(InputError::new(format!("the name of a field is limited to {MAX_NAME} bytes")));
    }
    let embedded = text.rsplit_once(" with ").and_then(|(name, rest)| Some((name, rest.split_once('=')?)));
    let Some((name, (_, near))) = embedded.filter(|(_, (letter, _))| letter.split_whitespace().count() == 1) else {
        return without_root(text);
    };
    let named = Some(without_root(name)?).filter(|named| named.characteristic == 0 && named.polynomial.is_some());
    let named =
        named.ok_or_else(|| InputError::new("only a number field that a polynomial gives has a root to choose"))?;
    Ok(Named { near: Some(near.replace('?', "")), ..named })
}

fn without_root(text: &str) -> Result<Named, InputError> {
    let text = text_of(&normalise(&text.replace('𝔽', "F").replace('ℚ', "Q").replace('ℤ', "Z").replace('ζ', "zeta"))?);
    let text = ["Q", "F", "Z"].iter().fold(printed(&text).unwrap_or(text), |text, letter| {
        text.replace(&format!("\\mathbb{{{letter}}}"), letter).replace(&format!("\\mathbb {letter}"), letter)
    });
    let text = text.trim().trim_end_matches('.');
    let (head, rest) = text.split_at(text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len()));
    let rest = rest.trim();
    let inside = rest.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).map(str::trim);
    let unity = inside.and_then(|inside| inside.trim_start_matches('\\').strip_prefix("zeta"));
    let quotient = rest.split_once("]/").filter(|(variable, _)| variable.starts_with('[')).map(|(_, modulus)| modulus);
    match (head.to_lowercase().as_str(), inside) {
        ("" | "q" | "qq" | "rationals" | "rationalfield", _) if matches!(rest, "" | "()") => Ok(Named::default()),
        ("gf" | "f" | "finitefield" | "galoisfield", Some(inside)) => match inside.split_once(',') {
            Some((p, second)) => match value(second)?.as_constant() {
                None => Ok(Named::prime(&whole(p)?)?.with(polynomial(second)?)),
                Some(_) => {
                    let degree = usize::try_from(whole(second)?).unwrap_or(usize::MAX);
                    Ok(Named { degree, ..Named::prime(&whole(p)?)? })
                }
            },
            None => Named::finite(&whole(inside)?),
        },
        ("gf" | "f", None) if rest.starts_with(|c: char| c == '_' || c.is_ascii_digit()) => {
            Named::finite(&whole(rest.trim_start_matches('_'))?)
        }
        ("z" | "zz", None) if rest.starts_with('/') => Named::prime(&whole(rest[1..].trim_end_matches('Z'))?),
        ("mod" | "zmod" | "integers", _) if !rest.is_empty() => Named::prime(&whole(rest)?),
        ("cyclotomicfield", Some(order)) => Named::roots_of_unity(&whole(order)?),
        ("quadraticfield", Some(square)) => Ok(Named::default().with(polynomial(&format!("t^2-({square})"))?)),
        ("numberfield", Some(inside)) => Ok(Named::default().with(polynomial(inside)?)),
        ("q" | "qq", Some(radicals)) => match unity {
            Some(order) => Named::roots_of_unity(&whole(order.trim_start_matches('_'))?),
            None => Ok(Named { radicals: radicals.into(), ..Named::default() }),
        },
        ("q" | "qq", None) if quotient.is_some() => {
            Ok(Named::default().with(polynomial(quotient.unwrap_or_default())?))
        }
        ("", _) if value(text)?.as_constant().is_some() => Named::finite(&whole(text)?),
        _ if !text.contains(['+', '-', '^']) => {
            Err(InputError::new(format!("“{}” is no such field; {FORMS}", shown(text))))
        }
        _ => Ok(Named::default().with(polynomial(text)?)),
    }
}
