//! The dimension and the degree, from the Hilbert series of the leading monomials.

use super::{MAX_VARIABLES, Monomial};
use crate::algebra::Integer;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring};
use crate::error::Error;
use crate::progress::Effort;

fn power(degree: usize) -> Polynomial<Integer> {
    Polynomial::new((0..=degree).map(|n| u8::from(n == degree).into()).collect())
}

/// The series is this over (1 − t) to the number of variables. A power p of a shared variable splits it into those of
/// the sum with p and of the quotient by p.
fn numerator(mut monomials: Vec<Monomial>, effort: &mut Effort) -> Result<Polynomial<Integer>, Error> {
    effort.spend(2000 + 3 * monomials.len().pow(2))?;
    monomials.sort_by_key(|m| m.degree());
    let minimal = monomials.into_iter().fold(Vec::<Monomial>::new(), |mut kept, m| {
        kept.extend((!kept.iter().any(|other| other.divides(m))).then_some(m));
        kept
    });
    let exponents = |v: usize| minimal.iter().map(move |m| usize::from(m.exponents()[v])).filter(|&n| n > 0);
    let Some(shared) = (0..MAX_VARIABLES).max_by_key(|&v| exponents(v).count()).filter(|&v| exponents(v).count() > 1)
    else {
        return Ok(minimal.iter().fold(Polynomial::one(), |product, m| product.sub(&product.mul(&power(m.degree())))));
    };
    let pivot = Monomial::power(shared, exponents(shared).min().unwrap_or(1));
    let quotient = numerator(minimal.iter().map(|m| m.lcm(pivot).over(pivot)).collect(), effort)?;
    Ok(numerator([minimal, vec![pivot]].concat(), effort)?.add(&quotient.mul(&power(pivot.degree()))))
}

/// Those of the projective scheme. `None` when it is empty.
pub fn dimension_and_degree(
    leading: Vec<Monomial>,
    variables: usize,
    effort: &mut Effort,
) -> Result<Option<(usize, Integer)>, Error> {
    let (mut series, factor) = (numerator(leading, effort)?, Polynomial::one().sub(&power(1)));
    for dimension in (0..variables).rev() {
        match series.divide(&factor) {
            Some(quotient) => series = quotient,
            None => return Ok(Some((dimension, series.at(&Integer::ONE)))),
        }
    }
    Ok(None)
}
