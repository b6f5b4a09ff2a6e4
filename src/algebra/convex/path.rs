//! The central path of a bounded spectrahedron, by Nesterov and Nemirovskii's damped Newton steps.

use super::{Family, MACHINE_BITS, Real};
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::linear::Rows;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::sweep::{sweep, swept_kernel};
use crate::algebra::vector::dot;
use crate::progress::Task;

/// The stages of a leap. The condition of the Hessian grows to about 2⁴⁰ over them.
pub(super) const LEAP: usize = 5;

/// The weight of the objective grows by 2 to this, whenever the point is near the path.
pub(super) const GROWTH: usize = 4;
/// The most Newton steps in which to get near it again.
const PATIENCE: usize = 100;
/// Long floats carry this many more bits. Along a face the last stage would use up all the others.
const GUARD: usize = 96;
/// Below this value of Newton's decrement, a step is not damped.
const UNDAMPED: f64 = 0.3;
/// The decrements at which a point is near enough to the path: to go on, and to end with.
const NEAR: f64 = 0.6;
const CENTRED: f64 = 1e-3;

pub(super) type Entries<R> = Vec<(usize, usize, R)>;

/// Minimises −weight·objective(x) − log det M(x), for a growing weight.
pub(super) struct Path<R> {
    pub size: usize,
    pub constant: Entries<R>,
    pub directions: Vec<Entries<R>>,
    pub objective: Vec<R>,
    pub weight: R,
    pub x: Vec<R>,
    /// M and x have been divided by 2 to this.
    pub exponent: i64,
    pub bits: usize,
}

/// A point far along the path. Nothing about it is proved.
pub struct Estimate {
    pub x: Vec<BigBall>,
    /// The matrix of the dual problem, row by row.
    pub dual: Vec<BigBall>,
    /// The indices, in the order in which they are the largest pivots.
    pub order: Vec<usize>,
    /// The ranks below the size, from the one with the widest gap between pivots.
    pub ranks: Vec<usize>,
}

fn invert<R: Real>(matrix: &mut [R], n: usize) -> Result<(), Undecided> {
    sweep(matrix, n, &(0..n).collect::<Vec<usize>>(), R::is_positive)
}

fn largest_exponent<'a>(balls: impl Iterator<Item = &'a BigBall>) -> i64 {
    Some(balls.map(Ball::upper).fold(Magnitude::ZERO, Magnitude::max))
        .filter(|m| !m.is_zero())
        .map_or(0, |m| m.parts().1)
}

impl<R: Real> Path<R> {
    /// The path that maximises the least eigenvalue s of the block on `support`. Its last coordinate is s.
    pub fn towards_the_interior(family: &Family, support: &[usize], bits: usize) -> Self {
        let (size, working) = (support.len(), bits + GUARD);
        let balls = |matrix: &Rows| -> Entries<BigBall> {
            let entries = (0..size * size).map(|n| (n / size, n % size, &matrix[support[n / size]][support[n % size]]));
            entries
                .filter(|(.., x)| !x.is_zero())
                .map(|(i, j, x)| (i, j, x.ball(if bits == MACHINE_BITS { 64 } else { working })))
                .collect()
        };
        let reals = |entries: Entries<BigBall>, exponent: i64| -> Entries<R> {
            entries.into_iter().map(|(i, j, x)| (i, j, R::from_big(&x.shifted(-exponent), working))).collect()
        };
        let constant = balls(&family.constant);
        let exponent = largest_exponent(constant.iter().map(|(.., x)| x));
        let mut directions: Vec<_> = family.directions.iter().map(|direction| reals(balls(direction), 0)).collect();
        let number = |n: i32| R::from_big(&BigBall::integer(n), working);
        let last = |n: i32| [vec![number(0); directions.len()], vec![number(n)]].concat();
        // The entries are below 2, so this s leaves the diagonal dominant.
        let (objective, x) = (last(1), last(-2 * size as i32 - 1));
        directions.push((0..size).map(|k| (k, k, number(-1))).collect());
        Self { size, constant: reals(constant, exponent), directions, objective, weight: number(1), x, exponent, bits }
    }

    pub fn matrix(&self) -> Vec<R> {
        let mut matrix = vec![R::zero(); self.size * self.size];
        self.constant.iter().for_each(|(i, j, entry)| matrix[i * self.size + j] = entry.clone());
        for (x, direction) in self.x.iter().zip(&self.directions) {
            for (i, j, entry) in direction {
                matrix[i * self.size + j] = matrix[i * self.size + j].add(&x.mul(entry));
            }
        }
        matrix
    }

    fn inverse(&self) -> Result<Vec<R>, Undecided> {
        let mut matrix = self.matrix();
        invert(&mut matrix, self.size).map(|()| matrix)
    }

