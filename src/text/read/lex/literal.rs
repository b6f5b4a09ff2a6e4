//! Numbers as they are written. Decimals are exact.

use super::characters::{Placed, span_of, starts_with};
use crate::algebra::{Integer, Rational};
use crate::error::InputError;
use crate::text::read::budget::{self, MAX_DIGITS};

/// What may stand between groups of three digits: in LaTeX, in print and in Python.
const GROUP_SEPARATORS: [&str; 3] = ["\\,", "\u{2009}", "_"];

fn digit_at(text: &[Placed], n: usize) -> bool {
    text.get(n).is_some_and(|c| c.character.is_ascii_digit())
}

pub fn starts_number(text: &[Placed]) -> bool {
    digit_at(text, 0) || (starts_with(text, ".") && digit_at(text, 1))
}

/// Appends the digits from `n` on, and returns the place after them.
fn digits(text: &[Placed], mut n: usize, out: &mut String) -> usize {
    loop {
        while digit_at(text, n) {
            out.push(text[n].character);
            n += 1;
        }
        let group = |separator: &&str| {
            let next = n + separator.chars().count();
            let is_group = (0..3).all(|k| digit_at(text, next + k)) && !digit_at(text, next + 3);
            (starts_with(&text[n..], separator) && is_group).then_some(next)
        };
        match GROUP_SEPARATORS.iter().find_map(group) {
            Some(next) if digit_at(text, n.wrapping_sub(1)) => n = next,
            _ => return n,
        }
    }
}

/// The number at the start of `text`, and how many characters it takes.
pub fn number(text: &[Placed]) -> (Result<Rational, InputError>, usize) {
    let mut mantissa = String::new();
    let mut end = digits(text, 0, &mut mantissa);
    let whole = mantissa.len();
    if starts_with(&text[end..], ".") && !starts_with(&text[end..], "..") {
        end = digits(text, end + 1, &mut mantissa);
    }
    let mut exponent = whole as i64 - mantissa.len() as i64;
    if let Some(marker) = ["e", "E", "*^"].iter().find(|marker| starts_with(&text[end..], marker)) {
        let sign = end + marker.len();
        let (is_negative, is_positive) = (starts_with(&text[sign..], "-"), starts_with(&text[sign..], "+"));
        let start = sign + usize::from(is_negative || is_positive);
        if digit_at(text, start) {
            let mut written = String::new();
            end = digits(text, start, &mut written);
            let size = i64::from(written.parse().unwrap_or(i32::MAX));
            exponent += if is_negative { -size } else { size };
        }
    }
    let span = span_of(&text[..end]);
    if mantissa.len() > 2 * MAX_DIGITS || exponent.unsigned_abs() > 2 * MAX_DIGITS as u64 {
        return (Err(budget::too_long(&span)), end);
    }
    let count = Rational::from(mantissa.parse::<Integer>().expect("digits only"));
    let unit = Rational::from(Integer::from(10).pow(exponent.unsigned_abs() as usize));
    let value = if exponent < 0 { count / unit } else { count * unit };
    (budget::check_number(&value, &span).map(|()| value), end)
}
