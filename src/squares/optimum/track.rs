//! Following a complex critical point while the quartic and the objective move. Nothing here is proved.
//!
//! A point is the parameters of G, and then Y row by row. So it needs no chart, and each step takes the best one.

use super::conditions::{Chart, Conditions, Evaluation};
use crate::algebra::ball::Magnitude;
use crate::algebra::convex::Complex;
use crate::algebra::dense::solve;
use crate::algebra::echelon::echelon;
use crate::algebra::ring::Undecided;

/// Each of Newton's steps must gain this many bits, which keeps a point from jumping to another path.
const CONTRACTION: f64 = 4.0;
/// The stride is set so that the first step gains about this many.
const AIM: f64 = 6.0;

/// The power of 2 by which two points differ. G and Y are each measured against their own size.
pub(super) fn distance<S: Complex>(a: &[S], b: &[S], parameters: usize) -> f64 {
    let part = |a: &[S], b: &[S]| {
        let size = a.iter().map(S::size).fold(Magnitude::ONE, Magnitude::max);
        let gap = a.iter().zip(b).map(|(x, y)| x.sub(y).size()).fold(Magnitude::ZERO, Magnitude::max);
        if size < Magnitude::INFINITY { (gap / size).parts().1 as f64 } else { f64::INFINITY }
    };
    part(&a[..parameters], &b[..parameters]).max(part(&a[parameters..], &b[parameters..]))
}

pub(super) struct Newton<'a, S> {
    conditions: &'a Conditions<S>,
    order: Vec<usize>,
    rank: usize,
    evaluation: Evaluation<S>,
    pub point: Vec<S>,
}

impl<'a, S: Complex> Newton<'a, S> {
    /// A symmetric matrix is regular on columns that are a basis of its range.
    pub fn new(conditions: &'a Conditions<S>, rank: usize, point: Vec<S>) -> Result<Self, Undecided> {
        let (n, (x, dual)) = (conditions.size, point.split_at(conditions.directions.len()));
        let rows = conditions.gram(x).chunks(n).map(<[S]>::to_vec).collect();
        let block: Vec<usize> = echelon(rows, n, rank)?.into_iter().map(|(column, _)| column).collect();
        let order: Vec<usize> = block.iter().copied().chain((0..n).filter(|k| !block.contains(k))).collect();
        let chart = Chart { order: &order, rank, is_positive: None };
        let evaluation = conditions.at(&chart, &chart.unknowns(x, dual))?;
        Ok(Self { conditions, order, rank, evaluation, point })
    }

    /// Gives the [`distance`] that it went.
    pub fn step(&mut self) -> Result<f64, Undecided> {
        let (conditions, m) = (self.conditions, self.conditions.directions.len());
        let chart = Chart { order: &self.order, rank: self.rank, is_positive: None };
        let values: Vec<Vec<S>> = conditions.values(&chart, &self.evaluation).into_iter().map(|x| vec![x]).collect();
        let step = solve(&conditions.jacobian(&chart, &self.evaluation), &values)?;
        let mut x = chart.unknowns(&self.point[..m], &self.point[m..]);
        x.iter_mut().zip(&step).for_each(|(x, step)| *x = x.sub(&step[0]));
        self.evaluation = conditions.at(&chart, &x)?;
        let before = std::mem::replace(&mut self.point, [&x[..m], &self.evaluation.dual].concat());
        Ok(distance(&self.point, &before, m))
    }

    /// Up to three steps, towards an error of 2 to the `tolerance`. Gives the bits that the first gained, unless the
    /// convergence is in doubt.
    fn correct(&mut self, tolerance: f64) -> Option<f64> {
        let first = self.step().ok().filter(|&length| length < -2.0)?;
        if first < tolerance {
            return Some(1.5 * AIM);
        }
        let second = self.step().ok().filter(|&length| length < tolerance.max(first - CONTRACTION))?;
        // Each step doubles the gain of the last.
        if 3.0 * second - 2.0 * first >= tolerance {
            self.step().ok().filter(|&length| length < tolerance.max(second - CONTRACTION))?;
        }
        Some(first - second)
    }
}

/// Lagrange's polynomial through the known points, by their differences from the last.
fn extrapolated<S: Complex>(known: &[(f64, Vec<S>)], s: f64, bits: usize) -> Result<Vec<S>, Undecided> {
    let ((now, last), number) = (&known[known.len() - 1], |t: f64| S::from_f64(t, 0.0, bits));
    let (mut point, unit) = (last.clone(), number(1.0 / (now - s)));
    for (node, other) in &known[..known.len() - 1] {
        let others = || known.iter().filter(|(t, _)| t != node);
        let at =
            |s: f64| others().fold(S::one(), |product, (t, _)| product.mul(&number(s).sub(&number(*t)).mul(&unit)));
        let weight = at(s).over(&at(*node))?;
        point.iter_mut().zip(other.iter().zip(last)).for_each(|(x, (a, b))| *x = x.add(&weight.mul(&a.sub(b))));
    }
    Ok(point)
}

/// The data are `target` + s·(`source` − `target`), and s falls from `start` to `end`. There is no answer when the path
/// goes to infinity or to a singular point, or when floats of this length cannot tell that it does not.
pub(super) fn track<S: Complex>(
    [source, target]: [&Conditions<S>; 2],
    rank: usize,
    point: Vec<S>,
    [start, end]: [f64; 2],
    bits: usize,
) -> Option<Vec<S>> {
    let (m, floor) = (target.directions.len(), libm::exp2(-0.8 * bits as f64));
    // Longer floats serve where Newton's method draws in only what is very near. That takes a guess of a higher order.
    let memory = (4 + bits / 24).min(20);
    let (mut known, mut conditions) = (vec![(start, point)], target.clone());
    let (mut s, mut stride) = (start, start / 64.0);
    for _ in 0..20 * bits {
        let next = if s - 1.2 * stride < end { end } else { s - stride };
        let share = S::from_f64(next, 0.0, bits);
        let between = |a: &[S], b: &[S]| a.iter().zip(b).map(|(a, b)| b.add(&share.mul(&a.sub(b)))).collect();
        conditions.constant = between(&source.constant, &target.constant);
        conditions.objective = between(&source.objective, &target.objective);
        let guess = extrapolated(&known, next, bits).ok()?;
        // A point need only be good beside the way that it has come. Asking for more would drown in the rounding.
        let way = distance(&guess, &known[known.len() - 1].1, m);
        let tolerance = (way - 4.0 * CONTRACTION).min(-0.45 * bits as f64).max(-0.8 * bits as f64);
        let tolerance = if known.len() == 1 { -0.4 * bits as f64 } else { tolerance };
        let newton = Newton::new(&conditions, rank, guess).ok();
        match newton.and_then(|mut newton| Some((newton.correct(tolerance)?, newton.point))) {
            Some((_, point)) if next == end => return Some(point),
            Some((gain, point)) => {
                let growth = libm::exp2((gain - AIM) / memory as f64).clamp(0.5, 2.0);
                (s, stride) = (next, growth * (s - next));
                known.drain(..known.len().saturating_sub(memory - 1));
                known.push((s, point));
            }
            None => stride = (s - next) / 2.0,
        }
        if stride < s * 1e-7 || s < floor {
            break;
        }
    }
    None
}
