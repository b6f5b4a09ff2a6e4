//! Descent to the least form in the SL₃(R) orbit of a quartic. It only steers a reduction, so floats may guide it.
//!
//! In Bombieri's norm the size is convex along geodesics, and its gradient is the Gram matrix of the three partial
//! derivatives (Kempf and Ness). So the descent cannot get stuck, and gains about a bit in each step.

use std::array;

use crate::algebra::Integer;
use crate::algebra::gcd::height;
use crate::algebra::matrix::{self, Matrix, compose, determinant, identity};
use crate::curve::form::{Form, factorial, monomials};
use crate::error::Error;
use crate::progress::{Progress, Task};

/// The bits of the entries of one step.
const STEP_BITS: usize = 52;
/// A descent that is cut short here still gives a smaller form, from which the next can start.
const MAX_STEPS: usize = 4000;
/// At the least form the Gram matrix, scaled to the trace 1, is I/3. This is the squared distance that is near enough.
const BALANCED: f64 = 4e-4;

fn inner(f: &Form<Integer>, g: &Form<Integer>, shift: usize) -> f64 {
    let float = |c: &Integer| (c >> shift).to_f64().value();
    monomials(f.degree()).map(|m| float(f.coefficient(m)) * float(g.coefficient(m)) * f64::from(factorial(m))).sum()
}

fn truncated(numbers: &[Integer], bits: usize) -> Vec<Integer> {
    let excess = height(numbers).saturating_sub(bits);
    numbers.iter().map(|n| n >> excess).collect()
}

/// A multiple of a real matrix that takes f near its least form.
pub fn balancing(f: &Form<Integer>, progress: &mut dyn Progress) -> Result<Matrix<Integer>, Error> {
    let bits = 3 * height(f.coefficients()) + 400;
    let (mut form, mut total) = (f.map(|c| c << 300), identity());
    let mut task = Task::new(progress, "balancing the form", MAX_STEPS.min(bits / 2), 0);
    for _ in 0..MAX_STEPS.min(bits) {
        task.tick()?;
        let Some((step, moved)) = step(&form) else { break };
        form = Form::new(4, truncated(moved.coefficients(), bits));
        total = matrix::from_entries(&truncated(compose(&total, &step).as_flattened(), bits));
    }
    Ok(total)
}

/// Against the gradient, doubling the distance for as long as the form shrinks.
fn step(f: &Form<Integer>) -> Option<(Matrix<Integer>, Form<Integer>)> {
    let (shift, gradient) = (height(f.coefficients()).saturating_sub(300), f.gradient());
    let norm = inner(f, f, shift);
    let gram: Matrix<f64> =
        array::from_fn(|i| array::from_fn(|j| inner(&gradient[i], &gradient[j], shift) / (4.0 * norm)));
    let unit = |i: usize, j: usize| f64::from(u8::from(i == j));
    if (0..9).map(|n| gram[n / 3][n % 3] - unit(n / 3, n % 3) / 3.0).map(|x| x * x).sum::<f64>() < BALANCED {
        return None;
    }
    let mut power: Matrix<f64> = array::from_fn(|i| array::from_fn(|j| unit(i, j) - gram[i][j] / 4.0));
    let (mut least, mut best) = (1.0, None);
    for _ in 0..7 {
        let step = matrix::map(&power, |x| Integer::from((x * (1u64 << STEP_BITS) as f64) as i64));
        let moved = f.transformed(&step);
        let ratio = inner(&moved, &moved, shift + 4 * STEP_BITS) / norm;
        let volume = (0..3).fold(determinant(&step).to_f64().value(), |volume, _| volume / (1u64 << STEP_BITS) as f64);
        // The cube of the squared norm, had the step the determinant 1.
        let size = (0..8).fold(ratio * ratio * ratio, |size, _| size / volume);
        if !(0.0..least).contains(&size) {
            break;
        }
        (least, best) = (size, Some((step, moved)));
        power = array::from_fn(|i| array::from_fn(|j| (0..3).map(|k| power[i][k] * power[k][j]).sum()));
    }
    best
}
