//! The discriminant and the invariants, in the field of the curve.

use serde::Serialize;

use super::FieldCurve;
use crate::algebra::field::{Algebraic, NumberField};
use crate::algebra::fq::{FiniteField, Fq};
use crate::algebra::ring::{Domain, Ring, Scalar};
use crate::arithmetic::invariants::{Invariants, NAMES};
use crate::curve::discriminant::exact_discriminant;
use crate::curve::form::Form;
use crate::error::Error;
use crate::finite;
use crate::operations::Options;
use crate::operations::common::given::{Given, element};
use crate::operations::common::parts::exact;
use crate::operations::frame::exported;
use crate::progress::Progress;
use crate::text::read::Reading;
use crate::text::write::{Definition, Sheet, residue};

/// The report of `invariants` over a number field or a finite field.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FieldInvariants {
    #[serde(flatten)]
    pub curve: FieldCurve,
    pub smooth: bool,
    pub discriminant: String,
    /// As over Q. There are none in the characteristics 2 and 3.
    pub dixmier_ohno: Option<[String; 13]>,
    pub normalized: Option<[String; 13]>,
}

exported!(FieldInvariants);

impl FieldInvariants {
    fn new<F: Scalar + Domain>(
        curve: FieldCurve,
        form: &Form<F>,
        discriminant: F,
        write: impl Fn(&F) -> String,
    ) -> Self {
        let values = Invariants::in_field(form, discriminant.clone());
        Self {
            curve,
            smooth: !discriminant.is_zero(),
            discriminant: write(&discriminant),
            normalized: values.as_ref().map(|values| values.normalised().0.each_ref().map(&write)),
            dixmier_ohno: values.map(|values| values.0.each_ref().map(&write)),
        }
    }

    pub fn of_number_field(
        field: &NumberField,
        given: &Given<Algebraic>,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        let scale = Algebraic::rational(&given.scaled.discriminant_scale());
        let discriminant = exact_discriminant(&given.scaled.primitive, progress)?.mul(&scale);
        Ok(Self::new(FieldCurve::number(field, given, Options::USUAL.digits), &given.form(), discriminant, element))
    }

    pub fn of_finite_field(
        field: &FiniteField,
        curve: &Reading<Fq>,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        let discriminant = finite::discriminant(&curve.form, field, progress)?;
        Ok(Self::new(FieldCurve::finite(field, curve), &curve.form, discriminant, |x| residue(&field.own(x))))
    }

    fn sheet(&self) -> Sheet {
        let mut facts = vec![format!("The quartic is {}.", if self.smooth { "smooth" } else { "singular" })];
        facts.extend(match self.curve.base_field.characteristic.as_str() {
            "0" => None,
            "2" | "3" => Some("The invariants have 2 and 3 in their denominators, so there are none in this characteristic."),
            _ => Some("Isomorphic curves have the same normalised invariants. The converse can fail in a small characteristic, so `isomorphic` decides by maps."),
        }.map(String::from));
        let mut definitions =
            vec![Definition::new("Delta", "Discriminant of this equation", exact(&self.discriminant))];
        let values = NAMES.iter().zip(self.dixmier_ohno.iter().flatten());
        definitions.extend(values.map(|(name, value)| Definition::new(*name, "Dixmier-Ohno invariants", exact(value))));
        let values = NAMES.iter().zip(self.normalized.iter().flatten());
        definitions
            .extend(values.map(|(name, value)| Definition::new(name.to_lowercase(), "Normalised", exact(value))));
        let about = "The invariants are polynomials in the coefficients. Normalised, they stay the same under every linear \
            change of coordinates.";
        self.curve.sheet("Discriminant and invariants", about, facts, definitions)
    }
}
