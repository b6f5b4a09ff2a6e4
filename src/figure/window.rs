//! The part of a chart that is in view. It is exact, so there is no end to zooming in.

use std::f64::consts::LOG10_2;
use std::fmt;

use dashu_int::ops::BitTest;

use super::scene::Tick;
use crate::algebra::gcd::height;
use crate::algebra::matrix::Matrix;
use crate::algebra::{Integer, Rational};
use crate::error::InputError;
use crate::text::decimal::shortest;
use crate::text::read::read_numbers;

/// The radius stays between 10 to the minus and the plus of this.
const MAX_EXPONENT: i64 = 2400;

/// A centre, and a radius that is half of the shorter side, as multiples of 10^quantum.
#[derive(Clone)]
pub struct Window {
    centre: [Integer; 2],
    radius: Integer,
    quantum: i64,
}

fn power_of_ten(exponent: i64) -> Rational {
    let power = Rational::from(Integer::from(10).pow(exponent.unsigned_abs() as usize));
    if exponent < 0 { Rational::ONE / power } else { power }
}

/// The floor of the logarithm of a positive number.
fn log10(q: &Rational) -> i64 {
    let bits = height([q.numerator()]) as f64 - q.denominator().bit_len() as f64;
    let low = ((bits - 1.0) * LOG10_2).floor() as i64 - 1;
    (low..).find(|&n| power_of_ten(n + 1) > *q).expect("powers grow")
}

fn exact(x: f64) -> Rational {
    Rational::try_from(x).unwrap_or_default()
}

impl Window {
    /// Rounds a positive radius to that many digits, and the centre to the same place.
    pub fn new(centre: &[Rational; 2], radius: &Rational, digits: i64) -> Self {
        let radius = radius.clone().clamp(power_of_ten(-MAX_EXPONENT), power_of_ten(MAX_EXPONENT));
        let quantum = log10(&radius) + 1 - digits;
        let unit = power_of_ten(quantum);
        Self { centre: centre.each_ref().map(|x| (x / &unit).round()), radius: (radius / unit).round(), quantum }
    }

    pub fn read(text: &str) -> Result<Self, InputError> {
        match read_numbers(text).as_deref() {
            Ok([x, y, radius]) if *radius > Rational::ZERO => {
                if log10(radius).abs() > MAX_EXPONENT {
                    let limits = format!("1e-{MAX_EXPONENT} and 1e{MAX_EXPONENT}");
                    return Err(InputError::new(format!("the radius of a window must be between {limits}")));
                }
                Ok(Self::new(&[x.clone(), y.clone()], radius, 5))
            }
            _ => Err(InputError::new("a window is two coordinates of its centre and a positive radius, like 0,0,1.5")),
        }
    }

    /// The window whose centre is at (x, y) in this one, and whose radius is `factor` times this one.
    #[cfg(target_arch = "wasm32")]
    pub fn moved(&self, [x, y, factor]: [f64; 3]) -> Self {
        let unit = power_of_ten(self.quantum);
        let centre = std::array::from_fn(|v| (exact([x, y][v]) * &self.radius + &self.centre[v]) * &unit);
        Self::new(&centre, &(exact(factor) * &self.radius * unit), 5)
    }

    /// From the chart to coordinates in which this has the centre 0 and the radius 1.
    /// A disc gets the radius 2, so that the window fills more of it.
    pub fn matrix(&self, is_disc: bool) -> Matrix<Rational> {
        let ([x, y], scale, zero) = (self.centre.clone(), power_of_ten(-self.quantum), || Rational::ZERO);
        let radius = Rational::from(self.radius.clone()) / Rational::from(1 + u8::from(is_disc));
        [[scale.clone(), zero(), (-x).into()], [zero(), scale, (-y).into()], [zero(), zero(), radius]]
    }

    /// Round values of a coordinate, up to `extent` radii from the centre and about `gap` radii apart.
    pub fn ticks(&self, axis: usize, extent: f64, gap: f64) -> Vec<Tick> {
        let (centre, radius) = (Rational::from(self.centre[axis].clone()), Rational::from(self.radius.clone()));
        let least = exact(gap) * &radius;
        let exponent = log10(&least);
        let factor = [1, 2, 5].into_iter().find(|&n| power_of_ten(exponent) * Rational::from(n) >= least).unwrap_or(10);
        let step = power_of_ten(exponent) * Rational::from(factor);
        let first = ((&centre - exact(extent) * &radius) / &step).ceil();
        let tick = |k: u32| {
            let count = &first + k;
            let at = ((&step * &count - &centre) / &radius).to_f64().value();
            Tick { at: at as f32, label: abridged(shortest(&(count * factor), exponent + self.quantum)) }
        };
        (0..).map(tick).take_while(|tick| f64::from(tick.at) <= extent).collect()
    }
}

/// Neighbouring ticks differ in their last digits only.
fn abridged(label: String) -> String {
    let end = label.find('e').unwrap_or(label.len());
    if end <= 11 { label } else { format!("{}…{}", &label[..4], &label[end - 4..]) }
}

impl fmt::Display for Window {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y, radius] = [&self.centre[0], &self.centre[1], &self.radius].map(|n| shortest(n, self.quantum));
        write!(out, "{x},{y},{radius}")
    }
}
