//! Hardy's function Z(t), which is real and has the modulus of L(1 + it), and its zeros.
//!
//! Γ(1 + it)³ falls as exp(−3πt/2), and the Fourier integral would lose as much to cancellation. Along Im u = θ it loses
//! exp(θt) less, but needs more coefficients. The idea is from Rubinstein, "Computational methods and experiments in
//! analytic number theory".

use std::f64::consts::PI;

use num_complex::Complex64;

use super::Estimate;
use super::kernel::{Kernel, MAX_ANGLE, STEP, exp};
use super::theta::Theta;

/// Z is given as far as its error stays below this.
const TOLERANCE: f64 = 1e-4;
/// Far less than the distance between zeros, which is 0.3 or more on average.
const MESH: f64 = 1.0 / 32.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Zero {
    pub place: Estimate,
    /// A factor of the Jacobian that is repeated repeats its zeros.
    pub multiplicity: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CriticalLine {
    /// Points (t, Z(t)) from t = 0 on, evenly spaced.
    pub graph: Vec<[f64; 2]>,
    /// Those with t > 0 in that range.
    pub zeros: Vec<Zero>,
}

/// G(t) = exp(θt)·Λ(1 + it), over i if the sign is −1: the real part of Σ cⱼ·exp(ijht).
struct Wave {
    coefficients: Vec<Complex64>,
    error: f64,
}

impl Wave {
    fn at(&self, t: f64, order: u32) -> f64 {
        let turn = exp(Complex64::new(0.0, STEP * t));
        let term = |j: usize| self.coefficients[j] * Complex64::new(0.0, j as f64 * STEP).powu(order);
        (0..self.coefficients.len()).rfold(Complex64::ZERO, |sum, j| sum * turn + term(j)).re
    }

    /// A zero of a derivative, if that changes its sign between the ends.
    fn root(&self, [mut low, mut high]: [f64; 2], order: u32) -> Option<f64> {
        let is_negative = self.at(low, order) < 0.0;
        (is_negative != (self.at(high, order) < 0.0)).then(|| {
            for _ in 0..44 {
                let middle = (low + high) / 2.0;
                *(if (self.at(middle, order) < 0.0) == is_negative { &mut low } else { &mut high }) = middle;
            }
            low
        })
    }

    /// The zero between two points at which the sign is clear. Up to three that cannot be told apart are one zero.
    fn zero(&self, ends: [f64; 2]) -> Option<Zero> {
        let with = |multiplicity: u32| {
            let value = self.root(ends, multiplicity - 1)?;
            let leading = self.at(value, multiplicity).abs() / [1.0, 2.0, 6.0][multiplicity as usize - 1];
            let error = libm::pow(2.0 * self.error / leading, 1.0 / f64::from(multiplicity));
            let is_flat = (1..multiplicity)
                .all(|k| self.at(value, k - 1).abs() <= self.error * libm::pow(error, 1.0 - f64::from(k)));
            is_flat.then_some(Zero { place: Estimate { value, error }, multiplicity })
        };
        if self.at(ends[0], 0) * self.at(ends[1], 0) > 0.0 { with(2) } else { with(3).or_else(|| with(1)) }
    }
}

impl CriticalLine {
    pub fn new(theta: &Theta, sign: i32) -> Self {
        // The nats that the missing terms or the rounding leave, over those that a unit of t costs.
        let reach = |angle: f64| {
            ((3.0 * libm::exp(theta.end / 3.0) * libm::cos(angle / 3.0)).min(38.0) - 12.0) / (1.5 * PI - angle)
        };
        let angles = (0..=12).map(|k| f64::from(k) / 12.0 * MAX_ANGLE);
        let angle = angles.max_by(|&a, &b| reach(a).total_cmp(&reach(b))).unwrap_or(0.0);
        let samples = theta.samples(&Kernel::new(angle));
        let unit = if sign == 1 { Complex64::ONE } else { -Complex64::I };
        let weight = |j: usize| if j == 0 { STEP } else { 2.0 * STEP };
        let wave = Wave {
            coefficients: samples.iter().enumerate().map(|(j, sum)| sum.value * unit * weight(j)).collect(),
            error: samples.iter().enumerate().map(|(j, sum)| sum.error * weight(j)).sum(),
        };
        // |Γ(1 + it)|² = πt/sinh(πt).
        let factor = |t: f64| {
            let inverse_square = if t == 0.0 { 1.0 } else { libm::sinh(PI * t) / (PI * t) };
            theta.q * libm::exp(-angle * t) * inverse_square * inverse_square.sqrt()
        };
        let mesh = (0..).map(|k| f64::from(k) * MESH).take_while(|&t| t <= 16.0 && factor(t) * wave.error <= TOLERANCE);
        let mesh: Vec<f64> = mesh.collect();
        // With the turning points in the mesh, two zeros cannot hide in one step.
        let points = mesh.windows(2).flat_map(|pair| wave.root([pair[0], pair[1]], 1).into_iter().chain([pair[1]]));
        let (mut zeros, mut last, mut has_vanished) = (Vec::new(), None::<(f64, f64)>, false);
        for (t, value) in mesh.first().copied().into_iter().chain(points).map(|t| (t, wave.at(t, 0))) {
            if value.abs() <= wave.error {
                has_vanished = true;
                continue;
            }
            let crossed = last.filter(|(_, before)| has_vanished || before * value < 0.0);
            zeros.extend(crossed.and_then(|(start, _)| wave.zero([start, t])));
            (last, has_vanished) = (Some((t, value)), false);
        }
        Self { graph: mesh.iter().map(|&t| [t, factor(t) * wave.at(t, 0)]).collect(), zeros }
    }
}
