//! What an operation declares, and what it does.

use std::ops::RangeInclusive;

use serde_json::{Value, json};

use super::usual::FORMAT_OF_TABLE;
use super::{FIELD, FORMAT, Parameter, ROOT, Report, Request, SET};
use crate::algebra::field::{Algebraic, NumberField};
use crate::algebra::fq::{FiniteField, Fq};
use crate::error::{Error, InputError};
use crate::operations::common::given::Given;
use crate::operations::{AnyReport, DECLARATIONS};
use crate::progress::Progress;
use crate::text::read::Reading;

/// The fields that an operation works over, besides Q.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fields {
    None,
    Finite,
    /// Number fields, where the coefficients are real.
    Real,
    RealOrFinite,
    /// Number fields with any embedding.
    Number,
    All,
}

/// Over another field an operation gives its usual report, or one that has other keys.
pub enum Outcome<R> {
    Usual(R),
    Other(AnyReport),
}

impl Fields {
    pub(super) fn has_finite(self) -> bool {
        matches!(self, Self::Finite | Self::RealOrFinite | Self::All)
    }

    pub(super) fn has_number(self) -> bool {
        matches!(self, Self::Number | Self::All) || self.needs_real()
    }

    pub(super) fn needs_real(self) -> bool {
        matches!(self, Self::Real | Self::RealOrFinite)
    }
}

/// The part of an operation that [`request!`] writes.
pub trait Declared: Sized {
    const NAME: &'static str;
    const COMMENT: &'static str;
    const PARAMETERS: &'static [Parameter];

    fn read(request: &Request) -> Result<Self, InputError>;
}

pub trait Operation: Declared {
    type Report: Report;

    /// Command lines, for `--help` and the docstrings. The tests run them. An operation that has none is for the
    /// packages alone.
    const EXAMPLES: &'static [&'static str];

    const FIELDS: Fields = Fields::None;
    /// Those of its curves over these fields.
    const DEGREES: RangeInclusive<usize> = 4..=4;

    /// Over Q.
    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error>;

    /// There is a curve for each input, which it does not read itself.
    fn over_number_field(
        &self,
        _: &NumberField,
        _: &[Given<Algebraic>],
        _: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        Err(Error::Contradiction("an operation lacks a field that it declares"))
    }

    fn over_finite_field(
        &self,
        _: &FiniteField,
        _: &[Reading<Fq>],
        _: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        Err(Error::Contradiction("an operation lacks a field that it declares"))
    }

    /// The figure that the request asks for in place of the report.
    fn figure(&self, _: &Self::Report) -> Option<Result<String, Error>> {
        None
    }

    /// What to say under the plain text on a terminal.
    fn advice(_: &Self::Report) -> Option<&'static str> {
        None
    }
}

/// Declares the struct `Request` of an operation. Its doc comments are the help, and each field is followed by its
/// [`Parameter`].
macro_rules! request {
    (
        $(#[doc = $about:literal])+
        $name:literal { $($(#[doc = $help:literal])* $field:ident: $type:ty = $parameter:expr,)* }
    ) => {
        $(#[doc = $about])+
        pub struct Request {
            $(pub(super) $field: $type,)*
        }

        impl $crate::operations::frame::Declared for Request {
            const NAME: &'static str = $name;
            const COMMENT: &'static str = concat!($($about),+);
            const PARAMETERS: &'static [$crate::operations::frame::Parameter] =
                &[$($parameter.named(stringify!($field), concat!($($help),*)),)*];

            fn read(_request: &$crate::operations::frame::Request) -> Result<Self, $crate::error::InputError> {
                Ok(Self { $($field: _request.get(&$parameter.named(stringify!($field), ""))?,)* })
            }
        }
    };
}

pub(in crate::operations) use request;

/// An operation as data, from which the shells make their commands and functions.
#[derive(Clone, Copy, Debug)]
pub struct Declaration {
    /// That of its command. A dot stands between a group and its member, as in `jobs.plan`.
    pub name: &'static str,
    /// Command lines. Without any it is no command.
    pub examples: &'static [&'static str],
    comment: &'static str,
    own: &'static [Parameter],
    pub(super) fields: Fields,
    report: &'static str,
    has_formats: bool,
    pub(super) has_csv: bool,
}

impl Declaration {
    pub(crate) const fn of<O: Operation>() -> Self {
        let (report, has_formats, has_csv) = (O::Report::NAME, O::Report::HAS_FORMATS, O::Report::HAS_CSV);
        let (own, fields) = (O::PARAMETERS, O::FIELDS);
        Self { name: O::NAME, examples: O::EXAMPLES, comment: O::COMMENT, own, fields, report, has_formats, has_csv }
    }

    /// The one with this name.
    pub fn named(name: &str) -> Result<&'static Self, InputError> {
        let found = DECLARATIONS.iter().find(|declaration| declaration.name == name);
        found.ok_or_else(|| InputError::new(format!("there is no command `{name}`")))
    }

    /// What it gives, in a line that has no full stop at its end.
    pub fn about(&self) -> &'static str {
        self.comment.trim()
    }

    /// In the order of the help.
    pub fn parameters(&self) -> Vec<Parameter> {
        let fields = [(self.fields != Fields::None).then_some(FIELD), self.fields.has_number().then_some(ROOT)];
        let format = if self.has_csv { FORMAT_OF_TABLE } else { FORMAT };
        let usual = [self.own.iter().any(Parameter::takes_values).then_some(SET), self.has_formats.then_some(format)];
        self.own.iter().copied().chain(usual.into_iter().flatten()).chain(fields.into_iter().flatten()).collect()
    }
}

/// Every declaration as JSON, for the shells that are not written in Rust.
pub fn described() -> String {
    let describe = |declaration: &Declaration| {
        json!({
            "name": declaration.name,
            "about": declaration.about(),
            "parameters": declaration.parameters().iter().map(Parameter::described).collect::<Value>(),
            "report": declaration.report,
            "examples": declaration.examples,
        })
    };
    DECLARATIONS.iter().map(describe).collect::<Value>().to_string()
}
