//! The lower levels of the sweep, for as many polynomials at once as a vector has lanes of 32 bits.
//!
//! The last two levels are nine tenths of the work, and keep only the upper half of each coefficient. A row with a value
//! that is then within its [`Margin`] is evaluated again in full.

use std::num::Wrapping;

use fearless_simd::prelude::*;

use super::differences::{extend, extend_to_ends, with_length};
use super::margin::{ENDS, Margin, Margins, has_narrow_planes, margins};
use super::shape::{Axis, Shape};
use super::{Sweep, Tick};
use crate::error::Error;
use crate::search::point::{MONOMIALS, Point};
use crate::search::space::Found;

/// Up to this bound the last level can be narrow. Beyond it, too many rows would come back.
const MAX_BOUND: usize = 24;
/// The longest run that stays in registers. No coefficient has a longer one, though a tie of several may.
const MAX_RUN: usize = 17;
/// Rows are padded to one of these lengths.
const ROW_LENGTHS: [usize; 6] = [3, 5, 7, 10, 13, 17];

/// `H` has lanes of 32 bits, and `W` half as many of 64.
struct Lanes<'a, S, H, W> {
    simd: S,
    sweep: &'a Sweep<'a>,
    /// The outer values of the lanes that are in use.
    points: Vec<Point>,
    /// For each level, the polynomials at all values of the next variable. The highest has just one.
    levels: Vec<Vec<[W; 2]>>,
    /// For each value of the second variable, the coefficients of the row.
    rows: Vec<[H; MAX_RUN]>,
    margins: Vec<Margins>,
    /// Whether the first three variables are those of x⁴, x³y and x³z, or their like, and vary within the lanes.
    starts_at_corner: bool,
}

/// How many of the lowest levels the lanes can take. They need two.
pub fn depth(shape: &Shape) -> usize {
    let fits = |m: &usize| usize::from(shape.runs[*m][0]) <= MAX_RUN && (*m > 0 || shape.axes[0].bound <= MAX_BOUND);
    (0..shape.axes.len() - 1).take_while(fits).count()
}

/// Runs the body with the bound of a variable: the paper's as a constant, which unrolls every loop, or else with any other.
macro_rules! with_bound {
    ($lanes:expr, $m:expr, $bound:ident => $body:expr) => {
        match $lanes.sweep.tree.shape.axes[$m].bound {
            9 => $lanes.simd.vectorize(
                #[inline(always)]
                || {
                    let $bound = 9;
                    $body
                },
            ),
            $bound => $lanes.simd.vectorize(
                #[inline(always)]
                || $body,
            ),
        }
    };
}

pub fn sweep<S: Simd, H, W>(simd: S, sweep: &Sweep, tick: Tick, found: &mut Vec<Found>) -> Result<(), Error>
where
    H: SimdInt<S, Element = u32>,
    W: SimdInt<S, Element = u64, ByteVector = H::ByteVector>,
{
    let shape = &sweep.tree.shape;
    let width = |m: usize| shape.axes[m].width();
    // Two scalar levels fill the lanes, and more are needed where the tables would grow large.
    let top = (3..=depth(shape).min(shape.axes.len() - 2))
        .rfind(|&m| width(m - 1) * shape.size(m - 1) < 200_000)
        .unwrap_or(2);
    let is_at_corner = |v: usize, axis: &Axis| axis.centre == 0 && MONOMIALS[axis.parameter][v] >= 3;
    let level = |m: usize| vec![[W::splat(simd, 0); 2]; shape.size(m) * if m < top { width(m) } else { 1 }];
    let mut lanes = Lanes {
        simd,
        sweep,
        points: Vec::new(),
        levels: (0..=top).map(level).collect(),
        rows: vec![[H::splat(simd, 0); MAX_RUN]; width(1)],
        margins: margins(shape, sweep.window),
        starts_at_corner: top > 2
            && sweep.space.parameters.are_coefficients()
            && (0..3).any(|v| shape.axes[..3].iter().all(|axis| is_at_corner(v, axis))),
    };
    sweep.substitute(top, tick, |polynomial, point| {
        let lane = lanes.points.len();
        lanes.levels[top].iter_mut().zip(polynomial).for_each(|(slot, &c)| slot[lane % 2].as_mut_slice()[lane / 2] = c);
        lanes.points.push(*point);
        if lane + 1 == H::LEN { lanes.flush(found) } else { Ok(()) }
    })?;
    lanes.flush(found)
}

