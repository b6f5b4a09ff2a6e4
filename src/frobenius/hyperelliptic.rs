//! The curves y² + h(x)·y = f(x) of genus 3, and their points over a prime field.

use std::array;

use fearless_simd::prelude::*;

use super::cost;
use crate::algebra::Integer;
use crate::algebra::determinant::determinant;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::prime::Prime;
use crate::algebra::residues::{ROUNDER, Residues, Values, differences, vectorised};
use crate::algebra::ring::Ring;
use crate::error::Error;
use crate::progress::Spend;

/// The arguments of one pass, in sixteens.
const BLOCK: usize = 16;

/// A smooth model in the weighted plane, with h of degree at most 4 and f of degree at most 8.
#[derive(Clone)]
pub struct Hyperelliptic {
    pub h: Polynomial<Integer>,
    pub f: Polynomial<Integer>,
    /// 2⁻¹⁶ times that of the binary octic h² + 4f. The model is smooth modulo the primes that do not divide it.
    pub discriminant: Integer,
}

impl Hyperelliptic {
    /// `None` when the genus is less than 3.
    pub fn new(h: Polynomial<Integer>, f: Polynomial<Integer>) -> Option<Self> {
        let octic = h.square().add(&f.times(4));
        // The resultant of the two partial derivatives is 8⁶ times the discriminant.
        let partial =
            |side: usize, k: usize| octic.coefficient(k + side).times(if side == 0 { 8 - k } else { k + 1 } as i32);
        let entry = |row: usize, column: usize| {
            column.checked_sub(row % 7).filter(|&k| k < 8).map_or(Integer::ZERO, |k| partial(row / 7, k))
        };
        let Ok(resultant) =
            determinant(crate::algebra::dense::from_fn(14, 14, entry), || Ok::<_, std::convert::Infallible>(()));
        (!resultant.is_zero()).then(|| Self { h, f, discriminant: resultant >> 34 })
    }

    pub fn is_smooth_at(&self, p: u32) -> bool {
        &self.discriminant % i64::from(p) != 0
    }

    /// For such a prime. The table takes p/8 bytes, which the next prime may use again.
    pub fn points(&self, p: u32, table: &mut Vec<u8>, spend: &mut Spend) -> Result<i64, Error> {
        let field = Prime::new(p);
        if p == 2 {
            let values = |g: &Polynomial<Integer>, top| {
                [g.coefficient(0), g.at(&Integer::ONE), g.coefficient(top)].map(|c| field.of_integer(&c))
            };
            let fibres = values(&self.h, 4).into_iter().zip(values(&self.f, 8));
            return Ok(fibres.map(|(h, f)| i64::from(if h == 0 { 1 } else { 2 - 2 * f })).sum());
        }
        let octic = self.h.square().add(&self.f.times(4));
        let octic: [u32; 9] = array::from_fn(|k| field.of_integer(&octic.coefficient(k)));
        // A bit for each square that is not zero.
        table.clear();
        table.resize(p as usize / 8 + 1, 0);
        vectorised!(simd => each_value(simd, field, &[1, 2, 1], p / 2, &mut |_| spend(0), |places| {
            places.iter().map(place).for_each(|place| table[place / 8] |= 1 << (place % 8));
        }))?;
        let roots =
            |place: usize| 2 * i64::from(table[place / 8] >> (place % 8) & 1) + i64::from(place == p as usize / 2);
        let mut total = roots((field.balanced(octic[8]) + i64::from(p / 2)) as usize);
        vectorised!(simd => each_value(simd, field, &octic, p, spend, |places| {
            total += places.iter().map(place).map(roots).sum::<i64>();
        }))?;
        Ok(total)
    }
}

/// The residue nearest to zero plus (p − 1)/2, from the low bits of a float.
#[inline(always)]
fn place(float: &f64) -> usize {
    float.to_bits() as u32 as usize
}

/// Visits the values of a polynomial at the first numbers.
#[inline(always)]
fn each_value<S: Simd, const N: usize>(
    simd: S,
    field: Prime,
    polynomial: &[u32; N],
    count: u32,
    spend: &mut Spend,
    mut visit: impl FnMut(&[f64]),
) -> Result<(), Error> {
    /// Progress is told once for so many arguments.
    const STRETCH: usize = 1 << 16;
    let ring = Residues::new(simd, field.p.into());
    let (mut values, mut places) = (Values::new(&ring, &differences(field, polynomial)), [[[0.0; 4]; 4]; BLOCK]);
    for start in (0..count as usize).step_by(16 * BLOCK) {
        let left = count as usize - start;
        if start.is_multiple_of(STRETCH) {
            spend(cost::hyperelliptic(field.p) / u64::from(field.p) * left.min(STRETCH) as u64)?;
        }
        for quarter in 0..4 {
            for places in &mut places {
                places[quarter] =
                    (values.next(&ring, quarter) + ring.splat(ROUNDER + f64::from(field.p / 2))).to_array();
            }
        }
        values.reduce(&ring);
        visit(&places.as_flattened().as_flattened()[..left.min(16 * BLOCK)]);
    }
    Ok(())
}
