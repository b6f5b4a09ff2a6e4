//! The formats in which an object can be written.

use std::str::FromStr;

use crate::error::InputError;

/// A way to write an object. It parses from its name in lower case.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Text for a person.
    #[default]
    Plain,
    /// A fragment that needs amsmath.
    Latex,
    /// The object as it stands in the report.
    Json,
    /// Code for SageMath.
    Sage,
    /// Code for Magma.
    Magma,
    /// Code for PARI/GP.
    Gp,
    /// Code for Macaulay2.
    Macaulay2,
    /// Code for Mathematica.
    Mathematica,
    /// Code for OSCAR.
    Oscar,
    /// A table with commas. Only the atlas is one, and `export` gives any other report as plain text.
    Csv,
}

impl FromStr for Format {
    type Err = InputError;

    fn from_str(name: &str) -> Result<Self, InputError> {
        Ok(match name.to_lowercase().as_str() {
            "plain" | "text" => Self::Plain,
            "latex" | "tex" => Self::Latex,
            "json" => Self::Json,
            "sage" | "sagemath" => Self::Sage,
            "magma" => Self::Magma,
            "gp" | "pari" | "pari-gp" | "pari/gp" => Self::Gp,
            "macaulay2" | "m2" => Self::Macaulay2,
            "mathematica" => Self::Mathematica,
            "oscar" => Self::Oscar,
            "csv" => Self::Csv,
            _ => {
                let names =
                    "plain, latex, json, sage, magma, gp, macaulay2, mathematica and oscar, and for the atlas csv";
                return Err(InputError::new(format!("the formats are {names}")));
            }
        })
    }
}
