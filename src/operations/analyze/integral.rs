//! A rational representation in small integers.

use std::array;

use super::report::{Geometry, Representation};
use crate::algebra::Rational;
use crate::algebra::ring::Ring;
use crate::algebra::vector::{dot, scaled};
use crate::operations::common::integral::{numbers, primitive_factor, rationals};
use crate::text::decimal::Number;
use crate::text::write::{Terms, Value};

/// A rational representation, rescaled as in Example 3.6 of Plaumann, Sturmfels and Vinzant. It gives the matrix
/// xA + yB + zC, and then the scale, A, B, C, the octad and the bitangent matrix.
pub fn representation(geometry: &Geometry, found: &Representation) -> Option<(Value, [Value; 6])> {
    geometry.exact.as_ref().filter(|exact| exact.galois_order == 1)?;
    let entry = |i: usize, j: usize| rationals(&[&found.a, &found.b, &found.c].map(|matrix| matrix[i][j].clone()));
    let matrix = (0..4).map(|i| (0..4).map(|j| entry(i, j)).collect()).collect::<Option<Vec<Vec<[Rational; 3]>>>>()?;
    // Multiplying entry ij by k·dᵢ·dⱼ can make three of them primitive, and the first row as a whole.
    let [q, r, s] = [(1, 2), (1, 3), (2, 3)].map(|(i, j)| primitive_factor(&matrix[i][j]));
    let k = &q * &r / s;
    let mut d = [Rational::ONE, Rational::ONE, q / &k, r / &k];
    d[0] = primitive_factor(&(1..4).flat_map(|j| scaled(&matrix[0][j], &(&k * &d[j]))).collect::<Vec<_>>());
    let net: [[[Rational; 4]; 4]; 3] =
        array::from_fn(|v| array::from_fn(|i| array::from_fn(|j| &matrix[i][j][v] * &k * &d[i] * &d[j])));
    let [scale] = rationals(array::from_ref(&found.scale))?;
    let scale = scale / k.power(4) / d.iter().fold(Rational::ONE, |product, d| product * d).square();
    let point = |point: &[Number; 4]| {
        let point: [Rational; 4] = rationals(point).map(|point| array::from_fn(|i| &point[i] / &d[i]))?;
        Some(scaled(&point, &primitive_factor(&point)))
    };
    let octad = found.octad.iter().map(point).collect::<Option<Vec<_>>>()?;
    let pairing = |p: &[Rational; 4], q: &[Rational; 4]| {
        let line = net.each_ref().map(|quadric| dot(p, &quadric.each_ref().map(|row| dot(row, q))));
        Value::Polynomial(Terms::line(&numbers(&line)))
    };
    let block = |size: usize| {
        Value::Matrix(octad[..size].iter().map(|p| octad[..size].iter().map(|q| pairing(p, q)).collect()).collect())
    };
    let [a, b, c] = net.each_ref().map(|matrix| Value::matrix(&matrix.each_ref().map(numbers)));
    let octad_rows = Value::matrix(&octad.iter().map(numbers).collect::<Vec<_>>());
    Some((block(4), [Value::Number(Number::exact(&scale.to_string())), a, b, c, octad_rows, block(8)]))
}
