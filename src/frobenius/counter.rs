//! The number of points over F_p, in a few table look-ups for each line through one point. It serves small primes,
//! many curves at one prime, and singular curves.
//!
//! On such a line the curve is a monic quartic in x. By Euler's solution it has 1 + Σ χ(u) distinct roots in F_p,
//! where u runs over the distinct roots in F_p of its resolvent cubic R, and χ is the quadratic character; a root
//! u = 0 gives χ(R′(0)) instead. With 3u = V − s, the resolvent is V³ + PV + Q. With V = wQ/P it is w³ + k(w + 1)
//! for k = P³/Q², so one table of roots serves every line.

use super::Reduction;
use crate::algebra::prime::Prime;

/// Past this, the tables outgrow the processor's caches.
pub const LIMIT: u32 = 1 << 18;

/// The tables of one prime.
pub struct Counter {
    p: u32,
    /// Of a generator.
    powers: Vec<u32>,
    logarithms: Vec<u32>,
    characters: Vec<i8>,
    /// By the logarithm of k, those of the roots w: each plus 1, in 21 bits, with 0 for none.
    roots: Vec<u64>,
}

/// For x below twice the modulus.
#[inline]
fn reduced(x: u32, modulus: u32) -> u32 {
    x.min(x.wrapping_sub(modulus))
}

impl Counter {
    pub fn new(p: u32) -> Self {
        let (order, generator) = (p - 1, Prime::new(p).generator());
        let (mut powers, mut logarithms) = (vec![0; order as usize], vec![0; p as usize]);
        let (mut characters, mut roots) = (vec![0; p as usize], vec![0u64; order as usize]);
        // Shoup's multiplication by a constant needs no division.
        let (quotient, mut x) = ((u64::from(generator) << 32) / u64::from(p), 1);
        for n in 0..order {
            (powers[n as usize], logarithms[x as usize], characters[x as usize]) = (x, n, 1 - 2 * (n & 1) as i8);
            x = reduced(x * generator - ((u64::from(x) * quotient) >> 32) as u32 * p, p);
        }
        for pair in logarithms[1..].windows(2).filter(|_| p >= 5) {
            let negated_cube = reduced(reduced(2 * pair[0], order) + reduced(pair[0] + order / 2, order), order);
            let slots = &mut roots[reduced(negated_cube + order - pair[1], order) as usize];
            *slots = *slots << 21 | u64::from(pair[0] + 1);
        }
        Self { p, powers, logarithms, characters, roots }
    }

    pub fn points(&self, curve: &Reduction) -> i64 {
        if self.p < 5 {
            return curve.points_over(1);
        }
        let (f, p) = (curve.monic().form, i64::from(self.p));
        let quarter = (p + 1) / 2 * ((p + 1) / 2) % p;
        // The s, P and Q of the line through (0 : y : z), which have the degrees 2, 4 and 6 in y.
        let resolvent = |y: i64, z: i64| {
            let part =
                |n: usize| (0..=n).fold(0, |sum, k| sum * y + f.coefficient([4 - n, n - k, k]) * z.pow(k as u32));
            let [b, c, d, e] = [1, 2, 3, 4].map(|n| part(n) % p);
            let q = (72 * e + 9 * b * d - 2 * c * c) * c - 27 * (d * d + b * b % p * e);
            [2 * c - 3 * b * b * quarter, 9 * b * d - 36 * e - 3 * c * c, q, 0].map(|n| n.rem_euclid(p) as u32)
        };
        let mut differences: [[u32; 4]; 7] = std::array::from_fn(|y| resolvent(y as i64, 1));
        for n in (1..7).flat_map(|order| (order..7).rev()) {
            differences[n] =
                std::array::from_fn(|k| reduced(differences[n][k] + self.p - differences[n - 1][k], self.p));
        }
        let mut sum = self.on_line(resolvent(1, 0));
        for _ in 0..p {
            sum += self.on_line(differences[0]);
            for n in 0..6 {
                differences[n] = std::array::from_fn(|k| {
                    let excess = (differences[n][k] + differences[n + 1][k]) as i32 - p as i32;
                    (excess + (excess >> 31 & p as i32)) as u32
                });
            }
        }
        p + 1 + i64::from(sum * self.character(3))
    }

    #[inline]
    fn character(&self, x: u32) -> i32 {
        self.characters[x as usize].into()
    }

    /// χ(3)·Σ χ(u), for one line.
    #[inline(always)]
    fn on_line(&self, [s, linear, constant, _]: [u32; 4]) -> i32 {
        let order = self.p - 1;
        let at_zero = || self.character(((9 * u64::from(s).pow(2) + 3 * u64::from(linear)) % u64::from(self.p)) as u32);
        let offset = |v: u32| reduced(v + self.p - s, self.p);
        if linear == 0 || constant == 0 {
            let of_root = |v: u32| if v == s { at_zero() } else { self.character(offset(v)) };
            return self.binomial_roots(linear, constant).map(of_root).sum();
        }
        let ratio = reduced(self.logarithms[constant as usize] + order - self.logarithms[linear as usize], order);
        let k = reduced(self.logarithms[linear as usize] + order - reduced(2 * ratio, order), order);
        let (roots, mut sum) = (self.roots[k as usize], 0);
        // How many roots there are cannot be predicted, so an absent one goes through the motions, at the index 0.
        for slot in [0, 21, 42].map(|shift| (roots >> shift) as u32 & 0x1f_ffff) {
            let mask = ((slot as i32).wrapping_neg() >> 31) as u32;
            let v = self.powers[(reduced((ratio + slot).wrapping_sub(1), order) & mask) as usize];
            sum += self.character(offset(v) & mask);
            if (v ^ s) | !mask == 0 {
                sum += at_zero();
            }
        }
        sum
    }

    /// The distinct roots of V³ + PV + Q when P or Q is zero.
    fn binomial_roots(&self, linear: u32, constant: u32) -> impl Iterator<Item = u32> {
        let (degree, value) = if constant == 0 { (2, linear) } else { (3, constant) };
        let logarithms = (0..degree)
            .filter(move |_| value != 0)
            .map(move |n| self.logarithms[(self.p - value) as usize] + n * (self.p - 1));
        let roots =
            logarithms.filter(move |n| n % degree == 0).map(move |n| self.powers[(n / degree % (self.p - 1)) as usize]);
        roots.chain((constant == 0).then_some(0))
    }
}
