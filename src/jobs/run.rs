//! A search, its jobs, and those who work on them.

use std::ops::Range;
use std::sync::Arc;

use super::Hit;
use crate::error::{Error, InputError};
use crate::progress::{Progress, Step, Task};
use crate::search::kernel::Kernel;
use crate::search::plan::{Bench, Budget, Layout, MAX_TERMS, Method, Plan, choose};
use crate::search::space::MAX_HITS;
use crate::text::read::read_space;

/// A job is meant to take about this long.
const JOB_SECONDS: f64 = 600.0;
/// The pieces in which the progress of a unit is told.
const PIECES: usize = 1000;

/// The integral quartics with bounded coefficients and 0 < |Δ| ≤ a bound.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Search {
    /// No coefficient is larger in size. It may be up to 12, and in a slice up to 1000.
    pub coefficients: u32,
    /// Like `10^7`, up to 10¹⁰⁰.
    pub discriminant: String,
    /// A slice, like `a112=1,a022=-3..3,a310=a301` or `y<->z`, which is listed in full. When it is empty, the list has one
    /// form from each orbit under permutations and signs.
    pub fix: String,
}

impl Search {
    /// The whole box.
    pub fn new(coefficients: u32, discriminant: &str) -> Self {
        Self { coefficients, discriminant: discriminant.into(), fix: String::new() }
    }
}

/// A search that is cut into jobs. What each finds depends on the [`manifest`](Self::manifest) alone.
pub struct Run {
    pub(super) plan: Plan,
    pub(super) jobs: u32,
    origin: Origin,
}

/// The search in its normal form, and the layout. They decide what the unit with a given number finds.
type Origin = Arc<(Search, Layout)>;

/// A job, as far as it has come.
#[derive(Clone, Debug)]
pub struct Job {
    pub(super) number: u32,
    /// Its units, and how many of them are done.
    pub(super) units: Range<u64>,
    pub(super) done: u64,
    pub(super) hits: Vec<Hit>,
    pub(super) origin: Origin,
}

impl Job {
    /// Counted from 0.
    pub fn number(&self) -> u32 {
        self.number
    }

    /// How many of its units are done, and how many it has. It can be stored between any two.
    pub fn units(&self) -> [u64; 2] {
        [self.done, self.units.end - self.units.start]
    }

    /// Whether all are done.
    pub fn is_finished(&self) -> bool {
        self.units.start + self.done == self.units.end
    }

    /// What it has found so far.
    pub fn hits(&self) -> &[Hit] {
        &self.hits
    }
}

/// The tables of one thread.
pub struct Worker<'a> {
    run: &'a Run,
    bench: Bench,
}

impl Worker<'_> {
    /// The name of its vector instructions.
    pub fn kernel(&self) -> &'static str {
        self.bench.kernel.name
    }

    /// Does the next unit of a job of its run, which takes from milliseconds to a minute.
    ///
    /// # Errors
    ///
    /// [`Error::Cancelled`] or [`Error::ListLimit`]. Either leaves the job as it was.
    pub fn advance(&mut self, job: &mut Job, mut progress: impl Progress) -> Result<(), Error> {
        self.run.advance(&mut self.bench, job, &mut progress)
    }
}

impl Run {
    /// The most jobs that can be asked for.
    pub const MAX_JOBS: u32 = 1_000_000;

    /// The most forms that a job or a merged list may hold.
    pub const MAX_HITS: usize = MAX_HITS;

