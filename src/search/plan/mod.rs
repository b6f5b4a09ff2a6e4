//! A search cut into units of work, which are numbered in a way that never changes.
//!
//! A cell gives values to the outer parameters. A unit goes through one cell, or one of its parts.

mod choice;
mod layout;

use std::ops::{ControlFlow, Range};
use std::sync::{Arc, Mutex, PoisonError};

pub use choice::{Budget, choose};
use layout::volume;
pub use layout::{Layout, Method};

use super::direct;
use super::kernel::{Kernel, Work};
use super::point::Point;
use super::slice::{Slice, Span};
use super::space::{Found, Space, Window};
use super::sweep::{Shape, Sweep, Tick, Tree};
use super::symmetry::{SIGNIFICANCE, heads};
use super::trie::{Tables, Trie, Walk};
use crate::error::{Error, InputError};

/// The most terms of a sweep, in 8 bytes each.
pub const MAX_TERMS: usize = 12_000_000;
pub const MAX_BOUND: i16 = 1000;
/// At this bound a whole search already takes centuries.
pub const MAX_WHOLE_BOUND: i16 = 12;
/// So that JavaScript can count them.
const MAX_UNITS: f64 = (1u64 << 53) as f64;

#[derive(Debug)]
pub struct Plan {
    pub space: Space,
    pub layout: Layout,
    /// For a whole search, the values of the last six coefficients. A slice has one, which says nothing.
    heads: Vec<u32>,
    /// The terms of a cell at each level.
    sizes: Vec<usize>,
    /// All threads share it, and the first to need it builds it.
    trie: Mutex<Option<Arc<Trie>>>,
}

/// What a thread keeps from one unit to the next.
pub struct Bench {
    pub kernel: Kernel,
    tree: Option<(Tree, Option<u64>)>,
    tables: Tables,
}

impl Bench {
    pub fn new(kernel: Kernel) -> Self {
        Self { kernel, tree: None, tables: Tables::default() }
    }
}

impl Plan {
    /// Refuses a layout that does not cover the space, as a damaged manifest may have.
    pub fn new(space: Space, layout: Layout) -> Result<Self, InputError> {
        let (Layout { order, inner, .. }, free) = (&layout, space.parameters.free());
        let covers = order.len() == free.len() && free.iter().all(|n| order.contains(n));
        let has_heads = || order[9..].iter().rev().eq(&SIGNIFICANCE[..6]) && order[0] == 0 && (1..=9).contains(inner);
        let sizes = (covers && (!space.is_whole() || has_heads())).then(|| layout.sizes(&space, MAX_TERMS)).flatten();
        let sizes = sizes.ok_or_else(|| InputError::new("the layout of its jobs does not fit the search"))?;
        let heads = if space.is_whole() { heads(space.bound) } else { vec![0] };
        if layout.units(&space, heads.len()) > MAX_UNITS {
            let cause = format!("this has {:.0e} forms, far more than can be searched", volume(&space, order));
            return Err(InputError::new(cause + "; fix more coefficients, or lower their bound"));
        }
        Ok(Self { space, layout, heads, sizes, trie: Mutex::default() })
    }

    pub fn units(&self) -> u64 {
        self.layout.units(&self.space, self.heads.len()) as u64
    }

    /// Those in the box, or in that of the slice's parameters.
    pub fn forms(&self) -> f64 {
        volume(&self.space, &self.layout.order)
    }

    /// Those that the symmetries leave to visit, or a little more.
    pub fn visited(&self) -> f64 {
        (self.units() / self.layout.parts as u64) as f64 * volume(&self.space, &self.layout.order[..self.layout.inner])
    }

    /// A guess of the seconds on one core.
    pub fn seconds(&self) -> f64 {
        self.layout.start()
            + self.units() as f64 * self.layout.costs(&self.space, &self.sizes).iter().sum::<f64>() / 1e9
    }

    /// About how many megabytes all threads share, and how many each takes besides, not counting the hits.
    pub fn megabytes(&self) -> [u32; 2] {
        if self.layout.method == Method::Tree { [2200, 700] } else { [0, 300] }
    }

