//! The quick way through a long list: a quartic in x, y and z that is expanded, with words as coefficients.

use crate::curve::form::index;

/// Reads `f`, `[f]` or `Δ:[f]`, and gives that Δ too. As in Sutherland's tables, more fields of numbers may follow the
/// last. `None` leaves the line to the full reader, which agrees where both read.
pub fn read(line: &str) -> Option<([i64; 15], Option<&str>)> {
    let is_label = |label: &str| label.trim_start_matches('-').bytes().all(|b| b.is_ascii_digit());
    let (label, body) =
        line.split_once(':').filter(|(label, _)| is_label(label)).map_or((None, line), |(l, rest)| (Some(l), rest));
    let is_data = |rest: &str| rest.is_empty() || rest.starts_with(':') && !rest.contains(char::is_alphabetic);
    let inside = body.strip_prefix('[').and_then(|rest| rest.split_once(']'));
    let mut text = inside.filter(|(_, rest)| is_data(rest)).map_or(body, |(f, _)| f).as_bytes();
    let mut coefficients = [0i64; 15];
    loop {
        let sign = if take(&mut text, b'-') { -1 } else { 1 };
        let mut value = 1;
        if let Some(digits) = number(&mut text) {
            value = take(&mut text, b'*').then_some(digits)?;
        }
        let mut monomial = [0; 3];
        loop {
            let variable = b"xyz".iter().position(|&letter| take(&mut text, letter))?;
            monomial[variable] +=
                if take(&mut text, b'^') { number(&mut text).filter(|&n| n <= 4)? as usize } else { 1 };
            if !take(&mut text, b'*') {
                break;
            }
        }
        let slot = &mut coefficients[(monomial.iter().sum::<usize>() == 4).then(|| index(monomial))?];
        *slot = slot.checked_add(sign * value)?;
        match text.trim_ascii_start() {
            [] => return Some((coefficients, label.filter(|label| !label.is_empty()))),
            [b'+', rest @ ..] => text = rest,
            [b'-', ..] => {}
            _ => return None,
        }
    }
}

fn take(text: &mut &[u8], wanted: u8) -> bool {
    text.trim_ascii_start().strip_prefix(&[wanted]).map(|rest| *text = rest).is_some()
}

fn number(text: &mut &[u8]) -> Option<i64> {
    let start = text.trim_ascii_start();
    let (digits, rest) = start.split_at(start.iter().take_while(|b| b.is_ascii_digit()).count());
    *text = rest.get(..).filter(|_| (1..=18).contains(&digits.len()))?;
    Some(digits.iter().fold(0, |value, digit| 10 * value + i64::from(digit - b'0')))
}

#[cfg(test)]
proptest::proptest! {
    #![proptest_config(proptest::prelude::ProptestConfig {
        cases: 2000, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]
    #[test]
    fn the_full_reader_agrees(text in r"( ?[+-]{1,2} ?([0-9]{1,20} ?\*)?([xyz]\^4|[xyz]\^3\*[xyz]|x\*y \* z\^2|z\^[0-5])){1,4}") {
        if let Some((words, _)) = read(&text[1..]).filter(|(words, _)| words != &[0; 15]) {
            let form = crate::text::read::read_form(&text[1..], &(4..=4)).unwrap().form;
            assert_eq!(form.coefficients(), words.map(Into::into));
        }
    }
}

/// The same for a line `Δ:[form]` of a search, whose coefficients are short. It gives Δ as it is written.
pub fn short_form(line: &str) -> Option<(&str, [i16; 15])> {
    let (words, discriminant) = read(line)?;
    Some((discriminant?, crate::algebra::vector::try_array(|n| i16::try_from(words[n])).ok()?))
}
