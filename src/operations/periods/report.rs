//! The report on the periods.

use serde::Serialize;

use crate::error::{Error, InputError};
use crate::figure::{Drawing, integration_paths};
use crate::jacobian::periods::sketch::Sketch;
use crate::operations::common::parts::{as_given, exact, sheet};
use crate::operations::frame::exported;
use crate::text::decimal::Number;
use crate::text::write::BaseField;
use crate::text::write::{Definition, Sheet, Terms, Value};

/// The report of [`periods`](crate::periods).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Periods {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The field of the curve, unless that is Q.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base_field: Option<BaseField>,
    /// The digits that were asked for.
    pub digits: usize,
    /// Π = (A | B). With f = F(x, y, 1), its rows integrate x, y and 1 times dx/f_y over a₁, a₂, a₃, b₁, b₂, b₃.
    pub periods: [[Number; 6]; 3],
    /// A⁻¹B, reduced.
    pub tau: [[Number; 3]; 3],
    /// Those of the 28 bitangents.
    pub characteristics: Vec<OddCharacteristic>,
    /// Those of the 36 determinantal representations, with the theta constants.
    pub representations: Vec<EvenCharacteristic>,
    /// Two linear forms. The paths of integration lie in the plane of their quotient.
    pub projection: [String; 2],
    #[serde(skip)]
    pub(crate) sketch: Sketch,
    #[serde(skip)]
    pub(crate) form: Terms,
}

/// The characteristic with which ∇θ(0)·A⁻¹ is a bitangent.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OddCharacteristic {
    /// That of the bitangent.
    pub label: String,
    /// θ(z) is the sum of exp(πi·nᵀτn + 2πi·nᵀ(z + b/2)) over n in Z³ + a/2.
    pub a: [u8; 3],
    /// The entries of both are 0 or 1.
    pub b: [u8; 3],
}

/// The characteristic of a determinantal representation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct EvenCharacteristic {
    /// That of the representation.
    pub label: String,
    /// As for an odd one.
    pub a: [u8; 3],
    /// Likewise.
    pub b: [u8; 3],
    /// θ(0), to the digits of the largest of the 36.
    pub theta: Number,
}

exported!(Periods);

pub(super) fn cycle_number(name: &str) -> Result<usize, Error> {
    let found = ["a1", "a2", "a3", "b1", "b2", "b3"].iter().position(|own| *own == name);
    found.ok_or_else(|| InputError::new("a cycle is one of a1, a2, a3, b1, b2 and b3").about("cycle").into())
}

impl EvenCharacteristic {
    /// The first half of its label, or 0 for the base.
    fn index(&self) -> &str {
        self.label.split_once('|').map_or("0", |(half, _)| half)
    }
}

impl Periods {
    /// The paths of integration among the branch points, as SVG or TikZ, with one of the cycles `a1` to `b3` picked out.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] for any other cycle.
    pub fn figure(&self, cycle: &str, tikz: bool) -> Result<String, Error> {
        let caption = format!("The cycle {cycle} of {} = 0, in the plane of {}", self.quartic, self.coordinate());
        Ok(self.drawing(cycle)?.captioned(tikz, &caption))
    }

    pub(crate) fn drawing(&self, cycle: &str) -> Result<Drawing, Error> {
        Ok(integration_paths(&self.sketch, cycle_number(cycle)?))
    }

    /// Like `(x-y)/z`.
    pub(crate) fn coordinate(&self) -> String {
        self.projection
            .each_ref()
            .map(|form| if form.trim_start_matches('-').len() > 1 { format!("({form})") } else { form.clone() })
            .join("/")
    }

    /// The page has grids for the characteristics.
    pub(crate) fn sheet_without_characteristics(&self) -> Sheet {
        let facts = vec![
            "The periods are certified, and each characteristic is proved.".into(),
            "With f = F(x, y, 1), the rows of (A | B) integrate x, y and 1 times dx/(∂f/∂y). Its columns are the cycles a₁, a₂, \
                a₃, b₁, b₂, b₃, of which aᵢ meets bᵢ once."
                .into(),
            "τ is reduced: Im τ after Minkowski, with |Re τ| ≤ 1/2 and |τ₁₁| ≥ 1, to six digits.".into(),
        ];
        let half = |name: &str, start: usize| {
            let rows = self.periods.each_ref().map(|row| [0, 1, 2].map(|j| row[start + j].clone()));
            Definition::new(name, "The period matrix (A | B)", Value::matrix(&rows))
        };
        let theta = |even: &EvenCharacteristic| {
            let caption =
                "The theta constants, by the first half of the label of their representation, with 0 for the base";
            Definition::new(format!("th{}", even.index()), caption, Value::Number(even.theta.clone()))
        };
        let matrices =
            [Definition::new("tau", "The reduced matrix A⁻¹·B", Value::matrix(&self.tau)), half("A", 0), half("B", 3)];
        let definitions =
            [as_given("f", &self.form)].into_iter().chain(matrices).chain(self.representations.iter().map(theta));
        let about = "The Jacobian is C³ modulo the six columns of periods. The theta function with the characteristic a, b is the \
            sum of exp(πi·nᵀτn + 2πi·nᵀ(z + b/2)) over n in Z³ + a/2. For an odd one, ∇θ(0)·A⁻¹ is a bitangent.";
        Sheet { digits: self.digits, ..sheet("Periods", about, facts, &self.notes, definitions.collect()) }
            .over(self.base_field.as_ref())
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let pair = |a: [u8; 3], b: [u8; 3]| {
            Value::List([a, b].map(|half| Value::List(half.iter().map(exact).collect())).into())
        };
        let odd = |odd: &OddCharacteristic| {
            Definition::new(
                format!("m{}", odd.label),
                "The characteristics [a, b] of the bitangents",
                pair(odd.a, odd.b),
            )
        };
        let even = |even: &EvenCharacteristic| {
            Definition::new(format!("n{}", even.index()), "Those of the representations", pair(even.a, even.b))
        };
        let mut sheet = self.sheet_without_characteristics();
        sheet.definitions.extend(self.characteristics.iter().map(odd).chain(self.representations.iter().map(even)));
        sheet
    }
}
