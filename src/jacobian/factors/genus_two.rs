//! A curve of genus 2 over Q whose Jacobian is isogenous to a surface in that of the quartic. It is found from the periods
//! and tested at primes, and is not proved.

use super::quotient::direction;
pub use super::sextic::Sextic;
use crate::algebra::Integer;
use crate::algebra::ball::elementary::pi;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::dense::{self, Dense};
use crate::algebra::field::guess_rationals;
use crate::algebra::gcd::content;
use crate::algebra::lattice::{saturated, standard_form, symplectic};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::algebra::word::is_prime;
use crate::error::Error;
use crate::jacobian::endomorphisms::algebra::Component;
use crate::jacobian::endomorphisms::search::on_tangents;
use crate::jacobian::theta::{Characteristic, Thetas};
use crate::jacobian::torus::{Torus, on_cycles};
use crate::progress::Progress;

/// The largest degree of the polarisation that is tried.
const MAX_TYPE: u64 = 13;

/// The principal lattices next to that of the surface, and next to its dual, if its polarisation has a prime degree.
fn neighbours(torus: &Torus, surface: &Component) -> Result<Vec<Dense<BigBall>>, Undecided> {
    let (basis, values) =
        symplectic(saturated(&dense::transpose(&surface.unit)), &standard_form(3)).ok_or(Undecided)?;
    let (common, wide) = (content(&values), usize::from(values[1] > values[0]));
    let degree = u64::try_from(&values[wide] / &common).ok().filter(|&d| d <= MAX_TYPE && (d == 1 || is_prime(d)));
    let Some(d) = degree.filter(|_| values[1 - wide] == common) else { return Ok(Vec::new()) };
    let rows = saturated(
        &direction(&on_tangents(torus, &surface.unit)?.concat(), torus.bits)?
            .chunks(3)
            .map(Vec::from)
            .collect::<Vec<_>>(),
    );
    let cycles = dense::transpose(&dense::product(
        &dense::map(&rows, |c| BigBall::exact(c.clone())),
        &on_cycles(&torus.periods, &dense::transpose(&basis)),
    ));
    let share = BigBall::from_integer(&d.into(), torus.bits).inverse()?;
    let divided = |cycles: &Dense<BigBall>, target: usize, other: usize, k: u64| {
        let mut cycles = cycles.clone();
        cycles[target] = dense::combination(
            &[share.clone(), share.times(k as i32)],
            &[cycles[target].clone(), cycles[other].clone()],
        );
        cycles
    };
    let dual = divided(&divided(&cycles, wide, wide, 0), wide + 2, wide, 0);
    let around = |(cycles, pair): (&Dense<BigBall>, usize)| {
        (0..d)
            .map(|k| divided(cycles, pair, pair + 2, k))
            .chain([divided(cycles, pair + 2, pair, 0)])
            .collect::<Vec<_>>()
    };
    Ok([(&cycles, wide), (&dual, 1 - wide)]
        .into_iter()
        .flat_map(around)
        .map(|cycles| dense::transpose(&cycles))
        .collect())
}

/// Y² = (det A)²·Π(l₁X + l₂)/(π⁴·Πθ), over the six odd gradients l = ∇θ·A⁻¹ and the ten even constants, if that is rational.
fn sextic(periods: Dense<BigBall>, bits: usize, progress: &mut dyn Progress) -> Result<Sextic, Halt> {
    let torus = Torus::new(periods, bits)?.reduced()?.0;
    let (thetas, [a, _]) = (Thetas::new(&torus, bits, true, progress)?, dense::halves(&torus.periods));
    let (inverse, volume) = (dense::inverse(&a)?, a[0][0].mul(&a[1][1]).sub(&a[0][1].mul(&a[1][0])));
    let mut product = Polynomial::constant(volume.over(&pi(bits).square())?.square());
    for m in Characteristic::all(2) {
        let line = || dense::combination(&thetas.gradient(m), &inverse).into_iter().rev().collect();
        product = product.mul(&Polynomial::new(if m.is_odd() { line() } else { vec![thetas.constant(m).inverse()?] }));
    }
    if product.coefficients().iter().any(|c| c.imaginary_part().excludes_zero()) {
        return Err(Halt::Undecided);
    }
    Ok(Sextic::new(&guess_rationals(product.coefficients(), &Integer::ONE, bits)?))
}

/// The candidates.
pub fn guesses(torus: &Torus, surface: &Component, progress: &mut dyn Progress) -> Result<Vec<Sextic>, Error> {
    let lattices = neighbours(torus, surface).unwrap_or_default().into_iter();
    lattices.filter_map(|periods| Halt::settle(sextic(periods, torus.bits, progress)).transpose()).collect()
}
