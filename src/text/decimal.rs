//! Balls as decimals. The radius that is printed covers the rounding too.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::f64::consts::LOG10_2;
use std::sync::Arc;

use serde::Serialize;

use super::digits::{decimal, to_places};
use super::gap::Gap;
use crate::algebra::ball::Ball;
use crate::algebra::field::Algebraic;
use crate::algebra::polynomial::Polynomial;
use crate::algebra::ring::Undecided;
use crate::algebra::{Integer, Rational};

/// A certified complex number: the true value lies within `radius` of `re + i·im`.
///
/// Each part is a decimal with an optional exponent. A radius of `0` marks an exact value. Any other
/// is less than one unit in the last place of a non-zero part. Where a report calls a value numerical, its radius is an
/// estimate.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Number {
    /// The real part of the midpoint.
    pub re: String,
    /// The imaginary part of the midpoint.
    pub im: String,
    /// A proved bound on the distance from the midpoint to the true value.
    pub radius: String,
    /// The true value, where it is known exactly: a rational, or a polynomial in the t of the report's field.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exact: Option<String>,
    /// An irrational true value, in a report that has no field for it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub algebraic: Option<Box<AlgebraicNumber>>,
    /// The coefficients of `exact`.
    #[serde(skip)]
    pub(crate) in_t: Option<Arc<Polynomial<Rational>>>,
    /// The true value in radicals, where it is known and not rational.
    #[serde(skip)]
    pub(crate) value: Option<Box<Algebraic>>,
    /// The exponent of the last place that tells it from its fellows, or shows that it is not real.
    #[serde(skip)]
    pub(crate) telling_place: Option<i32>,
}

/// An irrational number on its own.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AlgebraicNumber {
    /// A squarefree polynomial in t over Z that has it as a root. For nested square roots it is the minimal one.
    pub polynomial: String,
    /// The number in `sqrt`, `i` and roots of unity, with principal values, where those suffice.
    pub radicals: Option<String>,
    /// Those of `polynomial`.
    #[serde(skip)]
    pub(crate) coefficients: Polynomial<Rational>,
}

impl Number {
    #[inline(always)]
    fn new(re: String, im: String, radius: String) -> Self {
        Self { re, im, radius, exact: None, algebraic: None, in_t: None, value: None, telling_place: None }
    }

    fn blank() -> Self {
        Self::new(String::new(), String::new(), String::new())
    }

    pub(crate) fn exact(value: &str) -> Self {
        Self::new(value.into(), "0".into(), "0".into())
    }

    /// A real float, to the last place that an estimate of its error leaves sure.
    pub(crate) fn estimated(value: f64, error: f64) -> Self {
        // Rounding takes half a unit, and the error may take 0.3.
        let quantum = libm::log10(error.max(1e-14 * value.abs()) / 0.3).ceil();
        let count = Integer::from((value / libm::pow(10.0, quantum)).round() as i64);
        Self { radius: format!("8e{}", quantum as i64 - 1), ..Self::exact(&decimal(&count, quantum as i64)) }
    }

    /// The complex conjugate of a number that has digits alone.
    pub(crate) fn conjugate(&self) -> Self {
        let im = match self.im.strip_prefix('-') {
            Some(size) => size.into(),
            None if self.im == "0" => "0".into(),
            None => ["-", &self.im].concat(),
        };
        Self { telling_place: self.telling_place, ..Self::new(self.re.clone(), im, self.radius.clone()) }
    }

    /// Records that the true value is this rational.
    pub(crate) fn set_rational(&mut self, value: &Rational) {
        (self.exact, self.in_t) = (Some(value.to_string()), Some(Polynomial::new(vec![value.clone()]).into()));
    }

    /// The true value, where it is known to be rational.
    pub(crate) fn as_rational(&self) -> Option<Rational> {
        self.in_t.as_ref().filter(|p| p.coefficients().len() <= 1).map(|p| p.coefficient(0))
    }

    /// For writing only, as it has no digits.
    pub(crate) fn algebraic(value: &Algebraic) -> Self {
        let irrational = || Self { value: Some(Box::new(value.clone())), ..Self::exact("1") };
        value.as_rational().map_or_else(irrational, |rational| Self::exact(&rational.to_string()))
    }

    pub(crate) fn is_exact(&self) -> bool {
        self.radius == "0" || self.value.is_some()
    }

