//! Rational objects as a person would write them: in coprime integers.

use crate::algebra::Rational;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::vector::scaled;
use crate::text::decimal::Number;

pub fn rationals<const N: usize>(numbers: &[Number; N]) -> Option<[Rational; N]> {
    numbers.iter().map(Number::as_rational).collect::<Option<Vec<_>>>()?.try_into().ok()
}

pub fn numbers<const N: usize>(values: &[Rational; N]) -> [Number; N] {
    values.each_ref().map(|value| Number::exact(&value.to_string()))
}

/// The factor that gives coprime integers, of which the first that is not zero is positive.
pub fn primitive_factor(values: &[Rational]) -> Rational {
    let sign = values.iter().find(|value| !value.is_zero()).map_or(Rational::ONE, Rational::signum);
    sign / primitive_integers(values).0
}

/// A vector in coprime integers if it is rational. The sign makes its first, or its last, entry positive.
pub fn integral(vector: &[Number; 3], by_last: bool) -> [Number; 3] {
    rationals(vector).map_or(vector.clone(), |values| {
        let order: Vec<Rational> = if by_last { values.iter().rev().cloned().collect() } else { values.to_vec() };
        numbers(&scaled(&values, &primitive_factor(&order)))
    })
}
