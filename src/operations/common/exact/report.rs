//! What [`Options::exact`](crate::Options::exact) adds to a report.

use serde::Serialize;

use crate::algebra::Rational;
use crate::algebra::field::PowerBasis;
use crate::algebra::polynomial::Polynomial;
use crate::text::decimal::Number;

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
    #[serde(skip)]
    pub(crate) name: Option<String>,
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
    #[serde(skip)]
    pub(crate) name: Option<String>,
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
    /// That of its field.
    #[serde(skip)]
    pub(crate) name: Option<String>,
}
