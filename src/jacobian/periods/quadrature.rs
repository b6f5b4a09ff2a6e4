//! The integrals of x, y and 1 times dx/g_y along the cycles.

use std::collections::BTreeMap;

use super::graph::rough;
use super::piece::{Bound, Piece};
use super::sheet::{Fibre, GUESSED_BITS, improved};
use super::tube::Tube;
use super::{Surface, multiplication_time};
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, DoubleBall, Magnitude};
use crate::algebra::dense::{self, Dense};
use crate::algebra::legendre;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::wide::Wide;
use crate::error::Error;
use crate::progress::{Progress, Task};

/// The seconds that the quadrature may be expected to take, up to [`PLAIN_BITS`]. Beyond, they grow with the cube.
const SECONDS: f64 = 60.0;
const PLAIN_BITS: f64 = 1000.0;

/// One piece of one edge, on the sheets that the cycles use.
struct Job<'a, B> {
    piece: &'a Piece,
    /// The numbers of the lifted edges.
    lifts: Vec<usize>,
    frame: [BigBall; 2],
    g: [Polynomial<B>; 3],
    bound: Bound,
    nodes: usize,
}

/// A tube that meets a piece.
struct Placed<'a> {
    tube: &'a Tube,
    /// Its s at u = 0, and ds/du, in halves of the step of the grid and in floats.
    exact: [Integer; 2],
    floats: [f64; 2],
}

impl<'a> Placed<'a> {
    /// The first is the last along the edge.
    fn all(tubes: &'a [Tube], piece: &Piece) -> Vec<Self> {
        let end = &piece.start + &piece.length;
        let first = tubes.partition_point(|tube| tube.start <= piece.start) - 1;
        let placed = |tube: &'a Tube| {
            let exact = [&piece.start + &end - tube.start.double(), piece.length.clone()];
            let floats = exact.each_ref().map(|n| rough(n).mul(&Wide::new(1.0, 0.0, -tube.scale - 1)).to_f64().0);
            Self { tube, exact, floats }
        };
        tubes[first..tubes.partition_point(|tube| tube.start < end)].iter().rev().map(placed).collect()
    }

    fn s(&self, u: f64) -> f64 {
        self.floats[0] + self.floats[1] * u
    }

    fn guess<A: Ball, B: Ball>(&self, node: &Node<B>, bits: usize) -> (A, Magnitude) {
        let ball = || {
            let [middle, rate] = self.exact.each_ref().map(|n| A::from_integer(n, bits));
            A::from_big(&node.u.to_big(), bits).mul(&rate).add(&middle).shifted(-self.tube.scale - 1)
        };
        self.tube.guess(self.s(node.place), ball, bits)
    }
}

/// The four sheets over one node.
struct Node<B> {
    u: B,
    place: f64,
    fibre: Fibre<B>,
    /// The same in double-double, when that serves for the first of Newton's steps. It is many times quicker.
    short: Option<[DoubleBall; 3]>,
}

impl<B: Ball> Node<B> {
    fn new(u: B, coefficients: [B; 3], is_tame: bool, [accuracy, bits]: [usize; 2]) -> Self {
        let is_short = is_tame && accuracy > 2 * GUESSED_BITS && bits - accuracy < 32;
        let short = is_short.then(|| coefficients.each_ref().map(|c| DoubleBall::from_big(&c.to_big(), bits)));
        let guessed = if is_short { 2 * GUESSED_BITS } else { GUESSED_BITS };
        Self { place: u.approximate().to_f64().0, u, fibre: Fibre::new(coefficients, guessed, accuracy, bits), short }
    }

    /// y/g_y and 1/g_y on the sheet of these tubes.
    fn integrands(&self, tubes: &[Placed], bits: usize) -> Result<[B; 2], Undecided> {
        let placed = tubes.iter().find(|placed| placed.s(self.place) >= 0.0).ok_or(Undecided)?;
        let (guess, room) = match &self.short {
            None => placed.guess(self, bits),
            Some(short) => {
                let (first, room) = placed.guess::<DoubleBall, B>(self, bits);
                let guess = B::from_big(&improved(short, &first)?.to_big(), bits).midpoint();
                let moved = DoubleBall::from_big(&guess.to_big(), bits).sub(&first).upper();
                (guess, room.less(moved))
            }
        };
        let [y, density] = self.fibre.root(&guess, room)?;
        Ok([y.mul(&density), density])
    }
}

