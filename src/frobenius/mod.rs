//! The points of a curve over finite fields, and its L-polynomials.

pub mod cartier;
pub mod cost;
mod counter;
mod equation;
pub mod forest;
pub mod hyperelliptic;
mod lift;
mod lines;
pub mod small_field;
#[cfg(test)]
mod tests;
mod trace_formula;
pub mod weil;

pub use counter::Counter;
pub use weil::{Frobenius, is_weil};

use crate::algebra::Integer;
use crate::algebra::ball::only;
use crate::algebra::dice::Dice;
use crate::algebra::fq::FiniteField;
use crate::algebra::matrix::Matrix;
use crate::algebra::prime::{Prime, simple_root};
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::Spend;
use weil::LEAST_LIFTED;

/// Residues are words of 31 bits.
pub const MAX_PRIME: u32 = (1 << 31) - 1;
/// For the points of a singular fibre, which only a [`Counter`] gives, and for the terms of a Dirichlet series.
pub const MAX_COUNT_PRIME: u32 = counter::LIMIT;

/// A quartic modulo a prime at which it is smooth, with coefficients from 0 to p − 1.
#[derive(Clone)]
pub struct Reduction {
    pub p: u32,
    form: Form<i64>,
}

impl Reduction {
    /// `None` when the prime divides the discriminant.
    pub fn new(f: &Form<Integer>, discriminant: &Integer, p: u32) -> Option<Self> {
        (discriminant % i64::from(p) != 0).then(|| Self::of(f, p))
    }

    /// For a form that is known to be smooth modulo p.
    pub fn of(f: &Form<Integer>, p: u32) -> Self {
        let field = Prime::new(p);
        Self { p, form: f.map(|c| field.of_integer(c).into()) }
    }

    /// Over a small extension.
    fn points_over(&self, degree: u32) -> i64 {
        let field = FiniteField::prime(self.p.into());
        let count = small_field::points(&self.form.map(|&c| field.small(c)), &field, degree as usize, &mut |_| Ok(()));
        count.expect("nothing stops it")
    }

    /// The same curve with 1 as the coefficient of x⁴, for p ≥ 5. No quartic vanishes on a grid of 5 by 5 points.
    fn monic(&self) -> Self {
        let field = Prime::new(self.p);
        let point = (0..25).map(|n| [1, n / 5, n % 5]).find(|point| field.of(self.form.at(point)) != 0);
        let [_, y, z] = point.expect("the form is not zero");
        let frame: Matrix<i64> = [[1, 0, 0], [y, 1, 0], [z, 0, 1]];
        let moved = if [y, z] == [0, 0] { self.form.clone() } else { self.form.transformed(&frame) };
        let factor = field.invert(field.of(moved.coefficients()[0]));
        Self { p: self.p, form: moved.map(|&c| field.mul(field.of(c), factor).into()) }
    }

    /// A point with z = 1 that is chosen by chance, and at which the derivative in x does not vanish. The curve is
    /// monic, and p ≥ 149, so that there are more than fifty.
    fn point(&self, dice: &mut Dice) -> [u32; 3] {
        let field = Prime::new(self.p);
        loop {
            let (y, mut fibre) = (dice.below(self.p as usize) as u32, [0; 5]);
            for ([i, j, _], &c) in self.form.terms() {
                fibre[i] = field.add(fibre[i], field.mul(c as u32, field.power(y, j as u64)));
            }
            if let Some(x) = simple_root(field, &fibre, dice.below(self.p as usize) as u32) {
                return [x, y, 1];
            }
        }
    }

    /// The number of points over F_p. The table is only memory, which the next prime may use again.
    pub fn points(&self, table: &mut Vec<u8>, spend: &mut Spend) -> Result<i64, Error> {
        if self.p >= lines::PRIMES.end {
            return Ok(i64::from(self.p) + 1 - weil::trace(self.p, &cartier::matrix(self, spend)?));
        }
        spend(cost::points(self.p))?;
        Ok(if lines::PRIMES.contains(&self.p) { lines::points(self, table) } else { Counter::new(self.p).points(self) })
    }

    /// By counting below 149. From there on it is lifted from the Cartier–Manin matrix, in a time that grows as p.
    pub fn l_polynomial(&self, spend: &mut Spend) -> Result<Frobenius, Error> {
        if self.p < LEAST_LIFTED {
            spend(cost::l_polynomial(self.p))?;
            return self.by_counting(spend);
        }
        self.lifted(&cartier::matrix(self, spend)?, spend)
    }

    /// The same from the Cartier–Manin matrix of any model, for p ≥ 149.
    pub fn lifted(&self, cartier: &Matrix<u32>, spend: &mut Spend) -> Result<Frobenius, Error> {
        match lift::lift(self, cartier, spend)? {
            Some(found) => Ok(found),
            None if self.p <= trace_formula::LIMIT => self.by_counting(spend),
            None => Err(Error::Contradiction("the points of the curve do not generate its Jacobian")),
        }
    }

    /// From the points over three fields, in a time that grows as p².
    fn by_counting(&self, spend: &mut Spend) -> Result<Frobenius, Error> {
        let p = i64::from(self.p);
        let s1 = p + 1 - Counter::new(self.p).points(self);
        let found = if p < 17 {
            let [s2, s3] = [2, 3].map(|r| p.pow(r) + 1 - self.points_over(r));
            Frobenius::from_power_sums(self.p, [s1, s2, s3])
        } else {
            // By Weil's bounds, s₂ is in a range shorter than p², and so is a₃ once s₁ and s₂ are known. That of s₃ is
            // three times as long, but only one in three of its candidates gives an integral a₃.
            let [s2, s3] = trace_formula::power_sums(&self.monic().form, p, &mut || spend(0))?;
            let s2 = (s2 + 6 * p) % (p * p) - 6 * p;
            only((-3..3).filter_map(|k| Frobenius::from_power_sums(self.p, [s1, s2, s3 + k * p * p]))).ok()
        };
        found.ok_or(Error::Contradiction("the point counts break Weil's bounds"))
    }
}

/// The number of points of a primitive quartic, which may be singular, over F_p or a small extension of degree 2 or 3.
pub fn points(f: &Form<Integer>, p: u32, degree: u32) -> i64 {
    let curve = Reduction::of(f, p);
    if degree == 1 { Counter::new(p).points(&curve) } else { curve.points_over(degree) }
}
