//! The columns of one curve.

use super::parts::FIRST_PART;
use super::{Entry, HEIGHT, Label, MAX_DISCRIMINANT};
use crate::algebra::status::Status;
use crate::algebra::vector::try_array;
use crate::arithmetic::isomorphism::{Labelled, automorphisms};
use crate::arithmetic::moves::Coefficients;
use crate::arithmetic::reduction::reduced_words;
use crate::curve::form::Form;
use crate::curve::smooth::SmoothQuartic;
use crate::error::{Error, InputError};
use crate::jacobian::structure::{Structure, rank_ceiling};
use crate::lfunction::conductor::Study;
use crate::lfunction::minimal::Minimal;
use crate::lfunction::points::search;
use crate::search::point::Point;

/// The highest precision that is tried for a curve of the table.
pub(super) const MAX_BITS: usize = 1 << 16;
/// Every conductor of the first part needs far fewer coefficients, unless it is well above |Δ|.
const TERMS: usize = 1 << 15;
/// The budget for factoring.
const MILLISECONDS: u32 = 1000;

fn minimal(coefficients: &Coefficients<i64>) -> Result<(SmoothQuartic, Minimal), Error> {
    let quartic = SmoothQuartic::test(&Form::new(4, coefficients.map(Into::into).into()), &mut ())?.1;
    let quartic = quartic.ok_or(Error::Contradiction("a form that was found is singular"))?;
    let curve = Minimal::new(&quartic, MILLISECONDS, &mut ())?;
    Ok((quartic, curve))
}

/// The least |Δ| of a curve, and a reduced model that has it.
pub fn model(form: &Coefficients<i64>) -> Result<(u32, Point), Error> {
    let (quartic, mut curve) = minimal(form)?;
    if curve.discriminant != quartic.primitive_discriminant() {
        curve = curve.reduced(&mut ())?;
    }
    let size = i32::try_from(&curve.discriminant).ok().map(i32::unsigned_abs).filter(|&size| size <= MAX_DISCRIMINANT);
    let size = size.ok_or_else(|| InputError::new("a form has too large a discriminant for the atlas"))?;
    let short = try_array(|n| i16::try_from(&curve.model.form.coefficients()[n]));
    let short = short.map_err(|_| Error::Contradiction("a reduced model is not short"))?;
    Ok((size, reduced_words(&short).map(|c| c as i16)))
}

type Algebra = (String, Status);

/// The orders of the group over the closure and over Q, and the real algebra of the endomorphisms.
///
/// By Torelli's theorem only the identity acts on the Jacobian of a plane quartic as an integer. So the rank 1 leaves no
/// other automorphism, and an involution splits an algebra of rank 2. Only the other curves need their periods.
fn symmetry(
    quartic: &SmoothQuartic,
    curve: &Minimal,
    labelled: &Labelled,
) -> Result<([u8; 2], Option<Algebra>), Error> {
    let rank = rank_ceiling(curve, &mut ())?;
    if rank == 1 {
        return Ok(([1, 1], Some(("R".into(), Status::Proved))));
    }
    let all = automorphisms(labelled, MAX_BITS, &mut ())?;
    let orders = [all.len(), all.iter().filter(|map| map.is_rational).count()].map(|order| order as u8);
    if rank == 2 && orders[0] == 2 {
        return Ok((orders, Some(("R x R".into(), Status::Proved))));
    }
    match Structure::new(quartic, MAX_BITS, 0, &mut ()) {
        Err(Error::TooLarge(_) | Error::PrecisionLimit(_)) => Ok((orders, None)),
        found => found.map(|found| (orders, Some((found.real_algebra(), Status::proved_if(found.is_proved))))),
    }
}

/// Its line in the table. A limit leaves a cell empty.
pub fn line(label: Label, coefficients: &Point, name: &str) -> Result<String, Error> {
    let (quartic, curve) = minimal(&coefficients.map(i64::from))?;
    if curve.discriminant != label.size.into() || quartic.primitive_discriminant() != curve.discriminant {
        return Err(Error::Contradiction("a model of the atlas is not minimal"));
    }
    let labelled = Labelled::new(&quartic, MAX_BITS, &mut ())?;
    let (automorphisms, algebra) = symmetry(&quartic, &curve, &labelled)?;
    let study = match label.size {
        ..=FIRST_PART => Study::new(&curve, TERMS, MILLISECONDS, &mut ())?,
        _ => Study::of_fibres(&curve, MILLISECONDS, &mut ())?,
    };
    let status = if study.primes.iter().all(|local| local.is_proved) { Status::Proved } else { Status::Conditional };
    let values = study.analytic.as_ref().ok().map(|(_, values)| values);
    let proved_sign = study.proved_sign().map(|sign| (sign as i8, Status::Proved));
    let entry = Entry {
        label,
        is_negative: (*quartic.discriminant() < 0.into()) != (quartic.scale() < 0.into()),
        coefficients: *coefficients,
        real_type: labelled.bitangents.real_type().ok_or(Error::Contradiction("a real quartic has no real type"))?,
        automorphisms,
        points: search(quartic.primitive(), HEIGHT, &mut ())?.len() as u16,
        algebra: algebra.as_ref().map(|(name, status)| (name.as_str(), *status)),
        conductor: study.conductor().and_then(|conductor| Some((conductor.try_into().ok()?, status))),
        sign: proved_sign.or(values.map(|values| (values.sign as i8, Status::Conditional))),
        rank: values.map(|values| values.rank as u8),
        search: name,
    };
    Ok(entry.to_string())
}
