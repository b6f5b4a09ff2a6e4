//! Repeated factors and lines in a curve. Nothing here needs a factorisation over Q.

use super::form::Form;
use crate::algebra::Integer;
use crate::algebra::coefficient::{Bivariate, Coefficient};
use crate::algebra::gcd::{gcd, squarefree};
use crate::algebra::matrix::{Matrix, adjugate};
use crate::algebra::ring::{Domain, Ring};

/// Coordinates in which a non-zero form has a term zᵈ, and so every factor has such a term too.
struct Shear(Matrix<Integer>);

impl Shear {
    fn new<R: Coefficient>(f: &Form<R>) -> Self {
        let grid = (0..=f.degree()).flat_map(|a| (0..=f.degree()).map(move |b| [a, b]));
        let mut points = grid.filter(|&[a, b]| !f.at_whole(&[a, b, 1].map(Integer::from)).is_zero());
        let [a, b] = points.next().expect("no curve of degree d holds a grid of side d + 1");
        Self([[1, 0, a], [0, 1, b], [0, 0, 1]].map(|row| row.map(Integer::from)))
    }

    fn affine<R: Coefficient>(&self, f: &Form<R>) -> Bivariate<R> {
        f.moved(&self.0).affine([0, 1, 2])
    }

    fn form<R: Coefficient>(&self, factor: &Bivariate<R>) -> Form<R> {
        let sheared = Form::from_fn(factor.degree(), |[_, j, k]| factor.coefficient(k).coefficient(j));
        sheared.moved(&adjugate(&self.0)).canonical()
    }
}

/// For each multiplicity that occurs in a non-zero form, the product of the factors that have it.
pub fn by_multiplicity<R: Coefficient>(f: &Form<R>) -> Vec<(usize, Form<R>)> {
    let shear = Shear::new(f);
    squarefree(&shear.affine(f)).iter().map(|(multiplicity, factor)| (*multiplicity, shear.form(factor))).collect()
}

/// A curve of degree 1 to 4 with no repeated factor. Each form is [canonical](Form::canonical).
#[derive(Clone)]
pub struct Reduced<R = Integer> {
    pub form: Form<R>,
    /// The product of the lines in it, over C.
    pub lines: Form<R>,
    /// The product of its other components.
    pub curved: Form<R>,
    /// Whether it is already known to be smooth, which saves work.
    pub is_known_smooth: bool,
}

impl<R: Coefficient> Reduced<R> {
    pub fn new(f: &Form<R>, is_known_smooth: bool) -> Self {
        let one = Form::new(0, vec![R::one()]);
        if is_known_smooth {
            return Self { form: f.canonical(), lines: one, curved: f.canonical(), is_known_smooth };
        }
        let form = by_multiplicity(f).iter().fold(one.clone(), |product, (_, factor)| product.mul(factor));
        if form.degree() == 1 {
            return Self { lines: form.clone(), form, curved: one, is_known_smooth };
        }
        // Only a line consists of flexes, so the lines are what the curve shares with its Hessian.
        let shear = Shear::new(&form);
        let whole = shear.affine(&form);
        let hessian = shear.affine(&form.hessian());
        let lines = if hessian.is_zero() { whole.clone() } else { gcd(&whole, &hessian) };
        let curved = shear.form(&whole.divide(&lines).expect("a gcd divides"));
        Self { form, lines: shear.form(&lines), curved, is_known_smooth }
    }
}
