//! The conditions for a critical point of a given rank, and their Jacobian.
//!
//! The unknowns are the parameters x of G and a symmetric W. The Schur complement of a block of G must vanish, which
//! gives a kernel K, and Y = KWKᵀ must be dual feasible.

use crate::algebra::dense::{from_fn, inverse, product};
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::sweep::{sweep, swept_kernel};

/// Matrices are held row by row, and a direction as its entries that are not zero.
#[derive(Clone)]
pub(super) struct Conditions<S> {
    pub size: usize,
    pub constant: Vec<S>,
    pub directions: Vec<Vec<(usize, usize, S)>>,
    pub objective: Vec<S>,
}

/// The block is on the first `rank` indices of `order`. Given `is_positive`, it and W must be positive definite.
pub(super) struct Chart<'a, S> {
    pub order: &'a [usize],
    pub rank: usize,
    pub is_positive: Option<fn(&S) -> bool>,
}

pub(super) struct Evaluation<S> {
    swept: Vec<S>,
    kernel: Vec<Vec<S>>,
    pub dual: Vec<S>,
}

/// The places of a lower triangle.
pub(super) fn triangle(size: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..size).flat_map(|a| (0..=a).map(move |b| (a, b)))
}

/// The place of an entry of a symmetric matrix among those.
pub(super) fn place(a: usize, b: usize) -> usize {
    a.max(b) * (a.max(b) + 1) / 2 + a.min(b)
}

impl<S: Scalar> Chart<'_, S> {
    /// The unknowns for parameters and a dual matrix.
    pub fn unknowns(&self, x: &[S], dual: &[S]) -> Vec<S> {
        let (n, rest) = (self.order.len(), &self.order[self.rank..]);
        x.iter().cloned().chain(triangle(rest.len()).map(|(a, b)| dual[n * rest[a] + rest[b]].clone())).collect()
    }

    /// As [`sweep`] leaves it. Over C the block may have zeros all along its diagonal.
    fn swept(&self, mut matrix: Vec<S>) -> Result<Vec<S>, Undecided> {
        let (n, (block, rest)) = (self.order.len(), self.order.split_at(self.rank));
        if let Some(is_positive) = self.is_positive {
            return sweep(&mut matrix, n, block, is_positive).map(|()| matrix);
        }
        let part =
            |columns: &[usize]| from_fn(block.len(), columns.len(), |a, b| matrix[n * block[a] + columns[b]].clone());
        let (inverse, border) = (inverse(&part(block))?, part(rest));
        let solved = product(&inverse, &border);
        for (a, &i) in block.iter().enumerate() {
            self.order.iter().zip(inverse[a].iter().chain(&solved[a])).for_each(|(j, x)| matrix[n * i + j] = x.clone());
        }
        for (a, b) in triangle(rest.len()) {
            let entry = &mut matrix[n * rest[a] + rest[b]];
            *entry = entry.sub(&S::sum(border.iter().zip(&solved).map(|(u, v)| u[a].mul(&v[b]))));
        }
        Ok(matrix)
    }
}

impl<S: Ring> Conditions<S> {
    pub fn map<T>(&self, f: impl Fn(&S) -> T) -> Conditions<T> {
        let direction = |entries: &Vec<(usize, usize, S)>| entries.iter().map(|(i, j, x)| (*i, *j, f(x))).collect();
        Conditions {
            size: self.size,
            constant: self.constant.iter().map(&f).collect(),
            directions: self.directions.iter().map(direction).collect(),
            objective: self.objective.iter().map(&f).collect(),
        }
    }

    /// The pairing of the kth direction with a matrix.
    pub fn along(&self, k: usize, entry: impl Fn(usize, usize) -> S) -> S {
        S::sum(self.directions[k].iter().map(|(i, j, weight)| weight.mul(&entry(*i, *j))))
    }

    pub fn gram(&self, x: &[S]) -> Vec<S> {
        let mut gram = self.constant.clone();
        for (x, direction) in x.iter().zip(&self.directions) {
            for (i, j, weight) in direction {
                gram[self.size * i + j] = gram[self.size * i + j].add(&weight.mul(x));
            }
        }
        gram
    }
}

impl<S: Scalar> Conditions<S> {
    pub fn at(&self, chart: &Chart<S>, x: &[S]) -> Result<Evaluation<S>, Undecided> {
        let (n, size, swept) = (self.size, self.size - chart.rank, chart.swept(self.gram(x))?);
        let kernel = swept_kernel(&swept, chart.order, chart.rank);
        let w = |a: usize, b: usize| &x[self.directions.len() + place(a, b)];
        if let Some(is_positive) = chart.is_positive {
            let mut block: Vec<S> = (0..size * size).map(|n| w(n / size, n % size).clone()).collect();
            sweep(&mut block, size, &[0, 1, 2][..size], is_positive)?;
        }
        let mut dual = vec![S::zero(); n * n];
        for i in 0..n {
            let row: Vec<S> = (0..size).map(|b| S::sum((0..size).map(|a| kernel[a][i].mul(w(a, b))))).collect();
            for j in 0..=i {
                dual[n * i + j] = S::sum(row.iter().zip(&kernel).map(|(entry, v)| entry.mul(&v[j])));
                dual[n * j + i] = dual[n * i + j].clone();
            }
        }
        Ok(Evaluation { swept, kernel, dual })
    }

    pub fn values(&self, chart: &Chart<S>, Evaluation { swept, dual, .. }: &Evaluation<S>) -> Vec<S> {
        let (n, rest) = (self.size, &chart.order[chart.rank..]);
        let feasibility =
            self.objective.iter().enumerate().map(|(k, c)| self.along(k, |i, j| dual[n * i + j].clone()).add(c));
        feasibility.chain(triangle(rest.len()).map(|(a, b)| swept[n * rest[a] + rest[b]].clone())).collect()
    }

    /// A change E of G changes the complement by KᵀEK, and K by −HEK, where H is the inverse of the block.
    pub fn jacobian(&self, chart: &Chart<S>, Evaluation { swept, kernel, dual }: &Evaluation<S>) -> Vec<Vec<S>> {
        let (n, m) = (self.size, self.directions.len());
        let size = m + triangle(kernel.len()).count();
        let mut rows = vec![vec![S::zero(); size]; size];
        let in_block: [bool; 6] = std::array::from_fn(|i| chart.order[..chart.rank].contains(&i));
        for (k, l) in triangle(m) {
            let image = |i: usize, j: usize| {
                let entries = self.directions[l].iter().filter(|(p, ..)| in_block[j] && in_block[*p]);
                S::sum(entries.map(|(p, q, weight)| weight.mul(&swept[n * j + p].mul(&dual[n * q + i]))))
            };
            rows[k][l] = self.along(k, image).double().neg();
            rows[l][k] = rows[k][l].clone();
        }
        for ((a, b), column) in triangle(kernel.len()).zip(m..) {
            let (upper, lower) = rows.split_at_mut(m);
            for (k, row) in upper.iter_mut().enumerate() {
                let entry = self.along(k, |i, j| kernel[a][i].mul(&kernel[b][j]));
                (row[column], lower[column - m][k]) = (if a == b { entry.clone() } else { entry.double() }, entry);
            }
        }
        rows
    }
}
