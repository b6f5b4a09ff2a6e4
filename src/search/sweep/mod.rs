//! The discriminant on a whole box of forms, by additions.
//!
//! Each term of Δ has the weight 36 in each of x, y and z. So with the outer parameters fixed, the exponents of the
//! inner ones lie in a small lower set. One determinant for each of its points gives the paper's monomial tree, in
//! Gauss's basis of central differences, in which a step to the next value of a variable is a few additions.

pub mod differences;
mod margin;
mod shape;
mod tree;
pub mod vector;

pub use shape::{Shape, reduced, swept};
pub use tree::Tree;

use std::ops::Range;

use super::point::Point;
use super::space::{Found, Space, Window};
use crate::error::Error;

/// The sweep of one tree. A polynomial at level m is one in the first m inner parameters.
pub struct Sweep<'a> {
    pub space: &'a Space,
    pub window: Window,
    pub tree: &'a Tree,
    /// Which values of the last inner parameter, counted from the least.
    pub part: Range<usize>,
}

/// Takes the share of the work that is done, and may stop it.
pub type Tick<'a> = &'a mut dyn FnMut(f64) -> Result<(), Error>;

impl Sweep<'_> {
    /// Substitutes down to a level, and hands over each polynomial there that is not zero, with its outer values.
    fn substitute(
        &self,
        level: usize,
        tick: Tick,
        mut take: impl FnMut(&[u64], &Point) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let shape = &self.tree.shape;
        let (top, width) = (shape.axes.len() - 1, |m: usize| shape.axes[m].width());
        let mut polynomials: Vec<Vec<u64>> =
            (0..=top).map(|m| vec![0; if m < level { 0 } else { shape.size(m) }]).collect();
        let (mut point, mut places, mut m) = (self.tree.origin, vec![0; top + 1], top);
        places[top] = self.part.start;
        let slow = (level..top).find(|&m| (0..m).map(|m| width(m) as f64).product::<f64>() > 1e5).unwrap_or(top);
        while places[top] < self.part.end {
            if m == slow {
                let place =
                    (slow..top).fold(0.0, |share, m| (share + places[m] as f64) / width(m) as f64) + places[top] as f64;
                tick((place - self.part.start as f64) / self.part.len() as f64)?;
            }
            point[shape.axes[m].parameter] = shape.axes[m].value(places[m]);
            let (lower, upper) = polynomials.split_at_mut(m + 1);
            shape.substitute(m, upper.first().unwrap_or(&self.tree.coefficients), places[m], &mut lower[m]);
            let is_zero = lower[m].iter().all(|&c| c == 0);
            if m > level && !is_zero {
                m -= 1;
                continue;
            }
            if !is_zero {
                take(&lower[m], &point)?;
            }
            while m < top && places[m] + 1 == width(m) {
                (places[m], m) = (0, m + 1);
            }
            places[m] += 1;
        }
        Ok(())
    }

    /// Multiplications in 64 bits all the way down. The vector kernels are tested against it.
    pub fn plain(&self, tick: Tick, found: &mut Vec<Found>) -> Result<(), Error> {
        let axis = &self.tree.shape.axes[0];
        self.substitute(1, tick, |row, point| {
            for (place, basis) in axis.basis.iter().enumerate() {
                if self
                    .window
                    .admits(row.iter().zip(basis).fold(0, |sum: u64, (c, b)| sum.wrapping_add(c.wrapping_mul(*b))))
                {
                    let mut point = *point;
                    point[axis.parameter] = axis.value(place);
                    self.space.examine(&point, found)?;
                }
            }
            Ok(())
        })
    }
}
