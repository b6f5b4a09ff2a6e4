//! π, the exponential and the arithmetic-geometric mean, to any precision.

use super::{Ball, BigBall, Magnitude};
use crate::algebra::Integer;
use crate::algebra::ring::{Ring, Scalar, Undecided};

/// By Machin's formula. Each of the fewer than `bits` terms is cut by under two units, and the tail is under one.
pub fn pi(bits: usize) -> BigBall {
    let places = bits + 40;
    let arctangent = |n: i32| {
        let powers = std::iter::successors(Some((Integer::ONE << places) / n), |power| Some(power / (-n * n)));
        Integer::sum(powers.take_while(|power| !power.is_zero()).zip(0i64..).map(|(power, k)| power / (2 * k + 1)))
    };
    let sum = BigBall::exact(arctangent(5) * 16 - arctangent(239) * 4).widened(Magnitude::new(places as f64, 6));
    BigBall::from_big(&sum.shifted(-(places as i64)), bits)
}

/// Taylor's series at z/2ᵏ, squared k times.
pub fn exp(z: &BigBall, bits: usize) -> Result<BigBall, Undecided> {
    let (top, depth) = (z.upper().parts().1.max(-1) + 1, bits.isqrt() as i64);
    if top > 40 {
        return Err(Undecided);
    }
    let working = bits + (top + depth) as usize + 8;
    let small = BigBall::from_big(z, working).shifted(-top - depth);
    // Horner's rule for n! times the sum, whose tail is under twice its first term.
    let terms = working as i64 / depth + 1;
    let (mut sum, mut factorial) = (BigBall::one(), Integer::ONE);
    for k in (1..=terms).rev() {
        factorial *= k;
        sum = sum.mul(&small).add(&BigBall::exact(factorial.clone()));
    }
    let tail = Magnitude::power_of_two(1 - depth * (terms + 1));
    let value = sum.over(&BigBall::from_integer(&factorial, working))?.widened(tail);
    Ok(BigBall::from_big(&(0..top + depth).fold(value, |value, _| value.square()), bits))
}

/// The positive root of a positive number.
pub fn positive_root(x: &BigBall, bits: usize) -> Result<BigBall, Undecided> {
    let root = x.sqrt(bits)?.real_part();
    Ok(if root.sign()?.is_lt() { root.neg() } else { root })
}

/// For positive numbers. The mean lies between the two terms of every step.
pub fn arithmetic_geometric_mean(mut a: BigBall, mut b: BigBall, bits: usize) -> Result<BigBall, Undecided> {
    while a.sub(&b).excludes_zero() {
        (a, b) = (a.add(&b).half(), positive_root(&a.mul(&b), bits)?);
    }
    Ok(a.widened(a.sub(&b).upper()))
}

#[cfg(test)]
#[test]
fn eulers_identity_and_gausss_constant() {
    for bits in [64, 300, 2000] {
        let sum = exp(&pi(bits).times_i().times(7), bits).unwrap().add(&BigBall::one());
        assert!(!sum.excludes_zero() && sum.radius() < Magnitude::power_of_two(12 - bits as i64));
    }
    let near = |x: BigBall, value: f64| (x.approximate().to_f64().0 / value - 1.0).abs() < 1e-14;
    assert!(near(exp(&BigBall::integer(-30), 80).unwrap(), 9.357622968840175e-14));
    let root = positive_root(&BigBall::integer(2), 80).unwrap();
    assert!(near(arithmetic_geometric_mean(BigBall::one(), root, 80).unwrap(), 1.198140234735592));
}
