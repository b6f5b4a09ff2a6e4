//! The manifest of a run and the checkpoint of a job, as text. docs/search.md defines the formats, and a released
//! version never changes.

use std::fmt::Display;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::{Hit, Job, Run, Search};
use crate::error::{Error, InputError, InputKind};
use crate::search::plan::{Layout, Method, Plan};
use crate::search::point::{MONOMIALS, name};
use crate::text::read::read_space;

/// Those of a search, of which the second adds ranges, conditions and the monomial tree. The first is written if it can be.
const FORMATS: [u32; 2] = [1, 3];
pub(super) const SURVEY_FORMAT: u32 = 2;

#[derive(Serialize, Deserialize)]
#[serde(remote = "Method", rename_all = "lowercase")]
enum MethodName {
    Direct,
    Sweep,
    Tree,
}

#[derive(Serialize, Deserialize, PartialEq)]
struct Manifest {
    format: u32,
    coefficients: u32,
    discriminant: String,
    fix: String,
    #[serde(with = "MethodName")]
    method: Method,
    order: String,
    inner: usize,
    parts: usize,
    jobs: u32,
}

#[derive(Serialize, Deserialize)]
struct Checkpoint {
    format: u32,
    manifest: Manifest,
    job: u32,
    done: u64,
    hits: Vec<String>,
    checksum: String,
}

impl Checkpoint {
    fn checksum(&self) -> String {
        checksum(self.job, self.done, &self.hits)
    }
}

/// Against damage that leaves the JSON valid.
pub(super) fn checksum(job: u32, done: u64, lines: &[String]) -> String {
    let head = format!("{job}\n{done}");
    format!("{:016x}", fnv([&head].into_iter().chain(lines).flat_map(|line| line.bytes().chain([b'\n']))))
}

/// The hash FNV-1a.
pub(super) fn fnv(bytes: impl IntoIterator<Item = u8>) -> u64 {
    bytes.into_iter().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

pub(super) fn damaged(cause: impl Display) -> InputError {
    InputError::new(format!("it is damaged: {cause}")).of_kind(InputKind::Damaged)
}

pub(super) fn read<T: DeserializeOwned>(text: &str, formats: &[u32]) -> Result<T, InputError> {
    #[derive(Deserialize)]
    struct Versioned {
        format: u32,
    }
    let text = text.trim_start_matches('\u{feff}');
    let cause = match serde_json::from_str::<Versioned>(text).map_err(damaged)?.format {
        found if formats.contains(&found) => return serde_json::from_str(text).map_err(damaged),
        found if FORMATS.contains(&found) => format!("it has the format {found}, and so belongs to a search"),
        SURVEY_FORMAT => "it has the format 2, and so belongs to a run of count or lpoly".into(),
        other => format!("it has the format {other}, and this version of Octad reads only 1 to 3"),
    };
    Err(InputError::new(cause))
}

pub(super) fn written(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("the keys are strings") + "\n"
}

/// Refuses what a checkpoint says of its run, if that is another one, and names the keys that differ.
pub(super) fn same_parameters<T: Serialize>(found: &T, expected: &T) -> Result<(), InputError> {
    let [found, expected] = [found, expected].map(|parameters| serde_json::json!(parameters));
    let differing = found.as_object().into_iter().flatten().filter(|(key, value)| expected[key] != **value);
    let differing: Vec<String> = differing.map(|(key, value)| format!("{key} {value} for {}", expected[key])).collect();
    if differing.is_empty() {
        return Ok(());
    }
    Err(InputError::new(format!("it comes from a run with other parameters: {}", differing.join(", "))))
}

impl Run {
    fn described(&self) -> Manifest {
        let (Search { coefficients, discriminant, fix }, Layout { order, inner, method, parts }) =
            (self.search(), self.plan.layout.clone());
        let order = order.into_iter().map(|n| name(MONOMIALS[n])).collect::<Vec<_>>().join(",");
        let format = FORMATS[usize::from(method == Method::Tree || !self.plan.space.slice.only_fixes())];
        Manifest { format, coefficients, discriminant, fix, method, order, inner, parts, jobs: self.jobs }
    }

    /// All that defines it, as JSON that every later release opens.
    pub fn manifest(&self) -> String {
        written(&self.described())
    }

    /// The run of a manifest.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] when the text is damaged, or comes from a newer release.
    pub fn open(manifest: &str) -> Result<Self, Error> {
        let Manifest { coefficients, discriminant, fix, method, order, inner, parts, jobs, .. } =
            read(manifest, &FORMATS)?;
        let place = |word: &str| MONOMIALS.iter().position(|&m| name(m) == word).unwrap_or(MONOMIALS.len());
        let layout = Layout { order: order.split_terminator(',').map(place).collect(), inner, method, parts };
        let plan = Plan::new(read_space(coefficients, &discriminant, &fix)?, layout)?;
        if !(1..=plan.units().min(Self::MAX_JOBS.into())).contains(&jobs.into()) {
            return Err(InputError::new("its number of jobs does not fit the search").into());
        }
        Ok(Self::of(plan, jobs))
    }

    /// A job as JSON that every later release opens.
    pub fn checkpoint(&self, job: &Job) -> String {
        let (manifest, hits) = (self.described(), job.hits.iter().map(ToString::to_string).collect());
        let mut checkpoint = Checkpoint {
            format: manifest.format,
            manifest,
            job: job.number,
            done: job.done,
            hits,
            checksum: String::new(),
        };
        checkpoint.checksum = checkpoint.checksum();
        written(&checkpoint)
    }

    /// The job of a checkpoint.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] when the text is damaged, comes from a newer release, or has other parameters, which it names.
    pub fn resume(&self, checkpoint: &str) -> Result<Job, Error> {
        let checkpoint: Checkpoint = read(checkpoint, &FORMATS)?;
        same_parameters(&checkpoint.manifest, &self.described())?;
        let job = self.job(checkpoint.job)?;
        match checkpoint.hits.iter().map(|line| Hit::parse(line)).collect() {
            Some(hits) if checkpoint.checksum == checkpoint.checksum() && checkpoint.done <= job.units()[1] => {
                Ok(Job { done: checkpoint.done, hits, ..job })
            }
            _ => Err(damaged("its checksum is wrong").into()),
        }
    }
}
