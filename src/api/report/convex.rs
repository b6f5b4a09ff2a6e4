//! Reports on spectrahedra and sums of squares.

use serde::Serialize;

use super::{Field, GramMatrix, Number, RealType};
use crate::algebra::Rational;
use crate::curve::form::Form;
use crate::figure::GramBody;

/// The report of [`spectrahedron`](crate::spectrahedron): f(T·(x, y, z)) = scale·det(xI + yD + zR).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Spectrahedron {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The digits that were asked for.
    pub digits: usize,
    /// The topology of the real curve.
    pub real_type: RealType,
    /// The class among the 36.
    pub label: String,
    /// T. For nested ovals its first column is a point inside the inner one.
    pub transform: [[String; 3]; 3],
    /// The value of f at that column.
    pub scale: String,
    /// The diagonal of D, ascending if it is real.
    #[serde(rename = "D")]
    pub d: [Number; 4],
    /// Symmetric.
    #[serde(rename = "R")]
    pub r: [[Number; 4]; 4],
    /// Whether D and R are real.
    pub real: bool,
    /// Every class with a real R, for the same T and D: eight for nested ovals, and otherwise none.
    pub definite: Vec<Definite>,
    /// Why exact values are missing, when they were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inexact: Option<String>,
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
}

/// A real definite representation.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Definite {
    /// Its class.
    pub label: String,
    /// Real and symmetric.
    #[serde(rename = "R")]
    pub r: [[Number; 4]; 4],
}

/// The proof that a quartic is not non-negative.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NegativeValue {
    /// Three integers.
    pub point: [String; 3],
    /// The value there.
    pub value: String,
}

/// The quartic weight·form², over Q.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RationalSquare {
    /// Positive.
    pub weight: String,
    /// A conic with coprime integer coefficients.
    pub form: String,
    #[serde(skip)]
    pub(crate) conic: Form<Rational>,
}

/// The report of [`squares`](crate::squares).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Squares {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The digits that were asked for.
    pub digits: usize,
    /// Whether the curve is smooth over C.
    pub smooth: bool,
    /// Whether no real value is negative.
    pub nonnegative: bool,
    /// Whether none is zero either, away from the origin.
    pub positive: bool,
    /// Present unless it is non-negative.
    pub negative_at: Option<NegativeValue>,
    /// The real zeros of a non-negative form, unless they fill a curve.
    pub zeros: Option<Vec<[Number; 3]>>,
    /// Terms whose sum is f. Every positive form has them, and one with real zeros may.
    pub certificate: Option<Vec<RationalSquare>>,
    /// The eight of a smooth positive form, and otherwise none.
    pub vertices: Vec<Vertex>,
    /// The pairs of vertices whose sum has rank at most 5.
    pub steiner_graph: Vec<Edge>,
    /// K, when exact values were asked for and its degree is at most 64.
    pub field: Option<Field>,
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
    #[serde(skip)]
    pub(crate) body: Option<GramBody>,
}

/// A positive semidefinite Gram matrix of rank 3.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Vertex {
    /// As [`analyze`](crate::analyze) gives it. In JSON its keys stand beside the other.
    #[serde(flatten)]
    pub gram: GramMatrix,
    /// Three real conics, with f as the sum of their squares.
    pub conics: [[Number; 6]; 3],
}

/// An edge of the Steiner graph.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Edge {
    /// Its two vertices.
    pub labels: [String; 2],
    /// The rank of their sum.
    pub rank: usize,
}

/// The report of [`optimize`](crate::optimize). When the spectrahedron is empty, its options are `None`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Optimum {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The coefficients of λ₁ to λ₆.
    pub objective: [String; 6],
    /// The digits that were asked for.
    pub digits: usize,
    /// Whether the quartic has no positive semidefinite Gram matrix.
    pub empty: bool,
    /// Present in that case.
    pub negative_at: Option<NegativeValue>,
    /// The maximum.
    pub value: Option<Number>,
    /// Where it is attained. On a tie, a point in the relative interior of the optimal face.
    pub lambda: Option<[Number; 6]>,
    /// The rank of `matrix`.
    pub rank: Option<usize>,
    /// Whether there is exactly one optimal point.
    pub unique: bool,
    /// The dimension of the optimal face.
    pub dimension: Option<usize>,
    /// The Gram matrix at `lambda`.
    pub matrix: Option<[[Number; 6]; 6]>,
    /// A positive semidefinite Y whose trace pairing with the Gram matrix at any λ is `value` less the objective.
    pub dual: Option<[[Number; 6]; 6]>,
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
}

/// The report of [`experiment`](crate::experiment).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Experiment {
    /// It determines the problems.
    pub seed: u32,
    /// How many were solved.
    pub samples: u32,
    /// What was sampled, in words.
    pub distribution: String,
    /// For the ranks 3, 4 and 5.
    pub ranks: [RankCount; 3],
}

/// A column of Table 2.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RankCount {
    /// The rank of the optimal matrix.
    pub rank: usize,
    /// The samples that are proved to have it.
    pub count: u32,
    /// The percentage in the paper, whose distribution is not stated.
    pub published: String,
}
