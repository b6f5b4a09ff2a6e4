//! The part of a chart that is in view. It is exact, so there is no end to zooming in.

use std::array;
use std::f64::consts::LOG10_2;
use std::fmt;

use dashu_int::ops::BitTest;

use super::lens::Lens;
use super::scene::Tick;
use crate::algebra::gcd::height;
use crate::algebra::matrix::Matrix;
use crate::algebra::{Integer, Rational};
use crate::error::InputError;
use crate::text::digits::shortest;
use crate::text::read::read_numbers;

/// A radius stays between 10 to the minus and the plus of this.
const MAX_EXPONENT: i64 = 2400;
/// The digits that a radius keeps when it is read or moved.
const DIGITS: i64 = 5;
/// About how many pixels lie between two ticks.
const TICK_GAP: f64 = 72.0;

#[derive(Clone)]
pub struct Window {
    spans: [Span; 2],
    /// Whether each axis has its own radius, which reaches its edge. Otherwise both have half of the shorter side.
    is_stretched: bool,
}

/// A centre and a radius, as multiples of 10^quantum.
#[derive(Clone)]
struct Span {
    centre: Integer,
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

impl Span {
    fn new(centre: &Rational, radius: &Rational, digits: i64) -> Self {
        let radius = radius.clone().clamp(power_of_ten(-MAX_EXPONENT), power_of_ten(MAX_EXPONENT));
        let quantum = log10(&radius) + 1 - digits;
        let unit = power_of_ten(quantum);
        Self { centre: (centre / &unit).round(), radius: (radius / unit).round(), quantum }
    }
}

impl Window {
    /// Rounds a positive radius to that many digits, and the centre to the same place.
    pub fn new(centre: &[Rational; 2], radius: &Rational, digits: i64) -> Self {
        Self { spans: centre.each_ref().map(|x| Span::new(x, radius, digits)), is_stretched: false }
    }

    /// The same, with half of the width and half of the height.
    pub fn stretched(centre: &[Rational; 2], radii: &[Rational; 2], digits: i64) -> Self {
        Self { spans: array::from_fn(|v| Span::new(&centre[v], &radii[v], digits)), is_stretched: true }
    }

    pub fn read(text: &str) -> Result<Self, InputError> {
        let numbers = read_numbers(text).unwrap_or_default();
        let (centre, radii) = numbers.split_first_chunk().map_or((None, &[][..]), |(xy, radii)| (Some(xy), radii));
        let are_positive = radii.iter().all(|radius| *radius > Rational::ZERO);
        if are_positive && radii.iter().any(|radius| log10(radius).abs() > MAX_EXPONENT) {
            let limits = format!("1e-{MAX_EXPONENT} and 1e{MAX_EXPONENT}");
            return Err(InputError::new(format!("the radius of a window must be between {limits}")));
        }
        match (centre.filter(|_| are_positive), radii) {
            (Some(centre), [radius]) => Ok(Self::new(centre, radius, DIGITS)),
            (Some(centre), [rx, ry]) => Ok(Self::stretched(centre, &[rx.clone(), ry.clone()], DIGITS)),
            _ => Err(InputError::new(
                "a window is two coordinates of its centre and a positive radius, like 0,0,1.5, or one for each axis",
            )),
        }
    }

    /// The length along an axis, in its quanta, that is 1 in a scene.
    fn unit(&self, axis: usize, lens: &Lens) -> Rational {
        let radius = Rational::from(self.spans[axis].radius.clone());
        if self.is_stretched { radius / exact(lens.reach()[axis]) } else { radius }
    }

    /// The window whose centre is at (x, y) in this one, and whose axes are longer by two factors.
    #[cfg(target_arch = "wasm32")]
    pub fn moved(&self, [x, y, wider, taller]: [f64; 4], lens: &Lens) -> Self {
        let quanta = self.spans.each_ref().map(|span| power_of_ten(span.quantum));
        let centre = array::from_fn(|v| (exact([x, y][v]) * self.unit(v, lens) + &self.spans[v].centre) * &quanta[v]);
        let units: [Rational; 2] = array::from_fn(|v| exact([wider, taller][v]) * self.unit(v, lens) * &quanta[v]);
        if !self.is_stretched && wider == taller {
            return Self::new(&centre, &units[0], DIGITS);
        }
        Self::stretched(&centre, &array::from_fn(|v| &units[v] * exact(lens.reach()[v])), DIGITS)
    }

    /// From the chart to the coordinates of a scene. A disc gets the radius 2, so that the window fills more of it.
    pub fn matrix(&self, lens: &Lens) -> Matrix<Rational> {
        let row = |v: usize| {
            let (Span { centre, quantum, .. }, unit) = (&self.spans[v], self.unit(v, lens));
            let mut row = [Rational::ZERO, Rational::ZERO, -Rational::from(centre.clone()) / &unit];
            row[v] = power_of_ten(-quantum) / unit;
            row
        };
        let last = Rational::ONE / Rational::from(1 + u8::from(lens.is_disc()));
        [row(0), row(1), [Rational::ZERO, Rational::ZERO, last]]
    }

    /// Round values of a coordinate, out to the edge of the picture.
    pub fn ticks(&self, axis: usize, lens: &Lens) -> Vec<Tick> {
        let (span, unit, extent) = (&self.spans[axis], self.unit(axis, lens), lens.extent[axis]);
        let (centre, least) = (Rational::from(span.centre.clone()), exact(TICK_GAP * lens.pixel) * &unit);
        let exponent = log10(&least);
        let factor = [1, 2, 5].into_iter().find(|&n| power_of_ten(exponent) * Rational::from(n) >= least).unwrap_or(10);
        let step = power_of_ten(exponent) * Rational::from(factor);
        let first = ((&centre - exact(extent) * &unit) / &step).ceil();
        let tick = |k: u32| {
            let count = &first + k;
            let at = ((&step * &count - &centre) / &unit).to_f64().value();
            Tick { at: at as f32, label: abridged(shortest(&(count * factor), exponent + span.quantum)) }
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
        let [[x, rx], [y, ry]] =
            self.spans.each_ref().map(|span| [&span.centre, &span.radius].map(|n| shortest(n, span.quantum)));
        if self.is_stretched { write!(out, "{x},{y},{rx},{ry}") } else { write!(out, "{x},{y},{rx}") }
    }
}
