//! Polynomials of degree at most 4 over a prime field: powers of the variable modulo one, and its roots.

use super::Prime;

/// Coefficients from the constant term up.
type Quartic = [u32; 5];

/// The polynomials in z modulo one of a degree from 1 to 4.
pub struct Quotient {
    field: Prime,
    degree: usize,
    /// What z to that degree equals.
    top: [u32; 4],
}

fn degree(f: &Quartic) -> Option<usize> {
    f.iter().rposition(|&c| c != 0)
}

impl Quotient {
    /// `None` for a constant.
    pub fn new(field: Prime, f: &Quartic) -> Option<Self> {
        let degree = degree(f).filter(|&degree| degree > 0)?;
        let factor = field.neg(field.invert(f[degree]));
        Some(Self { field, degree, top: [0, 1, 2, 3].map(|k| if k < degree { field.mul(f[k], factor) } else { 0 }) })
    }

    pub fn times_z(&self, a: &[u32; 4]) -> [u32; 4] {
        let (mut moved, over) = ([0, a[0], a[1], a[2]], u64::from(a[self.degree - 1]));
        moved[self.degree..].fill(0);
        [0, 1, 2, 3].map(|k| self.field.reduce(u64::from(moved[k]) + over * u64::from(self.top[k])))
    }

    pub fn mul(&self, a: &[u32; 4], b: &[u32; 4]) -> [u32; 4] {
        // No entry is a sum of more than four products.
        let mut sums = [0u64; 7];
        for (i, &x) in a.iter().enumerate() {
            sums[i..].iter_mut().zip(b).for_each(|(sum, &y)| *sum += u64::from(x) * u64::from(y));
        }
        let mut sums = sums.map(|sum| u64::from(self.field.reduce(sum)));
        for k in (0..self.degree - 1).rev() {
            let over = u64::from(self.field.reduce(std::mem::take(&mut sums[k + self.degree])));
            sums[k..].iter_mut().zip(self.top).for_each(|(sum, c)| *sum += over * u64::from(c));
        }
        [0, 1, 2, 3].map(|k| self.field.reduce(sums[k]))
    }

    /// (z + shift)ⁿ, for n ≥ 1.
    pub fn power(&self, shift: u32, n: u32) -> [u32; 4] {
        (0..=n.ilog2()).rev().fold([1, 0, 0, 0], |power, bit| {
            let square = self.mul(&power, &power);
            if n >> bit & 1 == 0 {
                return square;
            }
            let moved = self.times_z(&square);
            [0, 1, 2, 3].map(|k| self.field.add(moved[k], self.field.mul(shift, square[k])))
        })
    }
}

/// Of f and the difference of two remainders, up to a factor.
fn gcd(field: Prime, f: &Quartic, plus: [u32; 4], minus: [u32; 4]) -> Quartic {
    let (mut a, mut b) = (*f, [0; 5]);
    (0..4).for_each(|k| b[k] = field.sub(plus[k], minus[k]));
    while let Some(low) = degree(&b) {
        while let Some(high) = degree(&a).filter(|&high| high >= low) {
            let top = a[high];
            a = a.map(|c| field.mul(c, b[low]));
            a[high - low..].iter_mut().zip(b).for_each(|(c, d)| *c = field.sub(*c, field.mul(top, d)));
        }
        (a, b) = (b, a);
    }
    a
}

/// How many there are in the field, for an f that is not zero.
pub fn distinct_roots(field: Prime, f: &Quartic) -> usize {
    let split = |ring: Quotient| gcd(field, f, ring.power(0, field.p), ring.times_z(&[1, 0, 0, 0]));
    Quotient::new(field, f).and_then(|ring| degree(&split(ring))).unwrap_or(0)
}

/// A root r that is not multiple, when it is the only one for which r + shift is a square and not zero. Each such root
/// is found for some shifts. The prime is odd.
pub fn simple_root(field: Prime, f: &Quartic, shift: u32) -> Option<u32> {
    let part = gcd(field, f, Quotient::new(field, f)?.power(shift, field.p / 2), [1, 0, 0, 0]);
    let root = (degree(&part) == Some(1)).then(|| field.neg(field.mul(part[0], field.invert(part[1]))))?;
    let slope = (1..5).rev().fold(0, |sum, k| field.add(field.mul(sum, root), field.mul(k as u32, f[k])));
    (slope != 0).then_some(root)
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(proptest::prelude::ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]
    #[test]
    fn roots_are_those_that_trial_finds(f: [u32; 5], length in 1..6usize, place in 0..4usize) {
        let field = Prime::new([3, 5, 7, 101][place]);
        let f: Quartic = std::array::from_fn(|k| if k < length { f[k] % field.p } else { 0 });
        proptest::prop_assume!(f != [0; 5]);
        let is_root = |&z: &u32| f.iter().rev().fold(0, |sum, &c| field.add(field.mul(sum, z), c)) == 0;
        let roots: Vec<u32> = (0..field.p).filter(is_root).collect();
        assert_eq!(distinct_roots(field, &f), roots.len());
        assert!((0..field.p).filter_map(|shift| simple_root(field, &f, shift)).all(|root| roots.contains(&root)));
    }
}
