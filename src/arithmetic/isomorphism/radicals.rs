//! The entries of an isomorphism as algebraic numbers, where their field is small.

use super::candidates::{Labelled, Pair};
use super::rational::ratio;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::field::{Algebraic, Surds};
use crate::algebra::gcd::height;
use crate::algebra::matrix::{self, Matrix, from_entries};
use crate::algebra::ring::{Ring, Scalar};
use crate::curve::form::Form;

/// The precision for [`recognise`]. It does not depend on the digits that are asked for, so the answer does not.
pub fn guess_bits(curves: [&Labelled; 2]) -> usize {
    let size: usize = curves.iter().map(|curve| height(curve.form.coefficients())).sum();
    (640 + 16 * size).min(2048) + curves[0].bitangents.bits.max(curves[1].bitangents.bits)
}

/// The exact matrix in the balls of a multiple of an isomorphism, if the tower can grow to hold it. It is verified to
/// be an isomorphism, and to move the bitangents as the balls do.
pub fn recognise(pair: &Pair<BigBall>, t: &Matrix<BigBall>, surds: &mut Surds) -> Option<Matrix<Algebraic>> {
    let guess = |x: &BigBall| if x.excludes_zero() { surds.guess(x).ok() } else { Some(Algebraic::zero()) };
    let exact = from_entries(&t.as_flattened().iter().map(guess).collect::<Option<Vec<_>>>()?);
    scale(&pair.curves[0].form, &pair.curves[1].form, &exact)?.inverse().ok()?;
    let is_same = pair.permutation(&matrix::map(&exact, |x| x.ball(pair.bits))).ok()? == pair.permutation(t).ok()?;
    is_same.then_some(exact)
}

/// The c with f(Tv) = c·g, if there is one.
pub fn scale(f: &Form<Integer>, g: &Form<Integer>, t: &Matrix<Algebraic>) -> Option<Algebraic> {
    let [above, below] = ratio(&f.map(Algebraic::whole), &g.map(Algebraic::whole), t)?;
    above.over(&below).ok()
}

/// How many entries are not zero, and how many not real. It only steers which map is shown.
pub fn clutter<B: Ball>(t: &Matrix<B>) -> [usize; 2] {
    let count = |test: fn(&B) -> bool| t.as_flattened().iter().filter(|entry| test(entry)).count();
    [count(B::excludes_zero), count(|entry| entry.imaginary_part().excludes_zero())]
}
