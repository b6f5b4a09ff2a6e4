//! Finding a curve in the table, from any model or from its invariants.

use dashu_int::ops::UnsignedAbs;

use super::filter::Filter;
use super::report::Row;
use crate::algebra::{Integer, Rational};
use crate::arithmetic::invariants::Invariants;
use crate::arithmetic::isomorphism::ratio_allows_q;
use crate::curve::form::Form;
use crate::error::{Error, InputError};
use crate::operations::Options;
use crate::operations::common::smooth::read_smooth;
use crate::operations::isomorphic::rational::{RationalMap, rational_map};
use crate::progress::{Progress, Task};
use crate::text::read::read_numbers;

/// They are 1 modulo 9, so most residues are no cubes, and fewer still are ninth powers.
const PRIMES: [u32; 12] = [19, 37, 73, 109, 127, 163, 181, 199, 271, 307, 379, 397];

#[derive(Default)]
pub struct Found {
    pub form: Option<Form<Rational>>,
    pub notes: Vec<String>,
    pub curves: Vec<Row>,
    pub map: Option<RationalMap>,
    pub twists: Vec<Row>,
}

/// The rows that are isomorphic over the closure to the curve with these invariants.
///
/// The invariants of such a row are these times the powers of some μ, and Δ is μ⁹ times this one. If the weights of those
/// that are not zero have the gcd g, then μᵍ is rational. So the ratio of the discriminants is a (9/g)th power, which
/// leaves few rows to compute with. Only the curve with nine automorphisms has g = 9.
fn alike(invariants: &Invariants, mut rows: Vec<Row>, progress: &mut dyn Progress) -> Result<Vec<Row>, Error> {
    let (power, discriminant) =
        (9 / invariants.weight() as u32, &invariants.0[12] * Rational::from(Integer::ONE << 40));
    rows.retain(|row| power > 1 || row.automorphisms[0] == 9);
    for p in PRIMES {
        let [(up, above), (down, below)] =
            [discriminant.numerator().unsigned_abs(), discriminant.denominator().clone()]
                .map(|mut n| (n.remove(&p.into()).unwrap_or(0), n % p));
        let mut is_power = vec![false; p as usize];
        (0..p).for_each(|n| is_power[((0..power).fold(above, |value, _| value * n % p)) as usize] = true);
        let is_whole = (up + down).is_multiple_of(power as usize);
        rows.retain(|row| {
            row.label.size.is_multiple_of(p) || is_whole && is_power[(row.label.size % p * below % p) as usize]
        });
    }
    let (mut task, mut wanted, mut same) =
        (Task::new(progress, "comparing the invariants", rows.len(), 0), None, Vec::new());
    for row in rows {
        task.tick()?;
        let own = Invariants::new(&row.form(), &row.discriminant().into()).normalised();
        same.extend((own == *wanted.get_or_insert_with(|| invariants.normalised())).then_some(row));
    }
    Ok(same)
}

fn read_invariants(text: &str) -> Result<Invariants, InputError> {
    let numbers = read_numbers(text.trim().trim_start_matches(['[', '(']).trim_end_matches([']', ')']));
    let numbers: [Rational; 13] =
        numbers.map_err(|error| InputError::new(error.message))?.try_into().map_err(|numbers: Vec<_>| {
            InputError::new(format!("there are 13 invariants, from I3 to I27, and this has {}", numbers.len()))
        })?;
    if numbers[12] == Rational::ZERO {
        return Err(InputError::new("I27 is zero, so these are the invariants of no smooth quartic"));
    }
    Ok(Invariants(numbers))
}

/// Either text may be empty.
pub fn find(
    quartic: &str,
    invariants: &str,
    filter: &Filter,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Found, Error> {
    match [quartic, invariants].map(|text| text.trim().is_empty()) {
        [true, true] => return Ok(Found { curves: filter.rows()?, ..Found::default() }),
        [true, false] => {
            let invariants = read_invariants(invariants).map_err(|error| error.about("invariants"))?;
            return Ok(Found { curves: alike(&invariants, filter.rows()?, progress)?, ..Found::default() });
        }
        [false, false] => {
            return Err(InputError::new("give a curve or its invariants, not both").about("invariants").into());
        }
        [false, true] => {}
    }
    let (quartic, notes) = read_smooth(quartic, progress)?;
    let size = quartic.primitive_discriminant();
    let mut found = Found { form: Some(quartic.form().clone()), notes, ..Found::default() };
    for row in alike(&Invariants::new(quartic.primitive(), quartic.discriminant()), filter.rows()?, progress)? {
        // No two curves of the table are isomorphic over Q.
        if found.map.is_none() && ratio_allows_q([&size, &row.label.size.into()]) {
            let forms = [quartic.form(), &row.form().rational()];
            found.map = RationalMap::between_multiples(forms[0], forms[1])
                .map(Ok)
                .or_else(|| rational_map(forms, options, progress).transpose())
                .transpose()?;
            if found.map.is_some() {
                found.curves.push(row);
                continue;
            }
        }
        found.twists.push(row);
    }
    Ok(found)
}
