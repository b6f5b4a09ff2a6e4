//! The variables of an ideal, and their order.

use super::lex::characters::{normalise, text_of};
use crate::algebra::groebner::MAX_VARIABLES;
use crate::error::InputError;

/// The order in which people use them.
const USUAL: [&str; 8] = ["x", "y", "z", "w", "u", "v", "s", "t"];

/// `x1` is x and 1.
fn parts(name: &str) -> (&str, Option<usize>) {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    (stem, name[stem.len()..].parse().ok())
}

/// The most names in one declaration.
const MAX_NAMES: usize = 99;

/// The variables of an ideal, from `a, b, c`, `x_0 x_1`, `x0..x3` or `a..d`.
pub fn read_variables(text: &str) -> Result<Vec<String>, InputError> {
    let names = read_names(text)?;
    check_count(names.len()).map(|()| names)
}

/// The same for any ring, with Singular's `x(0..3)` too.
pub fn read_names(text: &str) -> Result<Vec<String>, InputError> {
    let mut names: Vec<String> = Vec::new();
    let text = text_of(&normalise(text)?)
        .replace(['_', '[', ']', '(', ')', '{', '}'], "")
        .replace('…', "..")
        .replace("...", "..");
    let text = text.split("..").map(|part| part.trim_matches([' ', ','])).collect::<Vec<_>>().join("..");
    for word in text.split(|c: char| ",;".contains(c) || c.is_whitespace()).filter(|word| !word.is_empty()) {
        let range = word.split_once("..").map(|(from, to)| (parts(from), parts(to)));
        let meant: Vec<String> = match range {
            Some(((stem, Some(from)), (other, Some(to)))) if stem == other || other.is_empty() => {
                (from..=to).take(MAX_NAMES + 1).map(|n| format!("{stem}{n}")).collect()
            }
            Some(((from, None), (to, None))) => from
                .parse::<char>()
                .ok()
                .zip(to.parse().ok())
                .into_iter()
                .flat_map(|(a, b)| a..=b)
                .take(MAX_NAMES + 1)
                .map(String::from)
                .collect(),
            _ => vec![word.into()],
        };
        let is_name = |name: &String| {
            !parts(name).0.is_empty() && parts(name).0.chars().all(char::is_alphabetic) && name.len() <= 40
        };
        let shown: String = word.chars().take(20).collect();
        if meant.is_empty() || !meant.iter().all(is_name) {
            return Err(InputError::new(format!("“{shown}” is no variable; list them like a, b, c or x0..x3")));
        }
        if meant.iter().any(|name| names.contains(name)) {
            return Err(InputError::new(format!("“{shown}” is listed twice among the variables")));
        }
        names.extend(meant);
        if names.len() > MAX_NAMES {
            check_count(names.len())?;
        }
    }
    Ok(names)
}

pub fn check_count(count: usize) -> Result<(), InputError> {
    if count > MAX_VARIABLES {
        return Err(InputError::new(format!("there are more than {MAX_VARIABLES} variables, which is the limit")));
    }
    Ok(())
}

/// The stem that all share, when each has an index.
fn family(names: &[String]) -> Option<&str> {
    let stem = parts(names.first()?).0;
    names.iter().all(|name| matches!(parts(name), (other, Some(_)) if other == stem)).then_some(stem)
}

/// An order for the variables that occur, with those that they imply: x0 for x1, and y for x and z.
pub fn usual_order(used: &[String], declared: &[String]) -> Result<Vec<String>, InputError> {
    let mut names: Vec<String> =
        declared.iter().chain(used.iter().filter(|name| !declared.contains(name))).cloned().collect();
    if let Some(stem) = family(&names) {
        let indices = || names.iter().filter_map(|name| parts(name).1);
        let (first, last) =
            (if declared.is_empty() { 0 } else { indices().min().unwrap_or(0) }, indices().max().unwrap_or(0));
        check_count((last - first).saturating_add(1))?;
        return Ok((first..=last).map(|n| format!("{stem}{n}")).collect());
    }
    if names.len() > declared.len() {
        let has_axes = names.iter().any(|name| USUAL[..3].contains(&name.as_str()));
        let rank = |name: &String| USUAL[..4].iter().position(|usual| usual == name).filter(|_| has_axes);
        let implied = &USUAL[..names.iter().filter_map(rank).max().unwrap_or(0)];
        if names.iter().all(|name| rank(name).is_some()) {
            names.extend(implied.iter().map(|name| name.to_string()));
        }
        names.sort_by(|a, b| (rank(a).unwrap_or(4), parts(a)).cmp(&(rank(b).unwrap_or(4), parts(b))));
        names.dedup();
    }
    Ok(names)
}

/// A name for one more.
pub fn fresh(names: &[String]) -> String {
    let stem = family(names).or(names.is_empty().then_some("x"));
    let start = names.iter().filter_map(|name| parts(name).1).max().map_or(0, |n| n.saturating_add(1));
    let letters = USUAL.iter().map(|name| name.to_string()).chain(('a'..='r').map(String::from));
    stem.map(|stem| format!("{stem}{start}"))
        .into_iter()
        .chain(letters)
        .find(|name| !names.contains(name))
        .unwrap_or_default()
}
