//! The discriminant of a ternary form, as in Section 2 of Sutherland, "A database of
//! nonhyperelliptic genus-3 curves over Q".

use std::array;
use std::sync::LazyLock;

use super::form::{Form, Monomial, monomials};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::determinant::{determinant, word_determinant};
use crate::algebra::dice::Dice;
use crate::algebra::gcd::{content, height, packed, primitive_integers, unpacked};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring};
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
    let primitive = integer_discriminant(&Form::new(d, integers), progress)?;
    Ok(Rational::from(primitive) * scale.power(3 * (d - 1) * (d - 1)))
}

pub fn integer_discriminant(f: &Form<Integer>, progress: &mut dyn Progress) -> Result<Integer, Error> {
    let d = f.degree();
    let short = f.coefficients().iter().map(|c| i16::try_from(c).ok()).collect::<Option<Vec<i16>>>();
    match short.and_then(|short| short.try_into().ok()) {
        Some(quartic) => Ok(short_discriminant(&quartic)),
        None => Ok(-resultant(&f.gradient(), progress)? / Integer::from(d).pow(d * d + 3 - 3 * d)),
    }
}

/// The same with no denominators, over Z or a number field.
pub fn exact_discriminant<R: Coefficient>(f: &Form<R>, progress: &mut dyn Progress) -> Result<R, Error> {
    match f.as_whole() {
        None if !R::IS_WHOLE => {
            let digits = polynomial_discriminant(&f.map(|c| Polynomial::new(c.digits().to_vec())), progress)?;
            Ok(R::with_digits(f.coefficients(), &digits))
        }
        whole => Ok(R::whole(&integer_discriminant(&whole.expect("it is over Z"), progress)?)),
    }
}

/// The most bits in a discriminant over Z[t]. That takes about half a minute.
const MAX_PACKED_BITS: usize = 6_000_000;

/// The same over Z[t], from its value at a large power of 2. If S is the sum of the sizes of all integers in f, those in a
/// row of Sylvester's matrix add up to dS at most, or in d(d − 1)/2 rows to 6·(dS)³. Their product bounds those in Δ.
pub fn polynomial_discriminant(
    f: &Form<Polynomial<Integer>>,
    progress: &mut dyn Progress,
) -> Result<Polynomial<Integer>, Error> {
    let sum = Integer::sum(f.coefficients().iter().flat_map(|c| c.coefficients()).map(|n| n * n.signum()));
    let (d, longest) = (f.degree(), f.coefficients().iter().map(Polynomial::degree).max());
    let degree = 3 * (d - 1).pow(2);
    let k = degree * (height([&sum]) + d.next_power_of_two().ilog2() as usize) + 3 * d * (d - 1) / 2 + 2;
    if k * degree * longest.unwrap_or(0) > MAX_PACKED_BITS {
        return Err(Error::TooLarge("the coefficients are too long for a field of this degree".into()));
    }
    Ok(unpacked(integer_discriminant(&f.map(|c| packed(c, k)), progress)?, k))
}

/// The same over a field in which the degree is not zero.
pub fn field_discriminant<F: Domain>(f: &Form<F>, unit: &F) -> Option<F> {
    let (d, done) = (f.degree(), || Ok::<(), ()>(()));
    let [value, sign] = [f.gradient(), powers::<F>(d - 1).map(|power| power.map(|c| c.mul(unit)))]
        .map(|forms| determinant(sylvester_matrix(&forms), done));
    value.ok()?.mul(&sign.ok()?).neg().divide(&unit.times(d as i32).power(d * d + 3 - 3 * d))
}

/// The same for a quartic with short coefficients, in some microseconds.
pub fn short_discriminant(coefficients: &[i16; 15]) -> Integer {
    static SIGN: LazyLock<Integer> = LazyLock::new(|| -word_determinant(&square(&powers(3))));
    (word_determinant(&square(&Form::new(4, coefficients.map(i64::from).into()).gradient())) * &*SIGN) >> 14
}

/// Sylvester's matrix for three cubics. An entry has at most 216 terms, so it fits when theirs are below 2¹⁸.
fn square(cubics: &[Form<i64>; 3]) -> [[i64; 15]; 15] {
    let rows = sylvester_matrix(cubics);
    array::from_fn(|i| array::from_fn(|j| rows[i][j]))
}

/// The resultant of three forms of one degree d ≥ 1, scaled so that Res(xᵈ, yᵈ, zᵈ) = 1.
pub fn resultant(forms: &[Form<Integer>; 3], progress: &mut dyn Progress) -> Result<Integer, Error> {
    let d = forms[0].degree();
    let rows = sylvester_matrix(forms);
    let mut task = Task::new(progress, "computing the resultant", rows.len(), 0);
    let value = determinant(rows, || task.tick())?;
    Ok(value * determinant(sylvester_matrix(&powers::<Integer>(d)), || Ok::<(), Error>(()))?)
}

