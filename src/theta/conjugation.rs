//! Complex conjugation on labels that are fitted to it (Section 5).

use super::{Class, Label, SteinerComplex};

/// The product of the first 0, 1, 2, 3 or 4 of the transpositions (12), (34), (56), (78).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conjugation {
    pub swaps: usize,
}

impl Conjugation {
    pub fn point(self, point: usize) -> usize {
        if point < 2 * self.swaps { point ^ 1 } else { point }
    }

    pub fn label(self, label: Label) -> Label {
        let [i, j] = label.points();
        Label::new(self.point(i), self.point(j))
    }

    /// Whether the set of these bitangents is its own conjugate.
    pub fn preserves(self, labels: &[Label]) -> bool {
        labels.iter().all(|&label| labels.contains(&self.label(label)))
    }

    pub fn fixes_class(self, class: Class) -> bool {
        match class {
            Class::Base => true,
            Class::Bifid(split) => self.fixes(SteinerComplex::Split(split)),
        }
    }

    pub fn complex(self, complex: SteinerComplex) -> SteinerComplex {
        SteinerComplex::through(complex.pairs()[0].map(|label| self.label(label)))
    }

    pub fn fixes(self, complex: SteinerComplex) -> bool {
        self.complex(complex) == complex
    }
}