    /// A small slice whose time tells how good that guess is here. It is searched in the same way, except that it
    /// does not wait for the monomial tree.
    pub fn sample(&self) -> Result<Self, InputError> {
        if self.layout.method == Method::Tree {
            let budget = Budget { workers: 1, terms: MAX_TERMS, has_tree: false };
            let space = self.part_of_cell(&self.layout.order[..self.layout.inner]);
            return Self::new(space.clone(), choose(&space, budget))?.sample();
        }
        let cost = |inner: usize| {
            let layout = Layout { inner, parts: 1, ..self.layout.clone() };
            layout.costs(&self.space, &self.sizes).iter().sum::<f64>()
        };
        let (method, sweeps) = (self.layout.method, self.layout.method == Method::Sweep);
        let least = if sweeps { 3 } else { 0 };
        let inner = (least..=self.layout.inner).rfind(|&inner| cost(inner) < 5e8).unwrap_or(least);
        let mut order = self.layout.order[..self.layout.inner].to_vec();
        if let Some(last) = order.pop().filter(|_| inner > 0) {
            order.truncate(inner - 1);
            order.push(last);
        }
        order.truncate(inner);
        let space = self.part_of_cell(&order);
        let most = order.last().filter(|_| sweeps).map_or(1, |&n| space.parameters.ranges[n].width());
        Self::new(space, Layout { order, inner, method, parts: ((cost(inner) / 5e8) as usize).clamp(1, most) })
    }

    /// The space in which only these parameters vary, and the others have values like most.
    fn part_of_cell(&self, free: &[usize]) -> Space {
        let mut space = self.space.clone();
        for (n, range) in space.parameters.ranges.iter_mut().enumerate().filter(|(n, _)| !free.contains(n)) {
            let value = (1 + 5 * n as i16 % space.bound) * [1, -1][n % 2];
            *range = Span::only(value.clamp(range.low, range.high));
        }
        if space.is_whole() {
            space.slice = Slice { ranges: space.parameters.ranges.map(Some), conditions: Vec::new() };
        }
        space
    }

    fn origin(&self, cell: u64) -> Point {
        let (ranges, mut rest) = (&self.space.parameters.ranges, cell);
        let mut point = ranges.map(|range| range.low);
        let (digits, outer) = (self.layout.digits(&self.space).len(), &self.layout.order[self.layout.inner..]);
        for (place, &n) in outer.iter().enumerate() {
            if place == digits {
                rest = self.heads[rest as usize].into();
            }
            let width = ranges[n].width() as u64;
            (point[n], rest) = (ranges[n].low + (rest % width) as i16, rest / width);
        }
        point
    }

    fn part(&self, unit: u64, width: usize) -> Range<usize> {
        let parts = self.layout.parts;
        let part = (unit % parts as u64) as usize;
        part * width / parts..(part + 1) * width / parts
    }

    fn trie(&self, tick: Tick) -> Result<Arc<Trie>, Error> {
        let mut slot = self.trie.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(trie) = &*slot {
            return Ok(trie.clone());
        }
        let mut progress = |_| if tick(0.0).is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
        let trie = Trie::of_discriminant(&self.space.parameters, &self.layout.order, self.layout.inner, &mut progress)?;
        Ok(slot.insert(trie.into()).clone())
    }

    /// What a unit finds. The bench must have served no other plan.
    pub fn run(&self, unit: u64, bench: &mut Bench, tick: Tick) -> Result<Vec<Found>, Error> {
        let (space, cell, mut found) = (&self.space, unit / self.layout.parts as u64, Vec::new());
        let (inner, origin) = (&self.layout.order[..self.layout.inner], self.origin(cell));
        match (self.layout.method, space.window()) {
            (Method::Tree, Some(window)) => {
                let (trie, window) = (&*self.trie(tick)?, Window(window.0 >> 14));
                let walk = Walk { space, window, trie, origin, tables: &mut bench.tables };
                bench.kernel.run(Work::Walk(walk), tick, &mut found)?;
            }
            (Method::Sweep, Some(window)) => {
                let [setting_up, sweeping] = self.layout.costs(space, &self.sizes);
                let first = setting_up / (setting_up + sweeping);
                let (tree, filled) =
                    bench.tree.get_or_insert_with(|| (Tree::new(Shape::new(&space.parameters, inner)), None));
                if filled.take() != Some(cell) {
                    tree.fill(&space.parameters, origin, &mut |share| tick(first * share))?;
                }
                *filled = Some(cell);
                let part = self.part(unit, tree.shape.axes[inner.len() - 1].width());
                let work = Work::Sweep(Sweep { space, window, tree, part });
                bench.kernel.run(work, &mut |share| tick(first + (1.0 - first) * share), &mut found)?;
            }
            _ => {
                tick(0.0)?;
                direct::search(space, origin, inner, &mut found)?;
            }
        }
        Ok(found)
    }
}
