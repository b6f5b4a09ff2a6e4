//! A list of forms, sorted into classes.

use std::fmt;

use serde::Serialize;

use crate::arithmetic::moves::coefficients;
use crate::error::{Error, InputError};
use crate::operations::Options;
use crate::operations::frame::{Kind, MAX_BITS, Operation, Parameter, Report, rationals, request};
use crate::progress::{Progress, Task};
use crate::search::classes::{self, Classifier, Packed};
use crate::text::read::file::{Content, Reader, Row, Subject};
use crate::text::write::integral;

request! {
    /// One line for each isomorphism class over Q in a file of quartics
    "classify" {
        /// A table of quartics or a script. A row may be a polynomial or Δ:[polynomial]
        lines: Vec<String> = Parameter::new(Kind::Lines, "FILE").needed(),
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = Classification;

    const EXAMPLES: &[&str] = &["octad classify curves.csv"];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        classify(&self.lines, &Options::capped(self.max_bits), |step| progress.advance(step))
    }
}

/// Sorts smooth quartics into their isomorphism classes over Q. Both verdicts are proved: that the members of a class
/// are isomorphic, and that different classes are not.
///
/// The lines are read by a [`Reader`]. A row that holds no smooth quartic is among the report's `errors`, and does not
/// stop the rest.
///
/// ```
/// let list = "x^4 + y^4 + z^4\n x^4 + y^4 - z^4\n x^4 + (x + y)^4 + 16z^4";
/// let report = octad::classify(list.lines(), &octad::Options::default(), ())?;
/// assert_eq!(report.classes.iter().map(|class| &class.lines[..]).collect::<Vec<_>>(), [&[1, 3][..], &[2]]);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::PrecisionLimit`] when a pair needs more than [`Options::max_bits`].
pub fn classify(
    lines: impl IntoIterator<Item = impl AsRef<str>>,
    options: &Options,
    progress: impl Progress,
) -> Result<Classification, Error> {
    classify_within(Reach { last_line: usize::MAX, most_held: usize::MAX }, lines, options, progress)
}

/// How much of a file to take.
pub struct Reach {
    /// Later rows are left out. Each earlier one is read whole, with the lines that continue it.
    pub last_line: usize,
    /// The limit on the forms that the first search leaves apart and the bad lines together. Those take the memory.
    pub most_held: usize,
}

/// The same for a part of the file, or within a limit.
pub fn classify_within(
    Reach { last_line, most_held }: Reach,
    lines: impl IntoIterator<Item = impl AsRef<str>>,
    options: &Options,
    mut progress: impl Progress,
) -> Result<Classification, Error> {
    options.check()?;
    let (mut reader, mut classifier, lines) = (Reader::new(Subject::Curve), Classifier::default(), lines.into_iter());
    let (classes, errors, headers, labels, notes) = Default::default();
    let mut report = Classification { forms: 0, classes, errors, headers, labels, notes, exact_tests: 0 };
    let mut task = Task::new(&mut progress, "merging the forms", lines.size_hint().0, 0);
    'file: for text in lines.map(Some).chain([None]) {
        match text {
            Some(text) => reader.push(text.as_ref()),
            None => reader.finish(),
        }
        while let Some(row) = reader.next_row() {
            if row.line > last_line {
                break 'file;
            }
            let line = row.line;
            task.reach(line - 1)?;
            report.add(row, &mut classifier)?;
            if classifier.orbits() + report.errors.len() > most_held {
                return Err(Error::TooLarge(format!(
                    "by line {line} there are more than {most_held} different forms and bad lines, which is the limit \
                    here; the command line has none"
                )));
            }
        }
    }
    report.headers.extend(reader.headers());
    report.headers.sort_unstable();
    let (classes, tests) = classifier.finish(options.max_bits, &mut progress)?;
    let written = |classes::Class { discriminant, form, members }| Class {
        discriminant: discriminant.to_string(),
        form: integral(&form.form()),
        lines: members,
    };
    (report.classes, report.exact_tests) = (classes.into_iter().map(written).collect(), tests);
    Ok(report)
}

/// The report of [`classify`](crate::classify). Its `Display` is a line `|Δ|:[form]` for each class.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Classification {
    /// How many smooth quartics were read.
    pub forms: usize,
    /// Sorted by |Δ|.
    pub classes: Vec<Class>,
    /// The lines that hold no smooth quartic, and are neither blank, comments nor headers.
    pub errors: Vec<BadLine>,
    /// The lines that were read as headers, or as titles above one.
    pub headers: Vec<usize>,
    /// The names that the file gives its rows, in order.
    pub labels: Vec<LabelledLine>,
    /// What had to be assumed to read a script.
    pub notes: Vec<String>,
    /// How many pairs had the same invariants and point counts, and were left to an exact test.
    pub exact_tests: usize,
}

/// An isomorphism class over Q.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Class {
    /// |Δ| of the form.
    #[serde(serialize_with = "rationals")]
    pub discriminant: String,
    /// In coprime integers, the member with the least |Δ|, and then the least coefficients.
    pub form: String,
    /// Those of its members, counted from 1.
    pub lines: Vec<usize>,
}

/// A row of a file that has a name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LabelledLine {
    /// Counted from 1.
    pub line: usize,
    /// As the file has it.
    pub label: String,
}

/// A line that was refused.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BadLine {
    /// Counted from 1.
    pub line: usize,
    /// The cause.
    pub error: String,
}

impl Classification {
    fn add(&mut self, row: Row, classifier: &mut Classifier) -> Result<(), Error> {
        if row.is_heading {
            self.headers.push(row.line);
            return Ok(());
        }
        let outcome = match row.quartic() {
            Ok((Content::Words(words), _)) => Ok(classifier.push(row.line, Packed::primitive(words))?),
            Ok((Content::Form(form, _), notes)) => {
                self.notes.extend(
                    notes.into_iter().filter(|_| row.is_script()).map(|note| format!("in line {}, {note}", row.line)),
                );
                Ok(classifier.push(row.line, Packed::new(coefficients(&form.primitive())))?)
            }
            other => other.map(|_| false),
        };
        match outcome {
            Ok(true) => self.forms += 1,
            _ => {
                let (line, error) =
                    row.locate(outcome.err().unwrap_or_else(|| InputError::new("this quartic is singular")));
                self.errors.push(BadLine { line, error: error.to_string() });
            }
        }
        // The Δ before a form is no name, and a search writes millions of those.
        let is_name = |_: &String| !row.is_listed;
        self.labels.extend(row.label.clone().filter(is_name).map(|label| LabelledLine { line: row.line, label }));
        Ok(())
    }
}

impl Report for Classification {
    const NAME: &str = "Classification";
}

impl fmt::Display for Classification {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.classes.iter().try_for_each(|class| writeln!(out, "{}:[{}]", class.discriminant, class.form))
    }
}
