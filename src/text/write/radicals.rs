//! Algebraic numbers for a person: in i, square roots and roots of unity where their tower allows.

use std::sync::Arc;

use super::value::{Notation, signed_sum};
use crate::algebra::Rational;
use crate::algebra::field::{Algebraic, Radical, Tower};
use crate::algebra::ring::Ring;
use crate::text::decimal::{Number, Printer};

/// In each template `%` stands for the text inside.
pub struct Radicals {
    pub square_root: &'static str,
    /// A generator with its number.
    pub name: &'static str,
    pub zeta: &'static str,
    pub exponential: &'static str,
    /// Of a polynomial in s.
    pub root_of: &'static str,
    pub near: &'static str,
}

impl Notation {
    /// The terms of an element, each with whether it is negative.
    pub(super) fn terms(&self, x: &Algebraic, radicals: &Radicals) -> Vec<(bool, String)> {
        let term = |(index, coordinate): (usize, &Rational)| {
            let powers = x
                .tower()
                .into_iter()
                .flat_map(|tower| tower.exponents(index).enumerate().map(move |power| (tower, power)));
            let factor = |(tower, (k, exponent))| self.raised(&self.symbol(tower, k, radicals), exponent);
            self.product(&Number::exact(&coordinate.to_string()), &powers.filter_map(factor).collect::<Vec<_>>())
        };
        x.coordinates().iter().enumerate().filter_map(term).collect()
    }

    fn symbol(&self, tower: &Arc<Tower>, k: usize, radicals: &Radicals) -> String {
        match (tower.steps[k].radical, rational_radicand(tower, k)) {
            (_, Some(radicand)) if radicand == -Rational::ONE => self.imaginary_unit.into(),
            (_, Some(radicand)) => {
                radicals.square_root.replace('%', &self.number(&Number::exact(&radicand.to_string())))
            }
            (Radical::Unity(_), _) => radicals.zeta.into(),
            _ => radicals.name.replace('%', &(k + 1).to_string()),
        }
    }

    /// What a named generator is.
    pub(super) fn generator(&self, tower: &Arc<Tower>, k: usize, radicals: &Radicals) -> String {
        let (step, lower) = (&tower.steps[k], |j: usize| coefficient(tower, k, j));
        let meaning = match step.radical {
            Radical::Unity(m) => return radicals.exponential.replace('%', &m.to_string()),
            Radical::SquareRoot => {
                radicals.square_root.replace('%', &signed_sum(self.terms(&lower(0), radicals), self.space))
            }
            Radical::Other => {
                let d = step.relation.len();
                let coefficient = |j: usize| Number::algebraic(&if j == d { Algebraic::one() } else { lower(j).neg() });
                let terms =
                    (0..=d).rev().filter_map(|j| self.product(&coefficient(j), &Vec::from_iter(self.raised("s", j))));
                radicals.root_of.replace('%', &signed_sum(terms, self.space))
            }
        };
        let value = Printer::new(8, tower.bits).number(&step.value);
        meaning + &value.map_or_else(|_| String::new(), |value| radicals.near.replace('%', &self.number(&value)))
    }
}

fn coefficient(tower: &Arc<Tower>, k: usize, power: usize) -> Algebraic {
    Algebraic::new(tower, &tower.steps[k].relation[power].iter().cloned().map(Rational::from).collect::<Vec<_>>())
}

fn rational_radicand(tower: &Arc<Tower>, k: usize) -> Option<Rational> {
    coefficient(tower, k, 0).as_rational().filter(|_| tower.steps[k].radical == Radical::SquareRoot)
}

/// The generators that need a definition, each with its name.
pub fn named_generators(tower: &Arc<Tower>) -> impl Iterator<Item = (usize, String)> {
    let name = |k: usize| {
        if matches!(tower.steps[k].radical, Radical::Unity(_)) { "zeta".into() } else { format!("r{}", k + 1) }
    };
    (0..tower.steps.len()).filter(|&k| rational_radicand(tower, k).is_none()).map(move |k| (k, name(k)))
}
