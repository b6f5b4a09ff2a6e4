//! What a file holds, and whether a text is one such thing.

use std::ops::RangeInclusive;

use crate::error::InputError;
use crate::text::read::lex::Source;
use crate::text::read::script::{Goal, Script, Style};
use crate::text::read::{brackets, curve, tables};

/// Those that any command takes.
pub const DEGREES: RangeInclusive<usize> = 2..=12;

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Subject {
    /// Plane curves.
    Curve,
    /// Curves that are each followed by `@` and a second text: another curve, or an objective.
    Pair,
    /// Ideals, for [`chow`](crate::chow).
    Ideal,
    /// Three forms, for [`resultant`](crate::resultant) and [`conics`](crate::conics).
    Triple,
    /// Matrices, for [`net`](crate::net).
    Matrix,
    /// Seven or eight points, for [`points`](crate::points).
    Points,
    /// Polynomials in brackets, for [`straighten`](crate::straighten).
    Brackets,
}

impl Subject {
    /// What one of them is called.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Curve | Self::Pair => "curve",
            Self::Ideal => "ideal",
            Self::Triple => "triple of forms",
            Self::Matrix => "matrix",
            Self::Points => "list of points",
            Self::Brackets => "polynomial",
        }
    }

    pub(super) fn is_curve(self) -> bool {
        matches!(self, Self::Curve | Self::Pair)
    }

    /// The names of its column in a table and of its key in JSON, the plainest first. Octad's reports have one of them.
    pub(super) fn columns(self) -> &'static [&'static str] {
        match self {
            Self::Curve | Self::Pair => {
                &["quartic", "form", "polynomial", "equation", "f", "f(x,y,z)", "f(x,y)", "poly", "eqn", "model"]
            }
            Self::Ideal => &["ideal", "generators", "equations"],
            Self::Triple => &["forms", "conics", "polynomials"],
            Self::Matrix => &["matrix", "net"],
            Self::Points => &["points", "octad"],
            Self::Brackets => &["form", "polynomial", "brackets"],
        }
    }

    /// Runs a text as a script, and looks at what came of it.
    pub(super) fn script<T>(self, text: &str, look: impl FnOnce(Script<'_>) -> T) -> Result<T, InputError> {
        let (source, plain) = (Source::new(text)?, Style::default());
        let (source, goal, style) = match self {
            Self::Curve | Self::Pair => (source, Goal::Curve(DEGREES), plain),
            Self::Ideal => {
                (source, Goal::Ideal, Style { prefers_indices: true, long_names: text.contains('*'), ..plain })
            }
            Self::Triple => (source, Goal::Triple, plain),
            Self::Matrix | Self::Points => (source, Goal::Matrix, Style { imaginary: self == Self::Points, ..plain }),
            Self::Brackets => (brackets::with_symbols(source)?.0, Goal::Brackets, brackets::STYLE),
        };
        Ok(look(Script::run(&source, goal, style, &[], false)))
    }

    /// The label of the one object in a text. A command may still refuse the object, or read more with its options.
    pub(super) fn read(self, text: &str) -> Result<Option<String>, InputError> {
        match self {
            Self::Curve | Self::Pair => curve::labelled(text, &DEGREES).map(|(_, label)| label),
            Self::Matrix | Self::Points => match tables::matrix(Source::new(text)?, self == Self::Points)? {
                (rows, found) if rows.len() >= 4 => Ok(found.label),
                _ => Err(InputError::new("there are too few rows")),
            },
            Self::Ideal | Self::Triple | Self::Brackets => {
                let found = self.script(text, |script| script.found())??.over_rationals()?;
                let count = found.value.entries(&found.span()).map_or(0, |entries| entries.len());
                if self == Self::Triple && count != 3 {
                    Err(InputError::new("three forms are needed"))
                } else {
                    Ok(found.label)
                }
            }
        }
    }
}
