//! Several stages of a path of long floats at once, in machine floats.
//!
//! The path does not depend on the coordinates. In those that make the present matrix and the Hessian nearly the
//! identity, its next stages are well conditioned. Only the change of coordinates needs all the bits, and it costs as
//! much as two of the twenty or more Newton steps that it saves.

use super::path::{Entries, GROWTH, LEAP, Path};
use super::{MACHINE_BITS, Machine, Real};
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::dense::{Dense, identity};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::dot;

/// The power of 2 whose square is nearest to the inverse of a positive number.
fn normaliser<R: Real>(square: &R, bits: usize) -> Result<R, Undecided> {
    let exponent = square.is_positive().then(|| square.to_big().upper().parts().1).ok_or(Undecided)?;
    Ok(R::from_big(&BigBall::one().shifted(-exponent.div_euclid(2)), bits))
}

fn subtract<R: Real>(row: &mut [R], factor: &R, other: &[R]) {
    row.iter_mut().zip(other).filter(|(_, y)| !y.is_zero()).for_each(|(x, y)| *x = x.sub(&factor.mul(y)));
}

fn scale<R: Real>(row: &mut [R], factor: &R) {
    row.iter_mut().for_each(|x| *x = x.mul(factor));
}

impl<R: Real> Path<R> {
    /// A triangular B for which BMBᵀ is diagonal, and that diagonal, which lies between 1 and 4.
    fn whitening(&self) -> Result<(Dense<R>, Vec<R>), Undecided> {
        let mut rest: Dense<R> = self.matrix().chunks(self.size).map(<[R]>::to_vec).collect();
        let (mut rows, mut diagonal) = (identity::<R>(self.size), Vec::new());
        for k in 0..self.size {
            let (pivot, row) = (rest[k].clone(), rows[k].clone());
            let (inverse, factor) = (pivot[k].inverse()?, normaliser(&pivot[k], self.bits)?);
            for i in k + 1..self.size {
                let multiple = rest[i][k].mul(&inverse);
                subtract(&mut rest[i][k..], &multiple, &pivot[k..]);
                subtract(&mut rows[i], &multiple, &row);
            }
            scale(&mut rows[k], &factor);
            diagonal.push(pivot[k].mul(&factor.square()));
        }
        Ok((rows, diagonal))
    }

    /// From a point near the path. Nothing changes if it fails.
    pub(super) fn leap(&mut self) -> Result<(), Undecided> {
        let ((change, diagonal), m) = (self.whitening()?, self.x.len());
        let places: Vec<(usize, usize)> = (0..self.size).flat_map(|i| (0..=i).map(move |j| (i, j))).collect();
        // Gram and Schmidt's process on the lower triangles. Each is followed by its weights in the old directions.
        let (mut basis, count) = (Vec::<(Vec<R>, R)>::new(), places.len());
        for (direction, weights) in self.directions.iter().zip(identity::<R>(m)) {
            let entry = |&(i, j): &(usize, usize)| {
                let terms = direction.iter().filter(|(p, q, _)| *p <= i && *q <= j);
                R::sum(terms.map(|(p, q, a)| a.mul(&change[i][*p]).mul(&change[j][*q])))
            };
            let mut row: Vec<R> = places.iter().map(entry).chain(weights).collect();
            for (other, inverse_square) in &basis {
                let multiple = dot(&row[..count], other).mul(inverse_square);
                subtract(&mut row, &multiple, other);
            }
            let square = dot(&row[..count], &row);
            let factor = normaliser(&square, self.bits)?;
            scale(&mut row, &factor);
            basis.push((row, square.mul(&factor.square()).inverse()?));
        }
        let entries = |row: &[R]| -> Entries<Machine> {
            let both = |(&(i, j), x): (&(usize, usize), &R)| {
                [(i, j), (j, i)].into_iter().take(1 + usize::from(i != j)).zip([Machine(x.rough()); 2])
            };
            places.iter().zip(row).flat_map(both).map(|((i, j), x)| (i, j, x)).collect()
        };
        let gain = |row: &[R]| Machine(dot(&row[count..], &self.objective).mul(&self.weight).rough());
        let mut local = Path {
            size: self.size,
            constant: diagonal.iter().enumerate().map(|(k, x)| (k, k, Machine(x.rough()))).collect(),
            directions: basis.iter().map(|(row, _)| entries(row)).collect(),
            objective: basis.iter().map(|(row, _)| gain(row)).collect(),
            weight: Machine(1.0),
            x: vec![Machine(0.0); m],
            exponent: 0,
            bits: MACHINE_BITS,
        };
        (0..LEAP).try_for_each(|_| local.advance())?;
        for (Machine(step), (row, _)) in local.x.iter().zip(&basis) {
            subtract(&mut self.x, &R::from_f64(-step, self.bits), &row[count..]);
        }
        self.weight = self.weight.times(1 << (GROWTH * LEAP));
        Ok(())
    }
}
