//! The discriminant of a ternary form, as in Section 2 of Sutherland, "A database of
//! nonhyperelliptic genus-3 curves over Q".

use super::form::{Form, Monomial, monomials};
use crate::algebra::determinant::determinant;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};
use crate::error::Error;
use crate::progress::{Progress, Task};

/// Δ(f) = −d^(−d² + 3d − 3)·Res(∂f/∂x, ∂f/∂y, ∂f/∂z), for f of degree d ≥ 2 (Proposition 2.4).
///
/// It vanishes exactly when the curve is singular, and has degree 3(d − 1)² in the coefficients.
/// The cost is one integer determinant of order (d − 1)(2d − 3).
pub fn discriminant(f: &Form<Rational>, progress: &mut dyn Progress) -> Result<Rational, Error> {
    let d = f.degree();
    let (scale, integers) = primitive_integers(f.coefficients());
    let resultant = resultant(&Form::new(d, integers).gradient(), progress)?;
    let primitive = -resultant / Integer::from(d).pow(d * d + 3 - 3 * d);
    Ok(Rational::from(primitive) * scale.power(3 * (d - 1) * (d - 1)))
}

/// The resultant of three forms of one degree d ≥ 1, scaled so that Res(xᵈ, yᵈ, zᵈ) = 1.
pub fn resultant(forms: &[Form<Integer>; 3], progress: &mut dyn Progress) -> Result<Integer, Error> {
    let d = forms[0].degree();
    let rows = sylvester_matrix(forms);
    let mut task = Task::new(progress, "computing the discriminant", rows.len(), 0);
    let value = determinant(rows, || task.tick())?;
    // For the three powers the matrix is a permutation, whose sign is the one to correct.
    let powers = [[d, 0, 0], [0, d, 0], [0, 0, d]].map(monomial_form);
    Ok(value * determinant(sylvester_matrix(&powers), || Ok::<(), Error>(()))?)
}

fn monomial_form(monomial: Monomial) -> Form<Integer> {
    Form::from_terms(monomial.iter().sum(), [(monomial, Integer::ONE)])
}

/// Sylvester's square matrix. Its rows are forms of degree 2d − 2: the multiples of the three
/// forms, and one 3×3 determinant for each monomial of degree d − 1.
fn sylvester_matrix(forms: &[Form<Integer>; 3]) -> Vec<Vec<Integer>> {
    let d = forms[0].degree();
    let multipliers = d.checked_sub(2).into_iter().flat_map(monomials);
    let multiples = multipliers.flat_map(|u| forms.iter().map(move |f| monomial_form(u).mul(f)));
    let determinants = monomials(d - 1).map(|u| Form::determinant(&forms.each_ref().map(|f| split(f, u))));
    multiples.chain(determinants).map(|row| row.coefficients().to_vec()).collect()
}

/// The forms with f = x^(u₀+1)·F₀ + y^(u₁+1)·F₁ + z^(u₂+1)·F₂, each term going to the first that can take it.
fn split(f: &Form<Integer>, u: Monomial) -> [Form<Integer>; 3] {
    [0, 1, 2].map(|variable| {
        let terms = f.terms().filter(|(m, _)| (0..3).find(|&v| m[v] > u[v]) == Some(variable));
        let divided = terms.map(|(mut m, c)| {
            m[variable] -= u[variable] + 1;
            (m, c.clone())
        });
        Form::from_terms(f.degree() - u[variable] - 1, divided)
    })
}
