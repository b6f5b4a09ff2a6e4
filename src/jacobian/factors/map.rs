//! A map from the quartic to an elliptic curve, and its exact proof.

use crate::algebra::gcd::primitive_integers;
use crate::algebra::matrix::{Matrix, adjugate, apply, determinant, transpose};
use crate::algebra::ring::{Domain, Ring};
use crate::algebra::{Integer, Rational};
use crate::curve::form::Form;
use crate::jacobian::elliptic::Elliptic;

/// X = U/V, under which dX/Y becomes ℓ·ω, for the row ℓ and ω = (x, y, 1)·dx/f_y.
#[derive(Clone)]
pub struct Map {
    pub above: Form<Rational>,
    pub below: Form<Rational>,
    pub differential: [Rational; 3],
}

/// For a primitive f.
fn is_multiple(g: &Form<Rational>, f: &Form<Integer>) -> bool {
    g.primitive().affine([2, 0, 1]).divide(&f.affine([2, 0, 1])).is_some()
}

impl Map {
    /// S and L with Y = dX/ℓω = S/(LV²). By Euler's identity they are det(∇U, ∇V, ∇f) and −kℓ, in the degree k.
    pub fn y(&self, f: &Form<Rational>) -> [Form<Rational>; 2] {
        let slope = Form::determinant(&[self.above.gradient(), self.below.gradient(), f.gradient()]);
        [slope, Form::new(1, self.differential.to_vec()).times(-(self.above.degree() as i32))]
    }

    /// Whether Y² = 4X³ − g₂X − g₃ on the quartic, with X not constant.
    pub fn is_onto(&self, f: &Form<Integer>, curve: &Elliptic) -> bool {
        // In integers, with X = (a/b)·U/V.
        let [(a, u), (b, v), (c, line)] =
            [self.above.coefficients(), self.below.coefficients(), &self.differential].map(primitive_integers);
        let (k, ratio) = (self.above.degree(), a / b);
        let (u, v, line) = (Form::new(k, u), Form::new(k, v), Form::new(1, line));
        let slope = Form::determinant(&[u.gradient(), v.gradient(), f.gradient()]);
        let left = (&ratio / c.times(k as i32)).square();
        let weights = primitive_integers(&[left, ratio.power(3).times(4), &curve.g2 * ratio, curve.g3.clone()]).1;
        let times = |form: &Form<Integer>, n: usize| form.map(|c| c * &weights[n]);
        let cubic = times(&u, 1).mul(&u).mul(&u).sub(&times(&u, 2).add(&times(&v, 3)).mul(&v.mul(&v)));
        let rest = times(&slope, 0).mul(&slope).sub(&cubic.mul(&v.mul(&line).mul(&line)));
        !is_multiple(&slope.rational(), f) && is_multiple(&rest.rational(), f)
    }

    /// For the curve whose differential is u times as large.
    pub fn scaled(&self, u: &Rational) -> Self {
        let (below, differential) = (self.below.map(|c| c * u.square()), self.differential.each_ref().map(|c| c * u));
        Self { above: self.above.clone(), below, differential }
    }

    /// From a map of g to one of f, when f(Tv) = c·g(v).
    pub fn carried(&self, t: &Matrix<Rational>, c: &Rational) -> Self {
        let (back, factor) = (adjugate(t), c / determinant(t).square());
        let differential = apply(&transpose(&back), &self.differential).map(|entry| entry * &factor);
        Self { above: self.above.transformed(&back), below: self.below.transformed(&back), differential }
    }
}
