//! Exact values, beside the certified ones.

pub mod attach;
mod field;
mod names;
mod orbits;
pub mod report;
mod sheet;

pub use field::splitting_field;

use super::Options;
use crate::algebra::Integer;
use crate::bitangents::Bitangents;
use crate::bitangents::galois::Galois;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::operations::report::{Exact, GaloisGroup, Geometry};
use crate::progress::Progress;
use crate::theta::group::{Permutation, orbits};
use crate::theta::{Class, Label, SteinerComplex};

/// What every exact computation starts from.
pub struct Setting<'a> {
    pub quartic: &'a SmoothQuartic,
    pub bitangents: &'a Bitangents,
    pub galois: Galois,
    pub options: &'a Options,
}

impl<'a> Setting<'a> {
    pub fn new(
        quartic: &'a SmoothQuartic,
        bitangents: &'a Bitangents,
        options: &'a Options,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        let galois = Galois::new(quartic.primitive(), bitangents, options.max_bits, progress)?;
        Ok(Self { quartic, bitangents, galois, options })
    }

    /// In practice this clears the denominators of the Gram matrices' polynomials, and it has every prime
    /// that ramifies. It only makes guesses succeed sooner.
    fn hint(&self) -> Integer {
        self.quartic.primitive_discriminant() << 126
    }

    pub fn complete(&self, geometry: &mut Geometry, progress: &mut dyn Progress) -> Result<(), Error> {
        let generators = self.galois.group.generators();
        let complexes = orbits(SteinerComplex::all(), generators, Permutation::complex);
        let grams = orbits::gram_orbits(self, &complexes, progress)?;
        let field = splitting_field(self, progress, |field, progress| {
            attach::all_lists(self.quartic, &field.lines, geometry, progress)
        })?;
        if field.is_none() {
            orbits::attach_short(self, &grams, geometry)?;
        }
        let galois_group = GaloisGroup {
            generators: generators
                .iter()
                .map(|g| Label::all().map(|label| g.label(label).to_string()).collect())
                .collect(),
            bitangents: labels(&orbits(Label::all(), generators, Permutation::label)),
            representations: labels(&orbits(Class::all(), generators, Permutation::class)),
            gram_matrices: labels(&complexes),
            name: names::of_group(&self.galois.group),
        };
        geometry.exact = Some(Exact {
            bitangent_orbits: galois_group.bitangents.iter().map(Vec::len).collect(),
            gram_orbits: complexes.iter().map(Vec::len).collect(),
            galois_order: self.galois.group.order(),
            galois_group,
            field,
            exact_bitangents: self
                .galois
                .orbits
                .iter()
                .map(|orbit| orbits::line_report(self, orbit))
                .collect::<Result<_, _>>()?,
            exact_gram_matrices: grams
                .iter()
                .map(|orbit| orbits::gram_report(self, orbit))
                .collect::<Result<_, _>>()?,
        });
        Ok(())
    }
}

fn labels<T: ToString>(orbits: &[Vec<T>]) -> Vec<Vec<String>> {
    orbits.iter().map(|orbit| orbit.iter().map(T::to_string).collect()).collect()
}
