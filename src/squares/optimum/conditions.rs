//! The conditions for an optimum of a given rank, solved by Newton's method and proved by Krawczyk's test.
//!
//! The unknowns are λ and a symmetric W. The Schur complement of a block of G must vanish, which gives a kernel K,
//! and Y = KWKᵀ must be dual feasible. If the block and W are positive definite, both matrices are semidefinite.
//! A direction along an optimal face would kill K, and so lie in the kernel of the Jacobian: the optimum is unique.

use super::{Enclosed, Problem, is_positive};
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::convex::{Estimate, Real};
use crate::algebra::echelon::echelon;
use crate::algebra::gcd::height;
use crate::algebra::krawczyk::krawczyk;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::sweep::{sweep, swept_kernel};
use crate::algebra::vector::dot;
use crate::squares::spectrahedron::direction;

struct Conditions<'a, S> {
    constant: Vec<S>,
    objective: Vec<S>,
    order: &'a [usize],
    rank: usize,
    is_positive: fn(&S) -> bool,
}

struct Evaluation<S> {
    gram: Vec<S>,
    swept: Vec<S>,
    kernel: Vec<Vec<S>>,
    dual: Vec<S>,
}

/// The pairing of the kth direction with a matrix.
fn along<S: Ring>(k: usize, entry: impl Fn(usize, usize) -> S) -> S {
    let [a, b, c, d] = direction(k).map(|(i, j, _)| entry(i, j));
    a.add(&b).sub(&c).sub(&d)
}

/// The places of the unknown entries of W.
fn triangle(size: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..size).flat_map(|a| (0..=a).map(move |b| (a, b)))
}

impl<S: Scalar> Conditions<'_, S> {
    fn at(&self, x: &[S]) -> Result<Evaluation<S>, Undecided> {
        let mut gram = self.constant.clone();
        for (k, (i, j, adds)) in (0..6).flat_map(|k| direction(k).map(|entry| (k, entry))) {
            gram[6 * i + j] = if adds { x[k].clone() } else { gram[6 * i + j].sub(&x[k]) };
        }
        let (mut swept, size) = (gram.clone(), 6 - self.rank);
        sweep(&mut swept, 6, &self.order[..self.rank], self.is_positive)?;
        let kernel = swept_kernel(&swept, self.order, self.rank);
        let w = |a: usize, b: usize| &x[6 + a.max(b) * (a.max(b) + 1) / 2 + a.min(b)];
        let mut block: Vec<S> = (0..size * size).map(|n| w(n / size, n % size).clone()).collect();
        sweep(&mut block, size, &[0, 1, 2][..size], self.is_positive)?;
        let mut dual = vec![S::zero(); 36];
        for i in 0..6 {
            let row: Vec<S> = (0..size).map(|b| S::sum((0..size).map(|a| kernel[a][i].mul(w(a, b))))).collect();
            for j in 0..=i {
                dual[6 * i + j] = S::sum(row.iter().zip(&kernel).map(|(entry, v)| entry.mul(&v[j])));
                dual[6 * j + i] = dual[6 * i + j].clone();
            }
        }
        Ok(Evaluation { gram, swept, kernel, dual })
    }

    fn values(&self, Evaluation { swept, dual, .. }: &Evaluation<S>) -> Vec<S> {
        let rest = &self.order[self.rank..];
        let feasibility = (0..6).map(|k| along(k, |i, j| dual[6 * i + j].clone()).add(&self.objective[k]));
        feasibility.chain(triangle(rest.len()).map(|(a, b)| swept[6 * rest[a] + rest[b]].clone())).collect()
    }

    /// A change E of G changes the complement by KᵀEK, and K by −HEK, where H is the inverse of the block.
    fn jacobian(&self, Evaluation { swept, kernel, dual, .. }: &Evaluation<S>) -> Vec<Vec<S>> {
        let size = 6 + triangle(kernel.len()).count();
        let mut rows = vec![vec![S::zero(); size]; size];
        let in_block: [bool; 6] = std::array::from_fn(|i| self.order[..self.rank].contains(&i));
        for (k, l) in triangle(6) {
            let term = |i: usize, j: usize, p: usize, q: usize| {
                if in_block[j] && in_block[p] { swept[6 * j + p].mul(&dual[6 * q + i]) } else { S::zero() }
            };
            rows[k][l] = along(k, |i, j| along(l, |p, q| term(i, j, p, q))).double().neg();
            rows[l][k] = rows[k][l].clone();
        }
        for ((a, b), n) in triangle(kernel.len()).zip(6..) {
            let (upper, lower) = rows.split_at_mut(6);
            for (k, row) in upper.iter_mut().enumerate() {
                let entry = along(k, |i, j| kernel[a][i].mul(&kernel[b][j]));
                (row[n], lower[n - 6][k]) = (if a == b { entry.clone() } else { entry.double() }, entry);
            }
        }
        rows
    }
}

