//! The reports that only a number field or a finite field gives. They have keys of their own, and reach the crate as JSON.

mod analysis;
mod automorphisms;
mod identity;
mod invariants;
mod isomorphism;
mod plot;
mod sheets;
mod zeta;

use serde::Serialize;

pub use analysis::FiniteAnalysis;
pub use automorphisms::FiniteAutomorphisms;
pub use identity::FieldIdentity;
pub use invariants::FieldInvariants;
pub use isomorphism::FieldIsomorphism;
pub use plot::grid;
pub use zeta::{FiniteCount, FiniteLPolynomial};

use super::common::given::Given;
use super::common::parts::{as_given, sheet};
use crate::algebra::field::{Algebraic, NumberField};
use crate::algebra::fq::{FiniteField, Fq};
use crate::error::{Error, InputError};
use crate::finite::Smooth;
use crate::progress::Progress;
use crate::text::read::Reading;
use crate::text::write::{BaseField, Definition, Sheet, Terms, VARIABLES, residue};

/// What each report on one curve starts with.
#[derive(Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FieldCurve {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    pub base_field: BaseField,
    #[serde(skip)]
    form: Terms,
}

impl FieldCurve {
    fn finite(field: &FiniteField, Reading { form, notes }: &Reading<Fq>) -> Self {
        let form = Terms::of(form, VARIABLES, residue);
        Self { quartic: form.compact(), notes: notes.clone(), base_field: BaseField::finite(field), form }
    }

    fn number(field: &NumberField, given: &Given<Algebraic>, digits: usize) -> Self {
        let form = given.terms();
        Self { quartic: form.compact(), notes: given.notes.clone(), base_field: BaseField::number(field, digits), form }
    }

    /// The form comes before the definitions.
    fn sheet(&self, title: &str, about: &'static str, facts: Vec<String>, definitions: Vec<Definition>) -> Sheet {
        let definitions = [as_given("f", &self.form)].into_iter().chain(definitions).collect();
        sheet(title, about, facts, &self.notes, definitions).over(Some(&self.base_field))
    }
}

/// A singular quartic is refused.
fn smooth(field: &FiniteField, curve: &Reading<Fq>, progress: &mut dyn Progress) -> Result<Smooth, Error> {
    let cause =
        format!("the quartic is singular over {}, and this needs a smooth one", BaseField::finite(field).symbol());
    Smooth::test(&curve.form, field, progress)?.1.ok_or_else(|| InputError::new(cause).into())
}
