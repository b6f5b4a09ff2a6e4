//! The double tangents in a report, and the lines that share the rest of the 28.

use super::print::printed;
use super::report::{DoubleTangent, MergedTangent};
use crate::algebra::ball::{Ball, BigBall, only};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::precision::Halt;
use crate::algebra::ring::Undecided;
use crate::algebra::vector::{cross, dot};
use crate::bitangents::{Bitangents, Contact, Limit, Limits};
use crate::curve::factors::Reduced;
use crate::curve::points::{Located, PointSet, located};
use crate::progress::Progress;
use crate::text::decimal::{Number, Printer};

fn double_tangent(
    label: String,
    (line, real): ([Number; 3], bool),
    (contact, points): (Contact, &[[BigBall; 3]]),
    printer: &mut Printer<BigBall>,
) -> Result<DoubleTangent, Undecided> {
    let real_contacts = real && contact != Contact::Complex;
    let contacts = printer.distinct(&points.iter().collect::<Vec<_>>(), &|_| real_contacts)?;
    Ok(DoubleTangent { label, line, real, real_contacts, hyperflex: contact == Contact::Hyperflex, contacts })
}

/// The 28, under their usual labels.
pub fn of_smooth(
    bitangents: &Bitangents,
    printer: &mut Printer<BigBall>,
    bits: usize,
    progress: &mut dyn Progress,
) -> Result<Vec<DoubleTangent>, Halt> {
    let (all, _) = bitangents.refined::<BigBall>(bits, progress)?;
    let lines = printer.distinct(&all.iter().map(|own| &own.line).collect::<Vec<_>>(), &|n| all[n].real)?;
    let each = all.iter().zip(lines);
    let found = each.map(|(own, line)| {
        double_tangent(own.label.to_string(), (line, own.real), (own.contact, &own.points), printer)
    });
    Ok(found.collect::<Result<_, _>>()?)
}

/// `singular` and `lines` are the singular points of the curve, in the order of the report, and the lines in it.
pub fn of_singular<R: Coefficient>(
    (curve, limits): (&Reduced<R>, &Limits<R>),
    (singular, lines): (&[&PointSet<R>], &PointSet<R>),
    printer: &mut Printer<BigBall>,
    bits: usize,
) -> Result<(Vec<DoubleTangent>, Vec<MergedTangent>), Undecided> {
    let all = limits.all(bits)?;
    let mut numbers = printed(&all.iter().map(|limit| &limit.line).collect::<Vec<_>>(), printer)?.into_iter();
    let (simple, merged) = all.split_at(all.partition_point(|limit| limit.multiplicity == 1));
    let rational = curve.form.as_whole().map(|form| form.rational());
    let mut double_tangents = Vec::new();
    for (limit, line) in simple.iter().zip(&mut numbers) {
        let (contact, points) = limit.contacts.as_ref().ok_or(Undecided)?;
        let mut own = double_tangent(limit.label.clone(), (line, limit.line.is_real), (*contact, points), printer)?;
        let exact = rational.as_ref().map_or(Ok(None), |form| limit.rational_contacts(form, bits))?;
        let pairs = own.contacts.as_flattened_mut().iter_mut().zip(exact.iter().flatten().flatten());
        pairs.for_each(|(number, value)| number.set_rational(value));
        double_tangents.push(own);
    }

    let enclosed = |set: &PointSet<R>| located::<_, _, BigBall>([((), set)], false, false, bits);
    let points: Vec<_> = singular.iter().map(|set| enclosed(set)).collect::<Result<_, _>>()?;
    let points: Vec<&Located> = points.iter().flatten().map(|(_, point)| point).collect();
    let may_be = |a: &Located, b: &Located| !cross(&a.coordinates, &b.coordinates).iter().any(Ball::excludes_zero);
    let place = |line: &Located| only((0..merged.len()).filter(|&n| may_be(&merged[n].line, line)));
    let components = enclosed(lines)?.iter().map(|(_, line)| place(line)).collect::<Result<Vec<_>, _>>()?;
    let each = merged.iter().zip(numbers).zip(incidences(merged, &points)?).enumerate();
    let merged = each.map(|(n, ((limit, line), singular_points))| MergedTangent {
        label: limit.label.clone(),
        line,
        real: limit.line.is_real,
        multiplicity: limit.multiplicity,
        singular_points,
        component: components.contains(&n),
    });
    Ok((double_tangents, merged.collect()))
}

/// The singular points on each line.
///
/// Balls only prove that a point is off a line. But each of these lines has a singular point, and the line through two
/// singular points is one of them. So the incidences that balls leave are true when each line has one point left, or
/// when each two points have one line left.
fn incidences(lines: &[Limit], points: &[&Located]) -> Result<Vec<Vec<usize>>, Undecided> {
    let may_hold = |limit: &Limit, n: usize| !dot(&limit.line.coordinates, &points[n].coordinates).excludes_zero();
    let on: Vec<Vec<usize>> =
        lines.iter().map(|limit| (0..points.len()).filter(|&n| may_hold(limit, n)).collect()).collect();
    for (a, b) in (0..points.len()).flat_map(|b| (0..b).map(move |a| (a, b))) {
        only(on.iter().filter(|own| own.contains(&a) && own.contains(&b)))?;
    }
    Ok(on)
}
