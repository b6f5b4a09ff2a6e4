//! A line that names the columns.

use super::cells::cells;
use crate::curve::form::{Monomial, index};

/// The names of a column of polynomials.
const FORMS: [&str; 8] = ["form", "quartic", "polynomial", "equation", "f", "f(x,y,z)", "poly", "model"];
/// Names that are those of no coefficient.
const OTHERS: [&str; 15] = [
    "",
    "id",
    "index",
    "no",
    "nr",
    "name",
    "label",
    "curve",
    "disc",
    "discriminant",
    "delta",
    "δ",
    "note",
    "notes",
    "comment",
];

#[derive(Default, PartialEq)]
pub struct Header {
    pub width: usize,
    /// The column of each coefficient. A monomial that is not named has none, and is absent.
    pub columns: Option<[Option<usize>; 15]>,
    /// The column of the polynomial.
    pub form: Option<usize>,
}

/// Like `x^3*y`, `x³y`, `x3y` or `xxxy`.
fn in_letters(name: &str) -> Option<Monomial> {
    let (mut monomial, mut last) = ([0; 3], None);
    for c in name.chars().filter(|c| !"*^ {}·_".contains(*c)) {
        match ("xyz".find(c), "1234¹²³⁴".chars().position(|digit| digit == c)) {
            (Some(v), _) => (monomial[v], last) = (monomial[v] + 1, Some(v)),
            (_, Some(n)) => monomial[last.take()?] += n % 4,
            _ => return None,
        }
    }
    Some(monomial)
}

/// Like `a310` or `c_310`.
fn in_digits(name: &str) -> Option<Monomial> {
    let digits = name.strip_prefix(char::is_alphabetic)?.chars().filter(|c| !"_{}".contains(*c));
    digits.map(|c| c.to_digit(10).map(|n| n as usize)).collect::<Option<Vec<_>>>()?.try_into().ok()
}

impl Header {
    /// `None` when the line looks more like a faulty curve than like names.
    pub fn read(line: &str) -> Option<Self> {
        let line = line.to_lowercase();
        let mut names = cells(&line).0;
        if names.len() == 1 && line.split_whitespace().count() >= 15 {
            names = line.split_whitespace().collect();
        }
        let named = |monomial: fn(&str) -> Option<Monomial>| -> Vec<Option<usize>> {
            names.iter().map(|name| monomial(name).filter(|m| m.iter().sum::<usize>() == 4).map(index)).collect()
        };
        let (letters, digits) = (named(in_letters), named(in_digits));
        let is_word = |name: &str| {
            !name.contains(['^', '*', '+', '=']) && !name.starts_with(|c: char| c.is_numeric() || c == '-')
        };
        if !names.iter().zip(&letters).all(|(name, monomial)| monomial.is_some() && names.len() > 1 || is_word(name)) {
            return None;
        }
        let count = |places: &[Option<usize>]| places.iter().flatten().count();
        let unknown: Vec<usize> = (0..names.len()).filter(|&n| !OTHERS.contains(&names[n].trim_matches('|'))).collect();
        let columns = match (count(&letters) > 1, count(&digits) == 15) {
            (false, false) => (unknown.len() == 15).then(|| std::array::from_fn(|n| Some(unknown[n]))),
            (by_letters, _) => {
                let places = if by_letters { letters } else { digits };
                let columns: [_; 15] = std::array::from_fn(|n| places.iter().position(|&place| place == Some(n)));
                // A column that is named twice, or by a slip, must not be dropped in silence.
                let is_slip = |n: &usize| places[*n].is_none() && in_letters(names[*n]).is_some();
                Some((count(&columns) == count(&places) && !unknown.iter().any(is_slip)).then_some(columns)?)
            }
        };
        let form = names.iter().position(|name| FORMS.contains(name)).filter(|_| columns.is_none());
        Some(Self { width: names.len(), columns, form })
    }

    pub fn is_telling(&self) -> bool {
        self.columns.is_some() || self.form.is_some()
    }
}
