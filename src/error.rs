//! The ways in which a request can end without an answer.

use std::fmt;
use std::ops::Range;

/// Why there is no answer. A singular quartic is not an error.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The input was refused.
    Input(InputError),
    /// The proofs need a working precision above this many bits, the cap that the options set.
    PrecisionLimit(usize),
    /// An interior-point search did not settle the question with floats of this many bits, a share of that cap.
    SearchLimit(usize),
    /// The exact values would take more than this many bytes.
    SizeLimit(usize),
    /// A prime, or a bound on primes, is above this one, the limit.
    PrimeLimit(u32),
    /// A search finds more than this many forms, the most that a list may hold.
    ListLimit(usize),
    /// The answer, or the work for it, would pass a fixed limit. The text says which.
    TooLarge(String),
    /// The [`Progress`](crate::Progress) asked to stop.
    Cancelled,
    /// Two proved facts contradict each other, which is a fault in Octad. No result is given.
    Contradiction(&'static str),
}

/// What is wrong with an input, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct InputError {
    /// The cause, in words for a person.
    pub message: String,
    /// The characters at fault, counted in Unicode scalar values from 0.
    pub span: Option<Range<usize>>,
}

impl InputError {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), span: None }
    }

    pub(crate) fn at(span: &Range<usize>, message: impl Into<String>) -> Self {
        Self { message: message.into(), span: Some(span.clone()) }
    }
}

impl From<InputError> for Error {
    fn from(error: InputError) -> Self {
        Self::Input(error)
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.message)?;
        match &self.span {
            Some(span) => write!(out, " (at character {})", span.start + 1),
            None => Ok(()),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Input(error) => error.fmt(out),
            Self::PrecisionLimit(bits) => {
                write!(out, "the proofs need more than {bits} bits, the limit on the working precision")
            }
            Self::SearchLimit(bits) => {
                write!(out, "the problem is too near a degenerate one for a search with {bits} bits, the limit")
            }
            Self::SizeLimit(bytes) => {
                write!(out, "the exact values take more than {} MB, the limit", bytes / 1_000_000)
            }
            Self::PrimeLimit(limit) => write!(out, "primes are limited to {limit} here"),
            Self::ListLimit(forms) => write!(out, "the search finds more than {forms} forms, the limit for one list"),
            Self::TooLarge(cause) => out.write_str(cause),
            Self::Cancelled => out.write_str("the computation was cancelled"),
            Self::Contradiction(what) => {
                write!(out, "internal contradiction: {what}; this is a fault in Octad, so please report the input")
            }
        }
    }
}

impl std::error::Error for InputError {}
impl std::error::Error for Error {}
