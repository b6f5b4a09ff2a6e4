//! What all notations have in common, and the plain ones from which the others differ.

use super::terms::{Terms, powers};
use crate::curve::form::Monomial;
use crate::text::decimal::Number;

/// How one notation writes numbers and polynomials.
pub struct Notation {
    /// An integer, a fraction or a decimal, without its sign, for a system with that many `digits`.
    pub unsigned: fn(&str, usize) -> String,
    pub digits: usize,
    /// A certified number with its radius, for a system that computes with balls. None is then left out as small.
    pub ball: Option<fn(&Number) -> String>,
    /// The most terms of a polynomial in many variables that are shown.
    pub terms: usize,
    pub power: fn(&str, usize) -> String,
    pub times: &'static str,
    pub imaginary_unit: &'static str,
    /// What surrounds `+` and `-` between terms.
    pub space: &'static str,
    /// Code has none, and writes an algebraic number as its polynomial in t.
    pub radicals: Option<Radicals>,
}

/// In each template `%` stands for the text inside.
pub struct Radicals {
    pub square_root: &'static str,
    /// A generator with its number.
    pub name: &'static str,
    pub zeta: &'static str,
    pub exponential: &'static str,
    /// Of a polynomial in s.
    pub root_of: &'static str,
    pub near: &'static str,
}

pub const COMPACT: Notation = Notation {
    unsigned: |text, _| text.into(),
    digits: 0,
    ball: None,
    terms: usize::MAX,
    power: |name, exponent| format!("{name}^{exponent}"),
    times: "*",
    imaginary_unit: "i",
    space: "",
    radicals: None,
};
pub const CODE: Notation = Notation { space: " ", ..COMPACT };
pub const COMPACT_RADICALS: Notation = Notation { radicals: Some(RADICALS), ..COMPACT };
pub const SPACED: Notation = Notation { radicals: Some(RADICALS), ..CODE };
pub const RADICALS: Radicals = Radicals {
    square_root: "sqrt(%)",
    name: "r%",
    zeta: "zeta",
    exponential: "exp(2*pi*i/%)",
    root_of: "a root s of %",
    near: ", about %",
};

pub fn is_decimal(text: &str) -> bool {
    text.contains(['.', 'e'])
}

impl Notation {
    /// Whether the product starts with a minus sign, and the rest of it. `None` stands for zero.
    pub(super) fn product(&self, coefficient: &Number, factors: &[String]) -> Option<(bool, String)> {
        if let Some(value) = &coefficient.value {
            let (is_negative, number) = match &self.radicals {
                Some(radicals) => self.algebraic(value, radicals, !factors.is_empty()),
                None => (false, format!("({})", sum(&Terms::in_t(coefficient.in_t.as_ref()?), self))),
            };
            return Some((is_negative, [&[number], factors].concat().join(self.times)));
        }
        if let Some(own) = powers(coefficient) {
            let text = sum(&own, self);
            return Some(match (&own.terms[..], text.strip_prefix('-')) {
                ([(power, c)], _) => self.product(c, &[&self.monomial(&own.variables, power), factors].concat())?,
                _ if !factors.is_empty() => (false, [&[format!("({text})")], factors].concat().join(self.times)),
                (_, rest) => (rest.is_some(), rest.unwrap_or(&text).into()),
            });
        }
        if let Some(ball) = self.ball.filter(|_| !coefficient.is_exact()) {
            return Some((false, [&[ball(coefficient)], factors].concat().join(self.times)));
        }
        let part = |text: &str| (text.starts_with('-'), (self.unsigned)(text.trim_start_matches('-'), self.digits));
        let ((re_is_negative, re), (im_is_negative, im)) = (part(&coefficient.re), part(&coefficient.im));
        let im = [im.as_str(), self.imaginary_unit].join(self.times);
        let (is_negative, number) = match (coefficient.re.as_str(), coefficient.im.as_str()) {
            ("0", "0") => return None,
            ("1" | "-1", "0") if !factors.is_empty() => return Some((re_is_negative, factors.join(self.times))),
            (_, "0") => (re_is_negative, re),
            ("0", _) => (im_is_negative, im),
            _ => {
                let both = signed_sum([(re_is_negative, re), (im_is_negative, im)], "");
                (false, if factors.is_empty() { both } else { format!("({both})") })
            }
        };
        Some((is_negative, [&[number], factors].concat().join(self.times)))
    }

    /// `None` for the power 0.
    pub(super) fn raised(&self, name: &str, exponent: usize) -> Option<String> {
        (exponent > 0).then(|| if exponent == 1 { name.into() } else { (self.power)(name, exponent) })
    }

    pub(super) fn monomial(&self, variables: &[&str; 3], exponents: &Monomial) -> Vec<String> {
        variables.iter().zip(exponents).filter_map(|(name, &exponent)| self.raised(name, exponent)).collect()
    }

    pub fn number(&self, number: &Number) -> String {
        signed_sum(self.product(number, &[]), "")
    }

    /// In `marked` and in `power`, `%` stands for the integer and `#` for its exponent.
    pub fn powers(&self, factors: &[(String, isize, bool)], [marked, power, times]: [&str; 3]) -> String {
        let factor = |(value, exponent, is_marked): &(String, isize, bool)| {
            let base = if *is_marked { marked } else { "%" }.replace('%', &(self.unsigned)(value, self.digits));
            if *exponent == 1 { base } else { power.replace('#', &exponent.to_string()).replace('%', &base) }
        };
        let (sign, factors) = match factors {
            [(unit, ..), rest @ ..] if unit == "-1" => ("-", rest),
            _ => ("", factors),
        };
        [
            sign,
            &if factors.is_empty() { "1".into() } else { factors.iter().map(factor).collect::<Vec<_>>().join(times) },
        ]
        .concat()
    }

    /// By the name of the line, if it has one.
    pub fn multiple(&self, number: &Number, name: Option<String>, line: &Terms) -> String {
        signed_sum(self.product(number, &[name.unwrap_or_else(|| format!("({})", sum(line, self)))]), "")
    }
}

pub(super) fn signed_sum(terms: impl IntoIterator<Item = (bool, String)>, space: &str) -> String {
    let mut text = String::new();
    for (is_negative, term) in terms {
        match (text.is_empty(), is_negative) {
            (true, false) => {}
            (true, true) => text.push('-'),
            (false, _) => text.extend([space, if is_negative { "-" } else { "+" }, space]),
        }
        text.push_str(&term);
    }
    if text.is_empty() { "0".into() } else { text }
}

/// A polynomial, without the terms whose coefficients print as 0.
pub fn sum(polynomial: &Terms, notation: &Notation) -> String {
    let term = |(monomial, coefficient): &(Monomial, Number)| {
        notation.product(coefficient, &notation.monomial(&polynomial.variables, monomial))
    };
    signed_sum(polynomial.terms.iter().filter_map(term), notation.space)
}
