//! The search for the Galois orbit of an enclosed optimum, whose size is the algebraic degree of Table 2.
//!
//! The conjugates of a regular critical point are regular critical points, of the conjugate problems if the face needs
//! a field. So all of those have a polynomial over Q, and the orbit is one of its factors.

use super::block::Block;
use super::conditions::{Conditions, triangle};
use super::critical::{Critical, critical_points, testing_bits};
use super::enclose::Enclosed;
use super::orbit::Orbit;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, DoubleBall};
use crate::algebra::convex::MACHINE_BITS;
use crate::algebra::dice::Dice;
use crate::algebra::field::{Algebraic, Parametrisation, SimpleField, minimal_polynomial};
use crate::algebra::gcd::height;
use crate::algebra::precision::{Halt, doubling};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::dot;
use crate::error::Error;
use crate::progress::{Progress, Task};

/// Coefficients of one digit need about 2,000 bits, and special ones far fewer.
const FIRST_BITS: usize = 512;

/// How many critical points general data have. It only tells the search when to stop. Those of 6×6 matrices are in
/// Table 2. With a node the matrices are 5×5: the curve of genus 2 has 16 of rank 3, and rank 4 is at the roots of a cubic.
fn general_count(size: usize, rank: usize) -> usize {
    match (size, rank) {
        (6, 3) => 63,
        (6, _) => 38,
        (_, 3) => 16,
        _ => 3,
    }
}

/// The length of the floats for new paths, in a round that recognises with some bits. Special data have fewer points,
/// which looks the same as a path that was lost. So each round tries harder, as far as the length of the data warrants.
fn tracking_bits(bits: usize, length: usize) -> Option<usize> {
    match bits {
        FIRST_BITS | 2048 => Some(MACHINE_BITS),
        4096 => Some(DoubleBall::BITS),
        _ => Some(bits / 32).filter(|tracking| (256..=(256 + 16 * length).min(1024)).contains(tracking)),
    }
}

struct Search<'a> {
    block: &'a Block,
    field: &'a SimpleField,
    enclosed: &'a Enclosed,
    /// For each embedding of the field, the points that are known. The optimum is the very first.
    points: Vec<Vec<Critical>>,
    /// Whether they have been cut down to one orbit.
    is_orbit: bool,
    dice: Dice,
}

