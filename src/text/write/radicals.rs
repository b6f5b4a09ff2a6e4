//! Algebraic numbers for a person: in i, square roots and roots of unity where their tower allows.

use std::sync::Arc;

use super::notation::{COMPACT_RADICALS, Notation, Radicals, signed_sum};
use crate::algebra::field::{Algebraic, Radical, Tower};
use crate::algebra::gcd::content;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};
use crate::text::decimal::{Number, Printer};

impl Notation {
    /// Whether an irrational element starts with a minus sign, and the rest. A long sum has one denominator.
    pub(super) fn algebraic(&self, x: &Algebraic, radicals: &Radicals, is_factor: bool) -> (bool, String) {
        let (mut terms, denominator) = (self.terms(x, radicals), Rational::from(x.denominator().clone()));
        match terms.len() {
            1 => terms.remove(0),
            3.. if !denominator.is_one() => {
                let sum = signed_sum(self.terms(&x.mul(&Algebraic::rational(&denominator)), radicals), "");
                (false, format!("{}{}({sum})", self.number(&Number::exact(&format!("1/{denominator}"))), self.times))
            }
            _ if is_factor => (false, format!("({})", signed_sum(terms, ""))),
            _ => (false, signed_sum(terms, "")),
        }
    }

    /// The terms of an element, each with whether it is negative.
    fn terms(&self, x: &Algebraic, radicals: &Radicals) -> Vec<(bool, String)> {
        let term = |(index, coordinate): (usize, &Rational)| {
            // Square roots of positive integers go under one sign.
            let (mut coefficient, mut radicand, mut factors) = (coordinate.clone(), Integer::ONE, Vec::new());
            for (tower, (k, exponent)) in
                x.tower().into_iter().flat_map(|t| t.exponents(index).enumerate().map(move |e| (t, e)))
            {
                match rational_radicand(tower, k).filter(|square| exponent > 0 && *square > Rational::ZERO) {
                    Some(square) => {
                        let common = content([&radicand, square.numerator()]);
                        (radicand, coefficient) =
                            (radicand * square.numerator() / common.square(), coefficient * common);
                    }
                    None => factors.extend(self.raised(&self.symbol(tower, k, radicals), exponent)),
                }
            }
            let root = (!radicand.is_one()).then(|| self.square_root(&radicand.into(), radicals));
            self.product(&Number::exact(&coefficient.to_string()), &root.into_iter().chain(factors).collect::<Vec<_>>())
        };
        x.coordinates().iter().enumerate().filter_map(term).collect()
    }

    fn square_root(&self, radicand: &Rational, radicals: &Radicals) -> String {
        radicals.square_root.replace('%', &self.number(&Number::exact(&radicand.to_string())))
    }

    fn symbol(&self, tower: &Arc<Tower>, k: usize, radicals: &Radicals) -> String {
        match (tower.steps[k].radical, rational_radicand(tower, k)) {
            (_, Some(radicand)) if radicand == -Rational::ONE => self.imaginary_unit.into(),
            (_, Some(radicand)) => self.square_root(&radicand, radicals),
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
                    (1..=d).rev().filter_map(|j| self.product(&coefficient(j), &Vec::from_iter(self.raised("s", j))));
                radicals
                    .root_of
                    .replace('%', &signed_sum(terms.chain(self.terms(&lower(0).neg(), radicals)), self.space))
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

/// The generators that some numbers need a definition of, each with its name.
pub fn named_generators(tower: &Arc<Tower>, numbers: &[&Algebraic]) -> Vec<(usize, String)> {
    let mut is_used = vec![false; tower.steps.len()];
    let note = |is_used: &mut [bool], coordinates: &[Integer]| {
        for index in (0..coordinates.len()).filter(|&index| !coordinates[index].is_zero()) {
            is_used.iter_mut().zip(tower.exponents(index)).for_each(|(is_used, exponent)| *is_used |= exponent > 0);
        }
    };
    numbers.iter().for_each(|x| note(&mut is_used, x.numerators()));
    for (k, step) in tower.steps.iter().enumerate().rev() {
        if is_used[k] {
            step.relation.iter().for_each(|c| note(&mut is_used, c));
        }
    }
    let name = |k: usize| {
        if matches!(tower.steps[k].radical, Radical::Unity(_)) { "zeta".into() } else { format!("r{}", k + 1) }
    };
    (0..is_used.len()).filter(|&k| is_used[k] && rational_radicand(tower, k).is_none()).map(|k| (k, name(k))).collect()
}

/// A number with its generators spelled out, unless one is no radical or the text would be very long.
pub fn in_radicals(x: &Algebraic) -> Option<String> {
    let spelled = |x: &Algebraic| COMPACT_RADICALS.number(&Number::algebraic(x));
    let Some(tower) = x.tower() else { return Some(spelled(x)) };
    named_generators(tower, &[x]).into_iter().rev().try_fold(spelled(x), |text, (k, name)| {
        let meaning = match tower.steps[k].radical {
            Radical::SquareRoot => format!("sqrt({})", spelled(&coefficient(tower, k, 0))),
            Radical::Unity(order) => format!("exp(2*pi*i/{order})"),
            Radical::Other => return None,
        };
        (text.matches(&name).count() * meaning.len() < 100_000).then(|| text.replace(&name, &meaning))
    })
}