impl<S: Simd, H, W> Lanes<'_, S, H, W>
where
    H: SimdInt<S, Element = u32>,
    W: SimdInt<S, Element = u64, ByteVector = H::ByteVector>,
{
    fn flush(&mut self, found: &mut Vec<Found>) -> Result<(), Error> {
        if !self.points.is_empty() {
            self.descend(self.levels.len() - 1, 0, &mut [0; 15], found)?;
        }
        self.points.clear();
        Ok(())
    }

    /// Sweeps the polynomial in a place of a level. `inner` has the values of the variables on the way there.
    fn descend(&mut self, level: usize, place: usize, inner: &mut Point, found: &mut Vec<Found>) -> Result<(), Error> {
        let shape = &self.sweep.tree.shape;
        if level > 2 || !has_narrow_planes(shape) {
            with_bound!(self, level - 1, bound => self.widen(level, place, bound));
        }
        if level == 2 {
            with_bound!(self, 1, bound => self.fill_rows(place, bound));
            let length = ROW_LENGTHS.into_iter().find(|&length| length >= shape.size(1)).unwrap_or(MAX_RUN);
            return with_length!(length, N in 3 5 7 10 13 17 => with_bound!(self, 0, bound => self.scan::<N>(place, inner, bound, found)));
        }
        let axis = &shape.axes[level - 1];
        (0..axis.width()).try_for_each(|place| {
            inner[axis.parameter] = axis.value(place);
            self.descend(level - 1, place, inner, found)
        })
    }

    /// Fills the level below with all the substitutions.
    #[inline(always)]
    fn widen(&mut self, level: usize, place: usize, bound: usize) {
        let (shape, (lower, upper)) = (&self.sweep.tree.shape, self.levels.split_at_mut(level));
        let (mut upper, stride) = (&upper[0][place * shape.size(level)..], shape.size(level - 1));
        let lower = &mut lower[level - 1][..];
        for (term, &length) in shape.runs[level - 1].iter().enumerate() {
            with_length!(length, N in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 => {
                let run;
                (run, upper) = upper.split_at(N);
                for half in 0..2 {
                    extend::<W, N>(#[inline(always)] |k| run[k][half], bound, #[inline(always)] |x, value| lower[x * stride + term][half] = value);
                }
            });
        }
    }

    /// The upper halves, from the two vectors in turn.
    #[inline(always)]
    fn narrow(simd: S, [even, odd]: [W; 2]) -> H {
        (even >> 32 | odd & W::splat(simd, u64::MAX << 32)).bitcast()
    }

    #[inline(always)]
    fn fill_rows(&mut self, place: usize, bound: usize) {
        let (simd, shape, rows) = (self.simd, &self.sweep.tree.shape, &mut self.rows[..=2 * bound]);
        let mut upper = &self.levels[2][place * shape.size(2)..];
        if has_narrow_planes(shape) {
            for (term, &length) in (0..MAX_RUN).zip(&shape.runs[1]) {
                with_length!(length, N in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 => {
                    let run;
                    (run, upper) = upper.split_at(N);
                    extend::<H, N>(#[inline(always)] |k| Self::narrow(simd, run[k]), bound, #[inline(always)] |y, value| rows[y][term] = value);
                });
            }
        } else {
            for (row, wide) in rows.iter_mut().zip(self.levels[1].chunks(shape.size(1))) {
                for (slot, &c) in row.iter_mut().zip(wide) {
                    *slot = Self::narrow(simd, c);
                }
            }
        }
    }

    #[inline(always)]
    fn scan<const N: usize>(
        &self,
        place: usize,
        inner: &Point,
        bound: usize,
        found: &mut Vec<Found>,
    ) -> Result<(), Error> {
        let splat = |n: u32| H::splat(self.simd, n);
        // Without x⁴, x³y and x³z a curve is singular. That zero is so common that it pays to know it.
        let axes = &self.sweep.tree.shape.axes;
        let is_singular = self.starts_at_corner && inner[axes[2].parameter] == 0;
        for (y, (row, Margins { middle, ends, places })) in self.rows.iter().zip(&self.margins).enumerate() {
            let (shift, further) = (splat(middle.shift), splat(ends.shift.wrapping_sub(middle.shift)));
            let (mut inside, mut outside) = (splat(u32::MAX), splat(u32::MAX));
            extend_to_ends::<H, N>(
                |k| if k == 0 { row[0] + shift } else { row[k] },
                bound,
                #[inline(always)]
                |_, inset, value| {
                    if inset < ENDS { outside = outside.min(value + further) } else { inside = inside.min(value) }
                },
            );
            if (inside.simd_le(splat(middle.width)) | outside.simd_le(splat(ends.width))).any_true() {
                let lanes = self.near::<N>(row, &places[..=2 * bound], is_singular && y == axes[1].bound);
                if lanes != 0 {
                    self.again::<N>(lanes, place, y, inner, found)?;
                }
            }
        }
        Ok(())
    }

    /// The lanes in which a value is within its own margin, which for most is far below that of its neighbours.
    #[inline(always)]
    fn near<const N: usize>(&self, row: &[H; MAX_RUN], margins: &[Margin], skips_centre: bool) -> u64 {
        let (splat, bound, mut lanes) = (|n: u32| H::splat(self.simd, n), margins.len() / 2, 0);
        extend::<H, N>(
            #[inline(always)]
            |k| row[k],
            bound,
            #[inline(always)]
            |x, value| {
                if x != bound || !skips_centre {
                    lanes |= (value + splat(margins[x].shift)).simd_le(splat(margins[x].width)).to_bitmask();
                }
            },
        );
        lanes
    }

    /// One row of some lanes, in 64 bits.
    #[inline(never)]
    #[cold]
    fn again<const N: usize>(
        &self,
        lanes: u64,
        place: usize,
        y: usize,
        inner: &Point,
        found: &mut Vec<Found>,
    ) -> Result<(), Error> {
        let Sweep { space, window, tree, .. } = self.sweep;
        let (shape, [first, second]) = (&tree.shape, [0, 1].map(|m| &tree.shape.axes[m]));
        for (lane, outer) in self.points.iter().enumerate().filter(|(lane, _)| lanes >> lane & 1 == 1) {
            let (mut row, mut terms) = ([Wrapping(0u64); N], &self.levels[2][place * shape.size(2)..]);
            for (slot, &length) in row.iter_mut().zip(&shape.runs[1]) {
                let run;
                (run, terms) = terms.split_at(length.into());
                let product = |(c, &factor): (&[W; 2], &u64)| {
                    Wrapping(factor) * Wrapping(c[lane % 2].as_slice()[lane / 2 % W::LEN])
                };
                *slot = run.iter().zip(&second.basis[y]).map(product).sum();
            }
            let mut places = 0u64;
            extend::<_, N>(|k| row[k], first.bound, |x, value| places |= u64::from(window.admits(value.0)) << x);
            while places != 0 {
                let mut point = *outer;
                shape.axes[2..self.levels.len() - 1]
                    .iter()
                    .for_each(|axis| point[axis.parameter] = inner[axis.parameter]);
                (point[first.parameter], point[second.parameter]) =
                    (first.value(places.trailing_zeros() as usize), second.value(y));
                space.examine(&point, found)?;
                places &= places - 1;
            }
        }
        Ok(())
    }
}
