//! Four lines in general position, which determine a map of the plane. This serves balls and exact fields alike.

use std::array;

use crate::algebra::matrix::{Matrix, adjugate, compose, determinant};
use crate::algebra::ring::Ring;
use crate::algebra::vector::{minor, scaled};
use crate::theta::{Label, syzygetic_quadruples};

/// The weights of the first three lines in the fourth, and the determinant of those three.
pub fn determinants<R: Ring>([a, b, c, d]: [&[R; 3]; 4]) -> [R; 4] {
    [[d, b, c], [a, d, c], [a, b, d], [a, b, c]].map(|rows| determinant(&rows.map(Clone::clone)))
}

/// The 24 orders of four things.
fn orders() -> impl Iterator<Item = [usize; 4]> {
    (0..256).map(|n| [n >> 6, n >> 4 & 3, n >> 2 & 3, n & 3]).filter(|order| (0..4).all(|k| order.contains(&k)))
}

/// A matrix T that pulls the first four lines back to the second four, given their [`determinants`].
pub fn matching_matrix<R: Ring>(lines: [[&[R; 3]; 4]; 2], weights: &[[R; 4]; 2]) -> Matrix<R> {
    let [of_f, of_g]: [Matrix<R>; 2] = [0, 1].map(|side| array::from_fn(|n| scaled(lines[side][n], &weights[side][n])));
    compose(&adjugate(&of_f), &of_g)
}

/// With w the value of the form where two lines meet, an isomorphism keeps the ratios of these. The places m and n are
/// paired in the product with the number (m xor n) − 1.
pub fn products<R: Ring>(w: impl Fn(Label, Label) -> R, [a, b, c, d]: [Label; 4]) -> [R; 3] {
    [w(a, b).mul(&w(c, d)), w(a, c).mul(&w(b, d)), w(a, d).mul(&w(b, c))]
}

/// The ordered syzygetic quadruples whose products may be proportional to those wanted.
pub fn fitting<R: Ring>(
    w: impl Fn(Label, Label) -> R,
    wanted: &[R; 3],
    may_be_zero: impl Fn(&R) -> bool,
) -> Vec<[Label; 4]> {
    let row = |b: Label| Label::all().take(b.index()).map(|a| w(a, b)).collect();
    let table: Vec<Vec<R>> = Label::all().map(row).collect();
    let (mut quadruples, orders) = (Vec::new(), orders().collect::<Vec<_>>());
    for labels in syzygetic_quadruples() {
        let found = products(|a, b| table[b.index()][a.index()].clone(), labels);
        let fits = |k: usize| -> [[bool; 3]; 3] {
            array::from_fn(|i| {
                array::from_fn(|j| i != j && may_be_zero(&minor(&found[i], &found[j], &wanted[0], &wanted[k])))
            })
        };
        let (second, third) = (fits(1), fits(2));
        let is_fit = |[a, b, c, d]: &&[usize; 4]| second[(a ^ b) - 1][(a ^ c) - 1] && third[(a ^ b) - 1][(a ^ d) - 1];
        quadruples.extend(orders.iter().filter(is_fit).map(|order| order.map(|n| labels[n])));
    }
    quadruples
}
