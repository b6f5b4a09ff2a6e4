//! A linear space against a Chow form.

use super::report::Incidence;
use super::{in_space, integral};
use crate::algebra::field::Algebraic;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::groebner::Monomial;
use crate::algebra::linear::kernel;
use crate::algebra::ring::Ring;
use crate::algebra::{Integer, Rational};
use crate::chow::brackets::Brackets;
use crate::chow::cycle::{Cycle, LowerComponents, measure};
use crate::error::{Error, InputError};
use crate::progress::Progress;
use crate::text::read::Subspace;

/// With the answer come, in the plane, the coordinates of the line or the point.
pub fn test(
    space: Subspace,
    cycle: &Cycle,
    dual: &Brackets,
    columns: usize,
    progress: &mut dyn Progress,
) -> Result<(Incidence, Option<[Integer; 3]>), Error> {
    let refuse = |cause: String| Err(in_space(InputError::new(cause)).into());
    let Some(count) = cycle.dimension.map(|dimension| dimension + 1).filter(|&count| count < columns) else {
        return refuse("there is nothing to test, as the variety is empty or is the whole space".into());
    };
    let (rows, form, wanted, noun) = match &space {
        Subspace::Equations(rows) => (rows, &cycle.form, count, "equations"),
        Subspace::Points(rows) => (rows, dual, columns - count, "points"),
    };
    if rows.len() != wanted {
        return refuse(format!(
            "the number of equations must be {count}, or that of points {}, and it is {}",
            columns - count,
            rows.len()
        ));
    }
    let others = kernel(rows.iter().map(|row| row.iter().map(Algebraic::rational).collect()).collect(), columns)
        .unwrap_or_default();
    let others: Vec<Vec<Rational>> =
        others.iter().map(|row| row.iter().filter_map(Algebraic::as_rational).collect()).collect();
    if others.len() + wanted != columns {
        return refuse(format!("the {noun} are not independent"));
    }
    let (scales, integers): (Vec<Rational>, Vec<_>) = rows.iter().map(|row| primitive_integers(row)).unzip();
    let value =
        scales.iter().fold(Rational::from(form.at(&integers)), |value, scale| value * scale.power(cycle.degree));
    let (equations, points) = match space {
        Subspace::Equations(_) => (rows, &others),
        Subspace::Points(_) => (&others, rows),
    };
    let meets = value.is_zero()
        || cycle.lower_components != LowerComponents::Absent && {
            let linear = |row: &Vec<Rational>| {
                integral(&(0..).map(|v| Monomial::power(v, 1)).take(columns).zip(row.clone()).collect::<Vec<_>>())
            };
            let all: Vec<_> = cycle.basis.iter().cloned().chain(equations.iter().map(linear)).collect();
            measure(&all, columns, progress)?.1.is_some()
        };
    let probe = primitive_integers(if count == 1 { &equations[0] } else { &points[0] }).1.try_into().ok();
    Ok((Incidence { value: value.to_string(), meets }, probe))
}
