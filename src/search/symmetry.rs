//! The 48 ways to permute the variables and change their signs and that of the form, and one form for each orbit.

use std::cmp::Ordering;
use std::sync::LazyLock;

use super::point::Point;
use crate::arithmetic::moves::SYMMETRIES;

/// A form is canonical when it is the greatest in its orbit, comparing a112, a121, a211; a022, a202, a220; the six like
/// a013; and a004, a040, a400. The group keeps each of those sets, so the first few decide for themselves.
/// The lists of released runs rest on this order.
pub const SIGNIFICANCE: [usize; 15] = [8, 7, 4, 12, 5, 3, 13, 11, 9, 6, 2, 1, 14, 10, 0];

/// For each place in that order, the coefficient that moves there, and its sign.
pub struct Move([(u8, i16); 15]);

/// All but the identity.
pub static MOVES: LazyLock<Vec<Move>> = LazyLock::new(|| {
    let signed = |sign: i16| {
        SYMMETRIES.iter().map(move |symmetry| {
            Move(SIGNIFICANCE.map(|n| (symmetry.sources[n].0 as u8, if symmetry.sources[n].1 { -sign } else { sign })))
        })
    };
    signed(1).chain(signed(-1)).skip(1).collect()
});

impl Move {
    /// The image against the form, on their first 3, 6, 12 or 15 coefficients.
    pub fn compare(&self, f: &Point, depth: usize) -> Ordering {
        let image = self.0[..depth].iter().map(|&(source, sign)| f[usize::from(source)] * sign);
        image.cmp(SIGNIFICANCE[..depth].iter().map(|&n| f[n]))
    }
}

pub fn is_canonical(f: &Point) -> bool {
    MOVES.iter().all(|step| step.compare(f, 15).is_le())
}

/// The moves that keep the first coefficients.
pub fn stabiliser(f: &Point, depth: usize) -> Vec<&'static Move> {
    MOVES.iter().filter(|step| step.compare(f, depth).is_eq()).collect()
}

/// The first six coefficients of the canonical forms, ascending. Each is a number whose digits, in base 2·`bound` + 1,
/// are those coefficients plus `bound`.
pub fn heads(bound: i16) -> Vec<u32> {
    let (width, mut heads, mut f) = (2 * bound as u32 + 1, Vec::new(), [0; 15]);
    let set = |f: &mut Point, places: &[usize], number: u32| {
        places
            .iter()
            .zip([width * width, width, 1])
            .for_each(|(&n, unit)| f[n] = (number / unit % width) as i16 - bound);
    };
    for first in 0..width.pow(3) {
        set(&mut f, &SIGNIFICANCE[..3], first);
        if MOVES.iter().all(|step| step.compare(&f, 3).is_le()) {
            let others = stabiliser(&f, 3);
            for second in 0..width.pow(3) {
                set(&mut f, &SIGNIFICANCE[3..6], second);
                heads.extend(
                    others.iter().all(|step| step.compare(&f, 6).is_le()).then_some(first * width.pow(3) + second),
                );
            }
        }
    }
    heads
}
