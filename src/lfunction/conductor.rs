//! The bad primes of a curve one by one, and then its conductor and L-function, as far as they can be had.

use std::collections::BTreeSet;

use dashu_int::ops::UnsignedAbs;
use serde::Serialize;

use super::analytic::search::{Outcome, Unknown, search};
use super::analytic::series::Series;
use super::analytic::{Values, terms_for};
use super::fibre::Fibre;
use super::minimal::Minimal;
use crate::algebra::Integer;
use crate::algebra::factor::{Factor, Primality};
use crate::algebra::finite::Field;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::error::Error;
use crate::frobenius::MAX_COUNT_PRIME;
use crate::progress::{Progress, Task};

/// A prime of the minimal discriminant.
pub struct Local {
    pub p: Integer,
    pub is_proved_prime: bool,
    pub valuation: usize,
    /// `None` when it has a multiple component.
    pub fibre: Option<Fibre>,
    pub exponent: Option<usize>,
    /// Whether the fibre gives the exponent, and the factor unless the prime is too large.
    pub is_proved: bool,
    /// What the fibre proves to divide the Euler factor.
    pub divisor: Option<Polynomial<Integer>>,
    /// The Euler factors that are left: the true one alone, several that pass every test, or none when nothing is known.
    pub factors: Vec<Polynomial<Integer>>,
}

/// Why there is no L(s).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Obstacle {
    /// A part of the minimal discriminant was not factored.
    Unfactored,
    /// The conductor is too large for the limit on the coefficients.
    TooLarge,
    /// No conductor within that limit passes the test of the functional equation.
    NoneWithinReach,
    /// The Euler factors that the fibres leave open are too many to try.
    TooManyCandidates,
}

pub struct Study {
    pub primes: Vec<Local>,
    /// The part of the discriminant that was not split into primes, or 1.
    pub unfactored: Integer,
    /// The coefficients a₁, a₂, … that were used, and what they gave.
    pub analytic: Result<(Vec<i64>, Values), Obstacle>,
}

fn words(polynomial: &Polynomial<Integer>) -> Option<Vec<i64>> {
    polynomial.coefficients().iter().map(|c| i64::try_from(c).ok()).collect()
}

impl Local {
    fn new(curve: &Minimal, factor: Factor, counts_points: bool) -> Result<Self, Error> {
        let (f, p, valuation) = (&curve.model.form, Integer::from(factor.value), factor.exponent as usize);
        let field = Field::prime(&p);
        let fibre = Fibre::new(f, valuation, &field)?;
        let exponent = fibre.as_ref().and_then(|fibre| fibre.exponent(valuation));
        let divisor = match &fibre {
            Some(fibre) if counts_points => fibre.factor(f, &field)?,
            Some(_) => None,
            None => Some(Polynomial::one()),
        };
        if let Some((fibre, exponent)) = fibre.as_ref().zip(exponent) {
            let tame = 6 - 2 * fibre.genus - fibre.toric.degree();
            if exponent < tame || exponent > tame && p > 7.into() {
                return Err(Error::Contradiction("the exponent of the conductor does not fit the Euler factor"));
            }
        }
        let (is_proved, is_proved_prime) = (exponent.is_some(), factor.primality == Primality::Prime);
        let factors = divisor.iter().filter(|_| is_proved).cloned().collect();
        Ok(Self { p, is_proved_prime, valuation, fibre, exponent, is_proved, divisor, factors })
    }

    /// `None` when the prime is too large to have its candidates listed.
    fn unknown(&self) -> Option<Unknown> {
        let ranks = self.fibre.as_ref().map_or([0, 0], |fibre| [fibre.genus, fibre.toric.degree()]);
        Some(Unknown {
            p: u32::try_from(&self.p).ok().filter(|&p| p < MAX_COUNT_PRIME)?,
            divisor: words(self.divisor.as_ref()?)?,
            ranks,
        })
    }
}

impl Study {
    /// At most `limit` coefficients are computed.
    pub fn new(curve: &Minimal, limit: usize, milliseconds: u32, progress: &mut dyn Progress) -> Result<Self, Error> {
        let mut study = Self::local(curve, true, milliseconds, progress)?;
        if study.unfactored.is_one() {
            study.analytic = study.analyse(curve, limit, progress)?;
        }
        Ok(study)
    }

