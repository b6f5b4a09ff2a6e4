//! Rescaling the variables by powers of two, so that coefficients of very different sizes cost no
//! precision. The choice affects speed alone.

use std::array;

use crate::algebra::ball::Ball;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::Algebraic;
use crate::curve::form::{Form, Monomial, monomials};

/// A multiple of f(2^w₀·x, 2^w₁·y, 2^w₂·z), held exactly, whose largest coefficient is near 1.
#[derive(Clone)]
pub struct Balanced {
    /// Each coefficient of f, and its power of 2.
    terms: Vec<(Algebraic, i64)>,
    weights: [i64; 3],
}

impl Balanced {
    /// Takes weights of sum zero that make the largest coefficient least. A smooth form is stable,
    /// so there is a least.
    pub fn new<R: Coefficient>(f: &Form<R>) -> Self {
        let sizes: Vec<(Monomial, i64)> = f.terms().map(|(m, c)| (m, c.size())).collect();
        let shift = |m: Monomial, w: [i64; 3]| (0..3).map(|v| m[v] as i64 * w[v]).sum::<i64>();
        let largest = |w: [i64; 3]| sizes.iter().map(|&(m, size)| size + shift(m, w)).max().unwrap_or(0);
        let bound = 2 * (largest([0; 3]) - sizes.iter().map(|(_, size)| *size).fold(0, i64::min));
        let best_with = |a: i64| {
            let b = least(bound, |b| largest([a, b, -a - b]));
            [a, b, -a - b]
        };
        let found = best_with(least(bound, |a| largest(best_with(a))));
        let weights = if largest(found) + 4 < largest([0; 3]) { found } else { [0; 3] };
        let top = largest(weights);
        let term = |m: Monomial| (f.coefficient(m).algebraic(), shift(m, weights) - top);
        Self { terms: monomials(4).map(term).collect(), weights }
    }

    pub fn form<B: Ball>(&self, bits: usize) -> Form<B> {
        Form::new(
            4,
            self.terms.iter().map(|(c, shift)| B::from_big(&c.ball(bits + 32).shifted(*shift), bits)).collect(),
        )
    }

    /// A point of the balanced curve in the coordinates of the input.
    pub fn original_point<B: Ball>(&self, point: &[B; 3]) -> [B; 3] {
        array::from_fn(|v| point[v].shifted(self.weights[v]))
    }

    pub fn original_line<B: Ball>(&self, line: &[B; 3]) -> [B; 3] {
        array::from_fn(|v| line[v].shifted(-self.weights[v]))
    }
}

/// About where a nearly convex function is least, between −bound and bound.
fn least(bound: i64, function: impl Fn(i64) -> i64) -> i64 {
    let (mut low, mut high) = (-bound, bound);
    while high - low > 2 {
        let third = (high - low) / 3;
        if function(low + third) < function(high - third) {
            high -= third;
        } else {
            low += third;
        }
    }
    (low + high) / 2
}
