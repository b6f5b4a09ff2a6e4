//! Whether a quartic over a number field is a curve with a name.

use serde::Serialize;

use super::{FieldCurve, FieldIsomorphism};
use crate::algebra::field::{Algebraic, NumberField};
use crate::algebra::ring::Ring;
use crate::arithmetic::invariants::Invariants;
use crate::curve::discriminant::exact_discriminant;
use crate::error::Error;
use crate::operations::Options;
use crate::operations::common::given::Given;
use crate::operations::common::parts::exact;
use crate::operations::common::stable::is_stable;
use crate::operations::frame::exported;
use crate::progress::Progress;
use crate::text::read::{Reading, known, read_form};
use crate::text::write::{Definition, Sheet, Terms, Value};

/// The report of `identify` over a number field.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FieldIdentity {
    #[serde(flatten)]
    pub curve: FieldCurve,
    /// That of a curve which is the same over the algebraic closure.
    pub name: Option<String>,
    /// The usual equation g of that curve.
    pub equation: Option<String>,
    /// Whether the two are the same over the field. For a singular curve that is not decided.
    pub over_field: Option<bool>,
    /// Over the field, T with f(T·(x, y, z)) = c·g.
    pub transform: Option<[[String; 3]; 3]>,
    /// That c.
    pub scale: Option<String>,
    #[serde(skip)]
    usual: Option<Terms>,
}

exported!(FieldIdentity);

impl FieldIdentity {
    pub fn new(
        field: &NumberField,
        given: &Given<Algebraic>,
        options: &Options,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        options.check()?;
        let key = |curve: &Given<Algebraic>, progress: &mut dyn Progress| {
            let (form, discriminant) =
                (&curve.scaled.primitive, exact_discriminant(&curve.scaled.primitive, progress)?);
            Ok::<_, Error>((
                !discriminant.is_zero(),
                Invariants::in_field(form, discriminant).map(|own| own.normalised()),
            ))
        };
        let (curve, own) = (FieldCurve::number(field, given, options.digits), key(given, progress)?);
        let mut report =
            Self { curve, name: None, equation: None, over_field: None, transform: None, scale: None, usual: None };
        for (title, equation) in known::all() {
            let form = read_form(equation, &(4..=4))?.form.map(Algebraic::rational);
            let other = Given::algebraic(Reading { form, notes: Vec::new() }, field);
            if report.over_field == Some(true)
                || key(&other, progress)? != own
                || !own.0 && !is_stable(&given.scaled.primitive)
            {
                continue;
            }
            let map = own
                .0
                .then(|| FieldIsomorphism::of_number_field(field, [given, &other], options, progress))
                .transpose()?;
            let over_field = map.as_ref().map(|map| map.over_field);
            if report.name.is_none() || over_field == Some(true) {
                (report.name, report.equation) = (Some(title.into()), Some(other.terms().compact()));
                (report.over_field, report.usual) = (over_field, Some(other.terms()));
                (report.transform, report.scale) = map.map_or((None, None), |map| (map.transform, map.scale));
            }
        }
        Ok(report)
    }

    fn sheet(&self) -> Sheet {
        let verdict = match (&self.name, self.over_field) {
            (None, _) => "Octad knows no name for this curve.".into(),
            (Some(name), Some(true)) => format!("This is {name}, by a change of coordinates over Q(t)."),
            (Some(name), Some(false)) => {
                format!("This is {name} over the algebraic closure, and a twist of it over Q(t).")
            }
            (Some(name), None) => format!("Over the algebraic closure this is {name}."),
        };
        let usual = self.usual.iter().map(|g| Definition::new("g", "Its usual equation", Value::Polynomial(g.clone())));
        let map =
            self.transform.iter().zip(&self.scale).flat_map(|(t, c)| [("T", Value::rationals(t)), ("c", exact(c))]);
        let map = map.map(|(name, value)| Definition::new(name, "f(T·(x, y, z)) = c·g", value));
        let about = "The invariants of an equation tell which curve it is.";
        self.curve.sheet("The name of the curve", about, vec![verdict], usual.chain(map).collect())
    }
}
