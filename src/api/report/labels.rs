//! The report on the labels.

use serde::Serialize;

/// The report of [`labels`](crate::labels). Its `Display` is for a person.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Labels {
    /// The 28 labels.
    pub bitangents: Vec<String>,
    /// The 1260 triples whose points of contact lie on a conic.
    pub syzygetic_triples: Vec<[String; 3]>,
    /// The other 2016.
    pub azygetic_triples: Vec<[String; 3]>,
    /// The 315 quadruples whose points of contact lie on a conic.
    pub syzygetic_quadruples: Vec<[String; 4]>,
    /// The 35 rows of Hesse's table.
    pub bifid_substitutions: Vec<Substitution>,
    /// All 63.
    pub steiner_complexes: Vec<SteinerComplex>,
}

/// A bifid substitution.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Substitution {
    /// Its split.
    pub label: String,
    /// The images of 12, 13, …, 78.
    pub images: Vec<String>,
    /// The class that it leads to from each of the 36, when it is applied to the points of that octad.
    pub classes: Vec<String>,
}

/// Six pairs of bitangents, any two of which form a syzygetic quadruple.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SteinerComplex {
    /// A pair or a split.
    pub label: String,
    /// The six pairs.
    pub pairs: [[String; 2]; 6],
}
