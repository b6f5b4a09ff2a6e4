//! A choice of primes, like `31, 41, 100..200`.

use std::ops::RangeInclusive;

use super::check_length;
use crate::algebra::word::is_prime;
use crate::error::{Error, InputError};

/// The primes that are named one by one, and the ranges. None may pass the limit.
pub fn read_primes(text: &str, limit: u32) -> Result<(Vec<u32>, Vec<RangeInclusive<u32>>), Error> {
    check_length(text)?;
    let text = ["...", "..", "…", "–", " to "].iter().fold(text.to_owned(), |text, dash| text.replace(dash, "-"));
    let text = text.split('-').map(str::trim).collect::<Vec<_>>().join("-");
    // In 11,003 and 2..10,007 the comma cannot separate two primes.
    if text.as_bytes().windows(5).any(|w| matches!(w, [b'0'..=b'9', b',', b'0', b'0'..=b'9', b'0'..=b'9'])) {
        return Err(InputError::new("a comma separates primes here, so write a number like 11003 without one").into());
    }
    let (mut named, mut ranges) = (Vec::<u32>::new(), Vec::new());
    for word in text.split(|c: char| ",;[](){}".contains(c) || c.is_whitespace()).filter(|word| !word.is_empty()) {
        let number = |digits: &str| {
            if digits.is_empty() || !digits.bytes().all(|b| b.is_ascii_digit()) {
                let word: String = word.chars().take(20).collect();
                return Err(InputError::new(format!("“{word}” is neither a prime nor a range like 2..100")).into());
            }
            digits.parse::<u32>().ok().filter(|&n| n <= limit).ok_or(Error::PrimeLimit(limit))
        };
        match word.split_once('-') {
            Some((from, to)) => ranges.push(number(from)?..=number(to)?),
            None => named.push(number(word)?),
        }
    }
    let cause = match (named.iter().find(|&&n| !is_prime(n.into())), ranges.iter().find(|range| range.is_empty())) {
        (Some(n), _) => format!("{n} is not a prime"),
        (_, Some(range)) => format!("the range {}..{} ends before it starts", range.start(), range.end()),
        _ if named.is_empty() && ranges.is_empty() => "primes are needed, like 31, 41 or 2..100".into(),
        _ => return Ok((named, ranges)),
    };
    Err(InputError::new(cause).into())
}
