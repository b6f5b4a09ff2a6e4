//! Whether a quartic is a curve with a name.

use serde::Serialize;

use crate::algebra::Rational;
use crate::algebra::field::Algebraic;
use crate::algebra::field::NumberField;
use crate::arithmetic::invariants::Invariants;
use crate::curve::discriminant::integer_discriminant;
use crate::curve::form::Form;
use crate::error::Error;
use crate::operations::Options;
use crate::operations::common::given::Given;
use crate::operations::common::parts::{exact, sheet, understood};
use crate::operations::common::stable::is_stable;
use crate::operations::frame::{CURVE, Fields, MAX_BITS, Operation, Outcome, exported, rationals, request};
use crate::operations::isomorphic::{RationalMap, rational_map};
use crate::operations::{AnyReport, over};
use crate::progress::Progress;
use crate::text::read::{Reading, known, read_form};
use crate::text::write::{Definition, Sheet, VARIABLES, Value, expanded};

request! {
    /// The name of a well-known quartic, in whatever coordinates it is given
    "identify" {
        quartic: String = CURVE,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = Identity;

    const EXAMPLES: &[&str] = &[
        r#"octad identify "(x+y)^3*y + y^3*z + z^3*(x+y)""#,
        r#"octad identify "x^4 + y^4 + z^4 + 3/2(-1 + sqrt(-7))(x^2y^2 + y^2z^2 + z^2x^2)""#,
    ];
    const FIELDS: Fields = Fields::Number;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, &Options::capped(self.max_bits), progress)
    }

    fn over_number_field(
        &self,
        field: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        Ok(Outcome::Other(AnyReport::FieldIdentity(
            over::FieldIdentity::new(field, &curves[0], &Options::capped(self.max_bits), progress)?.into(),
        )))
    }
}

/// Compares a quartic with the curves that can be typed by name, over Q and over its closure.
///
/// ```
/// let report = octad::identify("x^4 + y^4 + 4z^4", &octad::Options::default(), ())?;
/// assert_eq!((report.name.as_deref(), report.over_q), (Some("Fermat's quartic"), Some(false)));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// As for [`analyze`](crate::analyze).
pub fn identify(quartic: &str, options: &Options, mut progress: impl Progress) -> Result<Identity, Error> {
    run(quartic, options, &mut progress)
}

fn run(text: &str, options: &Options, progress: &mut dyn Progress) -> Result<Identity, Error> {
    options.check()?;
    let Reading { form, notes } = read_form(text, &(4..=4))?;
    let mut key = |form: &Form<Rational>| {
        let discriminant = integer_discriminant(&form.primitive(), progress)?;
        Ok::<_, Error>((Invariants::new(&form.primitive(), &discriminant).normalised(), !discriminant.is_zero()))
    };
    let (own, mut alike) = (key(&form)?, Vec::new());
    for (title, equation) in known::all() {
        let other = read_form(equation, &(4..=4))?.form;
        if key(&other)? == own {
            alike.push((title, other));
        }
    }
    let (_, is_smooth) = own;
    let mut found = None;
    for (title, other) in &alike {
        let map = match RationalMap::between_multiples(&form, other) {
            None if is_smooth => rational_map([&form, other], options, progress)?,
            map => map,
        };
        if map.is_some() {
            found = Some((*title, other.clone(), map));
            break;
        }
    }
    let twisted = || alike.first().filter(|_| is_smooth || is_stable(&form.primitive()));
    let found = found.or_else(|| twisted().map(|(title, other)| (*title, other.clone(), None)));
    let map = found.as_ref().and_then(|(.., map)| map.clone());
    Ok(Identity {
        quartic: expanded(&form, VARIABLES),
        notes,
        name: found.as_ref().map(|(title, ..)| (*title).into()),
        equation: found.as_ref().map(|(_, other, _)| expanded(other, VARIABLES)),
        over_q: (found.is_some() && (is_smooth || map.is_some())).then_some(map.is_some()),
        transform: map.as_ref().map(|map| map.transform.clone()),
        scale: map.map(|map| map.scale),
        forms: (form, found.map(|(_, other, _)| other)),
    })
}

/// The report of [`identify`](crate::identify).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Identity {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// For a person: that of a curve which is the same over the algebraic closure. A later release may know more.
    pub name: Option<String>,
    /// The usual equation g of that curve.
    pub equation: Option<String>,
    /// Whether the two are the same over Q. For a singular curve in other coordinates that is not decided.
    pub over_q: Option<bool>,
    /// Over Q, coprime integers T with f(T·(x, y, z)) = c·g.
    #[serde(serialize_with = "rationals")]
    pub transform: Option<[[String; 3]; 3]>,
    /// That c.
    #[serde(serialize_with = "rationals")]
    pub scale: Option<String>,
    #[serde(skip)]
    forms: (Form<Rational>, Option<Form<Rational>>),
}

exported!(Identity);

impl Identity {
    /// Whether the equation is the usual one, up to a factor.
    pub(crate) fn is_usual(&self) -> bool {
        self.forms.1.as_ref().is_some_and(|other| RationalMap::between_multiples(&self.forms.0, other).is_some())
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let verdict = match (&self.name, self.over_q) {
            (None, _) => "Octad knows no name for this curve.".into(),
            (Some(name), _) if self.is_usual() => format!("This is {name}."),
            (Some(name), Some(true)) => format!("This is {name}, in other coordinates over Q."),
            (Some(name), Some(false)) => {
                format!("This is a twist of {name}: the same curve over the algebraic closure, and not over Q.")
            }
            (Some(name), None) => format!("Over the algebraic closure this is {name}, in other coordinates."),
        };
        let mut definitions = vec![understood("f", &self.forms.0)];
        definitions.extend(self.forms.1.iter().map(|g| Definition::new("g", "Its usual equation", Value::form(g))));
        if let (Some(transform), Some(scale), false) = (&self.transform, &self.scale, self.is_usual()) {
            let map = [("T", Value::rationals(transform)), ("c", exact(scale))];
            definitions.extend(map.map(|(name, value)| Definition::new(name, "f(T·(x, y, z)) = c·g", value)));
        }
        let about = "A linear change of coordinates changes the equation and keeps the curve. Its invariants tell which \
            curve it is.";
        sheet("The name of the curve", about, vec![verdict], &self.notes, definitions)
    }
}
