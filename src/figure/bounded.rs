//! Charts in which the real curve is bounded, so that each oval is seen whole.

use std::array;

use crate::algebra::Rational;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::coefficient::{Coefficient, primitive};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::climb_big;
use crate::algebra::ring::Ring;
use crate::bitangents::Bitangents;
use crate::curve::form::Form;
use crate::curve::regions::{self, Point, point, small_points};
use crate::error::Error;

/// By Sturm's theorem.
fn has_real_root<R: Coefficient>(p: &Polynomial<R>) -> bool {
    let mut chain = vec![p.clone(), p.derivative()];
    while let [.., before, last] = &chain[..]
        && last.degree() > 0
    {
        // A divisor that leads with a positive number gives a positive multiple of the remainder.
        let rest = before.pseudo_remainder(&last.times(last.leading().real_sign()));
        if rest.is_zero() {
            break;
        }
        chain.push(primitive(&rest.neg()));
    }
    // Neighbours whose degrees differ by an odd number change sign at one infinity only.
    let step = |pair: &[Polynomial<R>]| match (pair[0].degree() + pair[1].degree()) % 2 {
        0 => 0,
        _ if pair[0].leading().real_sign() == pair[1].leading().real_sign() => 1,
        _ => -1,
    };
    chain.windows(2).map(step).sum::<i32>() > 0
}

/// Whether the curve has a real point on a line. This is exact.
pub fn meets<R: Coefficient>(f: &Form<R>, line: &Point) -> bool {
    let pivot = line.iter().position(|c| !c.is_zero()).unwrap_or(0);
    let [direction, origin] = [1, 2].map(|k| {
        let (other, mut point) = ((pivot + k) % 3, Point::default());
        (point[pivot], point[other]) = (-&line[other], line[pivot].clone());
        point
    });
    let restricted = f.on(&regions::line(&direction, &origin));
    restricted.degree() < f.degree() || has_real_root(&restricted)
}

/// A short line with no real point of the curve, if one is found.
///
/// Four real bitangents of a smooth quartic touch it at conjugate points, or twice on one oval (Zeuthen). A small push
/// takes such a line off the curve. So the candidates are the shortest lines, and then those beside a bitangent.
pub fn missing_line<R: Coefficient>(
    f: &Form<R>,
    solved: Option<&Bitangents>,
    max_bits: usize,
) -> Result<Option<Point>, Error> {
    let solved = match (small_points().find(|line| !meets(f, line)), solved) {
        (None, Some(solved)) => solved,
        (found, _) => return Ok(found),
    };
    let bits = 2 * solved.bits.max(128);
    let (bitangents, _) = climb_big(bits.min(max_bits), max_bits, |bits| solved.refined::<BigBall>(bits, &mut ()))?;
    let pushes: Vec<Point> = small_points().take(13).flat_map(|push| [push.clone().map(|n| -n), push]).collect();
    let beside = |places: usize| {
        let real = bitangents.iter().filter(|bitangent| bitangent.real);
        let rounded = real.map(|b| b.line.each_ref().map(|c| c.shifted(places as i64).rounded().0));
        let pushed = |line: Point| pushes.iter().map(move |push| array::from_fn(|v| &line[v] + &push[v] * 2));
        rounded.flat_map(pushed).find(|line: &Point| line.iter().any(|c| !c.is_zero()) && !meets(f, line))
    };
    let mut places = std::iter::successors(Some(3), |n| Some(n + n / 2 + 1)).take_while(|&n| n < bits);
    Ok(places.find_map(beside).map(|line| point(&line.map(Rational::from))))
}
