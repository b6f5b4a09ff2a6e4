//! Short algebraic integers. This only makes answers shorter, so nothing here has to be proved.

use std::sync::Arc;

use super::multipliers::RoughOrder;
use super::{Algebraic, Tower};
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, power_of_two};
use crate::algebra::gcd::height;
use crate::algebra::lattice::{hermite, reduce_unequal};
use crate::algebra::ring::Ring;
use crate::algebra::vector::dot;

/// Conjugates are held with this many bits after the point.
const POINT: usize = 192;
/// The most enlargements at one prime.
const MAX_STEPS: usize = 200;

/// A ring of algebraic integers that holds the basis of a tower.
pub struct Order {
    tower: Arc<Tower>,
    /// The coordinates of a basis, over the denominator.
    rows: Vec<Vec<Integer>>,
    denominator: Integer,
}

impl Order {
    /// The caller knows that the integers span a ring, together with the basis of the tower.
    pub fn spanned(tower: &Arc<Tower>, integers: &[Algebraic]) -> Self {
        let denominator = Algebraic::common_denominator(integers);
        let row = |x: &Algebraic| x.numerators().iter().map(|c| c * (&denominator / x.denominator())).collect();
        Self {
            rows: hermite(integers.iter().map(row), tower.degree(), &denominator),
            denominator,
            tower: tower.clone(),
        }
    }

    pub fn basis(&self) -> Vec<Algebraic> {
        self.rows
            .iter()
            .map(|row| Algebraic::reduced(Some(&self.tower), row.clone(), self.denominator.clone()))
            .collect()
    }

    /// The bits of its longest coordinate.
    pub fn height(&self) -> usize {
        height(self.rows.iter().flatten())
    }

    /// A short basis of a larger order, which is maximal at the `primes` as far as floats can tell.
    /// `images` are those of the tower's basis, under each embedding.
    pub fn shortened(self, images: &[Vec<BigBall>], primes: &[i64]) -> Self {
        let Self { tower, rows, mut denominator } = self;
        let (n, point) = (tower.degree(), POINT.max(tower.bits / 2));
        let fixed = |image: &Vec<BigBall>| {
            image.iter().map(|x| x.shifted(point as i64).rounded()).map(|(re, im, _)| (re, im)).unzip()
        };
        let (real, imaginary): (Vec<Vec<Integer>>, Vec<Vec<Integer>>) = images.iter().map(fixed).unzip();
        let embedded =
            |row: Vec<Integer>| [real.iter().chain(&imaginary).map(|part| dot(&row, part)).collect(), row].concat();
        let mut rows: Vec<Vec<Integer>> = rows.into_iter().map(embedded).collect();
        reduce_unequal(&mut rows, 2 * n);
        rows.iter_mut().flat_map(|row| &mut row[..2 * n]).for_each(|c| *c = (&*c / &denominator) >> (point - POINT));

        for &p in primes {
            for _ in 0..MAX_STEPS {
                let rough = |row: &Vec<Integer>| {
                    row[..2 * n].iter().map(|c| c.to_f64().value() * power_of_two(-(POINT as i64))).collect()
                };
                let order = RoughOrder::new(rows.iter().map(rough).collect());
                let Some(found) = order.and_then(|order| order.multipliers(p)).filter(|found| !found.is_empty()) else {
                    break;
                };
                rows.iter_mut().flat_map(|row| &mut row[2 * n..]).chain([&mut denominator]).for_each(|c| *c *= p);
                for x in found {
                    let terms = || x.weights.iter().zip(&rows).filter(|(weight, _)| **weight != 0);
                    rows[x.place] =
                        (0..3 * n).map(|j| Integer::sum(terms().map(|(w, row)| &row[j] * *w)) / p).collect();
                }
                reduce_unequal(&mut rows, 2 * n);
            }
        }
        Self { rows: rows.iter().map(|row| row[2 * n..].to_vec()).collect(), denominator, tower }
    }
}
