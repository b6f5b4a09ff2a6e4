//! The function F(u) = eᵘ·Σ aₙ·φ(q·n·eᵘ), from the first coefficients.

use std::f64::consts::TAU;

use num_complex::Complex64;

use super::kernel::{Kernel, STEP, TOP, exp};

/// What a term loses to rounding, relative to its size.
const ROUNDING: f64 = 4e-15;

pub struct Theta {
    pub q: f64,
    /// Each n with aₙ ≠ 0, then ln(q·n) and aₙ.
    pub terms: Vec<(usize, f64, f64)>,
    /// ln(q·n) for the last n that is known.
    pub end: f64,
    /// Twice the mean of |aₙ|/√n over the later half, which stands for all that follow.
    size: f64,
}

pub struct Sum {
    pub value: Complex64,
    /// The missing terms and the rounding, as if all had one sign.
    pub error: f64,
    /// The size that it would have with random signs.
    pub spread: f64,
}

impl Theta {
    pub fn new(coefficients: &[i64], conductor: f64) -> Self {
        let (q, count) = (TAU * TAU * TAU / conductor.sqrt(), coefficients.len());
        let numbered = coefficients.iter().zip(1..).filter(|(a, _)| **a != 0);
        let terms: Vec<_> = numbered.map(|(&a, n): (_, usize)| (n, libm::log(q * n as f64), a as f64)).collect();
        let later = terms.iter().filter(|term| 2 * term.0 > count).map(|&(n, _, a)| a.abs() / (n as f64).sqrt());
        let size = (4.0 * later.sum::<f64>() / count as f64).max(0.25);
        Self { q, terms, end: libm::log(q * count as f64), size }
    }

    /// Where to test F(−u) = ε·F(u). Spare coefficients allow a u further out, where later ones weigh more.
    pub fn test_points(&self) -> [f64; 2] {
        [STEP, (self.end - 8.0).max(2.0 * STEP)]
    }

    pub fn at(&self, u: f64, kernel: &Kernel) -> Sum {
        let (mut value, mut absolute, mut squares) = (Complex64::ZERO, 0.0, 0.0);
        for &(_, w, a) in self.terms.iter().take_while(|term| term.1 + u <= TOP) {
            let term = kernel.at(w + u) * a;
            (value, absolute, squares) = (value + term, absolute + term.l1_norm(), squares + term.norm_sqr());
        }
        // The rest is an integral of √n·|φ| dn, summed at the left ends of its steps.
        let beyond = (0..).map(|k| self.end + f64::from(k) * STEP).take_while(|w| w + u <= TOP);
        let density = |w: f64| libm::exp(1.5 * w) / (self.q * self.q.sqrt());
        let tail: f64 = beyond.map(|w| kernel.at(w + u).l1_norm() * density(w) * STEP).sum();
        let factor = libm::exp(u);
        Sum {
            value: value * exp(Complex64::new(u, kernel.angle)),
            error: factor * (self.size * tail + ROUNDING * absolute),
            spread: factor * squares.sqrt(),
        }
    }

    /// At 0 and each step from there, until F is negligible.
    pub fn samples(&self, kernel: &Kernel) -> Vec<Sum> {
        let points = (0..).map(|j| f64::from(j) * STEP).take_while(|u| libm::log(self.q) + u <= TOP);
        points.map(|u| self.at(u, kernel)).collect()
    }
}
