//! A line that names the columns.

use super::cells::Cells;
use super::subject::{DEGREES, Subject};
use crate::curve::form::{Monomial, monomials};

/// The names of a column of labels, the best first.
pub const LABELS: [&str; 9] = ["input_label", "name", "label", "curve", "id", "title", "index", "no", "nr"];
/// The names of a column that says what the coefficients are in.
pub const FIELDS: [&str; 11] = [
    "field",
    "base field",
    "base_field",
    "basefield",
    "ring",
    "base_ring",
    "over",
    "characteristic",
    "char",
    "modulus",
    "mod",
];
/// More names that are those of no coefficient.
const OTHERS: [&str; 10] = ["", "#", "disc", "discriminant", "delta", "δ", "note", "notes", "comment", "conductor"];

#[derive(Default, PartialEq)]
pub struct Header {
    /// As they were written.
    pub names: Vec<String>,
    pub separator: Option<char>,
    /// The columns of coefficients. A monomial that has none is absent.
    pub columns: Vec<(usize, Monomial)>,
    /// The column of the polynomial.
    pub form: Option<usize>,
    /// Whether it names its one column in a way of its own, as `Δ:[form]` does.
    is_caption: bool,
}

/// Like `x^3*y`, `x³y`, `x3y` or `xxxy`. The constant term is `1`.
fn in_letters(name: &str) -> Option<Monomial> {
    let (mut monomial, mut last) = ([0; 3], None);
    let name =
        ["coefficient of", "coeff of", "coeff", "coef"].iter().find_map(|word| name.strip_prefix(word)).unwrap_or(name);
    if ["1", "const", "constant"].contains(&name) {
        return Some(monomial);
    }
    for c in name.chars().filter(|c| !"*^ {}·_$[]".contains(*c)) {
        match ("xyz".find(c), "0123456789⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|digit| digit == c)) {
            (Some(v), _) => (monomial[v], last) = (monomial[v] + 1, Some(v)),
            (_, Some(n)) => {
                let v: usize = last.take()?;
                monomial[v] = monomial[v] - 1 + n % 10;
            }
            _ => return None,
        }
    }
    (monomial != [0; 3]).then_some(monomial)
}

/// Like `a310` or `c_310`.
fn in_digits(name: &str) -> Option<Monomial> {
    let digits = name.strip_prefix(char::is_alphabetic)?.chars().filter(|c| !"_{}[](), ".contains(*c));
    digits.map(|c| c.to_digit(10).map(|n| n as usize)).collect::<Option<Vec<_>>>()?.try_into().ok()
}

fn degree(monomial: &Monomial) -> usize {
    monomial.iter().sum()
}

/// The monomials that the names give, once those of an affine curve are made homogeneous. `None` when a column is
/// named twice or by a slip, as it must not be dropped in silence.
fn named_columns(names: &[String]) -> Option<Vec<(usize, Monomial)>> {
    let found = |read: fn(&str) -> Option<Monomial>| {
        (0..names.len()).filter_map(|n| Some((n, read(&names[n])?))).collect::<Vec<_>>()
    };
    let (letters, digits) = (found(in_letters), found(in_digits));
    let mut columns = if letters.len() >= digits.len() { letters } else { digits };
    let highest = columns.iter().map(|(_, monomial)| degree(monomial)).max().unwrap_or(0);
    if columns.len() < 2 || highest < 2 {
        return Some(Vec::new());
    }
    if columns.iter().all(|(_, monomial)| monomial[2] == 0) {
        columns.iter_mut().for_each(|(_, monomial)| monomial[2] = highest - degree(monomial));
    }
    let is_sound = |(k, (_, monomial)): (usize, &(usize, Monomial))| {
        degree(monomial) == highest && columns[..k].iter().all(|(_, other)| other != monomial)
    };
    (DEGREES.contains(&highest) && columns.iter().enumerate().all(is_sound)).then_some(columns)
}

/// Fifteen names that tell no monomial, like `a` to `o` or `c0` to `c14`, are in the usual order, or in that of their
/// indices.
fn numbered_columns(names: &[String]) -> Vec<(usize, Monomial)> {
    let is_other = |name: &str| [&LABELS[..], &FIELDS, &OTHERS].concat().contains(&name);
    let mut places: Vec<usize> = (0..names.len()).filter(|&n| !is_other(&names[n])).collect();
    let index = |n: usize| {
        names[n]
            .trim_start_matches(|c: char| !c.is_ascii_digit())
            .trim_end_matches([']', ')', '}'])
            .parse::<usize>()
            .ok()
    };
    let is_letter = |n: usize| names[n].chars().count() == 1;
    if places.len() != 15 {
        return Vec::new();
    }
    if places.iter().all(|&n| index(n).is_some()) {
        places.sort_by_key(|&n| index(n));
    } else if places.iter().all(|&n| is_letter(n)) {
        places.sort_by_key(|&n| &names[n]);
    }
    places.into_iter().zip(monomials(4)).collect()
}

impl Header {
    /// `None` when the line looks more like a faulty row than like names.
    pub fn read(line: &str, subject: Subject) -> Option<Self> {
        let Cells { mut texts, mut separator, .. } = Cells::of(line, None);
        let is_form =
            |name: &str| subject.columns().contains(&name.trim_end_matches('s')) || subject.columns().contains(&name);
        let words: Vec<String> = line.split_whitespace().map(String::from).collect();
        let is_known = |word: &String| {
            is_form(&word.to_lowercase())
                || [&LABELS[..], &FIELDS, &OTHERS].concat().contains(&word.to_lowercase().as_str())
        };
        let is_monomial = |word: &String| in_letters(word).or(in_digits(word)).is_some();
        if texts.len() == 1
            && (words.len() >= 15 || words.len() > 1 && words.iter().all(|word| is_known(word) || is_monomial(word)))
        {
            (texts, separator) = (words, ' ');
        }
        let names: Vec<String> = texts.iter().map(|name| name.trim_matches(['|', '*']).to_lowercase()).collect();
        let mut columns = if subject.is_curve() { named_columns(&names)? } else { Vec::new() };
        let is_word = |name: &str| {
            !name.contains(['^', '*', '+', '=', '\0']) && !name.starts_with(|c: char| c.is_numeric() || c == '-')
        };
        if !(0..names.len()).all(|n| columns.iter().any(|(own, _)| *own == n) || is_word(&names[n])) {
            return None;
        }
        if columns.is_empty() && subject.is_curve() {
            columns = numbered_columns(&names);
        }
        let first =
            |wanted: &&str| names.iter().position(|name| name == wanted || name.strip_suffix('s') == Some(wanted));
        let form = subject.columns().iter().find_map(first).filter(|_| columns.is_empty());
        let is_caption = names.len() == 1
            && names[0].split_once(':').is_some_and(|(_, name)| is_form(name.trim_matches([' ', '[', ']'])));
        Some(Self { separator: (names.len() > 1).then_some(separator), names: texts, columns, form, is_caption })
    }

    pub fn is_telling(&self) -> bool {
        !self.columns.is_empty() || self.form.is_some() || self.is_caption
    }
}
