//! Δ at every form of a cell, from the monomial tree.
//!
//! Each level gets all values of its parameter at once. A value and its negative share the even and the odd part of
//! each run. The upper levels work on single words, and deal their polynomials out to the lanes of the lower ones.

use std::num::Wrapping;

use super::Trie;
use super::lanes::{Lanes, Plain};
use crate::error::Error;
use crate::search::point::Point;
use crate::search::slice::Span;
use crate::search::space::{Found, Space, Window};
use crate::search::sweep::Tick;

/// A level may stay on single words if it has at most one node for so many of its forms.
const FORMS_FOR_A_NODE: f64 = 100.0;

/// The memory of the upper levels, which a thread keeps from one cell to the next.
#[derive(Default)]
pub struct Tables {
    levels: Vec<Vec<Wrapping<u64>>>,
    /// The level of the first outer parameter serves the cells that differ only in that. They have these other values.
    shared: Vec<Wrapping<u64>>,
    values: Option<Point>,
}

pub struct Walk<'a> {
    pub space: &'a Space,
    /// The bound on Δ itself.
    pub window: Window,
    pub trie: &'a Trie,
    /// The values of the outer parameters.
    pub origin: Point,
    pub tables: &'a mut Tables,
}

/// Runs the body on a run whose length the compiler knows, if it is a usual one. The coefficients then stay in registers.
macro_rules! unrolled {
    ($run:ident => $body:expr) => { unrolled!($run => $body, 1 2 3 4 5 6 7 8 9 10 11 12 13) };
    ($run:ident => $body:expr, $($n:literal)*) => {
        match $run.len() {
            $($n => {
                let $run = &std::array::from_fn::<_, $n, _>(#[inline(always)] |k| $run[k])[..];
                $body
            })*
            _ => $body,
        }
    };
}

/// The sums of the even and of the odd terms, by Horner's rule. `times` multiplies by the square of the value.
#[inline(always)]
fn halves<L: Lanes>(lanes: L, run: &[L::Words], times: impl Fn(L::Words) -> L::Words) -> [L::Words; 2] {
    let last = run.len() - 1;
    let mut sums = [run[last], if last > 0 { run[last - 1] } else { lanes.splat(0) }];
    for k in (0..last.saturating_sub(1)).rev() {
        sums = [sums[1], times(sums[0]) + run[k]];
    }
    if last > 0 { [sums[1], sums[0]] } else { sums }
}

/// Hands over the values at ±m, for each size m that the range has.
#[inline(always)]
fn pairs<L: Lanes>(lanes: L, run: &[L::Words], range: Span, mut take: impl FnMut(i16, [L::Words; 2])) {
    let (least, most) = (range.low.max(-range.high).max(0), range.reach() as i16);
    if least == 0 {
        take(0, [run[0]; 2]);
    }
    if least <= 1 {
        let [even, odd] = halves(
            lanes,
            run,
            #[inline(always)]
            |sum| sum,
        );
        take(1, [even + odd, even - odd]);
    }
    for m in least.max(2)..most + 1 {
        // Most processors multiply faster by a number whose upper half is plainly zero.
        let (size, square) = (lanes.splat((m as u32).into()), lanes.splat((m as u32).pow(2).into()));
        let [even, odd] = halves(
            lanes,
            run,
            #[inline(always)]
            |sum| sum * square,
        );
        let odd = odd * size;
        take(m, [even + odd, even - odd]);
    }
}

/// From one polynomial to those at all values of its last parameter, in ascending order.
#[inline(always)]
fn widen<L: Lanes>(lanes: L, runs: &[u8], range: Span, mut upper: &[L::Words], lower: &mut [L::Words]) {
    for (node, &length) in runs.iter().enumerate() {
        let run;
        (run, upper) = upper.split_at(length.into());
        unrolled!(run => pairs(lanes, run, range, #[inline(always)] |m, [above, below]| {
            // A value outside the range has a place outside the table.
            for (value, words) in [(m, above), (-m, below)] {
                if let Some(slot) = lower.get_mut(usize::from(value.wrapping_sub(range.low) as u16) * runs.len() + node) {
                    *slot = words;
                }
            }
        }));
    }
}

