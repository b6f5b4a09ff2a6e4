//! One remainder tree: the products of its leaves on the way up, and their remainders on the way down.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::ends::Ends;
use super::leaves::{Leaves, Table};
use super::system::System;
use crate::algebra::Natural;
use crate::algebra::dense;
use crate::algebra::long::{self, Digit, Long, Multiplier, ORDER, combination};
use crate::algebra::matrix::Matrix;
use crate::algebra::prime::Prime;
use crate::algebra::residues::{Residues, vectorised};
use crate::error::Error;
use crate::frobenius::cost;
use crate::progress::Spend;

/// Among so many leaves, each prime goes its own way in words.
pub const TWIG: usize = 16;

/// What all trees of a forest share.
pub struct Soil {
    pub system: System,
    pub leaves: Leaves,
    pub multiplier: Multiplier,
}

pub struct Tree<'a> {
    /// The product of its primes.
    pub modulus: Natural,
    parts: Parts<'a>,
}

enum Parts<'a> {
    /// The leaves that its primes need, and the number of the first.
    Twig(&'a [u32], Vec<Long>, usize),
    /// With the product of the left leaves, modulo the right primes.
    Fork(Box<([Tree<'a>; 2], Long)>),
}

pub fn modulus(primes: &[u32]) -> Natural {
    match primes.split_at(primes.len() / 2) {
        _ if primes.len() <= 8 => primes.iter().fold(Natural::ONE, |product, &p| product * p),
        (left, right) => modulus(left) * modulus(right),
    }
}

impl Soil {
    /// The number of leaves that lie wholly within the steps up to p − 4.
    pub fn leaf_of(&self, p: u32) -> usize {
        (p as usize - 4) / self.leaves.steps
    }

    /// The tree of some leaves, whose number is a power of two, and their product.
    pub fn grow<'a>(
        &self,
        places: Range<usize>,
        primes: &'a [u32],
        table: &mut Table,
        spend: &mut Spend,
    ) -> Result<(Tree<'a>, Long), Error> {
        if places.len() <= TWIG {
            spend(cost::forest_level(places.len()) * (1 + u64::from(places.len().ilog2())))?;
            let mut leaves: Vec<Long> = places.clone().map(|_| table.next_leaf()).collect();
            let product = self.product(&leaves);
            leaves.truncate(primes.last().map_or(0, |&p| self.leaf_of(p) - places.start));
            return Ok((Tree { modulus: modulus(primes), parts: Parts::Twig(primes, leaves, places.start) }, product));
        }
        let middle = places.start + places.len() / 2;
        let (early, late) = primes.split_at(primes.partition_point(|&p| self.leaf_of(p) < middle));
        let (left, first) = self.grow(places.start..middle, early, table, spend)?;
        let (right, second) = self.grow(middle..places.end, late, table, spend)?;
        spend(cost::forest_level(places.len()))?;
        let product = self.multiplier.product(&first, &second, 1);
        let bridge =
            if late.is_empty() { Long::default() } else { self.multiplier.shortened(first, &right.modulus, 1) };
        Ok((
            Tree { modulus: &left.modulus * &right.modulus, parts: Parts::Fork(Box::new(([left, right], bridge))) },
            product,
        ))
    }

    fn product(&self, leaves: &[Long]) -> Long {
        match leaves {
            [only] => only.clone(),
            [a, b] => self.multiplier.product(a, b, 1),
            _ => {
                let (left, right) = leaves.split_at(leaves.len() / 2);
                self.multiplier.product(&self.product(left), &self.product(right), 1)
            }
        }
    }

    /// The matrices at its primes, in order, from the product of all earlier leaves.
    pub fn harvest(
        &self,
        tree: Tree,
        earlier: Long,
        found: &mut Vec<Matrix<u32>>,
        spend: &mut Spend,
    ) -> Result<(), Error> {
        if tree.modulus.is_one() {
            return Ok(());
        }
        let earlier = self.multiplier.shortened(earlier, &tree.modulus, 1);
        match tree.parts {
            Parts::Twig(primes, leaves, first) => primes.iter().try_for_each(|&p| {
                spend(cost::FOREST_PRIME)?;
                self.cartier(Prime::new(p), &earlier, &leaves[..self.leaf_of(p) - first])
                    .map(|matrix| found.push(matrix))
            }),
            Parts::Fork(fork) => {
                let ([left, right], bridge) = *fork;
                self.harvest(left, earlier.clone(), found, spend)?;
                let earlier = self.multiplier.shortened(earlier, &right.modulus, 1);
                self.harvest(right, self.multiplier.product(&earlier, &bridge, 1), found, spend)
            }
        }
    }

    fn cartier(&self, field: Prime, earlier: &Long, leaves: &[Long]) -> Result<Matrix<u32>, Error> {
        let (ends, whole) = (Ends::new(field, &self.system), self.leaf_of(field.p));
        let powers = long::powers(field, leaves.iter().map(Long::digits).fold(earlier.digits(), usize::max));
        let done = (whole * self.leaves.steps) as u32;
        let rows =
            |entry: &dyn Fn(usize, usize) -> u32| std::array::from_fn(|i| Digit::from_fn(|j| entry(j, i).into()));
        let slope: [Digit; ORDER] = rows(&|i, j| ends.step[i][j]);
        let mut step = rows(&|i, j| field.add(field.mul(ends.step[i][j], done), ends.step[ORDER + i][j]));
        let product = vectorised!(simd => {
            let ring = Residues::new(simd, field.p.into());
            let mut product = earlier.modulo(&ring, &powers);
            for leaf in leaves {
                multiply(&ring, &mut product, &leaf.modulo(&ring, &powers));
            }
            for _ in done..field.p - 4 {
                for (row, slope) in step.iter_mut().zip(&slope) {
                    for n in 0..3 {
                        row.set(n, row.part(simd, n) + slope.part(simd, n));
                    }
                }
                multiply(&ring, &mut product, &step);
            }
            product
        });
        // The steps have come with their K, and (p − 4)! = 1/6. Those in the leaves have their denominator too.
        let [common, denominator] = [&self.leaves.common, &self.system.step.denominator].map(|n| field.of_integer(n));
        let factor =
            field.mul(field.power(common, whole as u64), field.power(denominator, (field.p - 1 - done).into()));
        let factor = field.mul(factor, 6);
        ends.cartier(&dense::from_fn(ORDER, ORDER, |i, j| field.mul(field.of(product[j].lanes()[i] as i64), factor)))
    }
}

#[inline(always)]
fn multiply<S: Simd>(ring: &Residues<S>, a: &mut [Digit; ORDER], b: &[Digit; ORDER]) {
    for row in a {
        *row = combination(ring, row, b).into();
    }
}
