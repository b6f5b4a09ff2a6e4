//! Separating curves whose invariants agree: by their point counts, and then by the exact test.

use super::orbit::Orbit;
use super::pairs::Pairs;
use crate::algebra::word::primes_up_to;
use crate::arithmetic::isomorphism::ratio_allows_q;
use crate::error::Error;
use crate::frobenius::{Counter, Reduction};
use crate::progress::Task;

/// A bad prime of one model may be good for another, so it agrees with any count.
const BAD: u16 = u16::MAX;

/// The counts at the primes below 256, from the largest, which are the least often bad.
type Signature = [u16; 54];

pub struct Twists {
    counters: Vec<(u32, Counter)>,
    max_bits: usize,
    pub tests: usize,
}

impl Twists {
    pub fn new(max_bits: usize) -> Self {
        Self {
            counters: primes_up_to(256).into_iter().rev().map(|p| (p, Counter::new(p))).collect(),
            max_bits,
            tests: 0,
        }
    }

    fn signature(&self, orbit: &Orbit) -> Signature {
        let form = orbit.model.form();
        std::array::from_fn(|n| {
            let (p, counter) = &self.counters[n];
            Reduction::new(&form, &orbit.discriminant, *p).map_or(BAD, |curve| counter.points(&curve) as u16)
        })
    }

    /// For each orbit, the first that is isomorphic to it over Q.
    pub fn leaders(&mut self, orbits: &[&Orbit], task: &mut Task) -> Result<Vec<usize>, Error> {
        if orbits.len() == 1 {
            return task.tick().map(|()| vec![0]);
        }
        let signatures: Vec<Signature> = orbits.iter().map(|orbit| self.signature(orbit)).collect();
        let mut distinct: Vec<&Signature> = signatures.iter().collect();
        distinct.sort_unstable();
        distinct.dedup();
        let mut holders: Vec<Vec<usize>> = vec![Vec::new(); distinct.len()];
        let (mut leaders, mut pairs) = (Vec::with_capacity(orbits.len()), Pairs::new(orbits, self.max_bits));
        for (n, signature) in signatures.iter().enumerate() {
            task.tick()?;
            let mut places = Vec::new();
            agreeing(&distinct, 0..distinct.len(), 0, signature, &mut places);
            let mut leader = n;
            for &other in places.iter().flat_map(|&place| &holders[place]) {
                if !ratio_allows_q([other, n].map(|n| &orbits[n].discriminant)) {
                    continue;
                }
                self.tests += 1;
                if pairs.are_isomorphic([other, n])? {
                    leader = other;
                    break;
                }
            }
            if leader == n {
                holders[distinct.partition_point(|other| *other < signature)].push(n);
            } else {
                pairs.forget(n);
            }
            leaders.push(leader);
        }
        Ok(leaders)
    }
}

/// Finds the places of the signatures that agree with one. Those in `range` are sorted, and equal before `depth`.
fn agreeing(
    all: &[&Signature],
    range: std::ops::Range<usize>,
    depth: usize,
    wanted: &Signature,
    found: &mut Vec<usize>,
) {
    if depth == wanted.len() {
        return found.extend(range);
    }
    let first_from = |count: u16| range.start + all[range.clone()].partition_point(|other| other[depth] < count);
    let mut start = if wanted[depth] == BAD { range.start } else { first_from(wanted[depth]) };
    while start < range.end {
        let count = all[start][depth];
        let end = if count == BAD { range.end } else { first_from(count + 1) };
        if count == BAD || [count, BAD].contains(&wanted[depth]) {
            agreeing(all, start..end, depth + 1, wanted, found);
        }
        start = if wanted[depth] == BAD { end } else { first_from(BAD).max(end) };
    }
}
