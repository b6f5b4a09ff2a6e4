//! Repeated factors and lines in a curve, and its factors over Q.

use super::form::Form;
use crate::algebra::Integer;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::gcd::{Bivariate, gcd, height, packed, squarefree, unpacked};
use crate::algebra::irreducible;
use crate::algebra::matrix::{Matrix, adjugate};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring};
use crate::error::Error;
use crate::progress::Progress;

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

/// The irreducible factors of a form of degree at most 4 that has no repeated one.
///
/// This is Kronecker's substitution. With y = 2ᵏx, a factor becomes a product of some factors of a polynomial in z. Scaled
/// to the leading coefficient of the whole, its coefficients are below 2ᵏ⁻¹ by Mahler's bound, and can be read off again.
pub fn over_q(f: &Form<Integer>, progress: &mut dyn Progress) -> Result<Vec<Form<Integer>>, Error> {
    let shear = Shear::new(f);
    let mut rest = shear.affine(f);
    let (k, mut found) = (height(f.moved(&shear.0).coefficients()) + 16, Vec::new());
    let images = irreducible::factors(&rest.map(|c| packed(c, k)), progress)?;
    let images: Vec<_> = images.into_iter().flat_map(|(multiplicity, image)| vec![image; multiplicity]).collect();
    let mut subsets: Vec<u32> = (1..1 << images.len()).collect();
    subsets.sort_by_key(|subset| subset.count_ones());
    let leading = rest.leading().leading();
    for subset in subsets {
        let chosen = (0..images.len()).filter(|n| subset >> n & 1 == 1);
        let image = chosen.fold(Polynomial::one(), |product, n| product.mul(&images[n]));
        let candidate = image.map(|c| unpacked(c * &leading / image.leading(), k));
        // The cofactor may have fractions, so the whole is scaled first.
        let multiple = rest.scaled(&Polynomial::constant(leading.clone()));
        if let Some(cofactor) = multiple.divide(&candidate) {
            found.push(shear.form(&candidate));
            rest = cofactor;
        }
    }
    Ok(found)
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
