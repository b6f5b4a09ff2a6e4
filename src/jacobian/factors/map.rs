//! A map from the quartic to an elliptic curve, and its exact proof.

use crate::algebra::gcd::primitive_integers;
use crate::algebra::matrix::{Matrix, adjugate, apply, determinant, transpose};
use crate::algebra::polynomial::Polynomial;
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

/// The coprime integers that are proportional to some polynomials, after the factor that they have lost.
fn whole(form: &Form<Polynomial<Rational>>) -> (Rational, Form<Polynomial<Integer>>) {
    let scale =
        primitive_integers(&form.coefficients().iter().flat_map(|c| c.coefficients().to_vec()).collect::<Vec<_>>()).0;
    let form = form.map(|c| c.map(|q| (q / &scale).numerator().clone()));
    (scale, form)
}

/// Whether X = U/V is not constant on the primitive f, and has (dX/ℓω)² = 4X³ − g₂X − g₃. The coefficients of U and V are
/// polynomials in t, modulo a monic squarefree one.
pub fn is_onto(
    f: &Form<Integer>,
    (forms, modulus): (&[Form<Polynomial<Rational>>; 2], &Polynomial<Integer>),
    differential: &[Rational; 3],
    curve: &Elliptic,
) -> bool {
    let is_multiple = |g: &Form<Polynomial<Integer>>| {
        let g = g.map(|c| c.pseudo_remainder(modulus));
        (0..modulus.degree())
            .all(|k| g.map(|c| c.coefficient(k)).affine([2, 0, 1]).divide(&f.affine([2, 0, 1])).is_some())
    };
    // In integers, with X = (a/b)·U/V.
    let line = Form::new(1, differential.to_vec()).map(|c| Polynomial::constant(c.clone()));
    let [(a, u), (b, v), (c, line)] = [&forms[0], &forms[1], &line].map(whole);
    let slope = Form::determinant(&[u.gradient(), v.gradient(), f.map(|c| Polynomial::constant(c.clone())).gradient()]);
    let (ratio, k) = (a / b, u.degree() as i32);
    let left = (&ratio / c.times(k)).square();
    let weights = primitive_integers(&[left, ratio.power(3).times(4), &curve.g2 * ratio, curve.g3.clone()]).1;
    let times = |form: &Form<Polynomial<Integer>>, n: usize| form.map(|c| c.scaled(&weights[n]));
    let cubic = times(&u, 1).mul(&u).mul(&u).sub(&times(&u, 2).add(&times(&v, 3)).mul(&v.mul(&v)));
    !is_multiple(&slope) && is_multiple(&times(&slope, 0).mul(&slope).sub(&cubic.mul(&v.mul(&line).mul(&line))))
}

impl Map {
    /// S and L with Y = dX/ℓω = S/(LV²). By Euler's identity they are det(∇U, ∇V, ∇f) and −kℓ, in the degree k.
    pub fn y(&self, f: &Form<Rational>) -> [Form<Rational>; 2] {
        let slope = Form::determinant(&[self.above.gradient(), self.below.gradient(), f.gradient()]);
        [slope, Form::new(1, self.differential.to_vec()).times(-(self.above.degree() as i32))]
    }

    pub fn is_onto(&self, f: &Form<Integer>, curve: &Elliptic) -> bool {
        let forms = [&self.above, &self.below].map(|form| form.map(|c| Polynomial::constant(c.clone())));
        is_onto(f, (&forms, &Polynomial::new(vec![Integer::ZERO, Integer::ONE])), &self.differential, curve)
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
