//! The period matrix of a smooth quartic, by proved continuation and quadrature.
//!
//! A [`Surface`] is made once, at a precision that depends on the form alone, and fixes the basis of homology.

mod graph;
mod homology;
mod piece;
mod projection;
mod quadrature;
mod sheet;
pub mod sketch;
mod tube;

use graph::Graph;
use homology::Lift;
use piece::Piece;
use projection::{BranchPoints, Projection};
use tube::{Continuation, Tube};

use super::torus::Torus;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, DoubleBall, only};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::dense::{self, Dense};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::{Attempt, Halt, climb, doubling};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::roots::{approximate_roots, near_root};
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::{Effort, Progress};

/// The bits of τ from which the reduction is chosen.
const STEERING_BITS: usize = 36;

/// About the nanoseconds of one product of balls and a sum.
fn multiplication_time(bits: usize) -> usize {
    if bits == DoubleBall::BITS { 50 } else { 300 + bits / 2 + (bits / 40) * (bits / 40) }
}

/// The curve as four sheets over a graph, with a basis of its homology.
pub struct Surface {
    pub projection: Projection,
    branch: BranchPoints,
    graph: Graph,
    /// How often each of the six cycles runs along edge e on the sheet that is numbered k at its start, at 4e + k.
    cycles: Dense<Integer>,
    /// The vertices of those lifted edges.
    ends: Vec<[usize; 2]>,
    tubes: Vec<Vec<Tube>>,
    pieces: Vec<Vec<Piece>>,
    /// The bits that cancel at a node, and those that the sums and τ have lost besides.
    losses: [usize; 2],
    /// Whether double-double was enough to follow the sheets.
    is_tame: bool,
    /// The most accurate periods so far.
    best: Option<Torus>,
    max_bits: usize,
    /// The bits that the user has asked for, which set the limit on the work.
    asked: usize,
}

/// Which of the four roots over a vertex a ball holds, if it holds one.
fn which<B: Ball>(roots: &[B], ball: &B) -> Result<usize, Undecided> {
    only((0..roots.len()).filter(|&k| !roots[k].sub(ball).excludes_zero()))
}

/// The search for the tubes.
struct Survey<'a> {
    projection: &'a Projection,
    effort: Effort<'a>,
    /// The last precision that was tried.
    bits: usize,
}

impl Attempt for Survey<'_> {
    /// With the tubes of each lifted edge, and its sheet at its end.
    type Output = (BranchPoints, Graph, Vec<Vec<Piece>>, Vec<(Vec<Tube>, usize)>);

    fn attempt<B: Ball>(&mut self, bits: usize) -> Result<Self::Output, Halt> {
        self.bits = bits;
        self.effort.spend(3000 * multiplication_time(bits))?;
        let (projection, branch) = (self.projection, self.projection.branch_points::<B>(bits)?);
        let graph = Graph::around(&branch.points.iter().map(|(_, point)| point).collect::<Vec<_>>());
        let [r, q, p] =
            projection.along::<B>(&branch.number(&graph.vertices[0]), &BigBall::zero(), bits).map(|c| c.coefficient(0));
        let fibre = Polynomial::new(vec![r, q, p, B::zero(), B::one()]);
        let first =
            approximate_roots(&fibre, bits)?.iter().map(|y| near_root(&fibre, y)).collect::<Result<Vec<_>, _>>()?;
        first.iter().try_for_each(|root| which(&first, root).map(drop))?;
        // The vertices are sorted, so each but the first is the end of an edge from an earlier one.
        let mut order: Vec<usize> = (0..graph.edges.len()).collect();
        order.sort_by_key(|&n| graph.edges[n].ends[0]);
        let (mut roots, mut lifts) = (vec![Vec::new(); graph.vertices.len()], Vec::new());
        roots[0] = first;
        let continuation = Continuation { projection, branch: &branch, bits };
        for n in order {
            let ([from, to], segment) = (graph.edges[n].ends, &graph.edges[n].segment);
            let follow = |root: &B| continuation.follow(segment, root.clone(), &mut self.effort);
            let (tubes, ends): (Vec<_>, Vec<B>) = roots[from].iter().map(follow).collect::<Result<_, Halt>>()?;
            if roots[to].is_empty() {
                roots[to] = ends.clone();
            }
            for (k, (tubes, end)) in tubes.into_iter().zip(ends).enumerate() {
                lifts.push((4 * n + k, (tubes, which(&roots[to], &end)?)));
            }
        }
        lifts.sort_by_key(|(n, _)| *n);
        let pieces = graph.edges.iter().map(|edge| Piece::cover(&edge.segment, &branch, &mut self.effort));
        let pieces = pieces.collect::<Result<_, _>>()?;
        Ok((branch, graph, pieces, lifts.into_iter().map(|(_, lift)| lift).collect()))
    }
}