/// What stays the same throughout a cell.
#[derive(Clone, Copy)]
struct Cell<'a> {
    space: &'a Space,
    window: Window,
    trie: &'a Trie,
}

impl Cell<'_> {
    fn range(&self, level: usize) -> Span {
        self.space.parameters.ranges[self.trie.order[level]]
    }

    /// For each level from `lowest` to `top`, room for the polynomials at all values of the next parameter.
    fn tables<T: Clone>(&self, lowest: usize, top: usize, zero: T) -> Vec<Vec<T>> {
        let count = |m: usize| if m == top { 1 } else { usize::from(m >= lowest) * self.range(m).width() };
        (0..=top).map(|m| vec![zero.clone(); self.trie.sizes[m] * count(m)]).collect()
    }
}

impl Walk<'_> {
    pub fn run<L: Lanes>(self, lanes: L, tick: Tick, found: &mut Vec<Found>) -> Result<(), Error> {
        let Self { space, window, trie, origin, tables } = self;
        let (cell, inner) = (Cell { space, window, trie }, trie.inner);
        let forms = |levels: std::ops::Range<usize>| levels.map(|m| cell.range(m).width() as f64).product::<f64>();
        // Two levels of words fill the lanes.
        let is_light = |m: &usize| trie.sizes[m + 1] as f64 * FORMS_FOR_A_NODE < forms(0..m + 1);
        let top = (2..inner - 2).find(is_light).unwrap_or(inner - 2);
        if tables.levels.is_empty() {
            tables.levels = cell.tables(top, inner, Wrapping(0));
        }
        if let Some(&first) = trie.order.get(inner) {
            let others = std::array::from_fn(|n| if n == first { 0 } else { origin[n] });
            if tables.values.replace(others) != Some(others) {
                tables.shared.resize(trie.sizes[inner + 1], Wrapping(0));
                trie.gather(&origin, &mut tables.shared);
            }
            trie.cell(origin[first], &tables.shared, &mut tables.levels[inner]);
        } else {
            trie.gather(&origin, &mut tables.levels[inner]);
        }
        let waiting = vec![Wrapping(0); L::COUNT * trie.sizes[top]];
        let mut batch =
            Batch { lanes, cell, points: Vec::new(), waiting, tables: cell.tables(1, top, lanes.splat(0)), found };
        let (mut done, all) = (0.0, forms(top..inner));
        deal(cell, &mut tables.levels, (inner, 0), top, origin, &mut |polynomial, point| {
            batch.push(polynomial, point)?;
            done += 1.0;
            if batch.points.is_empty() { tick(done / all) } else { Ok(()) }
        })?;
        batch.flush()
    }
}

/// Substitutes in the polynomial at a place of a level, and hands over each one at the level `top`.
fn deal(
    cell: Cell,
    tables: &mut [Vec<Wrapping<u64>>],
    (level, place): (usize, usize),
    top: usize,
    mut point: Point,
    take: &mut impl FnMut(&[Wrapping<u64>], Point) -> Result<(), Error>,
) -> Result<(), Error> {
    let ((lower, upper), size) = (tables.split_at_mut(level), cell.trie.sizes[level]);
    let polynomial = &upper[0][place * size..][..size];
    if level == top {
        return take(polynomial, point);
    }
    widen(Plain, &cell.trie.runs[level - 1], cell.range(level - 1), polynomial, &mut lower[level - 1]);
    cell.range(level - 1).values().enumerate().try_for_each(|(place, value)| {
        point[cell.trie.order[level - 1]] = value;
        deal(cell, lower, (level - 1, place), top, point, take)
    })
}

