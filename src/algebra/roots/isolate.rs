//! Proved enclosures of the roots of a real polynomial.

use super::approximate_roots;
use crate::algebra::ball::{Ball, sorted_order};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Undecided;
use crate::algebra::vector::rearranged;

pub struct Root<B> {
    pub value: B,
    pub is_real: bool,
}

/// All roots of a polynomial whose roots are simple.
///
/// As p′/p is the sum of 1/(z − root), some root lies within n·|p/p′| of any z. So n such discs
/// that are disjoint hold one root each.
pub fn discs<B: Ball>(p: &Polynomial<B>, bits: usize) -> Result<Vec<B>, Undecided> {
    let guesses = match p.coefficients() {
        [] => return Err(Undecided),
        [constant, rest @ ..] if constant.is_zero() => {
            let others = approximate_roots(&Polynomial::new(rest.to_vec()), bits)?;
            others.into_iter().chain([B::from_big(&B::zero().to_big(), bits)]).collect()
        }
        _ => approximate_roots(p, bits)?,
    };
    let derivative = p.derivative();
    let radius = |z: &B| (p.at(z).upper() / derivative.at(z).lower()).scaled(p.degree() as f64).up();
    let discs: Vec<B> = guesses.iter().map(|z| z.widened(radius(z))).collect();
    let are_apart = (0..discs.len()).all(|n| (0..n).all(|m| discs[n].sub(&discs[m]).excludes_zero()));
    if are_apart { Ok(discs) } else { Err(Undecided) }
}

/// The same when the true coefficients are real. A root is real when its conjugate can be in no other disc.
pub fn isolate<B: Ball>(p: &Polynomial<B>, bits: usize) -> Result<Vec<Root<B>>, Undecided> {
    let discs = discs(p, bits)?;
    let root = |(n, disc): (usize, &B)| {
        let is_real = !disc.imaginary_part().excludes_zero();
        let is_apart = |other: &B| disc.sub(other).excludes_zero();
        let is_alone = !is_real || (0..discs.len()).all(|m| m == n || is_apart(&discs[m].conjugate()));
        is_alone
            .then(|| Root { value: if is_real { disc.real_part() } else { disc.clone() }, is_real })
            .ok_or(Undecided)
    };
    discs.iter().enumerate().map(root).collect()
}

/// The real ones, in ascending order.
pub fn real_roots<B: Ball>(p: &Polynomial<B>, bits: usize) -> Result<Vec<B>, Undecided> {
    let roots: Vec<B> = isolate(p, bits)?.into_iter().filter(|root| root.is_real).map(|root| root.value).collect();
    let order = sorted_order(&roots)?;
    Ok(rearranged(roots, order))
}

/// A ball around the midpoint of `guess` that holds some root, by the same bound.
pub fn near_root<B: Ball>(p: &Polynomial<B>, guess: &B) -> Result<B, Undecided> {
    let z = guess.midpoint();
    Ok(z.widened(p.at(&z).over(&p.derivative().at(&z))?.upper().scaled(p.degree() as f64).up()))
}

/// The same after Newton's iteration at a higher precision.
pub fn polished_root<B: Ball>(p: &Polynomial<B>, guess: &B, bits: usize) -> Result<B, Undecided> {
    near_root(p, &super::complex::newton(p, B::from_big(&guess.to_big(), bits).midpoint()))
}
