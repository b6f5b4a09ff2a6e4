//! A model of least discriminant.

use dashu_int::ops::Abs;
use serde::Serialize;

use crate::algebra::gcd::content;
use crate::algebra::{Integer, Rational, matrix};
use crate::curve::form::Form;
use crate::error::Error;
use crate::lfunction::minimal::Minimal;
use crate::operations::Options;
use crate::operations::common::parts::{LONGER_FACTORING, exact, listed, sheet, understood};
use crate::operations::common::smooth::read_smooth;
use crate::operations::frame::{CURVE, FACTOR_TIME, Operation, exported, integers, rationals, request};
use crate::progress::Progress;
use crate::text::write::{Definition, Sheet, VARIABLES, Value, expanded};

request! {
    /// A model over Z with the least discriminant and small coefficients, with the map
    "minimize" {
        quartic: String = CURVE,
        factor_time: f64 = FACTOR_TIME,
    }
}

impl Operation for Request {
    type Report = MinimalModel;

    const EXAMPLES: &[&str] = &[r#"octad minimize "x^4 + y^4 + 81z^4""#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, &Options::factoring(self.factor_time), progress)
    }

    fn advice(report: &MinimalModel) -> Option<&'static str> {
        (!report.proved).then_some(LONGER_FACTORING)
    }
}

/// A plane model over Z of a smooth quartic with the least |Δ|, then reduced, and the exact map to it. Only a common
/// divisor of the invariants has to be factored, within [`Options::factoring_milliseconds`].
///
/// ```
/// let report = octad::minimize("x^4 + y^4 + 81z^4", &octad::Options::default(), ())?;
/// assert_eq!((report.minimal.as_str(), report.proved), ("x^4+y^4+z^4", true));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no smooth quartic, and [`Error::TooLarge`] when it takes too many steps.
pub fn minimize(quartic: &str, options: &Options, mut progress: impl Progress) -> Result<MinimalModel, Error> {
    run(quartic, options, &mut progress)
}

fn run(text: &str, options: &Options, progress: &mut dyn Progress) -> Result<MinimalModel, Error> {
    let (quartic, notes) = read_smooth(text, progress)?;
    let found = Minimal::new(&quartic, options.factoring_milliseconds, progress)?.reduced(progress)?;
    let common = content(found.model.matrix.as_flattened());
    let transform = matrix::map(&found.model.matrix, |entry| entry / &common);
    let scale = quartic.scale() * &found.model.scale / common.pow(4);
    let (form, minimal) = (quartic.form().clone(), found.model.form.rational());
    if form.transformed(&matrix::map(&transform, |entry| entry.clone().into())) != minimal.map(|c| c * &scale) {
        return Err(Error::Contradiction("the map to the minimal model is wrong"));
    }
    Ok(MinimalModel {
        quartic: expanded(&form, VARIABLES),
        notes,
        minimal: expanded(&minimal, VARIABLES),
        discriminant: found.discriminant.to_string(),
        transform: matrix::map(&transform, ToString::to_string),
        scale: scale.to_string(),
        proved: found.doubt.is_one(),
        unfactored: (!found.doubt.is_one()).then(|| found.doubt.to_string()),
        gain: quartic.primitive_discriminant() / found.discriminant.abs(),
        forms: [form, minimal],
    })
}

/// The report of [`minimize`](crate::minimize).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MinimalModel {
    /// The input f as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// A form with small coprime integer coefficients. Several such forms can have the least discriminant.
    pub minimal: String,
    /// That of `minimal`.
    #[serde(serialize_with = "integers")]
    pub discriminant: String,
    /// Coprime integers T with f(T·(x, y, z)) = scale·minimal.
    #[serde(serialize_with = "rationals")]
    pub transform: [[String; 3]; 3],
    /// A rational.
    #[serde(serialize_with = "rationals")]
    pub scale: String,
    /// Whether no plane model over Z has a smaller |Δ|. The map is exact in any case.
    pub proved: bool,
    /// Otherwise, a divisor of Δ that was not split into proved primes. The model is minimal at all other primes.
    #[serde(serialize_with = "integers")]
    pub unfactored: Option<String>,
    /// By how much |Δ| has fallen from that of the primitive multiple of f.
    #[serde(skip)]
    pub(crate) gain: Integer,
    #[serde(skip)]
    pub(crate) forms: [Form<Rational>; 2],
}

exported!(MinimalModel);

impl MinimalModel {
    pub(crate) fn sheet(&self) -> Sheet {
        let gain = self.gain.to_string();
        let gain = if gain.len() > 20 { format!("a number of {} digits", gain.len()) } else { gain };
        let verdict = match (self.gain.is_one(), self.proved) {
            (true, true) => "With coprime integer coefficients, this equation is already minimal.".into(),
            (true, false) => "No model with a smaller discriminant was found.".into(),
            (false, true) => format!("This equation is not minimal: g is, and divides the discriminant by {gain}."),
            (false, false) => format!("This equation is not minimal: g divides the discriminant by {gain}."),
        };
        let doubt = self.unfactored.as_ref().map(|part| {
            format!("It is not proved that g is minimal at the primes of {}, which was not factored.", listed(&[part]))
        });
        let caption = "f(T·(x, y, z)) = c·g";
        let definitions = vec![
            understood("f", &self.forms[0]),
            Definition::new("g", caption, Value::form(&self.forms[1])),
            Definition::new("T", caption, Value::rationals(&self.transform)),
            Definition::new("c", caption, exact(&self.scale)),
            Definition::new("Delta", "The discriminant of g", exact(&self.discriminant)),
        ];
        let about = "A minimal model has the least discriminant among the plane models over Z, so its primes are those at \
            which none is smooth. Such a prime need not be bad for the Jacobian.";
        sheet("A minimal model", about, [verdict].into_iter().chain(doubt).collect(), &self.notes, definitions)
    }
}
