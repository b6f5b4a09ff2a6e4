//! What every report can do.

use std::fmt::Display;

use serde::Serialize;

use crate::error::{Error, InputError};
use crate::text::json::json;
use crate::text::write::{Format, Sheet};

/// Its `Display` is the plain text.
pub trait Report: Serialize + Display + Sized {
    /// That of its type in TypeScript.
    const NAME: &'static str;
    /// Whether it can be written in every format, and not only as plain text and JSON.
    const HAS_FORMATS: bool = false;
    /// And whether it is a table too.
    const HAS_CSV: bool = false;

    /// What the page and a notebook typeset. Without one they show the plain text.
    fn as_sheet(&self) -> Option<Sheet> {
        None
    }

    fn text(&self, format: Format) -> Result<String, Error> {
        match format {
            Format::Plain => Ok(self.to_string()),
            Format::Json => Ok(to_json(self)),
            _ => Err(InputError::new("this report is only plain text or JSON").about("format").into()),
        }
    }

    /// Whether its text in JSON is just its serialisation, which can then be written piece by piece.
    fn is_one_object(&self) -> bool {
        true
    }

    /// The SVG or TikZ that it holds.
    fn drawn(&self) -> Option<&str> {
        None
    }
}

pub fn to_json(value: &impl Serialize) -> String {
    json(value) + "\n"
}

/// Makes a [`Report`] of a type with a method `sheet`, and gives it the public method `export`. Its `Display` is the
/// sheet too, unless it has its `own Display`.
macro_rules! exported {
    ($report:ident) => {
        $crate::operations::frame::exported!($report, own Display);

        impl std::fmt::Display for $report {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                out.write_str(&self.sheet().write($crate::text::write::Format::Plain))
            }
        }
    };
    ($report:ident, own Display) => {
        impl $report {
            /// The whole report, as text or as code.
            pub fn export(&self, format: $crate::text::write::Format) -> String {
                match format {
                    $crate::text::write::Format::Plain => self.to_string(),
                    $crate::text::write::Format::Json => $crate::operations::frame::to_json(self),
                    _ => self.sheet().write(format),
                }
            }
        }

        impl $crate::operations::frame::Report for $report {
            const NAME: &'static str = stringify!($report);
            const HAS_FORMATS: bool = true;

            fn as_sheet(&self) -> Option<$crate::text::write::Sheet> {
                Some(self.sheet())
            }

            fn text(&self, format: $crate::text::write::Format) -> Result<String, $crate::error::Error> {
                Ok(self.export(format))
            }
        }
    };
}

pub(in crate::operations) use exported;
