//! The manifest of a run and the checkpoint of a job, as text. docs/search.md defines the formats, and a released
//! version never changes.

use std::fmt::Display;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::{Hit, Job, Run, Search};
use crate::error::{Error, InputError, InputKind};
use crate::search::plan::{Layout, Plan};
use crate::search::space::{MONOMIALS, Space, name};
use crate::text::read::read_space;

const FORMAT: u32 = 1;

#[derive(Serialize, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum Method {
    Direct,
    Sweep,
}

#[derive(Serialize, Deserialize, PartialEq)]
struct Manifest {
    format: u32,
    coefficients: u32,
    discriminant: String,
    fix: String,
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
    /// FNV-1a, against damage that leaves the JSON valid.
    fn checksum(&self) -> String {
        let head = format!("{}\n{}", self.job, self.done);
        let bytes = [&head].into_iter().chain(&self.hits).flat_map(|line| line.bytes().chain([b'\n']));
        format!(
            "{:016x}",
            bytes.fold(0xcbf2_9ce4_8422_2325u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
        )
    }
}

fn damaged(cause: impl Display) -> InputError {
    InputError::new(format!("it is damaged: {cause}")).of_kind(InputKind::Damaged)
}

fn read<T: DeserializeOwned>(text: &str) -> Result<T, InputError> {
    #[derive(Deserialize)]
    struct Versioned {
        format: u32,
    }
    let text = text.trim_start_matches('\u{feff}');
    match serde_json::from_str::<Versioned>(text).map_err(damaged)?.format {
        FORMAT => serde_json::from_str(text).map_err(damaged),
        other => {
            Err(InputError::new(format!("it has the format {other}, and this version of Octad reads only {FORMAT}")))
        }
    }
}

fn written(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("the keys are strings") + "\n"
}

fn search(space: &Space) -> Search {
    let fixed = MONOMIALS.iter().zip(space.fixed).filter_map(|(&m, value)| Some(format!("{}={}", name(m), value?)));
    Search {
        coefficients: space.bound as u32,
        discriminant: space.discriminant.to_string(),
        fix: fixed.collect::<Vec<_>>().join(","),
    }
}

impl Run {
    /// What it searches, in a normal form. Two runs that agree in this have the same list.
    pub fn search(&self) -> Search {
        search(&self.plan.space)
    }

    fn described(&self) -> Manifest {
        let (Search { coefficients, discriminant, fix }, Layout { order, inner, sweeps, parts }) =
            (self.search(), self.plan.layout.clone());
        let order = order.into_iter().map(|n| name(MONOMIALS[n])).collect::<Vec<_>>().join(",");
        let method = if sweeps { Method::Sweep } else { Method::Direct };
        Manifest { format: FORMAT, coefficients, discriminant, fix, method, order, inner, parts, jobs: self.jobs }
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
        let Manifest { coefficients, discriminant, fix, method, order, inner, parts, jobs, .. } = read(manifest)?;
        let place = |word: &str| MONOMIALS.iter().position(|&m| name(m) == word).unwrap_or(MONOMIALS.len());
        let layout = Layout {
            order: order.split_terminator(',').map(place).collect(),
            inner,
            sweeps: method == Method::Sweep,
            parts,
        };
        let plan = Plan::new(read_space(coefficients, &discriminant, &fix)?, layout)?;
        if !(1..=plan.units().min(Self::MAX_JOBS.into())).contains(&jobs.into()) {
            return Err(InputError::new("its number of jobs does not fit the search").into());
        }
        Ok(Self { plan, jobs })
    }

    /// A job as JSON that every later release opens.
    pub fn checkpoint(&self, job: &Job) -> String {
        let (manifest, hits) = (self.described(), job.hits.iter().map(ToString::to_string).collect());
        let mut checkpoint =
            Checkpoint { format: FORMAT, manifest, job: job.number, done: job.done, hits, checksum: String::new() };
        checkpoint.checksum = checkpoint.checksum();
        written(&checkpoint)
    }

    /// The job of a checkpoint.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] when the text is damaged, comes from a newer release, or has other parameters, which it names.
    pub fn resume(&self, checkpoint: &str) -> Result<Job, Error> {
        let checkpoint: Checkpoint = read(checkpoint)?;
        let manifests = [&checkpoint.manifest, &self.described()].map(|manifest| serde_json::json!(manifest));
        let differing =
            manifests[0].as_object().into_iter().flatten().filter(|(key, value)| manifests[1][key] != **value);
        let differing: Vec<String> =
            differing.map(|(key, value)| format!("{key} {value} for {}", manifests[1][key])).collect();
        if !differing.is_empty() {
            return Err(InputError::new(format!(
                "it comes from a run with other parameters: {}",
                differing.join(", ")
            ))
            .into());
        }
        let job = self.job(checkpoint.job)?;
        match checkpoint.hits.iter().map(|line| Hit::parse(line)).collect() {
            Some(hits) if checkpoint.checksum == checkpoint.checksum() && checkpoint.done <= job.units()[1] => {
                Ok(Job { done: checkpoint.done, hits, ..job })
            }
            _ => Err(damaged("its checksum is wrong").into()),
        }
    }
}
