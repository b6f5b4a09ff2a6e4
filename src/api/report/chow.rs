//! Reports on Chow forms and brackets. Every value is exact.

use serde::Serialize;

use super::LowerComponents;
use crate::algebra::Integer;
use crate::text::write::Multivariate;

/// The report of [`chow`](crate::chow).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Chow {
    /// The generators as they were understood.
    pub ideal: Vec<String>,
    /// What had to be assumed to read them.
    pub notes: Vec<String>,
    /// In the order of the indices in the brackets.
    pub variables: Vec<String>,
    /// The n of Pⁿ.
    pub ambient: usize,
    /// It is −1 for an empty variety, whose form is 1.
    pub dimension: isize,
    /// Of the components of that dimension, with their multiplicities.
    pub degree: usize,
    /// Whether there are others.
    pub lower_components: LowerComponents,
    /// The Chow form, like `[01][23]-[02]^2`. A bracket is a maximal minor of `dimension` + 1 linear forms.
    pub form: String,
    /// Its terms: standard tableaux in lexicographic order, with coprime integers, of which the first is positive.
    pub terms: Vec<BracketTerm>,
    /// The same in the maximal minors of points that span the linear space, like `p01*p23-p13^2`.
    pub dual_form: String,
    /// Its terms, in the same normal form.
    pub dual_terms: Vec<BracketTerm>,
    /// `form` in the coefficient `uij` of variable j in form i, unless that would be too long.
    pub expanded: Option<String>,
    /// The answer for the linear space, if one was given.
    pub space: Option<Incidence>,
    #[serde(skip)]
    pub(crate) parts: Vec<(String, &'static str, Multivariate)>,
    /// In the plane, the coordinates of that line or point.
    #[serde(skip)]
    pub(crate) probe: Option<[Integer; 3]>,
}

/// A multiple of a product of brackets.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BracketTerm {
    /// A rational. In [`straighten`](crate::straighten) it may have `i`, like `1/2-3*i`.
    pub coefficient: String,
    /// Ascending lists of indices from 0, repeated for powers.
    pub brackets: Vec<Vec<usize>>,
}

/// A linear space against the variety.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Incidence {
    /// That of `form` at the equations as they were given, or of `dual_form` at the points.
    pub value: String,
    /// Whether it meets the variety over C. With a value other than 0, it meets only a component of lower dimension.
    pub meets: bool,
}

/// The report of [`straighten`](crate::straighten). Two are equal when their normal forms are, however those were typed.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Straightening {
    /// The input as it was understood: one polynomial, or two.
    pub polynomials: Vec<String>,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The normal form.
    pub form: String,
    /// Its terms: standard tableaux in lexicographic order.
    pub terms: Vec<BracketTerm>,
    /// The normal form of the second polynomial, if there is one.
    pub other_form: Option<String>,
    /// The number other than 0 by which the first is a multiple of the second, if there is one.
    pub ratio: Option<String>,
    #[serde(skip)]
    pub(crate) parts: Vec<Multivariate>,
    #[serde(skip)]
    pub(crate) given: Vec<Multivariate>,
}

impl PartialEq for Straightening {
    fn eq(&self, other: &Self) -> bool {
        (&self.form, &self.terms, &self.other_form, &self.ratio)
            == (&other.form, &other.terms, &other.other_form, &other.ratio)
    }
}
