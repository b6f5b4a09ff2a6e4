//! A list of forms, sorted into classes.

use std::fmt;

use crate::api::options::Options;
use crate::api::report::{BadLine, Class, Classification, LabelledLine};
use crate::arithmetic::moves::coefficients;
use crate::error::{Error, InputError};
use crate::progress::{Progress, Task};
use crate::search::classes::{self, Classifier, Packed};
use crate::text::read::file::{Content, Reader, Row, Subject};
use crate::text::write::integral;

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
    mut progress: impl Progress,
) -> Result<Classification, Error> {
    options.check()?;
    let (mut reader, mut classifier, lines) = (Reader::new(Subject::Curve), Classifier::default(), lines.into_iter());
    let (classes, errors, headers, labels, notes) = Default::default();
    let mut report = Classification { forms: 0, classes, errors, headers, labels, notes, exact_tests: 0 };
    let mut task = Task::new(&mut progress, "merging the forms", lines.size_hint().0, 0);
    for text in lines.map(Some).chain([None]) {
        match text {
            Some(text) => reader.push(text.as_ref()),
            None => reader.finish(),
        }
        while let Some(row) = reader.next_row() {
            task.reach(row.line - 1)?;
            report.add(row, &mut classifier)?;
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

impl fmt::Display for Classification {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.classes.iter().try_for_each(|class| writeln!(out, "{}:[{}]", class.discriminant, class.form))
    }
}