/// A divisor of a quartic's discriminant with all the primes at which the singular scheme has a length above 1.
///
/// The rows of Sylvester's matrix vanish on that scheme, so a change of rank 1 leaves the matrix singular there.
pub fn multiple_of_degenerate_primes(
    f: &Form<Integer>,
    discriminant: &Integer,
    progress: &mut dyn Progress,
) -> Result<Integer, Error> {
    let (mut dice, mut task) = (Dice(1), Task::new(progress, "finding the primes to test", 30, 0));
    let mut changed = || {
        let [u, v]: [[usize; 15]; 2] = array::from_fn(|_| array::from_fn(|_| dice.below(1 << 12)));
        let row = |(row, u): (Vec<Integer>, usize)| row.into_iter().zip(v).map(|(c, v)| c + u * v).collect();
        determinant(sylvester_matrix(&f.gradient()).into_iter().zip(u).map(row).collect(), || task.tick())
    };
    Ok(content([discriminant, &changed()?, &changed()?]))
}

/// Their matrix is a permutation, whose sign is the one to correct.
pub(super) fn powers<R: Ring>(d: usize) -> [Form<R>; 3] {
    [[d, 0, 0], [0, d, 0], [0, 0, d]].map(monomial_form)
}

fn monomial_form<R: Ring>(monomial: Monomial) -> Form<R> {
    Form::from_terms(monomial.iter().sum(), [(monomial, R::one())])
}

/// Sylvester's square matrix. Its rows are forms of degree 2d − 2: the multiples of the three
/// forms, and one 3×3 determinant for each monomial of degree d − 1.
pub(super) fn sylvester_matrix<R: Ring>(forms: &[Form<R>; 3]) -> Vec<Vec<R>> {
    let d = forms[0].degree();
    let multipliers = d.checked_sub(2).into_iter().flat_map(monomials);
    let multiples = multipliers.flat_map(|u| forms.iter().map(move |f| monomial_form(u).mul(f)));
    let determinants = monomials(d - 1).map(|u| Form::determinant(&forms.each_ref().map(|f| split(f, u))));
    multiples.chain(determinants).map(|row| row.coefficients().to_vec()).collect()
}

/// The forms with f = x^(u₀+1)·F₀ + y^(u₁+1)·F₁ + z^(u₂+1)·F₂, each term going to the first that can take it.
pub fn split<R: Ring>(f: &Form<R>, u: Monomial) -> [Form<R>; 3] {
    [0, 1, 2].map(|variable| {
        let terms = f.terms().filter(|(m, _)| (0..3).find(|&v| m[v] > u[v]) == Some(variable));
        let divided = terms.map(|(mut m, c)| {
            m[variable] -= u[variable] + 1;
            (m, c.clone())
        });
        Form::from_terms(f.degree() - u[variable] - 1, divided)
    })
}

/// For a form in which a variable is absent, its discriminant as a binary form: that of the polynomial in one variable
/// when the first term is not zero. It is (−1)^(d(d−1)/2)·d^(2−d) times the resultant of the two derivatives.
pub fn binary_discriminant(form: &Form<Rational>, progress: &mut dyn Progress) -> Result<Option<Rational>, Error> {
    let (scale, integers) = primitive_integers(form.coefficients());
    let Some(rows) = binary_matrix(&Form::new(form.degree(), integers)) else { return Ok(None) };
    let mut task = Task::new(progress, "computing the discriminant", rows.len(), 0);
    Ok(Some(binary_scale(&scale, form.degree()) * determinant(rows, || task.tick())?))
}

/// Sylvester's matrix of those two derivatives.
pub(super) fn binary_matrix<R: Ring>(form: &Form<R>) -> Option<Vec<Vec<R>>> {
    let absent = (0..3).rfind(|&v| form.terms().all(|(monomial, _)| monomial[v] == 0))?;
    let ([first, second], d, gradient) = ([[1, 2], [0, 2], [0, 1]][absent], form.degree(), form.gradient());
    let row = |(v, shift): (usize, usize)| {
        let mut row = vec![R::zero(); 2 * d - 2];
        gradient[v].terms().for_each(|(monomial, c)| row[shift + monomial[second]] = c.clone());
        row
    };
    Some([first, second].into_iter().flat_map(|v| (0..d - 1).map(move |shift| (v, shift))).map(row).collect())
}

/// What turns its determinant into the discriminant of a multiple of the form.
pub(super) fn binary_scale(scale: &Rational, d: usize) -> Rational {
    scale.power(2 * d - 2).times(if d % 4 < 2 { 1 } else { -1 }) / Integer::from(d).pow(d - 2)
}
