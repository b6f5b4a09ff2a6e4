//! The one entry point.

use serde::{Serialize, Serializer};

use super::{Declaration, FIELD, FORMAT, Fields, Operation, Outcome, Request, Role, SET, Spelling, fields, to_json};
use crate::error::{Error, InputError, InputKind};
use crate::operations::{AnyReport, dispatch};
use crate::progress::Progress;
use crate::text::read::file::Subject;
use crate::text::write::{Format, Typeset};

/// Runs an operation by the name of its command, and gives what the command prints with `--json`.
///
/// `request` is a JSON object with the command's arguments and options, in snake case. With the key `format` or
/// `figure`, the answer is that text.
///
/// ```
/// let json = octad::call("count", r#"{"quartic": "x^3y + y^3z + z^3x", "bound": 2}"#, ())?;
/// assert!(json.contains(r#""primes":[{"p":2,"points":3,"trace":0}]"#));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// Those of the operation, and [`Error::Input`] for a name or a key that is unknown, or a value of the wrong type.
pub fn call(name: &str, request: &str, mut progress: impl Progress) -> Result<String, Error> {
    Answer::new(name, &Request::parse(request, Spelling::Snake)?, &mut progress)?.requested()
}

/// The report of any operation, with what its request asked to see. It serialises as the report does.
pub struct Answer {
    pub(crate) report: AnyReport,
    figure: Option<String>,
    advice: Option<&'static str>,
    format: Option<Format>,
}

impl Answer {
    /// Runs an operation. A span that names no other field is in its first input.
    pub fn new(name: &str, request: &Request, progress: &mut dyn Progress) -> Result<Self, Error> {
        let declaration = Declaration::named(name)?;
        let parameters = declaration.parameters();
        let is_rational = declaration.fields == Fields::None;
        match request.given(FIELD.name).filter(|_| is_rational) {
            None => request.check(&parameters)?,
            Some(field) if *field == "Q" || *field == "QQ" => request.check(&[&parameters[..], &[FIELD]].concat())?,
            Some(_) => return Err(InputError::new(declaration.other_fields()).about(FIELD.name).into()),
        }
        let format = request.get::<Option<String>>(&FORMAT)?.map(|name| name.parse::<Format>());
        let format = format.transpose().map_err(|error| error.about(FORMAT.name))?;
        if format == Some(Format::Csv) && !declaration.has_csv {
            return Err(InputError::new("only the atlas is written as CSV").about(FORMAT.name).into());
        }
        let input = parameters.iter().find(|parameter| matches!(parameter.role, Role::Input(_)));
        match (dispatch(declaration, request, progress), input) {
            (Err(Error::Input(mut error)), Some(input)) if error.span.is_some() => {
                if error.kind == InputKind::NotRational && input.role == Role::Input(Subject::Curve) && is_rational {
                    error.message += &format!("; {}", declaration.other_fields());
                }
                // The values stand behind the text that was given.
                let length = request
                    .given(error.field.unwrap_or(input.name))
                    .and_then(|text| Some(text.as_str()?.chars().count()));
                if request.given(SET.name).is_some()
                    && error.span.as_ref().zip(length).is_some_and(|(span, end)| span.start > end)
                {
                    (error.span, error.field) = (None, Some(SET.name));
                }
                Err(error.about(input.name).into())
            }
            (outcome, _) => Ok(Self { format, ..outcome? }),
        }
    }

    pub(in crate::operations) fn of<O: Operation>(
        request: &Request,
        progress: &mut dyn Progress,
        variant: impl FnOnce(Box<O::Report>) -> AnyReport,
    ) -> Result<Self, Error> {
        let operation = O::read(request)?;
        let report = match fields::run(&operation, request, progress)? {
            Outcome::Usual(report) => report,
            Outcome::Other(report) => return Ok(Self { report, figure: None, advice: None, format: None }),
        };
        let (figure, advice) = (operation.figure(&report).transpose()?, O::advice(&report));
        Ok(Self { report: variant(Box::new(report)), figure, advice, format: None })
    }

    /// The figure or the format that the request named, or else one JSON value.
    pub(crate) fn requested(&self) -> Result<String, Error> {
        self.format
            .or(self.figure.as_ref().map(|_| Format::Plain))
            .map_or_else(|| Ok(to_json(self)), |format| self.text(format))
    }

    /// The one that the request named.
    pub fn format(&self) -> Option<Format> {
        self.format
    }

    /// The report in a format, or the figure that was asked for in its place.
    pub fn text(&self, format: Format) -> Result<String, Error> {
        self.figure.clone().map_or_else(|| self.report.text(format), Ok)
    }

    /// Whether its text in JSON is just its serialisation.
    pub fn is_one_object(&self) -> bool {
        self.figure.is_none() && self.report.is_one_object()
    }

    /// What a terminal shows under the plain text.
    pub fn advice(&self) -> Option<&'static str> {
        self.advice.filter(|_| self.figure.is_none())
    }

    /// Its SVG or TikZ, if it is a figure.
    pub fn figure(&self) -> Option<&str> {
        self.figure.as_deref().or(self.report.drawn())
    }

    /// Its sheet as LaTeX for a screen, with at most this many digits.
    pub fn typeset(&self, digits: usize) -> Option<Typeset> {
        self.report.as_sheet().map(|sheet| Typeset::new(sheet, digits))
    }
}

impl Serialize for Answer {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.report.serialize(serializer)
    }
}
