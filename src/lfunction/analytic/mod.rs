//! L(s) in machine floats. All of it assumes the functional equation, and its error bounds are estimates.
//!
//! With q = (2π)³/√N, that equation is Λ(s) = q⁻ˢ·Γ(s)³·L(s) = ε·Λ(2 − s). So Λ(1 + it) is the Fourier transform of
//! F(u) = eᵘ·Σ aₙ·φ(q·n·eᵘ), where φ is the inverse Mellin transform of Γ(s)³, and F(−u) = ε·F(u). The method is that of
//! Dokchitser, "Computing special values of motivic L-functions".

mod candidates;
mod critical_line;
mod kernel;
pub mod search;
pub mod series;
mod theta;

pub use critical_line::{CriticalLine, Zero};
use kernel::{Kernel, STEP};
use theta::Theta;

use crate::algebra::ball::only;

/// A float, and an estimate from above of its error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    pub value: f64,
    pub error: f64,
}

/// How many coefficients give some 13 digits, and the fewest that give enough to trust, over √N.
pub const FULL: f64 = 12.0;
pub const LEAST: f64 = 4.0;
/// Small conductors have their first zeros high up, where more coefficients are needed.
const FEWEST_TERMS: usize = 1200;

/// How many coefficients to use, or `None` when the limit allows too few.
pub fn terms_for(conductor: f64, limit: usize) -> Option<usize> {
    let root = conductor.sqrt();
    (LEAST * root <= limit as f64).then(|| ((FULL * root) as usize).max(FEWEST_TERMS).min(limit))
}

/// The numerical facts of an L-function.
#[derive(Clone, Debug, PartialEq)]
pub struct Values {
    pub sign: i32,
    /// To how many digits the functional equation was seen to hold.
    pub digits: u32,
    pub rank: u32,
    /// L⁽ʳ⁾(1)/r!.
    pub leading: Estimate,
    pub line: CriticalLine,
}

/// No curve of a conductor within reach is expected to have a rank near this.
const MAX_RANK: u32 = 12;

impl Values {
    /// From a₁, a₂, …. `None` when the functional equation fails, or they are too few to show a value that is not zero.
    pub fn new(coefficients: &[i64], conductor: f64) -> Option<Self> {
        let (kernel, theta) = (Kernel::new(0.0), Theta::new(coefficients, conductor));
        let tests = theta.test_points().map(|u| [u, -u].map(|u| theta.at(u, &kernel)));
        let defect = |sign: i32, [a, b]: &[theta::Sum; 2]| (a.value.re - f64::from(sign) * b.value.re).abs();
        let passes = |&sign: &i32| tests.iter().all(|pair| defect(sign, pair) <= pair[0].error + pair[1].error);
        let sign = only([1, -1].into_iter().filter(passes)).ok()?;
        // Each defect is measured against the one that unrelated coefficients would leave.
        let worst =
            tests.iter().map(|pair| defect(sign, pair) / pair[0].spread.max(pair[1].spread)).fold(1e-15, f64::max);
        let samples = theta.samples(&kernel);
        let mut factorial = 1.0;
        for rank in 0..=MAX_RANK {
            factorial *= f64::from(rank.max(1));
            let weight =
                |j: usize| if j == 0 { f64::from(rank == 0) } else { 2.0 * libm::pow(j as f64 * STEP, rank.into()) };
            let integral = |part: fn(&theta::Sum) -> f64| {
                samples.iter().enumerate().map(|(j, sum)| weight(j) * part(sum)).sum::<f64>() * STEP * theta.q
                    / factorial
            };
            let leading = Estimate { value: integral(|sum| sum.value.re), error: integral(|sum| sum.error) };
            if (rank % 2 == 0) == (sign == 1) && leading.value.abs() > 100.0 * leading.error {
                let (digits, line) = (-libm::log10(worst) as u32, CriticalLine::new(&theta, sign));
                return Some(Self { sign, digits, rank, leading, line });
            }
        }
        None
    }
}
