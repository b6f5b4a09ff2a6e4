//! What the operations on many primes share.

use crate::error::Error;
use crate::jobs::Survey;
use crate::operations::frame::{Kind, Literal, Parameter};

pub const THREADS: Parameter = Parameter::new(Kind::Whole(1, 1024), "N")
    .named("threads", "Work on this many threads [default: on the command line one for each core, and elsewhere 1]");

pub const MEMORY: Parameter = Parameter::new(Kind::Whole(Survey::LEAST_MEGABYTES as u64, u32::MAX as u64), "MB")
    .or(Literal::Whole(Survey::MEGABYTES as u64))
    .named("memory", "Plan the work to fit this many megabytes, for all threads together. Less costs time");

/// The primes up to a bound, as a range.
pub fn up_to(bound: u32) -> Result<String, Error> {
    let limit = crate::frobenius::MAX_PRIME;
    if bound > limit { Err(Error::PrimeLimit(limit)) } else { Ok(format!("0..{bound}")) }
}

/// The fact on the primes that have no row.
pub fn left_out(bad_primes: &[u32], is_hyperelliptic: bool) -> Option<String> {
    let cause = if is_hyperelliptic { "this model is singular" } else { "no plane model is smooth" };
    let caveat = "Such a prime need not be bad for the Jacobian.";
    (!bad_primes.is_empty())
        .then(|| format!("Left out, as {cause} there: {}. {caveat}", super::parts::listed(bad_primes)))
}
