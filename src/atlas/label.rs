//! The name of a curve in the table.

use std::fmt;

/// Like `8233.a`: the least |Δ| of a plane model, and letters that count the curves with that one as they were added.
/// After z comes aa.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Label {
    pub size: u32,
    /// From 0.
    pub index: u16,
}

impl Label {
    /// `None` for any text of another shape.
    pub fn parse(text: &str) -> Option<Self> {
        let (digits, letters) = text.split_once('.')?;
        let is_shaped = digits.bytes().all(|b| b.is_ascii_digit()) && letters.bytes().all(|b| b.is_ascii_lowercase());
        let letters = Some(letters).filter(|letters| is_shaped && (1..=2).contains(&letters.len()))?;
        let index = letters.bytes().fold(0, |number, letter| 26 * number + u16::from(letter - b'a') + 1) - 1;
        Some(Self { size: digits.parse().ok()?, index })
    }
}

impl fmt::Display for Label {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letter = |n: u16| char::from(b'a' + (n % 26) as u8);
        let letters: String = (self.index / 26).checked_sub(1).into_iter().chain([self.index]).map(letter).collect();
        write!(out, "{}.{letters}", self.size)
    }
}

#[cfg(test)]
#[test]
fn labels_are_read_as_they_are_written() {
    let label = |index: u16| Label { size: 8233, index };
    assert_eq!([0, 25, 26, 701].map(|n| label(n).to_string()), ["8233.a", "8233.z", "8233.aa", "8233.zz"]);
    assert!((0..702).all(|n| Label::parse(&label(n).to_string()) == Some(label(n))));
    assert_eq!(["8233.", ".a", "+8233.a", "8233.A", "8233.a1", "8233.abc"].map(Label::parse), [None; 6]);
}
