//! The table with a row for each prime, good or bad.

use serde::Serialize;
use tsify::Tsify;

use crate::error::Error;
use crate::operations::functions::lpoly;
use crate::operations::report::{BadPrime, LFunction, LPolynomial};

/// The good primes that are listed. The section L-polynomials has the others.
pub const SMALL_PRIMES: &str = "2..100";

#[derive(Serialize, Tsify)]
pub struct PrimeRow {
    pub p: String,
    pub is_bad: bool,
    pub fibre: String,
    pub exponent: Option<usize>,
    /// From the constant term.
    pub factor: Option<Vec<String>>,
    /// Why there is none.
    pub gap: Option<String>,
    #[tsify(type = "\"proved\" | \"conditional\" | null")]
    pub status: Option<&'static str>,
}

pub fn rows(report: &LFunction) -> Result<Vec<PrimeRow>, Error> {
    let good = |row: LPolynomial| PrimeRow {
        p: row.p.to_string(),
        is_bad: false,
        fibre: format!("smooth, {} point{}", row.points, if row.points == 1 { "" } else { "s" }),
        exponent: Some(0),
        factor: Some(row.coefficients.iter().map(ToString::to_string).collect()),
        gap: None,
        status: Some("proved"),
    };
    let bad = |prime: &BadPrime| PrimeRow {
        p: prime.p.clone(),
        is_bad: true,
        fibre: prime.description(),
        exponent: prime.exponent,
        factor: prime.euler_factor.clone(),
        gap: prime.gap(),
        status: prime.status.map(|status| status.word()),
    };
    let good = lpoly(&report.quartic, SMALL_PRIMES, ())?.primes.into_iter().map(good);
    let mut rows: Vec<PrimeRow> = good.chain(report.bad_primes.iter().map(bad)).collect();
    rows.sort_by(|a, b| (a.p.len(), &a.p).cmp(&(b.p.len(), &b.p)));
    Ok(rows)
}
