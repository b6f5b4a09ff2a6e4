//! Running the generic formulas over K, and putting each result beside its ball.

use super::Wanted;
use crate::algebra::ball::BigBall;
use crate::algebra::field::Algebraic;
use crate::algebra::matrix::{Matrix, from_entries};
use crate::algebra::precision::Halt;
use crate::algebra::ring::Undecided;
use crate::bitangents::Lines;
use crate::curve::smooth::SmoothQuartic;
use crate::determinantal::{Blocks, Representation};
use crate::operations::report::{self, AlgebraicNumber, Geometry, Number};
use crate::progress::{Progress, Task};
use crate::squares::{GramMatrix, Symmetric, three_squares};
use crate::text::decimal::Printer;
use crate::text::write::{in_radicals, in_t};
use crate::theta::{Class, Label, SteinerComplex, Tetrad};

pub fn number(number: &mut Number, value: &Algebraic) {
    match value.as_rational() {
        Some(rational) => number.set_rational(&rational),
        None => (number.exact, number.in_t) = (None, None),
    }
    number.value = value.tower().map(|_| Box::new(value.clone()));
}

/// The same where the report has no field in which to write it.
pub fn described(slot: &mut Number, value: &Algebraic) {
    number(slot, value);
    let description = || {
        let coefficients = value.polynomial().to_rationals();
        AlgebraicNumber { polynomial: in_t(&coefficients), radicals: in_radicals(value), coefficients }
    };
    slot.algebraic = value.tower().map(|_| Box::new(description()));
}

/// A matrix of balls, with the exact entries where they are known.
pub fn printed(
    balls: &Matrix<BigBall>,
    exact: Option<&Matrix<Algebraic>>,
    printer: &mut Printer<BigBall>,
) -> Result<Matrix<Number>, Undecided> {
    let mut numbers = printer.entries(balls.as_flattened())?;
    numbers.iter_mut().zip(exact.into_iter().flatten().flatten()).for_each(|(slot, value)| described(slot, value));
    Ok(from_entries(&numbers))
}

pub fn vector(numbers: &mut [Number], values: &[Algebraic]) {
    numbers.iter_mut().zip(values).for_each(|(slot, value)| number(slot, value));
}

pub fn gram(gram: &mut report::GramMatrix, matrix: &Symmetric<Algebraic>) -> Result<(), Undecided> {
    for (n, slot) in gram.matrix.as_flattened_mut().iter_mut().enumerate() {
        number(slot, matrix.at(n / 6, n % 6));
    }
    for (square, exact) in gram.squares.iter_mut().zip(three_squares(matrix)?) {
        number(&mut square.weight, &exact.weight);
        vector(&mut square.form, &exact.form);
    }
    Ok(())
}

/// The members of the three lists that are wanted.
pub fn lists(
    quartic: &SmoothQuartic,
    lines: &Lines<Algebraic>,
    wanted: &Wanted,
    geometry: &mut Geometry,
    progress: &mut dyn Progress,
) -> Result<(), Halt> {
    let (monomial, coefficient) = quartic.largest_coefficient();
    let term = (monomial, Algebraic::rational(coefficient));
    for (label, bitangent) in Label::all().zip(&mut geometry.bitangents).filter(|_| wanted.lines) {
        vector(&mut bitangent.line, &lines[label]);
    }
    let mut task = Task::new(progress, "computing exactly", 36 + wanted.complexes.len(), 0);
    let sources: Vec<Class> = wanted.complexes.iter().filter_map(source).collect();
    let mut representations = Vec::with_capacity(36);
    for (class, found) in Class::all().zip(&mut geometry.representations) {
        task.tick()?;
        if !wanted.classes.contains(&class) {
            representations
                .extend(sources.contains(&class).then(|| Representation::new(class, lines, &term)).transpose()?);
            continue;
        }
        let exact = Representation::new(class, lines, &term)?;
        number(&mut found.scale, &exact.scale);
        for (numbers, values) in [&mut found.a, &mut found.b, &mut found.c].into_iter().zip(&exact.net) {
            vector(numbers.as_flattened_mut(), values.as_flattened());
        }
        vector(found.octad.as_flattened_mut(), exact.octad.as_flattened());
        found
            .bitangent_matrix
            .iter_mut()
            .zip(&exact.factors)
            .for_each(|(entry, value)| number(&mut entry.factor, value));
        representations.push(exact);
    }
    let blocks = Blocks { lines, representations: &representations };
    let grams = SteinerComplex::all().zip(&mut geometry.gram_matrices);
    for (complex, found) in grams.filter(|(complex, _)| wanted.complexes.contains(complex)) {
        task.tick()?;
        let exact = GramMatrix::new(complex, &blocks, &term)?;
        gram(found, &exact.matrix)?;
        let report::ContactConics { scale, q0, q1, q2 } = &mut found.contact_conics;
        number(scale, &exact.scale);
        [q0, q1, q2].into_iter().zip(&exact.conics).for_each(|(numbers, values)| vector(numbers, values));
    }
    Ok(())
}

/// The representation from which a Gram matrix is read: the one with a block of its first three pairs.
fn source(complex: &SteinerComplex) -> Option<Class> {
    Tetrad::holding(complex.pairs()[..3].as_flattened()).map(|tetrad| tetrad.class)
}
