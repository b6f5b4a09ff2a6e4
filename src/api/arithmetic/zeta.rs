//! Point counts and L-polynomials.

use std::fmt;
use std::ops::RangeInclusive;

use super::read_smooth;
use crate::algebra::word::primes_up_to;
use crate::api::report::{Count, Counts, LPolynomial, LPolynomials};
use crate::arithmetic::zeta::{Counter, Reduction};
use crate::error::{Error, InputError};
use crate::progress::{Progress, Task};
use crate::text::read::read_primes;
use crate::text::write::{VARIABLES, expanded};

/// The number of points of a smooth quartic over F_p, for each prime up to a bound at which the equation is smooth,
/// once it has coprime integer coefficients. Another equation of the curve may be smooth at more primes.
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
    let mut task = Task::new(progress, "counting points", (bound as usize / 16).pow(2), 0);
    let mut counter = Counter::default();
    for p in primes_up_to(bound).into_iter().filter(|p| range.contains(p)) {
        task.reach((p as usize / 16).pow(2))?;
        match Reduction::new(quartic.primitive(), &discriminant, p) {
            Some(curve) => {
                counter = counter.renewed(p);
                report.add(p, counter.points(&curve))?;
            }
            None => report.bad_primes.push(p),
        }
    }
    Ok(report)
}

impl Counts {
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
}

impl fmt::Display for Counts {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sheet = self.heading();
        writeln!(out, "{}", sheet.write(crate::Format::Plain))?;
        writeln!(out, "  Counts (exact)\n  {:>7} {:>8} {:>7}", "p", "points", "trace")?;
        self.primes
            .iter()
            .try_for_each(|Count { p, points, trace }| writeln!(out, "  {p:>7} {points:>8} {trace:>7}"))?;
        if self.primes.len() < 20 {
            return Ok(());
        }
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

/// The L-polynomials of a smooth quartic at primes and ranges of primes, like `31, 41, 100..200`.
///
/// ```
/// let report = octad::lpoly("x^3y + y^3z + z^3x", "2", ())?;
/// assert_eq!(report.primes[0].coefficients, [1, 0, 0, 5, 0, 0, 8]);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no smooth quartic, or a number that is named is no prime at which this
/// equation is smooth. A range leaves the others out. [`Error::PrimeLimit`] for a number above [`LPolynomials::LIMIT`].
pub fn lpoly(quartic: &str, primes: &str, mut progress: impl Progress) -> Result<LPolynomials, Error> {
    run(quartic, primes, &mut progress)
}

fn run(text: &str, primes: &str, progress: &mut dyn Progress) -> Result<LPolynomials, Error> {
    let (named, ranges) = read_primes(primes, LPolynomials::LIMIT)?;
    let (quartic, notes) = read_smooth(text, progress)?;
    let discriminant = quartic.primitive_discriminant();
    let top = ranges.iter().map(|range| *range.end()).max().unwrap_or(0);
    let in_ranges = primes_up_to(top).into_iter().filter(|p| ranges.iter().any(|range| range.contains(p)));
    let (mut curves, mut bad_primes) = (Vec::<Reduction>::new(), Vec::new());
    for p in named.iter().copied().chain(in_ranges) {
        match Reduction::new(quartic.primitive(), &discriminant, p) {
            Some(_) if curves.iter().any(|curve| curve.p == p) => {}
            Some(curve) => curves.push(curve),
            None if named.contains(&p) => {
                return Err(
                    InputError::new(format!("this equation is singular modulo {p}, which divides its discriminant; another equation of the curve may be smooth there")).into()
                );
            }
            None => bad_primes.push(p),
        }
    }
    // A prime has 8p rows, and each takes a time that grows as p.
    let weight = |curve: &Reduction| curve.p as usize / 64 + 1;
    let total = curves.iter().map(|curve| weight(curve) * (curve.p as usize / 8 + 1)).sum();
    let (mut task, mut done) = (Task::new(progress, "computing L-polynomials", total, 0), 0);
    let mut primes = Vec::with_capacity(curves.len());
    for curve in &curves {
        let mut tick = || {
            done += weight(curve);
            task.reach(done.min(total))
        };
        tick()?;
        let coefficients = curve.l_polynomial(&mut tick)?;
        primes.push(LPolynomial { p: curve.p, points: i64::from(curve.p) + 1 + coefficients[1], coefficients });
    }
    Ok(LPolynomials {
        quartic: expanded(quartic.form(), VARIABLES),
        notes,
        primes,
        bad_primes,
        form: quartic.form().clone(),
    })
}
