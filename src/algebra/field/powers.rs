//! A tower as Q[t]/(P).

use std::sync::Arc;

use super::{Algebraic, Tower};
use crate::algebra::gcd::{content, primitive_integers};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};

#[derive(Clone, Debug, PartialEq)]
pub struct PowerBasis {
    /// The algebraic integer t.
    pub generator: Algebraic,
    pub polynomial: Polynomial<Integer>,
    /// For each power of t, its coefficient in each member of the tower's basis, over a denominator.
    rows: Vec<Vec<Integer>>,
    denominator: Integer,
}

impl PowerBasis {
    /// `None` unless the generator is an algebraic integer of the full degree. This inverts the matrix of its powers, by
    /// Gauss–Jordan elimination without fractions.
    pub fn new(tower: &Arc<Tower>, generator: Algebraic) -> Option<Self> {
        let n = tower.degree();
        let powers: Vec<_> =
            std::iter::successors(Some(Algebraic::one()), |p| Some(p.mul(&generator))).take(n + 1).collect();
        // The matrix has the numerators of the powers, so each row of its inverse takes their denominator.
        let row = |i: usize| {
            let coordinates = powers.iter().map(|power| power.numerators().get(i).cloned().unwrap_or_default());
            coordinates.chain((0..n).map(|j| u8::from(i == j).into())).collect()
        };
        let mut rows: Vec<Vec<Integer>> = (0..n).map(row).collect();
        for k in 0..n {
            let found = (k..n).find(|&i| !rows[i][k].is_zero())?;
            rows.swap(k, found);
            let pivot = rows[k].clone();
            for (_, row) in rows.iter_mut().enumerate().filter(|(i, row)| *i != k && !row[k].is_zero()) {
                let factor = row[k].clone();
                row.iter_mut().zip(&pivot).for_each(|(entry, p)| *entry = &*entry * &pivot[k] - &factor * p);
                let common = content(row.iter());
                row.iter_mut().for_each(|entry| *entry /= &common);
            }
        }
        let fraction =
            |k: usize, c: &Integer| Rational::from_parts_signed(c * powers[k].denominator(), rows[k][k].clone());
        let lower = (0..n).map(|k| (-fraction(k, &rows[k][n]) / powers[n].denominator()).try_into().ok());
        let polynomial = Polynomial::new(lower.chain([Some(Integer::ONE)]).collect::<Option<_>>()?);
        let entries: Vec<Rational> = (0..n * n).map(|m| fraction(m / n, &rows[m / n][n + 1 + m % n])).collect();
        let (scale, entries) = primitive_integers(&entries);
        let rows = entries.chunks(n).map(|row| row.iter().map(|c| c * scale.numerator()).collect()).collect();
        Some(Self { generator, polynomial, rows, denominator: scale.denominator().clone().into() })
    }

    /// An element as a polynomial in t.
    pub fn express(&self, x: &Algebraic) -> Polynomial<Rational> {
        if let Some(value) = x.as_rational() {
            return Polynomial::constant(value);
        }
        let denominator = &self.denominator * x.denominator();
        let coefficient = |row: &Vec<Integer>| {
            let terms = row.iter().zip(x.numerators()).filter(|(a, b)| !a.is_zero() && !b.is_zero());
            Rational::from_parts_signed(Integer::sum(terms.map(|(a, b)| a * b)), denominator.clone())
        };
        Polynomial::new(self.rows.iter().map(coefficient).collect())
    }
}