    /// Only the exponents and the sign that the fibres prove, which takes no counting of points.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn of_fibres(curve: &Minimal, milliseconds: u32, progress: &mut dyn Progress) -> Result<Self, Error> {
        Self::local(curve, false, milliseconds, progress)
    }

    fn local(
        curve: &Minimal,
        counts_points: bool,
        milliseconds: u32,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        let mut study = Self { primes: Vec::new(), unfactored: Integer::ONE, analytic: Err(Obstacle::Unfactored) };
        let factors = curve.factors((&curve.discriminant).unsigned_abs(), milliseconds, progress)?;
        let mut task = Task::new(progress, "classifying the bad fibres", factors.len(), 0);
        for factor in factors {
            task.tick()?;
            if factor.primality == Primality::Unfactored {
                study.unfactored *= factor.value.pow(factor.exponent as usize);
            } else {
                study.primes.push(Local::new(curve, factor, counts_points)?);
            }
        }
        Ok(study)
    }

    /// The part of the conductor at the primes whose exponent is known.
    pub fn known_part(&self) -> Integer {
        self.primes.iter().filter_map(|local| Some(local.p.pow(local.exponent?))).product()
    }

    pub fn conductor(&self) -> Option<Integer> {
        (self.unfactored.is_one() && self.primes.iter().all(|local| local.exponent.is_some()))
            .then(|| self.known_part())
    }

    /// The root number, when every bad fibre is nodal. The real place gives (−1)³.
    pub fn proved_sign(&self) -> Option<i32> {
        let signs =
            self.primes.iter().map(|local| local.fibre.as_ref().filter(|fibre| fibre.is_nodal()).map(Fibre::sign));
        signs.chain([self.unfactored.is_one().then_some(-1)]).product()
    }

    fn analyse(
        &mut self,
        curve: &Minimal,
        limit: usize,
        progress: &mut dyn Progress,
    ) -> Result<Result<(Vec<i64>, Values), Obstacle>, Error> {
        let known = self.known_part().to_f64().value();
        let Some(mut terms) = terms_for(known, limit) else { return Ok(Err(Obstacle::TooLarge)) };
        let factor = |local: &Local| {
            let p = u32::try_from(&local.p).ok().filter(|&p| p as usize <= limit)?;
            Some((p, local.factors.first().map_or(Some(vec![1]), words)?))
        };
        let mut series = Series::new(curve, self.primes.iter().filter_map(factor).collect());
        let open: Vec<&mut Local> = self.primes.iter_mut().filter(|local| !local.is_proved).collect();
        let Some(unknown) = open.iter().map(|local| local.unknown()).collect::<Option<Vec<_>>>() else {
            return Ok(Err(Obstacle::TooManyCandidates));
        };
        let mut choices = vec![Vec::new()];
        if !open.is_empty() {
            let exponents;
            (exponents, choices, terms) = match search(&mut series, known, &unknown, limit, progress)? {
                Outcome::Found { exponents, choices, terms } => (exponents, choices, terms),
                Outcome::NotFound { were_too_many: true } => return Ok(Err(Obstacle::TooManyCandidates)),
                Outcome::NotFound { were_too_many: false } => return Ok(Err(Obstacle::NoneWithinReach)),
            };
            for (n, local) in open.into_iter().enumerate() {
                let factors: BTreeSet<&Vec<i64>> = choices.iter().map(|choice| &choice[n]).collect();
                local.factors =
                    factors.iter().map(|c| Polynomial::new(c.iter().map(|&c| c.into()).collect())).collect();
                local.exponent = Some(exponents[n]);
            }
        }
        // Where several are left, any one that passes the stricter test of the values is as good as the true one.
        for choice in choices {
            series.factors.extend(unknown.iter().map(|prime| prime.p).zip(choice));
            let coefficients = series.coefficients(terms, progress)?;
            let values = Values::new(&coefficients, self.known_part().to_f64().value());
            if let Some(values) = values.filter(|values| self.proved_sign().is_none_or(|sign| sign == values.sign)) {
                return Ok(Ok((coefficients, values)));
            }
        }
        Err(Error::Contradiction("the functional equation fails its test"))
    }
}
