//! A run on disk. A file appears whole, by a rename, or not at all.
//!
//! A finished job and a checkpoint have different names. So two processes may work on one job, as after a requeue,
//! and the slower cannot undo the result of the faster.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use octad::jobs::Run;
use octad::{Error, InputKind};
use serde_json::Value;

use crate::failure::{FAULT, Failure};
use crate::whole::{Draft, TEMPORARY};

const MANIFEST: &str = "manifest.json";
/// The endings of a finished job, of a checkpoint, and of what only saves time after one.
const FINISHED: &str = "json";
const PART: &str = "part";
pub const STATE: &str = "state";

/// A kind of run.
pub trait Stored: Sized {
    type Job;

    /// What it lists, in the plural.
    const FINDS: &str;

    fn open(manifest: &str) -> Result<Self, Error>;
    fn manifest(&self) -> String;
    fn jobs(&self) -> u32;
    /// One that has not started.
    fn job(&self, number: u32) -> Result<Self::Job, Error>;
    fn checkpoint(&self, job: &Self::Job) -> String;
    fn resume(&self, checkpoint: &str) -> Result<Self::Job, Error>;
    fn number(job: &Self::Job) -> u32;
    fn is_finished(job: &Self::Job) -> bool;
    /// The share of a job that is done, and how much it has found.
    fn done(&self, job: &Self::Job) -> (f64, usize);
    /// The work of each job in some unit, and a guess of the seconds that all take on one core.
    fn weights(&self) -> (Vec<f64>, f64);
    /// What one process may need.
    fn megabytes(&self) -> u32;
    /// Those of `jobs plan`, in a normal form. Two runs that agree in them have the same result.
    fn arguments(&self) -> String;
    /// For a person, and as the keys of a status.
    fn description(&self) -> (String, Value);
}

pub struct Folder<R> {
    pub path: PathBuf,
    pub run: R,
}

/// A file that cannot be used, and why.
pub struct Fault {
    pub job: u32,
    pub path: PathBuf,
    pub cause: String,
    /// Working on the job again replaces a damaged file, but not one that belongs to someone else's run.
    pub is_damage: bool,
}

impl Fault {
    pub fn refusal(&self) -> Failure {
        Failure::refused(format!("cannot use {}: {}", self.path.display(), self.cause))
    }
}

