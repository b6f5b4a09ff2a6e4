//! The maximum of a linear function c·λ over the Gram spectrahedron.
//!
//! The certificate is a positive semidefinite Y whose pairing with the kth direction is −cₖ. Then c·λ is at most
//! the pairing of Y with the matrix at λ = 0, with equality exactly when GY = 0. With a real zero there may be no such
//! Y, but there is one for the directions of the [`Face`] that the zeros give.

mod block;
mod conditions;
mod conjugates;
mod critical;
mod enclose;
mod exact;
mod faces;
mod orbit;
mod regular;
mod track;

use self::block::Block;
use super::{FREE, Face};
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::coefficient::{Coefficient, largest_size};
use crate::algebra::convex::{Estimate, Long, MACHINE_BITS, Machine, maximise, search_precisions, stages};
use crate::algebra::dense::from_fn;
use crate::algebra::field::{Algebraic, Inclusion};
use crate::algebra::gcd::height;
use crate::algebra::linear::{Rows, Vector};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::{Halt, digits_to_bits};
use crate::algebra::ring::Ring;
use crate::curve::form::Form;
use crate::curve::regions::{Point, Values};
use crate::error::Error;
use crate::progress::{Progress, Task};

/// How hard to look for exact values, where balls already prove the answer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exactness {
    Unneeded,
    Rational,
    /// An optimum that is only enclosed then has the minimal polynomial of its value.
    Algebraic,
}

pub struct Problem {
    /// It has no denominators.
    form: Form<Algebraic>,
    face: Face,
    block: Block,
    objective: [Integer; 6],
    digits: usize,
    exactness: Exactness,
}

/// G and Y.
pub enum Matrices {
    Exact([Rows; 2]),
    /// Row by row.
    Enclosed([Vec<BigBall>; 2]),
}

/// G lies in the relative interior of the optimal face.
pub struct Optimum {
    pub rank: usize,
    /// That of the face, so 0 when the optimum is unique.
    pub dimension: usize,
    pub matrices: Matrices,
    /// Y is a certificate for the Gram matrices that kill these steps of a [`Face`].
    pub steps: Vec<Rows>,
    /// The field of the quartic, in that of the exact numbers.
    pub inclusion: Inclusion,
    /// The minimal polynomial of the maximum, if the matrices are enclosed and it was needed.
    pub minimal: Option<Polynomial<Integer>>,
}

/// Turns an optimum, at a working precision, into an answer, unless it is too coarse.
pub type Accept<'a, T> = &'a mut dyn FnMut(&Optimum, usize) -> Result<T, Halt>;

pub enum Outcome<T> {
    Attained(T),
    /// The spectrahedron is empty, as the quartic is negative at a point.
    Empty(Point),
}

/// The objective at a matrix.
fn gain(objective: &[Integer; 6], matrix: &Rows) -> Algebraic {
    let terms = FREE.iter().zip(objective).filter(|((i, j), _)| !matrix[*i][*j].is_zero());
    Algebraic::sum(terms.map(|((i, j), c)| matrix[*i][*j].mul(&Algebraic::whole(c))))
}

/// The result of exact work that an answer can do without, unless that is too large.
fn within_limits<T>(outcome: Result<T, Halt>) -> Result<Option<T>, Error> {
    match Halt::settle(outcome) {
        Err(Error::TooLarge(_) | Error::PrecisionLimit(_)) => Ok(None),
        settled => settled,
    }
}

fn form_height(form: &Form<Algebraic>) -> usize {
    largest_size(form.coefficients()).max(1) as usize
}

impl Problem {
    pub fn new<R: Coefficient>(form: &Form<R>, objective: [Integer; 6], digits: usize, exactness: Exactness) -> Self {
        Self::on(Face::whole(form), form.map(R::algebraic), objective, digits, exactness)
    }

    fn on(face: Face, form: Form<Algebraic>, objective: [Integer; 6], digits: usize, exactness: Exactness) -> Self {
        let Face { family, support, .. } = &face;
        let gains: Vector = family.directions.iter().map(|direction| gain(&objective, direction)).collect();
        let block = Block {
            family: family
                .map(|matrix| from_fn(support.len(), support.len(), |a, b| matrix[support[a]][support[b]].clone())),
            offset: gain(&objective, &family.constant),
            exponents: [form_height(&form) as i64, largest_size(&gains) - 1],
            gains,
        };
        Self { form, face, block, objective, digits, exactness }
    }

