//! Reports on curves of any small degree, singular ones too.

use serde::Serialize;

use super::Number;
use crate::algebra::Rational;
use crate::curve::form::Form;

/// The report of [`discriminant`](crate::discriminant). Its `Display` is for a person.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Discriminant {
    /// The input as it was understood.
    pub form: String,
    /// What was assumed in reading it.
    pub notes: Vec<String>,
    /// Its degree.
    pub degree: usize,
    /// Exact, in Sutherland's normalisation.
    pub discriminant: String,
    /// Whether the discriminant is not zero.
    pub smooth: bool,
    /// When a variable is absent, as in `x^2 - 3x + 2`: the discriminant of the polynomial in one variable, or of the
    /// binary form. That of the plane curve is then 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub polynomial_discriminant: Option<String>,
}

/// The report of [`dual`](crate::dual). Its `Display` is for a person.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Dual {
    /// The input as it was understood.
    pub form: String,
    /// What was assumed in reading it.
    pub notes: Vec<String>,
    /// Exact, in Sutherland's normalisation.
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
    /// Present when the curve is smooth. A hyperflex is listed once, and counts twice.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub flexes: Option<Vec<Flex>>,
    /// `form`, `reduced` and `dual`.
    #[serde(skip)]
    pub(crate) forms: [Form<Rational>; 3],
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

/// The report of [`plot`](crate::plot). Its `Display` is the figure.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Figure {
    /// The input as it was understood.
    pub form: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The linear form that is 1 on the chart.
    pub chart: String,
    /// The centre and the radius that are shown.
    pub window: String,
    /// SVG or TikZ.
    pub figure: String,
}

/// The report of [`discriminant_polynomial`](crate::discriminant_polynomial).
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DiscriminantPolynomial {
    /// That of the form.
    pub degree: usize,
    /// The names of its coefficients, like `a310`.
    pub variables: Vec<String>,
    /// How many are not zero.
    pub terms: usize,
    /// In absolute value.
    pub largest_coefficient: String,
}
