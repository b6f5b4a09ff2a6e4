//! Messages and exit statuses.

use std::io::{self, Write};
use std::process::ExitCode;

use octad::{Error, InputError, InputKind};

pub const FAULT: u8 = 1;
pub const REFUSED: u8 = 2;
pub const LIMIT: u8 = 3;

pub struct Failure {
    pub status: u8,
    /// Empty when there is nothing to say.
    pub message: String,
}

impl Failure {
    pub fn refused(message: String) -> Self {
        Self { status: REFUSED, message }
    }

    /// The error, over an excerpt of the text with its place marked.
    pub fn in_text(error: Error, text: Option<&str>) -> Self {
        let (span, mut failure) = (error.span(), Self::from(error));
        if let Some((span, text)) = span.zip(text) {
            let start = span.start.saturating_sub(40);
            let excerpt: String =
                text.chars().skip(start).take(100).map(|c| if c.is_control() { ' ' } else { c }).collect();
            let (indent, marks) = (" ".repeat(span.start - start), "^".repeat(span.len().clamp(1, 60)));
            failure.message += &format!("\n  {excerpt}\n  {indent}{marks}");
        }
        failure
    }

    pub fn report(self) -> ExitCode {
        if !self.message.is_empty() {
            // With standard error closed, the status is all that can be given.
            let _ = writeln!(io::stderr(), "error: {}", self.message);
        }
        self.status.into()
    }
}

impl From<InputError> for Failure {
    fn from(mut error: InputError) -> Self {
        error.message += match error.kind {
            InputKind::NotHomogeneous => "; --homogenize takes its projective closure",
            InputKind::Parameters => ", or with --set",
            InputKind::NoVariables => ", with --variables or --ambient",
            _ => "",
        };
        Self::refused(error.to_string())
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::Input(input) => input.into(),
            Error::PrecisionLimit(_) | Error::SearchLimit(_) => {
                Self { status: LIMIT, message: format!("{error}; raise it with --max-bits") }
            }
            Error::SizeLimit(_) => Self { status: LIMIT, message: format!("{error}; leave out --exact") },
            Error::ListLimit(_) => {
                Self { status: LIMIT, message: format!("{error}; lower --discriminant, or cut it up with --fix") }
            }
            Error::TooLarge(message) => Self { status: LIMIT, message },
            Error::PrimeLimit(_) => Self { status: LIMIT, message: error.to_string() },
            _ => Self { status: FAULT, message: error.to_string() },
        }
    }
}

/// A failure to write. A reader that has seen enough, like `head`, is none.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self { status: 0, message: String::new() },
            _ => Self { status: FAULT, message: format!("cannot write the output: {error}") },
        }
    }
}
