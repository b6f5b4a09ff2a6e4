//! Where the upper half of a word can lie at a hit, when it is computed from upper halves alone.
//!
//! A value is a sum of coefficients times the basis, and each coefficient loses a fraction from 0 to 1. So the narrow value
//! is too low by less than the sum of the positive terms of the basis, and too high by less than that of the negative ones.

use super::shape::Shape;
use crate::search::space::Window;

/// Up to this bound both of the last two levels can be narrow. Beyond it, too many rows would come back.
const NARROW_PLANES: usize = 10;
/// The basis grows towards the ends of a row, by a factor of about 2.4 a step. So many places at each end are tested apart.
pub const ENDS: usize = 2;

pub fn has_narrow_planes(shape: &Shape) -> bool {
    shape.axes[..2].iter().all(|axis| axis.bound <= NARROW_PLANES)
}

/// At a hit, the narrow value plus `shift` is at most `width`, modulo 2³².
#[derive(Clone, Copy)]
pub struct Margin {
    pub shift: u32,
    pub width: u32,
}

impl Margin {
    /// One that holds all these ranges, each given by how far it reaches below zero and above.
    fn around(ranges: impl Iterator<Item = [u64; 2]>) -> Self {
        let [below, above] = ranges.fold([0, 0], |[a, b], [c, d]| [a.max(c), b.max(d)]);
        Self { shift: below as u32, width: (below + above).try_into().unwrap_or(u32::MAX) }
    }
}

/// Those of one row of a plane.
pub struct Margins {
    pub middle: Margin,
    pub ends: Margin,
    pub places: Vec<Margin>,
}

/// For each value of the second variable. The basis fits a word up to the bounds that the lanes take.
pub fn margins(shape: &Shape, window: Window) -> Vec<Margins> {
    let Shape { axes, runs, .. } = shape;
    let range = |x: usize, y: usize| {
        let mut range = [(window.0 >> 32) + 1; 2];
        for (&first, &length) in axes[0].basis[x].iter().zip(&runs[1]) {
            let seconds = if has_narrow_planes(shape) { &axes[1].basis[y][..length.into()] } else { &[1] };
            for term in seconds.iter().map(|&second| first as i64 * second as i64) {
                range[usize::from(term < 0)] += term.unsigned_abs();
            }
        }
        range
    };
    let row = |y: usize| {
        let ranges: Vec<[u64; 2]> = (0..axes[0].width()).map(|x| range(x, y)).collect();
        let is_end = |x: usize| x.min(ranges.len() - 1 - x) < ENDS;
        let of = |wanted: bool| Margin::around((0..ranges.len()).filter(|&x| is_end(x) == wanted).map(|x| ranges[x]));
        let places = ranges.iter().map(|&own| Margin::around([own].into_iter())).collect();
        Margins { middle: of(false), ends: of(true), places }
    };
    (0..axes[1].width()).map(row).collect()
}
