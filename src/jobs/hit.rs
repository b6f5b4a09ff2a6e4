//! A form that a search has found.

use std::fmt;

use dashu_int::ops::UnsignedAbs;
use serde::{Serialize, Serializer};

use crate::curve::form::Form;
use crate::search::space::Found;
use crate::text::marks::rationals;
use crate::text::read::file::expanded;
use crate::text::write::{integral, listed_form};

/// A smooth quartic with its exact discriminant. Its `Display` is `Δ:[form]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hit(pub(super) Found);

impl Hit {
    /// Δ, with its sign.
    pub fn discriminant(&self) -> String {
        self.0.discriminant.to_string()
    }

    /// Those of x⁴, x³y, …, z⁴.
    pub fn coefficients(&self) -> [i16; 15] {
        self.0.point
    }

    /// The polynomial, expanded.
    pub fn form(&self) -> String {
        integral(&Form::new(4, self.0.point.map(Into::into).into()))
    }

    pub(super) fn parse(line: &str) -> Option<Self> {
        let (discriminant, point) = expanded::short_form(line)?;
        Some(Self(Found { discriminant: discriminant.parse().ok()?, point }))
    }

    /// By |Δ|, and then by the text of the form.
    pub(super) fn sort(hits: &mut [Self]) {
        let by_size = |a: &Self, b: &Self| (&a.0.discriminant).unsigned_abs().cmp(&(&b.0.discriminant).unsigned_abs());
        hits.sort_unstable_by(by_size);
        hits.chunk_by_mut(|a, b| by_size(a, b).is_eq()).for_each(|equal| equal.sort_by_cached_key(Self::form));
    }
}

impl fmt::Display for Hit {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&listed_form(&self.0.discriminant, &self.0.point))
    }
}

#[derive(Serialize)]
struct Written {
    #[serde(serialize_with = "rationals")]
    discriminant: String,
    form: String,
}

/// As an object with the keys `discriminant` and `form`.
impl Serialize for Hit {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Written { discriminant: self.discriminant(), form: self.form() }.serialize(serializer)
    }
}
