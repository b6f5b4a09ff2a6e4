//! A search cut into units of work, which are numbered in a way that never changes.
//!
//! A cell gives values to the outer coefficients. A unit sweeps one cell, or one of its parts.

mod choice;

use std::ops::Range;

pub use choice::{Budget, choose};

use super::direct;
use super::space::{Found, Point, Space, pure_axis};
use super::sweep::{Kernel, Shape, Sweep, Tick, Tree, sizes};
use super::symmetry::{SIGNIFICANCE, heads};
use crate::error::{Error, InputError};

/// The most terms of a tree, in 8 bytes each.
pub const MAX_TERMS: usize = 12_000_000;
pub const MAX_BOUND: i16 = 1000;
/// At this bound a whole search already takes centuries.
pub const MAX_WHOLE_BOUND: i16 = 12;
/// So that JavaScript can count them.
const MAX_UNITS: f64 = (1u64 << 53) as f64;
/// The most forms of a cell that is not swept.
const MAX_DIRECT: f64 = 20_000.0;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    /// The coefficients that vary, the fastest first.
    pub order: Vec<usize>,
    /// How many of them vary within a cell.
    pub inner: usize,
    /// Whether a cell has a tree. Otherwise each form has its own determinant.
    pub sweeps: bool,
    /// Among how many units the values of the last inner coefficient are shared.
    pub parts: usize,
}

#[derive(Debug)]
pub struct Plan {
    pub space: Space,
    pub layout: Layout,
    /// For a whole search, the values of the last six coefficients. A slice has one, which says nothing.
    heads: Vec<u32>,
    /// The terms of a tree at each level.
    sizes: Vec<usize>,
}

/// What a thread keeps from one unit to the next.
pub struct Bench {
    pub kernel: Kernel,
    tree: Option<(Tree, Option<u64>)>,
}

impl Bench {
    pub fn new(kernel: Kernel) -> Self {
        Self { kernel, tree: None }
    }
}

fn power(base: usize, exponent: usize) -> f64 {
    (0..exponent).fold(1.0, |power, _| power * base as f64)
}

impl Layout {
    /// The outer coefficients that run through all their values.
    fn digits(&self, space: &Space) -> &[usize] {
        &self.order[self.inner..self.order.len() - if space.is_whole() { 6 } else { 0 }]
    }

    fn units(&self, space: &Space, heads: usize) -> f64 {
        heads as f64 * power(space.width(), self.digits(space).len()) * self.parts as f64
    }

    /// The nanoseconds for setting up a unit and for sweeping it, on one core of today.
    fn costs(&self, space: &Space, sizes: &[usize]) -> [f64; 2] {
        const PENCIL: f64 = 1200.0;
        const VALUE: f64 = 240.0;
        const EXACT: f64 = 12_000.0;
        let forms = power(space.width(), self.inner) / self.parts as f64;
        let exact = EXACT * space.window().map_or(1.0, |window| window.0 as f64 / (1u64 << 63) as f64);
        let is_pure = |place: usize| self.order.get(place).is_some_and(|&n| pure_axis(n).is_some());
        if !self.sweeps {
            // A cell whose head has symmetries skips the forms that they repeat.
            let forms = forms * if space.is_whole() { 0.75 } else { 1.0 };
            return [0.0, forms * (exact + VALUE + PENCIL / if is_pure(0) { space.width() as f64 } else { 1.0 })];
        }
        let pencils = sizes[self.inner - usize::from(is_pure(self.inner - 1))] as f64;
        let each = match space.bound {
            ..=10 => 2.7 / f64::from(space.bound),
            11..=24 => 0.5,
            _ => 5.0,
        };
        [pencils * PENCIL + sizes[self.inner] as f64 * VALUE, 50_000.0 + forms * (each + exact)]
    }
}

impl Plan {
    /// Refuses a layout that does not cover the space, as a damaged manifest may have.
    pub fn new(space: Space, layout: Layout) -> Result<Self, InputError> {
        let Layout { order, inner, sweeps, parts } = &layout;
        let covers = order.len() == space.fixed.iter().filter(|value| value.is_none()).count()
            && (0..15).all(|n| space.fixed[n].is_some() != order.contains(&n));
        let has_heads = || order[9..].iter().rev().eq(&SIGNIFICANCE[..6]) && order[0] == 0 && (1..=9).contains(inner);
        let sizes = if covers && *sweeps {
            sizes(order.get(..*inner).unwrap_or_default(), space.bound, MAX_TERMS)
        } else {
            Vec::new()
        };
        let fits = match sweeps {
            true => {
                *inner >= 3 && sizes.len() > *inner && (1..=space.width()).contains(parts) && space.window().is_some()
            }
            false => *inner <= order.len() && power(space.width(), *inner) <= MAX_DIRECT && *parts == 1,
        };
        if !covers || !fits || space.is_whole() && !has_heads() {
            return Err(InputError::new("the layout of its jobs does not fit the search"));
        }
        let heads = if space.is_whole() { heads(space.bound) } else { vec![0] };
        if layout.units(&space, heads.len()) > MAX_UNITS {
            let cause =
                format!("this has {:.0e} forms, far more than can be searched", power(space.width(), order.len()));
            return Err(InputError::new(cause + "; fix more coefficients, or lower their bound"));
        }
        Ok(Self { space, layout, heads, sizes })
    }

