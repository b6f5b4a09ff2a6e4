//! Models of least discriminant, after Elsenhans and Stoll, "Minimization of hypersurfaces". A quartic that is not
//! minimal at p gets smaller under one of the weights (0, 0, 1), (0, 1, 1) and (0, 1, 3), in some coordinates.

use dashu_int::ops::{Abs, Gcd, UnsignedAbs};

use super::lattices::{at_point, on_line, restricted};
use super::plane::{Locus, Vector, lines, reduced, unit, zeros_on_line};
use crate::algebra::factor::{Factor, Primality, factor};
use crate::algebra::finite::{Element, Field};
use crate::algebra::gcd::{content, height};
use crate::algebra::matrix::{Matrix, apply, compose, determinant, identity, transpose};
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Natural, lattice};
use crate::arithmetic::invariants::Invariants;
use crate::arithmetic::reduction::{self, PATIENCE};
use crate::curve::discriminant::integer_discriminant;
use crate::curve::form::{Form, factorial, monomials, product};
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::frobenius::Reduction;
use crate::progress::{Effort, Progress};

/// A primitive form g with f(T·v) = c·g(v), for the primitive form f that was given.
#[derive(Clone)]
pub struct Model {
    pub form: Form<Integer>,
    pub matrix: Matrix<Integer>,
    pub scale: Integer,
}

impl Model {
    fn new(f: &Form<Integer>) -> Self {
        Self { form: f.clone(), matrix: identity(), scale: Integer::ONE }
    }

    fn on(&self, lattice: &Matrix<Integer>) -> Self {
        let (form, common) = restricted(&self.form, lattice);
        Self { form, matrix: compose(&self.matrix, lattice), scale: &self.scale * common }
    }

    /// From that of f, as Δ has the weight 36 and the degree 27.
    fn discriminant(&self, given: &Integer) -> Integer {
        given * determinant(&self.matrix).pow(36) / self.scale.pow(27)
    }

    /// Goes down at one prime as far as possible, and says whether that was a step at least.
    fn descend(&mut self, field: &Field, effort: &mut Effort) -> Result<bool, Error> {
        let mut has_moved = false;
        loop {
            let words = height(self.form.coefficients()) / 64 + 1;
            effort.spend(500_000 + 2000 * words * (height([field.p()]) / 64 + 1))?;
            let Some(step) = smaller(&self.form, field) else { return Ok(has_moved) };
            // On a short basis the coefficients do not grow from step to step.
            let mut rows = transpose(&step).map(Vec::from);
            lattice::greedy(&mut rows, 3);
            (*self, has_moved) = (self.on(&std::array::from_fn(|i| std::array::from_fn(|j| rows[j][i].clone()))), true);
        }
    }
}

/// A sublattice on which the discriminant is smaller, if there is one at this prime.
fn smaller(f: &Form<Integer>, field: &Field) -> Option<Matrix<Integer>> {
    let (start, p) = (Model::new(f), field.p());
    let lines_of = |model: &Model| lines(&reduced(&model.form, field), field);
    let by_lines = |model: &Model, lines: &[(Vector, usize)], is_multiple: bool| -> Vec<Model> {
        let chosen = lines.iter().filter(|(_, times)| (*times > 1) == is_multiple);
        chosen.map(|(line, _)| model.on(&on_line(line, p).0)).collect()
    };
    let by_points = |model: &Model, lines: &[(Vector, usize)]| -> Vec<Model> {
        triple_points(&model.form, lines, field).iter().map(|point| model.on(&at_point(point, p))).collect()
    };
    let best =
        |models: Vec<Model>| models.into_iter().find(|model| model.scale.pow(3) > determinant(&model.matrix).pow(4));
    let own = lines_of(&start);
    // The weights (0, 1, 3) are a line, a point and a line again. Only the last of these steps goes down.
    let in_three_steps = || {
        let second = by_lines(&start, &own, false).into_iter().flat_map(|model| by_points(&model, &lines_of(&model)));
        best(second.flat_map(|model| by_lines(&model, &lines_of(&model), true)).collect())
    };
    let found = best(by_lines(&start, &own, true)).or_else(|| best(by_points(&start, &own))).or_else(in_three_steps);
    found.map(|model| model.matrix)
}

/// The points at which the weights (0, 1, 1) may help. They have the multiplicity 3 modulo p.
fn triple_points(f: &Form<Integer>, lines: &[(Vector, usize)], field: &Field) -> Vec<Vector> {
    if let Some((line, _)) = lines.iter().find(|(_, times)| *times > 1) {
        // On a line through such a point, f/p vanishes there too.
        let (lattice, place) = on_line(line, field.p());
        let next = reduced(&f.transformed(&lattice).map(|c| c / field.p()), field);
        let [a, b] = [1, 2].map(|n| unit((place + n) % 3, field));
        let back = lattice.each_ref().map(|row| row.each_ref().map(|c| field.of(c)));
        let zeros = zeros_on_line(&next, &a, &b, field).unwrap_or_default();
        return zeros.iter().map(|point| apply(&back, point)).collect();
    }
    // Derivatives without their factorials serve in every characteristic.
    let divided = |by| -> Form<Element> {
        let binomial = |m| factorial(product(m, by)) / factorial(m) / factorial(by);
        Form::from_fn(4 - by.iter().sum::<usize>(), |m| field.of(&f.coefficient(product(m, by)).times(binomial(m))))
    };
    let derivatives: Vec<_> = (0..3).rev().flat_map(monomials).map(divided).collect();
    Locus::new(&derivatives, field).map_or(Vec::new(), |locus| locus.points(field))
}

