//! A run on disk. A file appears whole, by a rename, or not at all.
//!
//! A finished job and a checkpoint have different names. So two processes may work on one job, as after a requeue,
//! and the slower cannot undo the result of the faster.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use octad::jobs::{Hit, Job, Run};
use octad::{Error, InputKind};

use super::{Machine, pool};
use crate::failure::{FAULT, Failure};

const MANIFEST: &str = "manifest.json";
const TEMPORARY: &str = "tmp";

pub struct Folder {
    pub path: PathBuf,
    pub run: Run,
}

/// A file that cannot be used, and why.
pub struct Fault {
    pub job: u32,
    pub path: PathBuf,
    pub cause: String,
    /// Working on the job again replaces a damaged file, but not one that belongs to someone else's run.
    pub is_damage: bool,
}

pub fn write_whole(path: &Path, text: &str) -> Result<(), Failure> {
    let temporary =
        path.with_extension(format!("{:016x}.{TEMPORARY}", RandomState::new().hash_one(std::process::id())));
    let write = || {
        let parent = path.parent().unwrap_or(path);
        fs::create_dir_all(parent)?;
        let mut file = File::create(&temporary)?;
        file.write_all(text.as_bytes())?;
        file.sync_all()?;
        fs::rename(&temporary, path)
    };
    write().map_err(|error| {
        let _ = fs::remove_file(&temporary);
        let advice = "what was stored is intact, and the same command goes on from there";
        Failure { status: FAULT, message: format!("cannot write {}: {error}; {advice}", path.display()) }
    })
}

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}

fn is_temporary(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending == TEMPORARY)
}

impl Folder {
    pub fn open(path: PathBuf) -> Result<Self, Failure> {
        let manifest = path.join(MANIFEST);
        let refuse = |cause: &dyn ToString| {
            Failure::refused(format!("cannot use {}: {}", manifest.display(), cause.to_string()))
        };
        let text = fs::read(&manifest).map_err(|error| refuse(&format!("{error}; `octad jobs plan` makes a run")))?;
        Ok(Self { run: Run::open(&String::from_utf8_lossy(&text)).map_err(|error| refuse(&error))?, path })
    }

    /// Starts a run, or opens the one that is there if it has the same search, and the same number of jobs if that matters.
    pub fn create(path: PathBuf, run: Run, minds_jobs: bool) -> Result<Self, Failure> {
        let others: Vec<PathBuf> = entries(&path).filter(|path| !is_temporary(path)).collect();
        if !path.join(MANIFEST).exists() {
            if others.iter().any(|other| other.ends_with("jobs")) {
                return Err(Failure::refused(format!(
                    "{} has jobs but no {MANIFEST}; choose another folder",
                    path.display()
                )));
            }
            write_whole(&path.join(MANIFEST), &run.manifest())?;
        }
        let folder = Self::open(path)?;
        let (found, jobs) = (folder.run.search(), folder.run.jobs());
        if found != run.search() || minds_jobs && jobs != run.jobs() {
            let slice = if found.fix.is_empty() { String::new() } else { format!(" --fix {}", found.fix) };
            let other = format!(
                "--coefficients {} --discriminant {}{slice} --jobs {jobs}",
                found.coefficients, found.discriminant
            );
            return Err(Failure::refused(format!(
                "{} holds a run with other parameters: {other}",
                folder.path.display()
            )));
        }
        Ok(folder)
    }

    /// A thousand jobs share a folder.
    fn file(&self, job: u32, is_finished: bool) -> PathBuf {
        self.path
            .join("jobs")
            .join(format!("{:03}", job / 1000))
            .join(format!("{job}.{}", if is_finished { "json" } else { "part" }))
    }

    pub fn store(&self, job: &Job) -> Result<(), Failure> {
        let (path, result) = (self.file(job.number(), job.is_finished()), self.file(job.number(), true));
        match write_whole(&path, &self.run.checkpoint(job)) {
            // Another process has finished the job, and has tidied away what this one was writing.
            Err(_) if self.load(job.number()).is_ok_and(|job| job.is_finished()) => {}
            outcome => outcome?,
        }
        if job.is_finished() {
            let is_litter = |other: &PathBuf| {
                let name = other.file_name().unwrap_or_default().to_string_lossy();
                name.starts_with(&format!("{}.", job.number())) && (is_temporary(other) || name.ends_with(".part"))
            };
            entries(result.parent().unwrap_or(&self.path))
                .filter(is_litter)
                .for_each(|litter| drop(fs::remove_file(litter)));
        }
        Ok(())
    }

    /// The job as far as it has come.
    pub fn load(&self, job: u32) -> Result<Job, Fault> {
        let fault = |path: &Path, cause: String, is_damage: bool| Fault { job, path: path.into(), cause, is_damage };
        for is_finished in [true, false] {
            let path = self.file(job, is_finished);
            match fs::read(&path) {
                Ok(text) => {
                    let found = self.run.resume(&String::from_utf8_lossy(&text)).map_err(|error| {
                        let is_damage = matches!(&error, Error::Input(input) if input.kind == InputKind::Damaged);
                        fault(&path, error.to_string(), is_damage)
                    })?;
                    return match (found.number(), found.is_finished() == is_finished) {
                        (number, _) if number != job => {
                            Err(fault(&path, format!("it is damaged: it holds job {number}"), true))
                        }
                        (_, false) => Err(fault(&path, "it is damaged: it has the wrong name".into(), true)),
                        _ => Ok(found),
                    };
                }
                Err(error) if error.kind() == io::ErrorKind::NotFound => {}
                Err(error) => return Err(fault(&path, error.to_string(), false)),
            }
        }
        self.run.job(job).map_err(|error| fault(&self.path, error.to_string(), false))
    }

    /// Finishes those of the jobs that are not finished.
    pub fn work(&self, numbers: &[u32], machine: &Machine, threads: usize) -> Result<(), Failure> {
        let (mut jobs, mut faults) = (Vec::new(), Vec::new());
        for &number in numbers {
            match self.load(number) {
                Ok(job) => jobs.extend((!job.is_finished()).then_some(job)),
                Err(fault) if fault.is_damage => {
                    let _ = writeln!(io::stderr(), "{}: {}; its job starts again", fault.path.display(), fault.cause);
                    drop(fs::remove_file(&fault.path));
                    jobs.push(self.run.job(number)?);
                }
                Err(fault) => faults.push(fault),
            }
        }
        refuse(&faults)?;
        pool::work(&self.run, jobs, machine, threads, Some(self)).map(drop)
    }

    pub fn merge(&self) -> Result<Vec<Hit>, Failure> {
        let mut faults = Vec::new();
        let hits = self
            .run
            .merge((0..self.run.jobs()).filter_map(|job| self.load(job).map_err(|fault| faults.push(fault)).ok()));
        let missing = hits.as_ref().err().map(|error| format!("\n{error}")).unwrap_or_default();
        refuse(&faults).map_err(|failure| Failure::refused(failure.message + &missing))?;
        Ok(hits?)
    }
}

fn refuse(faults: &[Fault]) -> Result<(), Failure> {
    let lines: String =
        faults.iter().take(10).map(|fault| format!("\n  {}: {}", fault.path.display(), fault.cause)).collect();
    let jobs = Run::ranges(&faults.iter().map(|fault| fault.job).collect::<Vec<_>>());
    if faults.is_empty() {
        Ok(())
    } else {
        Err(Failure::refused(format!("the files of these jobs cannot be used: {jobs}{lines}")))
    }
}
