//! The report on a family.

use serde::Serialize;

use crate::bitangents::RealType;
use crate::operations::common::parts::sheet;
use crate::operations::frame::{exported, rationals};
use crate::text::decimal::Number;
use crate::text::write::{Definition, Multivariate, Sheet, UNDERSTOOD, Value};

/// The report of [`family`](crate::family).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Family {
    /// The input as it was understood.
    pub form: String,
    /// What was assumed in reading it.
    pub notes: Vec<String>,
    /// That in x, y and z.
    pub degree: usize,
    /// The digits that were asked for.
    pub digits: usize,
    /// Its name.
    pub parameter: String,
    /// A polynomial in the parameter, in Sutherland's normalisation. It is `0` when every member is singular.
    pub discriminant: String,
    /// The discriminant is this times the powers of the `factors`.
    #[serde(serialize_with = "rationals")]
    pub constant: String,
    /// By ascending degree.
    pub factors: Vec<FamilyFactor>,
    /// The distinct real roots of the factors, ascending.
    pub walls: Vec<Wall>,
    /// A short rational below the first wall, one between each two, and one above the last.
    #[serde(serialize_with = "rationals")]
    pub samples: Vec<String>,
    /// For each of those intervals, that of all its members. It is `None` unless they are smooth quartics.
    pub real_types: Vec<Option<RealType>>,
    #[serde(skip)]
    pub(crate) given: Multivariate,
}

/// A factor of the discriminant of a family.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FamilyFactor {
    /// In the parameter: irreducible, primitive over Z, and with a positive first term.
    pub polynomial: String,
    /// The power to which it divides.
    pub exponent: usize,
    #[serde(skip)]
    pub(crate) terms: Multivariate,
}

/// A real value of the parameter at which the curve is singular.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Wall {
    /// With `exact` if it is rational, and else with `algebraic`. In JSON its keys stand beside the other.
    #[serde(flatten)]
    pub value: Number,
    /// The place among the `factors` of the one that it is a root of, from 0.
    pub factor: usize,
}

exported!(Family);

impl Family {
    /// Each interval as an inequality. A wall goes by its name, unless it is a short rational.
    fn intervals(&self) -> impl Iterator<Item = String> {
        let wall = |n: usize| match &self.walls[n].value.exact {
            Some(exact) if exact.len() <= 12 => exact.replace('-', "−"),
            _ => format!("w{}", n + 1),
        };
        let (name, count) = (&self.parameter, self.walls.len());
        (0..=count).map(move |n| match n {
            _ if count == 0 => format!("every {name}"),
            0 => format!("{name} < {}", wall(0)),
            _ if n == count => format!("{name} > {}", wall(n - 1)),
            _ => format!("{} < {name} < {}", wall(n - 1), wall(n)),
        })
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let name = &self.parameter;
        let mut facts = vec![match self.walls.len() {
            _ if self.discriminant == "0" => {
                format!("The curve is singular for every {name}, so the family has no walls.")
            }
            0 => format!("The curve is smooth for every real {name}."),
            1 => format!("The curve is singular for one real value of {name}."),
            count => format!("The curve is singular for {count} real values of {name}."),
        }];
        let types = self.intervals().zip(&self.real_types);
        facts.extend(types.filter_map(|(interval, own)| Some(format!("For {interval}: {}.", (*own)?))));
        let factors = self.factors.iter().map(|factor| (factor.terms.clone(), factor.exponent)).collect();
        let mut definitions = vec![
            Definition::new("f", UNDERSTOOD, Value::Multivariate(self.given.clone())),
            Definition::new(
                "Delta",
                "The discriminant, in irreducible factors",
                Value::Factored(self.constant.clone(), factors),
            ),
        ];
        let wall =
            |(wall, n): (&Wall, usize)| Definition::new(format!("w{n}"), "Walls", Value::Number(wall.value.clone()));
        definitions.extend(self.walls.iter().zip(1..).map(wall));
        let about = "A wall is a real root of the discriminant. Between two walls the curve stays smooth, and keeps its real type.";
        Sheet { digits: self.digits, ..sheet("The family", about, facts, &self.notes, definitions) }
    }
}