    /// Lays a search out so that this many workers finish soonest. Without a number of `jobs`, each takes about ten
    /// minutes, or less in a small search. There are never more jobs than units.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] for a bound outside its limits, or a slice that cannot be read.
    pub fn new(search: &Search, workers: usize, jobs: Option<u32>) -> Result<Self, Error> {
        if jobs.is_some_and(|jobs| !(1..=Self::MAX_JOBS).contains(&jobs)) {
            return Err(InputError::new(format!("the number of jobs must be from 1 to {}", Self::MAX_JOBS)).into());
        }
        // Each process builds the monomial tree, so a run with it has no more short jobs than workers.
        let least = |plan: &Plan| if plan.layout.method == Method::Tree { workers.clamp(1, 256) as u32 } else { 256 };
        let usual = |plan: &Plan| ((plan.seconds() / JOB_SECONDS) as u32).clamp(least(plan), Self::MAX_JOBS);
        let count = |plan: &Plan| jobs.unwrap_or_else(|| usual(plan));
        let budget = Budget { workers: workers.max(1), terms: MAX_TERMS, has_tree: !cfg!(target_arch = "wasm32") };
        Self::within(search, budget, count)
    }

    /// The same, laid out so that its jobs do not depend on the machine. A run that is stored is made so.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new).
    pub fn portable(search: &Search, jobs: Option<u32>) -> Result<Self, Error> {
        const USUAL_WORKERS: u32 = 8;
        const MOST_WORKERS: u32 = 4096;
        Self::new(search, jobs.unwrap_or(USUAL_WORKERS).min(MOST_WORKERS) as usize, jobs)
    }

    pub(crate) fn within(search: &Search, budget: Budget, jobs: impl Fn(&Plan) -> u32) -> Result<Self, Error> {
        let space = read_space(search.coefficients, &search.discriminant, &search.fix)?;
        let plan = Plan::new(space.clone(), choose(&space, budget))?;
        let jobs = plan.units().min(jobs(&plan).into()) as u32;
        Ok(Self::of(plan, jobs))
    }

    pub(super) fn of(plan: Plan, jobs: u32) -> Self {
        let search = Search {
            coefficients: plan.space.bound as u32,
            discriminant: plan.space.discriminant.to_string(),
            fix: plan.space.slice.to_string(),
        };
        Self { origin: Arc::new((search, plan.layout.clone())), plan, jobs }
    }

    /// What it searches, in a normal form. Two runs that agree in this have the same list.
    pub fn search(&self) -> Search {
        self.origin.0.clone()
    }

    /// How many there are.
    pub fn jobs(&self) -> u32 {
        self.jobs
    }

    /// The steps of all jobs together, which take about equally long.
    pub fn units(&self) -> u64 {
        self.plan.units()
    }

    /// The size of the box or of the slice, and how many of its forms the symmetries leave to visit. Both are rounded.
    pub fn forms(&self) -> [f64; 2] {
        [self.plan.forms(), self.plan.visited()]
    }

    /// A guess of the seconds that all jobs take on one core. To correct it for a machine, time the first job of the
    /// [`sample`](Self::sample), and compare that with its own guess.
    pub fn seconds(&self) -> f64 {
        self.plan.seconds()
    }

    /// About how many megabytes all its workers share, and how many each takes besides, before any hits.
    pub fn megabytes(&self) -> [u32; 2] {
        self.plan.megabytes()
    }

    /// A run of the same kind, whose jobs take under a second each.
    ///
    /// # Errors
    ///
    /// None are expected.
    pub fn sample(&self) -> Result<Self, Error> {
        let plan = self.plan.sample()?;
        let jobs = plan.units() as u32;
        Ok(Self::of(plan, jobs))
    }

    /// A job that has not started.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] when there is none with this number.
    pub fn job(&self, number: u32) -> Result<Job, Error> {
        if number >= self.jobs {
            return Err(
                InputError::new(format!("there is no job {number}; they go from 0 to {}", self.jobs - 1)).into()
            );
        }
        let start = |number: u32| (u128::from(self.units()) * u128::from(number) / u128::from(self.jobs)) as u64;
        Ok(Job {
            number,
            units: start(number)..start(number + 1),
            done: 0,
            hits: Vec::new(),
            origin: self.origin.clone(),
        })
    }

    /// The units alone do not tell: two searches that differ only in the bound on |Δ| can have the same ones.
    fn owns(&self, job: &Job) -> Result<bool, Error> {
        Ok(job.units == self.job(job.number)?.units && job.origin == self.origin)
    }