/// The lower levels, for as many polynomials as there are lanes.
struct Batch<'a, L: Lanes> {
    lanes: L,
    cell: Cell<'a>,
    /// The values of the upper parameters in the lanes that are in use.
    points: Vec<Point>,
    /// Their polynomials, one after another.
    waiting: Vec<Wrapping<u64>>,
    tables: Vec<Vec<L::Words>>,
    found: &'a mut Vec<Found>,
}

impl<L: Lanes> Batch<'_, L> {
    fn push(&mut self, polynomial: &[Wrapping<u64>], point: Point) -> Result<(), Error> {
        self.waiting[self.points.len() * polynomial.len()..][..polynomial.len()].copy_from_slice(polynomial);
        self.points.push(point);
        if self.points.len() == L::COUNT { self.flush() } else { Ok(()) }
    }

    fn flush(&mut self) -> Result<(), Error> {
        if !self.points.is_empty() {
            // One pass for each lane would go through the whole table each time.
            let top = self.tables.len() - 1;
            let size = self.tables[top].len();
            for (node, slot) in self.tables[top].iter_mut().enumerate() {
                (0..L::COUNT).for_each(|lane| L::set(slot, lane, self.waiting[lane * size + node].0));
            }
            self.descend(top, 0, &mut [0; 15])?;
        }
        self.points.clear();
        Ok(())
    }

    /// `inner` has the values of the parameters on the way to the polynomial.
    fn descend(&mut self, level: usize, place: usize, inner: &mut Point) -> Result<(), Error> {
        let (lanes, Cell { trie, .. }, range) = (self.lanes, self.cell, self.cell.range(level - 1));
        let (lower, upper) = self.tables.split_at_mut(level);
        let (polynomial, lower) = (&upper[0][place * trie.sizes[level]..], &mut lower[level - 1][..]);
        lanes.run(
            #[inline(always)]
            || widen(lanes, &trie.runs[level - 1], range, polynomial, lower),
        );
        if level == 2 {
            return lanes.run(
                #[inline(always)]
                || self.scan(inner),
            );
        }
        range.values().enumerate().try_for_each(|(place, value)| {
            inner[trie.order[level - 1]] = value;
            self.descend(level - 1, place, inner)
        })
    }

    /// The rows of a plane. Singular forms are too common to be looked at one by one, so zero is told apart at once.
    #[inline(always)]
    fn scan(&mut self, inner: &Point) -> Result<(), Error> {
        let (lanes, range, length) = (self.lanes, self.cell.range(0), self.cell.trie.sizes[1]);
        let [centre, width] = [lanes.splat(self.cell.window.0), lanes.splat(2 * self.cell.window.0)];
        for place in 0..self.cell.range(1).width() {
            let (row, mut marks) = (&self.tables[1][place * length..][..length], lanes.unmarked());
            unrolled!(row => pairs(lanes, row, range, #[inline(always)] |_, [above, below]| {
                marks = L::mark(L::mark(marks, above + centre, centre, width), below + centre, centre, width);
            }));
            if L::any(marks) {
                self.again(place, inner)?;
            }
        }
        Ok(())
    }

    /// One row, lane by lane.
    #[inline(never)]
    #[cold]
    fn again(&mut self, place: usize, inner: &Point) -> Result<(), Error> {
        let Cell { space, window, trie } = self.cell;
        let row = &self.tables[1][place * trie.sizes[1]..][..trie.sizes[1]];
        for (lane, &outer) in self.points.iter().enumerate() {
            let mut point = outer;
            trie.order[2..self.tables.len() - 1].iter().for_each(|&n| point[n] = inner[n]);
            point[trie.order[1]] = self.cell.range(1).low + place as i16;
            for value in self.cell.range(0).values() {
                let step = |sum: u64, c: &L::Words| sum.wrapping_mul(value as u64).wrapping_add(L::get(c, lane));
                if window.admits(row.iter().rev().fold(0, step)) {
                    point[trie.order[0]] = value;
                    space.examine(&point, self.found)?;
                }
            }
        }
        Ok(())
    }
}
