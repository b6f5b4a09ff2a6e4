//! The combinatorics of the labels, as a report.

use super::report::{self, Labels};
use crate::theta::{Class, Label, Split, SteinerComplex, is_syzygetic, syzygetic_quadruples, triples};

pub fn names<const N: usize>(labels: [Label; N]) -> [String; N] {
    labels.map(|label| label.to_string())
}

/// Syzygies, bifid substitutions and Steiner complexes, in the labels that [`analyze`](crate::analyze)
/// gives. They are the same for every smooth quartic.
pub fn labels() -> Labels {
    let substitution = |split: Split| {
        let images = Label::all().map(|label| split.substitute(label).to_string()).collect();
        let classes = Class::all().map(|class| class.moved(split).to_string()).collect();
        report::Substitution { label: split.to_string(), images, classes }
    };
    let complex = |c: SteinerComplex| report::SteinerComplex { label: c.to_string(), pairs: c.pairs().map(names) };
    Labels {
        bitangents: Label::all().map(|label| label.to_string()).collect(),
        syzygetic_triples: triples().filter(|&triple| is_syzygetic(triple)).map(names).collect(),
        azygetic_triples: triples().filter(|&triple| !is_syzygetic(triple)).map(names).collect(),
        syzygetic_quadruples: syzygetic_quadruples().map(names).collect(),
        bifid_substitutions: Split::all().map(substitution).collect(),
        steiner_complexes: SteinerComplex::all().map(complex).collect(),
    }
}
