//! The layout that is expected to finish first. Any layout finds the same forms.

use std::cmp::Reverse;

use super::{Layout, MAX_DIRECT, MAX_UNITS, power};
use crate::search::space::{MONOMIALS, Space, pure_axis};
use crate::search::sweep::sizes;
use crate::search::symmetry::{SIGNIFICANCE, heads};

#[derive(Clone, Copy)]
pub struct Budget {
    /// How many units can run at once.
    pub workers: usize,
    /// The most terms of a tree.
    pub terms: usize,
}

/// The lower sets stay small while the coefficients draw on the weight of one variable.
fn order(space: &Space) -> Vec<usize> {
    if space.is_whole() {
        return [0, 1, 2, 6, 9, 11, 13, 10, 14].into_iter().chain(SIGNIFICANCE[..6].iter().rev().copied()).collect();
    }
    let along = |axis: usize| {
        let mut free: Vec<usize> = (0..15).filter(|&n| space.fixed[n].is_none()).collect();
        free.sort_by_key(|&n| (Reverse(MONOMIALS[n][axis]), !MONOMIALS[n].contains(&0), pure_axis(n).is_none()));
        free
    };
    let early = |order: &Vec<usize>| {
        let sizes = sizes(&order[..order.len().min(4)], space.bound.max(8), usize::MAX);
        sizes.iter().zip((0..5).rev()).map(|(size, depth)| size * 19usize.pow(depth)).sum::<usize>()
    };
    [0, 1, 2].map(along).into_iter().min_by_key(early).expect("there are three")
}

pub fn choose(space: &Space, Budget { workers, terms }: Budget) -> Layout {
    let (order, width) = (order(space), space.width());
    let (most, heads) = if space.is_whole() { (9, heads(space.bound).len()) } else { (order.len(), 1) };
    let time = |layout: &Layout, sizes: &[usize]| {
        let (units, [setting_up, mut sweeping]) = (layout.units(space, heads), layout.costs(space, sizes));
        sweeping *= (width.div_ceil(layout.parts) * layout.parts) as f64 / width as f64;
        if units > MAX_UNITS { f64::INFINITY } else { (units / workers as f64).ceil() * (setting_up + sweeping) }
    };
    let inner = (0..=most).rfind(|&inner| power(width, inner) <= MAX_DIRECT).unwrap_or(0);
    let direct = Layout { order: order.clone(), inner, sweeps: false, parts: 1 };
    let mut best = (time(&direct, &[]), direct);
    for inner in (3..=most).rev().filter(|_| space.window().is_some()) {
        // The determinants come cheapest along a fourth power, and they are taken along the last inner coefficient.
        let mut order = order.clone();
        let is_pure = |&place: &usize| pure_axis(order[place]).is_some();
        if let Some(place) = (1..inner).rev().chain(inner..most).find(is_pure) {
            let pure = order.remove(place);
            order.insert(inner - 1, pure);
        }
        let sizes = sizes(&order[..inner], space.bound, terms);
        for parts in (1..=width.min(workers)).filter(|_| sizes.len() > inner) {
            let layout = Layout { order: order.clone(), inner, sweeps: true, parts };
            best = Some((time(&layout, &sizes), layout)).filter(|other| other.0 < best.0).unwrap_or(best);
        }
    }
    best.1
}
