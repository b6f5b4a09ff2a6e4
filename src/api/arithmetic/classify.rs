//! A list of forms, sorted into classes.

use std::fmt;

use crate::api::options::Options;
use crate::api::report::{BadLine, Class, Classification};
use crate::arithmetic::moves::coefficients;
use crate::error::{Error, InputError};
use crate::progress::{Progress, Task};
use crate::search::classes::{self, Classifier, Packed};
use crate::text::read::{Entry, List};
use crate::text::write::integral;

/// Sorts smooth quartics into their isomorphism classes over Q. Both verdicts are proved: that the members of a class
/// are isomorphic, and that different classes are not.
///
/// A line holds a polynomial, `Δ:[polynomial]`, or a row of a table with one or with 15 coefficients. Blank lines,
/// comments and headers are skipped. Any other line is among the report's `errors`, and does not stop the rest.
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
    let (mut list, mut classifier, lines) = (List::default(), Classifier::default(), lines.into_iter());
    let mut report =
        Classification { forms: 0, classes: Vec::new(), errors: Vec::new(), headers: Vec::new(), exact_tests: 0 };
    let mut task = Task::new(&mut progress, "merging the forms", lines.size_hint().0, 0);
    for (text, line) in lines.zip(1..) {
        task.reach(line - 1)?;
        let form = match list.read(text.as_ref()) {
            Ok(Entry::Nothing) => continue,
            Ok(Entry::Header) => {
                report.headers.push(line);
                continue;
            }
            Ok(Entry::Words(words)) => Ok(Packed::primitive(words)),
            Ok(Entry::Form(form)) => Ok(Packed::new(coefficients(&form.primitive()))),
            Err(error) => Err(error),
        };
        match form.map(|form| classifier.push(line, form)) {
            Ok(is_smooth) if is_smooth.clone()? => report.forms += 1,
            outcome => {
                let error = outcome.err().unwrap_or_else(|| InputError::new("this quartic is singular"));
                report.errors.push(BadLine { line, error: error.to_string() });
            }
        }
    }
    let (classes, tests) = classifier.finish(options.max_bits, &mut progress)?;
    let written = |classes::Class { discriminant, form, members }| Class {
        discriminant: discriminant.to_string(),
        form: integral(&form.form()),
        lines: members,
    };
    (report.classes, report.exact_tests) = (classes.into_iter().map(written).collect(), tests);
    Ok(report)
}

impl fmt::Display for Classification {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.classes.iter().try_for_each(|class| writeln!(out, "{}:[{}]", class.discriminant, class.form))
    }
}
