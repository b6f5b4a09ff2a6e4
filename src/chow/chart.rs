//! A chart of the Grassmannian, and the way from polynomials on it back to brackets.
//!
//! The matrix of the forms has a unit matrix in some columns, and variables in the others. A bracket is then a minor of
//! the variables, so a form of degree e has at most that degree in each of their rows and columns.

use std::collections::HashMap;

use super::brackets::{Bracket, Brackets, negated_if, permutations};
use super::fibre::{Evaluator, Forms};
use crate::algebra::Integer;
use crate::algebra::dice::Dice;
use crate::algebra::lower_set::LowerSet;
use crate::algebra::word::Modulus;
use crate::error::Error;
use crate::progress::{Effort, Progress, Task};

/// The most values from which a form is interpolated. All are held in memory at once.
pub const MAX_POINTS: usize = 4_000_000;
/// Progress is told once for this many.
pub const POINTS_IN_A_STEP: usize = 256;

pub struct Chart {
    /// The columns of the unit matrix, by its rows, and then the others.
    pub order: Vec<usize>,
    /// When it is not empty, each other row has its entry of this in the unit column of the last row. The other rows
    /// then share a general zero in the plane of the unit columns, and not a coordinate point.
    pub shear: Vec<u64>,
    rows: usize,
    width: usize,
    degree: usize,
    /// The exponents of the variables, row after row.
    pub set: LowerSet,
}

impl Chart {
    pub fn new(rows: usize, columns: usize, degree: u8) -> Option<Self> {
        let width = columns - rows;
        let holds = |point: &[u8], v: usize| {
            let is_low = |entries: &mut dyn Iterator<Item = &u8>| {
                entries.map(|&n| usize::from(n)).sum::<usize>() <= degree.into()
            };
            is_low(&mut point[v - v % width..][..width].iter()) && is_low(&mut point[v % width..].iter().step_by(width))
        };
        let set = LowerSet::new(rows * width, degree, MAX_POINTS, holds)?;
        Some(Self { order: (0..columns).collect(), shear: Vec::new(), rows, width, degree: degree.into(), set })
    }

    /// How many values the rows after the fastest take.
    pub fn fibres(&self) -> usize {
        let slow = |point: u128| {
            point / self.set.unit((self.rows - 1) * self.width) / (self.degree as u128 + 1).next_power_of_two()
        };
        self.set.points.chunk_by(|&a, &b| slow(a) == slow(b)).count()
    }

    /// The last row comes first, as it changes most often. That can change only the sign of the Chow form.
    pub fn place(&self, forms: &mut Forms, one: u64, entry: impl Fn(usize) -> u64) {
        for (row, form) in forms.iter_mut().rev().enumerate() {
            self.order[..self.rows]
                .iter()
                .enumerate()
                .for_each(|(n, &column)| form[column] = if n == row { one } else { 0 });
            self.order[self.rows..]
                .iter()
                .enumerate()
                .for_each(|(n, &column)| form[column] = entry(row * self.width + n));
            if let Some(&entry) = self.shear.get(row) {
                form[self.order[self.rows - 1]] = entry;
            }
        }
    }

    /// The coefficients of the evaluator's polynomial, or `None` if by bad luck a node is not general.
    pub fn interpolate(
        &self,
        evaluator: &mut Evaluator,
        mixes: bool,
        prime: Modulus,
        dice: &mut Dice,
        task: &mut Task,
    ) -> Result<Option<Vec<u64>>, Error> {
        let steps: Vec<u64> = (0..=self.degree as i64).map(|k| prime.residue(k)).collect();
        let (offsets, one) = ((0..self.rows * self.width).map(|_| dice.word()).collect::<Vec<u64>>(), steps[1]);
        let mut forms = vec![vec![0; self.order.len()]; self.rows];
        // Each numerator takes the earlier denominators, so that one inversion serves all.
        let (mut values, mut denominators, mut product) = (Vec::new(), Vec::new(), one);
        for (n, &point) in self.set.points.iter().enumerate() {
            if n % POINTS_IN_A_STEP == 0 {
                task.tick()?;
            }
            self.place(&mut forms, one, |v| prime.add(offsets[v], steps[self.set.entry(point, v)]));
            let Some([above, below]) =
                (if mixes { evaluator.mixed_value(&forms, dice) } else { evaluator.value(&forms) })
            else {
                return Ok(None);
            };
            values.push(prime.mul(above, product));
            denominators.push(below);
            product = prime.mul(product, below);
        }
        let mut inverse = prime.invert(product);
        for (value, below) in values.iter_mut().zip(denominators).rev() {
            (*value, inverse) = (prime.mul(*value, inverse), prime.mul(inverse, below));
        }
        let inverses: Vec<u64> = steps.iter().map(|&k| prime.invert(k)).collect();
        let divide = |a: &u64, b: &u64, k: usize| prime.mul(prime.sub(*a, *b), inverses[k]);
        self.set.interpolate(&mut values, divide, |a, b, v, k| {
            prime.sub(*a, prime.mul(*b, prime.add(offsets[v], steps[k])))
        });
        Ok(Some(self.unsheared(values, prime)))
    }