impl Search<'_> {
    /// The bits of the longest integers in the data.
    fn length(&self) -> usize {
        let numbers = self.block.family.entries().chain(&self.block.gains);
        height(numbers.flat_map(Algebraic::numerators)) + height(self.field.polynomial().coefficients())
    }

    /// The images of a number under an embedding, with this many good bits however much cancels.
    fn embedding(&self, n: usize, bits: usize) -> Result<impl Fn(&Algebraic) -> BigBall + use<>, Undecided> {
        let working = bits + 2 * self.field.degree() * self.length();
        let root = self.field.conjugates(working)?.swap_remove(n);
        let basis: Vec<BigBall> = (0..self.field.degree()).map(|k| root.power(k)).collect();
        Ok(move |x: &Algebraic| x.image(&basis, working).trimmed_to(bits))
    }

    fn conditions(&self, n: usize, bits: usize) -> Result<Conditions<BigBall>, Undecided> {
        Ok(self.block.conditions(self.embedding(n, bits)?))
    }

    /// Follows new paths wherever some points may be missing.
    fn gather(&mut self, bits: usize, progress: &mut dyn Progress) -> Result<(), Halt> {
        let (Enclosed { rank, x, dual, .. }, [primal, scale]) = (self.enclosed, self.block.exponents);
        let (count, testing) = (general_count(self.block.size(), *rank), testing_bits(bits));
        if self.points[0].is_empty() {
            let point: Vec<_> =
                x.iter().map(|x| x.shifted(-primal)).chain(dual.iter().map(|y| y.shifted(-scale))).collect();
            let optimum = Critical::new(&self.conditions(0, testing)?, *rank, &point, testing)?;
            self.points[0].push(optimum);
        }
        for n in 0..self.points.len() {
            if self.is_orbit || self.points[n].len() >= count {
                continue;
            }
            for new in critical_points(&self.conditions(n, testing)?, *rank, count, bits, &mut self.dice, progress)? {
                if !self.points[n].iter().any(|old| old.is_near(&new, x.len())) {
                    self.points[n].push(new);
                }
            }
        }
        Ok(())
    }

    /// For each point, the coordinates that an [`Orbit`] has.
    fn vectors(&mut self, bits: usize, progress: &mut dyn Progress) -> Result<Vec<Vec<BigBall>>, Halt> {
        let (Block { gains, offset, exponents: [primal, dual], .. }, size) = (self.block, self.block.size());
        let mut task = Task::new(progress, "refining the critical points", self.points.iter().flatten().count(), bits);
        let mut vectors = Vec::new();
        for n in 0..self.points.len() {
            let (ball, conditions) = (self.embedding(n, bits)?, self.conditions(n, bits)?);
            let (gains, mut kept) = (gains.iter().map(&ball).collect::<Vec<_>>(), Vec::new());
            for mut critical in self.points[n].clone() {
                task.tick()?;
                match critical.refine(&conditions, self.enclosed.rank, bits) {
                    Err(Undecided) if vectors.is_empty() => return Err(Halt::Undecided),
                    Err(Undecided) => continue,
                    Ok(()) => {}
                }
                let (x, y) = critical.point.split_at(gains.len());
                let x: Vec<BigBall> = x.iter().map(|x| x.shifted(*primal)).collect();
                let head = [dot(&gains, &x).add(&ball(offset)), ball(&self.field.generator())];
                let y = triangle(size).map(|(i, j)| y[size * i + j].shifted(*dual));
                vectors.push(head.into_iter().chain(x).chain(y).collect());
                kept.push(critical);
            }
            self.points[n] = kept;
        }
        Ok(vectors)
    }

    fn attempt(&mut self, bits: usize, progress: &mut dyn Progress) -> Result<Orbit, Halt> {
        let needed = self.points[0].is_empty().then_some(DoubleBall::BITS);
        if let Some(tracking) = tracking_bits(bits, self.length()).or(needed) {
            self.gather(tracking, progress)?;
        }
        let mut vectors = self.vectors(bits, progress)?;
        Task::new(progress, "recognising the critical points", 1, bits).tick()?;
        if !self.is_orbit {
            let primal: Vec<_> = vectors.iter().map(|v| v[..2 + self.block.gains.len()].to_vec()).collect();
            let all = Parametrisation::guess(&primal, &Integer::ONE, bits)?;
            let factor = minimal_polynomial(&all.polynomial, &all.roots[0], bits, progress)?;
            let balls = factor.to_balls::<BigBall>(bits);
            let is_conjugate: Vec<bool> = all.roots.iter().map(|root| !balls.at(root).excludes_zero()).collect();
            if is_conjugate.iter().filter(|&&is_one| is_one).count() != factor.degree() {
                return Err(Halt::Undecided);
            }
            let (mut marks, mut again) = (is_conjugate.iter(), is_conjugate.iter());
            self.points.iter_mut().for_each(|points| points.retain(|_| marks.next() == Some(&true)));
            vectors.retain(|_| again.next() == Some(&true));
            self.is_orbit = true;
        }
        let exact = Parametrisation::guess(&vectors, &Integer::ONE, bits)?;
        Orbit::prove(exact, self.block, self.field, self.enclosed, bits, progress)
    }
}

/// The cost is that of Newton's method at a precision that grows with the degree and the length of the coefficients.
/// That is work on dozens of points with a dozen unknowns each, so it gets an eighth of `max_bits`.
pub(super) fn orbit(
    block: &Block,
    field: &SimpleField,
    enclosed: &Enclosed,
    max_bits: usize,
    progress: &mut dyn Progress,
) -> Result<Orbit, Error> {
    let points = vec![Vec::new(); field.degree()];
    let mut search = Search { block, field, enclosed, points, is_orbit: false, dice: Dice(102) };
    let mut rounds = doubling(FIRST_BITS).take_while(|&bits| bits <= max_bits / 8);
    let found = rounds.find_map(|bits| Halt::settle(search.attempt(bits, progress)).transpose());
    found.unwrap_or(Err(Error::PrecisionLimit(max_bits)))
}
