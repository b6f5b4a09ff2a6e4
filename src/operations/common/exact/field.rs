//! The field K in a report.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Setting, names};
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::field::Algebraic;
use crate::algebra::precision::{Halt, climb_big, digits_to_bits};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::roots::polished_root;
use crate::bitangents::galois::{Field, MAX_DEGREE};
use crate::error::Error;
use crate::operations::report::{self, Number};
use crate::progress::Progress;
use crate::text::decimal::Printer;
use crate::text::write::in_t;

/// The first precision is fixed, so that t does not depend on the digits.
pub const FIRST_BITS: usize = 512;

/// Builds K when it is small enough, and runs exact work over it. Choosing pivots needs balls even there.
pub fn splitting_field(
    setting: &Setting,
    progress: &mut dyn Progress,
    mut work: impl FnMut(&Field, &mut dyn Progress) -> Result<(), Halt>,
) -> Result<Option<report::Field>, Error> {
    if setting.galois.group.order() > MAX_DEGREE {
        return Ok(None);
    }
    climb_big(FIRST_BITS, setting.options.max_bits, |bits| {
        let (field, report) = described(setting, bits, progress)?;
        work(&field, progress).map(|()| Some(report))
    })
}

/// K, and what a report says of it.
pub fn described(setting: &Setting, bits: usize, progress: &mut dyn Progress) -> Result<(Field, report::Field), Halt> {
    let Setting { quartic, bitangents, galois, options } = setting;
    let field = Field::new(quartic.primitive(), (bitangents, galois), &setting.hint(), bits, progress)?;
    let report = report::Field {
        polynomial: in_t(&field.powers.polynomial.to_rationals()),
        generator: generator(&field, options.digits, bits)?,
        name: names::of_tower(&field.powers),
        powers: field.powers.clone(),
    };
    Ok((field, report))
}

/// With enough digits that P has no other root as close: its expansion there is led by the linear term.
fn generator(field: &Field, digits: usize, bits: usize) -> Result<Number, Undecided> {
    if field.powers.generator == Algebraic::zero() {
        return Ok(Number { exact: Some("t".into()), ..Number::exact("0") });
    }
    let (t, polynomial) = (field.powers.generator.ball(bits), &field.powers.polynomial);
    let expansion = polynomial.to_balls::<BigBall>(bits).recentred(&t);
    let isolates = |&digits: &usize| {
        let reach = t.upper().shifted(2 - 3 * digits as i64);
        let rest = expansion.coefficients()[2..].iter().rfold(Magnitude::ZERO, |sum, c| (sum + c.upper()) * reach);
        rest.up() < expansion.coefficient(1).lower()
    };
    let least = (1..bits).find(isolates).ok_or(Undecided)?;
    let (digits, fine) = (digits.max(least), bits + digits_to_bits(digits));
    let finer = polished_root(&polynomial.to_balls(fine), &t, fine)?;
    if finer.sub(&t).upper() > t.lower().shifted(-4 * least as i64) {
        return Err(Undecided);
    }
    Ok(Number { exact: Some("t".into()), ..Printer::new(digits, fine).number(&finer)? })
}

/// The most text that the polynomials in t may take.
const MAX_BYTES: usize = 1_000_000_000;
/// About so many numbers are written in a round. When the first shows that the text will be far too long, the rest is spared.
const SAMPLES: usize = 256;

impl report::Field {
    /// Writes each algebraic number as a polynomial in t. These are far longer than the radicals, so the page
    /// waits with this until something is exported.
    pub(crate) fn express<'a>(&self, numbers: impl IntoIterator<Item = &'a mut Number>) -> Result<(), Error> {
        let is_open = |number: &&mut Number| number.exact.is_none() && number.value.is_some();
        let mut numbers: Vec<&mut Number> = numbers.into_iter().filter(is_open).collect();
        let (mut written, stride) = (HashMap::new(), (numbers.len() / SAMPLES) | 1);
        let mut bytes = 0;
        for start in 0..stride {
            for number in numbers.iter_mut().skip(start).step_by(stride) {
                let Some(value) = &number.value else { continue };
                let key = (value.numerators().to_vec(), value.denominator().clone());
                let (text, polynomial): &(String, Arc<_>) = written.entry(key).or_insert_with(|| {
                    let polynomial = self.powers.express(value);
                    (in_t(&polynomial), polynomial.into())
                });
                bytes += text.len();
                // Each round is an even sample. The factor allows for one that is not typical.
                if bytes > MAX_BYTES || bytes / (start + 1) > 2 * (MAX_BYTES / stride) {
                    return Err(Error::SizeLimit(MAX_BYTES));
                }
                (number.exact, number.in_t) = (Some(text.clone()), Some(polynomial.clone()));
            }
        }
        Ok(())
    }
}

impl report::Geometry {
    pub(crate) fn express(&mut self) -> Result<(), Error> {
        let Some(field) = self.exact.as_ref().and_then(|exact| exact.field.as_ref()) else { return Ok(()) };
        let mut numbers: Vec<&mut Number> =
            self.bitangents.iter_mut().flat_map(|bitangent| &mut bitangent.line).collect();
        for report::Representation { scale, a, b, c, octad, bitangent_matrix, .. } in &mut self.representations {
            numbers.extend([&mut a[..], b, c, octad].into_iter().flatten().flatten());
            numbers.extend(bitangent_matrix.iter_mut().map(|entry| &mut entry.factor).chain([scale]));
        }
        for report::GramMatrix { matrix, squares, contact_conics, .. } in &mut self.gram_matrices {
            let report::ContactConics { scale, q0, q1, q2 } = contact_conics;
            numbers.extend(matrix.iter_mut().chain([q0, q1, q2]).flatten().chain([scale]));
            numbers.extend(squares.iter_mut().flat_map(|square| square.form.iter_mut().chain([&mut square.weight])));
        }
        field.express(numbers)
    }
}
