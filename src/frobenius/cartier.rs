//! The Cartier–Manin matrix at one prime, in p steps and constant memory.
//!
//! Its entry (u, v), for u and v among x²yz, xy²z and xyz², is the coefficient of vᵖ/u in f^(p−1). Two solutions of the
//! differential equation give two columns, and the form with x and y exchanged gives the third. The four lanes of a
//! vector follow two solutions for each form.

use std::array;

use fearless_simd::f64x4;
use fearless_simd::prelude::*;

use super::equation::{Equation, edge, starts};
use super::{Reduction, cost};
use crate::algebra::Integer;
use crate::algebra::dice::Dice;
use crate::algebra::matrix::{self, Matrix};
use crate::algebra::prime::Prime;
use crate::algebra::residues::{Residues, vectorised};
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::Spend;

/// Below this a sum of 30 products fits a float. Above it the coefficients are cut in two.
const WHOLE_PRIMES: u32 = 1 << 24;
/// The base in which they are cut.
const HALF: i64 = 1 << 15;
/// The steps that share one inversion.
const BLOCK: usize = 1024;
/// The earlier terms that a step needs: how far back, and which function.
const TERMS: [(usize, usize); 15] = [
    (6, 0),
    (5, 0),
    (5, 1),
    (4, 0),
    (4, 1),
    (4, 2),
    (3, 0),
    (3, 1),
    (3, 2),
    (2, 0),
    (2, 1),
    (2, 2),
    (1, 0),
    (1, 1),
    (1, 2),
];

/// For each earlier term, the weights of w and of K·w in the three entries of the next K·w.
type Weights<T> = [[[T; 3]; 2]; 15];

/// `None` when the line x = 0 is a tangent.
fn weights(field: Prime, form: &Form<Integer>) -> Option<Weights<u32>> {
    let Equation { left, right } = Equation::new(form);
    let first = matrix::map(&left, |entry| entry.coefficient(0));
    let factor = Some(field.invert(field.of_integer(&matrix::determinant(&first)))).filter(|&factor| factor != 0)?;
    let inverse = matrix::map(&matrix::adjugate(&first), |entry| field.mul(field.of_integer(entry), factor));
    Some(TERMS.map(|(back, i)| {
        let of_w = right.each_ref().map(|row| field.of_integer(&row[i].coefficient(back - 1)));
        let of_kw = left.each_ref().map(|row| field.neg(field.of_integer(&row[i].coefficient(back))));
        [of_w, of_kw].map(|column| inverse.map(|row| field.dot(&row, &column)))
    }))
}

/// A model with 1 as the coefficient of z⁴, in coordinates that are chosen by chance.
fn model(field: Prime, curve: &Reduction, dice: &mut Dice) -> Option<Form<Integer>> {
    let frame: Matrix<Integer> = array::from_fn(|_| array::from_fn(|_| dice.below(field.p as usize).into()));
    let moved = curve.form.map(|&c| Integer::from(c)).transformed(&frame);
    let factor = field.invert(field.of_integer(moved.coefficient([0, 0, 4])));
    (factor != 0 && field.of_integer(&matrix::determinant(&frame)) != 0)
        .then(|| moved.map(|c| field.mul(field.of_integer(c), factor).into()))
}

/// That of some model, for p ≥ 17. Most lines are no tangents, so a few tries find one that serves.
pub fn matrix(curve: &Reduction, spend: &mut Spend) -> Result<Matrix<u32>, Error> {
    let (field, mut dice) = (Prime::new(curve.p), Dice(curve.p.into()));
    let runs = loop {
        let Some(form) = model(field, curve, &mut dice) else { continue };
        let exchanged = Form::from_fn(4, |[i, j, k]| form.coefficient([j, i, k]).clone());
        let run = |form: &Form<Integer>| Some((weights(field, form)?, starts(field, &edge(field, form, 1))));
        if let Some(runs) = run(&form).zip(run(&exchanged)) {
            break [runs.0, runs.1];
        }
    };
    let lanes = |entry: &dyn Fn(usize, usize) -> u32| array::from_fn(|lane| field.balanced(entry(lane / 2, lane % 2)));
    let weights =
        array::from_fn(|n| array::from_fn(|side| array::from_fn(|k| lanes(&|run, _| runs[run].0[n][side][k]))));
    let start = array::from_fn(|i| lanes(&|run, j| runs[run].1[j][i]));
    let [before, last, beyond] = if field.p < WHOLE_PRIMES {
        vectorised!(simd => solve::<_, 1>(simd, field, &weights, &start, spend))
    } else {
        vectorised!(simd => solve::<_, 2>(simd, field, &weights, &start, spend))
    }?;
    // The term of tᵖ has the derivative 0, which one wrong step would spoil.
    if beyond != [[0; 4]; 3] {
        return Err(Error::Contradiction("the coefficients of a power of the form break their recurrence"));
    }
    let column = |lane: usize| [before[0][lane], last[0][lane], last[1][lane]];
    let [second, first, third] = column(2);
    Ok(matrix::transpose(&[[first, second, third], column(0), column(1)]))
}

