//! A small model.

use serde::Serialize;

use crate::algebra::gcd::primitive_integers;
use crate::algebra::{Rational, matrix};
use crate::arithmetic::reduction::{Model, PATIENCE};
use crate::curve::form::Form;
use crate::error::Error;
use crate::operations::common::parts::{sheet, understood};
use crate::operations::frame::{CURVE, Operation, exported, rationals, request};
use crate::progress::Progress;
use crate::text::read::{Reading, read_form};
use crate::text::write::{Definition, Sheet, VARIABLES, Value, expanded};

request! {
    /// A model with small coefficients under GL3(Z), with the matrix
    "reduce" {
        quartic: String = CURVE,
    }
}

impl Operation for Request {
    type Report = Reduction;

    const EXAMPLES: &[&str] = &[r#"octad reduce "(5x + 3y)^4 + (8x + 5y - z)^4 + z^4""#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, progress)
    }
}

/// A quartic with small coefficients in the GL₃(Z) orbit of the given one, and the matrix. The identity between them is
/// exact. That no smaller form exists is not proved.
///
/// ```
/// let report = octad::reduce("(5x + 3y)^4 + (8x + 5y - z)^4 + z^4", ())?;
/// assert_eq!(report.reduced, "x^4+y^4+z^4");
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no quartic.
pub fn reduce(quartic: &str, mut progress: impl Progress) -> Result<Reduction, Error> {
    run(quartic, &mut progress)
}

fn run(quartic: &str, progress: &mut dyn Progress) -> Result<Reduction, Error> {
    let Reading { form, notes } = read_form(quartic, &(4..=4))?;
    let (scale, integers) = primitive_integers(form.coefficients());
    let model = Model::reduced(&Form::new(4, integers), PATIENCE, progress)?;
    let reduced = model.form().map(|c| &scale * c);
    Ok(Reduction {
        quartic: expanded(&form, VARIABLES),
        notes,
        reduced: expanded(&reduced, VARIABLES),
        transform: matrix::map(&model.matrix, ToString::to_string),
        forms: [form, reduced],
    })
}

/// The report of [`reduce`](crate::reduce).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reduction {
    /// The input f as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// f(T·(x, y, z)). None of its coefficients is larger than the largest of f.
    pub reduced: String,
    /// Integers T, with the determinant ±1.
    #[serde(serialize_with = "rationals")]
    pub transform: [[String; 3]; 3],
    #[serde(skip)]
    pub(crate) forms: [Form<Rational>; 2],
}

exported!(Reduction);

impl Reduction {
    pub(crate) fn sheet(&self) -> Sheet {
        let [before, after] = self.forms.each_ref().map(|form| {
            let sizes = form.coefficients().iter().map(|c| c * c.signum());
            sizes.max().unwrap_or_default().to_string()
        });
        let shown =
            |size: &str| if size.len() > 30 { format!("a number of {} characters", size.len()) } else { size.into() };
        let fact = if before == after {
            format!("No form was found whose largest coefficient is below {}.", shown(&before))
        } else {
            format!("The largest coefficient falls from {} to {}.", shown(&before), shown(&after))
        };
        let caption = "g = f(T·(x, y, z)), with det T = 1 or -1";
        let [g, t] = [("g", Value::form(&self.forms[1])), ("T", Value::rationals(&self.transform))]
            .map(|(name, value)| Definition::new(name, caption, value));
        let about = "An invertible change of coordinates over Z keeps the curve, and the discriminant of the equation. The \
            identity is exact; that no model is smaller is not proved.";
        sheet("A small model", about, vec![fact], &self.notes, vec![understood("f", &self.forms[0]), g, t])
    }
}
