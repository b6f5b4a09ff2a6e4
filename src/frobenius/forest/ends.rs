//! The Cartier–Manin matrix at one prime, from the product of the steps up to p − 4.
//!
//! Two columns come from the solutions for j = 0 and j = 1, as for a single prime. The third lies in the first of those,
//! at the powers 2p − 2 and 2p − 1 of t. That solution is a polynomial whose highest terms, near 3p, are given by the line
//! y = 0. The steps have the period p, so the inverse of the same product leads down from there.
//!
//! Backwards, (K + Λ)·w_K = WA⁻¹·σ_K, where Λ = WA⁻¹U is lower triangular with the diagonal 3, 2, 1. So one entry of w_K
//! is free at each of K = −1, −2 and −3, and those three steps are singular.

use std::array;

use super::system::System;
use crate::algebra::dense::Dense;
use crate::algebra::long::ORDER;
use crate::algebra::matrix::{self, Matrix};
use crate::algebra::prime::{Prime, Subspace};
use crate::error::Error;
use crate::frobenius::equation::{edge, starts};

type State = [u32; ORDER];

/// The system modulo a prime.
pub struct Ends<'a> {
    field: Prime,
    system: &'a System,
    /// A above UW.
    pub step: Dense<u32>,
    u: Dense<u32>,
    w: Dense<u32>,
    inverse: Dense<u32>,
}

impl<'a> Ends<'a> {
    pub fn new(field: Prime, system: &'a System) -> Self {
        let [step, u, w, inverse] =
            [&system.step, &system.u, &system.w, &system.inverse].map(|matrix| matrix.modulo(field));
        Self { field, system, step, u, w, inverse }
    }

    fn apply<const N: usize>(&self, matrix: &[Vec<u32>], vector: &[u32]) -> [u32; N] {
        array::from_fn(|i| self.field.dot(&matrix[i], vector))
    }

    /// From σ at K − 1 to w and σ at K.
    fn forward(&self, state: &State, k: i64) -> ([u32; 3], State) {
        let factor = self.field.invert(self.field.of(k));
        let w = self.apply(&self.w, state).map(|entry| self.field.mul(entry, factor));
        let (old, new): (State, State) = (self.apply(&self.step, state), self.apply(&self.u, &w));
        (w, array::from_fn(|i| self.field.add(old[i], new[i])))
    }

    /// From σ at K to w at K and σ at K − 1. A free entry is taken from those that are given.
    fn backward(&self, state: &State, k: i64, free: &[u32; 3], columns: &[State; 3]) -> ([u32; 3], State) {
        let (field, mut w) = (self.field, [0; 3]);
        let mut earlier: State = self.apply(&self.inverse, state);
        for (i, column) in columns.iter().enumerate() {
            w[i] = match field.of(k + 3 - i as i64) {
                0 => free[i],
                diagonal => field.mul(field.dot(&self.w[i], &earlier), field.invert(diagonal)),
            };
            earlier = array::from_fn(|n| field.sub(earlier[n], field.mul(column[n], w[i])));
        }
        (w, earlier)
    }

    /// `product` takes σ at 0 to σ at p − 4.
    pub fn cartier(&self, product: &[Vec<u32>]) -> Result<Matrix<u32>, Error> {
        const BROKEN: Error = Error::Contradiction("a product of the remainder forest breaks the recurrence");
        let field = self.field;
        let [low, high] = [1, 0].map(|variable| starts(field, &edge(field, &self.system.form, variable)));
        let [second, third] = low.map(|start| {
            let (_, state) = self.forward(&self.apply(product, &self.apply::<ORDER>(&self.u, &start)), -3);
            let (before, state) = self.forward(&state, -2);
            let (last, state) = self.forward(&state, -1);
            // The term of tᵖ has the derivative 0.
            (self.apply(&self.w, &state) == [0; 3]).then_some([before[0], last[0], last[1]]).ok_or(BROKEN)
        });
        let columns =
            array::from_fn(|i| self.apply(&self.inverse, &self.u.iter().map(|row| row[i]).collect::<Vec<_>>()));
        let top = [-1, -2, -3].into_iter().fold([0; ORDER], |state, k| self.backward(&state, k, &high[0], &columns).1);
        let mut equations = Subspace::<{ ORDER + 1 }>::new(field);
        for (row, entry) in product.iter().zip(top) {
            equations.add(&array::from_fn(|n| row.get(n).copied().unwrap_or(field.neg(entry))));
        }
        let state = match &equations.annihilator()[..] {
            [[state @ .., 1]] => self.backward(state, 0, &[0; 3], &columns).1,
            _ => return Err(BROKEN),
        };
        // The free w₂ does not reach the next w₀, since H₀₂ vanishes to the third order at infinity.
        let (last, state) = self.backward(&state, -1, &[0; 3], &columns);
        let (before, _) = self.backward(&state, -2, &[0; 3], &columns);
        Ok(matrix::transpose(&[[before[0], last[0], last[1]], second?, third?]))
    }
}
