//! New points from old ones.

use std::array;

use super::{Point, bracket, is_rational, make_primitive, subsets};
use crate::algebra::field::Algebraic;
use crate::algebra::linear::kernel;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::vector::{minor, try_array};

/// Cramer's rule: a multiple of the coordinates of one point, in the basis of four others.
fn coordinates(points: &[Point], basis: [usize; 4], point: usize) -> Point {
    array::from_fn(|k| bracket(points, array::from_fn(|l| if l == k { point } else { basis[l] })))
}

fn combination(points: &[Point], basis: [usize; 4], weights: &Point) -> Result<Point, Undecided> {
    let mut sum = array::from_fn(|i| Algebraic::sum((0..4).map(|k| weights[k].mul(&points[basis[k]][i]))));
    make_primitive(&mut sum).map(|()| sum)
}

/// The quotients of two lists, without the denominators.
fn cleared(numerators: &Point, denominators: &Point) -> Point {
    array::from_fn(|k| {
        (0..4).filter(|&l| l != k).fold(numerators[k].clone(), |product, l| product.mul(&denominators[l]))
    })
}

/// Proposition 7.1, with the first five of the seven points that serve as a frame. When the quadrics through the
/// seven meet in finitely many points, it holds by continuity wherever it does not give the zero vector.
pub fn eighth_point(points: &[Point]) -> Result<Option<Point>, Undecided> {
    for five in subsets(7, 5) {
        for turn in 0..5 {
            let basis = array::from_fn(|k| five[(k + turn) % 5]);
            let unit = coordinates(points, basis, five[(4 + turn) % 5]);
            if bracket(points, basis).is_zero() || unit.iter().any(Ring::is_zero) {
                break;
            }
            let others: Vec<usize> = (0..7).filter(|n| !five.contains(n)).collect();
            let [p, q]: [Point; 2] = try_array(|n| {
                let all = coordinates(points, basis, others[n]);
                try_array(|k| all[k].over(&unit[k]))
            })?;
            let cyclic = |k: usize, term: &dyn Fn(usize, usize, usize) -> Algebraic| {
                let [a, b, c] = array::from_fn(|n| n + usize::from(n >= k));
                term(a, b, c).add(&term(b, c, a)).add(&term(c, a, b))
            };
            let numerators = array::from_fn(|k| cyclic(k, &|a, b, _| minor(&p[a], &p[b], &q[a], &q[b])).mul(&unit[k]));
            let denominators =
                array::from_fn(|k| cyclic(k, &|a, b, c| p[a].mul(&p[b]).mul(&q[c]).mul(&q[a].sub(&q[b]))));
            let weights = cleared(&numerators, &denominators);
            if !weights.iter().all(Ring::is_zero) {
                return combination(points, basis, &weights).map(Some);
            }
        }
    }
    Ok(None)
}

/// The Cremona transformation with four points of a regular octad as its base points (Theorem 3.9). Those stay.
///
/// It is fixed up to a scaling of their coordinates. For rational points the first of the others stays too. For
/// the rest the first two change places, which keeps conjugate points conjugate.
pub fn cremona(points: &[Point], basis: [usize; 4]) -> Result<Vec<Point>, Undecided> {
    let others: Vec<usize> = (0..8).filter(|n| !basis.contains(n)).collect();
    let [p, q] = [0, usize::from(!is_rational(points))].map(|n| coordinates(points, basis, others[n]));
    let scales = array::from_fn(|k| p[k].mul(&q[k]));
    let image = |n: usize| combination(points, basis, &cleared(&scales, &coordinates(points, basis, n)));
    (0..8).map(|n| if basis.contains(&n) { Ok(points[n].clone()) } else { image(n) }).collect()
}

/// Eight points whose coordinates span the linear relations among those of eight others, if these span space.
pub fn gale_dual(points: &[Point]) -> Result<Option<Vec<Point>>, Undecided> {
    let mut relations = kernel((0..4).map(|i| points.iter().map(|point| point[i].clone()).collect()).collect(), 8)?;
    relations.iter_mut().try_for_each(|relation| make_primitive(relation))?;
    Ok((relations.len() == 4).then(|| (0..8).map(|n| array::from_fn(|k| relations[k][n].clone())).collect()))
}
