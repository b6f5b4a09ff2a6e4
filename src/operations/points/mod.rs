//! Seven or eight points that the user gives.

pub mod report;

use std::array;

use self::report::{Equation, ExactPoints, Points};
use crate::algebra::ball::BigBall;
use crate::algebra::field::{Algebraic, Surds};
use crate::algebra::precision::{Halt, climb_big};
use crate::algebra::ring::{Ring, Undecided};
use crate::bitangents::Bitangents;
use crate::curve::form::Form;
use crate::curve::smooth::SmoothQuartic;
use crate::determinantal::net::{self, Net, polar};
use crate::determinantal::octad::{self, Degeneration, Point};
use crate::error::{Error, InputError};
use crate::operations::Options;
use crate::operations::frame::{MAX_BITS, Operation, Parameter, request};
use crate::progress::Progress;
use crate::text::read::file::Subject;
use crate::text::read::{Read, read_points};
use crate::text::write::{in_radicals, with_radicals};
use crate::theta::Label;

request! {
    /// The eighth of seven points in space, or a test of eight; their net, quartic and Gale dual
    "points" {
        /// Seven or eight points over Q or Q(i), like "(1:0:0:0), (0:1:2+i:-1/3), ..."
        points: String = Parameter::input(Subject::Points, "POINTS"),
        /// Give the Cremona transform at these four points too, like 1234
        cremona: String = Parameter::text("POINTS"),
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = Points;

    const EXAMPLES: &[&str] =
        &[r#"octad points "(1:0:0:0), (0:1:0:0), (0:0:1:0), (0:0:0:1), (-1:3:1:-1), (1:-1:3:-1), (1:1:1:3)""#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.points, &self.cremona, &Options::capped(self.max_bits), progress).map_err(Halt::of_exact_work)
    }
}

/// Completes seven points in space to a Cayley octad, or tests eight, as in Section 7 of Plaumann, Sturmfels and
/// Vinzant. It gives their degenerations, Gale dual, net and quartic. Coordinates are rational or Gaussian rational.
///
/// `cremona` is empty, or four points like `1234` at which to transform a regular octad.
///
/// ```
/// let seven = "(1:0:0:0) (0:1:0:0) (0:0:1:0) (0:0:0:1) (-1:3:1:-1) (1:-1:3:-1) (1:1:1:3)";
/// let report = octad::points(seven, "", &octad::Options::default(), ())?;
/// assert_eq!(report.points[7], ["3", "1", "-1", "-1"]);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no such list, or seven points are too special to lie on just a net.
pub fn points(points: &str, cremona: &str, options: &Options, mut progress: impl Progress) -> Result<Points, Error> {
    run(points, cremona, options, &mut progress).map_err(Halt::of_exact_work)
}

pub fn exact_points(text: &str) -> Result<Read<Vec<Point>>, Halt> {
    let (points, notes) = read_points(text).map_err(Error::from)?;
    let tower = Surds::gaussian(128)?.tower;
    Ok((points.iter().map(|point| point.each_ref().map(|parts| Algebraic::new(&tower, parts))).collect(), notes))
}

fn spelled_points(points: &[Point]) -> Vec<[String; 4]> {
    points.iter().map(|point| point.each_ref().map(|x| in_radicals(x).unwrap_or_default())).collect()
}

fn refusal(cause: String) -> Halt {
    Error::from(InputError::new(cause)).into()
}

fn described((kind, points): &(Degeneration, Vec<usize>)) -> report::Degeneration {
    let points: Vec<usize> = points.iter().map(|n| n + 1).collect();
    let names: Vec<String> = points.iter().map(usize::to_string).collect();
    let names = format!("points {} and {}", names[..names.len() - 1].join(", "), names[names.len() - 1]);
    let (kind, description) = match kind {
        Degeneration::Meeting => ("meeting", format!("{names} meet")),
        Degeneration::Collinear => ("collinear", format!("{names} lie on a line")),
        Degeneration::Coplanar => ("coplanar", format!("{names} lie in a plane")),
        Degeneration::TwistedCubic => ("twisted-cubic", "all the points lie on a twisted cubic".into()),
    };
    report::Degeneration { kind: kind.into(), points, description }
}

/// Four different points like `1234`, or the first half of a split like `1234|5678`.
fn read_tetrad(text: &str) -> Result<Option<[usize; 4]>, Halt> {
    let length = |text: &str| text.chars().filter(|c| !matches!(c, ',' | ' ')).count();
    let four = |half: &str| {
        let chosen: Vec<usize> = (0..8).filter(|&n| half.contains(char::from(b'1' + n as u8))).collect();
        <[usize; 4]>::try_from(chosen).ok().filter(|_| length(half) == 4)
    };
    let tetrad = match text.split_once('|') {
        None if length(text) == 0 => return Ok(None),
        None => four(text),
        Some((half, other)) => {
            four(half).filter(|own| four(other).is_some_and(|rest| rest.iter().all(|n| !own.contains(n))))
        }
    };
    let cause = "a Cremona transformation takes four different points, like 1234";
    tetrad.map(Some).ok_or_else(|| Error::from(InputError::new(cause).about("cremona")).into())
}

fn run(text: &str, cremona: &str, options: &Options, progress: &mut dyn Progress) -> Result<Points, Halt> {
    options.check().map_err(Error::from)?;
    let ((mut points, notes), tetrad) = (exact_points(text)?, read_tetrad(cremona)?);
    let mut degenerations = octad::degenerations(&points)?;
    let completed = points.len() == 7 && !degenerations.iter().any(|(kind, _)| *kind == Degeneration::TwistedCubic);
    if completed {
        // Otherwise no line, conic or cubic lies on all the quadrics through the seven.
        let is_fatal =
            |(kind, points): &&(Degeneration, Vec<usize>)| *kind != Degeneration::Coplanar || points.len() > 4;
        let special = |cause: String| {
            refusal(format!("the points are in special position: {cause}, so they determine no eighth"))
        };
        if let Some(found) = degenerations.iter().find(is_fatal) {
            return Err(special(described(found).description));
        }
        points.push(octad::eighth_point(&points)?.ok_or_else(|| special("no five of them serve as a frame".into()))?);
        degenerations = octad::degenerations(&points)?;
    }
    let equations = if points.len() == 8 { octad::equations(&points).to_vec() } else { Vec::new() };
    let regular_octad = degenerations.is_empty() && equations.iter().all(|(_, holds)| *holds);
    let net = octad::net_through(&points, regular_octad)?;
    if net.is_none() && (completed || regular_octad) {
        return Err(Error::Contradiction("an octad lies on no net").into());
    }
    if tetrad.is_some() && !regular_octad {
        return Err(refusal("only a regular octad has a Cremona transform, and these points are none".into()));
    }
    let exact = ExactPoints {
        gale_dual: if points.len() == 8 { octad::gale_dual(&points)? } else { None },
        cremona: tetrad.map(|tetrad| octad::cremona(&points, tetrad)).transpose()?,
        points,
        net,
    };
    let entries =
        |net| array::from_fn(|i| array::from_fn(|j| with_radicals(&Form::new(1, net::entry(net, i, j).into()))));
    let equation =
        |(brackets, holds): ([u16; 4], bool)| Equation { brackets: brackets.map(|name| name.to_string()), holds };
    Ok(Points {
        points: spelled_points(&exact.points),
        notes,
        completed,
        regular_octad,
        equations: equations.into_iter().map(equation).collect(),
        degenerations: degenerations.iter().map(described).collect(),
        gale_dual: exact.gale_dual.as_deref().map(spelled_points),
        net: exact.net.as_ref().map(entries),
        quartic: exact.net.as_ref().map(|net| with_radicals(&net::quartic(net))),
        bitangents: exact
            .net
            .iter()
            .find(|_| regular_octad)
            .map_or(Ok(None), |net| labels(net, &exact.points, options, progress))?,
        cremona: exact.cremona.as_deref().map(spelled_points),
        exact,
    })
}

/// The bitangent that each pair of points gives, by Proposition 3.3 of Plaumann, Sturmfels and Vinzant. `None` unless
/// the quartic is rational and smooth.
fn labels(
    net: &Net<Algebraic>,
    points: &[Point],
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Option<Vec<String>>, Error> {
    let coefficients: Option<Vec<_>> = net::quartic(net).coefficients().iter().map(Algebraic::as_rational).collect();
    let Some(form) = coefficients.map(|coefficients| Form::new(4, coefficients)) else { return Ok(None) };
    let Some(quartic) = SmoothQuartic::test(&form, progress)?.1 else { return Ok(None) };
    let bitangents = Bitangents::solve(&quartic, options.max_bits, progress)?;
    climb_big(128, options.max_bits, |bits| {
        let lines = bitangents.lines::<BigBall>(bits)?;
        let basis = [BigBall::one(), BigBall::one().times_i()];
        let label = |[i, j]: [usize; 2]| {
            let line = net.each_ref().map(|quadric| polar(quadric, &points[i], &points[j]).image(&basis, bits));
            Ok(lines.identify(&line)?.to_string())
        };
        Ok(Some(Label::all().map(Label::points).map(label).collect::<Result<_, Undecided>>()?))
    })
}
