//! Approximate bitangents, by elimination. Nothing here has to be trusted.

use std::array;

use super::chart::{Chart, Charted};
use crate::algebra::ball::Ball;
use crate::algebra::matrix::cofactors;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::roots::approximate_roots;
use crate::algebra::vector::dot;
use crate::algebra::wide::Wide;
use crate::curve::form::Form;
use crate::progress::Task;

/// The number of values from which the eliminant, of degree 28, is interpolated.
const SAMPLES: usize = 32;

/// The number of times that [`approximate_bitangents`] reports progress.
pub const STEPS: usize = SAMPLES + 1;

/// Twenty-eight lines that are probably close to the bitangents. Each `seed` gives other
/// coordinates, complex and unrelated to the curve, so that symmetry does no harm.
pub fn approximate_bitangents<B: Ball>(
    f: &Form<B>,
    seed: usize,
    bits: usize,
    task: &mut Task,
) -> Result<Vec<[B; 3]>, Halt> {
    let frame = frame(seed).map(|row| row.map(|entry| B::from_wide(entry, bits).midpoint()));
    let g = Chart::STANDARD.apply(&f.transformed(&frame));
    let unit_roots = roots_of_unity::<B>(bits)?;
    let mut values = Vec::with_capacity(SAMPLES);
    for alpha in &unit_roots {
        task.tick()?;
        values.push(eliminate(&g, alpha)?.0);
    }
    task.tick()?;
    let term = |power: usize, k: usize| values[k].mul(&unit_roots[(SAMPLES - power) * k % SAMPLES]);
    let eliminant = Polynomial::new((0..=28).map(|power| B::sum((0..SAMPLES).map(|k| term(power, k)))).collect());
    if eliminant.degree() != 28 {
        return Err(Halt::Undecided);
    }
    let cofactors = cofactors(&frame);
    let line = |alpha: B| {
        let beta = eliminate(&g, &alpha)?.1;
        let line = Chart::STANDARD.line(&[alpha, beta]);
        Ok(cofactors.each_ref().map(|row| dot(row, &line).midpoint()))
    };
    approximate_roots(&eliminant, bits)?.into_iter().map(line).collect()
}

/// The eliminant at α, and the β that makes w = αu + βv a bitangent if any does.
fn eliminate<B: Ball>(g: &Charted<B>, alpha: &B) -> Result<(B, B), Undecided> {
    let (g0, [cubic, quartic]) = g.square_conditions(alpha);
    let quadratic = quartic.remainder(&cubic)?;
    let linear = cubic.remainder(&quadratic)?;
    let beta = linear.coefficient(0).neg().over(&linear.coefficient(1))?;
    let leaders = cubic.coefficient(3).mul(&quadratic.coefficient(2)).mul(&linear.coefficient(1));
    Ok((leaders.over(&g0.power(4))?.square().mul(&quadratic.at(&beta)), beta.midpoint()))
}

/// The powers of a primitive root of unity of order [`SAMPLES`].
fn roots_of_unity<B: Ball>(bits: usize) -> Result<Vec<B>, Undecided> {
    let mut root = B::from_wide(Wide::new(0.0, 1.0, 0), bits);
    for _ in 2..SAMPLES.ilog2() {
        root = root.sqrt(bits)?;
    }
    Ok((0..SAMPLES).map(|k| root.power(k)).collect())
}

/// A unitary matrix: a reflection, between two diagonal matrices.
fn frame(seed: usize) -> [[Wide; 3]; 3] {
    let phase = |n: usize| Wide::direction(9 * seed + n * n);
    let normal: [Wide; 3] = array::from_fn(|i| phase(i).add(&phase(i + 3).mul(&Wide::new(0.5, 0.0, 0))));
    let conjugate = normal.map(|z| Wide { im: -z.im, ..z });
    let factor = dot(&normal, &conjugate).reciprocal().double();
    let reflection =
        |i: usize, j: usize| Wide::integer((i == j).into()).sub(&normal[i].mul(&conjugate[j]).mul(&factor));
    array::from_fn(|i| array::from_fn(|j| phase(6 + i).mul(&reflection(i, j)).mul(&phase(9 + j))))
}
