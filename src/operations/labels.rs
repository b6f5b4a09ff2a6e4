//! The combinatorics of the labels, as a report.

use std::fmt;

use serde::Serialize;

use crate::error::Error;
use crate::operations::frame::{Operation, Report, request};
use crate::progress::Progress;
use crate::theta::{self, Class, Label, Split, is_syzygetic, syzygetic_quadruples, triples};

request! {
    /// Hesse's table, the Steiner complexes and the syzygies, which all smooth quartics share
    "labels" {}
}

impl Operation for Request {
    type Report = Labels;

    const EXAMPLES: &[&str] = &["octad labels --json"];

    fn run(&self, _: &mut dyn Progress) -> Result<Self::Report, Error> {
        Ok(labels())
    }
}

pub fn names<const N: usize>(labels: [Label; N]) -> [String; N] {
    labels.map(Label::name)
}

/// Syzygies, bifid substitutions and Steiner complexes, in the labels that [`analyze`](crate::analyze)
/// gives. They are the same for every smooth quartic.
pub fn labels() -> Labels {
    let substitution = |split: Split| {
        let images = Label::all().map(|label| split.substitute(label).to_string()).collect();
        let classes = Class::all().map(|class| class.moved(split).to_string()).collect();
        Substitution { label: split.to_string(), images, classes }
    };
    let complex = |c: theta::SteinerComplex| SteinerComplex { label: c.to_string(), pairs: c.pairs().map(names) };
    Labels {
        bitangents: Label::all().map(|label| label.to_string()).collect(),
        syzygetic_triples: triples().filter(|&triple| is_syzygetic(triple)).map(names).collect(),
        azygetic_triples: triples().filter(|&triple| !is_syzygetic(triple)).map(names).collect(),
        syzygetic_quadruples: syzygetic_quadruples().map(names).collect(),
        bifid_substitutions: Split::all().map(substitution).collect(),
        steiner_complexes: theta::SteinerComplex::all().map(complex).collect(),
    }
}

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

impl Report for Labels {
    const NAME: &str = "Labels";
}

impl fmt::Display for Labels {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "Hesse's table: the images of the 28 labels under the 35 bifid substitutions")?;
        writeln!(out, "  base       {}", self.bitangents.join(" "))?;
        for substitution in &self.bifid_substitutions {
            writeln!(out, "  {}  {}", substitution.label, substitution.images.join(" "))?;
        }
        writeln!(out, "\nThe 63 Steiner complexes")?;
        for complex in &self.steiner_complexes {
            writeln!(out, "  {:9}  {}", complex.label, complex.pairs.each_ref().map(|pair| pair.join("·")).join("  "))?;
        }
        writeln!(out, "\nThe 315 syzygetic quadruples")?;
        for row in self.syzygetic_quadruples.chunks(7) {
            writeln!(out, "  {}", row.iter().map(|labels| labels.join(" ")).collect::<Vec<_>>().join("   "))?;
        }
        let (syzygetic, azygetic) = (self.syzygetic_triples.len(), self.azygetic_triples.len());
        writeln!(out, "\nThe {syzygetic} triples inside these are syzygetic, and the other {azygetic} azygetic.")
    }
}
