//! Table 2, as an experiment.

use std::fmt;
use std::ops::Range;

use serde::Serialize;

use crate::error::{Error, InputError};
use crate::operations::Options;
use crate::operations::frame::{Literal, MAX_BITS, Operation, Parameter, Report, request};
use crate::progress::{Progress, Task};
use crate::squares::optimum::{Exactness, Outcome, Problem};
use crate::squares::sample::{DISTRIBUTION, random_problem};

const MAX_SAMPLES: u32 = 1_000_000;

request! {
    /// The ranks of the optima of random linear functions over random Gram spectrahedra
    "experiment" {
        /// How many problems to solve, up to a million
        samples: u32 = Parameter::whole("N").or(Literal::Whole(10_000)),
        /// The same seed gives the same problems everywhere
        seed: u32 = Parameter::whole("N").or(Literal::Whole(1)),
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = Experiment;

    const EXAMPLES: &[&str] = &["octad experiment --samples 1000 --seed 7"];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(self.samples, self.seed, &Options::capped(self.max_bits), progress)
    }
}

/// How often the optimum of a random linear function, over the Gram spectrahedron of a random quartic, has each
/// rank: Table 2 of Plaumann, Sturmfels and Vinzant. Each rank is proved, and the seed determines the result.
///
/// ```
/// let report = octad::experiment(50, 1, &octad::Options::default(), ())?;
/// assert_eq!(report.ranks.iter().map(|column| column.count).sum::<u32>(), 50);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] for no samples, or for more than a million.
pub fn experiment(
    samples: u32,
    seed: u32,
    options: &Options,
    mut progress: impl Progress,
) -> Result<Experiment, Error> {
    run(samples, seed, options, &mut progress)
}

fn run(samples: u32, seed: u32, options: &Options, progress: &mut dyn Progress) -> Result<Experiment, Error> {
    options.check()?;
    if !(1..=MAX_SAMPLES).contains(&samples) {
        return Err(InputError::new(format!("the number of samples must be from 1 to {MAX_SAMPLES}"))
            .about("samples")
            .into());
    }
    solve(0..samples, seed, options, progress)
}

/// The problems with these numbers.
pub fn solve(
    numbers: Range<u32>,
    seed: u32,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Experiment, Error> {
    let column = |(rank, published): (usize, &str)| RankCount { rank, count: 0, published: published.into() };
    let mut ranks = [(3, "2.01"), (4, "95.44"), (5, "2.55")].map(column);
    let mut task = Task::new(progress, "solving random problems", numbers.len(), 0);
    for number in numbers.clone() {
        task.tick()?;
        let (form, objective) = random_problem(seed, number);
        let problem = Problem::new(&form, objective, 1, Exactness::Unneeded);
        let outcome = problem.solve(options.max_bits, &mut (), &mut |optimum, _| Ok(optimum.rank))?;
        let column = ranks.iter_mut().find(|column| matches!(outcome, Outcome::Attained(rank) if rank == column.rank));
        column.ok_or(Error::Contradiction("a random problem has a rank outside Pataki's range"))?.count += 1;
    }
    Ok(Experiment { seed, samples: numbers.len() as u32, distribution: DISTRIBUTION.into(), ranks })
}

/// The report of [`experiment`](crate::experiment).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Experiment {
    /// It determines the problems.
    pub seed: u32,
    /// How many were solved.
    pub samples: u32,
    /// What was sampled, in words.
    pub distribution: String,
    /// For the ranks 3, 4 and 5.
    pub ranks: [RankCount; 3],
}

/// A column of Table 2.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RankCount {
    /// The rank of the optimal matrix.
    pub rank: usize,
    /// The samples that are proved to have it.
    pub count: u32,
    /// The percentage in the paper, whose distribution is not stated.
    pub published: String,
}

const SOURCE: &str =
    "The published shares are Table 2 of Plaumann, Sturmfels and Vinzant, who do not state their distribution.";

impl Report for Experiment {
    const NAME: &str = "Experiment";
}

impl fmt::Display for Experiment {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "The rank of the optimum in {} random problems, with the seed {}\n", self.samples, self.seed)?;
        writeln!(out, "  rank    count  per cent      published")?;
        for RankCount { rank, count, published } in &self.ranks {
            let share = f64::from(*count) / f64::from(self.samples);
            let error = (share * (1.0 - share) / f64::from(self.samples)).sqrt();
            let bar = "█".repeat((40.0 * share).ceil() as usize);
            writeln!(
                out,
                "  {rank:>4} {count:>8}  {:>6.2} ± {:<5.2}  {published:>7}  {bar}",
                100.0 * share,
                100.0 * error
            )?;
        }
        writeln!(
            out,
            "\nThe counts are exact. As estimates of probabilities the shares are approximate, with one standard error."
        )?;
        writeln!(out, "{} {SOURCE}", self.distribution)
    }
}
