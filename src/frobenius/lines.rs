//! The number of points over F_p, with one look-up for each line through a point of the curve.
//!
//! Such a line meets the rest of the curve in the roots of a cubic V³ + PV + Q. With V = wQ/P that is w³ + k(w + 1) for
//! k = P³/Q², so one table of the number of roots serves every line. The values of k come sixteen at a time.

use std::ops::Range;

use fearless_simd::f64x4;
use fearless_simd::prelude::*;

use super::Reduction;
use crate::algebra::Integer;
use crate::algebra::dice::Dice;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::prime::{Prime, distinct_roots};
use crate::algebra::residues::{ROUNDER, Residues, Values, differences, vectorised};
use crate::algebra::ring::Ring;

/// Below these the tables of a `Counter` are faster. Above them a product outgrows a float.
pub const PRIMES: Range<u32> = 1500..1 << 24;

/// The lines that share one inversion, in sixteens.
const BLOCK: usize = 64;
/// In the table, for the lines where P or Q vanishes.
const SPECIAL: u8 = 128;

/// For a prime in [`PRIMES`]. The table is only memory, which the next prime may use again.
pub fn points(curve: &Reduction, table: &mut Vec<u8>) -> i64 {
    let (field, mut dice) = (Prime::new(curve.p), Dice(curve.p.into()));
    let f = curve.monic();
    // P vanishes for at most four points, from which the projection is a cyclic cover.
    let pencil = loop {
        let Some(pencil) = Pencil::new(&f, &mut dice) else { continue };
        break pencil;
    };
    table.clear();
    table.resize(field.p as usize, 0);
    vectorised!(simd => fill(Residues::new(simd, field.p.into()), field, table));
    table[field.p as usize / 2] = SPECIAL;
    vectorised!(simd => pencil.sum(Residues::new(simd, field.p.into()), table)) + pencil.on_tangent
}

/// The place in the table of a residue nearest to zero, in the low bits of a float.
#[inline(always)]
fn place<S: Simd>(ring: &Residues<S>, field: Prime, k: f64x4<S>) -> [f64; 4] {
    (k + ring.splat(ROUNDER + f64::from(field.p / 2))).to_array()
}

/// With v = w + 1, the value of k is 1/v − v² + 3v − 3. The v are the powers of a generator.
#[inline(always)]
fn fill<S: Simd>(ring: Residues<S>, field: Prime, table: &mut [u8]) {
    let generator = field.generator();
    let (mut powers, mut steps) = ([[ring.splat(0.0); 4]; 2], [ring.splat(0.0); 2]);
    for (side, base) in [generator, field.invert(generator)].into_iter().enumerate() {
        let mut power = 1;
        for lane in 0..16 {
            powers[side][lane / 4][lane % 4] = field.balanced(power) as f64;
            power = field.mul(power, base);
        }
        steps[side] = ring.splat(field.balanced(power) as f64);
    }
    let mut places = [[[0.0; 4]; 4]; BLOCK];
    for start in (0..field.p as usize - 1).step_by(16 * BLOCK) {
        for places in &mut places {
            for (quarter, places) in places.iter_mut().enumerate() {
                let (v, inverse, three) = (powers[0][quarter], powers[1][quarter], ring.splat(3.0));
                *places = place(&ring, field, ring.reduce(v.mul_add(three - v, inverse - three)));
                (powers[0][quarter], powers[1][quarter]) = (ring.mul(v, steps[0]), ring.mul(inverse, steps[1]));
            }
        }
        for place in places.as_flattened().as_flattened().iter().take(field.p as usize - 1 - start) {
            table[place.to_bits() as u32 as usize] += 1;
        }
    }
}

/// The lines through a point, by a parameter t that is infinite on the tangent.
struct Pencil {
    field: Prime,
    /// P and Q, as polynomials in t.
    linear: [u32; 5],
    constant: [u32; 7],
    on_tangent: i64,
}

