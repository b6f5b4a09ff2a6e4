//! The surface beside the quotient by an involution, after Ritzenthaler and Romagny, "On the Prym variety of genus 3
//! covers of genus 1 curves". It needs no periods, so it serves for coefficients of any size.

use super::sextic::Sextic;
use crate::algebra::Rational;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::matrix::{adjugate, determinant};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::roots::rational_roots;

/// The curve y⁴ − h(x)·y² + r(x) = 0.
#[derive(Clone)]
pub struct Bielliptic {
    pub h: Polynomial<Rational>,
    pub r: Polynomial<Rational>,
}

impl Bielliptic {
    /// For each way over Q to write r as a·(m² − D·n²), which is Ferrari's: with the basis q of quadratics that is dual
    /// to m, h and n, the curve is Y² = D·q_h·(q_h² − (q_m² − q_n²/D)/4a).
    fn split(&self) -> Vec<Sextic> {
        // With x ↦ k + 1/x, no root of r is at infinity.
        let Some(k) = (0..5).map(Rational::from).find(|k| !self.r.at(k).is_zero()) else { return Vec::new() };
        let (h, r) = (self.h.recentred(&k), self.r.recentred(&k));
        let (a, half) = (r.coefficient(0), Rational::ONE / Rational::from(2));
        let [b, c, d, e] = [1, 2, 3, 4].map(|n| r.coefficient(n) / &a);
        let parts = [vec![(&b * &half).square() - c, 2.into()], vec![-d, b.clone()], vec![-e, 0.into(), 1.into()]];
        let parts = parts.map(Polynomial::new);
        let resolvent = parts[1].square().sub(&parts[0].mul(&parts[2]).times(4));
        let curve = |y: Rational| {
            let [first, middle, last] = parts.each_ref().map(|part| part.at(&y));
            let (root, n) = if first.is_zero() {
                (last, [0.into(), 0.into(), 1.into()])
            } else {
                (first.clone(), [0.into(), 1.into(), middle * &half / first])
            };
            let rows = [[1.into(), &b * &half, y], [0, 1, 2].map(|k| h.coefficient(k)), n];
            let (dual, volume) = (adjugate(&rows), determinant(&rows));
            let [m, h, n] =
                [0, 1, 2].map(|j| Polynomial::new(vec![dual[0][j].clone(), dual[1][j].double(), dual[2][j].clone()]));
            let product = m.square().scaled(&root).sub(&n.square()).map(|c| c / a.times(4));
            // The adjugate brings the cube of the determinant, and one more makes that a square.
            h.mul(&h.square().scaled(&root).sub(&product)).scaled(&volume)
        };
        let roots = rational_roots(&Polynomial::new(primitive_integers(resolvent.coefficients()).1));
        roots.into_iter().map(curve).map(|sextic| Sextic::new(sextic.coefficients())).collect()
    }

    /// Candidates from this curve, and from the one whose surface is the dual.
    pub fn guesses(&self) -> Vec<Sextic> {
        let dual = Self { h: self.h.double(), r: self.h.square().sub(&self.r.times(4)) };
        [self.split(), dual.split()].concat()
    }
}
