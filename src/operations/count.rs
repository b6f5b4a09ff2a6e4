//! Point counts.

use std::fmt;

use serde::Serialize;

use crate::algebra::fq::{FiniteField, Fq};
use crate::error::Error;
use crate::frobenius::MAX_PRIME;
use crate::jobs::{Batch, Row, Subject, Survey};
use crate::operations::common::parts::{exact, sheet};
use crate::operations::common::primes::{MEMORY, THREADS, left_out, up_to};
use crate::operations::frame::{CURVE, Fields, Kind, Literal, Operation, Outcome, Parameter, exported, request};
use crate::operations::{AnyReport, over};
use crate::progress::Progress;
use crate::text::read::Reading;
use crate::text::write::{Definition, Format, Sheet, Terms, UNDERSTOOD, Value};

request! {
    /// The number of points modulo each good prime up to a bound, of a smooth quartic or of y^2 + h(x)*y = f(x) of genus 3
    "count" {
        quartic: String = CURVE,
        /// Count at each prime up to this, which is below 2^31
        bound: u32 = Parameter::new(Kind::Bound, "N").or(Literal::Whole(256)),
        /// Or at these primes and ranges, like 31,41,100..200
        primes: Option<String> = Parameter::new(Kind::List, "PRIMES").signed().excluding("bound"),
        threads: Option<u32> = THREADS,
        memory: u32 = MEMORY,
    }
}

impl Operation for Request {
    type Report = Counts;

    const EXAMPLES: &[&str] = &[
        r#"octad count "x^3*y + y^3*z + z^3*x" --bound 2000"#,
        r#"octad count "y^2 = x^7 - x + 1" --primes 1000000..1000100"#,
        r#"octad count klein --field "GF(8)""#,
    ];
    const FIELDS: Fields = Fields::Finite;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        let primes = self.primes.clone().map_or_else(|| up_to(self.bound), Ok)?;
        let survey = Survey::new(Subject::traces, &self.quartic, &primes, progress)?.within(self.memory)?;
        Ok(Counts::new(&survey, survey.whole(self.threads.unwrap_or(1) as usize, progress)?))
    }

    fn over_finite_field(
        &self,
        field: &FiniteField,
        curves: &[Reading<Fq>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        Ok(Outcome::Other(AnyReport::FiniteCount(over::FiniteCount::new(field, &curves[0], progress)?.into())))
    }
}

/// The number of points of a smooth quartic over F_p, for each prime up to a bound at which some plane model of the
/// curve is smooth. That need not be the given equation. It also takes y² + h(x)·y = f(x) of genus 3, at the primes where
/// that model is smooth. A [`Survey`] streams the same from many threads.
///
/// ```
/// let report = octad::count("x^3y + y^3z + z^3x", 7, ())?;
/// assert_eq!(report.primes.iter().map(|count| (count.p, count.points)).collect::<Vec<_>>(), [(2, 3), (3, 4), (5, 6)]);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no such curve, [`Error::PrimeLimit`] for a bound above [`Counts::LIMIT`], and
/// [`Error::TooLarge`] for one above 2²⁴, the most for one report.
pub fn count(quartic: &str, bound: u32, mut progress: impl Progress) -> Result<Counts, Error> {
    let survey = Survey::new(Subject::traces, quartic, &up_to(bound)?, &mut progress)?;
    Ok(Counts::new(&survey, survey.whole(1, &mut progress)?))
}

/// The report of [`count`](crate::count).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Counts {
    /// The input as it was understood.
    pub quartic: String,
    /// Whether that is y² + h(x)·y − f(x). Its primes are then those at which this model is smooth.
    pub hyperelliptic: bool,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// No prime is above it.
    pub bound: u32,
    /// The primes at which some plane model is smooth, ascending.
    pub primes: Vec<Count>,
    /// The others. The Jacobian may still have good reduction at them.
    pub bad_primes: Vec<u32>,
    /// Entry k, of 48, is the number of primes with k ≤ 24 + 4·trace/√p < k + 1.
    pub histogram: Vec<u32>,
    #[serde(skip)]
    range: String,
    #[serde(skip)]
    equation: Terms,
}

/// The curve over one prime field.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Count {
    /// A prime at which some plane model is smooth.
    pub p: u32,
    /// Those of that model, over the field with p elements.
    pub points: i64,
    /// That of Frobenius, p + 1 − points.
    pub trace: i64,
}

