//! The ways in which a request can end without an answer.

use std::fmt;
use std::ops::Range;

use serde::Serialize;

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

/// The four sorts of [`Error`]. A program decides by this and by [`InputError::kind`], never by a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input was refused.
    Input,
    /// A limit was reached.
    Limit,
    /// The work was stopped.
    Cancelled,
    /// Octad found a fault in itself.
    Fault,
}

/// The refusals for which a caller has a remedy of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum InputKind {
    /// An ideal is not homogeneous, and its projective closure was not asked for.
    NotHomogeneous,
    /// An ideal has no variables, so its space has to be named.
    NoVariables,
    /// A manifest or a checkpoint is damaged. One from another run, or from a newer release, is not.
    Damaged,
    /// The text has radicals, or names a field other than Q, where the function works over Q alone.
    NotRational,
    /// The text has parameters that need values.
    Parameters,
    /// Any other. A later release may give it a kind of its own.
    Other,
}

/// What is wrong with an input, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct InputError {
    /// The cause, in words for a person.
    pub message: String,
    /// The characters at fault, counted in Unicode scalar values from 0.
    pub span: Option<Range<usize>>,
    /// The key of the request that is at fault, and that the span is in. Without one, a span is in the first input.
    pub field: Option<&'static str>,
    /// The cause, for a program.
    pub kind: InputKind,
}

impl Error {
    /// Its sort.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Input(_) => ErrorKind::Input,
            Self::PrecisionLimit(_)
            | Self::SearchLimit(_)
            | Self::SizeLimit(_)
            | Self::PrimeLimit(_)
            | Self::ListLimit(_)
            | Self::TooLarge(_) => ErrorKind::Limit,
            Self::Cancelled => ErrorKind::Cancelled,
            Self::Contradiction(_) => ErrorKind::Fault,
        }
    }

    /// The characters at fault, in the text of [`field`](Self::field).
    pub fn span(&self) -> Option<Range<usize>> {
        if let Self::Input(error) = self { error.span.clone() } else { None }
    }

    /// The key of the request that is at fault, or that sets the limit.
    pub fn field(&self) -> Option<&'static str> {
        match self {
            Self::Input(error) => error.field,
            Self::PrecisionLimit(_) | Self::SearchLimit(_) => Some("max_bits"),
            Self::SizeLimit(_) => Some("exact"),
            _ => None,
        }
    }

    pub(crate) fn about(self, field: &'static str) -> Self {
        if let Self::Input(error) = self { error.about(field).into() } else { self }
    }
}

impl InputError {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), span: None, field: None, kind: InputKind::Other }
    }

    pub(crate) fn at(span: &Range<usize>, message: impl Into<String>) -> Self {
        Self { span: Some(span.clone()), ..Self::new(message) }
    }

    /// Names the field at fault, unless one is named already.
    pub(crate) fn about(self, field: &'static str) -> Self {
        Self { field: self.field.or(Some(field)), ..self }
    }

    pub(crate) fn of_kind(self, kind: InputKind) -> Self {
        Self { kind, ..self }
    }

    /// Tells a person which of several texts is meant.
    pub(crate) fn within(self, place: &str) -> Self {
        Self { message: format!("in {place}, {}", self.message), ..self }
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
