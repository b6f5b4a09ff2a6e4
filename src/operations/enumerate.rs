//! The search on one thread.

use std::fmt;

use serde::Serialize;

use crate::error::Error;
use crate::jobs::{Hit, Run, Search};
use crate::operations::frame::{Kind, Operation, Parameter, Report, request};
use crate::progress::Progress;

pub const COEFFICIENTS: Parameter = Parameter::whole("B")
    .needed()
    .named("coefficients", "No coefficient is larger in size than this: at most 12, or in a slice 1000");

pub const DISCRIMINANT: Parameter =
    Parameter::new(Kind::Rational, "D").signed().needed().named("discriminant", "Nor is the discriminant, like 10^7");

pub const FIX: Parameter = Parameter::new(Kind::Texts, "SLICE").named(
    "fix",
    "Search only this slice, and list all of it: values like a112=1, ranges like a022=-3..3, linear conditions like \
    a310=a301, and symmetries like \"y<->z\". Otherwise one form stands for all that differ from it by permutations and signs",
);

request! {
    /// Every integral quartic with small coefficients and a small discriminant
    "enumerate" {
        coefficients: u32 = COEFFICIENTS,
        discriminant: String = DISCRIMINANT,
        fix: Vec<String> = FIX,
    }
}

impl Operation for Request {
    type Report = Forms;

    const EXAMPLES: &[&str] = &[
        "octad enumerate --coefficients 1 --discriminant 10^7",
        "octad enumerate --coefficients 3 --discriminant 10^7 --estimate",
    ];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        let search = Search { fix: self.fix.join(","), ..Search::new(self.coefficients, &self.discriminant) };
        Ok(Forms { forms: enumerate(&search, |step| progress.advance(step))? })
    }
}

/// Every form of a search, sorted by |Δ|. Each discriminant is computed exactly. [`jobs`](crate::jobs) runs the same
/// search on many threads or machines.
///
/// ```
/// let hits = octad::enumerate(&octad::jobs::Search::new(1, "5000"), ())?;
/// assert_eq!(hits[0].discriminant().trim_start_matches('-'), "4727");
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] for a bound outside its limits or a slice that cannot be read, and [`Error::ListLimit`].
pub fn enumerate(search: &Search, mut progress: impl Progress) -> Result<Vec<Hit>, Error> {
    let run = Run::new(search, 1, Some(1))?;
    let mut job = run.job(0)?;
    run.finish(&mut Run::bench(None)?, &mut job, &mut progress)?;
    run.merge([job])
}

/// The list of a search. Its `Display` has a line for each form.
#[derive(Serialize)]
pub struct Forms {
    /// Sorted by |Δ|.
    pub forms: Vec<Hit>,
}

impl Report for Forms {
    const NAME: &str = "Forms";
}

impl fmt::Display for Forms {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.forms.iter().try_for_each(|hit| writeln!(out, "{hit}"))
    }
}
