//! The JSON of a curve whose coefficients are not real. It has the usual keys, and null where they ask what is real.

use serde::Serialize;

use super::report::{
    Analysis, Bitangent, ContactConics, Contacts, Geometry, GramMatrix, Quadruple, Representation, Square,
};
use crate::text::decimal::Number;

#[derive(Serialize)]
pub struct Line<'a> {
    label: &'a str,
    line: &'a [Number; 3],
    real: Option<bool>,
    real_contacts: Option<bool>,
    hyperflex: bool,
}

#[derive(Serialize)]
pub struct Gram<'a> {
    label: &'a str,
    pairs: &'a [[String; 2]; 6],
    matrix: &'a [[Number; 6]; 6],
    real: Option<bool>,
    semidefinite: Option<bool>,
    squares: &'a [Square; 3],
    contact_conics: &'a ContactConics,
}

#[derive(Serialize)]
pub struct Whole<'a> {
    #[serde(flatten)]
    curve: Analysis,
    digits: usize,
    real_type: Option<bool>,
    real_counts: Option<bool>,
    bitangents: Vec<Line<'a>>,
    contacts: &'a [Contacts],
    syzygetic_quadruples: &'a [Quadruple],
    representations: &'a [Representation],
    gram_matrices: Vec<Gram<'a>>,
}

impl Geometry {
    /// For any curve.
    pub(super) fn line<'a>(
        &self,
        Bitangent { label, line, real, real_contacts, hyperflex }: &'a Bitangent,
    ) -> Line<'a> {
        let [real, real_contacts] = [real, real_contacts].map(|&flag| self.is_real.then_some(flag));
        Line { label, line, real, real_contacts, hyperflex: *hyperflex }
    }
}

impl<'a> Gram<'a> {
    pub fn new(GramMatrix { label, pairs, matrix, squares, contact_conics, .. }: &'a GramMatrix) -> Self {
        Self { label, pairs, matrix, real: None, semidefinite: None, squares, contact_conics }
    }
}

impl<'a> Whole<'a> {
    pub fn new(curve: Analysis, geometry: &'a Geometry) -> Self {
        Self {
            curve,
            digits: geometry.digits,
            real_type: None,
            real_counts: None,
            bitangents: geometry.bitangents.iter().map(|bitangent| geometry.line(bitangent)).collect(),
            contacts: &geometry.contacts,
            syzygetic_quadruples: &geometry.syzygetic_quadruples,
            representations: &geometry.representations,
            gram_matrices: geometry.gram_matrices.iter().map(Gram::new).collect(),
        }
    }
}
