//! The report of one command on convexity, nets, arithmetic or Chow forms. It stays in the worker, like a study.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::space::Space;
use super::typeset::Typeset;
use crate::algebra::Rational;
use crate::api::report::{self, Conics, Net, Optimum, Points, Spectrahedron, Squares};
use crate::api::{
    self, ChowOptions, Options, SpectrahedronOptions, conics, net, optimize, points, spectrahedron, squares,
};
use crate::error::{Error, InputError};
use crate::figure::{Drawing, Shape};
use crate::progress::{Progress, Step};
use crate::text::read::read_net;
use crate::text::write::{Multivariate, Variable};

/// By the names of their panels.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Command {
    Spectrahedron,
    Positivity,
    Optimize,
    Points,
    Net,
    Conics,
    Invariants,
    Lpoly,
    Automorphisms,
    Isomorphic,
    Reduce,
    Resultant,
    Chow,
    Straighten,
}

#[derive(Deserialize, Tsify)]
pub struct Question {
    pub command: Command,
    pub input: String,
    /// The class, the objective, the base points of a Cremona transformation, the seconds for factoring, the primes,
    /// the other curve or polynomial, or the variables.
    pub choice: String,
    /// For a spectrahedron, the point that becomes (1 : 0 : 0). For a Chow form, the linear space.
    pub point: String,
    #[tsify(optional)]
    pub homogenize: Option<bool>,
    pub digits: usize,
    pub exact: bool,
}

/// What the controls and the pictures need to know of a report.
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
    pub cycle: Option<Cycle>,
    /// Those of the automorphism group on the bitangents.
    pub orbits: Vec<Vec<String>>,
}

#[derive(Serialize, Tsify)]
pub struct Cycle {
    pub variables: Vec<String>,
    pub dimension: isize,
    pub degree: usize,
    /// What the linear space does, and the form's value there.
    pub incidence: Option<[String; 2]>,
}

/// Shapes with the names of their colours, in pixels from the top left.
#[derive(Serialize, Tsify)]
pub struct Diagram {
    pub size: [f64; 2],
    pub shapes: Vec<(&'static str, Shape)>,
}

pub enum Answer {
    Spectrahedron(Box<Spectrahedron>),
    Squares(Box<Squares>),
    Optimum(Box<Optimum>),
    Points(Box<Points>),
    Net(Box<Net>),
    Conics(Box<Conics>),
    Chow(Box<report::Chow>),
    Straightening(Box<report::Straightening>),
    Invariants(Box<report::Invariants>),
    LPolynomials(Box<report::LPolynomials>),
    Automorphisms(Box<report::Automorphisms>),
    Isomorphism(Box<report::Isomorphism>),
    Reduction(Box<report::Reduction>),
    Resultant(Box<report::Resultant>),
}

/// The reports have these methods in common, but no trait, which would have to be public.
macro_rules! on_report {
    ($answer:expr, $($call:tt)*) => {
        match $answer {
            Answer::Spectrahedron(report) => report.$($call)*,
            Answer::Squares(report) => report.$($call)*,
            Answer::Optimum(report) => report.$($call)*,
            Answer::Points(report) => report.$($call)*,
            Answer::Net(report) => report.$($call)*,
            Answer::Conics(report) => report.$($call)*,
            Answer::Chow(report) => report.$($call)*,
            Answer::Straightening(report) => report.$($call)*,
            Answer::Invariants(report) => report.$($call)*,
            Answer::LPolynomials(report) => report.$($call)*,
            Answer::Automorphisms(report) => report.$($call)*,
            Answer::Isomorphism(report) => report.$($call)*,
            Answer::Reduction(report) => report.$($call)*,
            Answer::Resultant(report) => report.$($call)*,
        }
    };
}

/// The three quadratic forms of a matrix of linear forms, if it is rational.
fn quadrics(matrix: &[[String; 4]; 4]) -> Option<String> {
    let net = read_net(&matrix.each_ref().map(|row| row.join(",")).join(";")).ok()?.0;
    let variables: Vec<Variable> = (0..4).map(|n| Variable::named(&format!("x{n}"), n)).collect();
    let quadric = |m: &[[Rational; 4]; 4]| {
        let places = (0..4).flat_map(|i| (i..4).map(move |j| (i, j)));
        let terms = places
            .map(|(i, j)| (vec![i as u16, j as u16], (&m[i][j] * Rational::from(1 + u8::from(i < j))).to_string()));
        Multivariate { variables: variables.clone(), terms: terms.collect(), imaginary: Vec::new() }.compact()
    };
    Some(net.each_ref().map(quadric).join(", "))
}

/// Without their exact values, numbers show their certified digits.
fn keep_exact<'a>(numbers: impl Iterator<Item = &'a mut report::Number>, keeps: bool) {
    numbers.filter(|_| !keeps).for_each(|number| (number.exact, number.algebraic, number.value) = (None, None, None));
}

