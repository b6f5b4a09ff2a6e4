//! The discriminant as a polynomial.

use std::cell::RefCell;
use std::fmt;
use std::ops::ControlFlow;

use serde::Serialize;

use crate::curve::form::monomials;
use crate::error::{Error, InputError};
use crate::operations::frame::{Operation, Parameter, Report, integers, request};
use crate::progress::{Progress, Step};
use crate::search::point::{MONOMIALS, name};
use crate::search::polynomial;
use crate::search::trie::paper_levels;

request! {
    /// The discriminant of the general form of degree 2, 3 or 4, as a polynomial in its coefficients
    "discriminant-polynomial" {
        /// That of the form: 2, 3 or 4
        degree: usize = Parameter::whole("D").needed(),
        /// In degree 4, also count the nodes at each level of Sutherland's monomial tree. That takes 2 GB
        tree: bool = Parameter::FLAG,
    }
}

impl Operation for Request {
    type Report = DiscriminantPolynomial;

    const EXAMPLES: &[&str] = &["octad discriminant-polynomial --degree 3 --output cubic.txt"];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        if self.tree && self.degree != 4 {
            return Err(InputError::new("the monomial tree is that of degree 4").about("tree").into());
        }
        let level = |(n, nodes): (usize, usize)| TreeLevel { variable: name(MONOMIALS[n]), nodes };
        let levels = self.tree.then(|| paper_levels(progress)).transpose()?;
        let tree = levels.map(|levels| levels.into_iter().map(level).collect());
        Ok(DiscriminantPolynomial { tree, ..run(self.degree, progress)? })
    }
}

/// The discriminant of the general ternary form of degree 2, 3 or 4, as a polynomial in its coefficients.
///
/// `term` gets each coefficient, with the exponents of the form's coefficients in lexicographic order of their
/// monomials, and may stop the work. Degree 4 has 50,767,957 terms, and takes under a minute and half a gigabyte.
///
/// ```
/// let report = octad::discriminant_polynomial(3, |_, _| std::ops::ControlFlow::Continue(()), ())?;
/// assert_eq!((report.terms, report.largest_coefficient.as_str()), (2040, "26244"));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] for another degree.
pub fn discriminant_polynomial(
    degree: usize,
    term: impl FnMut(i64, &[u8]) -> ControlFlow<()>,
    progress: impl Progress,
) -> Result<DiscriminantPolynomial, Error> {
    run(degree, &mut WithTerms(term, progress))
}

struct WithTerms<T, P>(T, P);

impl<T: FnMut(i64, &[u8]) -> ControlFlow<()>, P: Progress> Progress for WithTerms<T, P> {
    fn advance(&mut self, step: Step) -> ControlFlow<()> {
        self.1.advance(step)
    }

    fn term(&mut self, coefficient: i64, exponents: &[u8]) -> ControlFlow<()> {
        self.0(coefficient, exponents)
    }
}

fn run(degree: usize, progress: &mut dyn Progress) -> Result<DiscriminantPolynomial, Error> {
    if !(2..=4).contains(&degree) {
        return Err(InputError::new("the degree must be 2, 3 or 4").about("degree").into());
    }
    let (mut terms, mut largest, progress) = (0, 0, RefCell::new(progress));
    let mut take = |coefficient: i64, exponents: &[u8]| {
        (terms, largest) = (terms + 1, largest.max(coefficient.abs()));
        progress.borrow_mut().term(coefficient, exponents).continue_value().ok_or(Error::Cancelled)
    };
    polynomial::terms(degree, &mut take, &mut |step| progress.borrow_mut().advance(step))?;
    Ok(DiscriminantPolynomial {
        degree,
        variables: monomials(degree).map(name).collect(),
        terms,
        largest_coefficient: largest.to_string(),
        tree: None,
    })
}

/// The report of [`discriminant_polynomial`](crate::discriminant_polynomial).
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DiscriminantPolynomial {
    /// That of the form.
    pub degree: usize,
    /// The names of its coefficients, like `a310`.
    pub variables: Vec<String>,
    /// How many are not zero.
    pub terms: usize,
    /// In absolute value.
    #[serde(serialize_with = "integers")]
    pub largest_coefficient: String,
    /// The levels of the monomial tree from its root, in the paper's order, if they were asked for.
    pub tree: Option<Vec<TreeLevel>>,
}

/// One level of the monomial tree.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TreeLevel {
    /// Like `a310`.
    pub variable: String,
    /// How many monomials in this variable and the earlier ones begin a term.
    pub nodes: usize,
}

impl Report for DiscriminantPolynomial {
    const NAME: &str = "DiscriminantPolynomial";
}

impl fmt::Display for DiscriminantPolynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let variables = self.variables.join(", ");
        writeln!(out, "The discriminant of a ternary form of degree {}, in {variables} (exact)", self.degree)?;
        writeln!(out, "  Terms                {}\n  Largest coefficient  {}", self.terms, self.largest_coefficient)?;
        let Some(levels) = &self.tree else { return Ok(()) };
        writeln!(out, "  Nodes of its tree    {}", levels.iter().map(|level| level.nodes).sum::<usize>())?;
        levels.iter().try_for_each(|level| writeln!(out, "    {}  {:>9}", level.variable, level.nodes))
    }
}
