//! The determinantal representations and the Gram matrices that are defined over the finite field itself.
//!
//! They are those whose label Frobenius fixes. A Gram matrix is unique in its class, and so is rational. A representation
//! can be made so, because a finite field has no Brauer group.

use std::array;

use super::Smooth;
use crate::algebra::dense;
use crate::algebra::dice::Dice;
use crate::algebra::fq::{Extension, Fq, roots};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::vector::{scaled, try_array};
use crate::bitangents::{Lines, action_on_points};
use crate::determinantal::net::{Net, polar, quartic};
use crate::determinantal::{Blocks, Representation};
use crate::error::Error;
use crate::progress::{Progress, Task};
use crate::squares::{GramMatrix, Symmetric};
use crate::theta::group::Permutation;
use crate::theta::{Class, SteinerComplex};

/// Each after its label. A net comes with the scale in f = scale·det(xA + yB + zC).
pub struct Rationals {
    pub representations: Vec<(Class, Fq, Net<Fq>)>,
    pub gram_matrices: Vec<(SteinerComplex, Symmetric<Fq>)>,
}

/// A basis in which the eight points are permuted by Frobenius as their labels are, by Hilbert's Theorem 90.
///
/// One semilinear map ψ takes each point to a multiple of its image, as five of them are a frame. Its power by the degree is
/// a scalar, and that is a norm. With that divided out, the sums over orbits are fixed by ψ and span the space.
fn descent(octad: &[[Fq; 4]; 8], images: [usize; 8], extension: &Extension) -> Result<[[Fq; 4]; 4], Undecided> {
    let (field, base, degree) = (extension.field(), &extension.inclusion.source, extension.degree);
    let columns = dense::from_fn(4, 4, |k, i| field.own(&octad[images[i]][k]));
    let weights = dense::solve(&columns, &dense::from_fn(4, 1, |k, _| field.own(&octad[images[4]][k])))?;
    let weights: [Fq; 4] = try_array(|i| weights[i][0].over(&extension.frobenius.of(&octad[4][i])))?;
    let orbit = |start: [Fq; 4], factor: Fq| {
        let (columns, weights) = (&columns, scaled(&weights, &factor));
        std::iter::successors(Some(start), move |v| {
            let v = extension.conjugate(v);
            Some(array::from_fn(|k| Fq::sum((0..4).map(|i| columns[k][i].mul(&weights[i]).mul(&v[i])))))
        })
    };
    let mut dice = Dice(1);
    let factor = loop {
        let guess = field.random(&mut dice);
        let power = orbit(octad[0].clone(), guess.clone()).nth(degree).ok_or(Undecided)?;
        let scalar = extension.inclusion.preimage(&power[0]).ok_or(Undecided)?;
        // The norm of a number of the base is its power by the degree.
        let middle = (1..degree).map(|_| base.small(0));
        let equation = Polynomial::new([base.small(-1)].into_iter().chain(middle).chain([scalar]).collect());
        if let Some(root) = roots(&equation, base).first() {
            break guess.mul(&extension.inclusion.of(root));
        }
    };
    loop {
        let basis: [[Fq; 4]; 4] = array::from_fn(|_| {
            let terms = orbit(array::from_fn(|_| field.random(&mut dice)), factor.clone()).take(degree);
            terms.fold(array::from_fn(|_| field.small(0)), |sum, v| array::from_fn(|k| sum[k].add(&v[k])))
        });
        if dense::inverse(&basis.clone().map(Vec::from)).is_ok() {
            return Ok(basis);
        }
    }
}

/// The net over the base, if it is a multiple of one.
fn lowered(net: &Net<Fq>, extension: &Extension) -> Result<Net<Fq>, Undecided> {
    let entries = net.as_flattened().as_flattened();
    let factor = extension.field().own(&entries[Fq::pivot(entries)?]).inverse()?;
    let entry = |x: &Fq| extension.inclusion.preimage(&x.mul(&factor)).ok_or(Undecided);
    try_array(|v| try_array(|i| try_array(|j| entry(&net[v][i][j]))))
}

impl Rationals {
    pub fn new(
        curve: &Smooth,
        (lines, frobenius): &(Lines<Fq>, Permutation),
        extension: &Extension,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        let mut task = Task::new(progress, "finding the rational representations", 36 + 63, 0);
        let (monomial, coefficient) = curve.form().terms().next().expect("a smooth form is not zero");
        let (term, mut found) = ((monomial, extension.inclusion.of(coefficient)), Self::NONE);
        let mut work = || -> Result<(), Halt> {
            let mut all = Vec::new();
            for class in Class::all() {
                task.tick()?;
                let own = Representation::new(class, lines, &term)?;
                if frobenius.class(class) == class {
                    let net = lowered(&own.net, extension).or_else(|Undecided| {
                        let images =
                            action_on_points(|label| class.substitute(frobenius.label(class.substitute(label))));
                        let basis = descent(&own.octad, images.ok_or(Undecided)?, extension)?;
                        let moved =
                            |quadric| array::from_fn(|i| array::from_fn(|j| polar(quadric, &basis[i], &basis[j])));
                        lowered(&own.net.each_ref().map(moved), extension)
                    })?;
                    let determinant = quartic(&net);
                    let scale = coefficient.over(determinant.coefficient(monomial))?;
                    if determinant.map(|c| c.mul(&scale)) != *curve.form() {
                        return Err(Error::Contradiction("a representation has another determinant").into());
                    }
                    found.representations.push((class, scale, net));
                }
                all.push(own);
            }
            for complex in SteinerComplex::all().filter(|&complex| frobenius.complex(complex) == complex) {
                task.tick()?;
                let matrix = GramMatrix::new(complex, &Blocks { lines, representations: &all }, &term)?.matrix;
                let entries = try_array(|n| extension.inclusion.preimage(&matrix.entries()[n]).ok_or(Undecided))?;
                found.gram_matrices.push((complex, Symmetric::from_entries(entries)));
            }
            Ok(())
        };
        work().map_err(Halt::of_exact_work).map(|()| found)
    }

    pub const NONE: Self = Self { representations: Vec::new(), gram_matrices: Vec::new() };
}
