//! The layout that is expected to finish first. Any layout finds the same forms.

use std::cmp::Reverse;

use super::layout::volume;
use super::{Layout, MAX_UNITS, Method};
use crate::search::space::Space;
use crate::search::sweep::swept;
use crate::search::symmetry::{SIGNIFICANCE, heads};
use crate::search::weights::{Power, sizes};

#[derive(Clone, Copy)]
pub struct Budget {
    /// How many units can run at once.
    pub workers: usize,
    /// The most terms of a sweep.
    pub terms: usize,
    /// Whether there is memory for the monomial tree of Δ₄.
    pub has_tree: bool,
}

/// The lowest levels are most of the work. So their order is searched for, keeping a few of the best beginnings.
const SEARCHED_LEVELS: usize = 4;
const BEGINNINGS: usize = 4;

/// A level is light when its parameters have many values, and few terms since they draw on the weight of one variable.
fn order(space: &Space) -> Vec<usize> {
    if space.is_whole() {
        return [0, 1, 2, 6, 10, 9, 14, 11, 13].into_iter().chain(SIGNIFICANCE[..6].iter().rev().copied()).collect();
    }
    let (parameters, free) = (&space.parameters, space.parameters.free());
    let (width, power) = (|n: usize| parameters.ranges[n].width(), |n: usize| Power::new(parameters, n));
    let mut best: Vec<(f64, Vec<usize>)> = vec![(0.0, Vec::new())];
    for _ in 0..SEARCHED_LEVELS.min(free.len()) {
        let longer = |(before, order): &(f64, Vec<usize>), n: usize| {
            let order = [order, &[n][..]].concat();
            let terms = sizes(order.iter().map(|&n| power(n)), usize::MAX)[order.len()];
            // Each term is used once for each value, and read once for all.
            (before + terms as f64 * (width(n) + 6) as f64 / volume(space, &order), order)
        };
        let all = best.iter().flat_map(|start| free.iter().filter(|n| !start.1.contains(n)).map(|&n| longer(start, n)));
        best = all.collect();
        best.sort_by(|a, b| a.0.total_cmp(&b.0));
        best.truncate(BEGINNINGS);
    }
    let mut order = best.swap_remove(0).1;
    let used = [0, 1, 2].map(|v| order.iter().map(|&n| usize::from(power(n).weight[v])).sum::<usize>());
    let mut rest: Vec<usize> = free.into_iter().filter(|n| !order.contains(n)).collect();
    let shared = |n: usize| (0..3).map(|v| used[v] * usize::from(power(n).weight[v])).sum::<usize>();
    rest.sort_by_key(|&n| (Reverse(width(n) * (shared(n) + 40)), power(n).degree));
    order.append(&mut rest);
    order
}

pub fn choose(space: &Space, Budget { workers, terms, has_tree }: Budget) -> Layout {
    let order = order(space);
    let (most, heads) = if space.is_whole() { (9, heads(space.bound).len()) } else { (order.len(), 1) };
    let width = |layout: &Layout| layout.order[..layout.inner].last().map_or(1, |&n| swept(space.parameters.ranges[n]));
    let time = |layout: &Layout, sizes: &[usize]| {
        let (units, [setting_up, mut sweeping]) = (layout.units(space, heads), layout.costs(space, sizes));
        sweeping *= width(layout).next_multiple_of(layout.parts) as f64 / width(layout) as f64;
        let all = layout.start() * 1e9 + (units / workers as f64).ceil() * (setting_up + sweeping);
        if units > MAX_UNITS { f64::INFINITY } else { all }
    };
    let layout = |method: Method, inner: usize| Layout { order: order.clone(), inner, method, parts: 1 };
    let direct = (0..=most).map(|inner| layout(Method::Direct, inner)).rfind(|layout| layout.sizes(space, 0).is_some());
    let direct = direct.expect("a cell may be one form");
    let mut best = (time(&direct, &[]), direct);
    let mut offer = |layout: Layout, most_parts: usize| {
        let Some(sizes) = layout.sizes(space, terms) else { return };
        for parts in 1..=most_parts.min(width(&layout)) {
            let layout = Layout { parts, ..layout.clone() };
            if time(&layout, &sizes) < best.0 {
                best = (time(&layout, &sizes), layout);
            }
        }
    };
    for inner in (3..=most).rev() {
        // The determinants come cheapest along a fourth power, and they are taken along the last inner parameter.
        let mut sweep = layout(Method::Sweep, inner);
        let is_pure = |&place: &usize| space.parameters.pure_axis(order[place]).is_some();
        if let Some(place) = (1..inner).rev().chain(inner..most).find(is_pure) {
            let pure = sweep.order.remove(place);
            sweep.order.insert(inner - 1, pure);
        }
        offer(sweep, workers);
        if has_tree {
            offer(layout(Method::Tree, inner), 1);
        }
    }
    best.1
}