    /// Gives Newton's decrement. The step that it damps stays inside, as the barrier is self-concordant.
    fn step(&mut self) -> Result<f64, Undecided> {
        let (inverse, n, m) = (self.inverse()?, self.size, self.x.len());
        let mut hessian = vec![R::zero(); m * m];
        let mut descent = Vec::with_capacity(m);
        // Two full directions cost n⁴ entry by entry, and only n² after each has been multiplied by the inverse.
        let product = |direction: &Entries<R>| {
            let mut product = vec![R::zero(); n * n];
            for ((i, j, a), k) in direction.iter().flat_map(|entry| (0..n).map(move |k| (entry, k))) {
                product[i * n + k] = product[i * n + k].add(&a.mul(&inverse[j * n + k]));
            }
            product
        };
        let is_full = self.directions.iter().any(|direction| direction.len() > 2 * n);
        let products: Vec<Vec<R>> = self.directions.iter().filter(|_| is_full).map(product).collect();
        for (k, first) in self.directions.iter().enumerate() {
            let trace = R::sum(first.iter().map(|(i, j, a)| a.mul(&inverse[i * n + j])));
            descent.push(trace.add(&self.weight.mul(&self.objective[k])));
            for (l, second) in self.directions[..=k].iter().enumerate() {
                let image = |i: usize, j: usize| {
                    R::sum(second.iter().map(|(p, q, b)| b.mul(&inverse[j * n + p]).mul(&inverse[q * n + i])))
                };
                hessian[k * m + l] = if is_full {
                    R::sum((0..n * n).map(|e| products[k][e].mul(&products[l][e % n * n + e / n])))
                } else {
                    R::sum(first.iter().map(|(i, j, a)| a.mul(&image(*i, *j))))
                };
                hessian[l * m + k] = hessian[k * m + l].clone();
            }
        }
        invert(&mut hessian, m)?;
        let step: Vec<R> = hessian.chunks(m).map(|row| dot(row, &descent)).collect();
        let decrement = dot(&step, &descent).rough().abs().sqrt();
        let damping = if decrement < UNDAMPED { 1.0 } else { 1.0 / (1.0 + decrement) };
        let damping = R::from_f64(damping, self.bits);
        self.x.iter_mut().zip(&step).for_each(|(x, step)| *x = x.add(&step.mul(&damping)));
        if decrement.is_finite() { Ok(decrement) } else { Err(Undecided) }
    }

    fn centre(&mut self, within: f64) -> Result<(), Undecided> {
        for _ in 0..PATIENCE + self.bits {
            if self.step()? < within {
                return Ok(());
            }
        }
        Err(Undecided)
    }

    /// One stage.
    pub fn advance(&mut self) -> Result<(), Undecided> {
        self.weight = self.weight.times(1 << GROWTH);
        self.centre(NEAR)
    }

    /// How far the objective is below its maximum, at most.
    pub fn gap(&self) -> Result<R, Undecided> {
        R::integer(2 * self.size as i32).over(&self.weight)
    }

    /// Goes on until `is_done`, or as far as the precision allows. Says which.
    pub fn follow(&mut self, task: &mut Task, is_done: impl Fn(&Self) -> bool) -> Result<bool, Halt> {
        let (mut done, total) = (0, stages(self.bits));
        while done < total {
            let leaps = self.bits > MACHINE_BITS && done > 0 && done + LEAP <= total && self.leap().is_ok();
            for _ in 0..if leaps { LEAP } else { 1 } {
                task.tick()?;
                done += 1;
            }
            if !leaps {
                self.advance()?;
            }
            if is_done(self) {
                return Ok(true);
            }
        }
        self.centre(CENTRED)?;
        Ok(false)
    }

    pub fn estimate(&self) -> Result<Estimate, Undecided> {
        let (mut matrix, n) = (self.matrix(), self.size);
        let (mut order, mut pivots) = (Vec::new(), Vec::new());
        for _ in 0..n {
            let diagonal = (0..n).map(|k| if order.contains(&k) { R::zero() } else { matrix[k * n + k].clone() });
            let k = R::pivot(&diagonal.collect::<Vec<R>>())?;
            pivots.push(matrix[k * n + k].to_big().upper().parts().1);
            sweep(&mut matrix, n, &[k], R::is_positive)?;
            order.push(k);
        }
        let mut ranks: Vec<usize> = (1..n).collect();
        ranks.sort_by_key(|&rank| pivots[rank] - pivots[rank - 1]);
        let factor = self.weight.inverse()?;
        let dual = matrix.iter().map(|entry| entry.mul(&factor).to_big()).collect();
        Ok(Estimate { x: self.x.iter().map(|x| x.to_big().shifted(self.exponent)).collect(), dual, order, ranks })
    }

    /// The columns of the kernel that an estimate suggests for a rank, each with a 1 at one of the last indices.
    pub fn kernel(&self, order: &[usize], rank: usize) -> Result<Vec<Vec<R>>, Undecided> {
        let mut matrix = self.matrix();
        sweep(&mut matrix, self.size, &order[..rank], R::is_positive)?;
        Ok(swept_kernel(&matrix, order, rank))
    }

    /// The least eigenvalue is then positive, and at least half as large as it can be; or it cannot be positive.
    pub fn is_settled(&self) -> bool {
        self.gap().is_ok_and(|gap| self.x[self.x.len() - 1].size().exceeds(&gap))
    }
}

/// How often the weight grows. The Hessian's condition is about its square, at worst.
pub fn stages(bits: usize) -> usize {
    bits / 2 / GROWTH
}

/// Nearly the maximum of a linear function of the parameters, when floats of this length find the interior.
pub fn maximise<R: Real>(
    family: &Family,
    objective: &[BigBall],
    bits: usize,
    task: &mut Task,
) -> Result<Estimate, Halt> {
    let all: Vec<usize> = (0..family.constant.len()).collect();
    let mut path = Path::<R>::towards_the_interior(family, &all, bits);
    path.follow(task, |path| path.is_settled() || path.x[objective.len()].is_positive())?;
    path.x.pop().filter(R::is_positive).ok_or(Undecided)?;
    path.directions.pop();
    let exponent = largest_exponent(objective.iter());
    path.objective = objective.iter().map(|c| R::from_big(&c.shifted(-exponent), bits)).collect();
    path.weight = R::from_f64(1.0, bits);
    path.follow(task, |_| false)?;
    let mut estimate = path.estimate()?;
    estimate.dual.iter_mut().for_each(|entry| *entry = entry.shifted(exponent));
    Ok(estimate)
}
