//! The report on a quartic.

use serde::Serialize;

use crate::bitangents::RealType;
use crate::operations::frame::rationals;
use crate::operations::report::Exact;
use crate::text::decimal::Number;
use crate::text::write::BaseField;

/// The report of [`analyze`](crate::analyze). Its `Display` is a summary for a person.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Analysis {
    /// The input as it was understood: an expanded form in x, y and z.
    pub quartic: String,
    /// What was assumed in reading it.
    pub notes: Vec<String>,
    /// The field of the curve, unless that is Q.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base_field: Option<BaseField>,
    /// Its 15 coefficients.
    #[serde(serialize_with = "rationals")]
    pub coefficients: Vec<String>,
    /// Exact, in Sutherland's normalisation.
    #[serde(serialize_with = "rationals")]
    pub discriminant: String,
    /// Whether the discriminant is not zero.
    pub smooth: bool,
    /// Present when the curve is smooth. In JSON its keys stand beside the others.
    #[serde(flatten)]
    pub geometry: Option<Geometry>,
}

/// What a smooth quartic has.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Geometry {
    /// The digits that were asked for.
    pub digits: usize,
    /// The topology of the real curve.
    pub real_type: RealType,
    /// How many of the objects below are real.
    pub real_counts: RealCounts,
    /// All 28, from 12 to 78.
    pub bitangents: Vec<Bitangent>,
    /// Where they touch, in the same order.
    pub contacts: Vec<Contacts>,
    /// All 315, in lexicographic order.
    pub syzygetic_quadruples: Vec<Quadruple>,
    /// All 36: `base`, and then the splits.
    pub representations: Vec<Representation>,
    /// All 63 of rank 3: the pairs, and then the splits.
    pub gram_matrices: Vec<GramMatrix>,
    /// Present when it was asked for. In JSON its keys stand beside the others.
    #[serde(flatten)]
    pub exact: Option<Exact>,
    /// Whether the coefficients are real. If not, all that tells of real things is a filler, and null in JSON.
    #[serde(skip)]
    pub(crate) is_real: bool,
}

/// A row of Table 1 of Plaumann, Sturmfels and Vinzant, as counted on this curve.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RealCounts {
    /// The points of the base octad that conjugation fixes.
    pub octad_points: usize,
    /// The real bitangents.
    pub bitangents: usize,
    /// The real Steiner complexes, and so the real Gram matrices.
    pub gram_matrices: usize,
    /// Those of them that are semidefinite.
    pub semidefinite_gram_matrices: usize,
}

/// A line that is tangent to the curve twice.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Bitangent {
    /// Two points of the base octad.
    pub label: String,
    /// The coefficients of x, y and z. One is exactly 1.
    pub line: [Number; 3],
    /// Whether the line is real.
    pub real: bool,
    /// Whether it is real and touches at real points.
    pub real_contacts: bool,
    /// Whether its two points of contact coincide.
    pub hyperflex: bool,
}

/// Where a bitangent touches the curve.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Contacts {
    /// The bitangent.
    pub label: String,
    /// Two points, or one at a hyperflex. Each has a coordinate that is exactly 1.
    pub points: Vec<[Number; 3]>,
}

/// Four bitangents whose eight points of contact lie on a conic.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Quadruple {
    /// In ascending order.
    pub labels: [String; 4],
    /// One coefficient is exactly 1.
    pub conic: [Number; 6],
}

/// f = scale·det(xA + yB + zC), with symmetric matrices.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Representation {
    /// `base`, or the split of its bifid substitution, like `1234|5678`.
    pub label: String,
    /// The factor before the determinant.
    pub scale: Number,
    /// The coefficient of x.
    #[serde(rename = "A")]
    pub a: [[Number; 4]; 4],
    /// The coefficient of y.
    #[serde(rename = "B")]
    pub b: [[Number; 4]; 4],
    /// The coefficient of z.
    #[serde(rename = "C")]
    pub c: [[Number; 4]; 4],
    /// The eight points on the three quadrics A, B and C.
    pub octad: [[Number; 4]; 8],
    /// The 28 entries above the diagonal of O·(xA + yB + zC)·Oᵀ, which is symmetric with a zero diagonal.
    pub bitangent_matrix: Vec<BitangentEntry>,
}

/// An entry of a bitangent matrix, as a multiple of a line.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BitangentEntry {
    /// The row and the column.
    pub entry: String,
    /// The label of the line.
    pub bitangent: String,
    /// The entry is this times that bitangent's `line`.
    pub factor: Number,
}

/// A Steiner complex and its Gram matrix of rank 3.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GramMatrix {
    /// A pair like `12`, or a split like `1234|5678`.
    pub label: String,
    /// The six pairs of bitangents.
    pub pairs: [[String; 2]; 6],
    /// f = vᵀ·matrix·v, for v = (x², y², z², xy, xz, yz).
    pub matrix: [[Number; 6]; 6],
    /// Whether the matrix is real.
    pub real: bool,
    /// Whether it or its negative is positive semidefinite.
    pub semidefinite: bool,
    /// Three terms whose sum is f. They are real when the matrix is.
    pub squares: [Square; 3],
    /// The conics that touch the curve four times.
    pub contact_conics: ContactConics,
}

/// The quartic weight·form².
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Square {
    /// It is never zero.
    pub weight: Number,
    /// A conic.
    pub form: [Number; 6],
}

/// The conics q0 + 2t·q1 + t²·q2, where f = scale·(q0·q2 − q1²).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ContactConics {
    /// The factor in the identity.
    pub scale: Number,
    /// The product of the first pair of lines.
    pub q0: [Number; 6],
    /// Such that t = 1 gives a multiple of the third pair.
    pub q1: [Number; 6],
    /// A multiple of the second pair.
    pub q2: [Number; 6],
}
