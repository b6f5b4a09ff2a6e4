//! Seven or eight points in space, over Q or Q(i): Section 7.

mod completion;
mod position;
mod quadrics;

pub use completion::{cremona, eighth_point, gale_dual};
pub use position::{Degeneration, degenerations, equations};
pub use quadrics::net_through;

use crate::algebra::Rational;
use crate::algebra::field::Algebraic;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::ring::{Ring, Scalar, Undecided};

pub type Point = [Algebraic; 4];

/// The determinant of four of the points.
fn bracket(points: &[Point], indices: [usize; 4]) -> Algebraic {
    super::net::determinant(&indices.map(|n| points[n].clone()))
}

/// The ascending lists of `size` indices below `count`.
fn subsets(count: usize, size: usize) -> Vec<Vec<usize>> {
    let members = |mask: u32| (0..count).filter(|n| mask >> n & 1 == 1).collect::<Vec<usize>>();
    let mut all: Vec<_> = (0..1 << count).map(members).filter(|subset| subset.len() == size).collect();
    all.sort();
    all
}

/// Scales numbers to coprime integer coordinates, with the first that is not zero a positive integer.
fn make_primitive(numbers: &mut [Algebraic]) -> Result<(), Undecided> {
    let Some(first) = numbers.iter().find(|x| !x.is_zero()) else { return Ok(()) };
    let factor = first.inverse()?;
    let coordinates: Vec<Rational> = numbers.iter().flat_map(|x| x.mul(&factor).coordinates()).collect();
    let factor = factor.over(&Algebraic::rational(&primitive_integers(&coordinates).0))?;
    numbers.iter_mut().for_each(|x| *x = x.mul(&factor));
    Ok(())
}

fn is_rational(points: &[Point]) -> bool {
    points.as_flattened().iter().all(|x| x.tower().is_none())
}
