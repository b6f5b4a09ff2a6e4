//! Whether a smooth quartic has a point over Q_p, for a prime of any size.
//!
//! A smooth point modulo p lifts, by Hensel's lemma. Any other point reduces into the singular locus, and is sought on
//! the sublattice of one of its lines or points. The search keeps to the chart x = 1, so it never turns back.

use std::array;

use crate::algebra::Integer;
use crate::algebra::finite::{Element, Field, divided, gcd};
use crate::algebra::matrix::{Matrix, identity};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Ring;
use crate::algebra::vector::dot;
use crate::curve::form::Form;
use crate::error::Error;
use crate::lfunction::fibre::Fibre;
use crate::lfunction::lattices::{at_point, on_line, restricted};
use crate::lfunction::plane::{Locus, Vector, lines, quotient, reduced, square_root, unit, zeros_on_line};
use crate::progress::{Progress, Task};

/// From here on, a geometrically irreducible component of genus at most 3 has a smooth point, by Serre's bound.
pub const LARGE: u32 = 37;

/// Only a curve that is extremely near to a double conic at 2 needs more.
const MAX_MODELS: usize = 20_000;

/// `None` when the search passes its limit.
pub fn has_point(f: &Form<Integer>, p: &Integer, progress: &mut dyn Progress) -> Result<Option<bool>, Error> {
    let (field, mut task) = (Field::prime(p), Task::new(progress, "seeking a p-adic point", 0, 0));
    // The points (1 : u : v), (pu : 1 : v) and (pu : pv : 1).
    let chart = |first: usize| -> Matrix<Integer> {
        let row = |i: usize| {
            identity::<Integer>()[if i < first {
                i + 1
            } else if i == first {
                0
            } else {
                i
            }]
            .clone()
        };
        array::from_fn(|i| row(i).map(|n| if i < first { n * p } else { n }))
    };
    let mut pending: Vec<Form<Integer>> = (0..3).rev().map(|first| restricted(f, &chart(first)).0).collect();
    for _ in 0..MAX_MODELS {
        task.tick()?;
        let Some(f) = pending.pop() else { return Ok(Some(false)) };
        let Some(lattices) = places_to_look(&f, &field)? else { return Ok(Some(true)) };
        pending.extend(lattices.iter().map(|lattice| restricted(&f, lattice).0));
    }
    Ok(None)
}

fn all_points(field: &Field) -> impl Iterator<Item = Vector> {
    let affine = field.elements().flat_map(move |u| field.elements().map(move |v| [field.small(1), u.clone(), v]));
    affine.chain(field.elements().map(|v| [field.small(0), field.small(1), v])).chain([unit(2, field)])
}

/// Sublattices that hold all points of the chart, or `None` when there is a point.
fn places_to_look(f: &Form<Integer>, field: &Field) -> Result<Option<Vec<Matrix<Integer>>>, Error> {
    let (fibre, p) = (reduced(f, field), field.p());
    let (multiple, simple): (Vec<_>, Vec<_>) = lines(&fibre, field).into_iter().partition(|(_, times)| *times > 1);
    let factors = multiple.iter().flat_map(|(line, times)| vec![Form::new(1, line.to_vec()); *times]);
    let rest = factors.fold(fibre.clone(), |rest, line| quotient(&rest, &line).expect("it is a factor"));
    let singular =
        if rest.degree() > 1 { Locus::singular(&rest, field).map(|locus| locus.points(field)) } else { Some(vec![]) };
    let has_smooth_point = if *p < LARGE.into() {
        let gradient = fibre.gradient();
        all_points(field).any(|point| fibre.at(&point).is_zero() && gradient.iter().any(|g| !g.at(&point).is_zero()))
    } else if rest.degree() == 4 && simple.is_empty() {
        Fibre::new(f, usize::MAX, field)?.is_some_and(|fibre| fibre.components.contains(&1))
    } else {
        !simple.is_empty() || rest.degree() == 2 && singular.as_ref().is_some_and(Vec::is_empty)
    };
    if has_smooth_point {
        return Ok(None);
    }
    let points = match singular {
        Some(points) => points,
        None if *p == 2.into() => all_points(field).filter(|point| rest.at(point).is_zero()).collect(),
        None => match near_double_conic(f, field)? {
            Some(points) => points,
            None => return Ok(None),
        },
    };
    let in_chart = multiple.iter().filter(|(line, _)| !line[1].is_zero() || !line[2].is_zero());
    let is_new = |point: &&Vector| !point[0].is_zero() && multiple.iter().all(|(line, _)| !dot(line, *point).is_zero());
    let by_points = points.iter().filter(is_new).map(|point| at_point(point, p));
    Ok(Some(in_chart.map(|(line, _)| on_line(line, p).0).chain(by_points).collect()))
}

