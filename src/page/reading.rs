//! The input as it was understood.

use serde::Serialize;
use tsify::Tsify;

use crate::algebra::Rational;
use crate::error::Error;
use crate::operations::discriminant::MAX_DEGREE;
use crate::text::read::{Reading, read_form};
use crate::text::write::{Terms, VARIABLES, expanded, in_reading};

#[derive(Serialize, Tsify)]
pub struct Understood {
    pub text: String,
    pub latex: String,
    pub degree: usize,
    pub coefficients: Vec<String>,
    pub notes: Vec<String>,
    /// The same as a sheet has them among its facts.
    pub as_fact: Option<String>,
    /// Whether the coefficient of the first monomial is real and negative.
    pub starts_negative: bool,
    /// Unless it is Q. The text then ends in this field, so that it gives the curve by itself.
    pub field: Option<Ground>,
}

#[derive(Serialize, Tsify)]
pub struct Ground {
    /// Like `Q(t)` or `F₇`.
    pub symbol: String,
    /// What t is, in LaTeX.
    pub relation: Option<String>,
    #[tsify(type = "\"finite\" | \"real\" | \"complex\"")]
    pub kind: &'static str,
}

pub fn read(text: &str) -> Result<Understood, Error> {
    let Reading { form, notes } = read_form(text, &(2..=MAX_DEGREE))?;
    Ok(Understood {
        text: expanded(&form, VARIABLES),
        latex: Terms::exact(&form, VARIABLES).for_screen(),
        degree: form.degree(),
        coefficients: form.coefficients().iter().map(ToString::to_string).collect(),
        as_fact: in_reading(&notes),
        notes,
        starts_negative: form.coefficients()[0] < Rational::ZERO,
        field: None,
    })
}
