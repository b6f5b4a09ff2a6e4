//! Proved upper bounds on the endomorphisms, from reduction modulo primes.
//!
//! End J embeds in the endomorphisms of every good reduction, and by Tate's theorem Frobenius tells those. What embeds
//! in all of them lies in the fields that they share. Costa, Mascot, Sijsling and Voight take this road in "Rigorous
//! computation of the endomorphism ring of a Jacobian".

use super::weil::{Weil, differ_by_square, discriminant};
use crate::algebra::Integer;
use crate::algebra::word::primes_up_to;
use crate::error::Error;
use crate::frobenius::Reduction;
use crate::progress::{Progress, Task};

/// The simple factors of an ordinary reduction over the closure, each after its multiplicity.
type Shape = Vec<(usize, Weil)>;

pub struct Prime {
    pub p: u32,
    pub weil: Weil,
    shape: Option<Shape>,
}

/// What the reductions at some primes allow over the closure.
pub struct Ceiling {
    pub rank: usize,
    /// Numbers whose square roots make the imaginary quadratic fields that the centre may hold.
    pub fields: Vec<Integer>,
}

impl Prime {
    fn new(reduction: &Reduction, task: &mut Task) -> Result<Self, Error> {
        task.tick()?;
        let weil = Weil::new(reduction.p, &reduction.l_polynomial(&mut |_| Ok(()))?.words());
        Ok(Self { p: reduction.p, shape: weil.is_ordinary().then(|| weil.settled().factors()), weil })
    }
}

impl Ceiling {
    /// Only the least split of the ordinary reductions count. A factor that is taken m times, with the field K, has the
    /// algebra M_m(K). The part of End J in it is real, with half the rank, unless K or its imaginary subfield is constant.
    pub fn new<'a>(primes: impl Iterator<Item = &'a Prime> + Clone) -> Self {
        let shapes = primes.filter_map(|prime| prime.shape.as_ref());
        let splitting =
            |shape: &Shape| (shape.iter().map(|(m, part)| m * m * part.dimension()).sum::<usize>(), shape.len());
        let Some(first) = shapes.clone().min_by_key(|shape| splitting(shape)) else {
            return Self { rank: 18, fields: Vec::new() };
        };
        let alike: Vec<&Shape> = shapes.filter(|shape| splitting(shape) == splitting(first)).collect();
        let mut ceiling = Self { rank: 0, fields: Vec::new() };
        for (times, part) in first {
            let everywhere = |holds: &dyn Fn(&Weil) -> bool| {
                let is_like =
                    |(m, other): &(usize, Weil)| m == times && other.dimension() == part.dimension() && holds(other);
                alike.iter().all(|shape| shape.iter().any(is_like))
            };
            let is_real_constant = part.dimension() == 1 || everywhere(&|other| part.may_share_real_field(other));
            // A quartic field of a simple surface has no imaginary quadratic subfield. A sextic one has at most that of the norm.
            let is_complex = everywhere(&|other| differ_by_square(&part.norm(), &other.norm()))
                && (part.dimension() != 2 || is_real_constant);
            ceiling.rank +=
                times * times * if is_real_constant { part.dimension() } else { 1 } * if is_complex { 2 } else { 1 };
            ceiling.fields.extend((is_complex && part.dimension() != 2).then(|| part.norm()));
        }
        ceiling
    }

    /// Some of the primes that give the same bound, none of which can be left out.
    pub fn witnesses(&self, primes: &[Prime]) -> Vec<u32> {
        let mut kept: Vec<&Prime> = primes.iter().collect();
        for prime in primes.iter().rev() {
            let others = kept.iter().copied().filter(|other| other.p != prime.p);
            if Self::new(others.clone()).rank <= self.rank {
                kept = others.collect();
            }
        }
        kept.iter().map(|prime| prime.p).collect()
    }
}

/// A bound on the rank over Q. A simple factor over Q has a field of endomorphisms that acts on its differentials, so the
/// degree of that field divides its dimension.
pub fn ceiling_over_q(primes: &[Prime]) -> usize {
    let bound = |prime: &Prime| prime.weil.factors().iter().map(|(m, part)| m * m * part.dimension()).sum();
    primes.iter().map(bound).min().unwrap_or(9)
}

/// From the reductions of a surface or a threefold: if they prove it simple over Q, a bound on its rank there.
pub fn simple_ceiling(reductions: &[Weil]) -> Option<usize> {
    let is_simple = |weil: &&Weil| weil.factors()[0].1 == **weil;
    let has_field: Vec<&Weil> = reductions.iter().filter(is_simple).filter(|weil| !weil.norm().is_zero()).collect();
    let (first, rest) = has_field.split_first()?;
    let is_shared = if first.dimension() == 3 {
        // With a cubic field, each t is an element of it: a generator, or rational.
        let is_in_field = |weil: &Weil| matches!(&weil.factors()[..], [_]);
        reductions.iter().all(is_in_field) && rest.iter().all(|other| first.may_share_real_field(other))
    } else {
        let is_in = |d: &Integer, other: &Weil| other.quadratic_subfields().iter().any(|e| differ_by_square(d, e));
        let telling = || reductions.iter().filter(|weil| !weil.norm().is_zero() && !discriminant(&weil.real).is_zero());
        first.quadratic_subfields().iter().any(|d| telling().all(|other| is_in(d, other)))
    };
    Some(if is_shared { first.dimension() } else { 1 })
}

/// Takes more primes until there are `count`, or until they prove that End = Z.
pub fn gather(
    primes: &mut Vec<Prime>,
    count: usize,
    bound: u32,
    at: impl Fn(u32) -> Option<Reduction>,
    progress: &mut dyn Progress,
) -> Result<(), Error> {
    let mut task =
        Task::new(progress, "bounding the endomorphisms by Frobenius", count.saturating_sub(primes.len()), 0);
    for p in primes_up_to(bound) {
        if primes.len() >= count || Ceiling::new(primes.iter()).rank == 1 {
            break;
        }
        if let Some(reduction) = at(p).filter(|_| primes.iter().all(|prime| prime.p != p)) {
            primes.push(Prime::new(&reduction, &mut task)?);
        }
    }
    primes.sort_by_key(|prime| prime.p);
    Ok(())
}
