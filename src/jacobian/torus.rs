//! A principally polarised complex torus of dimension 1, 2 or 3, from its periods in a symplectic basis.

use dashu_int::ops::DivEuclid;

use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::dense::{self, Dense};
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::vector::dot;
use crate::error::Error;

/// Rounded values steer the reductions, so one that has not ended by then is undecided, and asks for more bits.
const MAX_STEPS: usize = 10_000;

#[derive(Clone)]
pub struct Torus {
    /// (A | B).
    pub periods: Dense<BigBall>,
    /// A⁻¹B.
    pub tau: Dense<BigBall>,
    pub bits: usize,
}

/// The columns of a basis that is reduced in Minkowski's sense, for a form of rank at most 3, as rows.
pub fn minkowski(gram: &[Vec<Integer>]) -> Result<Dense<Integer>, Undecided> {
    let (size, mut basis) = (gram.len(), dense::identity::<Integer>(gram.len()));
    let inner = |u: &[Integer], v: &[Integer]| dot(&dense::combination(u, gram), v);
    for _ in 0..MAX_STEPS {
        basis.sort_by_cached_key(|v| inner(v, v));
        if inner(&basis[0], &basis[0]) <= Integer::ZERO {
            break;
        }
        let by_one = (1..size).flat_map(|k| (0..k).map(move |j| (k, j))).map(|(k, j)| {
            let norm = inner(&basis[j], &basis[j]);
            let mut weights = dense::identity::<Integer>(size).remove(k);
            weights[j] = -(inner(&basis[k], &basis[j]).double() + &norm).div_euclid(norm.double());
            (k, weights)
        });
        let by_two =
            (0..4).filter(|_| size == 3).map(|n| (2, [n / 2 * 2 - 1, n % 2 * 2 - 1, 1].map(Integer::from).to_vec()));
        let mut moves = by_one.chain(by_two).map(|(k, weights)| (k, dense::combination(&weights, &basis)));
        let Some((k, shorter)) = moves.find(|(k, v)| inner(v, v) < inner(&basis[*k], &basis[*k])) else {
            return Ok(basis);
        };
        basis[k] = shorter;
    }
    Err(Undecided)
}

/// A real symmetric matrix as integers, with all the bits that are known.
pub fn rounded_form(form: &[Vec<BigBall>]) -> Dense<Integer> {
    let shift = dense::accuracy(form).min(4096) as i64 - dense::size(form).parts().1;
    dense::from_fn(form.len(), form.len(), |i, j| form[i.min(j)][i.max(j)].shifted(shift).rounded().0)
}

/// The product with a matrix of integers on the right.
pub fn on_cycles(periods: &[Vec<BigBall>], change: &[Vec<Integer>]) -> Dense<BigBall> {
    dense::product(periods, &dense::map(change, |n| BigBall::exact(n.clone())))
}

impl Torus {
    pub fn new(periods: Dense<BigBall>, bits: usize) -> Result<Self, Undecided> {
        let [a, b] = dense::halves(&periods);
        Ok(Self { tau: dense::solve(&a, &b)?, periods, bits })
    }

    pub fn genus(&self) -> usize {
        self.tau.len()
    }

    /// Siegel's reduction, and the symplectic matrix by which it multiplies the periods. Midpoints steer it, so
    /// its conditions hold to some 20 bits: Im τ is reduced after Minkowski, |Re τ| ≤ 1/2 and |τ₁₁| ≥ 1.
    pub fn reduced(&self) -> Result<(Self, Dense<Integer>), Undecided> {
        let (g, mut total) = (self.genus(), dense::identity::<Integer>(2 * self.genus()));
        let mut moved = |step: &dyn Fn(usize, usize) -> Integer| {
            total = dense::product(&total, &dense::from_fn(2 * g, 2 * g, step));
            Self::new(on_cycles(&self.periods, &total), self.bits)
        };
        let (mut now, unit) = (self.clone(), |i: usize, j: usize| Integer::from(i == j));
        for _ in 0..MAX_STEPS {
            let basis = minkowski(&rounded_form(&dense::map(&now.tau, BigBall::imaginary_part)))?;
            let exact = dense::map(&basis, |n| BigBall::from_integer(n, self.bits));
            let dual = dense::map(&dense::inverse(&exact)?, |x| x.rounded().0);
            if dense::product(&dual, &basis) != dense::identity(g) {
                break;
            }
            now = moved(&|i, j| match (i < g, j < g) {
                (true, true) => dual[i][j].clone(),
                (false, false) => basis[j - g][i - g].clone(),
                _ => Integer::ZERO,
            })?;
            let nearest = |i: usize, j: usize| now.tau[i.min(j)][i.max(j)].rounded().0;
            now = moved(&|i, j| if i < g && j >= g { -nearest(i, j - g) } else { unit(i, j) })?;
            if now.tau.iter().flatten().any(|entry| entry.radius() > Magnitude::power_of_two(-22)) {
                break;
            }
            if now.tau[0][0].upper() > Magnitude::new(1.0 - 1e-7, 0) {
                return Ok((now, total));
            }
            now = moved(&|i, j| {
                if j == 0 {
                    unit(i, g)
                } else if j == g {
                    -unit(i, 0)
                } else {
                    unit(i, j)
                }
            })?;
        }
        Err(Undecided)
    }

    /// τ is symmetric. That Im τ is positive definite was seen in the reduction, and is proved for the theta series.
    pub fn check_riemanns_relations(&self) -> Result<(), Error> {
        let skew = dense::difference(&self.tau, &dense::transpose(&self.tau));
        if skew.iter().flatten().any(BigBall::excludes_zero) {
            return Err(Error::Contradiction("the periods break Riemann's relations"));
        }
        Ok(())
    }

    /// (i/2)(AB* − BA*), the areas that the differentials give the curve. It is real for a real curve.
    pub fn hodge(&self) -> Dense<BigBall> {
        let [a, b] = dense::halves(&self.periods);
        let mixed = dense::product(&a, &dense::transpose(&dense::map(&b, BigBall::conjugate)));
        dense::from_fn(a.len(), a.len(), |i, j| mixed[i][j].sub(&mixed[j][i].conjugate()).times_i().half())
    }

    /// The real 2g×2g matrix that takes the cycles to the given vectors, which are the columns of a g×2g matrix.
    pub fn in_cycles(&self, vectors: &[Vec<BigBall>]) -> Result<Dense<BigBall>, Undecided> {
        let real =
            |m: &[Vec<BigBall>]| [dense::map(m, BigBall::real_part), dense::map(m, BigBall::imaginary_part)].concat();
        dense::solve(&real(&self.periods), &real(vectors))
    }
}
