//! Chow forms.

mod incidence;
pub mod report;

use self::report::{BracketTerm, Chow};
use crate::algebra::gcd::primitive_integers;
use crate::algebra::groebner::{Homogeneous, Monomial, saturated};
use crate::algebra::{Integer, Rational};
use crate::chow::brackets::{Brackets, Tableau};
use crate::chow::cycle::Cycle;
use crate::curve::form::Form;
use crate::error::{Error, InputError};
use crate::operations::common::brackets::{term, written};
use crate::operations::frame::{Kind, Operation, Parameter, TIKZ, request};
use crate::progress::{Effort, Progress};
use crate::text::read::file::Subject;
use crate::text::read::{Ideal, read_ideal, read_subspace};
use crate::text::write::{Multivariate, UNDERSTOOD, Variable};

/// The expansion is given when it takes at most this many products, and has at most this many terms.
const MAX_EXPANSION: [usize; 2] = [100_000, 10_000];

request! {
    /// The dimension, the degree and the Chow form of a projective variety, in brackets
    "chow" {
        /// Homogeneous generators over Q, like "x0*x2 - x1^2, x0*x3 - x1*x2" or "ideal(...)"
        ideal: String = Parameter::input(Subject::Ideal, "IDEAL"),
        /// The n of the space P^n [default: the largest index, or the variables that occur]
        ambient: Option<usize> = Parameter::new(Kind::Whole(0, u64::MAX), "N"),
        /// Their order, like a,b,c or x0..x3
        variables: String = Parameter::text("NAMES"),
        /// Take the projective closure of an ideal that is not homogeneous
        homogenize: bool = Parameter::FLAG,
        /// Test this linear space: equations like "x0+x1, x2", or points like "(1:0:0:1), (0:1:0:0)"
        space: String = Parameter::text("SPACE").signed(),
        /// Draw points or a curve in the plane, in place of the report
        figure: bool = Parameter::FLAG,
        tikz: bool = TIKZ,
    }
}

impl Operation for Request {
    type Report = Chow;

    const EXAMPLES: &[&str] = &[
        r#"octad chow "x0*x2 - x1^2, x0*x3 - x1*x2, x1*x3 - x2^2""#,
        r#"octad chow "x^2 + y^2 - 5, x*y - 2" --homogenize --space "x - y + z""#,
    ];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        let (variables, space) = (self.variables.clone(), self.space.clone());
        run(
            &self.ideal,
            &ChowOptions { variables, ambient: self.ambient, homogenize: self.homogenize, space },
            progress,
        )
    }

    fn figure(&self, report: &Chow) -> Option<Result<String, Error>> {
        self.figure.then(|| report.figure(self.tikz))
    }
}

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
/// [`Error::Input`] when the text is no homogeneous ideal, or the space does not fit it; the field is then `space`,
/// and the message starts with `in the linear space`.
/// [`Error::TooLarge`] when the form or the work for it would pass a limit.
pub fn chow(ideal: &str, options: &ChowOptions, mut progress: impl Progress) -> Result<Chow, Error> {
    run(ideal, options, &mut progress)
}

fn in_space(error: InputError) -> InputError {
    InputError::new(error.message).within("the linear space").about("space")
}

fn integral(terms: &[(Monomial, Rational)]) -> Homogeneous {
    let (monomials, coefficients): (Vec<Monomial>, Vec<Rational>) = terms.iter().cloned().unzip();
    Homogeneous::new(monomials.into_iter().zip(primitive_integers(&coefficients).1))
}

fn terms(form: &Brackets) -> Vec<BracketTerm> {
    form.0.iter().map(|(tableau, c)| term(tableau, c.to_string())).collect()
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

/// Points in the plane are the linear factors of their Chow form, and a curve is its form in the dual coordinates.
fn in_plane(cycle: &Cycle, dual: &Brackets) -> Option<Form<Integer>> {
    let form = [&cycle.form, dual].get(cycle.dimension?).copied()?;
    let term = |(tableau, c): (&Tableau, &Integer)| {
        ([0, 1, 2].map(|v| tableau.iter().filter(|bracket| bracket.columns().eq([v])).count()), c.clone())
    };
    Some(Form::from_terms(cycle.degree, form.0.iter().map(term)))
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
    let mut parts: Vec<_> = ideal.zip(1..).map(|(generator, n)| (format!("g{n}"), UNDERSTOOD, generator)).collect();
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
        in_plane: (columns == 3).then(|| in_plane(&cycle, &dual)).flatten(),
        probe: probe.flatten(),
    })
}
