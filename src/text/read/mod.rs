//! Reading a polynomial as people type or paste it.
//!
//! The text passes through `characters` (Unicode), `statement` (prompts and declarations), `tokens`
//! (numbers, names, LaTeX), `frame` (labels and lists), `names`, `expression` (arithmetic) and `form`
//! (variables and degree). Every stage keeps the places of the original characters, for errors.

mod bounds;
mod brackets;
mod budget;
mod characters;
mod expression;
mod form;
mod frame;
mod ideal;
mod latex;
mod list;
mod literal;
mod names;
mod primes;
mod rows;
mod statement;
mod tables;
mod tokens;
mod variables;

use std::ops::{Range, RangeInclusive};

pub use bounds::read_space;
pub use brackets::read_brackets;
pub use ideal::{Ideal, Subspace, read_ideal, read_subspace};
pub use list::{Entry, List};
pub use primes::read_primes;
pub use tables::{read_conics, read_net, read_points, read_triple};

use crate::algebra::Rational;
use crate::curve::form::Form;
use crate::error::InputError;

/// Places in the text as it was given, in Unicode scalar values.
type Span = Range<usize>;

/// The longest text, in bytes.
pub const MAX_LENGTH: usize = 1_000_000;

/// A form, and what had to be assumed to read it.
pub struct Reading {
    pub form: Form<Rational>,
    pub notes: Vec<String>,
}

/// Reads a non-zero ternary form, or an affine curve, whose degree is one of `degrees`.
pub fn read_form(text: &str, degrees: &RangeInclusive<usize>) -> Result<Reading, InputError> {
    check_length(text)?;
    let statement = statement::extract(&characters::normalise(text)?)?;
    let mut notes = Vec::new();
    let tokens = tokens::scan(&statement.characters)?;
    let tokens = names::resolve(frame::without_label(&tokens), &mut notes)?;
    let form = match frame::content(&tokens)? {
        frame::Content::List(entries, span) => {
            notes.push("read as a list of coefficients, in lexicographic order of the monomials".into());
            form::from_list(expression::constants(&entries, &span)?, &span, degrees)?
        }
        frame::Content::Equation(tokens) => {
            form::from_polynomial(&expression::equation(tokens, &mut notes)?, &statement.declared, degrees, &mut notes)?
        }
    };
    budget::check_form(&form)?;
    Ok(Reading { form, notes })
}

/// Reads numbers that commas separate.
pub fn read_numbers(text: &str) -> Result<Vec<Rational>, InputError> {
    let number = |part: &str| {
        let tokens = tokens::scan(&characters::normalise(part)?)?;
        let polynomial = expression::equation(&tokens, &mut Vec::new())?.polynomial;
        polynomial.as_constant().ok_or_else(|| InputError::new("a number is needed here, and no variable"))
    };
    check_length(text)?;
    text.split(',').map(number).collect()
}

fn check_length(text: &str) -> Result<(), InputError> {
    if text.len() > MAX_LENGTH {
        return Err(InputError::new(format!("the text is longer than {MAX_LENGTH} bytes, which is the limit")));
    }
    Ok(())
}
