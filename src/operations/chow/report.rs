//! The report on a Chow form, and its picture. Every value is exact.

use serde::Serialize;

use crate::algebra::Integer;
use crate::chow::cycle::LowerComponents;
use crate::curve::form::Form;
use crate::error::{Error, InputError};
use crate::figure::{Drawing, PlaneCycle};
use crate::operations::frame::{exported, rationals};
use crate::progress::Progress;
use crate::text::decimal::Number;
use crate::text::write::{Definition, Multivariate, Sheet, Value};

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
    /// For points or a curve in the plane, the form to draw.
    #[serde(skip)]
    pub(crate) in_plane: Option<Form<Integer>>,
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
    #[serde(serialize_with = "rationals")]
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
    #[serde(serialize_with = "rationals")]
    pub value: String,
    /// Whether it meets the variety over C. With a value other than 0, it meets only a component of lower dimension.
    pub meets: bool,
}

exported!(Chow);

impl Incidence {
    pub(crate) fn verdict(&self) -> &'static str {
        match (self.value == "0", self.meets) {
            (true, _) => "The linear space meets the variety: the form is zero there.",
            (_, true) => "The linear space meets only a component of lower dimension, so the form is not zero there.",
            _ => "The linear space misses the variety, even over C.",
        }
    }
}

impl Chow {
    fn facts(&self) -> Vec<String> {
        let Self { dimension, degree, ambient, .. } = *self;
        let raised: String =
            ambient.to_string().bytes().flat_map(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth((digit - b'0').into())).collect();
        let plural = if self.terms.len() == 1 { "" } else { "s" };
        let mut facts = vec![match dimension {
            -1 => format!("The variety is empty in P{raised}, so no linear space meets it, and its Chow form is 1."),
            _ if dimension == ambient as isize => {
                format!("This is the zero ideal. Its variety is all of P{raised}, and its Chow form the determinant.")
            }
            _ => format!(
                "Dimension {dimension} and degree {degree} in P{raised}, with {} term{plural}.",
                self.terms.len()
            ),
        }];
        facts.extend(self.space.as_ref().map(|space| space.verdict().into()));
        facts.push(format!("The indices 0 to {ambient} stand for {}.", self.variables.join(", ")));
        facts.extend(match self.lower_components {
            LowerComponents::Seen => Some(
                "Components of lower dimension, isolated or embedded, were seen modulo a prime, and are ignored."
                    .into(),
            ),
            LowerComponents::NotSeen => {
                Some("No component of lower dimension was seen. Any that there is, is ignored.".into())
            }
            LowerComponents::Absent => None,
        });
        facts.extend(
            self.expanded
                .is_none()
                .then(|| "In the coefficients of the equations the form is too long to give.".into()),
        );
        facts
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let part = |(name, caption, polynomial): &(String, &str, _)| {
            Definition::new(name, *caption, Value::Multivariate(Clone::clone(polynomial)))
        };
        let mut definitions: Vec<Definition> = self.parts.iter().map(part).collect();
        let value = self.space.iter().map(|space| {
            Definition::new("ChL", "Its value at the linear space", Value::Number(Number::exact(&space.value)))
        });
        definitions.splice(self.ideal.len() + 1..self.ideal.len() + 1, value);
        let about = "A variety of dimension d misses the common zeros of d + 1 general linear forms. Its Chow form is the \
            polynomial in their maximal minors, the brackets, that is zero where it does not.";
        Sheet { title: "The Chow form".into(), about, facts: self.facts(), definitions, ..Sheet::default() }
            .noting(&self.notes)
    }

    pub(crate) fn drawing(&self, progress: &mut dyn Progress) -> Result<Drawing, Error> {
        let form = self.in_plane.clone();
        let form = form.ok_or_else(|| InputError::new("only points and curves in the plane have a figure"))?;
        PlaneCycle { form, are_points: self.dimension == 0, probe: self.probe.clone() }
            .drawing(&self.variables, progress)
    }

    /// The real points of a cycle in the plane, with the linear space that was tested, as SVG or TikZ. The positions are
    /// approximate, and above degree 4 a small oval can be missed.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] unless the cycle is points or a curve in the plane.
    pub fn figure(&self, tikz: bool) -> Result<String, Error> {
        let drawing = self.drawing(&mut ())?;
        Ok(if tikz { drawing.tikz() } else { drawing.svg() })
    }
}
