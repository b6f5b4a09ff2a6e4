//! The differential equation as a recurrence of the first order, in twelve unknowns.
//!
//! After w₂ is replaced by w₂ + c·t·w₀, the matrix H = B⁻¹N vanishes at infinity. Its poles are the twelve branch points,
//! so it is W(1 − tA)⁻¹U with a matrix A of order 12. For σ = (1 − tA)⁻¹U·w, the equation w′ = H·w says that
//! K·w_K = W·σ_(K−1) and σ_K = A·σ_(K−1) + U·w_K. The matrices are rational and serve every prime.

use std::array;

use dashu_int::ops::{BitTest, UnsignedAbs};

use crate::algebra::dense::{self, Dense, product, transpose};
use crate::algebra::determinant::determinant;
use crate::algebra::dice::Dice;
use crate::algebra::gcd::{content, primitive_integers};
use crate::algebra::long::ORDER;
use crate::algebra::matrix::{self, Matrix};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::prime::Prime;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational, lattice};
use crate::curve::form::Form;
use crate::frobenius::equation::Equation;

/// The models that are compared.
const MODELS: usize = 300;
/// The blocks on each side of Hankel's matrix.
const BLOCKS: usize = 7;

/// A rational matrix.
#[derive(Clone)]
pub struct Fraction {
    pub numerators: Dense<Integer>,
    pub denominator: Integer,
}

impl Fraction {
    fn new(matrix: &[Vec<Rational>]) -> Self {
        let (scale, entries) = primitive_integers(&matrix.concat());
        let numerators = entries.chunks(matrix[0].len()).map(|row| row.iter().map(|n| n * scale.numerator()).collect());
        Self { numerators: numerators.collect(), denominator: scale.denominator().clone().into() }
    }

    pub fn modulo(&self, field: Prime) -> Dense<u32> {
        let factor = field.invert(field.of_integer(&self.denominator));
        dense::map(&self.numerators, |n| field.mul(field.of_integer(n), factor))
    }
}

#[derive(Clone)]
pub struct System {
    /// The model, with 1 as the coefficient of z⁴.
    pub form: Form<Integer>,
    /// A above UW. A step multiplies σ by A + UW/K.
    pub step: Fraction,
    pub u: Fraction,
    pub w: Fraction,
    pub inverse: Fraction,
    /// The recurrence says nothing at the primes that divide this.
    pub excluded: Integer,
}

struct Model {
    form: Form<Integer>,
    equation: Equation,
    branch: Polynomial<Integer>,
    /// What the change of coordinates divides by.
    determinant: Integer,
    /// Four times the bits that a step adds, besides those of K.
    growth: usize,
}

impl Model {
    /// `None` when (0 : 0 : 1) is on the curve, or x = 0 or y = 0 is a tangent.
    fn new(f: &Form<Integer>, frame: &Matrix<Integer>) -> Option<Self> {
        let moved = f.transformed(frame);
        let leading = moved.coefficient([0, 0, 4]);
        let determinant = Some(matrix::determinant(frame) * leading).filter(|n| !n.is_zero())?;
        let form =
            Form::from_fn(4, |m| if m[2] == 4 { Integer::ONE } else { moved.coefficient(m) * leading.pow(3 - m[2]) });
        let equation = Equation::new(&form);
        let branch =
            Some(matrix::determinant(&equation.left)).filter(|d| d.degree() == 12 && !d.coefficient(0).is_zero())?;
        // The denominator of a step is about the constant term, and its eigenvalues are the inverses of the roots.
        let common = content(branch.coefficients());
        let bits = |k: usize| (branch.coefficient(k) / &common).pow(4).unsigned_abs().bit_len();
        let growth = (1..=12).map(|k| bits(0) + bits(k).saturating_sub(bits(0)) / k).max()?;
        Some(Self { form, equation, branch, determinant, growth })
    }

