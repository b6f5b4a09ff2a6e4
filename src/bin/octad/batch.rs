//! A file of forms in, a line of JSON for each out.

use std::io::{self, Write};
use std::path::Path;

use serde::Serialize;

use crate::failure::{Failure, REFUSED};
use crate::lines::{LONGEST_LINE, lines};

#[derive(Serialize)]
struct BadLine<'a> {
    line: usize,
    error: &'a str,
}

pub fn write_json(value: &impl Serialize, out: &mut impl Write) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

/// Blank lines and those that start with `#` are skipped, but counted.
pub fn run<R: Serialize>(
    path: &Path,
    compute: impl Fn(&str) -> Result<R, octad::Error>,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let mut failures: Vec<(usize, u8)> = Vec::new();
    let mut is_empty = true;
    for (text, line) in lines(path)?.zip(1..) {
        let text = text?;
        if text.trim().is_empty() || text.trim_start().starts_with('#') {
            continue;
        }
        is_empty = false;
        let outcome = if text.contains(['\0', char::REPLACEMENT_CHARACTER]) && text.len() < LONGEST_LINE {
            Err(Failure::refused("this line is not text in UTF-8 or UTF-16".into()))
        } else {
            compute(&text).map_err(Failure::from)
        };
        match outcome {
            Ok(report) => write_json(&report, out)?,
            Err(failure) => {
                write_json(&BadLine { line, error: &failure.message }, out)?;
                failures.push((line, failure.status));
            }
        }
        out.flush()?;
    }
    match failures.as_slice() {
        [] if is_empty => Err(Failure::refused(format!("there is no curve in {}", path.display()))),
        [] => Ok(()),
        [(first, status), others @ ..] => {
            let more = if others.is_empty() { String::new() } else { format!(" and {} more", others.len()) };
            let status = if others.iter().any(|&(_, status)| status == REFUSED) { REFUSED } else { *status };
            Err(Failure { status, message: format!("no answer for line {first}{more}; the output says why") })
        }
    }
}
