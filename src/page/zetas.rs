//! L-polynomials one prime at a time, so that the page can show them as they come, and keep them when it stops.

use serde::Serialize;
use tsify::Tsify;

use crate::error::{Error, InputError};
use crate::operations::lpoly::Plan;
use crate::progress::Progress;

#[derive(Serialize, Tsify)]
pub struct Primes {
    /// In the order of the report.
    pub good: Vec<u32>,
    pub bad: Vec<u32>,
}

pub struct Zetas(Plan);

impl Zetas {
    pub fn new(curve: &str, primes: &str) -> Result<Self, Error> {
        Plan::new(curve, primes, &mut ()).map(Self)
    }

    pub fn primes(&self) -> Primes {
        Primes { good: self.0.curves.iter().map(|curve| curve.p).collect(), bad: self.0.bad_primes.clone() }
    }

    /// The coefficients at the good prime in this place.
    pub fn polynomial(&self, place: usize, progress: &mut dyn Progress) -> Result<[i64; 7], Error> {
        let curves = self.0.curves.get(place..=place).ok_or_else(|| InputError::new("there is no such prime"))?;
        Ok(Plan::polynomials(curves, progress)?[0])
    }

    /// The report on the first primes. The page has kept their polynomials, as Stop ends the worker that found them.
    pub fn export(&self, found: &[[i64; 7]], format: &str) -> Result<String, Error> {
        Ok(self.0.report(found).export(format.parse()?))
    }
}
