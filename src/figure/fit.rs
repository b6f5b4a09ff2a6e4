//! Choosing a window that shows every oval, and does not chase points that are nearly at infinity.

use std::array;

use dashu_int::ops::Abs;

use super::features::{Component, Position};
use super::lens::Lens;
use super::window::Window;
use crate::algebra::Rational;

#[derive(Default)]
pub struct Sights {
    pub components: Vec<Component>,
    /// Points that must be in view.
    pub required: Vec<Position>,
    /// Points that should be, unless they are far from the rest.
    pub wanted: Vec<Position>,
    /// Whether a person chose the coordinates, so that a few units are not far.
    pub is_typed: bool,
}

fn ratio(numerator: i32, denominator: i32) -> Rational {
    Rational::from(numerator) / Rational::from(denominator)
}

fn distance(a: &Position, b: &Position) -> Rational {
    (&a[0] - &b[0]).abs().max((&a[1] - &b[1]).abs())
}

/// The value that this many tenths of the others lie below.
fn quantile(values: impl Iterator<Item = Rational>, tenths: usize) -> Rational {
    let mut values: Vec<Rational> = values.collect();
    values.sort_unstable();
    values.get(values.len() * tenths / 10).cloned().unwrap_or_default()
}

/// The least and the greatest value of each coordinate.
fn bounds(points: &[Position]) -> [[Rational; 2]; 2] {
    array::from_fn(|v| {
        let values = || points.iter().map(|p| &p[v]);
        [values().min(), values().max()].map(|bound| bound.cloned().unwrap_or_default())
    })
}

/// With one scale, an oval that is this many times as long as it is wide looks like a stroke.
const THIN: i32 = 20;

/// The axis along which some points are that long.
fn long_axis(points: &[Position]) -> Option<usize> {
    let sizes = bounds(points).map(|[low, high]| high - low);
    (0..2).find(|&v| sizes[v] > &sizes[1 - v] * ratio(THIN, 1))
}

impl Sights {
    /// A stretched window fits each axis by itself, unless the sights have no width or no height. A flat picture is
    /// stretched unasked when it is thin, and an oval in it is too.
    pub fn window(self, lens: &Lens, stretches: bool) -> Window {
        let Self { components, mut required, mut wanted, is_typed } = self;
        let (branches, ovals): (Vec<_>, Vec<_>) = components.into_iter().partition(|c| c.is_unbounded);
        let has_ovals = !ovals.is_empty();
        let ovals: Vec<Vec<Position>> = ovals.into_iter().map(|oval| [oval.extremes, oval.samples].concat()).collect();
        required.extend(ovals.iter().flatten().cloned());
        wanted.extend(branches.iter().flat_map(|branch| branch.extremes.clone()));

        let all = || required.iter().chain(&wanted);
        let middle: Position = array::from_fn(|v| quantile(all().map(|p| p[v].clone()), 5));
        let reach = quantile(all().map(|p| distance(p, &middle)), 7) * ratio(5, 2);
        let reach = if is_typed { reach.max(ratio(6, 1)) } else { reach };
        required.extend(wanted.into_iter().filter(|p| distance(p, &middle) <= reach));
        for Component { extremes, samples, .. } in &branches {
            let points = if extremes.is_empty() { samples } else { extremes };
            required.extend(points.iter().min_by_key(|p| distance(p, &middle)).cloned());
        }

        let is_thin = long_axis(&required).is_some_and(|axis| ovals.iter().any(|oval| long_axis(oval) == Some(axis)));
        let (stretches, bounds) = (stretches || is_thin && is_typed && !lens.is_disc(), bounds(&required));
        let centre = bounds.each_ref().map(|[low, high]| (low + high) * ratio(1, 2));
        let half = |v: usize| {
            (&bounds[v][1] - &bounds[v][0]) / Rational::try_from(2.0 * lens.extent[v]).unwrap_or(Rational::ONE)
        };
        let radius = half(0).max(half(1));
        // Copies of one point differ by their rounding errors, which says nothing about the scale. Should they be
        // different points after all, the window still holds them.
        let is_one_point = !has_ovals && radius <= distance(&centre, &Position::default()) * ratio(1, 1 << 30);
        let margin = if !is_typed || (has_ovals && branches.is_empty()) { ratio(13, 10) } else { ratio(9, 5) };
        let radii = bounds.each_ref().map(|[low, high]| (high - low) * ratio(1, 2) * &margin);
        let is_spread = |v: usize| radii[v] > centre[v].clone().abs() * ratio(1, 1 << 30);
        if stretches && is_spread(0) && is_spread(1) {
            return Window::stretched(&centre, &radii, 2);
        }
        Window::new(
            &centre,
            &if is_one_point || radius.is_zero() { (radius * margin).max(ratio(2, 1)) } else { radius * margin },
            2,
        )
    }
}
