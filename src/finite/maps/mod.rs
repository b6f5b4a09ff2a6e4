//! All isomorphisms between two smooth quartics over the closure of a finite field. Each is linear, and each is verified.
//!
//! Invariants do not separate curves in every characteristic, so the maps themselves are sought.

mod group;
mod quadruples;
mod triangles;

use std::collections::BTreeSet;
use std::rc::Rc;

use dashu_int::ops::Gcd;

pub use group::{generators, order_of};

use super::Smooth;
use crate::algebra::fq::{Extension, Extensions, Fq, lcm};
use crate::algebra::matrix::{self, Matrix, from_entries};
use crate::algebra::ring::{Ring, Scalar};
use crate::algebra::vector::try_array;
use crate::error::Error;
use crate::progress::Progress;

/// The highest degree over the prime field in which the search works.
const MAX_DEGREE: usize = 720;

/// Matrices T with f(Tv) = c·g, whose first entry that is not zero is 1.
pub struct Maps {
    pub extension: Rc<Extension>,
    pub matrices: Vec<Matrix<Fq>>,
}

fn extension(fields: &Extensions, degree: usize) -> Result<Rc<Extension>, Error> {
    match degree * fields.base.degree() {
        ..=MAX_DEGREE => Ok(fields.of_degree(degree)),
        more => Err(Error::TooLarge(format!(
            "comparing these curves needs a field of degree {more} over the prime field, and the limit is {MAX_DEGREE}"
        ))),
    }
}

fn normalised(t: &Matrix<Fq>) -> Matrix<Fq> {
    let factor = t.as_flattened().iter().find_map(|entry| entry.inverse().ok()).expect("it is invertible");
    matrix::map(t, |entry| entry.mul(&factor))
}

impl Maps {
    /// All of them, sorted, in the field that they generate.
    pub fn between(curves: [&Smooth; 2], fields: &Extensions, progress: &mut dyn Progress) -> Result<Self, Error> {
        let batches = match fields.base.p() {
            2 => triangles::search(curves, fields, progress)?,
            _ => Vec::from_iter(quadruples::search(curves, fields, progress)?),
        };
        let degrees = batches.iter().flat_map(|batch| batch.matrices.iter().map(|t| batch.degree_of(t)));
        let (extension, mut all) = (fields.of_degree(degrees.fold(1, lcm)), BTreeSet::new());
        for batch in batches.iter().filter(|batch| !batch.matrices.is_empty()) {
            let common = fields.of_degree(batch.extension.degree.gcd(extension.degree));
            let (down, up) = (common.inside(&batch.extension), common.inside(&extension));
            let moved = |x: &Fq| match batch.extension.degree == extension.degree {
                true => Some(extension.field().own(x)),
                false => down.preimage(x).map(|x| up.of(&x)),
            };
            for t in &batch.matrices {
                let entries: Result<[Fq; 9], _> = try_array(|n| moved(&t[n / 3][n % 3]).ok_or(()));
                let mut entries = entries.map_err(|()| Error::Contradiction("a map lies outside its field"))?;
                // Two batches may have come in by conjugate embeddings.
                while all.insert(from_entries(&entries)) {
                    entries = extension.conjugate(&entries);
                }
            }
        }
        Ok(Self { extension, matrices: all.into_iter().collect() })
    }

    /// That of the field of one of them, over the base.
    pub fn degree_of(&self, t: &Matrix<Fq>) -> usize {
        self.extension.degree_of(t.as_flattened())
    }

    /// The simplest first: by their field, then by the number of their entries, and then by those.
    pub fn by_simplicity(&self) -> Vec<&Matrix<Fq>> {
        let mut all: Vec<&Matrix<Fq>> = self.matrices.iter().collect();
        all.sort_by_cached_key(|t| (self.degree_of(t), t.as_flattened().iter().filter(|x| !x.is_zero()).count()));
        all
    }
}
