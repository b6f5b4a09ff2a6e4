//! Polynomials in any number of variables, which go by different names on paper and in code.

use std::iter::repeat;

use super::notation::{Notation, signed_sum};
use super::spelling::latex_name;
use crate::text::decimal::Number;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Script {
    Plain,
    Latex,
    Code,
}

/// By its name in each script. They sort by `rank`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Variable {
    rank: (char, Vec<usize>),
    names: [String; 3],
}

impl Variable {
    /// Code has x0, x1, …, since the user's own names may mean something there.
    pub fn named(name: &str, place: usize) -> Self {
        let latex = latex_name(name);
        Self { rank: ('x', vec![place]), names: [name.into(), latex, format!("x{place}")] }
    }

    /// One of x, y and z.
    pub fn coordinate(name: &str, place: usize) -> Self {
        Self { rank: ('x', vec![place]), names: [name; 3].map(String::from) }
    }

    /// It keeps its name in code, unless a system or a sheet may have a use for that.
    pub fn parameter(name: &str, place: usize) -> Self {
        let is_safe = name
            .trim_end_matches(|c: char| c.is_ascii_digit())
            .parse()
            .is_ok_and(|c: char| "abcdghkmnpqrstuv".contains(c));
        let code = if is_safe { name.into() } else { format!("par{}", place + 1) };
        Self { rank: ('y', vec![place]), names: [name.into(), latex_name(name), code] }
    }

    /// With the letter b it is a bracket. Indices have commas when they may pass 9, and in code are hexadecimal.
    pub fn indexed(letter: char, indices: Vec<usize>, has_commas: bool) -> Self {
        let list = indices.iter().map(ToString::to_string).collect::<Vec<_>>().join(if has_commas { "," } else { "" });
        let list = if has_commas && indices.len() == 1 { list + "," } else { list };
        let code = indices.iter().fold(letter.to_string(), |name, n| format!("{name}{n:x}"));
        let plain = if has_commas { format!("{letter}[{list}]") } else { code.clone() };
        let [plain, latex] = if letter == 'b' {
            [format!("[{list}]"), format!("[{list}]")]
        } else {
            [plain, format!("{letter}_{{{list}}}")]
        };
        Self { rank: (letter, indices), names: [plain, latex, code] }
    }

    pub fn name(&self, script: Script) -> &str {
        &self.names[script as usize]
    }
}

/// Each term lists its variables by their places, with equal ones together.
#[derive(Clone, Debug, PartialEq)]
pub struct Multivariate {
    pub variables: Vec<Variable>,
    pub terms: Vec<(Vec<u16>, String)>,
    /// The terms that have the factor i too.
    pub imaginary: Vec<(Vec<u16>, String)>,
}

impl Multivariate {
    /// Only a screen cuts it short.
    pub(super) fn written(&self, notation: &Notation, script: Script) -> String {
        let (most, count) = (notation.terms, self.terms.len() + self.imaginary.len());
        let are_brackets = script != Script::Code && self.variables.iter().all(|variable| variable.rank.0 == 'b');
        let notation = Notation { times: if are_brackets { "" } else { notation.times }, radicals: None, ..*notation };
        let term = |((factors, c), is_imaginary): (&(Vec<u16>, String), bool)| {
            let power = |run: &[u16]| notation.raised(self.variables[usize::from(run[0])].name(script), run.len());
            let unit = is_imaginary.then(|| notation.imaginary_unit.to_owned());
            let factors: Vec<String> =
                unit.into_iter().chain(factors.chunk_by(|a, b| a == b).filter_map(power)).collect();
            notation.product(&Number::exact(c), &factors)
        };
        let terms = self.terms.iter().zip(repeat(false)).chain(self.imaginary.iter().zip(repeat(true)));
        let terms = terms.take(most).filter_map(term);
        let text = if script == Script::Code {
            grouped_sum(terms.collect(), notation.space)
        } else {
            signed_sum(terms, notation.space)
        };
        if count > most { format!("{text} + \\cdots\\ \\text{{({count} terms in all)}}") } else { text }
    }
}

/// A rational times powers of polynomials.
pub(super) fn factored(
    constant: &str,
    factors: &[(Multivariate, usize)],
    notation: &Notation,
    script: Script,
) -> String {
    let power = |(factor, exponent): &(Multivariate, usize)| {
        let text = factor.written(notation, script);
        notation.raised(&if factor.terms.len() > 1 { format!("({text})") } else { text }, *exponent)
    };
    signed_sum(notation.product(&Number::exact(constant), &factors.iter().filter_map(power).collect::<Vec<_>>()), "")
}

/// A parser nests a sum as deep as it is long, and Python's gives up after some thousand terms. Brackets around runs of
/// terms, and around runs of those, keep it shallow.
fn grouped_sum(mut terms: Vec<(bool, String)>, space: &str) -> String {
    const RUN: usize = 100;
    while terms.len() > RUN {
        terms = terms.chunks(RUN).map(|run| (false, format!("({})", signed_sum(run.iter().cloned(), space)))).collect();
    }
    signed_sum(terms, space)
}