impl Answer {
    pub fn new(question: Question, progress: &mut dyn Progress) -> Result<Self, Error> {
        let Question { command, input, choice, point, homogenize, digits, exact } = question;
        let (options, progress) = (&super::options(digits, exact), |step: Step| progress.advance(step));
        Ok(match command {
            Command::Spectrahedron => {
                let choice = SpectrahedronOptions { representation: choice, point };
                Self::Spectrahedron(spectrahedron(&input, &choice, options, progress)?.into())
            }
            Command::Positivity => Self::Squares(squares(&input, options, progress)?.into()),
            Command::Optimize => Self::Optimum(optimize(&input, &choice, options, progress)?.into()),
            Command::Points => Self::Points(points(&input, &choice, options, progress)?.into()),
            Command::Net => Self::Net(net(&input, options, progress)?.into()),
            Command::Conics => Self::Conics(conics(&input, progress)?.into()),
            Command::Invariants => {
                let factoring_milliseconds = choice.parse::<u32>().unwrap_or(1).saturating_mul(1000);
                let options = Options { factoring_milliseconds, ..Options::default() };
                Self::Invariants(api::invariants(&input, &options, progress)?.into())
            }
            Command::Lpoly => Self::LPolynomials(api::lpoly(&input, &choice, progress)?.into()),
            Command::Automorphisms => {
                let mut report = api::automorphisms(&input, &super::options(digits, false), progress)?;
                keep_exact(report.generators.iter_mut().flat_map(|g| g.matrix.as_flattened_mut()), exact);
                Self::Automorphisms(report.into())
            }
            Command::Isomorphic => {
                let mut report = api::isomorphic(&input, &choice, &super::options(digits, false), progress)?;
                let twists = report.twist.iter_mut();
                keep_exact(twists.flat_map(|t| t.transform.as_flattened_mut().iter_mut().chain([&mut t.scale])), exact);
                Self::Isomorphism(report.into())
            }
            Command::Chow => {
                let options = ChowOptions {
                    variables: choice,
                    ambient: None,
                    homogenize: homogenize == Some(true),
                    space: point,
                };
                Self::Chow(api::chow(&input, &options, progress)?.into())
            }
            Command::Straighten => Self::Straightening(api::straighten(&input, &choice, progress)?.into()),
            Command::Reduce => Self::Reduction(api::reduce(&input, progress)?.into()),
            Command::Resultant => Self::Resultant(api::resultant(&input, progress)?.into()),
        })
    }

    pub fn digest(&self) -> Result<Digest, Error> {
        let verdict = on_report!(self, sheet()).facts.into_iter().next().unwrap_or_default();
        let mut digest = Digest { verdict, ..Digest::default() };
        match self {
            Self::Spectrahedron(report) => {
                digest.label = Some(report.label.clone());
                digest.labels = report.definite.iter().map(|found| found.label.clone()).collect();
                digest.pin = Some(report.transform.each_ref().map(|row| row[0].clone()));
            }
            Self::Squares(report) => {
                digest.labels = report.vertices.iter().map(|vertex| vertex.gram.label.clone()).collect();
                digest.pin = report.negative_at.as_ref().map(|found| found.point.clone());
            }
            Self::Optimum(report) => digest.pin = report.negative_at.as_ref().map(|found| found.point.clone()),
            Self::Points(report) => {
                (digest.quartic, digest.space) = (report.quartic.clone(), Some(Space::of_points(report)?));
            }
            Self::Net(report) => (digest.quartic, digest.space) = (Some(report.quartic.clone()), Space::of_net(report)),
            Self::Conics(report) => digest.quartic = Some(report.quartic.clone()),
            Self::Chow(report) => {
                let incidence = report.space.as_ref().map(|space| [space.verdict().into(), space.value.clone()]);
                digest.cycle = Some(Cycle {
                    variables: report.variables.clone(),
                    dimension: report.dimension,
                    degree: report.degree,
                    incidence,
                });
            }
            Self::Reduction(report) => digest.quartic = Some(report.reduced.clone()),
            Self::Automorphisms(report) => digest.orbits = report.orbits.clone(),
            Self::Invariants(_)
            | Self::LPolynomials(_)
            | Self::Isomorphism(_)
            | Self::Resultant(_)
            | Self::Straightening(_) => {}
        }
        digest.ideal = match self {
            Self::Net(report) => Some(&report.matrix),
            Self::Points(report) => report.net.as_ref(),
            _ => None,
        }
        .and_then(quadrics);
        digest.quartic = digest.quartic.filter(|text| text != "0" && !text.contains('i'));
        Ok(digest)
    }

    pub fn typeset(&self, digits: usize) -> Typeset {
        let mut sheet = on_report!(self, sheet());
        // The page has a picker for those.
        sheet.definitions.retain(|definition| !definition.caption.starts_with(Spectrahedron::OTHER_CLASS));
        Typeset::new(sheet, digits)
    }

    pub fn export(&self, format: &str) -> Result<String, Error> {
        Ok(on_report!(self, export(format.parse()?)))
    }

    fn drawing(&self, name: &str) -> Result<Drawing, Error> {
        match self {
            Self::Squares(report) => report.drawing(name),
            Self::Chow(report) => report.drawing(&mut ()),
            _ => Err(InputError::new("this report has no figure").into()),
        }
    }

    pub fn diagram(&self, name: &str) -> Result<Diagram, Error> {
        let drawing = self.drawing(name)?;
        let shapes = drawing.shapes.into_iter().map(|((colour, _), shape)| (colour, shape)).collect();
        Ok(Diagram { size: drawing.size, shapes })
    }

    pub fn figure(&self, name: &str, tikz: bool) -> Result<String, Error> {
        self.drawing(name).map(|drawing| if tikz { drawing.tikz() } else { drawing.svg() })
    }
}
