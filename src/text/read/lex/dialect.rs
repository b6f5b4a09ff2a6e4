//! Which system a text is written for. That settles the few signs on which the systems disagree: what starts a
//! comment, what `//` does, and where indices start.

use super::characters::{Placed, starts_with};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    /// Nothing shows a system, so whatever they disagree on is refused.
    #[default]
    Plain,
    Latex,
    Magma,
    /// Sage and SymPy.
    Python,
    Gp,
    Macaulay2,
    Singular,
    /// OSCAR.
    Julia,
    Mathematica,
}

/// What only one system writes. The cues for Magma and Macaulay2 also occur elsewhere, so a later one overrules them.
const CUES: [(Dialect, &[&str]); 8] = [
    (Dialect::Latex, &["\\begin", "\\frac", "\\left", "\\cdot", "\\[", "\\(", "&=", "&+", "&-"]),
    (Dialect::Python, &[".<", ".gens(", "import ", "var(", "symbols(", "QQ['", "def "]),
    (Dialect::Gp, &["matdet(", "varlower(", "varhigher(", "substvec("]),
    (Dialect::Singular, &["ring ", "poly ", "LIB "]),
    (Dialect::Julia, &["using ", "polynomial_ring(", "graded_polynomial_ring(", "[:"]),
    (Dialect::Mathematica, &["_]", "_,", "Expand[", "Clear[", "ClearAll[", "(* "]),
    (Dialect::Macaulay2, &["QQ[", "ZZ[", "ZZ/", "needsPackage", "matrix{", "matrix {"]),
    (Dialect::Magma, &[":="]),
];

impl Dialect {
    /// The dialect once `rest` is seen. It is code, and `starts_word` tells that no letter is before it.
    pub fn after(self, rest: &[Placed], starts_word: bool) -> Self {
        if !matches!(self, Self::Plain | Self::Magma | Self::Macaulay2) {
            return self;
        }
        let shows = |cue: &&str| (starts_word || !cue.starts_with(char::is_alphabetic)) && starts_with(rest, cue);
        match CUES.iter().find(|(_, cues)| cues.iter().any(shows)) {
            Some((Self::Magma | Self::Macaulay2, _)) if self != Self::Plain => self,
            Some((dialect, _)) => *dialect,
            None if self == Self::Plain && starts_with(rest, "$") && !starts_with(rest, "$.") => Self::Latex,
            None => self,
        }
    }

    /// The index of the first entry of a list.
    pub fn first_index(self) -> Option<usize> {
        match self {
            Self::Plain | Self::Latex => None,
            Self::Python | Self::Macaulay2 => Some(0),
            Self::Magma | Self::Gp | Self::Singular | Self::Julia | Self::Mathematica => Some(1),
        }
    }
}
