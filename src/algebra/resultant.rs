//! Elimination of one variable.

use super::polynomial::Polynomial;
use super::ring::{Domain, Ring};

/// Collins's subresultant sequence: `a`, `b`, and then the non-zero remainders, each freed of a
/// known factor. It needs deg a ≥ deg b and b ≠ 0.
///
/// Every member is a combination of `a` and `b`, and the last is their gcd up to a constant.
/// A constant that follows a member of degree 1 is their resultant, up to sign.
pub fn subresultants<D: Domain>(a: &Polynomial<D>, b: &Polynomial<D>) -> Vec<Polynomial<D>> {
    let exact = |x: &D, y: &D| x.divide(y).expect("subresultants have integral coefficients");
    let mut sequence = vec![a.clone(), b.clone()];
    let (mut g, mut h) = (D::one(), D::one());
    while let [.., a, b] = sequence.as_slice() {
        let remainder = a.pseudo_remainder(b);
        if remainder.is_zero() {
            break;
        }
        let drop = a.degree() - b.degree();
        let factor = g.mul(&h.power(drop));
        g = b.leading();
        if drop > 0 {
            h = exact(&g.power(drop), &h.power(drop - 1));
        }
        sequence.push(remainder.map(|c| exact(c, &factor)));
    }
    sequence
}
