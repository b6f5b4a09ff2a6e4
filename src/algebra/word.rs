//! Arithmetic modulo one machine word, in Montgomery's form.

use super::Integer;
use super::ring::Ring;

/// An odd modulus below 2⁶². A residue x is held as x·2⁶⁴, so that products need no division.
#[derive(Clone, Copy)]
pub struct Modulus {
    pub value: u64,
    /// Modulo 2⁶⁴.
    inverse: u64,
    /// 2¹²⁸, reduced.
    square: u64,
}

impl Modulus {
    pub const fn new(value: u64) -> Self {
        // Each of Newton's steps doubles the correct bits, of which there are three at first.
        let (mut inverse, mut steps) = (value, 5);
        while steps > 0 {
            (inverse, steps) = (inverse.wrapping_mul(2u64.wrapping_sub(value.wrapping_mul(inverse))), steps - 1);
        }
        Self { value, inverse, square: ((u128::MAX % value as u128 + 1) % value as u128) as u64 }
    }

    /// t/2⁶⁴, for t below 2⁶⁴ times the modulus.
    #[inline]
    pub fn reduce(&self, t: u128) -> u64 {
        let multiple = u128::from((t as u64).wrapping_mul(self.inverse)) * u128::from(self.value);
        self.sub((t >> 64) as u64, (multiple >> 64) as u64)
    }

    #[inline]
    pub fn sub(&self, a: u64, b: u64) -> u64 {
        let difference = a.wrapping_sub(b);
        difference.min(difference.wrapping_add(self.value))
    }

    #[inline]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        self.sub(a + b, self.value)
    }

    #[inline]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        self.reduce(u128::from(a) * u128::from(b))
    }

    #[inline]
    pub fn residue(&self, n: i64) -> u64 {
        let size = self.mul(n.unsigned_abs(), self.square);
        if n < 0 { self.sub(0, size) } else { size }
    }

    pub fn residue_of(&self, n: &Integer) -> u64 {
        self.residue(n % self.value as i64)
    }

    /// The least integer, from 0 up, in the class.
    pub fn plain(&self, residue: u64) -> u64 {
        self.reduce(residue.into())
    }

    pub fn power(&self, base: u64, exponent: u64) -> u64 {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(self.residue(1), |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }

    /// Garner's step. From the integer nearest to zero in a class modulo `earlier`, whose inverse is given, to the one
    /// that has this residue as well.
    pub fn lifted(&self, value: Integer, residue: u64, earlier: &Integer, inverse: u64) -> Integer {
        match self.plain(self.mul(self.sub(residue, self.residue_of(&value)), inverse)) {
            0 => value,
            digit => {
                value + earlier * if digit > self.value / 2 { digit as i64 - self.value as i64 } else { digit as i64 }
            }
        }
    }

    /// For a prime modulus. Zero stays zero.
    pub fn invert(&self, residue: u64) -> u64 {
        self.power(residue, self.value - 2)
    }
}

/// The first 13 primes. As bases of Miller's test they decide primality below 3.3·10²⁴ (Sorenson and Webster).
pub const WITNESSES: [u8; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/// For n below 2⁶².
pub fn is_prime(n: u64) -> bool {
    if let Some(&factor) = WITNESSES.iter().find(|&&p| n.is_multiple_of(p.into()) || n == 1) {
        return n == u64::from(factor);
    }
    let (modulus, twos) = (Modulus::new(n), (n - 1).trailing_zeros());
    WITNESSES.iter().all(|&base| {
        let first = modulus.power(modulus.residue(base.into()), n >> twos);
        let mut squares = std::iter::successors(Some(first), |&x| Some(modulus.mul(x, x))).take(twos as usize);
        first == modulus.residue(1) || squares.any(|x| x == modulus.residue(-1))
    })
}

/// Each of the [`large_primes`] that can be reached has more bits than this.
pub const LARGE_PRIME_BITS: usize = 61;

/// The primes below 2⁶², downwards.
pub fn large_primes() -> impl Iterator<Item = Modulus> {
    (1..1u64 << 62).rev().filter(|&n| is_prime(n)).map(Modulus::new)
}

/// Eratosthenes' sieve.
pub fn primes_up_to(bound: u32) -> Vec<u32> {
    let mut is_struck = vec![false; bound as usize + 1];
    let is_prime = |&n: &u32| {
        if !is_struck[n as usize] && n <= bound / n {
            is_struck[(n * n) as usize..].iter_mut().step_by(n as usize).for_each(|struck| *struck = true);
        }
        !is_struck[n as usize]
    };
    (2..=bound).filter(is_prime).collect()
}

/// The same for a range below 2³¹. A short one is tested number by number.
pub fn primes_in(range: &std::ops::RangeInclusive<u32>) -> Vec<u32> {
    let (start, end) = ((*range.start()).max(2), *range.end());
    if end < start + 64 {
        return (start..=end).filter(|&n| is_prime(n.into())).collect();
    }
    let mut is_struck = vec![false; (end - start + 1) as usize];
    for p in primes_up_to(end.isqrt()) {
        let first = start.next_multiple_of(p).max(p * p) - start;
        is_struck.iter_mut().skip(first as usize).step_by(p as usize).for_each(|struck| *struck = true);
    }
    (start..=end).zip(is_struck).filter(|(_, is_struck)| !is_struck).map(|(n, _)| n).collect()
}

/// An integer modulo one fixed prime of 62 bits. Different fingerprints prove that two integers differ.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Fingerprint(pub u64);

impl Fingerprint {
    pub const PRIME: Modulus = Modulus::new(4_052_555_153_018_976_349);

    pub fn of(n: &Integer) -> Self {
        Self(Self::PRIME.residue_of(n))
    }
}

impl Ring for Fingerprint {
    fn integer(n: i32) -> Self {
        Self(Self::PRIME.residue(n.into()))
    }
    fn add(&self, other: &Self) -> Self {
        Self(Self::PRIME.add(self.0, other.0))
    }
    fn sub(&self, other: &Self) -> Self {
        Self(Self::PRIME.sub(self.0, other.0))
    }
    fn mul(&self, other: &Self) -> Self {
        Self(Self::PRIME.mul(self.0, other.0))
    }
    fn neg(&self) -> Self {
        Self(Self::PRIME.sub(0, self.0))
    }
    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

#[cfg(test)]
#[test]
fn miller_agrees_with_eratosthenes() {
    assert!((0..20_000).filter(|&n| is_prime(n.into())).eq(primes_up_to(20_000)));
    for range in [0..=1000, 1369..=1849, (1 << 31) - 500..=(1 << 31) - 1] {
        assert!(range.clone().filter(|&n| is_prime(n.into())).eq(primes_in(&range)));
    }
    // The least number that passes for the first nine bases.
    assert!(!is_prime(3_825_123_056_546_413_051));
    assert!(is_prime(Fingerprint::PRIME.value));
    assert_eq!(large_primes().next().unwrap().value, (1 << 62) - 57);
}