exported!(Counts, own Display);

/// The place of a trace in the histogram. 4·trace/√p is irrational or zero, so its floor follows from that of its square.
pub(crate) fn bin(&Row { p, a1, .. }: &Row) -> usize {
    let size = (16 * a1 * a1 / i64::from(p)).isqrt() as usize;
    if a1 > 0 { 23 - size } else { 24 + size }
}

impl Counts {
    /// The largest prime.
    pub const LIMIT: u32 = MAX_PRIME;

    pub(crate) fn new(survey: &Survey, Batch { rows, bad_primes, .. }: Batch) -> Self {
        let (equation, mut histogram) = (survey.subject.equation(), vec![0; 48]);
        rows.iter().for_each(|row| histogram[bin(row)] += 1);
        Self {
            quartic: equation.compact(),
            hyperelliptic: survey.subject.plane().is_none(),
            notes: survey.notes.clone(),
            bound: survey.bound(),
            primes: rows
                .iter()
                .map(|&Row { p, a1, .. }| Count { p, points: i64::from(p) + 1 + a1, trace: -a1 })
                .collect(),
            bad_primes,
            histogram,
            range: survey.primes.in_words(),
            equation,
        }
    }

    /// The sheet without the counts.
    fn heading(&self) -> Sheet {
        let kind = if self.hyperelliptic {
            "at which this hyperelliptic model is smooth"
        } else {
            "with a smooth plane model"
        };
        let fact = format!("Primes {kind}, {}: {}.", self.range, self.primes.len());
        let about = "Modulo a prime p of good reduction the curve has p + 1 − t points, where the trace t is at most 6√p in size. The \
            distribution of t/√p reflects the endomorphisms of its Jacobian.";
        let facts = [fact].into_iter().chain(left_out(&self.bad_primes, self.hyperelliptic)).collect();
        let curve = Definition::new("f", UNDERSTOOD, Value::Polynomial(self.equation.clone()));
        sheet("Point counts", about, facts, &self.notes, vec![curve])
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let pairs = self.primes.iter().map(|count| Value::List(vec![exact(&count.p), exact(&count.points)]));
        let mut sheet = self.heading();
        sheet.definitions.push(Definition::new(
            "counts",
            "Each prime with its number of points",
            Value::List(pairs.collect()),
        ));
        sheet
    }
}

impl fmt::Display for Counts {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sheet = self.heading();
        writeln!(out, "{}", sheet.write(Format::Plain))?;
        let width = self.bound.to_string().len().max(7);
        writeln!(out, "  Counts (exact)\n  {:>width$}  {:>width$} {:>7}", "p", "points", "trace")?;
        for Count { p, points, trace } in &self.primes {
            writeln!(out, "  {p:>width$}  {points:>width$} {trace:>7}")?;
        }
        if self.primes.len() < 20 {
            return Ok(());
        }
        let moment = |k: i32| {
            let powers =
                self.primes.iter().map(|count| ((count.trace * count.trace) as f64 / f64::from(count.p)).powi(k));
            format!("{:.2}", powers.sum::<f64>() / self.primes.len() as f64)
        };
        writeln!(out, "\n  Means of the powers 2, 4, 6 and 8 of trace/√p (approximate)")?;
        writeln!(
            out,
            "  {}; the group USp(6) of a general curve has 1, 3, 15, 104",
            [1, 2, 3, 4].map(moment).join(", ")
        )?;
        writeln!(out, "\n  Primes by trace/√p (exact)")?;
        let bins: Vec<u32> = self.histogram.chunks(2).map(|pair| pair.iter().sum()).collect();
        let (tallest, margin) =
            (bins.iter().max().unwrap_or(&1), (0..12).take_while(|&n| bins[n] + bins[23 - n] == 0).count());
        for (n, count) in bins.iter().enumerate().take(24 - margin).skip(margin) {
            let (from, bar) = (n as f64 / 2.0 - 6.0, "█".repeat((48 * count).div_ceil(*tallest) as usize));
            writeln!(out, "{}", format!("  [{from:>4.1}, {:>4.1}) {count:>6}  {bar}", from + 0.5).trim_end())?;
        }
        Ok(())
    }
}
