//! The points and the L-polynomial over one finite field.

use serde::Serialize;

use super::{FieldCurve, smooth};
use crate::algebra::Integer;
use crate::algebra::fq::{FiniteField, Fq};
use crate::error::Error;
use crate::finite::zeta::{Zeta, number_of_points};
use crate::finite::{Smooth, points};
use crate::operations::common::parts::{exact, in_powers_of};
use crate::operations::frame::{exported, integers, rationals};
use crate::progress::Progress;
use crate::text::decimal::Number;
use crate::text::read::Reading;
use crate::text::write::{Definition, Sheet, Value, residue};

/// A number while every reader of JSON keeps it, and a string from 2⁵³ on.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Size {
    Short(u64),
    Long(String),
}

/// The report of `count` over a finite field.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FiniteCount {
    #[serde(flatten)]
    pub curve: FieldCurve,
    pub smooth: bool,
    /// Those of the plane curve, singular ones too.
    #[serde(serialize_with = "integers")]
    pub points: Size,
    /// Each of them, over at most 4096 elements. Its last coordinate that is not zero is 1.
    pub coordinates: Option<Vec<[String; 3]>>,
    #[serde(skip)]
    pub count: Integer,
}

exported!(FiniteCount);

impl FiniteCount {
    pub fn new(field: &FiniteField, curve: &Reading<Fq>, progress: &mut dyn Progress) -> Result<Self, Error> {
        let smooth = Smooth::test(&curve.form, field, progress)?.1;
        let count = number_of_points((&curve.form, smooth.as_ref()), field, progress)?;
        let listed = points::all(&curve.form, field, progress)?;
        if listed.as_ref().is_some_and(|all| count != all.len().into()) {
            return Err(Error::Contradiction("the points that are listed are not as many as were counted"));
        }
        let short = u64::try_from(&count).ok().filter(|&n| n < 1 << 53);
        Ok(Self {
            curve: FieldCurve::finite(field, curve),
            smooth: smooth.is_some(),
            points: short.map_or_else(|| Size::Long(count.to_string()), Size::Short),
            coordinates: listed.map(|all| all.iter().map(|point| point.each_ref().map(residue)).collect()),
            count,
        })
    }

    fn sheet(&self) -> Sheet {
        let (kind, ending) =
            (if self.smooth { "smooth" } else { "singular" }, if self.count.is_one() { "" } else { "s" });
        let fact =
            format!("The {kind} plane curve has {} point{ending} over {}.", self.count, self.curve.base_field.symbol());
        let point = |point: &[String; 3]| Value::Point(point.iter().map(|c| Number::exact(c)).collect());
        let list =
            |all: &Vec<[String; 3]>| Definition::new("pts", "The points", Value::List(all.iter().map(point).collect()));
        let definitions = [Definition::new("npts", "Their number", exact(&self.count))];
        let about = "Over q elements, the number of points of a smooth quartic is within 6√q of q + 1.";
        self.curve.sheet("Points", about, vec![fact], self.coordinates.iter().map(list).chain(definitions).collect())
    }
}

/// The report of `lpoly` over a finite field.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FiniteLPolynomial {
    #[serde(flatten)]
    pub curve: FieldCurve,
    /// From the constant term.
    #[serde(serialize_with = "integers")]
    pub coefficients: [String; 7],
    /// Over the field, and over its extensions of degree 2 and 3.
    #[serde(serialize_with = "integers")]
    pub points: [String; 3],
    /// The number of points of the Jacobian, which is L(1).
    #[serde(serialize_with = "integers")]
    pub jacobian_order: String,
    pub p_rank: usize,
    /// The six slopes of the Newton polygon, ascending, where q has the valuation 1.
    #[serde(serialize_with = "rationals")]
    pub newton_slopes: Vec<String>,
}

exported!(FiniteLPolynomial);

impl FiniteLPolynomial {
    pub fn new(field: &FiniteField, curve: &Reading<Fq>, progress: &mut dyn Progress) -> Result<Self, Error> {
        let zeta = Zeta::new(&smooth(field, curve, progress)?, field, progress)?;
        let slopes = zeta.slopes(field);
        Ok(Self {
            curve: FieldCurve::finite(field, curve),
            coefficients: zeta.0.each_ref().map(ToString::to_string),
            points: zeta.points(&field.order()).map(|count| count.to_string()),
            jacobian_order: zeta.0.iter().sum::<Integer>().to_string(),
            p_rank: slopes.iter().filter(|slope| slope.is_zero()).count(),
            newton_slopes: slopes.iter().map(ToString::to_string).collect(),
        })
    }

    pub(crate) fn kind(&self) -> Option<&'static str> {
        (self.p_rank == 3).then_some("ordinary").or((self.newton_slopes[0] == "1/2").then_some("supersingular"))
    }

    fn sheet(&self) -> Sheet {
        let kind = self.kind().map_or(String::new(), |kind| format!(", and is {kind}"));
        let facts = vec![
            format!("The Jacobian has the p-rank {}{kind}.", self.p_rank),
            format!("The Newton polygon has the slopes {}.", self.newton_slopes.join(", ")),
        ];
        let count = |(count, k): (&String, usize)| {
            Definition::new(format!("n{k}"), "The points over the extensions of degree 1, 2 and 3", exact(count))
        };
        let polynomial =
            Definition::new("L", "The L-polynomial", in_powers_of("T", self.coefficients.iter().enumerate()));
        let order = Definition::new("h", "The points of the Jacobian", exact(&self.jacobian_order));
        let definitions = [polynomial].into_iter().chain(self.points.iter().zip(1..).map(count)).chain([order]);
        let about = "L(T) is the numerator of the zeta function, and gives the number of points over every extension. The \
            slopes are the valuations of its inverse roots, and the p-rank counts those that are 0.";
        self.curve.sheet("The L-polynomial", about, facts, definitions.collect())
    }
}
