//! An affine space of symmetric matrices, held exactly.

use crate::algebra::field::Algebraic;
use crate::algebra::linear::{Rows, Vector, add_multiple, apply, kernel, reduced};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::dot;

/// The matrices constant + Σ xₖ·directionₖ. The directions are independent.
#[derive(Clone)]
pub struct Family {
    pub constant: Rows,
    pub directions: Vec<Rows>,
}

/// The trace of the product of two symmetric matrices.
pub fn pairing(a: &Rows, b: &Rows) -> Algebraic {
    let entries = a.iter().flatten().zip(b.iter().flatten());
    Algebraic::sum(entries.filter(|(x, y)| !x.is_zero() && !y.is_zero()).map(|(x, y)| x.mul(y)))
}

impl Family {
    /// All matrices of a size whose columns lie in the span of independent vectors.
    pub fn spanned(vectors: &[Vector], size: usize) -> Self {
        let product = |u: &Vector, v: &Vector| -> Rows {
            (0..size).map(|i| (0..size).map(|j| u[i].mul(&v[j]).add(&u[j].mul(&v[i]))).collect()).collect()
        };
        let pairs = (0..vectors.len()).flat_map(|a| (0..=a).map(move |b| (a, b)));
        Self {
            constant: vec![vec![Algebraic::zero(); size]; size],
            directions: pairs.map(|(a, b)| product(&vectors[a], &vectors[b])).collect(),
        }
    }

    fn combination(&self, mut sum: Rows, x: &[Algebraic]) -> Rows {
        for (factor, direction) in x.iter().zip(&self.directions) {
            sum.iter_mut().zip(direction).for_each(|(row, other)| add_multiple(row, factor, other));
        }
        sum
    }

    pub fn at(&self, x: &[Algebraic]) -> Rows {
        self.combination(self.constant.clone(), x)
    }

    /// The members at which a linear map has the value `target`, if there are any. Their parameters are some
    /// of the old ones.
    pub fn constrained(&self, map: &dyn Fn(&Rows) -> Vector, target: &[Algebraic]) -> Result<Option<Self>, Undecided> {
        let (count, size) = (self.directions.len(), self.constant.len());
        let offset: Vector = map(&self.constant).iter().zip(target).map(|(value, goal)| value.sub(goal)).collect();
        let columns: Rows = self.directions.iter().map(map).chain([offset]).collect();
        let rows = (0..target.len()).map(|n| columns.iter().map(|column| column[n].clone()).collect()).collect();
        let mut solutions = kernel(rows, count + 1)?;
        let Some(point) = solutions.pop().filter(|point| !point[count].is_zero()) else { return Ok(None) };
        let direction = |x: &Vector| self.combination(vec![vec![Algebraic::zero(); size]; size], x);
        Ok(Some(Self { constant: self.at(&point), directions: solutions.iter().map(direction).collect() }))
    }

    /// The members that kill some vectors.
    pub fn with_kernel(&self, vectors: &[Vector]) -> Result<Option<Self>, Undecided> {
        let images = |matrix: &Rows| vectors.iter().flat_map(|v| apply(matrix, v)).collect();
        self.constrained(&images, &vec![Algebraic::zero(); vectors.len() * self.constant.len()])
    }

    /// The members of trace 1 whose pairing with each of some matrices is zero.
    pub fn orthogonal_to(&self, matrices: &[Rows]) -> Result<Option<Self>, Undecided> {
        let trace = |member: &Rows| Algebraic::sum(member.iter().enumerate().map(|(k, row)| row[k].clone()));
        let map = |member: &Rows| matrices.iter().map(|other| pairing(member, other)).chain([trace(member)]).collect();
        self.constrained(&map, &[vec![Algebraic::zero(); matrices.len()], vec![Algebraic::one()]].concat())
    }

    /// Indices of a complement to the common kernel. Each member has the rank and the signs of its block there.
    pub fn support(&self) -> Result<Vec<usize>, Undecided> {
        let rows = self.directions.iter().flatten().chain(&self.constant).cloned().collect();
        Ok(reduced(rows)?.into_iter().map(|(column, _)| column).collect())
    }

    /// The family of the matrices KᵀMK, for the K with these columns. Its directions may be dependent.
    pub fn restricted(&self, vectors: &[Vector]) -> Self {
        let restrict = |matrix: &Rows| {
            vectors.iter().map(|u| apply(matrix, u)).map(|u| vectors.iter().map(|v| dot(&u, v)).collect()).collect()
        };
        Self { constant: restrict(&self.constant), directions: self.directions.iter().map(restrict).collect() }
    }
}
