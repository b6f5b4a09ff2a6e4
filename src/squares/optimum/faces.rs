//! The faces that the objective alone suggests. They hold every optimum of rank 5, and every tie of a smooth quartic.
//!
//! A functional w on conics is a symmetric 3×3 matrix W, and wwᵀ is dual feasible when the adjugate of W is a
//! positive multiple of a matrix C that the objective gives. So the rank of C tells the cases apart.
//!
//! With a real node p, only the product of the adjugate with p counts. Every optimum that has a dual of rank 1 is then
//! found here. Any other has only one dual, so that Krawczyk's test applies.

use std::array;

use super::{Optimum, Problem, within_limits};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::convex::{Family, Pencil, definite_member, relative_interior};
use crate::algebra::dense::{self, combination, transpose};
use crate::algebra::field::Algebraic;
use crate::algebra::linear::{Rows, Vector, kernel, unit_vectors};
use crate::algebra::matrix::{Matrix, apply, cofactors};
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::{cross, dot};
use crate::curve::factors::by_multiplicity;
use crate::progress::Progress;
use crate::squares::spectrahedron::evaluation;

/// Where the entries of W stand in w.
const PLACES: Matrix<usize> = [[0, 3, 4], [3, 1, 5], [4, 5, 2]];

impl Problem {
    pub(super) fn on_known_face(&self, bits: usize, progress: &mut dyn Progress) -> Result<Optimum, Halt> {
        let (face, [c1, c2, c3, c4, c5, c6]) = (&self.face, self.objective.each_ref().map(Algebraic::whole));
        let c = [[c3.neg(), c6.clone(), c5.clone()], [c6, c2.neg(), c4.clone()], [c5, c4, c1.neg()]];
        let is_constant = self.block.gains.iter().all(Ring::is_zero);
        if let Some(node) = face.node() {
            if is_constant {
                let gram = definite_member(&face.family, &face.support, bits, progress)?;
                return self.verify(gram.ok_or(Undecided)?, bits, progress);
            }
            return self.at_an_end(&self.through_a_node(&c, &array::from_fn(|v| node[v].clone()))?, bits, progress);
        } else if is_constant {
            return self.with_kernel(&[], bits, progress);
        } else if !face.steps.is_empty() {
            return self.at_an_end(&face.basis(), bits, progress);
        }
        let found = match kernel(c.iter().map(|row| row.to_vec()).collect(), 3)?.as_slice() {
            // An edge of rank 4, if the point is the centre of an involution. It kills the odd conics.
            [centre] => {
                let point = array::from_fn(|v| centre[v].clone());
                let axis = self.form.gradient().map(|partial| partial.at(&point));
                let odd: Rows = kernel(vec![axis.into()], 3)?.iter().map(|other| evaluation(centre, other)).collect();
                self.with_kernel(&odd, bits, progress)
            }
            // The objective depends on the Gram matrix of f on one line alone.
            [p, q] => self.at_an_end(&[evaluation(p, p), evaluation(p, q), evaluation(q, q)], bits, progress),
            _ => {
                let w = cofactors(&c);
                let w = [(0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2)].map(|(i, j)| w[i][j].clone());
                self.with_kernel(&[w.into()], bits, progress)
            }
        };
        Halt::settle(found)?.map_or_else(|| self.of_a_double_conic(&c, bits, progress), Ok)
    }

    /// If f is q², its Gram matrices of rank 3 form a surface, so Krawczyk's test never applies. At a point p, with
    /// q = l² + r for its polar l, it is (l² − r)² + 4l²r. The critical points are where Cp is that polar.
    fn of_a_double_conic(
        &self,
        c: &Matrix<Algebraic>,
        bits: usize,
        progress: &mut dyn Progress,
    ) -> Result<Optimum, Halt> {
        let [(2, conic)] = &by_multiplicity(&self.form)[..] else { return Err(Halt::Undecided) };
        let q: Rows = conic.gradient().iter().map(|partial| partial.coefficients().to_vec()).collect();
        let family = Family { constant: c.iter().map(|row| row.to_vec()).collect(), directions: vec![q] };
        let pencil = Pencil::new(&family)?;
        for place in 0..3 {
            let root = pencil.root(place, &self.face.inclusion.target, progress);
            let Some((inclusion, t)) = within_limits(root)? else { continue };
            let family = family.map(|matrix| dense::map(matrix, |x| inclusion.lift(x)));
            let polar = |p: &Vector| combination(p, &family.directions[0]);
            let p = kernel(family.at(&[t]), 3)?.pop().ok_or(Undecided)?;
            let [a, b] = &kernel(vec![polar(&p)], 3)?[..] else { continue };
            let functional = |(u, v): (&Vector, &Vector)| {
                combination(&[dot(&polar(u), v), dot(&polar(&p), &p)], &[evaluation(&p, &p), evaluation(u, v)])
            };
            let vectors = [(a, a), (a, b), (b, b)].map(functional);
            if let Some(optimum) = Halt::settle(self.lifted(&inclusion).with_kernel(&vectors, bits, progress))? {
                return Ok(optimum);
            }
        }
        Err(Halt::Undecided)
    }

    fn with_kernel(&self, vectors: &[Vector], bits: usize, progress: &mut dyn Progress) -> Result<Optimum, Halt> {
        let face = self.face.family.with_kernel(vectors)?.ok_or(Undecided)?;
        let gram = relative_interior(&face, bits, progress)?.ok_or(Undecided)?;
        self.verify(gram, bits, progress)
    }

    /// The W on the support that take Cp to a multiple of p. In general they are the functionals on the line Cp.
    fn through_a_node(&self, c: &Matrix<Algebraic>, node: &[Algebraic; 3]) -> Result<Rows, Undecided> {
        let line = apply(c, node);
        let image = |w: &Vector| cross(&apply(&PLACES.map(|row| row.map(|k| w[k].clone())), &line), node).to_vec();
        self.face.kernel_of(&transpose(&unit_vectors(6).iter().map(image).collect::<Rows>()))
    }

    /// On these functionals the matrices have one parameter, which is the objective. So the upper end of its range
    /// bounds the maximum, and any matrix that reaches that has the kernel which it has there.
    fn at_an_end(&self, functionals: &[Vector], bits: usize, progress: &mut dyn Progress) -> Result<Optimum, Halt> {
        let Family { constant, mut directions } = self.face.family.restricted(functionals);
        let k = self.block.gains.iter().position(|gain| !gain.is_zero()).ok_or(Undecided)?;
        let segment = Family { constant, directions: vec![directions.swap_remove(k)] };
        let is_upper = self.block.gains[k].real_sign() > 0;
        let end = Pencil::new(&segment)?.end(is_upper, &self.face.inclusion.target, progress);
        let (inclusion, t) = within_limits(end)?.ok_or(Undecided)?;
        let lift = |rows: &[Vector]| dense::map(rows, |x| inclusion.lift(x));
        let weights = kernel(segment.map(|matrix| lift(matrix)).at(&[t]), functionals.len())?;
        let vectors: Rows = weights.iter().map(|weights| combination(weights, &lift(functionals))).collect();
        self.lifted(&inclusion).with_kernel(&vectors, bits, progress)
    }
}
