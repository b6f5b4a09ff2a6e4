//! One object of a file.

use crate::algebra::Rational;
use crate::curve::form::Form;
use crate::error::InputError;
use crate::text::read::read_form;
use crate::text::write::{VARIABLES, expanded};

/// One object of a file, or a line that should have held one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// Where it starts, counted from 1.
    pub line: usize,
    /// The name that the file gives it.
    pub label: Option<String>,
    /// Its other cells, each with the name of its column, or with its number when that has none.
    pub cells: Vec<(String, String)>,
    pub(crate) content: Result<Content, InputError>,
    /// Whether it is a first line of words, which may be a title.
    pub(crate) is_heading: bool,
    /// Whether it is like `Δ:[form]`.
    pub(crate) is_listed: bool,
    /// What followed an `@`, with that sign.
    pub(super) attachment: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    /// An expanded quartic with short integer coefficients.
    Words([i64; 15]),
    /// With whether the order of its coefficients was assumed.
    Form(Form<Rational>, bool),
    /// With the line at which it starts, if it is a piece of the file as it stands.
    Text(String, Option<usize>),
}

impl Row {
    pub(super) fn new(line: usize, content: Result<Content, InputError>) -> Self {
        Self {
            line,
            label: None,
            cells: Vec::new(),
            content,
            is_heading: false,
            is_listed: false,
            attachment: String::new(),
        }
    }

    /// The text to give to a function such as [`analyze`](crate::analyze).
    ///
    /// # Errors
    ///
    /// When the row does not fit its table, or its cells leave a doubt.
    pub fn text(&self) -> Result<String, InputError> {
        let text = match self.content.clone()? {
            Content::Words(words) => expanded(&Form::new(4, words.map(Rational::from).into()), VARIABLES),
            Content::Form(form, false) => expanded(&form, VARIABLES),
            Content::Form(form, true) => {
                form.coefficients().iter().map(ToString::to_string).collect::<Vec<_>>().join(",")
            }
            Content::Text(text, _) => text,
        };
        Ok(text + &self.attachment)
    }

    /// From a refusal of its [`text`](Self::text) to the line of the file at fault, and the refusal with its span in
    /// that line. The span is dropped where the text is no piece of the file.
    pub fn locate(&self, mut error: InputError) -> (usize, InputError) {
        let (Ok(Content::Text(text, Some(first))), Some(span)) = (&self.content, error.span.take()) else {
            return (self.line, error);
        };
        let ends = || text.chars().take(span.start).enumerate().filter(|(_, c)| *c == '\n');
        let start = ends().last().map_or(0, |(n, _)| n + 1);
        error.span = Some(span.start - start..span.end.max(span.start) - start);
        (first + ends().count(), error)
    }

    pub(crate) fn is_script(&self) -> bool {
        matches!(&self.content, Ok(Content::Text(text, Some(_))) if text.contains('\n'))
    }

    /// The quartic in it, as words where they suffice.
    pub(crate) fn quartic(&self) -> Result<(Content, Vec<String>), InputError> {
        match &self.content {
            Ok(words @ Content::Words(_)) => Ok((words.clone(), Vec::new())),
            Ok(form @ Content::Form(own, _)) if own.degree() == 4 => Ok((form.clone(), Vec::new())),
            _ => read_form(&self.text()?, &(4..=4)).map(|reading| (Content::Form(reading.form, false), reading.notes)),
        }
    }
}
