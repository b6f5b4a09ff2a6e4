//! The quadrics through some points.

use std::array;

use super::{Point, is_rational, make_primitive};
use crate::algebra::field::Algebraic;
use crate::algebra::linear::kernel;
use crate::algebra::matrix::{Matrix, apply, cofactors, compose, transpose};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::scaled;
use crate::determinantal::net::{self, Net, member, polar};

/// The net, when the quadrics through the points form one.
///
/// Its basis is that of the echelon form, which is rational whenever the net is. But for a regular rational
/// octad, x, y and z are chosen so that the bitangents 12, 13, 14 and 15 are those of Example 3.6. Then the
/// quartic does not depend on the coordinates in space, and moves continuously with the points.
pub fn net_through(points: &[Point], is_regular: bool) -> Result<Option<Net<Algebraic>>, Undecided> {
    let place = |i: usize, j: usize| i.max(j) * (i.max(j) + 1) / 2 + i.min(j);
    let monomials = |p: &Point| {
        let pairs = (0..4).flat_map(|i| (0..=i).map(move |j| (i, j)));
        pairs.map(|(i, j)| p[i].mul(&p[j]).times(if i == j { 1 } else { 2 })).collect()
    };
    let mut quadrics = kernel(points.iter().map(monomials).collect(), 10)?;
    if quadrics.len() != 3 {
        return Ok(None);
    }
    quadrics.iter_mut().try_for_each(|quadric| make_primitive(quadric))?;
    let net: Net<Algebraic> =
        array::from_fn(|v| array::from_fn(|i| array::from_fn(|j| quadrics[v][place(i, j)].clone())));
    if !is_regular || !is_rational(points) {
        return Ok(Some(net));
    }
    let own = frame(array::from_fn(|k| net.each_ref().map(|quadric| polar(quadric, &points[0], &points[k + 1]))));
    let edge = net::edge();
    let fifth = [5, 5, 3].map(Algebraic::integer);
    let wanted = frame([net::entry(&edge, 0, 1), net::entry(&edge, 0, 2), net::entry(&edge, 0, 3), fifth]);
    let mut pinned = compose(&transpose(&wanted), &cofactors(&own)).map(|row| member(&net, &row));
    make_primitive(pinned.as_flattened_mut().as_flattened_mut())?;
    Ok(Some(pinned))
}

/// The multiples of three lines whose sum is a multiple of a fourth.
fn frame([a, b, c, fourth]: [[Algebraic; 3]; 4]) -> Matrix<Algebraic> {
    let rows = [a, b, c];
    let weights = apply(&cofactors(&rows), &fourth);
    array::from_fn(|k| scaled(&rows[k], &weights[k]))
}