impl Surface {
    /// For a smooth quartic.
    pub fn new<R: Coefficient>(
        f: &Form<R>,
        asked: usize,
        max_bits: usize,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        Self::over(Projection::new(f, progress)?, asked, max_bits, progress)
    }

    fn over(projection: Projection, asked: usize, max_bits: usize, progress: &mut dyn Progress) -> Result<Self, Error> {
        let effort = Effort::new(progress, "following the sheets of the curve");
        let ladder = [DoubleBall::BITS].into_iter().chain(doubling(192));
        let mut survey = Survey { projection: &projection, effort, bits: 0 };
        let (branch, graph, pieces, lifts) = climb(&mut survey, ladder, max_bits)?;
        let is_tame = survey.bits == DoubleBall::BITS;
        let (tubes, arrivals): (Vec<Vec<Tube>>, Vec<usize>) = lifts.into_iter().unzip();
        let costs: Vec<f64> = pieces.iter().map(|pieces| pieces.iter().map(Piece::cost).sum()).collect();
        let lift = Lift::new(&graph, &arrivals);
        let (cycles, ends) = (lift.cycles(|edge| costs[edge / 4]), lift.ends);
        let cycles = cycles.ok_or(Error::Contradiction("the sheets do not make a surface of genus 3"))?;
        let losses = [tubes.iter().flatten().map(|tube| tube.loss).max().unwrap_or(0) + 6, 8];
        let mut surface = Self {
            projection,
            branch,
            graph,
            cycles,
            ends,
            tubes,
            pieces,
            losses,
            is_tame,
            best: None,
            max_bits,
            asked,
        };
        for wanted in doubling(STEERING_BITS) {
            if let Ok((reduced, change)) = surface.own_periods(wanted, progress)?.reduced() {
                surface.cycles = dense::product(&dense::transpose(&change), &surface.cycles);
                surface.best = Some(reduced);
                break;
            }
        }
        Ok(surface)
    }

    /// The periods of g, with that many bits of τ.
    fn own_periods(&mut self, wanted: usize, progress: &mut dyn Progress) -> Result<Torus, Error> {
        let mut may_be_short = self.is_tame;
        while self.best.as_ref().is_none_or(|best| dense::accuracy(&best.tau) < wanted) {
            let accuracy = wanted + self.losses[1];
            let bits = accuracy + self.losses[0];
            if bits > self.max_bits {
                return Err(Error::PrecisionLimit(self.max_bits));
            }
            let is_short = std::mem::take(&mut may_be_short) && bits < DoubleBall::BITS;
            let bits = bits.max(DoubleBall::BITS + usize::from(!is_short));
            // A pointer to either function would put it into the core of the page's first screen.
            let periods = match is_short {
                true => quadrature::integrate::<DoubleBall>(self, [accuracy, bits], progress),
                false => quadrature::integrate::<BigBall>(self, [accuracy, bits], progress),
            };
            let torus = Halt::settle(periods.and_then(|periods| Ok(Torus::new(periods, bits)?)))?;
            let reached = torus.as_ref().map_or(0, |torus| dense::accuracy(&torus.tau));
            if reached >= wanted {
                self.best = torus;
            } else if !is_short {
                self.losses[1] += if reached > 0 { wanted - reached + 8 } else { self.losses[1] + 32 };
            }
        }
        self.best.clone().ok_or(Error::Contradiction("there are no periods"))
    }

    /// The periods of the given form and τ, each to `wanted` bits of its largest entry.
    pub fn periods(&mut self, wanted: usize, progress: &mut dyn Progress) -> Result<Torus, Error> {
        let mut sought = wanted;
        loop {
            let own = self.own_periods(sought, progress)?;
            own.check_riemanns_relations()?;
            let change = dense::from_fn(3, 3, |i, j| self.projection.change[i][j].ball(own.bits));
            let periods = dense::product(&change, &own.periods);
            match dense::accuracy(&periods) {
                reached if reached >= wanted => return Ok(Torus { periods, ..own }),
                reached => sought = dense::accuracy(&own.tau) + wanted - reached + 4,
            }
        }
    }
}
