//! Lenstra's elliptic curve method, on Montgomery's curves with Suyama's parameters.

use dashu_int::monty::{Montgomery, MontgomeryRepr};
use dashu_int::ops::Gcd;

use super::budget::Budget;
use crate::algebra::Natural;
use crate::algebra::word::primes_up_to;
use crate::error::Error;

/// The giant step of the second stage, which goes 50 times as far as the first.
const STRIDE: u32 = 210;

/// (X : Z), which stands for a point and its negative.
type Point<'a> = [Montgomery<'a>; 2];

/// By² = x³ + Ax² + x, as (A + 2)/4.
struct Curve<'a>(Montgomery<'a>);

impl<'a> Curve<'a> {
    fn double(&self, [x, z]: &Point<'a>) -> Point<'a> {
        let (sum, difference) = ((x + z).sqr(), (x - z).sqr());
        let gap = &sum - &difference;
        [sum * &difference, (&self.0 * &gap + difference) * gap]
    }

    fn add(&self, [a, b]: &Point<'a>, [c, d]: &Point<'a>, difference: &Point<'a>) -> Point<'a> {
        let (u, v) = ((a - b) * (c + d), (a + b) * (c - d));
        [(&u + &v).sqr() * &difference[1], (u - v).sqr() * &difference[0]]
    }

    fn times(&self, point: &Point<'a>, n: u32) -> Point<'a> {
        let step = |[low, high]: [Point<'a>; 2], bit: u32| match (self.add(&low, &high, point), n >> bit & 1) {
            (sum, 0) => [self.double(&low), sum],
            (sum, _) => [sum, self.double(&high)],
        };
        let [multiple, _] = (0..n.ilog2()).rev().fold([point.clone(), self.double(point)], step);
        multiple
    }

    /// Zero modulo p when the order of the point there is at most 50·`bound`, and prime to the stride.
    fn second_stage(&self, point: &Point<'a>, bound: u32) -> Montgomery<'a> {
        let is_coprime = |j: &u32| [2, 3, 5, 7].iter().all(|&p| !j.is_multiple_of(p));
        let babies: Vec<Point> = (1..STRIDE / 2).filter(is_coprime).map(|j| self.times(point, j)).collect();
        let stride = self.times(point, STRIDE);
        let (mut giant, mut next, mut product) = (stride.clone(), self.double(&stride), point[1].clone());
        for _ in 0..50 * bound / STRIDE {
            babies.iter().for_each(|[x, z]| product *= &giant[0] * z - &giant[1] * x);
            let after = self.add(&next, &stride, &giant);
            giant = std::mem::replace(&mut next, after);
        }
        product
    }
}

/// A proper factor of an odd n. The bounds rise from curve to curve until the budget ends.
pub fn split(n: &Natural, budget: &mut Budget) -> Result<Option<Natural>, Error> {
    let ring = MontgomeryRepr::new(n.clone());
    let proper = |x: &Montgomery| Some(x.residue().gcd(n)).filter(|common| !common.is_one() && common != n);
    for count in 0u32.. {
        let bound = 200 + 100 * count + count * count / 3;
        if !budget.spend(n, 36 * bound as usize + 2000)? {
            break;
        }
        let sigma = ring.reduce(count + 6);
        let (u, v) = (sigma.sqr() - ring.reduce(5u8), sigma * ring.reduce(4u8));
        let cube = |x: &Montgomery<'_>| ring.reduce(x.residue()).pow(&3u8.into());
        let Some(inverse) = (cube(&u) * &v * ring.reduce(16u8)).inv() else { continue };
        let curve = Curve(cube(&(&v - &u)) * (&u * ring.reduce(3u8) + &v) * inverse);
        let powers = primes_up_to(bound).into_iter().map(|p| p.pow(bound.ilog(p)));
        let point = powers.fold([cube(&u), cube(&v)], |point, power| curve.times(&point, power));
        if let Some(part) = proper(&point[1]).or_else(|| proper(&curve.second_stage(&point, bound))) {
            return Ok(Some(part));
        }
    }
    Ok(None)
}
