//! The field with p elements for p below 2³¹, in words from 0 to p − 1.

mod quotient;
mod subspace;

pub use quotient::{Quotient, distinct_roots, simple_root};
pub use subspace::Subspace;

use super::Integer;

#[derive(Clone, Copy, Debug)]
pub struct Prime {
    pub p: u32,
    /// 2⁶⁴/p, rounded down.
    reciprocal: u64,
    /// How many products of residues can be added to a residue in a word.
    pub room: usize,
}

impl Prime {
    pub fn new(p: u32) -> Self {
        let reciprocal = u64::MAX / u64::from(p);
        Self { p, reciprocal, room: (reciprocal / u64::from(p) - 1).min(1 << 20) as usize }
    }

    /// Barrett's method. WebAssembly has no wide product, so there a division is faster.
    #[inline(always)]
    pub fn reduce(&self, n: u64) -> u32 {
        let p = u64::from(self.p);
        if cfg!(target_arch = "wasm32") {
            return (n % p) as u32;
        }
        let rest = n - ((u128::from(n) * u128::from(self.reciprocal)) >> 64) as u64 * p;
        rest.min(rest.wrapping_sub(p)) as u32
    }

    pub fn of(&self, n: i64) -> u32 {
        let size = self.reduce(n.unsigned_abs());
        if n < 0 { self.neg(size) } else { size }
    }

    pub fn of_integer(&self, n: &Integer) -> u32 {
        self.of(i64::try_from(n).unwrap_or_else(|_| n % i64::from(self.p)))
    }

    /// The integer nearest to zero in the class.
    pub fn balanced(&self, n: u32) -> i64 {
        i64::from(n) - if n > self.p / 2 { i64::from(self.p) } else { 0 }
    }

    #[inline(always)]
    pub fn add(&self, a: u32, b: u32) -> u32 {
        (a + b).min((a + b).wrapping_sub(self.p))
    }

    #[inline(always)]
    pub fn sub(&self, a: u32, b: u32) -> u32 {
        let difference = a.wrapping_sub(b);
        difference.min(difference.wrapping_add(self.p))
    }

    #[inline(always)]
    pub fn neg(&self, a: u32) -> u32 {
        self.sub(0, a)
    }

    #[inline(always)]
    pub fn mul(&self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    #[inline]
    pub fn dot(&self, a: &[u32], b: &[u32]) -> u32 {
        let products = |a: &[u32], b: &[u32]| a.iter().zip(b).map(|(&x, &y)| u64::from(x) * u64::from(y)).sum::<u64>();
        let stretches = a.chunks(self.room).zip(b.chunks(self.room));
        stretches.fold(0, |sum, (a, b)| self.reduce(u64::from(sum) + products(a, b)))
    }

    pub fn power(&self, base: u32, exponent: u64) -> u32 {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }

    /// By Euclid's algorithm. Zero stays zero.
    pub fn invert(&self, a: u32) -> u32 {
        let (mut rests, mut factors) = ([self.p, a], [0, 1]);
        while rests[1] != 0 {
            factors = [factors[1], factors[0] - i64::from(rests[0] / rests[1]) * factors[1]];
            rests = [rests[1], rests[0] % rests[1]];
        }
        self.of(factors[0])
    }

    /// The least generator of the units.
    pub fn generator(&self) -> u32 {
        let divisors = prime_divisors(u64::from(self.p) - 1);
        let generates = |&g: &u32| divisors.iter().all(|q| self.power(g, u64::from(self.p - 1) / q) != 1);
        (1..self.p).find(generates).expect("the units are cyclic")
    }
}

/// By trial division.
pub fn prime_divisors(mut n: u64) -> Vec<u64> {
    let (mut found, mut d) = (Vec::new(), 2);
    while d * d <= n {
        found.extend(n.is_multiple_of(d).then_some(d));
        while n.is_multiple_of(d) {
            n /= d;
        }
        d += 1;
    }
    found.extend((n > 1).then_some(n));
    found
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(proptest::prelude::ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]
    #[test]
    fn words_agree_with_wide_integers(n: u64, entries: [u32; 20], place in 0..5usize) {
        let field = Prime::new([2, 3, 65_537, 1_000_000_007, (1 << 31) - 1][place]);
        let (p, entries) = (u128::from(field.p), entries.map(|n| field.p - 1 - n % field.p % 1000));
        assert_eq!(u128::from(field.reduce(n)), u128::from(n) % p);
        assert_eq!(u128::from(field.dot(&entries, &entries)), entries.iter().map(|&n| u128::from(n).pow(2)).sum::<u128>() % p);
        assert_eq!(field.mul(field.reduce(n), field.invert(field.reduce(n))), u32::from(u128::from(n) % p != 0));
    }
}
