//! The inverse Mellin transform φ of Γ(s)³, along a ray.
//!
//! ψ(w) = φ(eʷ) solves ψ‴ = −eʷ·ψ. Its power series cancels badly, but it is the solution that grows fastest towards
//! the left. So it is started from its asymptotic series, and carried leftwards by Taylor steps, which are kept.

use std::f64::consts::TAU;

use num_complex::Complex64;

/// Of the table, and of the trapezoidal sums in u.
pub const STEP: f64 = 0.125;
/// To the right of this, ψ is below 10⁻²³ on every ray.
pub const TOP: f64 = 10.5;
/// The table ends here. No sum asks for a w below ln q, less 1/4, or below 8 − ln n for n coefficients.
const BOTTOM: f64 = -14.0;
/// Beyond π another solution would grow faster.
pub const MAX_ANGLE: f64 = 3.0;

/// The Taylor terms that carry ψ over a whole step, and those that are kept for values within half a step.
const STEP_TERMS: usize = 36;
const KEPT_TERMS: usize = 13;

pub struct Kernel {
    pub angle: f64,
    /// The Taylor coefficients at each step from the top.
    rows: Vec<[Complex64; KEPT_TERMS]>,
}

pub fn exp(z: Complex64) -> Complex64 {
    let (sin, cos) = libm::sincos(z.im);
    Complex64::new(cos, sin) * libm::exp(z.re)
}

impl Kernel {
    pub fn new(angle: f64) -> Self {
        let mut inverse_factorials = [1.0; STEP_TERMS];
        (1..STEP_TERMS).for_each(|k| inverse_factorials[k] = inverse_factorials[k - 1] / k as f64);
        let mut start = asymptotic(Complex64::new(TOP, angle));
        let row = |n: usize| {
            let x = exp(Complex64::new(TOP - n as f64 * STEP, angle));
            let mut taylor = [Complex64::ZERO; STEP_TERMS];
            taylor[..3].copy_from_slice(&start);
            for k in 0..STEP_TERMS - 3 {
                let product: Complex64 = (0..=k).map(|i| taylor[i] * inverse_factorials[k - i]).sum();
                taylor[k + 3] = -x * product / ((k + 1) * (k + 2) * (k + 3)) as f64;
            }
            let shifted = |[a, b, c]: [Complex64; 3], term: &Complex64| [term - a * STEP, a - b * STEP, b - c * STEP];
            start = taylor.iter().rfold([Complex64::ZERO; 3], shifted);
            std::array::from_fn(|k| taylor[k])
        };
        Self { angle, rows: (0..=((TOP - BOTTOM) / STEP) as usize).map(row).collect() }
    }

    /// ψ(w + i·angle), for w above the bottom of the table.
    #[inline]
    pub fn at(&self, w: f64) -> Complex64 {
        if w > TOP {
            return Complex64::ZERO;
        }
        let n = ((TOP - w) / STEP + 0.5) as usize;
        let offset = w - (TOP - n as f64 * STEP);
        self.rows[n].iter().rfold(Complex64::ZERO, |sum, term| sum * offset + term)
    }
}

/// ψ, ψ′ and ψ″/2 from ψ ∼ (2π/√3)·exp(−3z)·Σ cₘ·z⁻ᵐ, where z³ = eʷ.
fn asymptotic(w: Complex64) -> [Complex64; 3] {
    let z = exp(w / 3.0);
    let (mut earlier, mut c, mut power) = (0.0, 1.0, exp(-3.0 * z) * (TAU / 3f64.sqrt()));
    let mut sums = [Complex64::ZERO; 3];
    for m in (1..20).map(f64::from) {
        power /= z;
        let slope = -z - m / 3.0;
        let terms = [Complex64::ONE, slope, (slope * slope - z / 3.0) / 2.0];
        sums = std::array::from_fn(|k| sums[k] + terms[k] * power * c);
        let cube = (m - 1.0) * (m - 1.0) * (m - 1.0);
        (earlier, c) = (c, -((3.0 * m * (m - 1.0) + 1.0) / 9.0 * c + cube / 27.0 * earlier) / m);
    }
    sums
}

#[cfg(test)]
#[test]
fn its_mellin_transform_is_the_cube_of_gamma() {
    for angle in [0.0, 1.5, MAX_ANGLE] {
        let kernel = Kernel::new(angle);
        for (s, gamma) in [(3.0, 2.0), (4.0, 6.0), (3.5, 1.875 * std::f64::consts::PI.sqrt())] {
            let points = (0..240).map(|n| TOP - 0.1 * f64::from(n));
            let integral: Complex64 = points.map(|w| kernel.at(w) * exp(Complex64::new(w, angle) * s) * 0.1).sum();
            let tolerance = if angle < MAX_ANGLE { 1e-13 } else { 1e-8 };
            assert!((integral / (gamma * gamma * gamma) - 1.0).l1_norm() < tolerance, "{integral} at {s} and {angle}");
        }
    }
}
