//! A file of forms in, a line of JSON for each out.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;
use serde::Serialize;

use crate::failure::{Failure, REFUSED};

/// More of a line than this is not kept. The library refuses far less.
const LONGEST_LINE: usize = 1 << 21;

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
    let unreadable = |error: io::Error| Failure::refused(format!("cannot read {}: {error}", path.display()));
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path).map_err(unreadable)?) };
    // A byte-order mark selects UTF-16.
    let decoded = DecodeReaderBytesBuilder::new().strip_bom(true).build(source);
    let mut failures: Vec<(usize, u8)> = Vec::new();
    let mut is_empty = true;
    for (bytes, line) in lines(BufReader::new(decoded)).zip(1..) {
        let bytes = bytes.map_err(unreadable)?;
        let text = String::from_utf8_lossy(&bytes);
        if text.trim().is_empty() || text.trim_start().starts_with('#') {
            continue;
        }
        is_empty = false;
        let outcome = if text.contains(['\0', char::REPLACEMENT_CHARACTER]) && bytes.len() < LONGEST_LINE {
            Err(Failure::refused("this line is not text in UTF-8, or in UTF-16 with a byte-order mark".into()))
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

/// Lines that end in LF, CR LF or CR, each as soon as it is complete.
fn lines(reader: impl BufRead) -> impl Iterator<Item = io::Result<Vec<u8>>> {
    let (mut bytes, mut after_return) = (reader.bytes(), false);
    std::iter::from_fn(move || {
        let mut line = Vec::new();
        for byte in bytes.by_ref() {
            let Ok(byte) = byte else { return byte.err().map(Err) };
            match (byte, std::mem::replace(&mut after_return, byte == b'\r')) {
                (b'\n', true) => {}
                (b'\n' | b'\r', _) => return Some(Ok(line)),
                _ if line.len() < LONGEST_LINE => line.push(byte),
                _ => {}
            }
        }
        (!line.is_empty()).then_some(Ok(line))
    })
}
