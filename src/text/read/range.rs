//! Whole numbers as people write large ones, and ranges of them.

use std::ops::RangeInclusive;

use super::lex::characters::{normalise, text_of};
use super::read_numbers;
use crate::algebra::Integer;
use crate::error::InputError;

/// Like `10^7`, `1e7` or `10,000,000`.
pub fn read_whole(text: &str) -> Option<Integer> {
    let is_grouped =
        text.trim().split([',', '_', ' ']).skip(1).all(|group| group.len() == 3 && group.parse::<u16>().is_ok());
    match read_numbers(&if is_grouped { text.replace([',', '_', ' '], "") } else { text.into() }).as_deref() {
        Ok([n]) if n.is_int() => Some(n.numerator().clone()),
        _ => None,
    }
}

/// Like `1..10^4`, `5000..`, `..100` or `8233`. An end that is too large for a word stands for no end.
pub fn read_range(text: &str) -> Result<RangeInclusive<u64>, InputError> {
    super::check_length(text)?;
    let plain = ["...", "…", "–", " to "].iter().fold(text.to_owned(), |text, dash| text.replace(dash, ".."));
    let (low, high) = plain.split_once("..").unwrap_or((&plain, &plain));
    // A dash between two numbers may mean a range, and must not be taken for their difference.
    let end = |text: &str, usual: u64| match text.trim() {
        "" => Some(usual),
        text if normalise(text).is_ok_and(|plain| text_of(&plain).contains('-')) => None,
        text => read_whole(text).map(|n| u64::try_from(n).unwrap_or(u64::MAX)),
    };
    match (end(low, 0), end(high, u64::MAX)) {
        (Some(low), Some(high)) if low <= high => Ok(low..=high),
        (Some(_), Some(_)) => Err(InputError::new("the range ends before it starts")),
        _ => Err(InputError::new("a whole number without a sign is needed, or a range like 1..10^4, 5000.. or ..100")),
    }
}

#[cfg(test)]
#[test]
fn no_dash_is_a_difference() {
    for dash in ['-', '−', '—', '‐', '‒', '－'] {
        assert!(read_range(&format!("100{dash}1")).is_err() && read_range(&format!("1{dash}100")).is_err(), "{dash}");
    }
    assert_eq!(read_range("1–100").ok(), Some(1..=100));
}