/// For f = c·q² modulo an odd p: the finitely many points to look at, or `None` when there is a point over Q_p.
///
/// With f = c·q² + pᵏ·g, where q does not divide g modulo p, a point of the conic off g lies below a point of the
/// curve exactly when k is even and −c·g is a square there.
fn near_double_conic(f: &Form<Integer>, field: &Field) -> Result<Option<Vec<Vector>>, Error> {
    const FAULT: Error = Error::Contradiction("a fibre with a multiple conic is not its square");
    let (c, conic) = square_root(&reduced(f, field), field).ok_or(FAULT)?;
    let vertices = Locus::singular(&conic, field).ok_or(FAULT)?.points(field);
    if !vertices.is_empty() {
        return Ok(Some(vertices));
    }
    let (mut lifted, mut power, mut is_even) = (conic.map(Element::lift), field.p().clone(), false);
    // Completing the square, for as long as q divides the rest.
    let g = loop {
        let g = reduced(&f.sub(&lifted.mul(&lifted).map(|n| n * c.lift())).map(|n| n / &power), field);
        let Some(cofactor) = quotient(&g, &conic) else { break g };
        lifted = lifted.add(&cofactor.map(|n| n.mul(&c.double().inverse()).lift() * &power));
        (power, is_even) = (power * field.p(), !is_even);
    };
    let zeros = Locus::new(&[conic.clone(), g.clone()], field).ok_or(FAULT)?.points(field);
    Ok((!is_even || !is_square_somewhere(&g.map(|n| n.mul(&c).neg()), &conic, field).ok_or(FAULT)?).then_some(zeros))
}

/// Whether a quartic is a square other than zero at some point of a smooth conic.
fn is_square_somewhere(g: &Form<Element>, conic: &Form<Element>, field: &Field) -> Option<bool> {
    let on_line =
        |y: Element| zeros_on_line(conic, &unit(0, field), &[field.small(0), y, field.small(1)], field)?.pop();
    let base = field.elements().find_map(on_line)?;
    // The line from the base to a point w meets the conic again in q(w)·base − q′(w)·w.
    let place = base.iter().position(|c| !c.is_zero())?;
    let w = array::from_fn(|v| Polynomial::new([1, 2].map(|n| field.small((v == (place + n) % 3).into())).into()));
    let at = |f: &Form<Element>, point: &[Polynomial<Element>; 3]| f.map(|c| Polynomial::constant(c.clone())).at(point);
    let (value, slope) = (at(conic, &w), at(&conic.polar(&base), &w));
    let octic = at(g, &array::from_fn(|v| value.scaled(&base[v]).sub(&slope.mul(&w[v]))));
    if octic.coefficient(8).is_square(field) {
        return Some(true);
    }
    // For a large prime, Weil's bound ends the search soon, unless the octic is a constant times a square.
    let is_hopeless = *field.p() >= LARGE.into() && !octic.leading().is_square(field) && has_even_roots(&octic);
    Some(!is_hopeless && field.elements().any(|t| octic.at(&t).is_square(field)))
}

/// Whether each root has an even multiplicity, in a characteristic above the degree.
fn has_even_roots(f: &Polynomial<Element>) -> bool {
    let radical = divided(f, &gcd(f, &f.derivative())).0;
    let (rest, remainder) = divided(f, &radical.square());
    f.degree() == 0 || remainder.is_zero() && has_even_roots(&rest)
}
