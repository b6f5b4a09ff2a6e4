//! L-polynomials of genus 3, and what Weil's bounds leave of them.

use std::array;

use crate::algebra::matrix::Matrix;
use crate::algebra::prime::Prime;
use crate::algebra::{Integer, newton};

/// From here on, the trace is the residue nearest to zero: 6√p < p/2.
pub const LEAST_LIFTED: u32 = 149;

/// L(T) = 1 + a₁T + a₂T² + a₃T³ + pa₂T⁴ + p²a₁T⁵ + p³T⁶.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Frobenius {
    pub p: u32,
    pub a1: i64,
    pub a2: i64,
    pub a3: i64,
}

impl Frobenius {
    /// By Newton's identities, if it is integral and keeps Weil's bounds.
    pub fn from_power_sums(p: u32, sums: [i64; 3]) -> Option<Self> {
        let cubic = newton::from_power_sums(&sums.map(Integer::from))?;
        let [a1, a2, a3] = [2, 1, 0].map(|power| i64::try_from(cubic.coefficient(power)).ok());
        Some(Self { p, a1: a1?, a2: a2?, a3: a3? }).filter(Self::is_weil)
    }

    /// Whether all its reciprocal roots have the modulus √p.
    pub fn is_weil(&self) -> bool {
        let (p, [a1, a2, a3]) = (i128::from(self.p), [self.a1, self.a2, self.a3].map(i128::from));
        constants(p, a1, a2 - 3 * p).is_some_and(|[least, most]| (least..=most).contains(&(a3 - 2 * p * a1)))
    }

    /// From the constant term.
    pub fn coefficients(&self) -> [i128; 7] {
        let (p, upper) = (i128::from(self.p), [1, self.a1, self.a2, self.a3].map(i128::from));
        array::from_fn(|n| if n < 4 { upper[n] } else { upper[6 - n] * p.pow(n as u32 - 3) })
    }

    /// The same, for p below 2²¹.
    pub fn words(&self) -> [i64; 7] {
        self.coefficients().map(|c| c as i64)
    }

    /// L(1), the number of points of the Jacobian.
    pub fn order(&self) -> u128 {
        self.coefficients().iter().sum::<i128>() as u128
    }
}

/// The least and the greatest c for which the roots of t³ + at² + bt + c are real and at most 2√p in size, as the sums
/// α + p/α must be. Given that they are real, the signs of the cubic and its derivatives at ±2√p decide that.
fn constants(p: i128, a: i128, b: i128) -> Option<[i128; 2]> {
    let (q, spread) = (4 * p, a.checked_mul(a)? - 3 * b);
    if spread < 0 || 9 * q < a * a || q + b < 0 || (3 * q + b).pow(2) < 4 * q * a * a {
        return None;
    }
    let (real, middle, ends) = ((4 * spread.pow(3)).isqrt(), 9 * a * b - 2 * a.pow(3), (q * (q + b).pow(2)).isqrt());
    Some([(-(real - middle).div_euclid(27)).max(-q * a - ends), (middle + real).div_euclid(27).min(ends - q * a)])
}

/// Whether t³ + at² + bt + c is such a cubic.
pub fn is_weil(p: i64, [a, b, c]: [i64; 3]) -> bool {
    constants(p.into(), a.into(), b.into()).is_some_and(|[least, most]| (least..=most).contains(&c.into()))
}

/// Polynomials whose a₃ rises in steps of p.
pub struct Progression {
    pub first: Frobenius,
    pub count: i64,
}

/// The trace of Frobenius, for p from [`LEAST_LIFTED`] on.
pub fn trace(p: u32, cartier: &Matrix<u32>) -> i64 {
    let field = Prime::new(p);
    field.balanced((0..3).fold(0, |sum, k| field.add(sum, cartier[k][k])))
}

/// All that are det(1 − T·A) modulo p, for the Cartier–Manin matrix A.
pub fn candidates(p: u32, cartier: &Matrix<u32>) -> Vec<Progression> {
    let (q, a1, m) = (i128::from(p), -trace(p, cartier), cartier.map(|row| row.map(i128::from)));
    let minor = |row: usize, column: usize| {
        let ([i, k], [j, l]) = ([1, 2].map(|n| (row + n) % 3), [1, 2].map(|n| (column + n) % 3));
        m[i][j] * m[k][l] - m[i][l] * m[k][j]
    };
    let (second, third) =
        ((0..3).map(|k| minor(k, k)).sum::<i128>(), -(0..3).map(|k| m[0][k] * minor(0, k)).sum::<i128>());
    let progression = |b: i128| {
        let [least, most] = constants(q, a1.into(), b)?;
        let c = least + (third - least).rem_euclid(q);
        let first = Frobenius { p, a1, a2: (b + 3 * q) as i64, a3: (c + 2 * q * i128::from(a1)) as i64 };
        (c <= most).then(|| Progression { first, count: ((most - c) / q + 1) as i64 })
    };
    (-4..=12).filter_map(|k| progression(second.rem_euclid(q) + k * q)).collect()
}
