//! A small form in the GL₃(Z) orbit of a quartic. The search is heuristic; the form and its matrix are exact.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};
use std::hash::Hash;

use dashu_int::ops::Abs;

use super::moves::{Coefficients, SHEARS, Shear, Symmetry, coefficients};
use super::real_orbit::balancing;
use crate::algebra::gcd::height;
use crate::algebra::matrix::{self, Matrix, cofactors, compose, determinant, identity};
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, lattice};
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::{Progress, Task};

/// A singular form can shrink slowly for a very long time.
const MAX_STEPS: usize = 5000;
/// How often the descent in the real orbit is started.
const MAX_ROUNDS: usize = 4;
/// Coefficients of up to this many bits are left to the search by shears.
const SHEARED_BITS: usize = 5;
/// For a model that is shown to a person.
pub const PATIENCE: usize = 300;

/// The form f(Tv), and T. Models sort by size.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Model {
    /// The sum of the squares of the coefficients.
    norm: Integer,
    pub coefficients: Coefficients<Integer>,
    pub matrix: Matrix<Integer>,
}

impl Model {
    fn new(coefficients: Coefficients<Integer>, matrix: Matrix<Integer>) -> Self {
        Self { norm: Integer::sum(coefficients.iter().map(Ring::square)), coefficients, matrix }
    }

    /// The search ends after `patience` forms in a row that are no smaller than the best.
    pub fn reduced(f: &Form<Integer>, patience: usize, progress: &mut dyn Progress) -> Result<Self, Error> {
        let given = Self::new(coefficients(f), identity());
        let mut model = given.clone().by_lattice_steps(progress)?;
        // Past the reach of shears, the lattice steps may have stalled. A descent that was cut short starts again.
        for _ in 0..MAX_ROUNDS {
            if height(&model.coefficients) <= SHEARED_BITS {
                break;
            }
            let real = balancing(&model.form(), progress)?;
            let smaller =
                (!determinant(&real).is_zero()).then(|| model.on_short_basis(cofactors(&real).map(Vec::from)));
            let Some(smaller) = smaller.filter(|smaller| smaller.norm < model.norm) else { break };
            model = smaller.by_lattice_steps(progress)?;
        }
        let best = [given, model.search(patience)].into_iter().min_by_key(Self::size).expect("there are two");
        let symmetry = Symmetry::canonical(&best.coefficients);
        Ok(best.moved(symmetry.apply(&best.coefficients), &symmetry.matrix))
    }

    pub fn form(&self) -> Form<Integer> {
        Form::new(4, self.coefficients.to_vec())
    }

    /// The largest absolute value of a coefficient, and then the norm.
    pub fn size(&self) -> (Integer, Integer) {
        (self.coefficients.iter().map(Abs::abs).max().unwrap_or_default(), self.norm.clone())
    }

    fn moved(&self, coefficients: Coefficients<Integer>, step: &Matrix<i64>) -> Self {
        Self::new(coefficients, compose(&self.matrix, &matrix::map(step, |&n| n.into())))
    }

    /// The model on a basis of Z³ whose combinations of these independent rows are short.
    fn on_short_basis(&self, rows: [Vec<Integer>; 3]) -> Self {
        let (width, unit) = (rows[0].len(), identity::<Integer>());
        let mut rows = std::array::from_fn(|v| [&rows[v][..], &unit[v]].concat());
        // Floats make the many short steps of a long reduction quickly.
        if height(rows.iter().flatten()) > 200 {
            lattice::reduce(&mut rows, width);
        }
        lattice::greedy(&mut rows, width);
        let basis: Matrix<Integer> = std::array::from_fn(|i| std::array::from_fn(|j| rows[j][width + i].clone()));
        Self::new(coefficients(&self.form().transformed(&basis)), compose(&self.matrix, &basis))
    }

    /// At the least form of a real orbit the three partial derivatives are orthogonal and equally long, so each step
    /// reduces their lattice. Far from there that basis overshoots, and a multiple of the unit matrix beside the
    /// derivatives shortens the step. This is quick, but can stall.
    fn by_lattice_steps(mut self, progress: &mut dyn Progress) -> Result<Self, Error> {
        let first = height(&self.coefficients);
        let mut task = Task::new(progress, "reducing the form", first, 0);
        loop {
            let (gradient, bits) = (self.form().gradient(), height(&self.coefficients));
            task.reach(first.saturating_sub(bits))?;
            let row = |v: usize, damping: usize| {
                [gradient[v].coefficients(), &identity::<Integer>()[v].each_ref().map(|n| n << damping)].concat()
            };
            let step = |damping: usize| self.on_short_basis([0, 1, 2].map(|v| row(v, damping)));
            match [0, bits / 2, bits - bits / 4].into_iter().map(step).find(|model| model.norm.double() < self.norm) {
                Some(smaller) => self = smaller,
                None => return Ok(self),
            }
        }
    }

    fn search(self, patience: usize) -> Self {
        let sheared = |model: &Self, shear: &Shear| model.moved(shear.apply(&model.coefficients), &shear.matrix);
        least(self, patience, |model| &model.coefficients, Self::size, sheared)
    }
}

/// Always goes on from the least form that it has reached by shears, and keeps the one of least size.
fn least<T: Ord + Clone, R: Ring + Ord + Hash, S: Ord>(
    start: T,
    patience: usize,
    form: impl Fn(&T) -> &Coefficients<R>,
    size: impl Fn(&T) -> S,
    sheared: impl Fn(&T, &Shear) -> T,
) -> T {
    let (mut best, mut waited, mut seen) = (start.clone(), 0, HashSet::new());
    let mut frontier = BinaryHeap::from([Reverse(start)]);
    while let Some(Reverse(model)) = frontier.pop().filter(|_| waited <= patience && seen.len() < MAX_STEPS) {
        if seen.insert(Symmetry::canonical(form(&model)).apply(form(&model))) {
            frontier.extend(SHEARS.iter().map(|shear| Reverse(sheared(&model, shear))));
            (best, waited) = if size(&model) < size(&best) { (model, 0) } else { (best, waited + 1) };
        }
    }
    best
}

/// The same search in words, for a smooth form that is short, when the matrix is not needed. That is far faster.
#[cfg(not(target_arch = "wasm32"))]
pub fn reduced_words(f: &Coefficients<i16>) -> Coefficients<i64> {
    type Normed = (i64, Coefficients<i64>);
    let normed = |f: Coefficients<i64>| (f.iter().map(|c| c * c).sum(), f);
    let size = |(norm, f): &Normed| (f.iter().map(|c| c.abs()).max(), *norm);
    let start = normed(f.map(i64::from));
    super::moves::canonical(&least(start, PATIENCE, |(_, f)| f, size, |(_, f), shear| normed(shear.apply(f))).1)
}
