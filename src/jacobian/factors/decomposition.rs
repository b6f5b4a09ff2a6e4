//! The factors over Q at one precision: one for each simple part of the endomorphisms over Q.

use super::bielliptic::Bielliptic;
use super::expansion::Base;
use super::genus_two::{self, Sextic};
use super::map::Map;
use super::quotient::Quotient;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::dense;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::lattice::rank;
use crate::algebra::precision::Halt;
use crate::algebra::ring::Undecided;
use crate::algebra::word::primes_up_to;
use crate::algebra::{Integer, Natural};
use crate::error::Error;
use crate::jacobian::elliptic::MinimalCurve;
use crate::jacobian::endomorphisms::algebra::Component;
use crate::jacobian::torus::{Torus, on_cycles};
use crate::jacobian::weil::Weil;
use crate::lfunction::minimal::Minimal;
use crate::progress::Progress;

/// A curve of genus 2 is shown only when it agrees at this many primes.
const LEAST_CHECKS: usize = 12;

/// A power of an elliptic curve.
pub struct EllipticFactor {
    pub curve: MinimalCurve,
    /// As many as the multiplicity, with independent differentials. The first is onto the curve.
    pub quotients: Vec<Quotient>,
    /// The map of the first, to the minimal model, with its degree.
    pub map: Option<(Map, usize)>,
    /// Whether all have proved maps, to curves that are proved isogenous. Then the Jacobian has this power as a factor.
    pub is_present: bool,
}

/// What the search for factors knows of the curve.
pub struct Setting<'a> {
    pub curve: &'a Minimal,
    pub base: Base,
    /// The quotients by automorphisms.
    pub exact: Vec<Quotient>,
    /// For splitting a discriminant.
    pub milliseconds: u32,
}

impl Setting<'_> {
    pub fn elliptic(
        &self,
        torus: &Torus,
        component: &Component,
        progress: &mut dyn Progress,
    ) -> Result<EllipticFactor, Halt> {
        let (f, tangents) = (&self.curve.model.form, on_cycles(&torus.periods, &component.unit));
        let (mut rows, mut quotients) = (Vec::new(), Vec::new());
        let mut is_new = |row: &[Integer]| {
            let is_new = rows.len() < component.order && rank(&[&rows[..], &[row.to_vec()]].concat()) > rows.len();
            rows.extend(is_new.then(|| row.to_vec()));
            is_new
        };
        for quotient in &self.exact {
            let row = primitive_integers(&quotient.differential).1;
            let values = dense::combination(&row.iter().cloned().map(BigBall::exact).collect::<Vec<_>>(), &tangents);
            if values.iter().any(BigBall::excludes_zero) && is_new(&row) {
                quotients.push(quotient.clone());
            }
        }
        if let Some(first) = quotients.first_mut() {
            *first = first.clone().mapped(f, &self.base, progress)?;
        }
        if quotients.len() < component.order {
            for lattice in Quotient::lattices(torus, component)? {
                let row = Quotient::row(torus, &lattice.1)?;
                if is_new(&row) {
                    quotients.push(Quotient::guess(torus, &lattice, &row)?.mapped(f, &self.base, progress)?);
                }
            }
        }
        let first = quotients.first().filter(|_| quotients.len() == component.order).ok_or(Undecided)?;
        let degree = first.map.as_ref().map(|map| first.degree_of(map, torus)).transpose()?;
        let mut factor = |n: Natural| self.curve.factors(n, self.milliseconds, progress);
        let curve = MinimalCurve::new(&first.curve, &mut factor)?;
        let is_present = quotients.iter().all(|other| other.is_proved && first.curve.kinship(&other.curve).over_q);
        Ok(EllipticFactor {
            map: first.map.as_ref().map(|map| map.scaled(&curve.scale)).zip(degree),
            curve,
            quotients,
            is_present,
        })
    }

    /// The smallest that has the L-polynomials of the surface, and the number of primes at which that was seen.
    pub fn genus_two(
        &self,
        torus: &Torus,
        surface: &Component,
        reductions: &[(u32, Weil)],
        progress: &mut dyn Progress,
    ) -> Result<Option<(Sextic, usize)>, Error> {
        let is_suspect = |p: &u32| *p < 17 || (&self.curve.discriminant % i64::from(*p)) == 0;
        let primes: Vec<u32> = primes_up_to(1000).into_iter().filter(is_suspect).collect();
        let by_formula = self.exact.iter().filter_map(|quotient| quotient.cover.as_ref()).flat_map(Bielliptic::guesses);
        let mut guesses: Vec<Sextic> = genus_two::guesses(torus, surface, progress)?
            .into_iter()
            .chain(by_formula)
            .filter(Sextic::is_smooth)
            .map(|guess| guess.tidied(&primes))
            .collect();
        guesses.sort_by_cached_key(Sextic::size);
        let checked = |guess: Sextic| {
            let mut outcomes = reductions.iter().filter_map(|(p, weil)| Some(guess.reduction(*p)? == *weil));
            let count = outcomes.try_fold(0, |count, agrees| agrees.then_some(count + 1))?;
            (count >= LEAST_CHECKS).then_some((guess, count))
        };
        Ok(guesses.into_iter().find_map(checked))
    }
}
