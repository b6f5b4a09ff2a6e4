//! The maximum of a linear function c·λ over the Gram spectrahedron.
//!
//! The certificate is a positive semidefinite Y whose pairing with the kth direction is −cₖ. Then c·λ is at most
//! the pairing of Y with the matrix at λ = 0, with equality exactly when GY = 0.

mod conditions;
mod exact;
mod faces;

use std::cmp::Ordering;

pub use exact::ExactOptimum;

use super::gram_family;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, DoubleBall, Magnitude};
use crate::algebra::coefficient::{Coefficient, largest_size};
use crate::algebra::convex::{Estimate, Family, Long, MACHINE_BITS, Machine, maximise, search_precisions, stages};
use crate::algebra::field::{Algebraic, Surds, Tower, guess_rationals};
use crate::algebra::gcd::height;
use crate::algebra::linear::Vector;
use crate::algebra::precision::{Halt, digits_to_bits, ladder};
use crate::algebra::ring::Undecided;
use crate::curve::form::Form;
use crate::curve::regions::{Point, Values};
use crate::error::{Error, InputError};
use crate::progress::{Progress, Task};

/// The highest degree of the field in which an optimum is sought.
const MAX_DEGREE: usize = 6;

/// How hard to look for exact values, where balls already prove the answer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exactness {
    Unneeded,
    Rational,
    Algebraic,
}

pub struct Problem {
    /// It has no denominators.
    form: Form<Algebraic>,
    family: Family,
    objective: [Integer; 6],
    digits: usize,
    exactness: Exactness,
}

/// G and Y row by row, at a unique optimum where their ranks add up to 6.
pub struct Enclosed {
    pub rank: usize,
    pub matrices: [Vec<BigBall>; 2],
}

pub enum Optimum {
    Exact(ExactOptimum),
    Enclosed(Enclosed),
}

/// Turns an optimum, at a working precision, into an answer, unless it is too coarse.
pub type Accept<'a, T> = &'a mut dyn FnMut(&Optimum, usize) -> Result<T, Undecided>;

pub enum Outcome<T> {
    Attained(T),
    /// The spectrahedron is empty, as the quartic is negative at a point.
    Empty(Point),
}

impl Problem {
    pub fn new<R: Coefficient>(form: &Form<R>, objective: [Integer; 6], digits: usize, exactness: Exactness) -> Self {
        Self { family: gram_family(form), form: form.map(R::algebraic), objective, digits, exactness }
    }

    /// Only then may roots be adjoined, since two towers do not mix.
    fn is_rational(&self) -> bool {
        self.form.coefficients().iter().all(|c| c.tower().is_none())
    }

    fn form_height(&self) -> usize {
        largest_size(self.form.coefficients()).max(1) as usize
    }

    /// The search costs the cube of its precision, so it gets a small share of `max_bits`.
    pub fn solve<T>(
        &self,
        max_bits: usize,
        progress: &mut dyn Progress,
        accept: Accept<T>,
    ) -> Result<Outcome<T>, Error> {
        let (limit, mut has_zeros) = (max_bits / 128, false);
        for bits in search_precisions(limit) {
            if let Some(answer) = self.search(bits, progress, accept)? {
                return Ok(Outcome::Attained(answer));
            }
            if has_zeros {
                let cause = "the quartic has a real zero, so its Gram spectrahedron has no interior, and no dual \
                    certificate was found; the maximum is certified for every positive quartic";
                return Err(InputError::new(cause).into());
            }
            if bits == MACHINE_BITS {
                let values = match self.form.as_whole() {
                    Some(whole) => Values::new(&whole, max_bits, progress)?,
                    None => Values::new(&self.form, max_bits, progress)?,
                };
                match values {
                    Values::NegativeAt(point) => return Ok(Outcome::Empty(point)),
                    values => has_zeros = !matches!(values, Values::Positive),
                }
            }
        }
        Err(Error::SearchLimit(limit.max(MACHINE_BITS)))
    }

    fn height(&self) -> usize {
        self.form_height() + height(&self.objective)
    }