impl Pencil {
    fn new(f: &Reduction, dice: &mut Dice) -> Option<Self> {
        let (field, form) = (Prime::new(f.p), f.form.map(|&c| Integer::from(c)));
        let centre = f.point(dice).map(Integer::from);
        let [fx, fy] = [0, 1].map(|variable| Integer::from(field.of_integer(&form.derivative(variable).at(&centre))));
        let [x, y, z] = centre;
        let moved =
            form.transformed(&[[-fy, Integer::ONE, x], [fx, Integer::ZERO, y], [Integer::ZERO, Integer::ZERO, z]]);
        let fibre = moved.map(|c| Integer::from(field.of_integer(c))).affine([1, 0, 2]);
        let [d, c, b, a] = [0, 1, 2, 3].map(|power| fibre.coefficient(power));
        let linear = a.mul(&c).times(9).sub(&b.square().times(3));
        let constant = b.mul(&b.square().times(2).sub(&a.mul(&c).times(9))).add(&a.square().mul(&d).times(27));
        let at = |f: &Polynomial<Integer>, power: usize| field.of_integer(&f.coefficient(power));
        let pencil = Self {
            field,
            linear: std::array::from_fn(|k| at(&linear, k)),
            constant: std::array::from_fn(|k| at(&constant, k)),
            on_tangent: 1 + distinct_roots(field, &[at(&d, 4), at(&c, 3), at(&b, 2), 0, 0]) as i64,
        };
        (at(&a, 0) != 0 && pencil.linear != [0; 5]).then_some(pencil)
    }

    fn on_line(&self, t: usize) -> i64 {
        let field = self.field;
        let at = |f: &[u32]| f.iter().rev().fold(0, |sum, &c| field.add(field.mul(sum, t as u32), c));
        distinct_roots(field, &[at(&self.constant), at(&self.linear), 0, 1, 0]) as i64
    }

    #[inline(always)]
    fn sum<S: Simd>(&self, ring: Residues<S>, table: &[u8]) -> i64 {
        let (field, zero, one) = (self.field, ring.splat(0.0), ring.splat(1.0));
        let mut linear = Values::new(&ring, &differences(field, &self.linear));
        let mut constant = Values::new(&ring, &differences(field, &self.constant));
        let (mut lines, mut places, mut total) = ([[[zero; 3]; 4]; BLOCK], [[[0.0; 4]; 4]; BLOCK], 0);
        for start in (0..field.p as usize).step_by(16 * BLOCK) {
            // Montgomery's trick: the products of the Q on the way out, and their inverses on the way back.
            let mut products = [one; 4];
            for lines in lines.chunks_mut(Values::<S, 7>::STEPS) {
                for line in lines {
                    for (quarter, product) in products.iter_mut().enumerate() {
                        let (p, q) = (linear.next(&ring, quarter), constant.next(&ring, quarter));
                        let vanishes = q.simd_eq(zero);
                        let (p, q) = (vanishes.select(zero, p), vanishes.select(one, q));
                        line[quarter] = [p, q, ring.mul(p, *product)];
                        *product = ring.mul(*product, q);
                    }
                }
                linear.reduce(&ring);
                constant.reduce(&ring);
            }
            let mut inverses = invert(&ring, field, products);
            for (line, places) in lines.iter().zip(&mut places).rev() {
                for (quarter, inverse) in inverses.iter_mut().enumerate() {
                    let [p, q, earlier] = line[quarter];
                    let ratio = ring.mul(earlier, *inverse);
                    places[quarter] = place(&ring, field, ring.mul(ring.mul(ratio, ratio), p));
                    *inverse = ring.mul(*inverse, q);
                }
            }
            let places = &places.as_flattened().as_flattened()[..(16 * BLOCK).min(field.p as usize - start)];
            let entry = |place: &f64| table[place.to_bits() as u32 as usize];
            let (sum, any) = places.iter().map(entry).fold((0, 0), |(sum, any), n| (sum + i64::from(n), any | n));
            total += sum;
            if any & SPECIAL != 0 {
                let special = places.iter().zip(start..).filter(|(place, _)| entry(place) == SPECIAL);
                total += special.map(|(_, t)| self.on_line(t) - i64::from(SPECIAL)).sum::<i64>();
            }
        }
        total
    }
}

/// Sixteen units, with one inversion in words.
#[inline(always)]
fn invert<S: Simd>(ring: &Residues<S>, field: Prime, [a, b, c, d]: [f64x4<S>; 4]) -> [f64x4<S>; 4] {
    let (left, right) = (ring.mul(a, b), ring.mul(c, d));
    let [w, x, y, z] = ring.mul(left, right).to_array().map(|n| field.of(n as i64));
    let (wx, yz) = (field.mul(w, x), field.mul(y, z));
    let all = field.invert(field.mul(wx, yz));
    let (wx, yz) = (field.mul(all, yz), field.mul(all, wx));
    let all = ring.load(&[(wx, x), (wx, w), (yz, z), (yz, y)].map(|(a, b)| field.balanced(field.mul(a, b)) as f64));
    let (left, right) = (ring.mul(all, right), ring.mul(all, left));
    [ring.mul(left, b), ring.mul(left, a), ring.mul(right, d), ring.mul(right, c)]
}
