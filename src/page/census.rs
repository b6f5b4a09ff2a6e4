//! The classes of a file. They stay in the worker, and the page asks for a screenful at a time.

use std::cmp::Ordering;
use std::io::{self, Write};

use serde::Serialize;
use tsify::Tsify;

use crate::error::Error;
use crate::operations::Options;
use crate::operations::classify::{Reach, classify_within};
use crate::operations::frame::lines_of;
use crate::operations::report::{Class, Classification};
use crate::progress::{Progress, Step};
use crate::text::json::write_json;

#[derive(Serialize, Tsify)]
pub struct Totals {
    pub forms: usize,
    pub classes: usize,
    pub errors: usize,
    pub headers: Vec<usize>,
    pub notes: Vec<String>,
}

pub struct Census {
    report: Classification,
    /// A column, and the places of the classes in its order.
    sorted: (usize, Vec<u32>),
}

impl Census {
    pub fn new(text: &str, reach: Reach, progress: &mut dyn Progress) -> Result<Self, Error> {
        // Progress needs their number, and a list of them could be larger than the text.
        let mut each = lines_of(text);
        let lines = (0..lines_of(text).count()).map(|_| each.next().unwrap_or_default());
        let report = classify_within(reach, lines, &Options::default(), |step: Step| progress.advance(step))?;
        Ok(Self { sorted: (0, (0..report.classes.len() as u32).collect()), report })
    }

    pub fn totals(&self) -> Totals {
        let Classification { forms, classes, errors, headers, notes, .. } = &self.report;
        Totals {
            forms: *forms,
            classes: classes.len(),
            errors: errors.len(),
            headers: headers.iter().take(5).copied().collect(),
            notes: notes.iter().take(5).cloned().collect(),
        }
    }

    /// A line, with its label if it has one.
    fn place(&self, line: usize) -> String {
        let labels = &self.report.labels;
        labels
            .binary_search_by_key(&line, |labelled| labelled.line)
            .map_or(line.to_string(), |n| format!("{line} ({})", labels[n].label))
    }

    /// The columns are |Δ|, the form, the number of members and their lines.
    pub fn classes(&mut self, column: usize, from: usize, to: usize) -> Vec<[String; 4]> {
        let classes = &self.report.classes;
        if column != self.sorted.0 {
            let compare = |a: &Class, b: &Class| match column {
                1 => (a.form.len(), &a.form).cmp(&(b.form.len(), &b.form)),
                2 => a.lines.len().cmp(&b.lines.len()),
                3 => a.lines.cmp(&b.lines),
                _ => Ordering::Equal,
            };
            self.sorted.0 = column;
            self.sorted
                .1
                .sort_unstable_by(|&a, &b| compare(&classes[a as usize], &classes[b as usize]).then(a.cmp(&b)));
        }
        let row = |Class { discriminant, form, lines }: &Class| {
            let shown = lines.iter().take(4).map(|&line| self.place(line)).chain((lines.len() > 4).then(|| "…".into()));
            [discriminant.clone(), form.clone(), lines.len().to_string(), shown.collect::<Vec<_>>().join(", ")]
        };
        self.sorted.1.iter().take(to).skip(from).map(|&n| row(&classes[n as usize])).collect()
    }

    pub fn errors(&self, from: usize, to: usize) -> Vec<[String; 2]> {
        self.report.errors.iter().take(to).skip(from).map(|bad| [self.place(bad.line), bad.error.clone()]).collect()
    }

    /// The text can be longer than the memory that is left, and than a string of JavaScript.
    pub fn export(&self, as_json: bool, out: &mut dyn Write) -> io::Result<()> {
        if as_json {
            write_json(&self.report, out).and_then(|()| writeln!(out))
        } else {
            write!(out, "{}", self.report)
        }
    }
}
