//! The walls of a family, for its slider and its section.

use serde::Serialize;
use tsify::Tsify;

use crate::algebra::field::MAX_FIELD_DEGREE;
use crate::operations::report::{Family, Wall};

#[derive(Serialize, Tsify)]
pub struct Walls {
    pub walls: Vec<WallMark>,
    /// One more than there are walls.
    pub intervals: Vec<Interval>,
    /// Whether every member is.
    pub is_singular: bool,
}

#[derive(Serialize, Tsify)]
pub struct WallMark {
    /// A rational that is the wall, or agrees with it to the digits that were asked for.
    pub near: String,
    /// The wall as it can be typed, if it is rational or needs one square root.
    pub exact: Option<String>,
    /// That of its polynomial.
    pub degree: usize,
    /// That polynomial, in t, if there is no `exact` and it can be chosen as a field.
    pub field: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct Interval {
    pub sample: String,
    /// In words, for smooth quartics.
    pub real_type: Option<String>,
}

impl Walls {
    pub fn new(report: &Family) -> Self {
        let mark = |Wall { value, .. }: &Wall| WallMark {
            near: value.exact.clone().unwrap_or_else(|| value.re.clone()),
            exact: value.exact.clone().or_else(|| value.algebraic.as_ref()?.radicals.clone()),
            degree: value.algebraic.as_ref().map_or(1, |own| own.coefficients.degree()),
            field: (value.algebraic.as_ref())
                .filter(|own| own.radicals.is_none() && own.coefficients.degree() <= MAX_FIELD_DEGREE)
                .map(|own| own.polynomial.clone()),
        };
        let intervals = report.samples.iter().zip(&report.real_types);
        Self {
            walls: report.walls.iter().map(mark).collect(),
            is_singular: report.discriminant == "0",
            intervals: intervals
                .map(|(sample, own)| Interval { sample: sample.clone(), real_type: own.map(|own| own.to_string()) })
                .collect(),
        }
    }
}
