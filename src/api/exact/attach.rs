//! Running the generic formulas over K, and putting each result beside its ball.

use crate::algebra::field::Algebraic;
use crate::algebra::precision::Halt;
use crate::algebra::ring::Undecided;
use crate::api::report::{self, AlgebraicNumber, Geometry, Number};
use crate::bitangents::Lines;
use crate::curve::smooth::SmoothQuartic;
use crate::determinantal::{Blocks, Representation};
use crate::progress::{Progress, Task};
use crate::squares::{GramMatrix, Symmetric, three_squares};
use crate::text::write::{in_radicals, in_t};
use crate::theta::{Class, Label, SteinerComplex};

pub fn number(number: &mut Number, value: &Algebraic) {
    number.exact = value.as_rational().map(|rational| rational.to_string());
    number.value = value.tower().map(|_| Box::new(value.clone()));
}

/// The same where the report has no field in which to write it.
pub fn described(slot: &mut Number, value: &Algebraic) {
    number(slot, value);
    let description =
        || AlgebraicNumber { polynomial: in_t(&value.polynomial().to_rationals()), radicals: in_radicals(value) };
    slot.algebraic = value.tower().map(|_| Box::new(description()));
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

pub fn all_lists(
    quartic: &SmoothQuartic,
    lines: &Lines<Algebraic>,
    geometry: &mut Geometry,
    progress: &mut dyn Progress,
) -> Result<(), Halt> {
    let (monomial, coefficient) = quartic.largest_coefficient();
    let term = (monomial, Algebraic::rational(coefficient));
    for (label, bitangent) in Label::all().zip(&mut geometry.bitangents) {
        vector(&mut bitangent.line, &lines[label]);
    }
    let mut task = Task::new(progress, "computing exactly", 36 + 63, 0);
    let mut representations = Vec::with_capacity(36);
    for (class, found) in Class::all().zip(&mut geometry.representations) {
        task.tick()?;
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
    for (complex, found) in SteinerComplex::all().zip(&mut geometry.gram_matrices) {
        task.tick()?;
        let exact = GramMatrix::new(complex, &blocks, &term)?;
        gram(found, &exact.matrix)?;
        let report::ContactConics { scale, q0, q1, q2 } = &mut found.contact_conics;
        number(scale, &exact.scale);
        [q0, q1, q2].into_iter().zip(&exact.conics).for_each(|(numbers, values)| vector(numbers, values));
    }
    Ok(())
}
