//! Syzygetic quadruples of bitangents through one point. They belong to the involutions of the curve.

use std::array;

use super::Lines;
use crate::algebra::Integer;
use crate::algebra::ball::Ball;
use crate::algebra::field::Parametrisation;
use crate::algebra::gcd::height;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::{cross, dot};
use crate::curve::form::Form;
use crate::theta::{Label, syzygetic_quadruples};

/// Whether balls leave it open that the four lines pass through one point.
pub fn may_be_concurrent<B: Ball>(lines: &Lines<B>, [a, b, c, d]: [Label; 4]) -> bool {
    let point = cross(&lines[a], &lines[b]);
    [c, d].iter().all(|&label| !dot(&lines[label], &point).excludes_zero())
}

/// How many quadruples may be. Those that are belong to the involutions, one to each.
pub fn most_concurrent<B: Ball>(lines: &Lines<B>) -> usize {
    syzygetic_quadruples().filter(|&quadruple| may_be_concurrent(lines, quadruple)).count()
}

/// Proves that every quadruple that may be concurrent is.
///
/// If f(v + tp) has no odd terms after a shift of t, then f = q² + b with a binary quartic b, whose four factors
/// are syzygetic bitangents through p. That identity is verified exactly, at as many points as there are candidates.
pub fn prove_concurrent<B: Ball>(f: &Form<Integer>, lines: &Lines<B>, bits: usize) -> Result<(), Undecided> {
    let quadruples = syzygetic_quadruples().filter(|&quadruple| may_be_concurrent(lines, quadruple));
    let points: Vec<[B; 3]> = quadruples.map(|[a, b, ..]| cross(&lines[a], &lines[b])).collect();
    // The coordinates x and y on a chart z + kx + k²y = 1 that holds them all.
    let on_chart = |k: i32| {
        let affine = |p: &[B; 3]| {
            let factor = dot(p, &[k, k * k, 1].map(B::integer)).inverse().ok()?;
            Some(vec![p[0].mul(&factor), p[1].mul(&factor)])
        };
        points.iter().map(affine).collect::<Option<Vec<_>>>().map(|affine| (k, affine))
    };
    let (k, affine) = (0..50).find_map(on_chart).filter(|_| !points.is_empty()).ok_or(Undecided)?;
    let exact = Parametrisation::guess(&affine, &Integer::ONE, bits)?;
    let [x, y] = array::from_fn(|v| exact.numerators[v].clone());
    let z = exact.denominator.sub(&x.times(k)).sub(&y.times(k * k));
    let odd_part = |p: &[Integer]| {
        let polar = |g: &Form<Integer>| g.polar(&array::from_fn(|v| p[v].clone()));
        // With the derivatives fₙ along p, the shifted quartic has this multiple of t.
        let f1 = polar(f);
        let f2 = polar(&f1);
        let f3 = polar(&f2);
        let f4 = polar(&f3);
        let sum = f4.mul(&f4).mul(&f1).sub(&f4.mul(&f3).mul(&f2)).times(3).add(&f3.mul(&f3).mul(&f3));
        sum.coefficients().to_vec()
    };
    let weight = 3 * height(f.coefficients()) + 40;
    let remainders: Vec<Polynomial<Integer>> = Parametrisation::evaluate(&[x, y, z], (9, weight), odd_part);
    let is_each = exact.identify(&affine, bits)?.into_iter().eq(0..points.len());
    if is_each && remainders.iter().all(|p| exact.vanishes(p)) { Ok(()) } else { Err(Undecided) }
}
