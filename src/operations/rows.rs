//! The rows of a file, for a program that runs an operation on each.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

use crate::error::{Error, InputError};
use crate::operations::frame::{Kind, Literal, Operation, Parameter, Report, request};
use crate::progress::Progress;
use crate::text::read::file::{Reader, Row, Subject};

const SUBJECTS: [(&str, Subject); 7] = [
    ("curve", Subject::Curve),
    ("pair", Subject::Pair),
    ("ideal", Subject::Ideal),
    ("triple", Subject::Triple),
    ("matrix", Subject::Matrix),
    ("points", Subject::Points),
    ("brackets", Subject::Brackets),
];

request! {
    /// The rows of a file, as the command line reads them. Each `text` is for the other functions
    "rows" {
        /// A table, or one script
        lines: Vec<String> = Parameter::new(Kind::Lines, "FILE").needed(),
        /// What it holds: curve, pair, ideal, triple, matrix, points or brackets. A pair is a curve, @, and a curve or
        /// an objective
        subject: String = Parameter::text("SUBJECT").or(Literal::Text("curve")),
    }
}

impl Operation for Request {
    type Report = Rows;

    const EXAMPLES: &[&str] = &[];

    fn run(&self, _: &mut dyn Progress) -> Result<Self::Report, Error> {
        let refusal = || {
            InputError::new("in `subject`: it is curve, pair, ideal, triple, matrix, points or brackets")
                .about("subject")
        };
        let mut reader = Reader::new(SUBJECTS.iter().find(|(name, _)| *name == self.subject).ok_or_else(refusal)?.1);
        self.lines.iter().for_each(|line| reader.push(line));
        reader.finish();
        Ok(Rows(std::iter::from_fn(|| reader.next_row()).map(Entry::from).collect()))
    }
}

#[derive(Serialize)]
pub struct Rows(Vec<Entry>);

/// With its text, or with the cause of its refusal.
#[derive(Serialize)]
struct Entry {
    line: usize,
    label: Option<String>,
    cells: BTreeMap<String, String>,
    text: Option<String>,
    error: Option<String>,
}

impl From<Row> for Entry {
    fn from(row: Row) -> Self {
        let (text, error) = row.text().map_or_else(|error| (None, Some(error.message)), |text| (Some(text), None));
        Self { line: row.line, label: row.label, cells: row.cells.into_iter().collect(), text, error }
    }
}

impl Report for Rows {
    const NAME: &str = "Row[]";
}

impl fmt::Display for Rows {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let said = |row: &Entry| row.text.as_ref().or(row.error.as_ref()).cloned().unwrap_or_default();
        self.0.iter().try_for_each(|row| writeln!(out, "line {}: {}", row.line, said(row)))
    }
}
