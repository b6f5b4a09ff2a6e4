//! A part of the box of forms, cut out by ranges and linear conditions, and the parameters that run through it.

use std::ops::RangeInclusive;
use std::{array, fmt};

use super::point::{MONOMIALS, Point, name};
use crate::arithmetic::moves::Coefficients;

/// The integers from one to another, of which there is at least one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub low: i16,
    pub high: i16,
}

impl Span {
    pub fn only(value: i16) -> Self {
        Self { low: value, high: value }
    }

    pub fn within(bound: i16) -> Self {
        Self { low: -bound, high: bound }
    }

    pub fn values(self) -> RangeInclusive<i16> {
        self.low..=self.high
    }

    pub fn width(self) -> usize {
        usize::from(self.high.abs_diff(self.low)) + 1
    }

    pub fn holds(self, value: i64) -> bool {
        (self.low.into()..=self.high.into()).contains(&value)
    }

    /// The largest size of a value.
    pub fn reach(self) -> i64 {
        i64::from(self.low).abs().max(i64::from(self.high).abs())
    }
}

/// A combination of two or more coefficients, and the values that it may have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Condition {
    pub factors: Point,
    pub values: Span,
}

impl Condition {
    fn at(&self, f: &Point) -> i64 {
        self.factors.iter().zip(f).map(|(&a, &b)| i64::from(a) * i64::from(b)).sum()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Slice {
    pub ranges: Coefficients<Option<Span>>,
    pub conditions: Vec<Condition>,
}

/// A basis of the integral forms, with a range for each coordinate. That box holds the slice, and often little else.
///
/// Parameter n is coefficient n, until a condition takes its place. It is then the value of that combination.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameters {
    pub ranges: Coefficients<Span>,
    /// `None` while they are the monomials.
    basis: Option<Box<Coefficients<Point>>>,
}

impl fmt::Display for Span {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.low == self.high { write!(out, "{}", self.low) } else { write!(out, "{}..{}", self.low, self.high) }
    }
}

/// Like `a040-4a031=-8..8`, which needs no quotes in a shell. The first factor is positive.
impl fmt::Display for Condition {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let terms = MONOMIALS.iter().zip(self.factors).filter(|(_, factor)| *factor != 0);
        let terms: String = terms.map(|(&monomial, factor)| format!("{factor:+}{}", name(monomial))).collect();
        write!(out, "{}={}", terms.replace("+1a", "+a").replace("-1a", "-a").trim_start_matches('+'), self.values)
    }
}

/// Its normal form, which a manifest stores.
impl fmt::Display for Slice {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ranges =
            MONOMIALS.iter().zip(self.ranges).filter_map(|(&m, range)| Some(format!("{}={}", name(m), range?)));
        out.write_str(&ranges.chain(self.conditions.iter().map(ToString::to_string)).collect::<Vec<_>>().join(","))
    }
}

impl Slice {
    /// Whether it only gives values to some coefficients.
    pub fn only_fixes(&self) -> bool {
        self.conditions.is_empty() && self.ranges.iter().flatten().all(|range| range.width() == 1)
    }

    pub fn contains(&self, bound: i16, f: &Point) -> bool {
        self.ranges.iter().zip(f).all(|(range, &c)| range.unwrap_or(Span::within(bound)).holds(c.into()))
            && self.conditions.iter().all(|condition| condition.values.holds(condition.at(f)))
    }

    /// Each condition in turn replaces the coefficient with the most values that it can be solved for, the last of
    /// those, if it has fewer itself. Otherwise it only filters. The units of stored runs rest on this rule.
    pub fn parameters(&self, bound: i16) -> Parameters {
        let ranges = self.ranges.map(|range| range.unwrap_or(Span::within(bound)));
        let (mut parameters, mut is_replaced) = (Parameters { ranges, basis: None }, [false; 15]);
        for condition in &self.conditions {
            let factors = parameters.factors(condition);
            let pivots = (0..15).filter(|&n| factors[n].abs() == 1 && !is_replaced[n]);
            let pivot = pivots.max_by_key(|&n| ranges[n].width());
            if let Some(n) = pivot.filter(|&n| ranges[n].width() > condition.values.width())
                && let Some(solved) = parameters.solved(n, &factors, condition.values)
            {
                (parameters, is_replaced[n]) = (solved, true);
            }
        }
        parameters
    }
}

impl Parameters {
    pub fn are_coefficients(&self) -> bool {
        self.basis.is_none()
    }

    /// The form that a parameter multiplies.
    pub fn direction(&self, parameter: usize) -> Point {
        self.basis.as_ref().map_or_else(|| array::from_fn(|n| (n == parameter).into()), |basis| basis[parameter])
    }

    /// The values must be within 1 of their ranges.
    pub fn form(&self, values: &Point) -> Point {
        let Some(basis) = &self.basis else { return *values };
        array::from_fn(|n| basis.iter().zip(values).map(|(direction, value)| direction[n] * value).sum())
    }

    /// Those that have more than one value.
    pub fn free(&self) -> Vec<usize> {
        (0..15).filter(|&n| self.ranges[n].width() > 1).collect()
    }

    /// The variable whose fourth power a parameter multiplies, and nothing else.
    pub fn pure_axis(&self, parameter: usize) -> Option<usize> {
        let is_alone = || self.direction(parameter) == array::from_fn(|n| i16::from(n == parameter));
        MONOMIALS[parameter].iter().position(|&n| n == 4).filter(|_| is_alone())
    }

    fn factors(&self, condition: &Condition) -> Coefficients<i64> {
        array::from_fn(|n| condition.at(&self.direction(n)))
    }

    /// False only if no form of the box meets the condition.
    pub fn may_meet(&self, condition: &Condition) -> bool {
        let factors = self.factors(condition);
        let extreme = |pick: fn(i64, i64) -> i64| -> i64 {
            let term =
                |(factor, range): (&i64, Span)| pick(factor * i64::from(range.low), factor * i64::from(range.high));
            factors.iter().zip(self.ranges).map(term).sum()
        };
        extreme(i64::min) <= condition.values.high.into() && extreme(i64::max) >= condition.values.low.into()
    }

    /// `None` if a coefficient could then leave its 16 bits.
    fn solved(&self, pivot: usize, factors: &Coefficients<i64>, values: Span) -> Option<Self> {
        let step = self.direction(pivot).map(|c| i64::from(c) * factors[pivot]);
        let moved = |k: usize| array::from_fn(|n| i64::from(self.direction(k)[n]) - factors[k] * step[n]);
        let basis: Coefficients<Coefficients<i64>> = array::from_fn(|k| if k == pivot { step } else { moved(k) });
        let ranges = array::from_fn(|k| if k == pivot { values } else { self.ranges[k] });
        let reach = |n: usize| (0..15).map(|k| basis[k][n].abs() * (ranges[k].reach() + 1)).sum::<i64>();
        (0..15)
            .all(|n| reach(n) <= i16::MAX.into())
            .then(|| Self { ranges, basis: Some(Box::new(basis.map(|direction| direction.map(|c| c as i16)))) })
    }
}
