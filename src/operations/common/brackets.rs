//! Polynomials in brackets, as reports have them.

use std::collections::BTreeSet;

use crate::algebra::Rational;
use crate::chow::brackets::{Bracket, Brackets};
use crate::operations::report::BracketTerm;
use crate::text::write::{Multivariate, Variable};

pub fn term(tableau: &[Bracket], coefficient: String) -> BracketTerm {
    BracketTerm { coefficient, brackets: tableau.iter().map(|bracket| bracket.columns().collect()).collect() }
}

/// From its real and its imaginary part.
pub fn written([form, imaginary]: [&Brackets; 2], scale: &Rational, letter: char) -> Multivariate {
    let brackets: Vec<Bracket> =
        form.0.keys().chain(imaginary.0.keys()).flatten().copied().collect::<BTreeSet<_>>().into_iter().collect();
    let has_commas = brackets.iter().flat_map(|bracket| bracket.columns()).any(|n| n > 9);
    let places = |tableau: &[Bracket]| {
        tableau.iter().map(|bracket| brackets.partition_point(|other| other < bracket) as u16).collect()
    };
    let terms =
        |part: &Brackets| part.0.iter().map(|(tableau, c)| (places(tableau), (scale * c).to_string())).collect();
    Multivariate {
        variables: brackets
            .iter()
            .map(|bracket| Variable::indexed(letter, bracket.columns().collect(), has_commas))
            .collect(),
        terms: terms(form),
        imaginary: terms(imaginary),
    }
}
