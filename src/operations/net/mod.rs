//! A net of quadrics that the user gives.

pub mod report;

use std::array;

use self::report::NetCertificate;
use crate::algebra::Rational;
use crate::algebra::convex::Family;
use crate::algebra::field::Algebraic;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::linear::{Rows, positive_squares, unit_vectors};
use crate::algebra::precision::{Halt, climb_big};
use crate::algebra::ring::{Ring, Undecided};
use crate::bitangents::{Bitangents, RealType};
use crate::curve::form::Form;
use crate::curve::regions::InnerOval;
use crate::curve::smooth::SmoothQuartic;
use crate::determinantal::net::{self, Net, Quadric};
use crate::determinantal::{Factors, Identified};
use crate::error::{Error, InputError};
use crate::operations::Options;
use crate::operations::common::exact::attach;
use crate::operations::frame::{DIGITS, MAX_BITS, Operation, Parameter, request};
use crate::operations::spectrahedron::normal_form;
use crate::operations::squares::{inner_member, rational_certificate};
use crate::progress::{Progress, Task};
use crate::text::decimal::Printer;
use crate::text::read::file::Subject;
use crate::text::read::read_net;
use crate::text::write::{VARIABLES, expanded};
use crate::theta::Label;

request! {
    /// The quartic, octad, class and real case of a symmetric matrix of linear forms, and the factors M and P
    "net" {
        /// A symmetric 4x4 matrix of linear forms over Q, like "[[0, x+2*y, ...], ...]"
        matrix: String = Parameter::input(Subject::Matrix, "MATRIX"),
        digits: usize = DIGITS,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = report::Net;

    const EXAMPLES: &[&str] = &[r#"octad net "[[x-y, z, y, 0], [z, x, z, 2z], [y, z, x-z, 2y], [0, 2z, 2y, x+z]]""#];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.matrix, &Options::new(self.digits, self.max_bits, false), progress)
    }
}

/// The quartic of a symmetric 4×4 matrix of linear forms over Q, and the factors M and P of its discriminant. When
/// it is smooth, also the octad, the class among the 36, and the case of Theorem 7.8 of Plaumann, Sturmfels and
/// Vinzant with a certificate.
///
/// ```
/// let edge = "[[0, x+2y, 2x+z, y-2z], [x+2y, 0, y+2z, -2x+z], [2x+z, y+2z, 0, x-2y], [y-2z, -2x+z, x-2y, 0]]";
/// assert_eq!(octad::net(edge, &octad::Options::default(), ())?.case.as_deref(), Some("a"));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// As for [`analyze`](crate::analyze), and [`Error::Input`] for a matrix that is not symmetric or has the
/// determinant zero.
pub fn net(matrix: &str, options: &Options, mut progress: impl Progress) -> Result<report::Net, Error> {
    run(matrix, options, &mut progress)
}

fn run(text: &str, options: &Options, progress: &mut dyn Progress) -> Result<report::Net, Error> {
    options.check()?;
    let (net, notes) = read_net(text)?;
    let form = net::quartic(&net);
    if form.terms().next().is_none() {
        return Err(InputError::new(
            "the determinant is zero: every quadric of this net is singular, so it has no quartic",
        )
        .into());
    }
    let factors = Factors::of_net(&net, progress)?;
    let smooth = SmoothQuartic::test(&form, progress)?.1;
    let mut report = report::Net {
        matrix: array::from_fn(|i| {
            array::from_fn(|j| expanded(&Form::new(1, net::entry(&net, i, j).into()), VARIABLES))
        }),
        notes,
        quartic: expanded(&form, VARIABLES),
        digits: options.digits,
        smooth: smooth.is_some(),
        discriminant: factors.discriminant().to_string(),
        m: factors.simple.to_string(),
        p: factors.double.to_string(),
        real_type: None,
        case: None,
        certificate: None,
        label: None,
        octad: None,
        real_points: None,
        bitangents: None,
        net: net.clone(),
    };
    let Some(quartic) = smooth else { return Ok(report) };
    let bitangents = Bitangents::solve(&quartic, options.max_bits, progress)?;
    let first = options.first_bits(160) + bitangents.bits / 4;
    let (identified, mut octad) = climb_big(first, options.max_bits, |bits| {
        Task::new(progress, "finding the class of the net", 1, bits).tick()?;
        let (found, mut printer) =
            (Identified::new(&net, &quartic, &bitangents, bits)?, Printer::new(options.digits, bits));
        let octad: [_; 8] =
            printer.distinct(&found.octad.each_ref(), &|n| found.is_real[n])?.try_into().map_err(|_| Undecided)?;
        Ok((found, octad))
    })?;
    for (numbers, exact) in octad.iter_mut().zip(&identified.exact) {
        numbers.iter_mut().zip(exact.iter().flatten()).for_each(|(number, value)| attach::described(number, value));
    }
    let real_type = bitangents.real_type().ok_or(Error::Contradiction("a rational curve is not real"))?;
    let (case, certificate) = match (identified.is_real.iter().position(|&is_real| is_real), real_type) {
        (None, RealType::NestedOvals) => nested(&net, (&quartic, &bitangents), options, progress)?,
        (None, RealType::Empty) => {
            let squares = Some(rational_certificate(&form, options, progress)?);
            (
                "d",
                NetCertificate {
                    squares,
                    orthogonal: Some(orthogonal(&net, options, progress)?),
                    ..Default::default()
                },
            )
        }
        (None, _) | (_, RealType::NestedOvals | RealType::Empty) => {
            return Err(Error::Contradiction("the real points of the octad do not fit the real type"));
        }
        (Some(n), _) => ("a", NetCertificate { common_point: Some(octad[n].clone()), ..Default::default() }),
    };
    let Identified { class, is_real, .. } = identified;
    (report.real_type, report.case, report.certificate) = (Some(real_type), Some(case.into()), Some(certificate));
    (report.label, report.octad, report.real_points) = (Some(class.to_string()), Some(octad), Some(is_real));
    report.bitangents = Some(Label::all().map(|pair| class.substitute(pair).to_string()).collect());
    Ok(report)
}

fn rows(quadric: &Quadric<Rational>) -> Rows {
    quadric.iter().map(|row| row.iter().map(Algebraic::rational).collect()).collect()
}

/// Where a net is definite at all, it is so throughout the inner oval.
fn nested(
    net: &Net<Rational>,
    curve: (&SmoothQuartic, &Bitangents),
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<(&'static str, NetCertificate), Error> {
    let inside = InnerOval::new(curve.0.primitive(), options.max_bits).point(progress)?;
    for point in [inside.clone(), inside.each_ref().map(Ring::neg)] {
        let quadric = net::member(net, &point.clone().map(Rational::from));
        if let Ok(Some(squares)) = positive_squares(&rows(&quadric)) {
            let minor =
                |k: usize| squares[..=k].iter().fold(Algebraic::one(), |product, (weight, _)| product.mul(weight));
            let minors = Some(array::from_fn(|k| minor(k).as_rational().unwrap_or_default().to_string()));
            return Ok((
                "b",
                NetCertificate { definite_at: Some(point.map(|n| n.to_string())), minors, ..Default::default() },
            ));
        }
    }
    let certified = Options { exact: false, ..options.clone() };
    let mut definite = normal_form(curve, (None, Some(inside)), &certified, progress)?;
    definite.definite.retain(|found| found.label == definite.label);
    let orthogonal = Some(orthogonal(net, options, progress)?);
    Ok(("c", NetCertificate { definite_net: Some(definite), orthogonal, ..Default::default() }))
}

/// A net without a semidefinite member is orthogonal to a definite matrix. A smooth one without a definite member
/// has no semidefinite one either, unless it has a real base point.
fn orthogonal(net: &Net<Rational>, options: &Options, progress: &mut dyn Progress) -> Result<[[String; 4]; 4], Error> {
    let family = Family::spanned(&unit_vectors(4), 4).orthogonal_to(&net.each_ref().map(rows));
    let family = family.map_err(|undecided| Halt::from(undecided).of_exact_work())?;
    let member = inner_member(&family.ok_or(Error::Contradiction("the net holds the identity"))?, options, progress)?;
    let entries = primitive_integers(&member.iter().flatten().filter_map(Algebraic::as_rational).collect::<Vec<_>>()).1;
    Ok(array::from_fn(|i| array::from_fn(|j| entries[4 * i + j].to_string())))
}
