//! Exact values, beside the certified ones.

pub mod attach;
mod field;
mod names;
mod orbits;
pub mod report;
mod sheet;
mod values;
mod wanted;

use std::rc::Rc;

pub use field::splitting_field;
pub use values::Values;
pub use wanted::Wanted;

use super::Options;
use crate::algebra::Integer;
use crate::algebra::gcd::height;
use crate::algebra::matrix::{Matrix, identity};
use crate::bitangents::Bitangents;
use crate::bitangents::galois::Galois;
use crate::curve::form::Form;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::lfunction::minimal::Minimal;
use crate::operations::report::{Exact, GaloisGroup, Geometry};
use crate::progress::Progress;
use crate::theta::group::{Permutation, orbits};
use crate::theta::{Class, Label, SteinerComplex};

/// What every exact computation starts from.
pub struct Setting<'a> {
    pub quartic: &'a SmoothQuartic,
    pub bitangents: &'a Bitangents,
    pub galois: Rc<Galois>,
    pub options: &'a Options,
}

impl<'a> Setting<'a> {
    pub fn new(
        quartic: &'a SmoothQuartic,
        bitangents: &'a Bitangents,
        options: &'a Options,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        let (form, matrix) = small_model(quartic, progress)?;
        let galois = Galois::new((quartic.primitive(), bitangents), (&form, &matrix), options.max_bits, progress)?;
        Ok(Self { quartic, bitangents, galois: galois.into(), options })
    }

    /// In practice this clears the denominators of the Gram matrices' polynomials, and it has every prime
    /// that ramifies. It only makes guesses succeed sooner.
    fn hint(&self) -> Integer {
        self.quartic.primitive_discriminant() << 126
    }

    /// Adds everything, but for the polynomials in t.
    pub fn complete(&self, geometry: &mut Geometry, progress: &mut dyn Progress) -> Result<(), Error> {
        self.add_orbits(geometry, progress)?.reveal(self, &Wanted::everything(), geometry, progress)
    }

    /// Adds the group, with the exact line or matrix of each orbit.
    pub fn add_orbits(&self, geometry: &mut Geometry, progress: &mut dyn Progress) -> Result<Values, Error> {
        let generators = self.galois.group.generators();
        let complexes = orbits(SteinerComplex::all(), generators, Permutation::complex);
        let grams = orbits::gram_orbits(self, &complexes, progress)?;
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
            field: None,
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
        Ok(Values::new(grams))
    }
}

/// A minimal and reduced model with its matrix, as far as that needs no factoring. Any model gives the same group.
fn small_model(
    quartic: &SmoothQuartic,
    progress: &mut dyn Progress,
) -> Result<(Form<Integer>, Matrix<Integer>), Error> {
    let given = quartic.primitive();
    match Minimal::new(quartic, 0, progress).and_then(|minimal| minimal.reduced(progress)) {
        Ok(Minimal { model, .. }) if height(model.form.coefficients()) < height(given.coefficients()) => {
            Ok((model.form, model.matrix))
        }
        Ok(_) | Err(Error::TooLarge(_)) => Ok((given.clone(), identity())),
        Err(error) => Err(error),
    }
}

fn labels<T: ToString>(orbits: &[Vec<T>]) -> Vec<Vec<String>> {
    orbits.iter().map(|orbit| orbit.iter().map(T::to_string).collect()).collect()
}
