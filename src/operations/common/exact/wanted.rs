//! Which exact values are about to be shown.

use crate::theta::{Class, SteinerComplex};

#[derive(Clone, Default)]
pub struct Wanted {
    /// Whether a field above `SMALL_DEGREE` is to be built.
    pub large_field: bool,
    pub lines: bool,
    pub classes: Vec<Class>,
    pub complexes: Vec<SteinerComplex>,
}

impl Wanted {
    pub fn everything() -> Self {
        Self {
            large_field: true,
            lines: true,
            classes: Class::all().collect(),
            complexes: SteinerComplex::all().collect(),
        }
    }

    pub fn and(mut self, other: &Self) -> Self {
        let more = other.without(&self);
        self.classes.extend(more.classes);
        self.complexes.extend(more.complexes);
        Self { large_field: self.large_field || more.large_field, lines: self.lines || more.lines, ..self }
    }

    pub(super) fn without(&self, other: &Self) -> Self {
        Self {
            large_field: self.large_field,
            lines: self.lines && !other.lines,
            classes: self.classes.iter().copied().filter(|class| !other.classes.contains(class)).collect(),
            complexes: self.complexes.iter().copied().filter(|complex| !other.complexes.contains(complex)).collect(),
        }
    }
}
