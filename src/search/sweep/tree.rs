//! Δ as a polynomial in the inner parameters, from its values on the lower set.

use super::Tick;
use super::shape::{Axis, MAX_RUN, Shape, gauss, node};
use crate::error::Error;
use crate::search::pencil::along;
use crate::search::point::Point;
use crate::search::slice::Parameters;

pub struct Tree {
    pub shape: Shape,
    /// The values of the outer parameters.
    pub origin: Point,
    /// Those of ±2¹⁴Δ in Gauss's basis, modulo 2⁶⁴.
    pub coefficients: Vec<u64>,
    /// For each level, where each run starts.
    starts: Vec<Vec<u32>>,
}

impl Tree {
    pub fn new(shape: Shape) -> Self {
        let starts =
            |runs: &Vec<u8>| runs.iter().scan(0, |end, &n| Some(std::mem::replace(end, *end + u32::from(n)))).collect();
        let coefficients = Vec::with_capacity(shape.size(shape.runs.len()));
        Self { starts: shape.runs.iter().map(starts).collect(), shape, origin: [0; 15], coefficients }
    }

    /// Makes it the tree of other outer values.
    pub fn fill(&mut self, parameters: &Parameters, origin: Point, tick: Tick) -> Result<(), Error> {
        self.origin = origin;
        self.coefficients.clear();
        self.evaluate(parameters, 0, 0, origin, tick)?;
        // Each value is the sum of the coefficients up to its own, times the basis at its node. So forward substitution,
        // in one variable after another, needs no division.
        let table = gauss(MAX_RUN / 2);
        let at_nodes: Vec<[u64; MAX_RUN]> =
            (0..MAX_RUN).map(|k| table[(node(k) + MAX_RUN as i16 / 2) as usize]).collect();
        for level in 0..self.starts.len() {
            for term in 0..self.starts[level].len() {
                let (start, length) = (self.starts[level][term] as usize, self.shape.runs[level][term].into());
                for (k, factors) in at_nodes.iter().enumerate().take(length) {
                    (0..k).for_each(|j| self.subtract(level + 1, start + k, start + j, factors[j]));
                }
            }
        }
        Ok(())
    }

    fn evaluate(
        &mut self,
        parameters: &Parameters,
        level: usize,
        term: usize,
        mut f: Point,
        tick: Tick,
    ) -> Result<(), Error> {
        let (Axis { parameter, centre, .. }, length) = (&self.shape.axes[level], self.shape.runs[level][term].into());
        let (parameter, centre) = (*parameter, *centre);
        if level + 1 < self.starts.len() {
            return (0..length).try_for_each(|k| {
                f[parameter] = centre + node(k);
                self.evaluate(parameters, level + 1, self.starts[level][term] as usize + k, f, tick)
            });
        }
        along(parameters, f, parameter, (0..length).map(|k| centre + node(k)), |_, residue| {
            self.coefficients.push(residue)
        });
        if term.is_multiple_of(4096) { tick(term as f64 / self.starts[level].len() as f64) } else { Ok(()) }
    }

    /// From one subtree, a multiple of an earlier sibling, which has all the terms that it has.
    #[inline]
    fn subtract(&mut self, level: usize, target: usize, source: usize, factor: u64) {
        let all = &mut self.coefficients;
        match self.starts.get(level) {
            None => all[target] = all[target].wrapping_sub(all[source].wrapping_mul(factor)),
            Some(starts) => {
                let (to, from, length) =
                    (starts[target] as usize, starts[source] as usize, self.shape.runs[level][target].into());
                if level + 1 == self.starts.len() {
                    let (earlier, later) = all.split_at_mut(to);
                    later[..length]
                        .iter_mut()
                        .zip(&earlier[from..])
                        .for_each(|(c, d)| *c = c.wrapping_sub(d.wrapping_mul(factor)));
                } else {
                    (0..length).for_each(|k| self.subtract(level + 1, to + k, from + k, factor));
                }
            }
        }
    }
}
