//! Polynomials in any number of variables, which go by different names on paper and in code.

use super::value::{Notation, signed_sum};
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
        let (stem, index) = name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len());
        let stem = if stem.len() == 1 { stem.into() } else { format!("\\,\\textit{{{stem}}}\\,") };
        let latex = if index.is_empty() { stem } else { format!("{{{stem}}}_{{{index}}}").replace("{x}", "x") };
        Self { rank: ('x', vec![place]), names: [name.into(), latex, format!("x{place}")] }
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
}

impl Multivariate {
    /// Only a screen cuts it short.
    pub(super) fn written(&self, notation: &Notation, script: Script) -> String {
        let most = notation.terms;
        let are_brackets = script != Script::Code && self.variables.iter().all(|variable| variable.rank.0 == 'b');
        let notation = Notation { times: if are_brackets { "" } else { notation.times }, radicals: None, ..*notation };
        let term = |(factors, c): &(Vec<u16>, String)| {
            let power = |run: &[u16]| notation.raised(self.variables[usize::from(run[0])].name(script), run.len());
            notation.product(&Number::exact(c), &factors.chunk_by(|a, b| a == b).filter_map(power).collect::<Vec<_>>())
        };
        let text = signed_sum(self.terms.iter().take(most).filter_map(term), notation.space);
        if self.terms.len() > most {
            format!("{text} + \\cdots\\ \\text{{({} terms in all)}}", self.terms.len())
        } else {
            text
        }
    }
}