/// The last point of Newton's method, and an approximate inverse of the Jacobian there.
fn newton<R: Real>(conditions: &Conditions<R>, mut x: Vec<R>, bits: usize) -> Result<(Vec<R>, Vec<Vec<R>>), Undecided> {
    let (size, mut last) = (x.len(), Magnitude::INFINITY);
    for _ in 0..30 {
        let evaluation = conditions.at(&x)?;
        let mut rows = conditions.jacobian(&evaluation);
        rows.iter_mut().enumerate().for_each(|(i, row)| row.extend((0..size).map(|j| R::integer((i == j).into()))));
        let mut rows = echelon(rows, size, size)?;
        rows.sort_by_key(|(column, _)| *column);
        let inverse: Vec<Vec<R>> = rows.into_iter().map(|(_, mut row)| row.split_off(size)).collect();
        let values = conditions.values(&evaluation);
        let step: Vec<R> = inverse.iter().map(|row| dot(row, &values)).collect();
        x.iter_mut().zip(&step).for_each(|(x, step)| *x = x.sub(step));
        let length = step[R::pivot(&step)?].to_big().upper();
        if length < Magnitude::power_of_two(8 - bits as i64) || length > last.shifted(-2) {
            return Ok((x, inverse));
        }
        last = length;
    }
    Err(Undecided)
}

pub(super) fn prove<R: Real, B: Ball>(
    problem: &Problem,
    estimate: &Estimate,
    rank: usize,
    bits: usize,
) -> Result<Enclosed, Undecided> {
    // Both matrices are scaled to a size near 1.
    let [primal, dual] = [problem.form_height(), height(&problem.objective)].map(|bits| bits as i64);
    let constant: Vec<BigBall> =
        problem.family.constant.iter().flatten().map(|x| x.ball(bits).shifted(-primal)).collect();
    let objective = problem.objective.clone().map(|c| BigBall::exact(c).shifted(-dual));
    let (order, rest) = (&estimate.order[..], &estimate.order[rank..]);
    let w = triangle(rest.len()).map(|(a, b)| estimate.dual[6 * rest[a] + rest[b]].shifted(-dual));
    let start: Vec<BigBall> = estimate.x.iter().map(|x| x.shifted(-primal)).chain(w).collect();

    let reals = |balls: &[BigBall]| balls.iter().map(|x| R::from_big(x, bits)).collect::<Vec<R>>();
    let rough = Conditions {
        constant: reals(&constant),
        objective: reals(&objective),
        order,
        rank,
        is_positive: R::is_positive,
    };
    let (x, inverse) = newton(&rough, reals(&start), R::bits(bits))?;

    let balls = |balls: &[BigBall]| balls.iter().map(|x| B::from_big(x, bits)).collect::<Vec<B>>();
    let points = |reals: &Vec<R>| reals.iter().map(|x| x.to_ball::<B>(bits)).collect::<Vec<B>>();
    let conditions = Conditions { constant: balls(&constant), objective: balls(&objective), order, rank, is_positive };
    let (x, inverse): (_, Vec<_>) = (points(&x), inverse.iter().map(points).collect());
    let values = conditions.values(&conditions.at(&x)?);
    let step: Vec<B> = inverse.iter().map(|row| dot(row, &values)).collect();
    let jacobian = |at: &[B]| Ok(conditions.jacobian(&conditions.at(at)?));
    // The polydisc is its own conjugate, so its one zero is real.
    let zero = krawczyk(&x, &inverse, &step, Magnitude::power_of_two(-(bits as i64)), jacobian)?;
    let found = conditions.at(&zero.coordinates)?;
    let restored = |matrix: Vec<B>, exponent| matrix.iter().map(|x| x.to_big().shifted(exponent)).collect();
    Ok(Enclosed { rank, matrices: [restored(found.gram, primal), restored(found.dual, dual)] })
}
