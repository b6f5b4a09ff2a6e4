//! An optimum as certified numbers, with what is known of each exactly.

use std::array;

use super::report::{self, FacialReduction};
use crate::algebra::Rational;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::field::{Algebraic, Inclusion, minimal_polynomial};
use crate::algebra::gcd::primitive_integers;
use crate::algebra::linear::Vector;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::dot;
use crate::operations::common::exact::attach;
use crate::operations::common::given;
use crate::squares::FREE;
use crate::squares::optimum::{Matrices, Optimum};
use crate::text::decimal::{AlgebraicNumber, Number, Printer};
use crate::text::write::in_t;

/// In a larger field a person is shown digits, and not polynomials in its generator.
const SHOWN_DEGREE: usize = 6;

fn square<T: Clone>(entries: &[T]) -> [[T; 6]; 6] {
    array::from_fn(|i| array::from_fn(|j| entries[6 * i + j].clone()))
}

struct Writer<'a> {
    printer: Printer<BigBall>,
    bits: usize,
    /// The field of the quartic, in that of the numbers.
    inclusion: &'a Inclusion,
}

impl Writer<'_> {
    fn attach(&self, number: &mut Number, value: &Algebraic) {
        if let Some(own) = self.inclusion.preimage(value) {
            return given::attach(number, &own);
        }
        attach::described(number, value);
        if self.inclusion.source.degree() > 1 || self.inclusion.target.degree() > SHOWN_DEGREE {
            number.value = None;
        }
    }

    fn exact(&mut self, values: &[Algebraic]) -> Result<Vec<Number>, Undecided> {
        let balls: Vec<BigBall> = values.iter().map(|x| x.ball(self.bits).real_part()).collect();
        let mut numbers = self.printer.entries(&balls)?;
        for n in 0..values.len() {
            match values[..n].iter().position(|earlier| *earlier == values[n]) {
                Some(earlier) => numbers[n] = numbers[earlier].clone(),
                None => self.attach(&mut numbers[n], &values[n]),
            }
        }
        Ok(numbers)
    }
}

/// Records the minimal polynomial of a number, given as any positive multiple.
fn set_minimal(number: &mut Number, p: &Polynomial<Rational>) {
    let coefficients = Polynomial::new(primitive_integers(p.coefficients()).1).to_rationals();
    let radicals = number.exact.clone().or_else(|| number.algebraic.take()?.radicals);
    number.algebraic = Some(Box::new(AlgebraicNumber { polynomial: in_t(&coefficients), radicals, coefficients }));
}

impl report::Optimum {
    /// The optimum is that of the primitive form and objective, which the `scales` undo.
    pub(super) fn fill(
        &mut self,
        optimum: &Optimum,
        objective: &[Algebraic; 6],
        scales: &[Rational; 2],
        is_exact: bool,
        bits: usize,
    ) -> Result<(), Halt> {
        let mut writer = Writer { printer: Printer::new(self.digits, bits), bits, inclusion: &optimum.inclusion };
        let (places, factors) = (FREE.map(|(i, j)| 6 * i + j), scales.each_ref().map(Algebraic::rational));
        let (value, lambda, matrix, dual) = match &optimum.matrices {
            Matrices::Enclosed(matrices) => {
                let [gram, dual] = [0, 1].map(|n| {
                    let scale = factors[n].ball(bits);
                    matrices[n].iter().map(|x| x.mul(&scale).real_part()).collect::<Vec<BigBall>>()
                });
                let lambda = places.map(|n| gram[n].clone());
                let unscaled = Polynomial::new(vec![Rational::ZERO, Rational::ONE / (&scales[0] * &scales[1])]);
                let minimal = optimum.minimal.as_ref();
                let minimal = minimal.map(|p| p.map(|c| Polynomial::constant(c.clone().into())).at(&unscaled));
                let mut value = match minimal.as_ref().map(Polynomial::coefficients) {
                    Some([b, a]) => writer.exact(&[Algebraic::rational(&(-b / a))])?.remove(0),
                    _ => {
                        writer.printer.number(&dot(&lambda, &objective.each_ref().map(|c| c.ball(bits))).real_part())?
                    }
                };
                minimal.iter().filter(|_| is_exact).for_each(|p| set_minimal(&mut value, p));
                let printer = &mut writer.printer;
                (
                    value,
                    printer.vector(&lambda)?,
                    printer.symmetric(&square(&gram))?,
                    printer.symmetric(&square(&dual))?,
                )
            }
            Matrices::Exact(matrices) => {
                let [gram, dual] =
                    [0, 1].map(|n| matrices[n].iter().flatten().map(|x| x.mul(&factors[n])).collect::<Vector>());
                let lambda = places.map(|n| gram[n].clone());
                let maximum = dot(&lambda, objective);
                let (mut value, lambda) =
                    (writer.exact(std::slice::from_ref(&maximum))?.remove(0), writer.exact(&lambda)?);
                if is_exact || value.algebraic.is_some() {
                    // A tower that was guessed need not be a field.
                    let minimal = minimal_polynomial(&maximum.polynomial(), &maximum.ball(bits), bits, &mut ())?;
                    set_minimal(&mut value, &minimal.to_rationals());
                }
                (
                    value,
                    array::from_fn(|k| lambda[k].clone()),
                    square(&writer.exact(&gram)?),
                    square(&writer.exact(&dual)?),
                )
            }
        };
        let steps = optimum.steps.iter().map(|step| Ok(square(&writer.exact(&step.concat())?)));
        let steps: Vec<_> = steps.collect::<Result<_, Undecided>>()?;
        (self.dual, self.reduction) =
            if steps.is_empty() { (Some(dual), None) } else { (None, Some(FacialReduction { steps, dual })) };
        let cause = "it was not found within an eighth of the limit on the working precision";
        self.inexact = (is_exact && value.algebraic.is_none()).then(|| cause.into());
        (self.value, self.lambda, self.matrix) = (Some(value), Some(lambda), Some(matrix));
        (self.rank, self.unique, self.dimension) =
            (Some(optimum.rank), optimum.dimension == 0, Some(optimum.dimension));
        Ok(())
    }
}
