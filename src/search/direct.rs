//! One determinant for each form. With few values to a coefficient, interpolation would need nearly as many.

use super::pencil::along;
use super::point::Point;
use super::space::{Found, Space};
use super::symmetry::stabiliser;
use crate::error::Error;

/// Tries all values of the `inner` parameters. In a whole search the first is that of a fourth power.
pub fn search(space: &Space, mut f: Point, inner: &[usize], found: &mut Vec<Found>) -> Result<(), Error> {
    let Some((&first, others)) = inner.split_first() else { return space.examine(&f, found) };
    let moves = if space.is_whole() { stabiliser(&f, 6) } else { Vec::new() };
    let (window, mut candidates) = (space.window(), Vec::new());
    let ranges = &space.parameters.ranges;
    others.iter().for_each(|&n| f[n] = ranges[n].low);
    loop {
        if moves.iter().all(|step| step.compare(&f, 12).is_le()) {
            let values = ranges[first].values();
            match window {
                Some(window) => along(&space.parameters, f, first, values, |value, residue| {
                    candidates.extend(window.admits(residue).then_some(value))
                }),
                None => candidates.extend(values),
            }
            for value in candidates.drain(..) {
                f[first] = value;
                space.examine(&f, found)?;
            }
        }
        let Some(place) = others.iter().position(|&n| f[n] < ranges[n].high) else { return Ok(()) };
        others[..place].iter().for_each(|&n| f[n] = ranges[n].low);
        f[others[place]] += 1;
    }
}
