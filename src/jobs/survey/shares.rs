//! A survey as jobs that can be stored and resumed. Each job is a range of primes. docs/frobenius.md defines the formats,
//! and a released version never changes.

use serde::{Deserialize, Serialize};

use super::plan::Plan;
use super::{Batch, Row, Selection, Stream, Survey};
use crate::error::{Error, InputError};
use crate::jobs::stored::{SURVEY_FORMAT, checksum, damaged, read, same_parameters, written};

const MAX_JOBS: u32 = 10_000;
/// Primes that go one by one are cut into jobs of about so many nanoseconds.
const JOB: f64 = 600e9;

#[derive(Clone, Copy, Serialize, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Kind {
    Count,
    Lpoly,
}

/// What the rows depend on.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Question {
    task: Kind,
    curve: String,
    primes: String,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Manifest {
    format: u32,
    survey: Question,
    memory: u32,
    ends: Vec<u32>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Checkpoint {
    format: u32,
    /// With the primes of this job alone.
    survey: Question,
    job: u32,
    reached: u32,
    rows: Vec<String>,
    checksum: String,
}

impl Checkpoint {
    fn checksum(&self) -> String {
        checksum(self.job, self.reached.into(), &self.rows)
    }
}

/// A survey that is cut into jobs.
pub struct Shares {
    survey: Survey,
    /// The last number of each job.
    ends: Vec<u32>,
}

/// A job, as far as it has come.
pub struct Share {
    /// Counted from 0.
    pub number: u32,
    /// What it has found so far.
    pub rows: Vec<Row>,
    /// Its primes up to this are done.
    pub reached: u32,
    end: u32,
}

impl Share {
    /// Whether all its primes are done.
    pub fn is_finished(&self) -> bool {
        self.reached == self.end
    }

    /// Takes what its stream gives next.
    pub fn add(&mut self, batch: Option<Batch>) {
        self.reached = batch.as_ref().map_or(self.end, |batch| batch.reached.clamp(self.reached, self.end));
        self.rows.extend(batch.unwrap_or_default().rows);
    }
}

impl Shares {
    /// Without a number of jobs, each forest is one, and other primes make jobs of about ten minutes. With one, the jobs
    /// take about equally long.
    pub fn new(survey: Survey, jobs: Option<u32>) -> Result<Self, Error> {
        if jobs.is_some_and(|jobs| !(1..=MAX_JOBS).contains(&jobs)) {
            return Err(InputError::new(format!("the number of jobs must be from 1 to {MAX_JOBS}")).into());
        }
        let (plan, last) = (Plan::new(&survey.subject, &survey.primes, survey.bytes()), survey.bound());
        let stages = |from: u32, to: u32| plan.stages(&survey.subject, &survey.primes.within(&(from..=to)), 1);
        let cost = |from: u32, to: u32| stages(from, to).iter().map(|stage| stage.cost).sum::<f64>();
        // Each job reaches as far as its budget allows, and at least one number further. Its end is sought by
        // strides that grow fourfold, and then by bisection.
        let cut = |from: u32, to: u32, budget: f64, most: u32| {
            let mut ends: Vec<u32> = Vec::new();
            while ends.last() != Some(&to) && ends.len() <= most as usize {
                let rest = survey.primes.within(&(ends.last().map_or(from, |end| end + 1)..=to));
                let start = rest.hull().map_or(to, |hull| *hull.start());
                let (mut fits, mut beyond, mut stride) = (start, to + 1, 1);
                while beyond - fits > 1 {
                    let tried = fits + stride.min((beyond - fits) / 2);
                    (fits, beyond, stride) = if cost(start, tried) <= budget {
                        (tried, beyond, 4 * stride.min(1 << 28))
                    } else {
                        (fits, tried, stride)
                    };
                }
                ends.push(fits);
            }
            ends
        };
        let mut ends = Vec::new();
        if jobs.is_none() {
            for stage in stages(0, last) {
                let hull = stage.primes.hull().unwrap_or(0..=0);
                // The first few primes join the next job.
                if stage.forest.is_some() || stage.cost > JOB / 100.0 || *hull.end() == last {
                    let budget = if stage.forest.is_some() { f64::INFINITY } else { JOB };
                    ends.extend(cut(*hull.start(), *hull.end(), budget, MAX_JOBS.saturating_sub(ends.len() as u32)));
                }
            }
        }
        if let Some(jobs) = jobs.or((ends.len() > MAX_JOBS as usize).then_some(MAX_JOBS)) {
            // The least budget with which so many jobs suffice, to 2%, by bisection of its logarithm.
            let whole = cost(0, last);
            let (mut low, mut high) = (whole / f64::from(jobs), whole);
            ends = vec![last];
            while high > 1.02 * low {
                let budget = (low * high).sqrt();
                match cut(0, last, budget, jobs) {
                    found if found.len() <= jobs as usize => (ends, high) = (found, budget),
                    _ => low = budget,
                }
            }
        }
        Ok(Self { survey, ends })
    }

    /// How many there are.
    pub fn jobs(&self) -> u32 {
        self.ends.len() as u32
    }

    /// Its cap on the memory of each process.
    pub fn megabytes(&self) -> u32 {
        self.survey.megabytes
    }

    /// The command and the curve, and the primes. Two runs that agree in these have the same rows.
    pub fn question(&self) -> [String; 3] {
        let Question { task, curve, primes } = self.asked(&self.survey.primes);
        [if task == Kind::Count { "count" } else { "lpoly" }.into(), curve, primes]
    }

    fn asked(&self, primes: &Selection) -> Question {
        let task = if self.survey.has_polynomials() { Kind::Lpoly } else { Kind::Count };
        Question { task, curve: self.survey.subject.equation().compact(), primes: primes.to_string() }
    }

    fn start(&self, number: u32) -> u32 {
        number.checked_sub(1).map_or(0, |before| self.ends[before as usize] + 1)
    }

    fn primes(&self, job: &Share) -> Selection {
        self.survey.primes.within(&(self.start(job.number)..=job.end))
    }

    /// A job that has not started.
    pub fn job(&self, number: u32) -> Result<Share, Error> {
        let missing = || InputError::new(format!("there is no job {number}; they go from 0 to {}", self.jobs() - 1));
        let end = *self.ends.get(number as usize).ok_or_else(missing)?;
        Ok(Share { number, rows: Vec::new(), reached: self.start(number).saturating_sub(1), end })
    }

    /// The rest of a job.
    pub fn stream(&self, job: &Share, threads: usize) -> Stream<'_> {
        Stream::new(&self.survey, &self.primes(job), job.reached, threads)
    }

    /// For each job, a guess of the seconds that it takes on one core.
    pub fn seconds(&self) -> Vec<f64> {
        let survey = &self.survey;
        let plan = Plan::new(&survey.subject, &survey.primes, survey.bytes());
        let seconds =
            |job: Share| plan.stages(&survey.subject, &self.primes(&job), 1).iter().map(|stage| stage.cost / 1e9).sum();
        (0..self.jobs()).filter_map(|number| self.job(number).ok()).map(seconds).collect()
    }

    /// The share of a job's numbers that are done.
    pub fn done(&self, job: &Share) -> f64 {
        let primes = self.primes(job);
        if job.is_finished() {
            1.0
        } else {
            f64::from(primes.within(&(1..=job.reached)).width()) / f64::from(primes.width().max(1))
        }
    }

    /// All that defines it, as JSON that every later release opens.
    pub fn manifest(&self) -> String {
        let (survey, memory, ends) = (self.asked(&self.survey.primes), self.survey.megabytes, self.ends.clone());
        written(&Manifest { format: SURVEY_FORMAT, survey, memory, ends })
    }

    /// Whether a manifest claims to be that of a survey.
    pub fn is_manifest(text: &str) -> bool {
        read::<serde::de::IgnoredAny>(text, &[SURVEY_FORMAT]).is_ok()
    }

    /// The run of a manifest.
    pub fn open(manifest: &str) -> Result<Self, Error> {
        let Manifest { survey: Question { task, curve, primes }, memory, ends, .. } = read(manifest, &[SURVEY_FORMAT])?;
        let survey =
            if task == Kind::Count { Survey::traces(&curve, &primes) } else { Survey::polynomials(&curve, &primes) }?;
        if ends.last() != Some(&survey.bound()) || !ends.is_sorted_by(|a, b| a < b) || ends.len() > MAX_JOBS as usize {
            return Err(InputError::new("its jobs do not fit its primes").into());
        }
        Ok(Self { survey: survey.within(memory)?, ends })
    }

    /// A job as JSON that every later release opens.
    pub fn checkpoint(&self, job: &Share) -> String {
        let (survey, rows) = (self.asked(&self.primes(job)), job.rows.iter().map(Row::to_string).collect());
        let mut checkpoint = Checkpoint {
            format: SURVEY_FORMAT,
            survey,
            job: job.number,
            reached: job.reached,
            rows,
            checksum: String::new(),
        };
        checkpoint.checksum = checkpoint.checksum();
        written(&checkpoint)
    }

    /// The job of a checkpoint.
    pub fn resume(&self, checkpoint: &str) -> Result<Share, Error> {
        let checkpoint: Checkpoint = read(checkpoint, &[SURVEY_FORMAT])?;
        if checkpoint.checksum != checkpoint.checksum() {
            return Err(damaged("its checksum is wrong").into());
        }
        let job = self.job(checkpoint.job)?;
        same_parameters(&checkpoint.survey, &self.asked(&self.primes(&job)))?;
        let rows = checkpoint.rows.iter().map(|line| Row::parse(line)).collect::<Option<Vec<Row>>>();
        match rows.filter(|_| (job.reached..=job.end).contains(&checkpoint.reached)) {
            Some(rows) => Ok(Share { rows, reached: checkpoint.reached, ..job }),
            None => Err(damaged("its rows do not fit the job").into()),
        }
    }
}
