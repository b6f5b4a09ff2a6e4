//! The picture of a curve over a finite field.

use crate::algebra::fq::{Extensions, FiniteField, Fq};
use crate::algebra::ring::{Ring, Scalar};
use crate::curve::form::Form;
use crate::error::{Error, InputError};
use crate::figure::{Cell, Choice, Grid};
use crate::finite::bitangents::Bitangents;
use crate::finite::points::{self, MAX_LISTED};
use crate::progress::Progress;
use crate::text::read::Reading;
use crate::text::write::residue;

fn cell(point: &[Fq; 3], field: &FiniteField, q: usize) -> Cell {
    let number = |x: &Fq| x.digits().iter().rfold(0, |sum, &digit| sum * field.p() + digit) as usize;
    match point[1].over(&point[0]) {
        _ if !point[2].is_zero() => [number(&point[0]), number(&point[1])],
        Ok(slope) => [q, number(&slope)],
        Err(_) => [q, q],
    }
}

/// Of the bitangents that are chosen, it has those that are defined over the field.
pub fn grid(
    field: &FiniteField,
    curve: &Reading<Fq>,
    choice: Option<Choice>,
    progress: &mut dyn Progress,
) -> Result<Grid, Error> {
    let too_large = || Error::TooLarge(format!("a grid of points is drawn for at most {MAX_LISTED} elements"));
    let q = field.order_up_to(MAX_LISTED).ok_or_else(too_large)?;
    let cells = |points: &[[Fq; 3]]| points.iter().map(|point| cell(point, field, q as usize)).collect();
    let mut lines = Vec::new();
    match choice {
        None => {}
        Some(Choice::Bitangents(labels)) if curve.form.degree() == 4 && field.p() > 2 => {
            let bitangents =
                Bitangents::new(&super::smooth(field, curve, progress)?, &Extensions::new(field), progress)?;
            for label in labels {
                let line =
                    bitangents.all[label.index()].line.iter().map(|c| bitangents.extension.inclusion.preimage(c));
                let Some(line) = line.collect::<Option<Vec<Fq>>>() else { continue };
                lines.push(cells(&points::all(&Form::new(1, line), field, progress)?.unwrap_or_default()));
            }
        }
        Some(_) => {
            let cause =
                "over a finite field, a figure picks out only the bitangents of a quartic in an odd characteristic";
            return Err(InputError::new(cause).about("show").into());
        }
    }
    let (mut all, gradient) =
        (points::all(&curve.form, field, progress)?.ok_or_else(too_large)?, curve.form.gradient());
    let points = cells(&all);
    all.retain(|point| gradient.iter().all(|partial| partial.at(point).is_zero()));
    let elements = (0..q).map(|n| residue(&field.numbered(n))).collect();
    Ok(Grid { characteristic: field.p() as usize, elements, points, singular: cells(&all), lines })
}
