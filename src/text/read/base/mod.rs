//! Curves over the field that an option, a declaration or the radicals in them give.
//!
//! A text is run with its irrational numbers as symbols. Then the field is settled, and they are evaluated in it.

mod finite;
mod name;
mod number;
mod text;

use std::ops::RangeInclusive;

use self::name::{Named, read_name};
use self::text::Text;
use super::Reading;
use super::field::Declared;
use super::lex::shown;
use crate::algebra::field::{Algebraic, NumberField};
use crate::algebra::fq::{FiniteField, Fq};
use crate::error::{Error, InputError};

/// The options that choose a field. An empty one is not given.
#[derive(Clone, Copy, Default)]
pub struct Choice<'a> {
    pub field: &'a str,
    /// A number next to the generator of a number field.
    pub root: &'a str,
}

/// Some curves over one field.
pub enum Curves {
    /// Each as a text over Q.
    Rational(Vec<String>),
    Number(NumberField, Vec<Reading<Algebraic>>),
    Finite(FiniteField, Vec<Reading<Fq>>),
}

fn declared(declared: &Declared) -> Result<Named, InputError> {
    let Declared { field, written, span, near, is_sure } = declared;
    let refusal = |cause: String| InputError::at(span, format!("the coefficients must be rational{cause}"));
    match Named::of(field).map_err(|error| InputError::at(span, error.message))? {
        Some(named) if *is_sure => Ok(Named { near: near.clone().or(named.near.clone()), ..named }),
        None if !field.is_algebraic() => {
            Err(refusal(format!(", algebraic or in a finite field, but “{written}” puts them in {field}")))
        }
        _ => Err(refusal(format!(
            ", or in one field that is understood in full, and “{written}” does not settle that; \
            give the form alone, and choose its field apart"
        ))),
    }
}

/// Each text comes after the key of its request.
pub fn read_curves(
    texts: &[(&'static str, &str)],
    degrees: &RangeInclusive<usize>,
    choice: Choice<'_>,
) -> Result<Curves, Error> {
    let mut named = read_name(choice.field).map_err(|error| error.about("field"))?;
    let (has_generator, is_chosen) = (named.has_generator(), !choice.field.trim().is_empty());
    let read = |&(key, text): &(&'static str, &str)| Text::new(key, text, degrees, has_generator);
    let texts = texts.iter().map(read).collect::<Result<Vec<_>, _>>()?;
    for (text, own) in texts.iter().filter_map(|text| Some((text, text.declared()?))) {
        let found = declared(own).map_err(|error| error.about(text.key))?;
        named = named.joined(found, is_chosen).ok_or_else(|| {
            let other = if is_chosen { shown(choice.field) } else { "that of the other curve".into() };
            InputError::at(&own.span, format!("“{}” is another field than {other}", own.written)).about(text.key)
        })?;
    }
    let is_pasted = |text: &Text| text.declared().is_some() && text.has_generator();
    match named.characteristic {
        0 => number::curves(&named, choice.root, &texts, is_chosen),
        _ if !choice.root.trim().is_empty() => {
            Err(InputError::new("a root chooses the embedding of a number field, and this field is finite")
                .about("root")
                .into())
        }
        _ => {
            let field = finite::field(&named, texts.iter().any(is_pasted));
            let field = field.map_err(|error| if is_chosen { error.about("field") } else { error })?;
            let curves = texts.iter().map(|text| text.reading(&mut &field)).collect::<Result<_, _>>()?;
            Ok(Curves::Finite(field, curves))
        }
    }
}
