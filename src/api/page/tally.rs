//! Point counts that grow by a stretch of primes at a time, so that the page can show them as they come.

use serde::Serialize;
use tsify::Tsify;

use crate::api::arithmetic::count_between;
use crate::api::report::Counts;
use crate::error::Error;

#[derive(Serialize, Tsify)]
pub struct Stretch {
    /// Each good prime of the stretch, with its points and its trace.
    pub rows: Vec<[i64; 3]>,
    /// These two are for all primes so far.
    pub histogram: Vec<u32>,
    pub bad_primes: Vec<u32>,
}

pub struct Tally(Counts);

impl Tally {
    pub fn new(curve: &str) -> Result<Self, Error> {
        count_between(curve, 0..=0, &mut ()).map(Self)
    }

    /// The primes above `from` and up to `to`. A worker that has been replaced first catches up.
    pub fn stretch(&mut self, from: u32, to: u32) -> Result<Stretch, Error> {
        if to < self.0.bound {
            let mut shorter = count_between(&self.0.quartic, 0..=0, &mut ())?;
            self.0
                .primes
                .iter()
                .filter(|count| count.p <= to)
                .try_for_each(|count| shorter.add(count.p, count.points))?;
            self.0.bad_primes.retain(|&p| p <= to);
            (self.0.primes, self.0.histogram) = (shorter.primes, shorter.histogram);
        } else {
            let more = count_between(&self.0.quartic, self.0.bound + 1..=to, &mut ())?;
            more.primes.iter().try_for_each(|count| self.0.add(count.p, count.points))?;
            self.0.bad_primes.extend(more.bad_primes);
        }
        self.0.bound = to;
        let rows = self
            .0
            .primes
            .iter()
            .filter(|count| count.p > from)
            .map(|count| [count.p.into(), count.points, count.trace]);
        Ok(Stretch { rows: rows.collect(), histogram: self.0.histogram.clone(), bad_primes: self.0.bad_primes.clone() })
    }

    pub fn export(&self, format: &str) -> Result<String, Error> {
        Ok(self.0.export(format.parse()?))
    }
}