    /// Row operations give the unit matrix back, so each other row of variables has to gain its multiple of the last.
    /// That is Taylor's formula. Its terms are forms in brackets too, so whatever leaves the set cancels.
    fn unsheared(&self, mut sum: Vec<u64>, prime: Modulus) -> Vec<u64> {
        if self.shear.is_empty() {
            return sum;
        }
        let (mut term, last) = (sum.clone(), (self.rows - 1) * self.width);
        for order in 1..=self.degree as i64 {
            let (mut next, inverse) = (vec![0; sum.len()], prime.invert(prime.residue(order)));
            for (&point, &c) in self.set.points.iter().zip(&term).filter(|(_, c)| **c != 0) {
                for v in (0..last).filter(|&v| self.set.entry(point, v) > 0) {
                    let target = point - self.set.unit(v) + self.set.unit(last + v % self.width);
                    let Ok(place) = self.set.points.binary_search(&target) else { continue };
                    let factor = prime.mul(self.shear[v / self.width], prime.residue(self.set.entry(point, v) as i64));
                    next[place] = prime.add(next[place], prime.mul(prime.mul(c, inverse), factor));
                }
            }
            sum.iter_mut().zip(&next).for_each(|(total, &c)| *total = prime.add(*total, c));
            term = next;
        }
        sum
    }

    /// Cuts a monomial into as few diagonals of minors as can be: each entry joins the chain that ends nearest to its left.
    fn diagonals(&self, point: u128) -> Vec<Vec<[usize; 2]>> {
        let mut chains: Vec<Vec<[usize; 2]>> = Vec::new();
        for (row, column) in (0..self.rows).flat_map(|row| (0..self.width).rev().map(move |column| (row, column))) {
            for _ in 0..self.set.entry(point, row * self.width + column) {
                let end = |chain: &Vec<[usize; 2]>| chain[chain.len() - 1][1];
                match chains.iter_mut().filter(|chain| end(chain) < column).max_by_key(|chain| end(chain)) {
                    Some(chain) => chain.push([row, column]),
                    None => chains.push(vec![[row, column]]),
                }
            }
        }
        chains
    }

    /// The leading term of a product of minors is the product of their diagonals, and every leading term of a form in
    /// brackets arises so. So subtracting such products leaves nothing.
    pub fn brackets(&self, mut coefficients: Vec<Integer>, progress: &mut dyn Progress) -> Result<Brackets, Error> {
        let fault = || Error::Contradiction("the interpolated polynomial is no form in brackets");
        let (mut form, mut effort, mut orders) =
            (Brackets::default(), Effort::new(progress, "rewriting in brackets"), HashMap::new());
        for top in (0..coefficients.len()).rev() {
            let c = coefficients[top].clone();
            if c.is_zero() {
                continue;
            }
            let mut chains = Some(self.diagonals(self.set.points[top]))
                .filter(|chains| chains.len() <= self.degree)
                .ok_or_else(fault)?;
            chains.resize(self.degree, Vec::new());
            let (mut tableau, mut sign, mut product) = (Vec::new(), false, vec![(0, 1i128)]);
            for chain in &chains {
                // Putting each column of the minor in place of the unit column of its row keeps the determinant.
                let column =
                    |row: usize| chain.iter().find(|entry| entry[0] == row).map_or(row, |entry| self.rows + entry[1]);
                let (bracket, is_odd) =
                    Bracket::signed((0..self.rows).map(|row| self.order[column(row)])).ok_or_else(fault)?;
                tableau.push(bracket);
                sign ^= is_odd;
                let orders = orders.entry(chain.len()).or_insert_with(|| permutations(chain.len()));
                effort.spend((product.len() * orders.len()).saturating_mul(60))?;
                let mut terms = Vec::with_capacity(product.len() * orders.len());
                for (order, is_odd) in &*orders {
                    let shift: u128 = chain
                        .iter()
                        .zip(order)
                        .map(|(entry, &n)| self.set.unit(entry[0] * self.width + chain[n][1]))
                        .sum();
                    terms.extend(product.iter().map(|&(point, n)| (point + shift, if *is_odd { -n } else { n })));
                }
                terms.sort();
                product = terms
                    .chunk_by(|a, b| a.0 == b.0)
                    .map(|run| (run[0].0, run.iter().map(|term| term.1).sum()))
                    .collect();
            }
            for (point, n) in product {
                coefficients[self.set.points[..=top].binary_search(&point).map_err(|_| fault())?] -= &c * n;
            }
            form.add(tableau, negated_if(sign, c));
        }
        Ok(form)
    }
}
