//! One key of a request, as every shell needs to know it.

use std::fmt;

use serde_json::{Value, json};

use crate::text::read::file::Subject;

/// An argument of a command, and a key of its request.
#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    /// In snake case.
    pub name: &'static str,
    /// As the doc comment had it, with a space before each line.
    comment: &'static str,
    /// Whether it must be given.
    pub role: Role,
    /// What its values are.
    pub kind: Kind,
    /// What stands for the value in a line of help.
    pub placeholder: &'static str,
    /// Without one, a parameter that is not given is false, empty or `None`.
    pub default: Option<Literal>,
    /// Whether a value may start with a minus sign, which a command line has to know.
    pub is_signed: bool,
    /// The parameter that cannot be given with this one.
    pub excludes: Option<&'static str>,
}

/// Whether a parameter must be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// What the operation is about. A file can give one in each row. With a default it may be left out.
    Input(Subject),
    /// It has no default.
    Needed,
    /// It may be left out.
    Optional,
}

/// The values of a parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// True or false.
    Flag,
    /// A whole number, with the least and the greatest that a command line takes.
    Whole(u64, u64),
    /// A whole number whose limit the operation names, however long it is.
    Bound,
    /// Any float.
    Real,
    /// A float from 0 to [`Kind::MOST_SECONDS`].
    Seconds,
    /// This many floats.
    Reals(usize),
    /// Text for the operation to read.
    Text,
    /// One rational, as text or as an integer.
    Rational,
    /// Text with commas, or a list of its rationals.
    List,
    /// One text or several.
    Texts,
    /// The text of a file, or a list of its lines.
    Lines,
    /// The name of a [`Format`](crate::Format).
    Format,
}

impl Kind {
    /// A day.
    pub const MOST_SECONDS: f64 = 86_400.0;

    /// A time that is within its range.
    pub fn seconds(value: Option<f64>) -> Result<f64, String> {
        let seconds = value.filter(|seconds| (0.0..=Self::MOST_SECONDS).contains(seconds));
        seconds.ok_or_else(|| format!("a number from 0 to {} is needed", Self::MOST_SECONDS))
    }

    fn name(self) -> &'static str {
        match self {
            Self::Flag => "flag",
            Self::Whole(..) | Self::Bound => "whole",
            Self::Real | Self::Seconds => "real",
            Self::Reals(_) => "reals",
            Self::Text => "text",
            Self::Rational => "rational",
            Self::List => "list",
            Self::Texts => "texts",
            Self::Lines => "lines",
            Self::Format => "format",
        }
    }
}

/// A default. Its `Display` is how it is typed on a command line.
#[derive(Clone, Copy, Debug)]
pub enum Literal {
    /// For a whole number, or a float.
    Whole(u64),
    /// For any text.
    Text(&'static str),
    /// A width and a height.
    Size([f64; 2]),
}

impl Literal {
    pub(super) fn value(self) -> Value {
        match self {
            Self::Whole(number) => json!(number),
            Self::Text(text) => json!(text),
            Self::Size(size) => json!(size),
        }
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole(number) => number.fmt(out),
            Self::Text(text) => text.fmt(out),
            Self::Size([width, height]) => write!(out, "{width}x{height}"),
        }
    }
}

impl Parameter {
    pub(crate) const FLAG: Self = Self::new(Kind::Flag, "");

    pub(crate) const fn new(kind: Kind, placeholder: &'static str) -> Self {
        let role = Role::Optional;
        Self { name: "", comment: "", role, kind, placeholder, default: None, is_signed: false, excludes: None }
    }

    pub(crate) const fn input(subject: Subject, placeholder: &'static str) -> Self {
        Self { role: Role::Input(subject), ..Self::text(placeholder).signed() }
    }

    pub(crate) const fn text(placeholder: &'static str) -> Self {
        Self::new(Kind::Text, placeholder)
    }

    /// One that fits 32 bits.
    pub(crate) const fn whole(placeholder: &'static str) -> Self {
        Self::new(Kind::Whole(0, u32::MAX as u64), placeholder)
    }

    pub(crate) const fn or(self, default: Literal) -> Self {
        Self { default: Some(default), ..self }
    }

    pub(crate) const fn needed(self) -> Self {
        Self { role: Role::Needed, ..self }
    }

    pub(crate) const fn signed(self) -> Self {
        Self { is_signed: true, ..self }
    }

    pub(crate) const fn excluding(self, other: &'static str) -> Self {
        Self { excludes: Some(other), ..self }
    }

    /// Without a comment it keeps the one that it has.
    pub(crate) const fn named(self, name: &'static str, comment: &'static str) -> Self {
        Self { name, comment: if comment.is_empty() { self.comment } else { comment }, ..self }
    }

    /// Whether it is a text that may have parameters of its own.
    pub(crate) fn takes_values(&self) -> bool {
        matches!(self.role, Role::Input(_)) && self.kind == Kind::Text
    }

    /// Its line of help, which has no full stop at its end.
    pub fn help(&self) -> &'static str {
        self.comment.trim()
    }

    pub(super) fn described(&self) -> Value {
        let (role, is_curve) = match self.role {
            Role::Input(subject) => ("input", subject == Subject::Curve),
            Role::Needed => ("needed", false),
            Role::Optional => ("optional", false),
        };
        json!({
            "name": self.name,
            "help": self.help(),
            "role": role,
            "is_curve": is_curve,
            "kind": self.kind.name(),
            "count": if let Kind::Reals(count) = self.kind { count } else { 1 },
            "default": self.default.map(Literal::value),
        })
    }
}
