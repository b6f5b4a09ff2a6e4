//! Products of long polynomials over a small prime field. Their sums fit in 16 or 32 bits, so a vector holds many of them.

use std::num::Wrapping;
use std::ops::{AddAssign, Mul};

/// Shorter factors do not repay the copying.
const SHORTEST: usize = 8;

/// The coefficients of the product over Z, of two polynomials whose coefficients are below p. `None` if they may not fit.
pub fn product(p: u64, a: &[u64], b: &[u64]) -> Option<Vec<u128>> {
    let terms = Some(a.len().min(b.len())).filter(|&terms| terms >= SHORTEST)?;
    match (p - 1).checked_pow(2)?.checked_mul(terms as u64)? {
        ..0x1_0000 => Some(in_lanes(a, b, |digit| digit as u16)),
        0x1_0000..0x1_0000_0000 => Some(in_lanes(a, b, |digit| digit as u32)),
        _ => None,
    }
}

fn in_lanes<T: Copy + Into<u128>>(a: &[u64], b: &[u64], lane: impl Fn(u64) -> T) -> Vec<u128>
where
    Wrapping<T>: AddAssign + Mul<Output = Wrapping<T>>,
{
    let b: Vec<_> = b.iter().map(|&digit| Wrapping(lane(digit))).collect();
    let mut sums = vec![Wrapping(lane(0)); a.len() + b.len() - 1];
    for (k, &digit) in a.iter().enumerate().filter(|(_, digit)| **digit != 0) {
        let factor = Wrapping(lane(digit));
        sums[k..].iter_mut().zip(&b).for_each(|(sum, &other)| *sum += factor * other);
    }
    sums.into_iter().map(|sum| sum.0.into()).collect()
}
