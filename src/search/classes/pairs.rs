//! The exact test for curves whose invariants and point counts agree. Cheap proofs of either verdict come first, and
//! nothing is computed twice for one curve.

use std::collections::HashMap;

use super::Packed;
use super::orbit::{self, Found, Orbit};
use super::pencil::{self, MAX_PRIME};
use crate::algebra::word::primes_in;
use crate::arithmetic::isomorphism::{Labelled, over_q};
use crate::arithmetic::moves::coefficients;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::lfunction::minimal::Minimal;

/// This many primes separate most twists, and together cost less than a minimal model.
const FIRST_PRIMES: usize = 10;

#[derive(Default)]
struct Known {
    /// For the first of the primes.
    counts: Vec<Option<Vec<u16>>>,
    /// The orbit of a minimal model.
    minimal: Option<u32>,
    labelled: Option<Labelled>,
}

pub struct Pairs<'a> {
    orbits: &'a [&'a Orbit],
    known: HashMap<usize, Known>,
    /// The orbits of some minimal models.
    models: HashMap<Packed, u32>,
    /// For pairs of those.
    verdicts: HashMap<[u32; 2], bool>,
    primes: Vec<u32>,
    max_bits: usize,
}

impl<'a> Pairs<'a> {
    pub fn new(orbits: &'a [&'a Orbit], max_bits: usize) -> Self {
        let (known, models, verdicts) = Default::default();
        Self { orbits, known, models, verdicts, primes: primes_in(&(5..=MAX_PRIME)), max_bits }
    }

    /// Over Q, for two places among the orbits.
    pub fn are_isomorphic(&mut self, pair: [usize; 2]) -> Result<bool, Error> {
        if (0..FIRST_PRIMES).any(|place| self.differ_at(pair, place)) {
            return Ok(false);
        }
        let models = [self.minimal(pair[0])?, self.minimal(pair[1])?];
        if let Some(verdict) = self.verdicts.get(&models).copied().or((models[0] == models[1]).then_some(true)) {
            return Ok(verdict);
        }
        let verdict = self.search(pair)?;
        Ok(*self.verdicts.entry(models).or_insert(verdict))
    }

    fn search(&mut self, pair: [usize; 2]) -> Result<bool, Error> {
        if (FIRST_PRIMES..self.primes.len()).any(|place| self.differ_at(pair, place)) {
            return Ok(false);
        }
        for n in pair {
            if let slot @ None = &mut self.known.entry(n).or_default().labelled {
                *slot = Some(Labelled::of_smooth(&self.orbits[n].model.form(), self.max_bits, &mut ())?);
            }
        }
        let curves = pair.map(|n| self.known[&n].labelled.as_ref().expect("it was just made"));
        Ok(!over_q(curves, self.max_bits, &mut ())?.is_empty())
    }

    /// For a curve that will be in no more pairs.
    pub fn forget(&mut self, n: usize) {
        self.known.remove(&n);
    }

    /// The earlier places have been asked for.
    fn differ_at(&mut self, pair: [usize; 2], place: usize) -> bool {
        for n in pair {
            let (counts, Orbit { model, discriminant, .. }) =
                (&mut self.known.entry(n).or_default().counts, self.orbits[n]);
            if counts.len() == place {
                counts.push(pencil::counts(&model.form(), discriminant, self.primes[place]));
            }
        }
        matches!(pair.map(|n| &self.known[&n].counts[place]), [Some(a), Some(b)] if a != b)
    }

    /// Curves with the same number are isomorphic. A curve may have several minimal models, so not conversely.
    fn minimal(&mut self, n: usize) -> Result<u32, Error> {
        let known = self.known.entry(n).or_default();
        if let Some(number) = known.minimal {
            return Ok(number);
        }
        let given = self.orbits[n].model.form();
        let quartic = SmoothQuartic::test(&given.rational(), &mut ())?.1;
        let form = match Minimal::new(&quartic.ok_or(Error::Contradiction("a smooth form is singular"))?, 0, &mut ()) {
            Err(Error::TooLarge(_)) => given,
            outcome => outcome?.model.form,
        };
        let number = match orbit::find(&Packed::new(coefficients(&form)), &mut self.models, n as u32)? {
            Found::Known(number) => number,
            Found::New(..) => n as u32,
        };
        Ok(*known.minimal.insert(number))
    }
}
