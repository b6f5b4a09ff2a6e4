//! One step of Zassenhaus's Round 2, in floats: algebraic integers that an order lacks.

use crate::algebra::float::{add_multiple, inner, solve};
use crate::algebra::modular::{Relation, relations};

/// A reduced basis of an order. A number is the real parts of its conjugates, and then the imaginary ones.
pub struct RoughOrder {
    basis: Vec<Vec<f64>>,
    dual: Vec<Vec<f64>>,
}

impl RoughOrder {
    pub fn new(basis: Vec<Vec<f64>>) -> Option<Self> {
        let row = |u: &Vec<f64>| basis.iter().map(|v| inner(u, v)).chain(u.iter().copied()).collect();
        let mut rows: Vec<Vec<f64>> = basis.iter().map(row).collect();
        solve(&mut rows)?;
        Some(Self { dual: rows.iter().map(|row| row[basis.len()..].to_vec()).collect(), basis })
    }

    fn number(&self, coordinates: &[i64]) -> Vec<f64> {
        let mut sum = vec![0.0; 2 * self.basis.len()];
        let terms = coordinates.iter().zip(&self.basis).filter(|(c, _)| **c != 0);
        terms.for_each(|(&c, member)| add_multiple(&mut sum, c as f64, member));
        sum
    }

    /// The coordinates of a product, unless floats are too coarse for them.
    fn product(&self, a: &[f64], b: &[f64]) -> Option<Vec<i64>> {
        let n = self.basis.len();
        let real = (0..n).map(|k| a[k] * b[k] - a[n + k] * b[n + k]);
        let product: Vec<f64> = real.chain((0..n).map(|k| a[k] * b[n + k] + a[n + k] * b[k])).collect();
        let integer = |x: f64| ((x - x.round()).abs() < 0.02 && x.abs() < 1e13).then(|| x.round() as i64);
        self.dual.iter().map(|dual| integer(inner(dual, &product))).collect()
    }

    /// The elements that are nilpotent modulo p.
    fn radical(&self, p: i64) -> Option<Vec<Relation>> {
        let n = self.basis.len();
        let exponent = std::iter::successors(Some(p), |q| Some(q * p)).find(|&q| q >= n as i64)?;
        let reduced = |v: Vec<i64>| v.iter().map(|c| (c + p / 2).rem_euclid(p) - p / 2).collect::<Vec<i64>>();
        let power = |k: usize| {
            let start: Vec<i64> = (0..n).map(|j| (j == k).into()).collect();
            (0..exponent.ilog2()).rev().try_fold(start, |power, bit| {
                let number = self.number(&power);
                let square = reduced(self.product(&number, &number)?);
                if exponent >> bit & 1 == 0 {
                    return Some(square);
                }
                self.product(&self.number(&square), &self.basis[k]).map(reduced)
            })
        };
        Some(relations(&(0..n).map(power).collect::<Option<Vec<_>>>()?, p))
    }

    /// The x, modulo p, for which x/p multiplies the radical into itself. With none, the order is maximal at p.
    pub fn multipliers(&self, p: i64) -> Option<Vec<Relation>> {
        let radical = self.radical(p)?;
        // A basis of the radical is its relations, and p times the members that none of them replaces.
        let in_radical = |mut y: Vec<i64>| {
            let own: Vec<i64> = radical.iter().map(|relation| y[relation.place]).collect();
            for (relation, c) in radical.iter().zip(&own) {
                y.iter_mut().zip(&relation.weights).for_each(|(entry, weight)| *entry -= c * weight);
            }
            y.into_iter().map(|entry| entry / p).chain(own).collect::<Vec<i64>>()
        };
        let mut found = radical.clone();
        let mut numbers: Vec<Vec<f64>> = found.iter().map(|x| self.number(&x.weights)).collect();
        for generator in numbers.clone() {
            let images = numbers.iter().map(|x| self.product(x, &generator).map(in_radical));
            let kept = relations(&images.collect::<Option<Vec<_>>>()?, p);
            if kept.len() < found.len() {
                found = kept.iter().map(|relation| relation.among(&found, p)).collect();
                numbers = found.iter().map(|x| self.number(&x.weights)).collect();
            }
        }
        Some(found)
    }
}
