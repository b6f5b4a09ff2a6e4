//! What [`Options::exact`](crate::Options::exact) adds, and the report of Dixon's method.

use serde::Serialize;

use super::Number;
use crate::algebra::Rational;
use crate::algebra::field::PowerBasis;
use crate::algebra::polynomial::Polynomial;
use crate::curve::form::Form;

/// The Galois action, and exact values for every orbit. K is the field of the 28 bitangents.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Exact {
    /// The sizes of the orbits on the 28, ascending.
    pub bitangent_orbits: Vec<usize>,
    /// The same on the 63.
    pub gram_orbits: Vec<usize>,
    /// The degree of K over Q.
    pub galois_order: usize,
    /// The group of K, inside Sp₆(F₂).
    pub galois_group: GaloisGroup,
    /// K, when its degree is at most 64. Then every number of the three lists has [`exact`](Number::exact).
    pub field: Option<Field>,
    /// One for each orbit, with the coefficients of x, y and z up to scale.
    pub exact_bitangents: Vec<Orbit>,
    /// One for each orbit, with the 36 entries of the matrix, row by row.
    pub exact_gram_matrices: Vec<Orbit>,
}

/// A group of permutations of the labels.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GaloisGroup {
    /// Each as the images of 12, 13, …, 78.
    pub generators: Vec<Vec<String>>,
    /// The orbits on the 28, the smallest first.
    pub bitangents: Vec<Vec<String>>,
    /// The orbits on the 36.
    pub representations: Vec<Vec<String>>,
    /// The orbits on the 63.
    pub gram_matrices: Vec<Vec<String>>,
}

/// The subfield Q(t) of C.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Field {
    /// The minimal polynomial of t, monic over Z.
    pub polynomial: String,
    /// A ball that holds t and none of its conjugates.
    pub generator: Number,
    #[serde(skip)]
    pub(crate) powers: PowerBasis,
}

/// The members of a Galois orbit, as functions of the roots of one polynomial.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Orbit {
    /// Irreducible, in t.
    pub polynomial: String,
    /// The members.
    pub labels: Vec<String>,
    /// For each of them, a ball that holds its root and no other.
    pub roots: Vec<Number>,
    /// Polynomials in t.
    pub numerators: Vec<String>,
    /// A polynomial in t that divides them all. For a line it is one of the coefficients.
    pub denominator: String,
    /// `polynomial`, `denominator` and the `numerators`.
    #[serde(skip)]
    pub(crate) parts: Vec<Polynomial<Rational>>,
}

/// The report of [`dixon`](crate::dixon). Its `Display` is for a person.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Dixon {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The digits that were asked for.
    pub digits: usize,
    /// The three bitangents.
    pub labels: [String; 3],
    /// Whether their contacts lie on a conic. Then the determinant of V is zero, and there is no `representation`.
    pub syzygetic: bool,
    /// The ten coefficients of each cubic, in the order x³, x²y, x²z, xy², xyz, xz², y³, y²z, yz², z³. The first is
    /// the product of the lines, and its row is a basis of the cubics through their contacts.
    #[serde(rename = "V")]
    pub v: [[[Number; 10]; 4]; 4],
    /// What the adjugate of V gives.
    pub representation: Option<Adjugate>,
    /// K, when exact values were asked for and its degree is at most 64.
    pub field: Option<Field>,
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
}

/// The adjugate of V is f²·W, and f = scale·det W.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Adjugate {
    /// The class of W among the 36.
    pub label: String,
    /// The factor before the determinant.
    pub scale: Number,
    /// The coefficients of x, y and z in each entry.
    #[serde(rename = "W")]
    pub w: [[[Number; 3]; 4]; 4],
}
