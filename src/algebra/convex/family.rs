//! An affine space of symmetric matrices, held exactly.

use crate::algebra::dense::transpose;
use crate::algebra::echelon::echelon;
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

/// The matrix KᵀMK, for the K with these columns.
pub fn restriction(matrix: &Rows, vectors: &[Vector]) -> Rows {
    vectors.iter().map(|u| apply(matrix, u)).map(|u| vectors.iter().map(|v| dot(&u, v)).collect()).collect()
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
        self.map(|matrix| restriction(matrix, vectors))
    }

    /// The images under a linear map.
    pub fn map(&self, image: impl Fn(&Rows) -> Rows) -> Self {
        Self { constant: image(&self.constant), directions: self.directions.iter().map(image).collect() }
    }

    /// The same members, without the directions that depend on others.
    pub fn independent(&self) -> Result<Self, Undecided> {
        let flat: Rows = self.directions.iter().map(|direction| direction.concat()).collect();
        let kept = reduced(transpose(&flat))?.into_iter().map(|(k, _)| self.directions[k].clone());
        Ok(Self { constant: self.constant.clone(), directions: kept.collect() })
    }

    pub fn entries(&self) -> impl Iterator<Item = &Algebraic> {
        self.directions.iter().chain([&self.constant]).flatten().flatten()
    }

    /// The vectors that every member kills.
    pub fn common_kernel(&self) -> Result<Rows, Undecided> {
        kernel(self.directions.iter().flatten().chain(&self.constant).cloned().collect(), self.constant.len())
    }

    /// The same members and a support, both chosen by the largest pivots, so that floats lose little on them.
    /// The parameters are some of the entries.
    pub fn balanced(&self) -> Result<(Self, Vec<usize>), Undecided> {
        let (size, common) = (self.constant.len(), self.common_kernel()?);
        let dropped = echelon(common.clone(), size, common.len())?;
        let support = (0..size).filter(|k| dropped.iter().all(|(column, _)| column != k)).collect();
        let flat: Rows = self.directions.iter().map(|direction| direction.concat()).collect();
        let (mut constant, mut directions) = (self.constant.concat(), Vec::new());
        let square = |entries: &[Algebraic]| entries.chunks(size).map(<[_]>::to_vec).collect();
        for (place, direction) in echelon(flat, size * size, self.directions.len())? {
            let factor = constant[place].neg();
            add_multiple(&mut constant, &factor, &direction);
            directions.push(square(&direction));
        }
        Ok((Self { constant: square(&constant), directions }, support))
    }
}