    /// The same on another face, whose field holds that of this one.
    fn moved(&self, face: Face, inclusion: &Inclusion) -> Self {
        Self::on(face, self.form.map(|c| inclusion.lift(c)), self.objective.clone(), self.digits, self.exactness)
    }

    fn lifted(&self, inclusion: &Inclusion) -> Self {
        self.moved(self.face.lifted(inclusion), inclusion)
    }

    fn gain(&self, matrix: &Rows) -> Algebraic {
        gain(&self.objective, matrix)
    }

    fn height(&self) -> usize {
        form_height(&self.form) + height(&self.objective)
    }

    /// Machine floats solve nearly every positive problem, so the signs of the quartic are studied only after them.
    pub fn solve<T>(
        &self,
        max_bits: usize,
        progress: &mut dyn Progress,
        accept: Accept<T>,
    ) -> Result<Outcome<T>, Error> {
        if let Some(answer) = self.search([MACHINE_BITS, max_bits], progress, accept)? {
            return Ok(Outcome::Attained(answer));
        }
        let whole = self.form.as_whole();
        let values = match &whole {
            Some(whole) => Values::new(whole, max_bits, progress)?,
            None => Values::new(&self.form, max_bits, progress)?,
        };
        let face = match (values, &whole) {
            (Values::NegativeAt(point), _) => return Ok(Outcome::Empty(point)),
            (Values::Positive, _) => None,
            (_, Some(whole)) => Some(Face::of_zeros(whole, progress)?),
            (_, None) => Some(Face::of_zeros(&self.form, progress)?),
        };
        let reduced = face.map(|face| self.moved(face.clone(), &face.inclusion));
        // The search costs about the cube of its precision, so it gets a small share of the bits.
        let limit = max_bits / 128;
        for bits in search_precisions(limit).skip(reduced.is_none().into()) {
            if let Some(answer) = reduced.as_ref().unwrap_or(self).search([bits, max_bits], progress, accept)? {
                return Ok(Outcome::Attained(answer));
            }
        }
        Err(Error::SearchLimit(limit.max(MACHINE_BITS)))
    }

    fn search<T>(
        &self,
        [bits, max_bits]: [usize; 2],
        progress: &mut dyn Progress,
        accept: Accept<T>,
    ) -> Result<Option<T>, Error> {
        let fine = 256 + bits + digits_to_bits(self.digits) + 8 * self.height();
        let known = |progress: &mut dyn Progress, accept: Accept<T>| {
            Halt::settle(self.on_known_face(bits, progress).and_then(|found| accept(&found, fine)))
        };
        let (Block { family, gains, .. }, is_reduced) = (&self.block, !self.face.steps.is_empty());
        if is_reduced
            && let answer = known(progress, accept)?
            && (answer.is_some() || gains.iter().all(Ring::is_zero))
        {
            return Ok(answer);
        }
        let objective: Vec<BigBall> = gains.iter().map(|gain| gain.ball(bits.max(64))).collect();
        let task = &mut Task::new(progress, "following the central path", 2 * stages(bits), bits);
        let estimate = Halt::settle(match bits {
            MACHINE_BITS => maximise::<Machine>(family, &objective, bits, task),
            _ => maximise::<Long>(family, &objective, bits, task),
        })?;
        // Pataki's bound.
        let is_possible = |rank: &usize| (1..=self.block.size() - rank).sum::<usize>() <= gains.len();
        let mut ranks: Vec<usize> = estimate.iter().flat_map(|found| found.ranks.clone()).filter(is_possible).collect();
        // Rank 5 is among the exact faces. Those come second when another rank is likelier.
        ranks.retain(|&rank| rank != 5 || estimate.as_ref().is_some_and(|estimate| estimate.ranks[0] == 5));
        if !ranks.contains(&5) && !is_reduced {
            ranks.insert(ranks.len().min(1), 5);
        }
        for rank in ranks {
            let answer = match &estimate {
                Some(estimate) if rank < 5 => {
                    Halt::settle(self.enclose(estimate, rank, [bits, max_bits], progress, accept))?
                }
                _ => known(progress, accept)?,
            };
            if answer.is_some() {
                return Ok(answer);
            }
        }
        // Without strict complementarity the path comes only within the square root of its gap.
        let Some(Estimate { x, .. }) = estimate.filter(|_| bits > MACHINE_BITS) else { return Ok(None) };
        let error = Magnitude::power_of_two(self.block.exponents[0] + 4 - bits as i64 / 4);
        let x: Vec<BigBall> = x.iter().map(|x| x.widened(error)).collect();
        Halt::settle(self.recognised(&x, [bits, fine], progress).and_then(|found| accept(&found, fine)))
    }
}
