//! Reports on octads, nets of quadrics, and triples of conics.

use serde::Serialize;

use super::{Number, RationalSquare, RealType, Spectrahedron};
use crate::algebra::Rational;
use crate::algebra::field::Algebraic;
use crate::curve::form::Form;
use crate::determinantal::net;
use crate::determinantal::octad::Point;

/// The report of [`net`](crate::net). For a singular quartic its options are `None`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Net {
    /// The input as it was understood.
    pub matrix: [[String; 4]; 4],
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// Its determinant.
    pub quartic: String,
    /// The digits that were asked for.
    pub digits: usize,
    /// Whether the discriminant is not zero.
    pub smooth: bool,
    /// That of the quartic. It is M·P².
    pub discriminant: String,
    /// The tact invariant, which is zero unless the quadrics meet in eight distinct points.
    #[serde(rename = "M")]
    pub m: String,
    /// It is zero when the net holds a quadric of rank at most 2.
    #[serde(rename = "P")]
    pub p: String,
    /// The topology of the real curve.
    pub real_type: Option<RealType>,
    /// The case of Theorem 7.8: `a`, `b`, `c` or `d`.
    pub case: Option<String>,
    /// The proof of that.
    pub certificate: Option<NetCertificate>,
    /// Its class among the 36.
    pub label: Option<String>,
    /// The base points, in the order of the octad of that class. One coordinate of each is exactly 1.
    pub octad: Option<[[Number; 4]; 8]>,
    /// Which of them are real.
    pub real_points: Option<[bool; 8]>,
    /// The labels of the bitangents that the pairs 12, 13, …, 78 of them give.
    pub bitangents: Option<Vec<String>>,
    #[serde(skip)]
    pub(crate) net: net::Net<Rational>,
}

/// What proves a case of Theorem 7.8. JSON has the keys that belong to the case.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NetCertificate {
    /// In (a), a real point on all the quadrics.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub common_point: Option<[Number; 4]>,
    /// In (b), integers x, y and z at which the matrix is positive definite.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub definite_at: Option<[String; 3]>,
    /// In (b), the leading principal minors there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub minors: Option<[String; 4]>,
    /// In (c) and (d), a positive definite integer matrix whose trace pairing with each quadric is zero.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub orthogonal: Option<[[String; 4]; 4]>,
    /// In (c), a definite net with the same determinant.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub definite_net: Option<Spectrahedron>,
    /// In (d), six terms whose sum is the determinant. Their conics are independent, so they share no zero.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub squares: Option<Vec<RationalSquare>>,
}

/// The report of [`conics`](crate::conics).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Conics {
    /// The input as it was understood.
    pub conics: [String; 3],
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The sum of their squares.
    pub quartic: String,
    /// Whether the discriminant is not zero.
    pub smooth: bool,
    /// That of the quartic. It is Q·R².
    pub discriminant: String,
    /// It is zero when, at some point, the values are not all zero and lie in the kernel of the Jacobian.
    #[serde(rename = "Q")]
    pub q: String,
    /// The resultant, which is zero when the conics have a common point.
    #[serde(rename = "R")]
    pub r: String,
    #[serde(skip)]
    pub(crate) forms: [Form<Rational>; 3],
}

/// The report of [`points`](crate::points). Every value is exact, and may have `i`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Points {
    /// As they were given, and then the eighth if it was found.
    pub points: Vec<[String; 4]>,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// Whether the eighth was found. Seven points on a twisted cubic do not determine one.
    pub completed: bool,
    /// Whether there are eight, with no degeneration, and all the equations hold.
    pub regular_octad: bool,
    /// For eight points, the 21 of Proposition 7.2.
    pub equations: Vec<Equation>,
    /// The ways in which the points are special.
    pub degenerations: Vec<Degeneration>,
    /// For eight points that span space.
    pub gale_dual: Option<Vec<[String; 4]>>,
    /// The matrix of linear forms, when the quadrics through the points form a net.
    pub net: Option<[[String; 4]; 4]>,
    /// Its determinant.
    pub quartic: Option<String>,
    /// When that is smooth and rational, the labels of the bitangents that the pairs 12, 13, …, 78 give.
    pub bitangents: Option<Vec<String>>,
    /// The transformed octad, when it was asked for.
    pub cremona: Option<Vec<[String; 4]>>,
    #[serde(skip)]
    pub(crate) exact: ExactPoints,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ExactPoints {
    pub points: Vec<Point>,
    pub gale_dual: Option<Vec<Point>>,
    pub cremona: Option<Vec<Point>>,
    pub net: Option<net::Net<Algebraic>>,
}

/// A product of four brackets equals that of their complements.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Equation {
    /// Like `1234`.
    pub brackets: [String; 4],
    /// Whether it does.
    pub holds: bool,
}

/// Points in special position.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Degeneration {
    /// `meeting`, `collinear`, `coplanar` or `twisted-cubic`.
    pub kind: String,
    /// Counted from 1.
    pub points: Vec<usize>,
    /// The same in words.
    pub description: String,
}
