//! Point counts.

use std::fmt;
use std::ops::RangeInclusive;

use serde::Serialize;

use crate::algebra::Rational;
use crate::algebra::word::primes_up_to;
use crate::arithmetic::zeta::{Counter, MAX_COUNT_PRIME};
use crate::curve::form::Form;
use crate::error::Error;
use crate::lfunction::minimal::smooth_at;
use crate::operations::common::parts::{exact, left_out, sheet, understood};
use crate::operations::common::smooth::read_smooth;
use crate::operations::frame::{CURVE, Kind, Literal, Operation, Parameter, exported, request};
use crate::progress::{Progress, Task};
use crate::text::write::{Definition, Format, Sheet, VARIABLES, Value, expanded};

request! {
    /// The number of points modulo each prime up to a bound at which some plane model is smooth
    "count" {
        quartic: String = CURVE,
        /// Count at each prime up to this, which is at most 262144
        bound: u32 = Parameter::new(Kind::Bound, "N").or(Literal::Whole(256)),
    }
}

impl Operation for Request {
    type Report = Counts;

    const EXAMPLES: &[&str] = &[r#"octad count "x^3*y + y^3*z + z^3*x" --bound 2000"#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        count_between(&self.quartic, 0..=self.bound, progress)
    }
}

/// The number of points of a smooth quartic over F_p, for each prime up to a bound at which some plane model of the
/// curve is smooth. That need not be the given equation.
///
/// ```
/// let report = octad::count("x^3y + y^3z + z^3x", 7, ())?;
/// assert_eq!(report.primes.iter().map(|count| (count.p, count.points)).collect::<Vec<_>>(), [(2, 3), (3, 4), (5, 6)]);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no smooth quartic, and [`Error::PrimeLimit`] for a bound above [`Counts::LIMIT`].
pub fn count(quartic: &str, bound: u32, mut progress: impl Progress) -> Result<Counts, Error> {
    count_between(quartic, 0..=bound, &mut progress)
}

pub fn count_between(text: &str, range: RangeInclusive<u32>, progress: &mut dyn Progress) -> Result<Counts, Error> {
    let bound = *range.end();
    if bound > Counts::LIMIT {
        return Err(Error::PrimeLimit(Counts::LIMIT));
    }
    let (quartic, notes) = read_smooth(text, progress)?;
    let (discriminant, form) = (quartic.primitive_discriminant(), quartic.form().clone());
    let (primes, bad_primes, histogram) = (Vec::new(), Vec::new(), vec![0; 48]);
    let mut report = Counts { quartic: expanded(&form, VARIABLES), notes, bound, primes, bad_primes, histogram, form };
    let mut counter = Counter::default();
    for p in primes_up_to(bound).into_iter().filter(|p| range.contains(p)) {
        Task::new(progress, "counting points", (bound as usize / 16).pow(2), 0).reach((p as usize / 16).pow(2))?;
        match smooth_at(quartic.primitive(), &discriminant, p, progress)? {
            Some(curve) => {
                counter = counter.renewed(p);
                report.add(p, counter.points(&curve))?;
            }
            None => report.bad_primes.push(p),
        }
    }
    Ok(report)
}

/// The report of [`count`](crate::count).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Counts {
    /// The input as it was understood.
    pub quartic: String,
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
    pub(crate) form: Form<Rational>,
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

impl Counts {
    /// The largest bound.
    pub const LIMIT: u32 = MAX_COUNT_PRIME;

    pub(crate) fn add(&mut self, p: u32, points: i64) -> Result<(), Error> {
        let trace = i64::from(p) + 1 - points;
        // 4·trace/√p is irrational or zero, so its floor follows from that of its square.
        let size = (16 * trace * trace / i64::from(p)).isqrt();
        let bin =
            usize::try_from(if trace < 0 { 23 - size } else { 24 + size }).ok().and_then(|n| self.histogram.get_mut(n));
        *bin.ok_or(Error::Contradiction("a point count breaks Weil's bound"))? += 1;
        self.primes.push(Count { p, points, trace });
        Ok(())
    }

    /// The sheet without the counts.
    fn heading(&self) -> Sheet {
        let fact = format!("Primes with a smooth plane model, up to {}: {}.", self.bound, self.primes.len());
        let about = "Modulo a prime p of good reduction the curve has p + 1 − t points, where the trace t is at most 6√p in size. The \
            distribution of t/√p reflects the endomorphisms of its Jacobian.";
        let facts = [fact].into_iter().chain(left_out(&self.bad_primes)).collect();
        sheet("Point counts", about, facts, &self.notes, vec![understood("f", &self.form)])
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
        writeln!(out, "  Counts (exact)\n  {:>7} {:>8} {:>7}", "p", "points", "trace")?;
        self.primes
            .iter()
            .try_for_each(|Count { p, points, trace }| writeln!(out, "  {p:>7} {points:>8} {trace:>7}"))?;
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