pub fn write_whole(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Failure> {
    let write = || {
        fs::create_dir_all(path.parent().unwrap_or(path))?;
        let mut draft = Draft::new(path)?;
        draft.file.write_all(contents.as_ref())?;
        draft.finish()
    };
    write().map_err(|error| {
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

fn unusable(folder: &Path, cause: &dyn ToString) -> Failure {
    Failure::refused(format!("cannot use {}: {}", folder.join(MANIFEST).display(), cause.to_string()))
}

pub fn manifest(folder: &Path) -> Result<String, Failure> {
    let text = fs::read(folder.join(MANIFEST));
    let text = text.map_err(|error| unusable(folder, &format!("{error}; `octad jobs plan` makes a run")))?;
    Ok(String::from_utf8_lossy(&text).into())
}

impl<R: Stored> Folder<R> {
    pub fn open(path: PathBuf) -> Result<Self, Failure> {
        Ok(Self { run: R::open(&manifest(&path)?).map_err(|error| unusable(&path, &error))?, path })
    }

    /// Starts a run, or opens the one that is there if it has the same arguments, and the same number of jobs if that matters.
    pub fn create(path: PathBuf, run: R, minds_jobs: bool) -> Result<Self, Failure> {
        let others: Vec<PathBuf> = entries(&path).filter(|path| !is_temporary(path)).collect();
        if !path.join(MANIFEST).exists() {
            if others.iter().any(|other| other.ends_with("jobs")) {
                return Err(Failure::refused(format!(
                    "{} has jobs but no {MANIFEST}; choose another folder",
                    path.display()
                )));
            }
            write_whole(&path.join(MANIFEST), run.manifest())?;
        }
        let folder = Self::open(path)?;
        let (found, jobs) = (folder.run.arguments(), folder.run.jobs());
        if found != run.arguments() || minds_jobs && jobs != run.jobs() {
            return Err(Failure::refused(format!(
                "{} holds a run with other parameters: {found} --jobs {jobs}",
                folder.path.display()
            )));
        }
        Ok(folder)
    }

    /// A thousand jobs share a folder.
    pub fn file(&self, job: u32, ending: &str) -> PathBuf {
        self.path.join("jobs").join(format!("{:03}", job / 1000)).join(format!("{job}.{ending}"))
    }

    pub fn store(&self, job: &R::Job) -> Result<(), Failure> {
        let (number, is_finished) = (R::number(job), R::is_finished(job));
        let path = self.file(number, if is_finished { FINISHED } else { PART });
        match write_whole(&path, self.run.checkpoint(job)) {
            // Another process has finished the job, and has tidied away what this one was writing.
            Err(_) if self.is_finished(number) => {}
            outcome => outcome?,
        }
        if is_finished {
            let is_litter = |other: &PathBuf| {
                let name = other.file_name().unwrap_or_default().to_string_lossy();
                name.starts_with(&format!("{number}."))
                    && [TEMPORARY, PART, STATE].iter().any(|ending| name.ends_with(&format!(".{ending}")))
            };
            entries(path.parent().unwrap_or(&self.path))
                .filter(is_litter)
                .for_each(|litter| drop(fs::remove_file(litter)));
        }
        Ok(())
    }

    pub fn is_finished(&self, job: u32) -> bool {
        self.load(job).is_ok_and(|job| R::is_finished(&job))
    }

    /// The job as far as it has come.
    pub fn load(&self, job: u32) -> Result<R::Job, Fault> {
        let fault = |path: &Path, cause: String, is_damage: bool| Fault { job, path: path.into(), cause, is_damage };
        for is_finished in [true, false] {
            let path = self.file(job, if is_finished { FINISHED } else { PART });
            match fs::read(&path) {
                Ok(text) => {
                    let found = self.run.resume(&String::from_utf8_lossy(&text)).map_err(|error| {
                        let is_damage = matches!(&error, Error::Input(input) if input.kind == InputKind::Damaged);
                        fault(&path, error.to_string(), is_damage)
                    })?;
                    return match (R::number(&found), R::is_finished(&found) == is_finished) {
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

    /// What is kept of each of these jobs that is not finished. One whose file is damaged starts again.
    pub fn unfinished<T>(&self, numbers: &[u32], keep: impl Fn(R::Job) -> T) -> Result<Vec<T>, Failure> {
        let (mut jobs, mut faults) = (Vec::new(), Vec::new());
        for &number in numbers {
            match self.load(number) {
                Ok(job) => jobs.extend((!R::is_finished(&job)).then(|| keep(job))),
                Err(fault) if fault.is_damage => {
                    let _ = writeln!(io::stderr(), "{}: {}; its job starts again", fault.path.display(), fault.cause);
                    drop(fs::remove_file(&fault.path));
                    jobs.push(keep(self.run.job(number)?));
                }
                Err(fault) => faults.push(fault),
            }
        }
        refuse(&faults).map(|()| jobs)
    }

    pub fn check_finished(&self) -> Result<(), Failure> {
        let (mut faults, jobs) = (Vec::new(), self.run.jobs());
        let is_missing =
            |&job: &u32| !self.load(job).map_err(|fault| faults.push(fault)).is_ok_and(|job| R::is_finished(&job));
        let missing: Vec<u32> = (0..jobs).filter(is_missing).collect();
        refuse(&faults)?;
        let cause =
            || format!("of the {jobs} jobs, these {} are not finished: {}", missing.len(), Run::ranges(&missing));
        if missing.is_empty() { Ok(()) } else { Err(Failure::refused(cause())) }
    }
}

pub fn refuse(faults: &[Fault]) -> Result<(), Failure> {
    let lines: String =
        faults.iter().take(10).map(|fault| format!("\n  {}: {}", fault.path.display(), fault.cause)).collect();
    let jobs = Run::ranges(&faults.iter().map(|fault| fault.job).collect::<Vec<_>>());
    if faults.is_empty() {
        Ok(())
    } else {
        Err(Failure::refused(format!("the files of these jobs cannot be used: {jobs}{lines}")))
    }
}
