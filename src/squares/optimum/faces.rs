//! The faces that the objective alone suggests. They hold every optimum of rank 5, and every tie of a smooth quartic.
//!
//! A functional w on conics is a symmetric 3×3 matrix W, and wwᵀ is dual feasible when the adjugate of W is a
//! positive multiple of a matrix C that the objective gives. So the rank of C tells the cases apart.

use super::{Optimum, Problem};
use crate::algebra::ball::BigBall;
use crate::algebra::convex::relative_interior;
use crate::algebra::field::{Algebraic, Surds, Tower};
use crate::algebra::gcd::{primitive_integers, radical};
use crate::algebra::linear::{Rows, add_multiple, kernel};
use crate::algebra::matrix::{Matrix, cofactors};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::roots::real_roots;
use crate::algebra::vector::dot;
use crate::progress::Progress;
use crate::squares::spectrahedron::evaluation;

impl Problem {
    /// `bits` are those of the search, and those of algebraic numbers.
    pub(super) fn on_known_face(&self, bits: [usize; 2], progress: &mut dyn Progress) -> Result<Optimum, Halt> {
        for vectors in self.kernels(bits[1])? {
            let Some(face) = self.family.with_kernel(&vectors)? else { continue };
            let Some(gram) = relative_interior(&face, bits[0], progress)? else { continue };
            if let Some(optimum) = Halt::settle(self.verify(gram, bits[0], progress))? {
                return Ok(optimum);
            }
        }
        Err(Halt::Undecided)
    }

    fn kernels(&self, bits: usize) -> Result<Vec<Rows>, Undecided> {
        let [c1, c2, c3, c4, c5, c6] = self.objective.each_ref().map(Algebraic::whole);
        let c = [[c3.neg(), c6.clone(), c5.clone()], [c6, c2.neg(), c4.clone()], [c5, c4, c1.neg()]];
        Ok(match kernel(c.iter().map(|row| row.to_vec()).collect(), 3)?.as_slice() {
            [] => {
                let w = cofactors(&c);
                vec![vec![[(0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2)].map(|(i, j)| w[i][j].clone()).into()]]
            }
            // An edge of rank 4, if the point is the centre of an involution. It kills the odd conics.
            [centre] => {
                let point = std::array::from_fn(|v| centre[v].clone());
                let axis = self.form.gradient().map(|partial| partial.at(&point));
                vec![kernel(vec![axis.into()], 3)?.iter().map(|other| evaluation(centre, other)).collect()]
            }
            [_, _] if !self.is_rational() => return Err(Undecided),
            [p, q] => self.on_a_line(&[evaluation(p, p), evaluation(p, q), evaluation(q, q)], bits)?,
            _ => vec![Vec::new()],
        })
    }

    /// The objective depends on the Gram matrix of f on one line alone. That has one parameter, whose range ends
    /// at roots of a cubic.
    fn on_a_line(&self, functionals: &[Vec<Algebraic>; 3], bits: usize) -> Result<Vec<Rows>, Undecided> {
        let mut pencil = self.family.restricted(functionals);
        pencil.directions.retain(|direction| !direction.iter().flatten().all(Ring::is_zero));
        let entry = |i: usize, j: usize| {
            Polynomial::new(vec![pencil.constant[i][j].clone(), pencil.directions[0][i][j].clone()])
        };
        let matrix: Matrix<_> = std::array::from_fn(|i| std::array::from_fn(|j| entry(i, j)));
        let cubic = dot(&matrix[0], &cofactors(&matrix)[0]);
        let coefficients: Vec<_> = cubic.coefficients().iter().filter_map(Algebraic::as_rational).collect();
        let cubic = radical(&Polynomial::new(primitive_integers(&coefficients).1));
        let end = |ball: &BigBall| {
            let t = Surds { tower: Tower::rationals(bits), limit: 3 }.root(&cubic.map(Algebraic::whole), ball)?;
            let combined = |weights: &Vec<Algebraic>| {
                let mut sum = vec![Algebraic::zero(); 6];
                weights.iter().zip(functionals).for_each(|(weight, v)| add_multiple(&mut sum, weight, v));
                sum
            };
            Ok(kernel(pencil.at(&[t]), 3)?.iter().map(combined).collect())
        };
        real_roots(&cubic.to_balls(bits), bits)?.iter().map(end).collect()
    }
}
