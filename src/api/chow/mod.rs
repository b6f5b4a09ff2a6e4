//! Chow forms, and the straightening of brackets.

mod incidence;
mod sheets;
mod straighten;

use std::collections::BTreeSet;

pub use straighten::straighten;

use super::report::{BracketTerm, Chow};
use crate::algebra::Rational;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::groebner::{Homogeneous, Monomial, saturated};
use crate::chow::brackets::{Bracket, Brackets};
use crate::chow::cycle::Cycle;
use crate::error::{Error, InputError};
use crate::progress::{Effort, Progress};
use crate::text::read::{Ideal, read_ideal, read_subspace};
use crate::text::write::{Multivariate, Variable};

/// The expansion is given when it takes at most this many products, and has at most this many terms.
const MAX_EXPANSION: [usize; 2] = [100_000, 10_000];

/// How to read an ideal, and what to ask of it. Start from [`ChowOptions::default`] and set fields.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ChowOptions {
    /// Their order, like `a, b, c` or `x0..x3`. When it is empty, they follow their indices or the alphabet.
    pub variables: String,
    /// The n of Pⁿ, when that has more variables than occur.
    pub ambient: Option<usize>,
    /// Whether an ideal that is not homogeneous stands for its projective closure. Otherwise it is refused.
    pub homogenize: bool,
    /// A linear space to test: dimension + 1 equations like `x0 + x1, x2`, or points that span it, like
    /// `(1:0:0:1), (0:1:0:0)`. Empty for none.
    pub space: String,
}

/// The Chow form of the components of highest dimension of a projective scheme over Q, with their multiplicities, in
/// standard bracket monomials.
///
/// ```
/// let report = octad::chow("x0 + x1 + x2, x1^2 + x1*x2 + x2^2", &octad::ChowOptions::default(), ())?;
/// assert_eq!(report.form, "[0]^2-[0][1]-[0][2]+[1]^2-[1][2]+[2]^2");
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no homogeneous ideal, or the space does not fit it; the message then starts with
/// `in the linear space`. [`Error::TooLarge`] when the form or the work for it would pass a limit.
pub fn chow(ideal: &str, options: &ChowOptions, mut progress: impl Progress) -> Result<Chow, Error> {
    run(ideal, options, &mut progress)
}

fn in_space(error: InputError) -> InputError {
    InputError::new(format!("in the linear space, {}", error.message))
}

fn integral(terms: &[(Monomial, Rational)]) -> Homogeneous {
    let (monomials, coefficients): (Vec<Monomial>, Vec<Rational>) = terms.iter().cloned().unzip();
    Homogeneous::new(monomials.into_iter().zip(primitive_integers(&coefficients).1))
}

fn term(tableau: &[Bracket], coefficient: String) -> BracketTerm {
    BracketTerm { coefficient, brackets: tableau.iter().map(|bracket| bracket.columns().collect()).collect() }
}

fn terms(form: &Brackets) -> Vec<BracketTerm> {
    form.0.iter().map(|(tableau, c)| term(tableau, c.to_string())).collect()
}

/// From its real and its imaginary part.
fn written([form, imaginary]: [&Brackets; 2], scale: &Rational, letter: char) -> Multivariate {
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

fn expansion(form: &Brackets, rows: usize, columns: usize) -> Option<Multivariate> {
    let terms = form.expanded(columns, MAX_EXPANSION[0]).filter(|terms| terms.len() <= MAX_EXPANSION[1])?;
    Some(Multivariate {
        variables: (0..rows * columns)
            .map(|n| Variable::indexed('u', vec![n / columns, n % columns], columns > 10))
            .collect(),
        terms: terms
            .into_iter()
            .map(|(entries, c)| (entries.into_iter().map(u16::from).collect(), c.to_string()))
            .collect(),
        imaginary: Vec::new(),
    })
}

fn run(text: &str, options: &ChowOptions, progress: &mut dyn Progress) -> Result<Chow, Error> {
    let Ideal { variables, generators, homogeniser, notes } =
        read_ideal(text, &options.variables, options.ambient, options.homogenize)?;
    let space = (!options.space.trim().is_empty())
        .then(|| read_subspace(&options.space, &variables))
        .transpose()
        .map_err(in_space)?;
    let mut integers: Vec<Homogeneous> = generators.iter().map(|terms| integral(terms)).collect();
    if let Some(variable) = homogeniser {
        integers = saturated(&integers, variable, &mut Effort::new(progress, "finding the projective closure"))?;
    }
    let (cycle, columns) = (Cycle::new(&integers, variables.len(), progress)?, variables.len());
    let rows = cycle.dimension.map_or(0, |dimension| dimension + 1);
    // The whole space has no dual coordinates but the constant.
    let dual =
        if rows == columns { Brackets([(Vec::new(), 1.into())].into()) } else { cycle.form.dual(columns).primitive() };
    let (incidence, probe) =
        space.map(|space| incidence::test(space, &cycle, &dual, columns, progress)).transpose()?.unzip();

    let named: Vec<Variable> = variables.iter().enumerate().map(|(n, name)| Variable::named(name, n)).collect();
    let monomial = |(m, c): &(Monomial, Rational)| {
        (
            m.exponents().into_iter().zip(0..).flat_map(|(n, v)| std::iter::repeat_n(v, n.into())).collect(),
            c.to_string(),
        )
    };
    let ideal = generators.iter().map(|terms| Multivariate {
        variables: named.clone(),
        terms: terms.iter().map(monomial).collect(),
        imaginary: Vec::new(),
    });
    let mut parts: Vec<_> =
        ideal.zip(1..).map(|(generator, n)| (format!("g{n}"), "As understood", generator)).collect();
    let ideal = parts.iter().map(|part| part.2.compact()).collect();
    let (primal, in_points, expanded) = (
        written([&cycle.form, &Brackets::default()], &Rational::ONE, 'b'),
        written([&dual, &Brackets::default()], &Rational::ONE, 'p'),
        expansion(&cycle.form, rows, columns),
    );
    let (form, dual_form, expanded_text) =
        (primal.compact(), in_points.compact(), expanded.as_ref().map(Multivariate::compact));
    parts.push(("Ch".into(), "The Chow form, in the minors of the equations of a linear space", primal));
    parts.push(("Chp".into(), "In dual Plücker coordinates: the minors of points that span it", in_points));
    parts.extend(expanded.map(|expanded| ("Chu".into(), "In the coefficients of its equations", expanded)));
    Ok(Chow {
        ideal,
        notes,
        ambient: columns - 1,
        variables,
        dimension: rows as isize - 1,
        degree: cycle.degree,
        lower_components: cycle.lower_components,
        form,
        terms: terms(&cycle.form),
        dual_form,
        dual_terms: terms(&dual),
        expanded: expanded_text,
        space: incidence,
        parts,
        probe: probe.flatten(),
    })
}