/// The curve modulo a prime, on a model that is smooth there. `None` proves that no plane model is.
pub fn smooth_at(
    f: &Form<Integer>,
    discriminant: &Integer,
    p: u32,
    progress: &mut dyn Progress,
) -> Result<Option<Reduction>, Error> {
    // A step changes the valuation of Δ by a multiple of 9.
    if !(discriminant % Integer::from(p).pow(9)).is_zero() {
        return Ok(Reduction::new(f, discriminant, p));
    }
    let mut model = Model::new(f);
    model.descend(&Field::prime(&p.into()), &mut Effort::new(progress, MINIMISING))?;
    Ok(Reduction::new(&model.form, &model.discriminant(discriminant), p))
}

const MINIMISING: &str = "minimising the model";

/// A model that is minimal at every prime, except maybe those of `doubt`.
pub struct Minimal {
    pub model: Model,
    /// Up to its sign, until the model is reduced.
    pub discriminant: Integer,
    /// What could not be split into proved primes, or 1.
    pub doubt: Natural,
    /// Numbers that have turned up on the way, and may split the discriminant.
    hints: Vec<Natural>,
}

impl Minimal {
    /// Δ is not factored. Where a model is not minimal all its invariants vanish, so their gcd holds the primes to try.
    pub fn new(quartic: &SmoothQuartic, milliseconds: u32, progress: &mut dyn Progress) -> Result<Self, Error> {
        let (given, model) = (quartic.primitive_discriminant(), Model::new(quartic.primitive()));
        let mut found = Self { model, discriminant: given.clone(), doubt: Natural::ONE, hints: Vec::new() };
        // Most large factors go without being split, so time is spent on factoring only when nothing else helps.
        for milliseconds in [0, milliseconds] {
            while found.improve(milliseconds, progress)? {
                found.discriminant = found.model.discriminant(&given);
            }
            if found.doubt.is_one() {
                break;
            }
        }
        found.discriminant = found.model.discriminant(&given).abs();
        Ok(found)
    }

    /// With small coefficients, of which the first is positive, and with the true sign of its discriminant.
    pub fn reduced(self, progress: &mut dyn Progress) -> Result<Self, Error> {
        let small = reduction::Model::reduced(&self.model.form, PATIENCE, progress)?;
        let Model { form, matrix, scale } = self.model.on(&small.matrix);
        let sign = form.terms().next().map_or(Integer::ONE, |(_, first)| first.signum());
        let model = Model { form: form.map(|c| c * &sign), matrix, scale: scale * sign };
        let discriminant = integer_discriminant(&model.form, progress)?;
        if (&discriminant).abs() != self.discriminant {
            return Err(Error::Contradiction("a model has the wrong discriminant"));
        }
        Ok(Self { model, discriminant, ..self })
    }

    /// One pass over the suspects. It says whether another is worth while.
    fn improve(&mut self, milliseconds: u32, progress: &mut dyn Progress) -> Result<bool, Error> {
        let invariants = Invariants::new(&self.model.form, &self.discriminant);
        // Their denominators hide 2 and 3.
        let suspects = content(invariants.0.iter().map(|value| value.numerator())).unsigned_abs()
            * (&self.discriminant).gcd(Integer::from(6));
        let factors = self.factors(suspects, milliseconds, progress)?;
        let (mut effort, mut has_news) = (Effort::new(progress, MINIMISING), false);
        self.doubt = Natural::ONE;
        for Factor { value, primality, .. } in factors {
            let n = Integer::from(value.clone());
            let field = if primality == Primality::Unfactored { Field::supposed(&n) } else { Field::prime(&n) };
            has_news |= self.model.descend(&field, &mut effort)?;
            let parts = field.divisor().into_iter().flat_map(|part| [part.unsigned_abs(), (&n / part).unsigned_abs()]);
            for part in parts.chain([value.clone()]) {
                if !self.hints.contains(&part) {
                    has_news |= part != value;
                    self.hints.push(part);
                }
            }
            if primality != Primality::Prime {
                self.doubt *= value;
            }
        }
        Ok(has_news && !self.doubt.is_one())
    }

    /// The factors of a positive number, with the help of what is known of the discriminant.
    pub fn factors(&self, n: Natural, milliseconds: u32, progress: &mut dyn Progress) -> Result<Vec<Factor>, Error> {
        let mut parts = vec![(n, 1)];
        for hint in &self.hints {
            for (part, exponent) in std::mem::take(&mut parts) {
                let (common, mut rest) = ((&part).gcd(hint), part);
                let times = if common.is_one() { 0 } else { rest.remove(&common).unwrap_or(0) };
                parts.extend(
                    [(common, exponent * times as isize), (rest, exponent)].into_iter().filter(|p| !p.0.is_one()),
                );
            }
        }
        factor(parts, milliseconds, progress)
    }

    /// The curve modulo a prime that does not divide the discriminant.
    pub fn at(&self, p: u32) -> Option<Reduction> {
        Reduction::new(&self.model.form, &self.discriminant, p)
    }
}