impl<B: Ball> Job<'_, B> {
    /// The three integrals for each lift.
    fn run(
        &self,
        surface: &Surface,
        rule: &[[B; 2]],
        [accuracy, bits]: [usize; 2],
        task: &mut Task,
    ) -> Result<Dense<B>, Halt> {
        let sheets: Vec<_> = self.lifts.iter().map(|&lift| Placed::all(&surface.tubes[lift], self.piece)).collect();
        let mut sums = vec![[B::zero(), B::zero(), B::zero()]; sheets.len()];
        let parts = self.g.each_ref().map(|c| {
            [0, 1].map(|odd| Polynomial::new(c.coefficients().iter().skip(odd).step_by(2).cloned().collect()))
        });
        for [node, weight] in rule {
            task.tick()?;
            let square = node.square();
            let parts = parts.each_ref().map(|[even, odd]| [even.at(&square), odd.at(&square).mul(node)]);
            let side = |u: B, join: fn(&B, &B) -> B| {
                Node::new(u, parts.each_ref().map(|[even, odd]| join(even, odd)), surface.is_tame, [accuracy, bits])
            };
            let (right, left) = (side(node.clone(), B::add), side(node.neg(), B::sub));
            for (tubes, sums) in sheets.iter().zip(&mut sums) {
                let ([right_y, right], [left_y, left]) =
                    (right.integrands(tubes, bits)?, left.integrands(tubes, bits)?);
                let terms = [right.add(&left), right.sub(&left).mul(node), right_y.add(&left_y)];
                sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum = sum.add(&term.mul(weight)));
            }
        }
        let ([middle, half], errors) =
            (self.frame.each_ref().map(|x| B::from_big(x, bits)), self.bound.errors(self.nodes));
        let integrals = |sums: &[B; 3]| {
            let [one, u, y] = std::array::from_fn(|k| sums[k].widened(errors[k]).mul(&half));
            vec![one.mul(&middle).add(&u.mul(&half)), y, one]
        };
        Ok(sums.iter().map(integrals).collect())
    }
}

/// Refuses work that would take far longer than the digits asked for can explain.
fn check_work<B>(jobs: &[Job<B>], sizes: &[usize], wanted: usize, bits: usize) -> Result<(), Error> {
    let at_nodes: f64 = jobs.iter().map(|job| 25.0 * job.nodes as f64 * job.lifts.len() as f64).sum();
    let in_rules: f64 = sizes.iter().map(|&n| n as f64 * n as f64 / 4.0).sum();
    let growth = (wanted as f64 / PLAIN_BITS).max(1.0);
    let limit = SECONDS * growth * growth * growth;
    if (at_nodes + in_rules) * multiplication_time(bits) as f64 > limit * 1e9 {
        let cause = "the curve is so near a singular one that its periods would take more than about";
        return Err(Error::TooLarge(format!("{cause} {limit:.0} seconds' work, the limit for these digits")));
    }
    Ok(())
}

/// The 3×6 periods of g. Each piece is integrated to `accuracy` bits.
pub fn integrate<B: Ball>(
    surface: &Surface,
    [accuracy, bits]: [usize; 2],
    progress: &mut dyn Progress,
) -> Result<Dense<BigBall>, Halt> {
    let Surface { projection, branch, graph, cycles, .. } = surface;
    let mut jobs = Vec::new();
    for (n, edge) in graph.edges.iter().enumerate() {
        let lifts: Vec<usize> = (4 * n..4 * n + 4).filter(|&lift| cycles.iter().any(|c| !c[lift].is_zero())).collect();
        for piece in surface.pieces[n].iter().filter(|_| !lifts.is_empty()) {
            let frame = piece.frame(&edge.segment, branch);
            let g = projection.along::<B>(&frame[0], &frame[1], bits);
            let bound = piece.bound(&g, projection, branch);
            jobs.push(Job { piece, lifts: lifts.clone(), frame, g, nodes: bound.nodes(accuracy), bound });
        }
    }
    let mut by_size: BTreeMap<usize, Vec<&Job<B>>> = BTreeMap::new();
    jobs.iter().for_each(|job| by_size.entry(job.nodes).or_default().push(job));
    let sizes: Vec<usize> = by_size.keys().copied().collect();
    check_work(&jobs, &sizes, surface.asked, bits)?;
    let total = jobs.iter().map(|job| job.nodes).chain(sizes).sum::<usize>() / 2;
    let mut task = Task::new(progress, "integrating along the paths", total, bits);
    let mut periods = dense::from_fn(3, 6, |_, _| B::zero());
    for (size, jobs) in by_size {
        let rule = legendre::rule(size, bits, &mut || task.tick())?;
        let rule: Vec<[B; 2]> = rule.iter().map(|pair| pair.each_ref().map(|x| B::from_big(x, bits))).collect();
        for job in jobs {
            for (&lift, integrals) in job.lifts.iter().zip(job.run(surface, &rule, [accuracy, bits], &mut task)?) {
                for (row, integral) in periods.iter_mut().zip(integrals) {
                    for (period, cycle) in row.iter_mut().zip(cycles).filter(|(_, cycle)| !cycle[lift].is_zero()) {
                        *period = period.add(&integral.mul(&B::from_integer(&cycle[lift], bits)));
                    }
                }
            }
        }
    }
    Ok(dense::map(&periods, |period| BigBall::from_big(&period.to_big(), bits)))
}