    pub fn units(&self) -> u64 {
        self.layout.units(&self.space, self.heads.len()) as u64
    }

    /// Those in the box, or in the slice.
    pub fn forms(&self) -> f64 {
        power(self.space.width(), self.layout.order.len())
    }

    /// Those that the symmetries leave to visit, or a little more.
    pub fn visited(&self) -> f64 {
        (self.units() / self.layout.parts as u64) as f64 * power(self.space.width(), self.layout.inner)
    }

    /// A guess of the seconds on one core.
    pub fn seconds(&self) -> f64 {
        self.units() as f64 * self.layout.costs(&self.space, &self.sizes).iter().sum::<f64>() / 1e9
    }

    /// A small slice that is searched in the same way, whose time tells how good that guess is here.
    pub fn sample(&self) -> Result<Self, InputError> {
        let cost = |inner: usize| {
            let layout = Layout { inner, parts: 1, ..self.layout.clone() };
            layout.costs(&self.space, &self.sizes).iter().sum::<f64>()
        };
        let least = if self.layout.sweeps { 3 } else { 0 };
        let inner = (least..=self.layout.inner).rfind(|&inner| cost(inner) < 5e8).unwrap_or(least);
        let mut order = self.layout.order[..self.layout.inner].to_vec();
        if let Some(last) = order.pop().filter(|_| inner > 0) {
            order.truncate(inner - 1);
            order.push(last);
        }
        order.truncate(inner);
        let value = |n: usize| self.space.fixed[n].unwrap_or((1 + 5 * n as i16 % self.space.bound) * [1, -1][n % 2]);
        let space =
            Space { fixed: std::array::from_fn(|n| (!order.contains(&n)).then(|| value(n))), ..self.space.clone() };
        let parts = if self.layout.sweeps { ((cost(inner) / 5e8) as usize).clamp(1, space.width()) } else { 1 };
        Self::new(space, Layout { order, inner, sweeps: self.layout.sweeps, parts })
    }

    fn origin(&self, cell: u64) -> Point {
        let (width, mut rest, mut point) =
            (self.space.width() as u64, cell, self.space.fixed.map(|value| value.unwrap_or(0)));
        let (digits, outer) = (self.layout.digits(&self.space).len(), &self.layout.order[self.layout.inner..]);
        for (place, &n) in outer.iter().enumerate() {
            if place == digits {
                rest = self.heads[rest as usize].into();
            }
            (point[n], rest) = ((rest % width) as i16 - self.space.bound, rest / width);
        }
        point
    }

    fn part(&self, unit: u64) -> Range<usize> {
        let (parts, width) = (self.layout.parts, self.space.width());
        let part = (unit % parts as u64) as usize;
        part * width / parts..(part + 1) * width / parts
    }

    /// What a unit finds. The bench must have served no other plan.
    pub fn run(&self, unit: u64, bench: &mut Bench, tick: Tick) -> Result<Vec<Found>, Error> {
        let (cell, inner, mut found) =
            (unit / self.layout.parts as u64, &self.layout.order[..self.layout.inner], Vec::new());
        let Some(window) = self.space.window().filter(|_| self.layout.sweeps) else {
            tick(0.0)?;
            return direct::search(&self.space, self.origin(cell), inner, &mut found).map(|()| found);
        };
        let [setting_up, sweeping] = self.layout.costs(&self.space, &self.sizes);
        let first = setting_up / (setting_up + sweeping);
        let (tree, filled) = bench.tree.get_or_insert_with(|| (Tree::new(Shape::new(inner, self.space.bound)), None));
        if filled.take() != Some(cell) {
            tree.fill(self.origin(cell), &mut |share| tick(first * share))?;
        }
        *filled = Some(cell);
        let sweep = Sweep { space: &self.space, window, tree, part: self.part(unit) };
        bench.kernel.run(&sweep, &mut |share| tick(first + (1.0 - first) * share), &mut found)?;
        Ok(found)
    }
}
