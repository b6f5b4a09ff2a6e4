//! The report on a curve and its dual.

use std::fmt;

use serde::Serialize;

use crate::operations::frame::{exported, rationals};
use crate::text::decimal::Number;
use crate::text::write::{BaseField, CERTIFIED, Format, Terms};

/// The report of [`dual`](crate::dual). Its `Display` is for a person.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Dual {
    /// The input as it was understood.
    pub form: String,
    /// What was assumed in reading it.
    pub notes: Vec<String>,
    /// The field of the curve, unless that is Q.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base_field: Option<BaseField>,
    /// Exact, in Sutherland's normalisation.
    #[serde(serialize_with = "rationals")]
    pub discriminant: String,
    /// Whether the discriminant is not zero.
    pub smooth: bool,
    /// The digits that were asked for.
    pub digits: usize,
    /// The form without repeated factors, primitive over Z. The rest is about this curve.
    pub reduced: String,
    /// The dual of the components that are not lines, in u, v and w. It is primitive over Z with a
    /// positive first term, and `1` when there are only lines.
    pub dual: String,
    /// The degree of the dual.
    pub degree: usize,
    /// The coefficients of each line in the curve, over C. One is exactly 1.
    pub dual_points: Vec<[Number; 3]>,
    /// All of them, over C and at infinity too.
    pub singular_points: Vec<SingularPoint>,
    /// All of them, unless `double_tangents` is `None`. A hyperflex is listed once, and counts twice. The points of a line
    /// are left out.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub flexes: Option<Vec<Flex>>,
    /// The irreducible factors over Q. `None` over a number field.
    pub factors: Option<Vec<CurveFactor>>,
    /// The irreducible components over C, factor by factor.
    pub components: Vec<Component>,
    /// All lines, other than components, that touch the curve at two smooth points or four times at one. `None` for a
    /// singular curve whose coefficients have more than 500 digits.
    pub double_tangents: Option<Vec<DoubleTangent>>,
    /// The lines that share the rest of the 28 bitangents of a nearby smooth quartic. `None` in that case too, and where
    /// those have no limit: with a repeated factor, for four concurrent lines, and below degree 4.
    pub merged_tangents: Option<Vec<MergedTangent>>,
    #[serde(skip)]
    pub(crate) shown: Shown,
    /// `form`, `reduced` and `dual`.
    #[serde(skip)]
    pub(crate) forms: [Terms; 3],
}

/// A singular point of a reduced curve.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SingularPoint {
    /// One coordinate is exactly 1.
    pub point: [Number; 3],
    /// `A1` to `A7`, `D4` to `D6`, `E6`, `E7`, or `X9` for four concurrent lines.
    #[serde(rename = "type")]
    pub kind: String,
    /// The same in words.
    pub description: String,
    /// Whether the point is real.
    pub real: bool,
}

/// A smooth point where the tangent meets the curve three times or more.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Flex {
    /// One coordinate is exactly 1.
    pub point: [Number; 3],
    /// Whether the point is real.
    pub real: bool,
    /// Whether the tangent meets the curve four times.
    pub hyperflex: bool,
}

/// A factor of a form that is irreducible over Q.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CurveFactor {
    /// Primitive over Z, with a positive first term.
    pub form: String,
    /// Its degree.
    pub degree: usize,
    /// The power to which it divides the input.
    pub multiplicity: usize,
    #[serde(skip)]
    pub(crate) terms: Terms,
}

/// An irreducible component over C.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Component {
    /// Its degree.
    pub degree: usize,
    /// The geometric genus.
    pub genus: usize,
    /// The power to which it divides the input.
    pub multiplicity: usize,
    /// Whether its equation is real. It need not have a real point.
    pub real: bool,
    /// The place among the `factors` of the one that it divides, from 0.
    pub factor: Option<usize>,
    /// Those of its equation, in lexicographic order of the monomials.
    pub coefficients: Vec<Number>,
}

/// A line that touches a quartic at two smooth points, or four times at one.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DoubleTangent {
    /// `T1`, `T2`, …, or on a smooth quartic the label of the bitangent.
    pub label: String,
    /// One coefficient is exactly 1.
    pub line: [Number; 3],
    /// Whether the line is real.
    pub real: bool,
    /// Whether its contacts are too.
    pub real_contacts: bool,
    /// Whether it has one contact only.
    pub hyperflex: bool,
    /// One or two points.
    pub contacts: Vec<[Number; 3]>,
}

/// A line through a singular point that is the limit of several bitangents.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MergedTangent {
    /// `M1`, `M2`, ….
    pub label: String,
    /// One coefficient is exactly 1.
    pub line: [Number; 3],
    /// Whether the line is real.
    pub real: bool,
    /// How many of the 28 tend to it.
    pub multiplicity: usize,
    /// The places among the report's `singular_points` of those on it, from 0.
    pub singular_points: Vec<usize>,
    /// Whether it is a component of the curve.
    pub component: bool,
}

exported!(Dual, own Display);

impl fmt::Display for Dual {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sheet = self.sheet();
        let is_exact = sheet.definitions.iter().all(|definition| definition.is_exact);
        out.write_str(&sheet.write(Format::Plain))?;
        if is_exact { Ok(()) } else { writeln!(out, "\n{CERTIFIED}") }
    }
}

/// What a sheet shows of the report.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Shown {
    #[default]
    Everything,
    Tangents,
    /// By their labels.
    Lines(Vec<String>),
}
