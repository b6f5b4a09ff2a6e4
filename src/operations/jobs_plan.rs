//! A search as jobs, for a program that shares them out itself.

use std::fmt;

use serde::Serialize;

use super::enumerate::{COEFFICIENTS, DISCRIMINANT, FIX};
use crate::error::Error;
use crate::jobs::{Run, Search};
use crate::operations::frame::{Operation, Parameter, Report, request};
use crate::progress::Progress;

request! {
    /// The manifest of a run, as JSON. Its key `jobs` is their number
    "jobs.plan" {
        coefficients: u32 = COEFFICIENTS,
        discriminant: String = DISCRIMINANT,
        fix: Vec<String> = FIX,
        /// Cut the run into this many jobs [default: of about ten minutes each, and at least 256, or 8 with the monomial tree]
        jobs: Option<u32> = Parameter::whole("N"),
    }
}

impl Operation for Request {
    type Report = Stored;

    const EXAMPLES: &[&str] = &[];

    fn run(&self, _: &mut dyn Progress) -> Result<Self::Report, Error> {
        let search = Search { fix: self.fix.join(","), ..Search::new(self.coefficients, &self.discriminant) };
        Ok(Stored(Run::portable(&search, self.jobs)?.manifest()))
    }
}

/// A manifest or a checkpoint, as its file has it.
#[derive(Serialize)]
pub struct Stored(pub String);

impl Report for Stored {
    const NAME: &str = "string";
}

impl fmt::Display for Stored {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}
