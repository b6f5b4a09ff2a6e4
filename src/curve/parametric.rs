//! Discriminants of forms whose coefficients are polynomials in parameters.

use super::discriminant::{binary_matrix, binary_scale, powers, sylvester_matrix};
use super::form::Form;
use crate::algebra::determinant::{determinant, watched_determinant};
use crate::algebra::gcd::{height, primitive_integers, unpacked};
use crate::algebra::ring::Ring;
use crate::algebra::sparse::Sparse;
use crate::algebra::{Integer, Rational};
use crate::error::Error;
use crate::progress::{Effort, Progress};

/// As [`discriminant`](super::discriminant::discriminant) normalises it. It is refused past about half a minute's work.
pub fn discriminant(f: &Form<Sparse>, progress: &mut dyn Progress) -> Result<Sparse, Error> {
    let (d, (scale, whole)) = (f.degree(), cleared(f));
    let sign = determinant(sylvester_matrix(&powers::<Integer>(d - 1)), || Ok::<(), Error>(()))?;
    let factor = scale.power(3 * (d - 1).pow(2)) * -sign / Integer::from(d).pow(d * d + 3 - 3 * d);
    // The rows that are determinants have products of three coefficients.
    let (mut effort, terms) = (effort(progress), f.coefficients().iter().map(|c| c.terms().len()).sum::<usize>());
    effort.spend(terms.saturating_pow(3).saturating_mul(d * d * 20))?;
    Ok(whole_determinant(sylvester_matrix(&whole.gradient()), &mut effort)?.mul(&Sparse::constant(factor)))
}

/// The same for [`binary_discriminant`](super::discriminant::binary_discriminant).
pub fn binary_discriminant(f: &Form<Sparse>, progress: &mut dyn Progress) -> Result<Option<Sparse>, Error> {
    let (scale, whole) = cleared(f);
    let Some(rows) = binary_matrix(&whole) else { return Ok(None) };
    let factor = Sparse::constant(binary_scale(&scale, f.degree()));
    Ok(Some(whole_determinant(rows, &mut effort(progress))?.mul(&factor)))
}

fn effort(progress: &mut dyn Progress) -> Effort<'_> {
    Effort::new(progress, "computing the discriminant with these parameters")
}

/// A rational, and the form over Z that it multiplies.
fn cleared(f: &Form<Sparse>) -> (Rational, Form<Sparse>) {
    let all: Vec<Rational> = f.coefficients().iter().flat_map(Sparse::terms).map(|(_, c)| c.clone()).collect();
    let scale = primitive_integers(&all).0;
    let inverse = Sparse::constant(Rational::ONE / &scale);
    (scale, f.map(|c| c.mul(&inverse)))
}

/// Bareiss's elimination, with 2ᵏ in place of the first variable: one long product is far cheaper than many short ones.
/// No coefficient of the determinant exceeds the product over the rows of the sums of their coefficients' sizes.
fn whole_determinant(rows: Vec<Vec<Sparse>>, effort: &mut Effort) -> Result<Sparse, Error> {
    let size = |row: &Vec<Sparse>| {
        let integers = row.iter().flat_map(Sparse::terms).map(|(_, c)| c.numerator() * c.numerator().signum());
        height([&Integer::sum(integers)])
    };
    let k = rows.iter().map(size).sum::<usize>() + 2;
    let packed = |entry: &Sparse| {
        let mut result = Sparse::default();
        for (exponents, c) in entry.terms() {
            let (first, rest) = exponents.split_first().unwrap_or((&0, &[]));
            result.add_term(rest.to_vec(), (c.numerator() << (k * first)).into());
        }
        result
    };
    let weight = |entry: &Sparse| {
        [entry.terms().len(), entry.terms().map(|(_, c)| height([c.numerator()]) / 64 + 1).max().unwrap_or(0)]
    };
    let value =
        watched_determinant(rows.iter().map(|row| row.iter().map(packed).collect()).collect(), |rest, column| {
            let [terms, words] = rest.iter().map(|row| weight(&row[column])).max().unwrap_or_default();
            let cost = |[own, length]: [usize; 2]| {
                let product = (words.max(length) as f64) * libm::pow(words.min(length) as f64, 0.6);
                3.0 * (own as f64) * (terms as f64) * (250.0 + 4.0 * product)
            };
            let entries = rest[1..].iter().flat_map(|row| &row[column + 1..]);
            // In pieces, as a word may have 32 bits.
            let total: f64 = entries.map(weight).map(cost).sum();
            (0..(total / 1e9) as u32).try_for_each(|_| effort.spend(1_000_000_000))?;
            effort.spend((total % 1e9) as usize)
        })?;
    let mut result = Sparse::default();
    for (rest, c) in value.terms() {
        for (first, digit) in unpacked(c.numerator().clone(), k).coefficients().iter().enumerate() {
            let exponents = if first == 0 && rest.is_empty() { Vec::new() } else { [&[first], &rest[..]].concat() };
            result.add_term(exponents, digit.clone().into());
        }
    }
    Ok(result)
}
