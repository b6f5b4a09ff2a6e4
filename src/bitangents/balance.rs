//! Rescaling the variables by powers of two, so that coefficients of very different sizes cost no
//! precision. The choice affects speed alone.

use std::array;

use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::gcd::height;
use crate::curve::form::{Form, Monomial};

/// A multiple of f(2^w₀·x, 2^w₁·y, 2^w₂·z), held exactly, whose largest coefficient is near 1.
pub struct Balanced {
    form: Form<BigBall>,
    weights: [i64; 3],
}

impl Balanced {
    /// Takes weights of sum zero that make the largest coefficient least. A smooth form is stable,
    /// so there is a least.
    pub fn new(f: &Form<Integer>) -> Self {
        let sizes: Vec<(Monomial, i64)> = f.terms().map(|(m, c)| (m, height([c]) as i64)).collect();
        let shift = |m: Monomial, w: [i64; 3]| (0..3).map(|v| m[v] as i64 * w[v]).sum::<i64>();
        let largest = |w: [i64; 3]| sizes.iter().map(|&(m, size)| size + shift(m, w)).max().unwrap_or(0);
        let bound = 2 * largest([0; 3]);
        let best_with = |a: i64| {
            let b = least(bound, |b| largest([a, b, -a - b]));
            [a, b, -a - b]
        };
        let found = best_with(least(bound, |a| largest(best_with(a))));
        let weights = if largest(found) + 4 < largest([0; 3]) { found } else { [0; 3] };
        let top = largest(weights);
        let form = Form::from_fn(4, |m| BigBall::exact(f.coefficient(m).clone()).shifted(shift(m, weights) - top));
        Self { form, weights }
    }

    pub fn form<B: Ball>(&self, bits: usize) -> Form<B> {
        self.form.map(|c| B::from_big(c, bits))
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
