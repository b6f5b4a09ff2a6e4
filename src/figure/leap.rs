//! Closing in on a tiny window. Halving an arc gains one bit a step, and a window may be thousands of bits deep.
//!
//! So the arc is cut on both sides of where its chord passes the window, and closer to that place after each success, as
//! in Abbott's quadratic interval refinement. Any cuts give the same curve, so a poor guess costs only time.

use std::cmp::Ordering;

use super::screen::Map;
use crate::algebra::ball::{Ball, Magnitude};
use crate::algebra::matrix::apply;
use crate::algebra::ring::Undecided;
use crate::curve::branches::{Arc, Branches, Plane};

/// At a lower precision halving is quick, and its work serves the next frame too.
pub const LEAST_BITS: usize = 1024;
/// A leap leaves an arc that is at least 2 to this power times as long as the window, since halving does the rest as well.
const NEAR: i64 = 16;
/// The first cuts are an eighth of the arc from the guess.
const FIRST_PLACES: i64 = 3;

/// An arc, with the binary places to which its chord is trusted.
#[derive(Clone, Copy)]
pub struct Piece {
    pub arc: Arc,
    places: i64,
}

impl From<Arc> for Piece {
    fn from(arc: Arc) -> Self {
        Self { arc, places: FIRST_PLACES }
    }
}

/// The share of a chord at which it passes the centre of the window, and the logarithm of its length in windows. In a huge
/// window the whole chord is at the centre, but for a tiny part around where it passes infinity, and that is sought instead.
fn passing<B: Ball>([start, end]: [[B; 3]; 2]) -> Option<(B, i64)> {
    let spans = [0, 1, 2].map(|v| start[v].sub(&end[v]));
    let widest = (1..3).fold(0, |best, v| if spans[v].lower() > spans[best].lower() { v } else { best });
    let others = if widest == 2 { 0..2 } else { 2..3 };
    let weight = others.flat_map(|v| [start[v].upper(), end[v].upper()]).fold(Magnitude::ZERO, Magnitude::max);
    let share = start[widest].over(&spans[widest]).ok()?.real_part().midpoint();
    (!weight.is_zero()).then(|| (share, (spans[widest].lower() / weight).parts().1))
}

impl Piece {
    /// Its parts in order, or `None` where it is better halved. `map` leads to the window.
    pub fn leap<B: Ball>(
        self,
        branches: &mut Branches<B>,
        plane: Plane,
        map: &Map<B>,
    ) -> Result<Option<Vec<Self>>, Undecided> {
        let ends = branches.ends(self.arc).map(|end| apply(&map.0, end.seen_in(plane)[0]));
        let Some((share, length)) = passing(ends).filter(|(_, length)| *length >= NEAR + FIRST_PLACES) else {
            return Ok(None);
        };
        let places = self.places.min(length - NEAR);
        let margin = B::one().shifted(-places);
        // A cut very near an end would gain nothing.
        let is_clear = |gap: &B| gap.sub(&margin.half()).sign() == Ok(Ordering::Greater);
        let [before, after] = [share.sub(&margin), share.add(&margin)]
            .map(|cut| Some(cut).filter(|cut| is_clear(cut) && is_clear(&B::one().sub(cut))));
        let guessed = usize::from(before.is_some());
        let cuts: Vec<B> = before.into_iter().chain(after).collect();
        if cuts.is_empty() {
            return Ok(None);
        }
        let mut parts: Vec<Self> = branches.parts(self.arc, &cuts)?.into_iter().map(Self::from).collect();
        parts[guessed].places = places + places / 2;
        Ok(Some(parts))
    }
}
