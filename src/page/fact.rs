//! What a row of the overview says.

use serde::Serialize;
use tsify::Tsify;

/// A longer factor shows only its ends. The section Invariants has all of it.
const MOST_DIGITS: usize = 20;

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
