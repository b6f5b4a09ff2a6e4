//! An exact line for each Galois orbit of bitangents.

use std::array;

use crate::algebra::Integer;
use crate::algebra::ball::Ball;
use crate::algebra::field::Parametrisation;
use crate::algebra::gcd::height;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::normalised_at;
use crate::bitangents::Lines;
use crate::curve::dual::square_test;
use crate::curve::form::Form;
use crate::theta::Label;

/// At the roots of its polynomial, in order, it is proved to give the bitangents with these labels. So the
/// Galois group keeps this set of labels.
pub struct LineOrbit {
    pub labels: Vec<Label>,
    /// The coefficient that is the denominator. The other two, in cyclic order, are the numerators.
    pub unit: usize,
    pub exact: Parametrisation,
}

impl LineOrbit {
    pub fn new<B: Ball>(f: &Form<Integer>, lines: &Lines<B>, labels: &[Label], bits: usize) -> Result<Self, Undecided> {
        let is_unit = |v: &usize| labels.iter().all(|&label| lines[label][*v].excludes_zero());
        let unit = (0..3).find(is_unit).ok_or(Undecided)?;
        let ratios = |label: Label| {
            normalised_at(&lines[label], unit).map(|l| vec![l[(unit + 1) % 3].clone(), l[(unit + 2) % 3].clone()])
        };
        let vectors = labels.iter().map(|&label| ratios(label)).collect::<Result<Vec<_>, _>>()?;
        let orbit =
            Self { labels: labels.to_vec(), unit, exact: Parametrisation::guess(&vectors, &Integer::ONE, bits)? };

        let weight = 3 * (height(f.coefficients()) + 8) + 12;
        let test = |line: &[Integer]| square_test(f, &array::from_fn(|v| line[v].clone()), unit);
        if !Parametrisation::evaluate(&orbit.line(), (12, weight), test).iter().all(|p| orbit.exact.vanishes(p)) {
            return Err(Undecided);
        }
        // Compare with all 28, each scaled by its own pivot, as the unit may vanish on others.
        let balls = orbit.line().map(|p| p.to_balls::<B>(bits));
        for (root, &label) in orbit.exact.roots.iter().zip(labels) {
            let line = balls.each_ref().map(|p| p.at(&B::from_big(root, bits)));
            if !line[unit].excludes_zero() || lines.identify(&line)? != label {
                return Err(Undecided);
            }
        }
        Ok(orbit)
    }

    /// The coefficients of x, y and z.
    pub fn line(&self) -> [Polynomial<Integer>; 3] {
        self.arranged(&self.exact.numerators, &self.exact.denominator)
    }

    pub fn arranged<R: Ring>(&self, numerators: &[R], denominator: &R) -> [R; 3] {
        let mut line = [denominator.clone(), numerators[0].clone(), numerators[1].clone()];
        line.rotate_right(self.unit);
        line
    }
}
