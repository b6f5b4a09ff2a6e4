//! What each method costs, in nanoseconds on one core of a desktop machine. The choice between methods, the layout of
//! jobs and the progress rest on these figures, and no result does.

use super::weil::LEAST_LIFTED;
use super::{counter, lines};

/// One step towards the Cartier–Manin matrix.
pub fn cartier_step(p: u32) -> u64 {
    if p < 1 << 24 { 30 } else { 50 }
}

pub fn cartier(p: u32) -> u64 {
    200_000 + u64::from(p) * cartier_step(p)
}

/// From that matrix to the L-polynomial.
pub fn lift(p: u32) -> u64 {
    9000 * (60 + 7 * u64::from(p.ilog2()) + 5 * u64::from(p.isqrt().isqrt()))
}

pub fn l_polynomial(p: u32) -> u64 {
    if p < LEAST_LIFTED { 200 * u64::from(p).pow(2) } else { cartier(p) + lift(p) }
}

/// The number of points of a quartic.
pub fn points(p: u32) -> u64 {
    match u64::from(p) {
        n if lines::PRIMES.contains(&p) => 40_000 + n * if p < 1 << 21 { 4 } else { 8 },
        n if p < counter::LIMIT => 25 * n,
        _ => cartier(p),
    }
}

/// The same for a hyperelliptic curve.
pub fn hyperelliptic(p: u32) -> u64 {
    u64::from(p) * if p < 1 << 26 { 2 } else { 10 }
}

/// Finding the recurrence and the leaves.
pub const FOREST_START: u64 = 500_000_000;
/// The way down a tree to one prime, and its last steps.
pub const FOREST_PRIME: u64 = 125_000;

/// The least that a step of the recurrence costs, when the coefficients of the curve have so many bits.
pub fn forest_step(height: usize) -> u64 {
    6000 + 2000 * height as u64
}

/// One level of a tree with so many leaves, on the way up.
pub fn forest_level(leaves: usize) -> u64 {
    100_000 * leaves as u64
}

/// Moving the product past a tree, when both together are as long as so many leaves.
pub fn forest_passage(leaves: usize) -> u64 {
    350_000 * leaves as u64
}
