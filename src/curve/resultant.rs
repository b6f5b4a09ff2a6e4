//! The resultant of three ternary forms of any positive degrees.
//!
//! It is the determinant of their Koszul complex in the degree d₁ + d₂ + d₃ − 2 (Cayley's formula). Macaulay's
//! quotient is one choice of minors there, and its divisor may vanish. Here the minors are chosen to suit the forms,
//! and when there is no such choice the resultant is zero. All of this holds modulo a prime too.

use dashu_int::ops::Abs;

use super::discriminant;
use super::form::{Form, index, monomials, product};
use crate::algebra::Integer;
use crate::algebra::determinant::modular_determinant;
use crate::algebra::gcd::height;
use crate::algebra::ring::Ring;
use crate::algebra::word::{LARGE_PRIME_BITS, Modulus, large_primes};
use crate::error::Error;
use crate::progress::{Progress, Task};

/// The most work for unequal degrees.
const MAX_SECONDS: f64 = 30.0;

/// The degree of the resultant in the coefficients of each form.
pub fn weights([a, b, c]: [usize; 3]) -> [usize; 3] {
    [b * c, a * c, a * b]
}

/// Scaled so that Res(xᵃ, yᵇ, zᶜ) = 1. For unequal degrees with the sum s, each prime takes about s⁶/30 steps.
pub fn resultant(forms: &[Form<Integer>; 3], progress: &mut dyn Progress) -> Result<Integer, Error> {
    let degrees = forms.each_ref().map(Form::degree);
    if degrees.iter().all(|&d| d == degrees[0]) {
        return discriminant::resultant(forms, progress);
    }
    // Let each form have sizes of coefficients that add up to 1. For |t| < 1 the forms xᵃ + tf, yᵇ + tg and zᶜ + th
    // have no common zero, as its largest coordinate shows. Their resultant is a polynomial in t with the constant
    // term 1, so its leading coefficient Res(f, g, h) has the size 1 at most.
    let norm = |f: &Form<Integer>| height([&Integer::sum(f.coefficients().iter().map(Abs::abs))]);
    let bits: usize = forms.iter().zip(weights(degrees)).map(|(f, weight)| weight * norm(f)).sum();
    let (count, degree) = ((bits + 1).div_ceil(LARGE_PRIME_BITS), degrees.iter().sum::<usize>() - 2);
    let seconds = count as f64 * ((dimension(degree, 0) as f64).powi(3) + 10.0 * count as f64) / 1e9;
    if seconds > MAX_SECONDS {
        return Err(Error::TooLarge(format!(
            "with coefficients this long, the resultant takes more than about {MAX_SECONDS} seconds' work, the limit"
        )));
    }
    let mut task = Task::new(progress, "computing the resultant", count, 0);
    let (mut value, mut modulus) = (Integer::ZERO, Integer::ONE);
    for prime in large_primes().take(count) {
        task.tick()?;
        let inverse = prime.invert(prime.residue_of(&modulus));
        value = prime.lifted(value, koszul_determinant(forms, &prime), &modulus, inverse);
        modulus *= prime.value;
    }
    let power = |v: usize| [0, 1, 2].map(|w| if v == w { degrees[v] } else { 0 });
    let powers = [0, 1, 2].map(|v| Form::from_terms(degrees[v], [(power(v), Integer::ONE)]));
    let is_one = large_primes().next().is_some_and(|prime| koszul_determinant(&powers, &prime) == prime.residue(1));
    Ok(if is_one { value } else { -value })
}

/// The number of monomials that multiply a form of degree `factor` into one of this `degree`.
fn dimension(degree: usize, factor: usize) -> usize {
    degree.checked_sub(factor).map_or(0, |rest| index([0, 0, rest]) + 1)
}

/// The resultant modulo a prime, up to a sign that depends on the degrees alone.
fn koszul_determinant(forms: &[Form<Integer>; 3], prime: &Modulus) -> u64 {
    let degrees = forms.each_ref().map(Form::degree);
    let degree = degrees.iter().sum::<usize>() - 2;
    let terms = forms.each_ref().map(|f| f.terms().map(|(m, c)| (m, prime.residue_of(c))).collect::<Vec<_>>());
    let multipliers = |factor: usize| degree.checked_sub(factor).into_iter().flat_map(monomials);
    let start = |v: usize| degrees[..v].iter().map(|&d| dimension(degree, d)).sum::<usize>();

    // Each row is a relation u·fᵢ·fⱼ − u·fⱼ·fᵢ among the multiples of the forms.
    let mut relations = Vec::new();
    for (i, j) in [(0, 1), (0, 2), (1, 2)] {
        for u in multipliers(degrees[i] + degrees[j]) {
            let mut row = vec![0; start(3)];
            terms[i].iter().for_each(|&(m, c)| row[start(j) + index(product(u, m))] = c);
            terms[j].iter().for_each(|&(m, c)| row[start(i) + index(product(u, m))] = prime.sub(0, c));
            relations.push(row);
        }
    }
    let Some((columns, divisor)) = regular_minor(relations, prime) else { return 0 };

    let order = dimension(degree, 0);
    let mut entries = vec![0; order * order];
    let multiples = (0..3).flat_map(|v| multipliers(degrees[v]).map(move |u| (v, u))).enumerate();
    for (row, (_, (v, u))) in entries.chunks_mut(order).zip(multiples.filter(|(n, _)| !columns.contains(n))) {
        terms[v].iter().for_each(|&(m, c)| row[index(product(u, m))] = c);
    }
    let [above, below] = modular_determinant(&mut entries, order, prime);
    let value = prime.mul(above, prime.invert(prime.mul(below, divisor)));
    // The sign of the permutation that brings those columns to the front.
    let swaps = columns.iter().enumerate().map(|(n, c)| c - columns[..n].iter().filter(|&other| other < c).count());
    if swaps.sum::<usize>() % 2 == 0 { value } else { prime.sub(0, value) }
}

/// A column for each row, and the minor on those in that order, which is not zero. `None` for dependent rows.
fn regular_minor(mut rows: Vec<Vec<u64>>, prime: &Modulus) -> Option<(Vec<usize>, u64)> {
    let (mut columns, mut minor) = (Vec::new(), prime.residue(1));
    for k in 0..rows.len() {
        let pivot = std::mem::take(&mut rows[k]);
        let column = pivot.iter().position(|&c| c != 0)?;
        let inverse = prime.invert(pivot[column]);
        for row in rows[k + 1..].iter_mut().filter(|row| row[column] != 0) {
            let factor = prime.mul(row[column], inverse);
            row.iter_mut().zip(&pivot).skip(column).for_each(|(c, &p)| *c = prime.sub(*c, prime.mul(factor, p)));
        }
        minor = prime.mul(minor, pivot[column]);
        columns.push(column);
    }
    Some((columns, minor))
}