    /// The first terms of H.
    fn terms(&self) -> Vec<Matrix<Rational>> {
        let Equation { left, right } = &self.equation;
        let (branch, top) = (self.branch.to_rationals(), matrix::compose(&matrix::adjugate(left), right));
        let top = matrix::map(&top, Polynomial::to_rationals);
        let c = top[2][0].coefficient(12) / branch.leading();
        let [mut gauge, mut inverse] = [matrix::identity(), matrix::identity()];
        gauge[2][0] = Polynomial::new(vec![Rational::ZERO, c.clone()]);
        inverse[2][0] = gauge[2][0].neg();
        let mut top = matrix::compose(&matrix::compose(&gauge, &top), &inverse);
        top[2][0] = top[2][0].add(&branch.scaled(&c));
        let mut terms: Vec<Matrix<Rational>> = Vec::new();
        for n in 0..2 * BLOCKS {
            let entry = |i: usize, j: usize| {
                let earlier = Rational::sum((1..=n).map(|k| branch.coefficient(k) * &terms[n - k][i][j]));
                (top[i][j].coefficient(n) - earlier) / branch.coefficient(0)
            };
            terms.push(array::from_fn(|i| array::from_fn(|j| entry(i, j))));
        }
        terms
    }

    /// The blocks U, AU, A²U, … span the rows of Hankel's matrix. A basis of the whole vectors there keeps the denominators
    /// small.
    fn system(&self) -> Option<System> {
        let terms = self.terms();
        let hankel = dense::from_fn(3 * BLOCKS, 3 * BLOCKS, |i, j| terms[i / 3 + j / 3][i % 3][j % 3].clone());
        let rows: Dense<Integer> = hankel.iter().map(|row| primitive_integers(row).1).collect();
        let basis = Some(lattice::saturated(&rows)).filter(|basis| basis.len() == ORDER)?;
        let basis = dense::map(&basis, |n| Rational::from(n.clone()));
        let columns = |matrix: &[Vec<Rational>], from: usize, count: usize| {
            dense::from_fn(matrix.len(), count, |i, j| matrix[i][from + j].clone())
        };
        let early = columns(&basis, 0, 3 * BLOCKS - 3);
        let solver = transpose(&dense::solve(&product(&early, &transpose(&early)), &early).ok()?);
        let [a, outputs] = [columns(&basis, 3, 3 * BLOCKS - 3), columns(&hankel, 0, 3 * BLOCKS - 3)]
            .map(|image| product(&image, &solver));
        let (u, w) = (columns(&basis, 0, 3), outputs[..3].to_vec());
        let inverse = Fraction::new(&dense::inverse(&a).ok()?);
        let step = Fraction::new(&[a, product(&u, &w)].concat());
        // Where W, WA, WA², … still have the rank 12, σ is a polynomial along with w.
        let mut observed: Dense<Integer> = Vec::new();
        for row in outputs {
            observed.extend(Fraction::new(&[row]).numerators);
            observed.truncate(lattice::rank(&observed));
        }
        let minor = determinant(Some(observed).filter(|rows| rows.len() == ORDER)?, || Ok::<_, ()>(())).ok()?;
        let (u, w) = (Fraction::new(&u), Fraction::new(&w));
        let denominators = [&step, &w, &inverse].map(|fraction| fraction.denominator.clone());
        let factors = denominators.into_iter().chain([minor, self.branch.coefficient(0), self.branch.leading()]);
        let excluded = factors.fold(self.determinant.clone(), |product, factor| product * factor);
        Some(System { form: self.form.clone(), step, u, w, inverse, excluded })
    }
}

impl System {
    /// That of the model with the least growth, among some that are near the given one.
    pub fn new(f: &Form<Integer>) -> Option<Self> {
        let mut dice = Dice(1);
        let mut frame = |n: usize| -> Matrix<Integer> {
            let reach = 1 + n / (MODELS - 50);
            array::from_fn(|_| array::from_fn(|_| Integer::from(dice.below(2 * reach + 1)) - reach))
        };
        let mut models: Vec<Model> = (0..MODELS).filter_map(|n| Model::new(f, &frame(n))).collect();
        models.sort_by_key(|model| model.growth);
        models.iter().take(8).find_map(Model::system)
    }

    /// K times the denominator times the step K, transposed: it acts on σ as a row.
    pub fn whole_step(&self, k: usize) -> Dense<Integer> {
        dense::from_fn(ORDER, ORDER, |i, j| &self.step.numerators[j][i] * k + &self.step.numerators[ORDER + j][i])
    }
}
