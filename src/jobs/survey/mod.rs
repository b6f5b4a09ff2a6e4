//! Frobenius at many primes, in order.

mod plan;
mod selection;
mod shares;
mod stream;
mod subject;

pub use shares::{Share, Shares};
pub use stream::{Batch, Stream};
pub use subject::Row;
pub(crate) use subject::{SINGULAR, Subject};

pub(crate) use selection::Selection;

use std::collections::BTreeMap;

use crate::error::{Error, InputError};
use crate::frobenius::MAX_PRIME;
use crate::progress::Progress;
use crate::text::read::{Read, read_primes};

/// The traces or the L-polynomials of a curve at any primes below 2³¹. They stream, so there may be millions.
///
/// ```
/// let survey = octad::jobs::Survey::polynomials("x^4 + y^4 + z^4", "65519..65521")?;
/// let (mut stream, mut lines) = (survey.stream(2), Vec::new());
/// while let Some(batch) = stream.advance(())? {
///     lines.extend(batch.rows.iter().map(|row| row.to_string()));
/// }
/// assert_eq!(lines, ["65519,0,196557,0", "65521,-534,291615,-75616180"]);
/// # Ok::<(), octad::Error>(())
/// ```
pub struct Survey {
    pub(crate) subject: Subject,
    pub(crate) notes: Vec<String>,
    /// The primes that were named one by one, each with its place.
    named: BTreeMap<u32, usize>,
    pub(crate) primes: Selection,
    megabytes: u32,
}

impl Survey {
    /// The cap on the memory, unless another is set.
    pub const MEGABYTES: u32 = 2000;
    /// The least cap.
    pub const LEAST_MEGABYTES: u32 = 300;

    /// Of a smooth quartic, or of y² + h(x)·y = f(x) of genus 3, at primes and ranges like `31, 100..200`.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] when the text is no such curve, or a number that is named is no prime of good reduction. A range
    /// leaves the others out. [`Error::PrimeLimit`] for a number from 2³¹ on.
    pub fn traces(curve: &str, primes: &str) -> Result<Self, Error> {
        Self::new(Subject::traces, curve, primes, &mut ())
    }

    /// Of a smooth quartic.
    ///
    /// # Errors
    ///
    /// As for [`traces`](Self::traces).
    pub fn polynomials(quartic: &str, primes: &str) -> Result<Self, Error> {
        Self::new(Subject::polynomials, quartic, primes, &mut ())
    }

    pub(crate) fn new(
        read: impl FnOnce(&str, &mut dyn Progress) -> Result<Read<Subject>, Error>,
        curve: &str,
        primes: &str,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        let (named, ranges) = read_primes(primes, MAX_PRIME).map_err(|error| error.about("primes"))?;
        let (subject, notes) = read(curve, progress)?;
        for &p in &named {
            subject.obstacle(p)?.map_or(Ok(()), |cause| Err(InputError::new(cause).about("primes")))?;
        }
        let primes = Selection::new(named.iter().map(|&p| p..=p).chain(ranges).collect());
        let named = named.into_iter().enumerate().rev().fold(BTreeMap::new(), |mut places, (place, p)| {
            places.insert(p, place);
            places
        });
        Ok(Self { subject, notes, named, primes, megabytes: Self::MEGABYTES })
    }

    /// The same with another cap on the memory, for all threads together. A lower one costs time.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] below [`LEAST_MEGABYTES`](Self::LEAST_MEGABYTES).
    pub fn within(self, megabytes: u32) -> Result<Self, Error> {
        if megabytes < Self::LEAST_MEGABYTES {
            let cause = format!("the memory must be at least {} MB", Self::LEAST_MEGABYTES);
            return Err(InputError::new(cause).about("memory").into());
        }
        Ok(Self { megabytes, ..self })
    }

    /// What was assumed in reading the curve.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The same, when so many have to fit its memory together.
    pub(crate) fn sharing(self, surveys: u32) -> Self {
        Self { megabytes: self.megabytes / surveys, ..self }
    }

    /// Its rows, ascending, from up to so many threads.
    pub fn stream(&self, threads: usize) -> Stream<'_> {
        Stream::new(self, &self.primes, 0, threads)
    }

    pub(crate) fn has_polynomials(&self) -> bool {
        matches!(self.subject, Subject::Polynomials(_))
    }

    /// The cap on its memory.
    fn bytes(&self) -> u64 {
        u64::from(self.megabytes) * 1_000_000
    }

    fn task(&self) -> &'static str {
        if self.has_polynomials() { "computing L-polynomials" } else { "counting points" }
    }

    /// The greatest number among its primes and ranges.
    pub(crate) fn bound(&self) -> u32 {
        self.primes.hull().map_or(0, |hull| *hull.end())
    }

    /// The order of a report: the primes that were named, and then the others.
    pub(crate) fn rank(&self, p: u32) -> usize {
        self.named.get(&p).copied().unwrap_or(usize::MAX)
    }

    /// In that order, the bad ones too.
    pub(crate) fn listed(&self) -> Vec<u32> {
        let mut primes = self.primes.primes();
        primes.sort_by_cached_key(|&p| self.rank(p));
        primes
    }

    /// All of it at once, for a report.
    pub(crate) fn whole(&self, threads: usize, progress: &mut dyn Progress) -> Result<Batch, Error> {
        const MAX_WIDTH: u32 = 1 << 24;
        if self.primes.width() > MAX_WIDTH + 1 {
            return Err(Error::TooLarge(format!(
                "a report holds the primes among at most {MAX_WIDTH} numbers, the limit; ask for a range, or stream them with --compact"
            )));
        }
        let (mut stream, mut all) = (self.stream(threads), Batch::default());
        while let Some(batch) = stream.advance_with(progress)? {
            all.rows.extend(batch.rows);
            all.bad_primes.extend(batch.bad_primes);
        }
        Ok(all)
    }
}
