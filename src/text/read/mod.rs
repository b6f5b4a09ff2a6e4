//! Reading what people type, paste and save. A text is understood or refused, and no part of it is dropped unseen.
//!
//! `lex` makes tokens of it, and `script` runs its statements and finds the one that it is about. `curve`, `ideal`,
//! `tables` and `brackets` turn that value into their objects, and `file` cuts a file into such texts. Every stage keeps
//! the places of the original characters, for errors.

pub mod base;
mod bounds;
mod brackets;
mod budget;
mod counted;
mod curve;
mod family;
mod field;
pub mod file;
mod form;
mod ideal;
pub mod known;
mod lex;
mod primes;
mod range;
mod rows;
mod script;
mod slice;
mod tables;
mod variables;

use std::ops::Range;

pub use bounds::read_space;
pub use brackets::{Gaussian, read_brackets};
pub use counted::{Equation, read_equation};
pub use curve::read_form;
#[cfg(target_arch = "wasm32")]
pub use family::parameters;
pub use family::{Family, read_family, with_values};
pub use form::Reading;
pub use ideal::{Ideal, Subspace, read_ideal, read_subspace};
pub use primes::read_primes;
pub use range::read_range;
pub use tables::{read_conics, read_net, read_points, read_triple};

use crate::algebra::Rational;
use crate::error::InputError;

/// Places in the text as it was given, in Unicode scalar values.
type Span = Range<usize>;

/// An object, and what had to be assumed to read it.
pub type Read<T> = (T, Vec<String>);

/// The longest text, in bytes.
pub const MAX_LENGTH: usize = 1_000_000;

/// Reads numbers that commas separate.
pub fn read_numbers(text: &str) -> Result<Vec<Rational>, InputError> {
    let source = lex::Source::without_comments(text)?;
    script::Scope::new(&source, script::Style::default())
        .numbers(&lex::split(&source.tokens, ','), &(0..source.characters.len()))
}

fn check_length(text: &str) -> Result<(), InputError> {
    if text.len() > MAX_LENGTH {
        return Err(InputError::new(format!("the text is longer than {MAX_LENGTH} bytes, which is the limit")));
    }
    Ok(())
}
