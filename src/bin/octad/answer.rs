//! From an argument or a file, through the library, to the output.

use std::io::{self, Write};
use std::mem::ManuallyDrop;
use std::path::Path;

use octad::Error;
use octad::files::Subject;
use serde::Serialize;

use crate::batch;
use crate::failure::Failure;
use crate::options::Source;

/// A file is written only when there is an answer.
pub fn into_file(
    path: Option<&Path>,
    out: &mut impl Write,
    write: impl FnOnce(&mut dyn Write) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let Some(path) = path else { return write(out) };
    let mut contents = Vec::new();
    write(&mut contents)?;
    Ok(std::fs::write(path, contents).map_err(|e| io::Error::new(e.kind(), format!("{}: {e}", path.display())))?)
}

pub fn plain(report: &impl ToString) -> Result<String, Error> {
    Ok(report.to_string())
}

/// Answers for the one form that is given, or for each row of the file.
pub fn answer<R: Serialize>(
    source: &Source,
    json: bool,
    compute: impl Fn(&str) -> Result<R, Error>,
    write: impl Fn(&R) -> Result<String, Error>,
    out: &mut impl Write,
) -> Result<(), Failure> {
    if let Some(path) = &source.input {
        return batch::run(path, source.subject.unwrap_or(Subject::Curve), compute, out);
    }
    let text = source.form.as_deref().unwrap_or_default();
    // The program ends after this, which frees the report faster.
    let report = ManuallyDrop::new(compute(text).map_err(|error| Failure::in_text(error, text))?);
    Ok(if json { batch::write_json(&*report, out) } else { out.write_all(write(&report)?.as_bytes()) }?)
}
