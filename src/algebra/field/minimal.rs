//! The polynomial of an algebraic number.

use super::Algebraic;
use super::tower::Step;
use crate::algebra::coefficient::radical;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::newton::from_power_sums;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::vector::dot;
use crate::algebra::{Integer, Rational};

impl Algebraic {
    /// The floors up to the highest that this needs.
    fn floors(&self) -> &[Step] {
        let steps = self.tower().map_or(&[][..], |tower| &tower.steps);
        &steps[..steps.partition_point(|step| step.below < self.numerators().len())]
    }

    fn trace(&self, floors: &[Step]) -> Rational {
        let down = |x: Self, step: &Step| {
            let part = |chunk: &[Integer]| Self::reduced(self.tower(), chunk.to_vec(), x.denominator().clone());
            dot(&x.numerators().chunks(step.below).map(part).collect::<Vec<_>>(), &step.traces)
        };
        floors.iter().rev().fold(self.clone(), down).as_rational().expect("traces lead down to Q")
    }

    /// Primitive, squarefree and zero at this number. In a field it is the minimal polynomial.
    pub fn polynomial(&self) -> Polynomial<Integer> {
        let (floors, square) = (self.floors(), self.square());
        if square.floors().len() < floors.len() {
            let spread = |c: &Integer| [c.clone(), Integer::ZERO];
            return Polynomial::new(square.polynomial().coefficients().iter().flat_map(spread).collect());
        }
        // The traces of its powers are the power sums of its characteristic polynomial.
        let degree = floors.last().map_or(1, |step| step.below * step.relation.len());
        let mut power = Self::one();
        let next_trace = |_| {
            power = power.mul(self);
            power.trace(floors)
        };
        let sums: Vec<Rational> = (0..degree).map(next_trace).collect();
        let characteristic = from_power_sums(&sums).expect("Q is a field");
        let p = radical(&Polynomial::new(primitive_integers(characteristic.coefficients()).1));
        p.scaled(&p.leading().signum())
    }
}