    /// How many digits its longer part has, unless it is exact.
    pub(crate) fn digits(&self) -> usize {
        let count = |part: &str| {
            part.split('e').next().unwrap_or(part).trim_start_matches(['-', '0', '.']).replace('.', "").len()
        };
        if self.is_exact() { 0 } else { count(&self.re).max(count(&self.im)).saturating_sub(1) }
    }

    /// The same number with its last `places` digits rounded away, or as many of them as tell nothing.
    pub(crate) fn shortened(&self, places: usize) -> Self {
        let Some((_, exponent)) = self.radius.split_once('e').filter(|_| places > 0 && !self.is_exact()) else {
            return self.clone();
        };
        let last = exponent.parse::<i64>().expect("written by `Printer`") + 1;
        let places = self.telling_place.map_or(places, |place| places.min((i64::from(place) - last).max(0) as usize));
        if places == 0 {
            return self.clone();
        }
        let quantum = last + places as i64;
        let unit = Integer::from(10).pow(places);
        let part = |text: &str| {
            let mantissa = text.split('e').next().unwrap_or(text).replace('.', "");
            let count: Integer = mantissa.parse().expect("written by `Printer`");
            decimal(&((&count + &unit / 2 * count.signum()) / &unit), quantum)
        };
        // Half a unit in each part is 0.71 in all, and the old radius adds at most 0.09.
        let radius = format!("8e{}", quantum - 1);
        Self { telling_place: self.telling_place, ..Self::new(part(&self.re), part(&self.im), radius) }
    }
}

/// A difference that needs more digits than were asked for gets this many beyond its first.
const EXTRA_DIGITS: i64 = 2;

/// Prints vectors and matrices to a number of digits of their largest entry.
pub struct Printer<B> {
    digits: usize,
    bits: usize,
    /// For each quantum, the `factor` and the `tenth` of its [`Rounding`].
    units: BTreeMap<i64, (B, String)>,
}

impl<B: Ball> Printer<B> {
    pub fn new(digits: usize, bits: usize) -> Self {
        Self { digits, bits, units: BTreeMap::new() }
    }

    /// Fails unless every radius comes out at most 10^−digits times the largest entry.
    pub fn vector<const N: usize>(&mut self, entries: &[B; N]) -> Result<[Number; N], Undecided> {
        let mut rounding = self.rounding(self.quantum(entries)?)?;
        let numbers = entries.each_ref().map(|entry| rounding.number(entry));
        rounding.vouch(numbers)
    }

    /// The same for any number of entries, which may all be exactly zero.
    pub fn entries(&mut self, entries: &[B]) -> Result<Vec<Number>, Undecided> {
        if entries.iter().all(B::is_zero) {
            return Ok(vec![Number::exact("0"); entries.len()]);
        }
        self.rounded(entries, self.quantum(entries)?, None)
    }

    /// The same, with as many more digits as it takes to show a difference of `gap`.
    pub fn showing(&mut self, entries: &[B], gap: Gap) -> Result<Vec<Number>, Undecided> {
        let Some(place) = gap.place() else { return self.entries(entries) };
        let usual = self.quantum(entries)?;
        let quantum = if usual <= place { usual } else { place - EXTRA_DIGITS };
        self.rounded(entries, quantum, i32::try_from(if usual <= place { place } else { quantum }).ok())
    }

    fn rounded(&mut self, entries: &[B], quantum: i64, telling_place: Option<i32>) -> Result<Vec<Number>, Undecided> {
        let mut rounding = self.rounding(quantum)?;
        let mut numbers: Vec<Number> = entries.iter().map(|entry| rounding.number(entry)).collect();
        numbers.iter_mut().for_each(|number| number.telling_place = telling_place);
        rounding.vouch(numbers)
    }

    /// Vectors that are known to differ, so that they look different, and so that those that are not real look so.
    pub fn distinct<const N: usize>(
        &mut self,
        vectors: &[&[B; N]],
        is_real: &dyn Fn(usize) -> bool,
    ) -> Result<Vec<[Number; N]>, Undecided> {
        let gaps = Gap::among(&vectors.iter().map(|vector| &vector[..]).collect::<Vec<_>>(), is_real)?;
        let print = |(vector, gap): (&&[B; N], Gap)| self.showing(&vector[..], gap)?.try_into().map_err(|_| Undecided);
        vectors.iter().zip(gaps).map(print).collect()
    }

