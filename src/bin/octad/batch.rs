//! A file in, a line of JSON out for each of its rows.

use std::io::{self, Write};
use std::path::Path;

use octad::Error;
use octad::files::{Reader, Row, Subject};
use octad::shell::Answer;
use serde::{Serialize, Serializer};

use crate::failure::{Failure, REFUSED};
use crate::lines::lines;

#[derive(Serialize)]
struct BadLine<'a> {
    line: usize,
    error: &'a str,
}

/// An answer, with what else its row held. Some reports have a `label` of their own.
#[derive(Serialize)]
struct Labelled<'a, R> {
    #[serde(skip_serializing_if = "Option::is_none")]
    input_label: Option<&'a str>,
    #[serde(skip_serializing_if = "<[_]>::is_empty", serialize_with = "as_object")]
    input_cells: &'a [(String, String)],
    #[serde(flatten)]
    answer: R,
}

fn as_object<S: Serializer>(cells: &[(String, String)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(cells.iter().map(|(name, cell)| (name, cell)))
}

pub fn write_json(value: &impl Serialize, out: &mut impl Write) -> io::Result<()> {
    octad::shell::write_json(value, out)?;
    writeln!(out)
}

fn write_answer(row: &Row, answer: impl Serialize, out: &mut impl Write) -> io::Result<()> {
    write_json(&Labelled { input_label: row.label.as_deref(), input_cells: &row.cells, answer }, out)?;
    out.flush()
}

pub fn tell_of_headers(headers: &[usize], log: &mut impl Write) -> io::Result<()> {
    const MOST: usize = 5;
    let numbers: Vec<String> = headers.iter().take(MOST).map(ToString::to_string).collect();
    match &numbers[..] {
        [] => Ok(()),
        [line] => writeln!(log, "line {line} was read as a header"),
        _ => writeln!(
            log,
            "lines {}{} were read as titles or headers",
            numbers.join(", "),
            if headers.len() > MOST { " and more" } else { "" }
        ),
    }
}

/// `is_in_row` tells the fields that a row gives from those that were typed.
pub fn run(
    path: &Path,
    subject: Subject,
    is_in_row: &dyn Fn(&str) -> bool,
    compute: impl Fn(&str) -> Result<Answer, Error>,
    out: &mut impl Write,
) -> Result<(), Failure> {
    // The first line that failed, how many did, and the status.
    let (mut first, mut count, mut status) = (None, 0, 0);
    let (mut reader, mut is_empty) = (Reader::new(subject), true);
    for event in lines(path)?.map(Some).chain([None]) {
        match event.transpose()? {
            Some(Some(line)) => reader.push(&line),
            Some(None) => reader.pause(),
            None => reader.finish(),
        }
        while let Some(row) = reader.next_row() {
            is_empty = false;
            let (line, error) = match row.text().map_err(Error::from).and_then(|text| compute(&text)) {
                Ok(report) => {
                    write_answer(&row, report, out)?;
                    continue;
                }
                Err(Error::Input(error)) if error.field.is_none_or(is_in_row) => {
                    let (line, error) = row.locate(error);
                    (line, error.into())
                }
                Err(other) => (row.line, other),
            };
            let failure = Failure::from(error);
            write_answer(&row, BadLine { line, error: &failure.message }, out)?;
            status = if first.is_none() || failure.status == REFUSED { failure.status } else { status };
            (first, count) = (first.or(Some(line)), count + 1);
        }
    }
    // With standard error closed, the answers still count.
    let _ = tell_of_headers(reader.headers(), &mut io::stderr());
    match first {
        None if is_empty => Err(Failure::refused(format!("there is no {} in {}", subject.noun(), path.display()))),
        None => Ok(()),
        Some(first) => {
            let more = if count == 1 { String::new() } else { format!(" and {} more", count - 1) };
            Err(Failure { status, message: format!("no answer for line {first}{more}; the output says why") })
        }
    }
}
