//! The dual curve, and the singular points, from one discriminant.

use super::factors::{Reduced, by_multiplicity};
use super::form::{Form, binomial};
use super::points::PointSet;
use super::singularity::Singularity;
use crate::algebra::Integer;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::ring::Ring;
use crate::error::Error;
use crate::progress::Progress;

/// The lines ux + vy + wz = 0 that meet a reduced curve in a multiple point.
///
/// They form a curve of degree d(d − 1). It is the dual, once, and the pencil through each singular
/// point, at least twice. So multiplicities alone separate them.
pub struct Dual<R = Integer> {
    /// Canonical, and 1 when the curve is a union of lines.
    pub form: Form<R>,
    /// For each type of singular point, the product of the linear forms that those points give.
    pub pencils: Vec<(Singularity, Form<R>)>,
}

impl<R: Coefficient> Dual<R> {
    pub fn new(curve: &Reduced<R>) -> Self {
        let discriminant = line_discriminant(&curve.form).canonical();
        if curve.is_known_smooth {
            return Self { form: discriminant, pencils: Vec::new() };
        }
        let mut dual = Self { form: Form::new(0, vec![R::one()]), pencils: Vec::new() };
        for (multiplicity, factor) in by_multiplicity(&discriminant) {
            match multiplicity {
                1 => dual.form = factor,
                drop => dual.pencils.push((Singularity::new(curve, drop, &factor), factor)),
            }
        }
        dual
    }

    /// Those of each type.
    pub fn singular_points(&self, progress: &mut dyn Progress) -> Result<Vec<(Singularity, PointSet<R>)>, Error> {
        self.pencils.iter().map(|(kind, product)| Ok((*kind, PointSet::linear_factors(product, progress)?))).collect()
    }
}

/// The discriminant of the restriction of f to a line, as a form in u, v and w. For a quartic it is a
/// multiple of σ³ − 27ψ², where σ and ψ are Salmon's contravariants.
fn line_discriminant<R: Ring>(f: &Form<R>) -> Form<R> {
    match restriction(f).as_slice() {
        [a, b, c] => invariant(2, &[b.mul(b), product(-4, &[a, c])]),
        [a, b, c, d] => {
            let squares = [product(1, &[b, b, c, c]), product(-27, &[a, a, d, d]), product(18, &[a, b, c, d])];
            invariant(6, &[&squares[..], &[product(-4, &[a, c, c, c]), product(-4, &[b, b, b, d])]].concat())
        }
        [_, _, _, _, _] => {
            let [i, j] = contravariants(f);
            product(4, &[&i, &i, &i]).sub(&j.mul(&j))
        }
        _ => Form::new(0, vec![R::one()]),
    }
}

/// 12σ and 432ψ: the two invariants of the restriction of a quartic to the line ux + vy + wz = 0.
pub fn contravariants<R: Ring>(f: &Form<R>) -> [Form<R>; 2] {
    let restriction = restriction(f);
    let [a, b, c, d, e] = std::array::from_fn(|n| &restriction[n]);
    let (outer, inner, square) = (a.mul(e), b.mul(d), c.mul(c));
    let middle = outer.times(72).add(&inner.times(9)).sub(&square.times(2));
    let j = invariant(6, &[middle.mul(c), product(-27, &[a, d, d]), product(-27, &[b, b, e])]);
    [invariant(4, &[outer.times(12), inner.times(-3), square]), j]
}

fn product<R: Ring>(factor: i32, forms: &[&Form<R>]) -> Form<R> {
    forms[1..].iter().fold(forms[0].times(factor), |product, form| product.mul(form))
}

/// An invariant of weight k of the restriction is divisible by wᵏ.
fn invariant<R: Ring>(weight: usize, terms: &[Form<R>]) -> Form<R> {
    let sum = terms[1..].iter().fold(terms[0].clone(), |sum, term| sum.add(term));
    Form::from_fn(sum.degree() - weight, |[i, j, k]| sum.coefficient([i, j, k + weight]).clone())
}

/// The coefficients of xᵈ, xᵈ⁻¹y, …, yᵈ in f(wx, wy, −ux − vy).
pub fn restriction<R: Ring>(f: &Form<R>) -> Vec<Form<R>> {
    let coefficient = |power: usize| {
        let terms = f.terms().filter_map(|([a, b, k], c)| {
            let j = power.checked_sub(b).filter(|&j| j <= k)?;
            Some(([k - j, j, a + b], c.times(binomial(k, j) * (-1i32).pow(k as u32))))
        });
        Form::from_terms(f.degree(), terms)
    };
    (0..=f.degree()).map(coefficient).collect()
}

/// Seven numbers that all vanish exactly when a quartic is a square on a line whose coefficient `unit` is
/// not zero. They are the sextic covariant of the restriction, and have degree 12 in the line.
pub fn square_test<R: Ring>(f: &Form<R>, line: &[R; 3], unit: usize) -> Vec<R> {
    let turned = Form::from_fn(4, |mut monomial| {
        monomial.rotate_right((unit + 1) % 3);
        f.coefficient(monomial).clone()
    });
    let line = [1, 2, 3].map(|k| line[(unit + k) % 3].clone());
    let g: Vec<R> = restriction(&turned).iter().map(|coefficient| coefficient.at(&line)).collect();
    // The covariant is the Jacobian of the restriction and its Hessian, so it vanishes when they are proportional.
    let pair = |factor: i32, i: usize, j: usize| g[i].mul(&g[j]).times(factor);
    let hessian = [
        pair(8, 0, 2).sub(&pair(3, 1, 1)),
        pair(24, 0, 3).sub(&pair(4, 1, 2)),
        pair(48, 0, 4).add(&pair(6, 1, 3)).sub(&pair(4, 2, 2)),
        pair(24, 1, 4).sub(&pair(4, 2, 3)),
        pair(8, 2, 4).sub(&pair(3, 3, 3)),
    ];
    let term = |i: usize, j: usize| g[i].mul(&hessian[j]).times(j as i32 - i as i32);
    (1..8).map(|k| R::sum((0..5).filter(|&i| i <= k && k - i < 5 && 2 * i != k).map(|i| term(i, k - i)))).collect()
}
