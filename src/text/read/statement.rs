//! Finding the polynomial in lines that were copied from another system.

use super::characters::{Placed, span_of, starts_with, text_of};
use crate::error::InputError;

/// The one statement that is no declaration, and the variables in the order of their declaration.
pub struct Statement {
    pub characters: Vec<Placed>,
    pub declared: Vec<String>,
}

/// What systems print before a line. `#` stands for a number.
const PROMPTS: [&str; 15] = [
    "sage:", "....:", ">>>", "julia>", "gp >", ">", "?", "%# =", "In[#]:=", "Out[#]=", "In [#]:", "Out[#]:", "i# :",
    "o# =", "_[#]=",
];
const DECLARATIONS: [&str; 12] = [
    "PolynomialRing",
    "polynomial_ring",
    "ProjectiveSpace",
    "ProjectivePlane",
    "AffineSpace",
    "QQ[",
    "ZZ[",
    "RR[",
    "CC[",
    "symbols(",
    "var(",
    "import ",
];
const FINITE_FIELDS: [&str; 8] =
    ["GF(", "FiniteField", "Finite Field", "Finite field", "ZZ/", "Zmod", "modulus", "Modulus"];

pub fn extract(characters: &[Placed]) -> Result<Statement, InputError> {
    let find = |word: &str| (0..characters.len()).find(|&n| starts_with(&characters[n..], word));
    if let Some((start, word)) = FINITE_FIELDS.iter().find_map(|word| Some((find(word)?, word))) {
        return Err(not_rational(&characters[start..start + word.len()]));
    }
    let characters = find("defined by").map_or(characters, |start| &characters[start + "defined by".len()..]);

    let mut statement = Statement { characters: Vec::new(), declared: Vec::new() };
    let mut is_finished = false;
    for line in characters.split_inclusive(|c| c.character == '\n') {
        for piece in pieces(without_prompt(trimmed(line))) {
            let text = text_of(piece);
            let text = text.trim();
            if text.starts_with('#') || text.starts_with("//") || is_decoration(text) {
                break;
            }
            if let Some(ring) = text.strip_prefix("ring ") {
                let characteristic = ring.split(['=', ',']).nth(1).map(str::trim);
                if !matches!(characteristic, Some("0" | "QQ")) {
                    return Err(not_rational(piece));
                }
            }
            if text.starts_with("ring ") || DECLARATIONS.iter().any(|word| text.contains(word)) {
                let words = text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty());
                statement.declared.extend(words.map(str::to_owned));
            } else if !matches!(text, "" | ";") {
                if is_finished {
                    return Err(InputError::at(&span_of(piece), "a second statement starts here; give one polynomial"));
                }
                is_finished = text.ends_with(';') && !text.ends_with("\\;");
                statement.characters.extend(piece.iter().take_while(|c| c.character != '#'));
            }
        }
    }
    Ok(statement)
}

fn not_rational(cause: &[Placed]) -> InputError {
    InputError::at(&span_of(cause), "the coefficients must be rational, but this is another field")
}

fn trimmed(line: &[Placed]) -> &[Placed] {
    &line[line.iter().take_while(|c| c.character == ' ').count()..]
}

fn without_prompt(line: &[Placed]) -> &[Placed] {
    PROMPTS.iter().find_map(|prompt| after(line, prompt)).unwrap_or(line)
}

fn after<'a>(line: &'a [Placed], pattern: &str) -> Option<&'a [Placed]> {
    pattern.chars().try_fold(line, |rest, wanted| {
        let length = match wanted {
            '#' => rest.iter().take_while(|c| c.character.is_ascii_digit()).count(),
            _ => usize::from(rest.first()?.character == wanted),
        };
        (length > 0).then(|| &rest[length..])
    })
}

/// The parts of a line, each with its semicolon. LaTeX's `\;` is a space.
fn pieces(line: &[Placed]) -> impl Iterator<Item = &[Placed]> {
    let mut previous = ' ';
    line.split_inclusive(move |c| std::mem::replace(&mut previous, c.character) != '\\' && c.character == ';')
}

/// Macaulay2's rule between the parts of a long result, and its line with the type.
fn is_decoration(text: &str) -> bool {
    let is_type =
        text.strip_prefix('o').and_then(|rest| rest.split_once(" : ")).is_some_and(|(n, _)| n.parse::<u32>().is_ok());
    is_type || (text.len() > 20 && text.bytes().all(|b| b == b'-'))
}
