//! A tower as Q[t]/(P).

use std::sync::{Arc, OnceLock};

use super::{Algebraic, Tower};
use crate::algebra::gcd::{content, gcd};
use crate::algebra::newton::from_power_sums;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::{Domain, Ring, Scalar};
use crate::algebra::{Integer, Rational};

#[derive(Clone, Debug)]
pub struct PowerBasis {
    /// The algebraic integer t.
    pub generator: Algebraic,
    pub polynomial: Polynomial<Integer>,
    tower: Arc<Tower>,
    /// For each power of t, its coefficient in each member of the tower's basis, over a denominator. These are far
    /// longer than P, and are found when the first element is expressed.
    change: OnceLock<(Vec<Vec<Integer>>, Integer)>,
}

impl PartialEq for PowerBasis {
    fn eq(&self, other: &Self) -> bool {
        (&self.generator, &self.polynomial) == (&other.generator, &other.polynomial)
    }
}

impl PowerBasis {
    /// `None` unless the generator is an algebraic integer of the full degree. Newton's identities give its
    /// characteristic polynomial from the traces of its powers.
    pub fn new(tower: &Arc<Tower>, generator: Algebraic) -> Option<Self> {
        let (traces, mut power) = (traces(tower), Algebraic::one());
        let next_trace = |_| {
            power = power.mul(&generator);
            dot_of(power.numerators(), &traces).divide(power.denominator())
        };
        let sums: Vec<Integer> = (0..tower.degree()).map(next_trace).collect::<Option<_>>()?;
        let polynomial = from_power_sums(&sums)?;
        let is_minimal = gcd(&polynomial, &polynomial.derivative()).degree() == 0;
        is_minimal.then(|| Self { generator, polynomial, tower: tower.clone(), change: OnceLock::new() })
    }

    /// An element as a polynomial in t.
    pub fn express(&self, x: &Algebraic) -> Polynomial<Rational> {
        if let Some(value) = x.as_rational() {
            return Polynomial::constant(value);
        }
        let (rows, denominator) = self.change.get_or_init(|| self.change());
        let denominator = denominator * x.denominator();
        let coefficient =
            |row: &Vec<Integer>| Rational::from_parts_signed(dot_of(row, x.numerators()), denominator.clone());
        Polynomial::new(rows.iter().map(coefficient).collect())
    }

    /// By Euler, the coefficient of tᵏ in x is the trace of x·qₖ/P′(t), where P(X) = (X − t)·ΣqₖXᵏ.
    fn change(&self) -> (Vec<Vec<Integer>>, Integer) {
        let Self { generator, polynomial, tower, .. } = self;
        let inverse =
            polynomial.derivative().map(Algebraic::whole).at(generator).inverse().expect("P has simple roots");
        let first = inverse.mul(&Algebraic::whole(inverse.denominator()));
        let mut duals = vec![first.clone()];
        for c in polynomial.coefficients()[1..tower.degree()].iter().rev() {
            duals.insert(0, duals[0].mul(generator).add(&first.mul(&Algebraic::whole(c))));
        }
        let (traces, basis) =
            (traces(tower), (0..tower.degree()).map(|m| Algebraic::basis(tower, m)).collect::<Vec<_>>());
        let pairings = |a: &Algebraic| basis.iter().map(|b| dot_of(a.mul(b).numerators(), &traces)).collect();
        let pairings: Vec<Vec<Integer>> = basis.iter().map(pairings).collect();
        let multiple = Algebraic::common_denominator(&duals);
        let row = |dual: &Algebraic| {
            pairings
                .iter()
                .map(|weights| dot_of(weights, dual.numerators()) * (&multiple / dual.denominator()))
                .collect()
        };
        let mut rows: Vec<Vec<Integer>> = duals.iter().map(row).collect();
        let denominator = &multiple * inverse.denominator();
        let common = content([&denominator].into_iter().chain(rows.iter().flatten()));
        rows.iter_mut().flatten().for_each(|entry| *entry /= &common);
        (rows, denominator / common)
    }
}

/// Either list may lack its last zeros.
fn dot_of(a: &[Integer], b: &[Integer]) -> Integer {
    a.iter().zip(b).filter(|(a, b)| !a.is_zero() && !b.is_zero()).fold(Integer::ZERO, |sum, (a, b)| sum + a * b)
}

/// Those of the members of the basis, down to Q.
fn traces(tower: &Arc<Tower>) -> Vec<Integer> {
    tower.steps.iter().fold(vec![Integer::ONE], |below, step| {
        let members =
            step.traces.iter().flat_map(|trace| (0..step.below).map(|m| trace.mul(&Algebraic::basis(tower, m))));
        members.map(|x| dot_of(x.numerators(), &below)).collect()
    })
}