/// The weights in one part, or as a low and a high part.
#[inline(always)]
fn cut<const PARTS: usize>(n: i64) -> [f64; PARTS] {
    let high = if PARTS == 1 { 0 } else { (n + HALF / 2).div_euclid(HALF) };
    array::from_fn(|part| if part == 0 { n - high * HALF } else { high } as f64)
}

#[inline(always)]
fn join<S: Simd, const PARTS: usize>(ring: &Residues<S>, parts: [f64x4<S>; PARTS]) -> f64x4<S> {
    let low = parts[0];
    ring.reduce(if PARTS == 1 { low } else { ring.reduce(parts[PARTS - 1]).mul_add(ring.splat(HALF as f64), low) })
}

/// The inverses of the numbers from `first` on, with 1 for a multiple of p. Four chains of products run side by side.
fn inverses(field: Prime, first: u32, inverses: &mut [[u32; 4]; BLOCK / 4]) {
    let number = |row: usize, lane: usize| field.reduce(u64::from(first) + (4 * row + lane) as u64);
    let mut products = [1; 4];
    for (row, earlier) in inverses.iter_mut().enumerate() {
        *earlier = products;
        products = array::from_fn(|lane| field.mul(products[lane], number(row, lane).max(1)));
    }
    let mut rests = products.map(|product| field.invert(product));
    for (row, earlier) in inverses.iter_mut().enumerate().rev() {
        *earlier = array::from_fn(|lane| field.mul(earlier[lane], rests[lane]));
        rests = array::from_fn(|lane| field.mul(rests[lane], number(row, lane).max(1)));
    }
}

/// The terms p − 2 and p − 1 of the solutions, and p times the term p.
#[inline(always)]
fn solve<S: Simd, const PARTS: usize>(
    simd: S,
    field: Prime,
    weights: &Weights<[i64; 4]>,
    start: &[[i64; 4]; 3],
    spend: &mut Spend,
) -> Result<[[[u32; 4]; 3]; 3], Error> {
    let ring = Residues::new(simd, field.p.into());
    let parts = |lanes: [i64; 4]| -> [[f64; 4]; PARTS] { array::from_fn(|part| lanes.map(|n| cut::<PARTS>(n)[part])) };
    let weights = weights.map(|sides| sides.map(|entries| entries.map(parts)));
    // Each term is w and K·w. The first six are the end of the block before.
    let (mut terms, mut reciprocals) = (vec![[[[0.0; 4]; 3]; 2]; BLOCK + 6], [[0; 4]; BLOCK / 4]);
    terms[5][0] = start.map(|lanes| lanes.map(|n| n as f64));
    for first in (1..=field.p).step_by(BLOCK) {
        let steps = BLOCK.min((field.p - first + 1) as usize);
        spend(steps as u64 * cost::cartier_step(field.p))?;
        inverses(field, first, &mut reciprocals);
        for (step, &reciprocal) in reciprocals.as_flattened()[..steps].iter().enumerate() {
            let (window, mut sums) = (&mut terms[step..step + 7], [[[ring.splat(0.0); PARTS]; 3]; 2]);
            for (&(back, i), weights) in TERMS.iter().zip(&weights) {
                for side in 0..2 {
                    let earlier = ring.load(&window[6 - back][side][i]);
                    for k in 0..3 {
                        for part in 0..PARTS {
                            sums[side][k][part] =
                                ring.load(&weights[side][k][part]).mul_add(earlier, sums[side][k][part]);
                        }
                    }
                }
            }
            let reciprocal = cut::<PARTS>(field.balanced(reciprocal));
            for k in 0..3 {
                let mut parts = sums[0][k];
                for part in 0..PARTS {
                    parts[part] += sums[1][k][part];
                }
                let multiple = join(&ring, parts);
                for part in 0..PARTS {
                    parts[part] = multiple * ring.splat(reciprocal[part]);
                }
                (window[6][0][k], window[6][1][k]) = (join(&ring, parts).to_array(), multiple.to_array());
            }
        }
        terms.copy_within(steps..steps + 6, 0);
    }
    Ok([terms[3][0], terms[4][0], terms[5][1]].map(|term| term.map(|lanes| lanes.map(|n| field.of(n as i64)))))
}
