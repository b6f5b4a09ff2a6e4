//! How a search is cut into units, and what each is expected to cost.

use crate::search::slice::Parameters;
use crate::search::space::Space;
use crate::search::sweep::{reduced, swept};
use crate::search::trie::substitution;
use crate::search::weights::{Power, sizes};

/// The most forms of a cell in which each has its own determinant.
const MAX_DIRECT: f64 = 20_000.0;
/// And of one that walks the monomial tree, in half a minute.
const MAX_WALKED: f64 = 3e10;
/// The ninth level of that tree has some five million nodes, and each further one three times as many.
const MAX_LEVELS: usize = 9;
/// Those of Δ₄.
const TERMS: f64 = 50_767_957.0;

/// Where the values of Δ in a cell come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// A determinant for each form.
    Direct,
    /// A determinant for each term, and then additions.
    Sweep,
    /// The monomial tree of Δ₄.
    Tree,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layout {
    /// The parameters that vary, the fastest first.
    pub order: Vec<usize>,
    /// How many of them vary within a cell.
    pub inner: usize,
    pub method: Method,
    /// Among how many units the values of the last inner parameter are shared.
    pub parts: usize,
}

/// The number of ways to give values to some parameters.
pub fn volume(space: &Space, parameters: &[usize]) -> f64 {
    parameters.iter().fold(1.0, |volume, &n| volume * space.parameters.ranges[n].width() as f64)
}

/// About how many terms Δ keeps on a slice. A fifth of them lack any one coefficient, and a tie merges as many.
fn terms(parameters: &Parameters) -> f64 {
    let zeros = substitution(parameters).into_iter().flatten().filter(|&(factor, _)| factor == 0).count();
    // The weights determine three exponents, so the first three coefficients that are fixed merge nothing.
    let merged = (15 - zeros - parameters.free().len()).saturating_sub(3);
    (0..zeros + merged).fold(TERMS, |terms, _| terms / 4.0)
}

impl Layout {
    /// The outer parameters that run through all their values.
    pub fn digits(&self, space: &Space) -> &[usize] {
        &self.order[self.inner..self.order.len() - if space.is_whole() { 6 } else { 0 }]
    }

    pub fn units(&self, space: &Space, heads: usize) -> f64 {
        heads as f64 * volume(space, self.digits(space)) * self.parts as f64
    }

    /// The terms of a cell at each level, or `None` if the method cannot take such a cell. A sweep may have `most`.
    pub fn sizes(&self, space: &Space, most: usize) -> Option<Vec<usize>> {
        let (parameters, inner) = (&space.parameters, self.order.get(..self.inner)?);
        let forms = volume(space, inner);
        let sizes = match (self.method, inner) {
            (Method::Direct, _) => return (forms <= MAX_DIRECT && self.parts == 1).then(Vec::new),
            (Method::Sweep, [_, _, .., last]) if (1..=swept(parameters.ranges[*last])).contains(&self.parts) => {
                sizes(inner.iter().map(|&n| reduced(parameters, n)), most)
            }
            (Method::Tree, [_, _, _, _, ..]) if inner.len() <= MAX_LEVELS && forms <= MAX_WALKED && self.parts == 1 => {
                substitution(parameters)?;
                sizes(inner.iter().map(|&n| Power::new(parameters, n)), usize::MAX)
            }
            _ => return None,
        };
        Some(sizes).filter(|sizes| sizes.len() > inner.len() && space.window().is_some())
    }

    /// The seconds before the first unit, on one core of today.
    pub fn start(&self) -> f64 {
        if self.method == Method::Tree { 20.0 } else { 0.0 }
    }

    /// The nanoseconds for setting up a unit and for going through it.
    pub fn costs(&self, space: &Space, sizes: &[usize]) -> [f64; 2] {
        // For one pencil, one residue from it, one exact discriminant, one term of Δ₄, and one use of a node of its tree.
        const PENCIL: f64 = 1200.0;
        const VALUE: f64 = 240.0;
        const EXACT: f64 = 12_000.0;
        const TERM: f64 = 1.5;
        const NODE: f64 = 0.25;
        let (inner, parameters) = (&self.order[..self.inner], &space.parameters);
        let width = |place: usize| swept(parameters.ranges[inner[place]]) as f64;
        let exact = EXACT * space.window().map_or(1.0, |window| window.0 as f64 / (1u64 << 63) as f64);
        let is_pure = |place: usize| inner.get(place).is_some_and(|&n| parameters.pure_axis(n).is_some());
        match self.method {
            Method::Direct => {
                // A cell whose head has symmetries skips the forms that they repeat.
                let forms = volume(space, inner) * if space.is_whole() { 0.75 } else { 1.0 };
                [0.0, forms * (exact + VALUE + PENCIL / if is_pure(0) { width(0) } else { 1.0 })]
            }
            Method::Sweep => {
                let forms = (0..self.inner).map(width).product::<f64>() / self.parts as f64;
                let pencils = sizes[self.inner - usize::from(is_pure(self.inner - 1))] as f64;
                let each = match width(0) as usize / 2 {
                    _ if inner[..2].iter().any(|&n| reduced(parameters, n).degree > 16) => 5.0,
                    bound @ ..=10 => 2.7 / bound as f64,
                    11..=24 => 0.75,
                    _ => 5.0,
                };
                [pencils * PENCIL + sizes[self.inner] as f64 * VALUE, 50_000.0 + forms * (each + exact)]
            }
            Method::Tree => {
                let terms = terms(parameters);
                // Reading a node costs as much as six of its values, and a vector has about eight lanes.
                let uses = |m: usize| volume(space, &inner[m..]) * (1.0 + 6.0 / width(m)) / 8.0;
                let level = |m: usize| (sizes[m + 1] as f64).min(terms) * uses(m);
                [terms * TERM, 50_000.0 + (0..self.inner).map(level).sum::<f64>() * NODE]
            }
        }
    }
}
