//! Points in space, for the picture that turns.

use serde::Serialize;
use tsify::Tsify;

use crate::algebra::Rational;
use crate::algebra::ball::BigBall;
use crate::algebra::field::Algebraic;
use crate::algebra::gcd::{height, primitive_integers};
use crate::algebra::precision::Halt;
use crate::algebra::ring::{Scalar, Undecided};
use crate::algebra::vector::{normalised_at, try_array};
use crate::curve::form::Form;
use crate::determinantal::net::{self, quartic};
use crate::determinantal::octad::{Point, eighth_point, net_through};
use crate::error::{Error, InputError};
use crate::operations::common::integral::rationals;
use crate::operations::points::exact_points;
use crate::operations::points::report::ExactPoints;
use crate::operations::report::{Net, Number, Points, Representation};
use crate::text::decimal::Printer;
use crate::text::write::{VARIABLES, expanded};

/// The length of the coefficients of a quartic that is only drawn.
const SKETCH_BITS: usize = 48;

#[derive(Serialize, Tsify)]
pub struct Spot {
    /// Approximate coordinates, with the largest about 1.
    pub re: [String; 4],
    pub im: [String; 4],
    pub real: bool,
}

#[derive(Serialize, Tsify)]
pub struct Space {
    /// Those of the Cremona transform, when one was asked for.
    pub spots: Vec<Spot>,
    /// The same exactly, as they would be typed, when they are known so.
    pub typed: Vec<String>,
    /// The labels of the bitangents that the pairs 12, 13, …, 78 give before any transformation.
    pub bitangents: Vec<String>,
    /// The matrix of linear forms as it would be typed, when it is rational.
    pub net: Option<String>,
    pub is_regular: bool,
}

impl Spot {
    fn new(numbers: &[Number; 4], real: bool) -> Self {
        Self { re: numbers.each_ref().map(|x| x.re.clone()), im: numbers.each_ref().map(|x| x.im.clone()), real }
    }

    fn of_point(point: &Point) -> Result<Self, Undecided> {
        let point = normalised_at(point, BigBall::pivot(&point.each_ref().map(|x| x.ball(256)))?)?;
        let numbers = Printer::<BigBall>::new(15, 256).vector(&point.each_ref().map(|x| x.ball(256)))?;
        Ok(Self::new(&numbers, point.iter().all(|x| x.as_rational().is_some())))
    }
}

impl ExactPoints {
    pub(super) fn rational_net(&self) -> Option<net::Net<Rational>> {
        let net = self.net.as_ref()?;
        try_array(|v| try_array(|i| try_array(|j| net[v][i][j].as_rational().ok_or(())))).ok()
    }
}

impl Space {
    pub fn of_points(report: &Points) -> Result<Self, Error> {
        let points = report.exact.cremona.as_ref().unwrap_or(&report.exact.points);
        let spots = points.iter().map(Spot::of_point).collect::<Result<_, _>>();
        let typed = report.cremona.as_ref().unwrap_or(&report.points).iter();
        let matrix =
            |rows: &[[String; 4]; 4]| format!("[[{}]]", rows.each_ref().map(|row| row.join(", ")).join("],\n ["));
        Ok(Self {
            spots: spots.map_err(|undecided| Halt::from(undecided).of_exact_work())?,
            typed: typed.map(|point| format!("({})", point.join(" : "))).collect(),
            bitangents: report.bitangents.clone().unwrap_or_default(),
            net: report.net.as_ref().filter(|_| report.exact.rational_net().is_some()).map(matrix),
            is_regular: report.regular_octad,
        })
    }

    /// Its first four points are the vertices of the frame, so these are no real coordinates unless all eight are real.
    pub fn of_representation(found: &Representation) -> Self {
        let typed = |point: &[Number; 4]| {
            let integers = primitive_integers(&rationals(point)?).1;
            Some(format!("({})", integers.iter().map(ToString::to_string).collect::<Vec<_>>().join(":")))
        };
        Self {
            spots: found.octad.iter().map(|point| Spot::new(point, true)).collect(),
            typed: found.octad.iter().map(typed).collect::<Option<_>>().unwrap_or_default(),
            bitangents: found.bitangent_matrix.iter().map(|entry| entry.bitangent.clone()).collect(),
            net: None,
            is_regular: true,
        }
    }

    pub fn of_net(report: &Net) -> Option<Self> {
        let spots = report.octad.as_ref()?.iter().zip(report.real_points?).map(|(point, real)| Spot::new(point, real));
        let bitangents = report.bitangents.clone()?;
        Some(Self { spots: spots.collect(), typed: Vec::new(), bitangents, net: None, is_regular: true })
    }
}

#[derive(Serialize, Tsify)]
pub struct Sketch {
    pub eighth: Spot,
    /// Rounded, so that it is quick to draw.
    pub quartic: String,
}

/// What seven rational points lead to, for one frame of a drag. Nothing is tested.
pub fn sketch(seven: &str) -> Result<Sketch, Error> {
    let special = || Error::from(InputError::new("the points are in special position"));
    let work = || -> Result<Sketch, Halt> {
        let mut points = exact_points(seven)?.0;
        points.truncate(7);
        points.push(eighth_point(&points)?.ok_or_else(special)?);
        let form = quartic(&net_through(&points, true)?.ok_or_else(special)?);
        let integers =
            primitive_integers(&form.coefficients().iter().flat_map(Algebraic::as_rational).collect::<Vec<_>>()).1;
        let excess = height(&integers).saturating_sub(SKETCH_BITS);
        let rounded: Vec<_> = integers.iter().map(|n| n >> excess).collect();
        if rounded.len() != form.coefficients().len() {
            return Err(special().into());
        }
        Ok(Sketch {
            eighth: Spot::of_point(&points[7])?,
            quartic: expanded(&Form::new(4, rounded).rational(), VARIABLES),
        })
    };
    work().map_err(Halt::of_exact_work)
}
