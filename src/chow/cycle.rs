//! From an ideal to the Chow form of its components of the highest dimension, with their multiplicities.

use std::iter::repeat_n;

pub use super::lower::LowerComponents;

use super::brackets::{Bracket, Brackets, negated_if};
use super::interpolation::interpolated;
use crate::algebra::Integer;
use crate::algebra::groebner::{self, Homogeneous, dimension_and_degree};
use crate::error::Error;
use crate::progress::{Effort, Progress};

pub struct Cycle {
    pub basis: Vec<Homogeneous>,
    /// `None` when the variety is empty.
    pub dimension: Option<usize>,
    pub degree: usize,
    /// Primitive and straightened.
    pub form: Brackets,
    pub lower_components: LowerComponents,
}

/// A Gröbner basis, and the dimension and the degree unless the variety is empty.
pub type Measured = (Vec<Homogeneous>, Option<(usize, Integer)>);

pub fn measure(generators: &[Homogeneous], variables: usize, progress: &mut dyn Progress) -> Result<Measured, Error> {
    let mut effort = Effort::new(progress, "finding a Gröbner basis");
    let basis = groebner::basis(generators, &mut effort)?;
    let size = dimension_and_degree(basis.iter().map(Homogeneous::leading).collect(), variables, &mut effort)?;
    Ok((basis, size))
}

impl Cycle {
    /// The empty variety, the whole space and a hypersurface have formulas. Any other form is interpolated, or refused
    /// if that would cost too much.
    pub fn new(generators: &[Homogeneous], variables: usize, progress: &mut dyn Progress) -> Result<Self, Error> {
        let (basis, size) = measure(generators, variables, progress)?;
        let (form, lower_components) = match (&basis[..], &size) {
            (_, None) => (product_of([]), LowerComponents::Absent),
            ([], _) => (product_of(bracket(0..variables)), LowerComponents::Absent),
            ([equation], _) => (of_hypersurface(equation, variables), LowerComponents::Absent),
            (_, Some((dimension, degree))) => interpolated(&basis, variables, *dimension, degree, progress)?,
        };
        let form = form.straightened(progress)?.primitive();
        let degree = form.0.keys().next().map_or(0, Vec::len);
        let (dimension, expected) = size.unzip();
        if Integer::from(degree) != expected.unwrap_or_default() {
            return Err(Error::Contradiction("the Chow form does not have the degree of the variety"));
        }
        Ok(Self { basis, dimension, degree, form, lower_components })
    }
}

/// For ascending columns, which have no sign.
fn bracket(columns: impl Iterator<Item = usize>) -> Option<Bracket> {
    Bracket::signed(columns).map(|(bracket, _)| bracket)
}

fn product_of(brackets: impl IntoIterator<Item = Bracket>) -> Brackets {
    let mut form = Brackets::default();
    form.add(brackets.into_iter().collect(), Integer::ONE);
    form
}

/// The linear forms meet in the point whose coordinates are their signed minors, so this is the equation there.
fn of_hypersurface(equation: &Homogeneous, variables: usize) -> Brackets {
    let mut form = Brackets::default();
    for (monomial, c) in &equation.0 {
        let factors = || monomial.exponents().into_iter().enumerate().flat_map(|(v, n)| repeat_n(v, n.into()));
        let minors = factors().filter_map(|v| bracket((0..variables).filter(|&other| other != v))).collect();
        form.add(minors, negated_if(factors().sum::<usize>() % 2 == 1, c.clone()));
    }
    form
}