    /// One that uses the fastest kernel of this processor, or the one that is named: `avx512`, `avx2`, `sse2`, `neon`,
    /// `simd128` or `plain`. All find the same forms.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] when the processor has no such kernel.
    pub fn worker(&self, kernel: Option<&str>) -> Result<Worker<'_>, Error> {
        Ok(Worker { run: self, bench: Self::bench(kernel)? })
    }

    pub(crate) fn bench(name: Option<&str>) -> Result<Bench, InputError> {
        let kernels = Kernel::available();
        let names = || kernels.iter().map(|kernel| kernel.name).collect::<Vec<_>>().join(", ");
        let kernel = kernels.iter().find(|kernel| name.is_none_or(|name| name == kernel.name));
        Ok(Bench::new(
            *kernel.ok_or_else(|| InputError::new(format!("the kernels of this processor are {}", names())))?,
        ))
    }

    /// All its units, with the progress of the whole job.
    pub(crate) fn finish(&self, bench: &mut Bench, job: &mut Job, progress: &mut dyn Progress) -> Result<(), Error> {
        while !job.is_finished() {
            let [done, total] = job.units().map(|n| n as f64);
            let overall =
                |step: Step| Step { done: ((done * PIECES as f64 + step.done as f64) / total) as usize, ..step };
            self.advance(bench, job, &mut |step| progress.advance(overall(step)))?;
        }
        Ok(())
    }

    fn advance(&self, bench: &mut Bench, job: &mut Job, progress: &mut dyn Progress) -> Result<(), Error> {
        if !self.owns(job)? {
            return Err(InputError::new("this job belongs to another run").into());
        }
        if !job.is_finished() {
            let mut task = Task::new(progress, "searching", PIECES, 0);
            let found = self
                .plan
                .run(job.units.start + job.done, bench, &mut |share| task.reach((share * PIECES as f64) as usize))?;
            if job.hits.len() + found.len() > MAX_HITS {
                return Err(Error::ListLimit(MAX_HITS));
            }
            job.hits.extend(found.into_iter().map(Hit));
            job.done += 1;
        }
        Ok(())
    }

    /// The hits of all jobs, sorted by |Δ| and then by their text. A job that comes twice counts once.
    ///
    /// # Errors
    ///
    /// [`Error::Input`], which names them, when jobs are missing or unfinished; and [`Error::ListLimit`].
    pub fn merge(&self, jobs: impl IntoIterator<Item = Job>) -> Result<Vec<Hit>, Error> {
        let (mut missing, mut hits) = (vec![true; self.jobs as usize], Vec::new());
        for job in jobs.into_iter().filter(Job::is_finished) {
            if self.owns(&job)? && std::mem::take(&mut missing[job.number as usize]) {
                hits.extend(job.hits);
            }
            if hits.len() > MAX_HITS {
                return Err(Error::ListLimit(MAX_HITS));
            }
        }
        let missing: Vec<u32> = (0..self.jobs).filter(|&n| missing[n as usize]).collect();
        if !missing.is_empty() {
            let cause = format!(
                "of the {} jobs, these {} are not finished: {}",
                self.jobs,
                missing.len(),
                Self::ranges(&missing)
            );
            return Err(InputError::new(cause).into());
        }
        Hit::sort(&mut hits);
        Ok(hits)
    }

    /// Ascending numbers of jobs, like `0-3, 7`. After 40 ranges it says how many more numbers there are.
    pub fn ranges(numbers: &[u32]) -> String {
        let runs = || numbers.chunk_by(|a, b| a + 1 == *b);
        let written = runs()
            .take(40)
            .map(|run| if let [first, .., last] = run { format!("{first}-{last}") } else { run[0].to_string() });
        let rest: usize = runs().skip(40).map(<[u32]>::len).sum();
        written.chain((rest > 0).then(|| format!("and {rest} more"))).collect::<Vec<_>>().join(", ")
    }
}
