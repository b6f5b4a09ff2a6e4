//! The differential equation that the coefficients of f^(p−1) satisfy, whatever p is.
//!
//! Put x = t and y = 1, and let z be a root of f. The three functions wᵢ = zⁱ/f_z satisfy B·w′ = N·w, for matrices of
//! polynomials in t. Modulo p we have f^(p−1) = fᵖ/f, and expanding 1/f in partial fractions shows that the coefficient
//! of z^(pj + p − 1 − i) is a sum of the wᵢ over the roots, with pth powers as weights. Those are constants. So for each
//! j the three coefficients satisfy the same equation, which gives their first p terms in t from their values at 0.

use std::array;

use crate::algebra::Integer;
use crate::algebra::matrix::Matrix;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::prime::{Prime, Quotient};
use crate::algebra::ring::Ring;
use crate::curve::form::Form;

pub struct Equation {
    /// B. Its column i has the degree 6 − i. Its determinant is the discriminant of f in z, up to a power of 2.
    pub left: Matrix<Polynomial<Integer>>,
    /// N, with degrees that are lower by 1.
    pub right: Matrix<Polynomial<Integer>>,
}

impl Equation {
    /// For 1 as the coefficient of z⁴. The rows of B are those of Bézout's matrix of f_z and 4f − z·f_z. Each is a
    /// combination a·f + b·f_z, and b·f_z/f² is integrated by parts.
    pub fn new(form: &Form<Integer>) -> Self {
        let f = form.affine([1, 0, 2]);
        let (f_t, f_z) = (f.map(Polynomial::derivative), f.derivative());
        let z = Polynomial::new(vec![Ring::zero(), Ring::one()]);
        let g = f.times(4).sub(&z.mul(&f_z));
        let rows = [0, 1, 2].map(|k| {
            let [high_f, high_g] = [&f_z, &g].map(|h| Polynomial::new((3 - k..4).map(|n| h.coefficient(n)).collect()));
            let (a, b) = (high_f.times(-4), high_g.add(&z.mul(&high_f)));
            [
                high_g.mul(&f_z).sub(&high_f.mul(&g)),
                a.mul(&f_t).add(&b.mul(&f_t).derivative()).pseudo_remainder(&f).neg(),
            ]
        });
        let [left, right] = [0, 1].map(|side| array::from_fn(|k| array::from_fn(|i| rows[k][side].coefficient(i))));
        Self { left, right }
    }
}

/// The values at t = 0 for j = 0 and j = 1: the coefficients of z^(pj + p − 1 − i) in e^(p−1), for a monic quartic e.
pub fn starts(field: Prime, e: &[u32; 5]) -> [[u32; 3]; 2] {
    let ring = Quotient::new(field, e).expect("it is monic");
    let power = ring.power(0, field.p);
    // Horner's rule for the sum of eₘ·z^(p(m − j − 1)) over m > j.
    let horner = |sum: [u32; 4], c: &u32| {
        let [constant, b, c1, d] = ring.mul(&sum, &power);
        [field.add(constant, *c), b, c1, d]
    };
    [0, 1].map(|j| {
        let sum = e[j + 1..].iter().rev().fold([0; 4], horner);
        let once = ring.times_z(&sum);
        [sum[3], once[3], ring.times_z(&once)[3]]
    })
}

/// The quartic in z that is left when x (0) or y (1) is 1 and the other is 0.
pub fn edge(field: Prime, form: &Form<Integer>, variable: usize) -> [u32; 5] {
    array::from_fn(|k| field.of_integer(form.coefficient(if variable == 0 { [4 - k, 0, k] } else { [0, 4 - k, k] })))
}