    /// A symmetric matrix, from its lower triangle.
    pub fn symmetric<const N: usize>(&mut self, rows: &[[B; N]; N]) -> Result<[[Number; N]; N], Undecided> {
        self.symmetric_showing(rows, Gap::NONE)
    }

    pub fn symmetric_showing<const N: usize>(
        &mut self,
        rows: &[[B; N]; N],
        gap: Gap,
    ) -> Result<[[Number; N]; N], Undecided> {
        let lower: Vec<B> = (0..N).flat_map(|i| &rows[i][..=i]).cloned().collect();
        let mut printed = self.showing(&lower, gap)?;
        // An entry above the diagonal comes before its mirror image, which can then be moved.
        let mut entry = |i: usize, j: usize| {
            let number = &mut printed[i.max(j) * (i.max(j) + 1) / 2 + i.min(j)];
            if i < j { number.clone() } else { std::mem::replace(number, Number::blank()) }
        };
        Ok(std::array::from_fn(|i| std::array::from_fn(|j| entry(i, j))))
    }

    /// The exponent of the last place.
    fn quantum(&self, entries: &[B]) -> Result<i64, Undecided> {
        let [largest, bound] = B::largest(entries);
        if largest.is_zero() || bound > largest.scaled(1.1) {
            return Err(Undecided);
        }
        // The largest entry is at least 0.95·10^leading, and a radius at most 0.9·10^quantum.
        let (mantissa, exponent) = largest.parts();
        let leading = ((1.05 * mantissa).log10() + exponent as f64 * LOG10_2).floor() as i64;
        Ok(leading - self.digits as i64)
    }

    fn rounding(&mut self, quantum: i64) -> Result<Rounding<'_, B>, Undecided> {
        let (factor, tenth) = match self.units.entry(quantum) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(slot) => {
                let power = B::from_integer(&10.into(), self.bits).power(quantum.unsigned_abs() as usize);
                slot.insert((if quantum > 0 { power.inverse()? } else { power }, format!("e{}", quantum - 1)))
            }
        };
        let is_by_fraction =
            usize::try_from(-quantum).is_ok_and(|places| (MANY_PLACES..self.bits / 2).contains(&places));
        Ok(Rounding { quantum, factor, tenth, is_by_fraction, is_sharp: true })
    }

    pub fn number(&mut self, value: &B) -> Result<Number, Undecided> {
        self.vector(std::array::from_ref(value)).map(|[number]| number)
    }
}

/// From this many places on, [`to_places`] is faster than rounding to an integer and printing that.
const MANY_PLACES: usize = 50;

/// Rounds to multiples of 10^quantum.
struct Rounding<'a, B> {
    quantum: i64,
    /// The inverse of that unit.
    factor: &'a B,
    /// The exponent of a tenth of it, as in `e-16`.
    tenth: &'a str,
    /// Whether to convert the fraction itself. A tiny value would spend the time on its leading zeros.
    is_by_fraction: bool,
    /// Whether each radius so far was below a unit.
    is_sharp: bool,
}

impl<B: Ball> Rounding<'_, B> {
    #[inline(never)]
    fn number(&mut self, value: &B) -> Number {
        if value.is_zero() || value.is_one() {
            return Number::exact(if value.is_zero() { "0" } else { "1" });
        }
        let (re, im, distance) = if self.is_by_fraction {
            let ([re, im], distance) = to_places(&value.to_big(), -self.quantum as usize);
            (re, im, (distance + value.radius() * self.factor.upper()).up())
        } else {
            let (re, im, distance) = value.mul(self.factor).rounded();
            (decimal(&re, self.quantum), decimal(&im, self.quantum), distance)
        };
        let tenths = distance.scaled(10.0).up().to_f64_up();
        self.is_sharp &= tenths <= 9.0;
        // As `ceil`, which is a slow call.
        let digit = (tenths as u8).min(8);
        let mut radius = String::with_capacity(self.tenth.len() + 1);
        radius.push(char::from(b'0' + (digit + u8::from(f64::from(digit) < tenths)).max(1)));
        radius.push_str(self.tenth);
        Number::new(re, im, radius)
    }

    /// Fails unless every number was sharp.
    #[inline(always)]
    fn vouch<T>(&self, numbers: T) -> Result<T, Undecided> {
        if self.is_sharp { Ok(numbers) } else { Err(Undecided) }
    }
}
