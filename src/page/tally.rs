//! Traces and L-polynomials, a stretch of primes at a time. The page shares the stretches among its workers and keeps the
//! rows, so that it can show them as they come, and Stop may end the workers.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::error::Error;
use crate::jobs::{Batch, Row, Survey};
use crate::operations::count::bin;
use crate::operations::report::{Counts, LPolynomials};
use crate::progress::Progress;

/// The most numbers that the primes of one table may be chosen from.
const MAX_WIDTH: u32 = 1 << 20;

#[derive(Deserialize, Tsify)]
pub struct AtPrimes {
    pub curve: String,
    pub primes: String,
    /// Whether the whole L-polynomials are wanted, and not only the traces.
    pub whole: bool,
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Stretch {
    /// Each good prime with its a₁, and then its a₂ and a₃, or else its place in the histogram. All are below 2⁵³.
    pub rows: Vec<Vec<i64>>,
    pub bad_primes: Vec<u32>,
}

#[derive(Serialize, Tsify)]
pub struct Primes {
    /// In the order of the report.
    pub all: Vec<u32>,
    /// A guess for each, in seconds.
    pub costs: Vec<f64>,
}

impl AtPrimes {
    fn survey(&self) -> Result<Survey, Error> {
        if self.whole {
            Survey::polynomials(&self.curve, &self.primes)
        } else {
            Survey::traces(&self.curve, &self.primes)
        }
    }

    pub fn plan(&self) -> Result<Primes, Error> {
        let survey = self.survey()?;
        if survey.primes.width() > MAX_WIDTH + 1 {
            let cause =
                format!("the page takes the primes among {MAX_WIDTH} numbers, its limit; the command line takes more");
            return Err(Error::TooLarge(cause));
        }
        let all = survey.listed();
        Ok(Primes { costs: all.iter().map(|&p| survey.subject.cost(p, false) as f64 / 1e9).collect(), all })
    }

    pub fn stretch(&self, progress: &mut dyn Progress) -> Result<Stretch, Error> {
        let Batch { rows, bad_primes, .. } = self.survey()?.whole(1, progress)?;
        let entries =
            |row: &Row| [vec![row.p.into(), row.a1], row.higher.map_or(vec![bin(row) as i64], Vec::from)].concat();
        Ok(Stretch { rows: rows.iter().map(entries).collect(), bad_primes })
    }

    /// The report on the rows that the page has kept.
    pub fn export(&self, Stretch { rows, bad_primes }: Stretch, format: &str) -> Result<String, Error> {
        let row = |entries: &Vec<i64>| match entries[..] {
            [p, a1, a2, a3] => Row::new(p as u32, a1, Some([a2, a3])),
            [p, a1, _] => Row::new(p as u32, a1, None),
            _ => None,
        };
        let rows =
            rows.iter().map(row).collect::<Option<_>>().ok_or(Error::Contradiction("the page has kept a wrong row"))?;
        let (survey, batch, format) = (self.survey()?, Batch { rows, bad_primes, reached: u32::MAX }, format.parse()?);
        Ok(if self.whole {
            LPolynomials::new(&survey, batch).export(format)
        } else {
            Counts::new(&survey, batch).export(format)
        })
    }
}
