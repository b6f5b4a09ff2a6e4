//! A row of a table, cut into cells.

use super::SEPARATORS;

/// The cells, without quotes and without the empty ones at the end, and what separates them. Quotes and brackets
/// keep a cell together. Numbers may be separated by spaces alone.
pub fn cells(line: &str) -> (Vec<&str>, char) {
    let inner = line
        .trim_end_matches([',', ';'])
        .strip_prefix(['[', '(', '{'])
        .and_then(|rest| rest.strip_suffix([']', ')', '}']));
    let line = inner.filter(|inner| !inner.contains(['[', '(', '{'])).unwrap_or(line);
    // A spreadsheet pads its rows, and a statement ends in a semicolon.
    let line = line.trim_end_matches(|c: char| SEPARATORS.contains(&c) || c == ' ').trim_start_matches('|');
    let split = |separator: char| {
        let (mut depth, mut is_quoted) = (0, false);
        let is_end = |c: char| {
            match c {
                '"' => is_quoted = !is_quoted,
                '(' | '[' | '{' if !is_quoted => depth += 1,
                ')' | ']' | '}' if !is_quoted => depth -= 1,
                _ => {}
            }
            c == separator && depth == 0 && !is_quoted
        };
        (line.split(is_end).map(unquoted).collect::<Vec<&str>>(), separator)
    };
    let is_plain = |word: &&str| {
        word.trim_start_matches(['-', '+']).starts_with(|c: char| c.is_ascii_digit())
            && !word.contains(char::is_alphabetic)
    };
    let spaced = || {
        Some(line.split_whitespace().collect::<Vec<_>>()).filter(|words| words.len() > 1 && words.iter().all(is_plain))
    };
    let separated = SEPARATORS
        .into_iter()
        .filter(|&separator| line.contains(separator))
        .map(split)
        .find(|(cells, _)| cells.len() > 1);
    separated.unwrap_or_else(|| (spaced().unwrap_or_else(|| vec![unquoted(line)]), ' '))
}

fn unquoted(cell: &str) -> &str {
    let cell = cell.trim();
    ['"', '\''].iter().find_map(|&quote| cell.strip_prefix(quote)?.strip_suffix(quote)).map_or(cell, str::trim)
}
