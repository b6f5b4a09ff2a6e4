//! How sure a result is.

use serde::Serialize;

/// How far a value can be relied on. The surest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// It assumes nothing.
    Proved,
    /// It follows from the functional equation, which is a conjecture, or rests on a number that is only probably prime.
    Conditional,
    /// It was seen to many digits or at many primes, and is not proved.
    Numerical,
}

impl Status {
    pub(crate) fn proved_if(is_proved: bool) -> Self {
        if is_proved { Self::Proved } else { Self::Numerical }
    }

    pub(crate) fn word(self) -> &'static str {
        match self {
            Self::Proved => "proved",
            Self::Conditional => "conditional",
            Self::Numerical => "numerical",
        }
    }
}
