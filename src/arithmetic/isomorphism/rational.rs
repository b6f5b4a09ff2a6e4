//! Deciding which isomorphisms are defined over Q.

use dashu_int::ops::UnsignedAbs;

use super::candidates::{Labelled, Matching, Pair};
use crate::algebra::ball::{Ball, DoubleBall};
use crate::algebra::field::{guess_integer, guess_rationals};
use crate::algebra::gcd::primitive_integers;
use crate::algebra::matrix::{Matrix, determinant, from_entries};
use crate::algebra::precision::{Attempt, Halt, climb, doubling};
use crate::algebra::ring::{Ring, Undecided};
use crate::algebra::vector::minor;
use crate::algebra::{Integer, Rational};
use crate::curve::form::Form;
use crate::error::Error;
use crate::progress::{Progress, Task};

/// Two coefficients whose ratio is c, if f(Tv) = c·g exactly and c is not zero.
pub fn ratio<R: Ring>(f: &Form<R>, g: &Form<R>, t: &Matrix<R>) -> Option<[R; 2]> {
    let (image, (monomial, below)) = (f.transformed(t), g.terms().next()?);
    let above = image.coefficient(monomial);
    let agree = image.coefficients().iter().zip(g.coefficients()).all(|(a, b)| minor(a, b, above, below).is_zero());
    (agree && !above.is_zero()).then(|| [above.clone(), below.clone()])
}

/// When f(Tv) = det T·g, the ratio of the discriminants is (det T)⁹.
pub fn ratio_allows_q([a, b]: [&Integer; 2]) -> bool {
    let (up, down) = Rational::from_parts_signed(a.clone(), b.clone()).into_parts();
    [up.unsigned_abs(), down].iter().all(|n| n.nth_root(9).pow(9) == *n)
}

impl<B: Ball> Pair<'_, B> {
    /// The primitive multiple of a candidate, if it is an isomorphism over Q.
    ///
    /// From ∇f(Tv) = cof(T)·∇g(v), at each prime ‖T‖³·|Res ∇f| ≤ ‖T‖². So 2¹⁴Δ·T is integral, and rounding decides.
    /// A guess by continued fractions is tried first, since it needs far fewer bits.
    pub fn rational(&self, t: &Matrix<B>) -> Result<Option<Matrix<Integer>>, Undecided> {
        let (entries, [f, g]) = (t.as_flattened(), self.curves);
        if entries.iter().any(|entry| entry.imaginary_part().excludes_zero()) {
            return Ok(None);
        }
        // Only the matrix that is scaled as the balls are must lie in one of them, and so in this one.
        let verified = |entries: Vec<Rational>| {
            let (scale, integers) = primitive_integers(&entries);
            let t = from_entries(&integers);
            let [above, below] = ratio(&f.form, &g.form, &t)?;
            (scale * above == (determinant(&t) * below).into()).then_some(t)
        };
        if let Some(found) = guess_rationals(entries, &Integer::ONE, self.bits).ok().and_then(verified) {
            return Ok(Some(found));
        }
        let resultant = &f.discriminant << 14;
        let nearest = |entry: &B| {
            let numerator = guess_integer(&entry.mul(&B::from_integer(&resultant, self.bits)), self.bits)?;
            Ok(numerator.map(|numerator| Rational::from_parts_signed(numerator, resultant.clone())))
        };
        Ok(entries.iter().map(nearest).collect::<Result<Option<Vec<_>>, Undecided>>()?.and_then(verified))
    }
}

struct Search<'a> {
    curves: [&'a Labelled; 2],
    known: Option<Vec<Matching>>,
    progress: &'a mut dyn Progress,
}

impl Attempt for Search<'_> {
    type Output = Vec<Matrix<Integer>>;

    fn attempt<B: Ball>(&mut self, bits: usize) -> Result<Self::Output, Halt> {
        Task::new(self.progress, "matching the bitangents", 1, bits).tick()?;
        let pair = Pair::<B>::new(self.curves, bits)?;
        let candidates = pair.candidates(&mut self.known)?;
        let outcomes: Vec<_> = candidates.iter().map(|(_, t)| pair.rational(t)).collect();
        // What is ruled out stays so at the next precision.
        let open = candidates.iter().zip(&outcomes).filter(|(_, outcome)| outcome.is_err());
        self.known = Some(open.map(|((matching, _), _)| *matching).collect());
        let found: Vec<_> = outcomes.iter().flatten().flatten().cloned().collect();
        if found.is_empty() && outcomes.contains(&Err(Undecided)) { Err(Halt::Undecided) } else { Ok(found) }
    }
}

/// Some of the isomorphisms over Q, verified exactly. An empty list proves that there is none.
pub fn over_q(
    curves: [&Labelled; 2],
    max_bits: usize,
    progress: &mut dyn Progress,
) -> Result<Vec<Matrix<Integer>>, Error> {
    climb(&mut Search { curves, known: None, progress }, [DoubleBall::BITS].into_iter().chain(doubling(256)), max_bits)
}
