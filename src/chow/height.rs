//! A proved bound on the Chow form's coefficients, from an identity of the Nullstellensatz.
//!
//! Take d + 1 integral forms v with no zero on the variety, and write xⱼᵏ = Σ hᵢⱼ·vᵢ there, with the common denominator
//! δ and coefficients that add up to at most H in size. At every place, then, the forms v + tw have no zero on it for
//! small t. So G = Ch/Ch(v) is a polynomial in t without small roots, of degree N = (d + 1)e, with G(w) as its leading
//! coefficient. It follows that δᴺ·G is integral, and at most (δH)ᴺ in size on forms of sum norm 1.

use dashu_int::ops::Abs;

use super::fibre::{Forms, random_forms};
use super::ring::{CoordinateRing, Span};
use crate::algebra::dice::Dice;
use crate::algebra::gcd::{height, primitive_integers};
use crate::algebra::groebner::Monomial;
use crate::algebra::ring::Ring;
use crate::algebra::word::Modulus;
use crate::algebra::{Integer, Rational};
use crate::error::Error;
use crate::progress::Effort;

pub struct Gauge {
    forms: Vec<Vec<i64>>,
    pub denominator: Integer,
    /// δH.
    pub size: Integer,
}

pub fn residues(forms: &[Vec<i64>], prime: &Modulus) -> Forms {
    forms.iter().map(|form| form.iter().map(|&c| prime.residue(c)).collect()).collect()
}

impl Gauge {
    /// The sparser the forms, the better the bound. So variables are tried first, and then short sums.
    pub fn new(ring: &mut CoordinateRing, count: usize, prime: Modulus, effort: &mut Effort) -> Result<Self, Error> {
        let (mut dice, variables) = (Dice(1), ring.variables);
        let mut level = 0;
        loop {
            level += 1;
            ring.reach(level, effort)?;
            effort.spend(ring.pieces[level].monomials.len().pow(3))?;
            if Span::of(&ring.table(level, prime), &random_forms(count, variables, &mut dice), 0).free.is_empty() {
                break;
            }
        }
        let (table, cost) = (ring.table(level, prime), ring.pieces[level].monomials.len().pow(3));
        let tries = (20_000_000 / (cost + 10_000)).clamp(1, 100);
        for attempt in 0.. {
            effort.spend(cost + 10_000)?;
            let (order, round) =
                (if attempt == 0 { (0..variables).rev().collect() } else { dice.shuffled(variables) }, attempt / tries);
            let mut entry = |i: usize, j: usize| match order.iter().position(|&n| n == j) {
                Some(place) if place < count => i64::from(place == i),
                _ => dice.below(2 * round + 1) as i64 - round as i64,
            };
            let forms: Vec<Vec<i64>> = (0..count).map(|i| (0..variables).map(|j| entry(i, j)).collect()).collect();
            let (mut span, reduced) = (Span::new(table.size, prime), residues(&forms, &prime));
            let rows = table.multiples(&reduced).enumerate().filter_map(|(n, row)| span.insert(row).then_some(n));
            let chosen: Vec<usize> = rows.take(table.size).collect();
            if chosen.len() == table.size {
                return Self::solve(ring, level, forms, &chosen, effort);
            }
        }
        unreachable!("the effort ends first")
    }

    /// Gauss and Jordan's elimination without fractions, on multiples of the forms that are a basis.
    fn solve(
        ring: &CoordinateRing,
        level: usize,
        forms: Vec<Vec<i64>>,
        chosen: &[usize],
        effort: &mut Effort,
    ) -> Result<Self, Error> {
        let (piece, size) = (&ring.pieces[level], chosen.len());
        let mut rows = vec![vec![Integer::ZERO; size + ring.variables]; size];
        for (column, &n) in chosen.iter().enumerate() {
            for (entries, &factor) in piece.products[n / forms.len()].iter().zip(&forms[n % forms.len()]) {
                entries.iter().for_each(|(row, c)| rows[*row][column] += c * factor);
            }
        }
        let mut scales = Vec::new();
        for v in 0..ring.variables {
            let (places, values): (Vec<usize>, Vec<Rational>) =
                ring.normal_form(Monomial::power(v, level), &piece.monomials, effort)?.into_iter().unzip();
            let (scale, integers) = primitive_integers(&values);
            places.into_iter().zip(integers).for_each(|(row, c)| rows[row][size + v] = c);
            scales.push(scale * &piece.denominator);
        }
        let mut previous = Integer::ONE;
        for k in 0..size {
            let found = (k..size).filter(|&i| !rows[i][k].is_zero()).min_by_key(|&i| height([&rows[i][k]]));
            rows.swap(k, found.ok_or(Error::Contradiction("a basis modulo a prime is none over Q"))?);
            let pivot = std::mem::take(&mut rows[k]);
            for row in rows.iter_mut().filter(|row| !row.is_empty() && (!row[k].is_zero() || pivot[k] != previous)) {
                let words = height([&pivot[k]]) / 64 + 1;
                let places: Vec<usize> =
                    (k + 1..row.len()).filter(|&j| !row[j].is_zero() || !pivot[j].is_zero()).collect();
                effort.spend(places.len().saturating_mul(60 + 4 * words * words))?;
                places.into_iter().for_each(|j| row[j] = (&row[j] * &pivot[k] - &row[k] * &pivot[j]) / &previous);
            }
            previous = pivot[k].clone();
            rows[k] = pivot;
        }
        let solution =
            |v: usize| rows.iter().map(|row| &scales[v] * &row[size + v] / &previous).collect::<Vec<Rational>>();
        let solutions: Vec<Vec<Rational>> = (0..ring.variables).map(solution).collect();
        let denominator = Integer::from(primitive_integers(&solutions.concat()).0.into_parts().1);
        let largest =
            solutions.into_iter().map(|h| Rational::sum(h.into_iter().map(Abs::abs))).max().unwrap_or_default();
        Ok(Self { forms, size: (largest * &denominator).ceil(), denominator })
    }

    pub fn forms(&self, prime: &Modulus) -> Forms {
        residues(&self.forms, prime)
    }
}
