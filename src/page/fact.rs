//! What a row of the overview says.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::operations::report::Automorphisms;

/// A longer factor shows only its ends. The section Invariants has all of it.
const MOST_DIGITS: usize = 20;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Topic {
    Name,
    Singularities,
    Discriminant,
    Symmetry,
    Minimal,
    Atlas,
    Conductor,
    Points,
    Image,
    Jacobian,
}

#[derive(Default, Serialize, Tsify)]
pub struct Fact {
    /// Empty when there is nothing to say. An exponent follows a `^`.
    pub words: String,
    /// What qualifies it.
    pub detail: String,
    /// In place of the usual one of its row. It is empty when nothing is claimed.
    pub badge: Option<&'static str>,
    /// That of the next row, if the same work gives it.
    pub sequel: Option<Box<Fact>>,
}

impl Fact {
    pub(super) fn new(words: impl Into<String>, detail: impl Into<String>) -> Self {
        Self { words: words.into(), detail: detail.into(), ..Self::default() }
    }
}

pub(super) fn abridged(digits: &str) -> String {
    match digits.len() {
        0..=MOST_DIGITS => digits.into(),
        length => format!("{}…{} ({length} digits)", &digits[..5], &digits[length - 5..]),
    }
}

/// The same words serve Q and a number field.
pub(super) fn symmetry(report: &Automorphisms) -> Fact {
    let (words, detail) = match (report.order, report.rational_order) {
        (1, _) => ("none but the identity".into(), "even over C".into()),
        (order, rational) => {
            let share = if rational == order { "all".into() } else { rational.to_string() };
            (format!("{}, of order {order}", report.printed_name()), format!("{share} defined over {}", report.field()))
        }
    };
    Fact { words, detail, ..Fact::default() }
}
