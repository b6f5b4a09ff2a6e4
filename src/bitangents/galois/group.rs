//! The Galois group: one descent that guesses, and then the proof of its steps.

use super::LineOrbit;
use super::descent::Descent;
use super::frobenius::Frobenius;
use super::slopes::Slopes;
use crate::algebra::Integer;
use crate::algebra::ball::BigBall;
use crate::algebra::gcd::height;
use crate::algebra::matrix::Matrix;
use crate::algebra::precision::{Halt, climb_big};
use crate::bitangents::{Bitangents, Lines};
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::{Progress, Task};
use crate::theta::Label;
use crate::theta::group::{Group, Permutation, orbits};

/// The largest degree for which K is built.
pub const MAX_DEGREE: usize = 64;

pub struct Galois {
    pub group: Group,
    pub orbits: Vec<LineOrbit>,
    pub slopes: Slopes,
}

impl Galois {
    /// `model` is a multiple of f at `matrix`·v. The group is found there, and the cost grows with its coefficients.
    /// The labels and the lines are those of f.
    ///
    /// The orbits on the lines are proved exactly. Only the elements that keep them can move the set of a step, and
    /// most steps need no other proof, or a far shorter one.
    pub fn new(
        (f, bitangents): (&Form<Integer>, &Bitangents),
        (model, matrix): (&Form<Integer>, &Matrix<Integer>),
        max_bits: usize,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        // The exact polynomials have degree 18 in the coefficients. Refuse before computing them.
        if height(f.coefficients()) * 18 > max_bits {
            return Err(Error::PrecisionLimit(max_bits));
        }
        let slopes = Slopes::new(model, matrix, progress)?;
        let frobenius = Frobenius::new(&slopes.polynomial);
        let mut work = Work { f, bitangents, slopes: &slopes, frobenius, max_bits, descent: None, orbits: Vec::new() };
        let first = if work.frobenius.proves_whole_group() { 256 } else { 2 * slopes.height() + 256 };
        let group = climb_big(first, max_bits, |bits| work.attempt(bits, progress))?;
        // K is built from these generators, and should not depend on the way down.
        let group = if group.order() <= MAX_DEGREE { group.with_least_generators() } else { group };
        Ok(Self { group, orbits: work.orbits, slopes })
    }
}

/// What one precision leaves to the next.
struct Work<'a> {
    f: &'a Form<Integer>,
    bitangents: &'a Bitangents,
    slopes: &'a Slopes,
    frobenius: Frobenius,
    max_bits: usize,
    /// With whether it has reached its end.
    descent: Option<(Descent, bool)>,
    orbits: Vec<LineOrbit>,
}

impl Work<'_> {
    fn attempt(&mut self, bits: usize, progress: &mut dyn Progress) -> Result<Group, Halt> {
        let (slopes, lines) = (self.slopes, self.bitangents.lines::<BigBall>(bits)?);
        if self.frobenius.proves_whole_group() {
            let group = Group::symplectic();
            return prove_orbits(&mut self.orbits, &group, (self.f, &lines), bits, progress).map(|_| group);
        }
        let roots = slopes.at(&lines, bits)?;
        let (descent, is_finished) = match &mut self.descent {
            Some(known) if known.0.stands(slopes, &roots, bits)? => known,
            other => {
                self.orbits.clear();
                other.insert((Descent::new(slopes, &roots, bits)?, false))
            }
        };
        if !*is_finished {
            descent.finish((slopes, &roots), &self.frobenius, bits, progress)?;
            *is_finished = true;
        }
        let colours = prove_orbits(&mut self.orbits, descent.last(), (self.f, &lines), bits, progress)?;
        // The top holds all that keeps the orbits. So the Galois group lies in a known group, of this order.
        let mut order = descent.top.keeping(&colours).order();
        for step in &descent.steps {
            let next = step.group.keeping(&colours).order();
            if next < order {
                let conjugation = self.bitangents.conjugation();
                step.invariant.prove((slopes, &roots), conjugation, order / next, self.max_bits, progress)?;
            }
            order = next;
        }
        Ok(descent.last().clone())
    }
}

/// Proves that the Galois group keeps each orbit of a group, beyond those that are `proved`. Gives each label's orbit.
fn prove_orbits(
    proved: &mut Vec<LineOrbit>,
    group: &Group,
    (f, lines): (&Form<Integer>, &Lines<BigBall>),
    bits: usize,
    progress: &mut dyn Progress,
) -> Result<[usize; 28], Halt> {
    let sets = orbits(Label::all(), group.generators(), Permutation::label);
    let mut task = Task::new(progress, "finding exact lines", sets.len(), bits);
    for labels in &sets[proved.len()..] {
        task.tick()?;
        proved.push(LineOrbit::new(f, lines, labels, bits)?);
    }
    Ok(std::array::from_fn(|n| sets.iter().position(|set| set.contains(&Label::at(n))).unwrap_or(0)))
}
