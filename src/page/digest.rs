//! What a panel's controls and pictures need to know of a report. An operation without a panel needs nothing here.

use serde::Serialize;
use tsify::Tsify;

use super::jacobian::{Marks, Splitting};
use super::primes::{self, PrimeRow};
use super::singular::{self, LineChoice};
use super::space::Space;
use super::walls::Walls;
use crate::algebra::Rational;
use crate::algebra::field::Algebraic;
use crate::algebra::ring::Ring;
use crate::determinantal::net::{self, Net, Quadric};
use crate::error::Error;
use crate::operations::AnyReport;
use crate::operations::report::{Chow, Points};
use crate::text::write::{Multivariate, Variable};

#[derive(Default, Serialize, Tsify)]
pub struct Digest {
    /// The main result, in a sentence.
    pub verdict: String,
    /// The class of a spectrahedron.
    pub label: Option<String>,
    /// The definite classes, or the vertices of the Gram spectrahedron.
    pub labels: Vec<String>,
    /// A point to mark on the curve's picture.
    pub pin: Option<[String; 3]>,
    /// The quartic that the input leads to, if it is rational and not zero.
    pub quartic: Option<String>,
    pub space: Option<Space>,
    /// The quadrics of a rational net, whose zeros are its octad.
    pub ideal: Option<String>,
    /// Those of a sum of three squares that are not zero.
    pub conics: Vec<String>,
    pub cycle: Option<Cycle>,
    /// Those of the automorphism group on the bitangents.
    pub orbits: Vec<Vec<String>>,
    /// The rational points that were found.
    pub points: Vec<[String; 3]>,
    pub series: Option<Series>,
    pub marks: Option<Marks>,
    pub splitting: Option<Splitting>,
    /// Those of a singular quartic.
    pub lines: Vec<LineChoice>,
    pub family: Option<Walls>,
}

/// Of an L-function.
#[derive(Serialize, Tsify)]
pub struct Series {
    pub primes: Vec<PrimeRow>,
    /// Why there is no graph, or nothing.
    pub obstacle: Option<String>,
    /// A limit on the coefficients that may give one.
    pub more_terms: Option<u32>,
    pub is_unfactored: bool,
}

#[derive(Serialize, Tsify)]
pub struct Cycle {
    pub variables: Vec<String>,
    pub dimension: isize,
    pub degree: usize,
    /// What the linear space does, and the form's value there.
    pub incidence: Option<[String; 2]>,
}

impl Digest {
    pub fn new(report: &AnyReport, verdict: String) -> Result<Self, Error> {
        let plain = Self { verdict, ..Self::default() };
        Ok(match report {
            AnyReport::Spectrahedron(report) => Self {
                label: Some(report.label.clone()),
                labels: report.definite.iter().map(|found| found.label.clone()).collect(),
                pin: Some(report.transform.each_ref().map(|row| row[0].clone())),
                ..plain
            },
            AnyReport::Squares(report) => Self {
                labels: report.vertices.iter().map(|vertex| vertex.gram.label.clone()).collect(),
                pin: report.negative_at.as_ref().map(|found| found.point.clone()),
                ..plain
            },
            AnyReport::Optimize(report) => {
                Self { pin: report.negative_at.as_ref().map(|found| found.point.clone()), ..plain }
            }
            AnyReport::Points(report) => Self {
                quartic: report.quartic.clone().filter(|_| has_rational_quartic(report)),
                space: Some(Space::of_points(report)?),
                ideal: report.exact.rational_net().as_ref().map(quadrics),
                ..plain
            },
            AnyReport::Net(report) => Self {
                quartic: Some(report.quartic.clone()),
                space: Space::of_net(report),
                ideal: Some(quadrics(&report.net)),
                ..plain
            },
            AnyReport::Conics(report) => {
                let conics = report.forms.iter().zip(&report.conics).filter(|(form, _)| form.terms().next().is_some());
                let conics: Vec<String> = conics.map(|(_, text)| text.clone()).collect();
                Self { quartic: (!conics.is_empty()).then(|| report.quartic.clone()), conics, ..plain }
            }
            AnyReport::Chow(report) => Self { cycle: Some(Cycle::new(report)), ..plain },
            AnyReport::Reduce(report) => Self { quartic: Some(report.reduced.clone()), ..plain },
            AnyReport::Minimize(report) => Self { quartic: Some(report.minimal.clone()), ..plain },
            AnyReport::RationalPoints(report) => Self { points: report.points.clone(), ..plain },
            AnyReport::Lfunction(report) => {
                let (obstacle, more_terms) = (report.hindrance(), report.more_terms());
                let is_unfactored = report.unfactored.is_some();
                Self {
                    series: Some(Series { primes: primes::rows(report)?, obstacle, more_terms, is_unfactored }),
                    ..plain
                }
            }
            AnyReport::Jacobian(report) => Self { splitting: Some(Splitting::new(report)), ..plain },
            AnyReport::Periods(report) => Self { marks: Some(Marks::new(report)), ..plain },
            AnyReport::Automorphisms(report) => Self { orbits: report.orbits.clone(), ..plain },
            AnyReport::Dual(report) => Self { lines: singular::lines(report), ..plain },
            AnyReport::Family(report) => Self { family: Some(Walls::new(report)), ..plain },
            _ => plain,
        })
    }
}

impl Cycle {
    fn new(report: &Chow) -> Self {
        let incidence = report.space.as_ref().map(|space| [space.verdict().into(), space.value.clone()]);
        Self { variables: report.variables.clone(), dimension: report.dimension, degree: report.degree, incidence }
    }
}

fn has_rational_quartic(report: &Points) -> bool {
    report.exact.net.as_ref().map(net::quartic).is_some_and(|form| {
        let coefficients = form.coefficients();
        coefficients.iter().all(|c| c.as_rational().is_some()) && !coefficients.iter().all(Algebraic::is_zero)
    })
}

/// The three quadratic forms, in x0 to x3.
fn quadrics(net: &Net<Rational>) -> String {
    let variables: Vec<Variable> = (0..4).map(|n| Variable::named(&format!("x{n}"), n)).collect();
    let quadric = |matrix: &Quadric<Rational>| {
        let term = |(i, j): (usize, usize)| {
            let coefficient = if i == j { matrix[i][j].clone() } else { matrix[i][j].double() };
            (vec![i as u16, j as u16], coefficient.to_string())
        };
        let terms = (0..4).flat_map(|i| (i..4).map(move |j| (i, j))).map(term).collect();
        Multivariate { variables: variables.clone(), terms, imaginary: Vec::new() }.compact()
    };
    net.each_ref().map(quadric).join(", ")
}