    fn search<T>(&self, bits: usize, progress: &mut dyn Progress, accept: Accept<T>) -> Result<Option<T>, Error> {
        let objective = self.objective.clone().map(BigBall::exact);
        let task = &mut Task::new(progress, "following the central path", 2 * stages(bits), bits);
        let estimate = Halt::settle(match bits {
            MACHINE_BITS => maximise::<Machine>(&self.family, &objective, bits, task),
            _ => maximise::<Long>(&self.family, &objective, bits, task),
        })?;
        let ranks = estimate.iter().flat_map(|estimate| estimate.ranks.iter().copied().filter(|&rank| rank >= 3));
        // Rank 5 is among the exact faces. Those come second when another rank is likelier.
        let mut ranks: Vec<usize> = ranks.collect();
        ranks.retain(|&rank| rank != 5 || estimate.as_ref().is_some_and(|estimate| estimate.ranks[0] == 5));
        if !ranks.contains(&5) {
            ranks.insert(ranks.len().min(1), 5);
        }
        let fine = 256 + bits + digits_to_bits(self.digits) + 8 * self.height();
        for rank in ranks {
            let answer = match &estimate {
                Some(estimate) if rank < 5 => self.enclose(estimate, rank, bits, progress, accept),
                _ => self.on_known_face([bits, fine], progress).and_then(|found| Ok(accept(&found, fine)?)),
            };
            if let Some(answer) = Halt::settle(answer)? {
                return Ok(Some(answer));
            }
        }
        // Without strict complementarity the path comes only within the square root of its gap.
        let Some(Estimate { x, .. }) = estimate.filter(|_| bits > MACHINE_BITS) else { return Ok(None) };
        let error = Magnitude::power_of_two(self.form_height() as i64 + 4 - bits as i64 / 4);
        let x: Vec<BigBall> = x.iter().map(|x| x.widened(error)).collect();
        Halt::settle(self.recognised(&x, [bits, fine], progress).and_then(|found| Ok(accept(&found, fine)?)))
    }

    fn recognised(&self, lambda: &[BigBall], bits: [usize; 2], progress: &mut dyn Progress) -> Result<Optimum, Halt> {
        let mut surds =
            Surds { tower: Tower::rationals(bits[1]), limit: if self.is_rational() { MAX_DEGREE } else { 1 } };
        let lambda: Vector = lambda.iter().map(|x| surds.guess(x)).collect::<Result<_, _>>()?;
        self.verify(self.family.at(&lambda), bits[0], progress)
    }

    fn enclose<T>(
        &self,
        estimate: &Estimate,
        rank: usize,
        search_bits: usize,
        progress: &mut dyn Progress,
        accept: Accept<T>,
    ) -> Result<T, Halt> {
        // A rational optimum is recognised from about twice the bits of its denominator.
        let least = match self.exactness {
            Exactness::Algebraic => 1024 + 64 * self.height(),
            Exactness::Rational if self.height() > 32 => 128 + 24 * self.height(),
            _ if search_bits > MACHINE_BITS => search_bits,
            _ => 0,
        };
        let rungs = ladder(self.digits, search_bits).take(3).filter(|&bits| least == 0 || bits > DoubleBall::BITS);
        for bits in rungs.map(|bits| bits + least) {
            Task::new(progress, "proving the optimum", 1, bits).tick()?;
            let prove = match bits {
                DoubleBall::BITS => conditions::prove::<Machine, DoubleBall>,
                _ => conditions::prove::<Long, BigBall>,
            };
            let Ok(enclosed) = prove(self, estimate, rank, bits) else {
                if bits == DoubleBall::BITS {
                    continue;
                }
                break;
            };
            // The optimum is unique, so any exact one is this one.
            let lambda = super::FREE.map(|(i, j)| enclosed.matrices[0][6 * i + j].clone());
            let exact = match self.exactness {
                Exactness::Unneeded => Err(Halt::Undecided),
                Exactness::Rational => {
                    guess_rationals(&lambda, &Integer::ONE, bits).map_err(Halt::from).and_then(|x| {
                        let lambda: Vector = x.iter().map(Algebraic::rational).collect();
                        self.verify(self.family.at(&lambda), search_bits, progress)
                    })
                }
                Exactness::Algebraic => self.recognised(&lambda, [search_bits, bits], progress),
            };
            let optimum = Halt::settle(exact)?.unwrap_or(Optimum::Enclosed(enclosed));
            if let Ok(answer) = accept(&optimum, bits.max(128)) {
                return Ok(answer);
            }
        }
        Err(Halt::Undecided)
    }
}

impl Optimum {
    pub fn rank(&self) -> usize {
        match self {
            Self::Exact(exact) => exact.rank,
            Self::Enclosed(enclosed) => enclosed.rank,
        }
    }
}

fn is_positive<B: Ball>(x: &B) -> bool {
    x.sign() == Ok(Ordering::Greater)
}
