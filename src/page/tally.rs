//! Point counts that grow by a stretch of primes at a time, so that the page can show them as they come.

use serde::Serialize;
use tsify::Tsify;

use crate::error::Error;
use crate::operations::count::count_between;
use crate::operations::report::Counts;

#[derive(Serialize, Tsify)]
pub struct Stretch {
    /// Each good prime of the stretch, with its points and its trace.
    pub rows: Vec<[i64; 3]>,
    /// These two are for all primes so far.
    pub histogram: Vec<u32>,
    pub bad_primes: Vec<u32>,
}

pub struct Tally {
    curve: String,
    counts: Counts,
}

impl Tally {
    pub fn new(curve: &str) -> Result<Self, Error> {
        Ok(Self { curve: curve.into(), counts: count_between(curve, 0..=0, &mut ())? })
    }

    /// The primes above `from` and up to `to`. A worker that has been replaced first catches up.
    pub fn stretch(&mut self, from: u32, to: u32) -> Result<Stretch, Error> {
        if to < self.counts.bound {
            let mut shorter = count_between(&self.curve, 0..=0, &mut ())?;
            self.counts
                .primes
                .iter()
                .filter(|count| count.p <= to)
                .try_for_each(|count| shorter.add(count.p, count.points))?;
            self.counts.bad_primes.retain(|&p| p <= to);
            (self.counts.primes, self.counts.histogram) = (shorter.primes, shorter.histogram);
        } else {
            let more = count_between(&self.curve, self.counts.bound + 1..=to, &mut ())?;
            more.primes.iter().try_for_each(|count| self.counts.add(count.p, count.points))?;
            self.counts.bad_primes.extend(more.bad_primes);
        }
        self.counts.bound = to;
        let rows = self
            .counts
            .primes
            .iter()
            .filter(|count| count.p > from)
            .map(|count| [count.p.into(), count.points, count.trace]);
        Ok(Stretch {
            rows: rows.collect(),
            histogram: self.counts.histogram.clone(),
            bad_primes: self.counts.bad_primes.clone(),
        })
    }

    pub fn export(&self, format: &str) -> Result<String, Error> {
        Ok(self.counts.export(format.parse()?))
    }
}
