//! An optimum that Krawczyk's test proves, and how much of it is then made exact.

use super::block::enclosed_member;
use super::conjugates::orbit;
use super::enclose::{Enclosed, prove};
use super::{Accept, Exactness, Matrices, Optimum, Problem, within_limits};
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, DoubleBall};
use crate::algebra::convex::{Estimate, Long, MACHINE_BITS, Machine};
use crate::algebra::echelon::echelon;
use crate::algebra::field::{Algebraic, Surds, Tower, guess_rationals};
use crate::algebra::linear::Vector;
use crate::algebra::precision::{Halt, ladder};
use crate::algebra::ring::Ring;
use crate::algebra::vector::dot;
use crate::progress::{Progress, Task};
use crate::squares::spectrahedron::direction;

/// The highest degree of the field in which an optimum is guessed from its digits alone.
const GUESSED_DEGREE: usize = 6;

/// The same for a field over which an orbit is sought unasked. Each embedding has its own paths.
const SEARCHED_DEGREE: usize = 6;

impl Problem {
    /// The optimum whose parameters are guessed from balls, with the bits of the search and those of algebraic numbers.
    pub(super) fn recognised(
        &self,
        x: &[BigBall],
        bits: [usize; 2],
        progress: &mut dyn Progress,
    ) -> Result<Optimum, Halt> {
        // Two towers do not mix.
        let limit = if self.face.inclusion.target.degree() == 1 { GUESSED_DEGREE } else { 1 };
        let mut surds = Surds { tower: Tower::rationals(bits[1]), limit };
        let x: Vector = x.iter().map(|x| surds.guess(x)).collect::<Result<_, _>>()?;
        self.verify(self.face.family.at(&x), bits[0], progress)
    }

    /// Whether balls leave it open that a vertex of a nodal quartic has a dual for all Gram matrices. The node's own
    /// square adds nothing to the pairings, so five products of the kernel would have to give six coefficients.
    fn may_have_whole_dual(&self, enclosed: &Enclosed, dual: &[BigBall], bits: usize) -> bool {
        let Some(node) = self.face.steps.iter().flatten().find(|row| !row.iter().all(Ring::is_zero)) else {
            return false;
        };
        let [a, b] = enclosed.order[enclosed.rank..] else { return false };
        let node: Vec<BigBall> = node.iter().map(|x| x.ball(bits)).collect();
        let [u, v] = [a, b].map(|k| &dual[6 * self.face.support[k]..][..6]);
        let pairings = |(u, v): (&[BigBall], &[BigBall])| {
            let term = |(i, j, adds): (usize, usize, bool)| u[i].mul(&v[j]).times(if adds { 1 } else { -1 });
            (0..6).map(|k| BigBall::sum(direction(k).map(term))).collect()
        };
        let objective = self.objective.iter().map(|c| BigBall::from_integer(c, bits)).collect();
        let rows = [(&node[..], u), (&node, v), (u, u), (u, v), (v, v)].map(pairings).into_iter().chain([objective]);
        echelon(rows.collect(), 6, 6).is_err()
    }

    /// The optimum is unique, so any exact one is this one. `is_last` says that no finer balls will follow.
    fn completed(
        &self,
        enclosed: &Enclosed,
        [search_bits, bits, max_bits]: [usize; 3],
        is_last: bool,
        progress: &mut dyn Progress,
    ) -> Result<Optimum, Halt> {
        let (Enclosed { rank, x, .. }, face) = (enclosed, &self.face);
        let exact = match self.exactness {
            Exactness::Unneeded => Err(Halt::Undecided),
            Exactness::Rational => guess_rationals(x, &Integer::ONE, bits).map_err(Halt::from).and_then(|x| {
                self.verify(
                    face.family.at(&x.iter().map(Algebraic::rational).collect::<Vector>()),
                    search_bits,
                    progress,
                )
            }),
            Exactness::Algebraic => self.recognised(x, [search_bits, bits], progress),
        };
        if let Some(optimum) = Halt::settle(exact)? {
            return Ok(optimum);
        }
        let mut dual = vec![BigBall::zero(); 36];
        let places = face.support.iter().flat_map(|i| face.support.iter().map(move |j| 6 * i + j));
        places.zip(&enclosed.dual).for_each(|(place, entry)| dual[place] = entry.clone());
        let is_open = self.may_have_whole_dual(enclosed, &dual, bits);
        if is_open && !is_last {
            return Err(Halt::Undecided);
        }
        // No ball has digits of a maximum that is zero.
        let gains: Vec<BigBall> = self.block.gains.iter().map(|gain| gain.ball(bits)).collect();
        let may_be_zero = is_last && !dot(&gains, x).add(&self.block.offset.ball(bits)).excludes_zero();
        let field = &face.inclusion.target;
        let found = match self.exactness {
            // General data need 256 bits for each of their own, and the search gets an eighth. Half of that is not worth a try.
            Exactness::Algebraic if 8 * 128 * self.height() <= max_bits => {
                within_limits(orbit(&self.block, field, enclosed, max_bits, progress).map_err(Halt::from))?
            }
            Exactness::Rational if (is_open || may_be_zero) && field.is_real() && field.degree() <= SEARCHED_DEGREE => {
                let share = max_bits.min(8 * (4096 + 64 * self.height()));
                within_limits(orbit(&self.block, field, enclosed, share, progress).map_err(Halt::from))?
            }
            _ => None,
        };
        if let Some(found) = found.as_ref().filter(|_| is_open)
            && let Some((inclusion, x)) = within_limits(found.parameters(field, x.len(), progress))?
        {
            let lifted = self.lifted(&inclusion);
            return lifted.verify(lifted.face.family.at(&x), search_bits, progress);
        }
        let minimal = found.map(|found| found.minimal);
        let matrices = Matrices::Enclosed([enclosed_member(&face.family, x, bits), dual]);
        let (steps, inclusion) = (face.steps.clone(), face.inclusion.clone());
        Ok(Optimum { rank: *rank, dimension: 0, matrices, steps, inclusion, minimal })
    }

    pub(super) fn enclose<T>(
        &self,
        estimate: &Estimate,
        rank: usize,
        [search_bits, max_bits]: [usize; 2],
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
        let rungs: Vec<usize> = rungs.map(|bits| bits + least).collect();
        for &bits in &rungs {
            Task::new(progress, "proving the optimum", 1, bits).tick()?;
            let prove = if bits == DoubleBall::BITS { prove::<Machine, DoubleBall> } else { prove::<Long, BigBall> };
            let Ok(enclosed) = prove(&self.block, estimate, rank, bits) else {
                if bits == DoubleBall::BITS {
                    continue;
                }
                break;
            };
            let found = self.completed(&enclosed, [search_bits, bits, max_bits], rungs.last() == Some(&bits), progress);
            if let Some(answer) = Halt::settle(found.and_then(|optimum| accept(&optimum, bits.max(128))))? {
                return Ok(answer);
            }
        }
        Err(Halt::Undecided)
    }
}
