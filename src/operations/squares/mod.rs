//! Whether a quartic is non-negative, and its sums of squares.

pub mod report;

use self::report::{Edge, NegativeValue, RationalSquare, Squares, Vertex};
use crate::algebra::Rational;
use crate::algebra::convex::{Family, relative_interior, search_precisions};
use crate::algebra::gcd::primitive_integers;
use crate::algebra::linear::{Rows, positive_squares};
use crate::algebra::precision::{Halt, climb_big, digits_to_bits};
use crate::algebra::ring::Undecided;
use crate::algebra::vector::try_array;
use crate::bitangents::Bitangents;
use crate::curve::conic::to_form;
use crate::curve::form::Form;
use crate::curve::regions::{Point, Values};
use crate::curve::smooth::SmoothQuartic;
use crate::error::{Error, InputError};
use crate::figure::{Drawing, GramBody};
use crate::operations::Options;
use crate::operations::common::certify::certify;
use crate::operations::common::exact::Setting;
use crate::operations::common::item::find_complex;
use crate::operations::dual::run as singular_and_dual;
use crate::operations::frame::{CURVE, DIGITS, MAX_BITS, Operation, Parameter, TIKZ, request};
use crate::operations::report::GramMatrix;
use crate::progress::Progress;
use crate::squares::{SteinerGraph, gram_family, rational_squares};
use crate::text::decimal::Printer;
use crate::text::read::{Reading, read_form};
use crate::text::write::{VARIABLES, expanded};

/// A form with real zeros may have no rational certificate, so the search for one ends here.
const BOUNDARY_BITS: usize = 512;

request! {
    /// Whether a quartic is non-negative, with a certificate; its eight sums of three squares and their graph
    "squares" {
        quartic: String = CURVE,
        /// Give the eight sums exactly too, where their field allows
        exact: bool = Parameter::FLAG,
        /// Draw this in place of the report: graph, or a slice of the Gram spectrahedron through two vertices and the
        /// mean or through three, like slice:1357,1368,1458
        figure: Option<String> = Parameter::text("NAME"),
        tikz: bool = TIKZ,
        digits: usize = DIGITS,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = Squares;

    const EXAMPLES: &[&str] = &[
        r#"octad squares "x^4 + y^4 + z^4""#,
        r#"octad squares "x^4 + y^4 + z^4" --figure graph --output steiner.svg"#,
    ];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, &Options::new(self.digits, self.max_bits, self.exact), progress)
    }

    fn figure(&self, report: &Squares) -> Option<Result<String, Error>> {
        self.figure.as_ref().map(|name| report.figure(name, self.tikz))
    }
}

/// Decides whether a quartic is non-negative. It gives a point where it is negative, or a sum of squares over Q
/// and, for a smooth one, the eight real sums of three squares with their Steiner graph.
///
/// ```
/// let report = octad::squares("x^4 + y^4 + z^4", &octad::Options::default(), ())?;
/// assert!(report.positive && report.vertices.len() == 8 && report.steiner_graph.len() == 12);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// As for [`analyze`](crate::analyze), and [`Error::SearchLimit`] for a form that is positive by too little.
pub fn squares(quartic: &str, options: &Options, mut progress: impl Progress) -> Result<Squares, Error> {
    run(quartic, options, &mut progress)
}

fn run(text: &str, options: &Options, progress: &mut dyn Progress) -> Result<Squares, Error> {
    options.check()?;
    let Reading { form, notes } = read_form(text, &(4..=4))?;
    let smooth = SmoothQuartic::test(&form, progress)?.1;
    let values = Values::new(&form.primitive(), options.max_bits, progress)?;
    let mut report = Squares {
        quartic: expanded(&form, VARIABLES),
        notes,
        digits: options.digits,
        smooth: smooth.is_some(),
        nonnegative: !matches!(values, Values::NegativeAt(_)),
        positive: matches!(values, Values::Positive),
        negative_at: None,
        zeros: None,
        certificate: None,
        vertices: Vec::new(),
        steiner_graph: Vec::new(),
        field: None,
        form: form.clone(),
        body: None,
    };
    match values {
        Values::NegativeAt(point) => report.negative_at = Some(NegativeValue::new(&form, &point)),
        Values::WithZeros { are_isolated } => {
            if are_isolated {
                let points = singular_and_dual(text, options, progress)?.singular_points.into_iter();
                report.zeros = Some(points.filter(|found| found.real).map(|found| found.point).collect());
            }
            let family = gram_family(&form.primitive());
            let mut searches =
                search_precisions(BOUNDARY_BITS).map(|bits| Halt::settle(relative_interior(&family, bits, progress)));
            let gram = searches.find_map(|found| found.map(Option::flatten).transpose()).transpose()?;
            report.certificate = gram.map(|gram| terms(&form, &gram)).transpose()?;
        }
        Values::Positive => {
            (report.zeros, report.certificate) =
                (Some(Vec::new()), Some(rational_certificate(&form, options, progress)?));
            smooth.map(|quartic| add_vertices(&mut report, &quartic, options, progress)).transpose()?;
        }
    }
    Ok(report)
}

impl NegativeValue {
    pub(crate) fn new(form: &Form<Rational>, point: &Point) -> Self {
        let value = form.at(&point.clone().map(Rational::from)).to_string();
        Self { point: point.each_ref().map(ToString::to_string), value }
    }
}

/// A positive definite member of a family that is known to have one.
pub fn inner_member(family: &Family, options: &Options, progress: &mut dyn Progress) -> Result<Rows, Error> {
    let limit = options.max_bits / 128;
    for bits in search_precisions(limit) {
        let found = Halt::settle(relative_interior(family, bits, progress))?.flatten();
        let has_full_rank =
            |member: &Rows| matches!(positive_squares(member), Ok(Some(all)) if all.len() == member.len());
        if let Some(member) = found.filter(has_full_rank) {
            return Ok(member);
        }
    }
    Err(Error::SearchLimit(limit))
}

/// Six squares, for a positive form.
pub fn rational_certificate(
    form: &Form<Rational>,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Vec<RationalSquare>, Error> {
    terms(form, &inner_member(&gram_family(&form.primitive()), options, progress)?)
}

/// From a Gram matrix of the primitive form.
fn terms(form: &Form<Rational>, gram: &Rows) -> Result<Vec<RationalSquare>, Error> {
    let scale = primitive_integers(form.coefficients()).0;
    let square = |(weight, conic): (Rational, _)| {
        let conic = to_form(&conic).rational();
        RationalSquare { weight: (weight * &scale).to_string(), form: expanded(&conic, VARIABLES), conic }
    };
    let squares = rational_squares(gram).ok_or(Error::Contradiction("a certificate is not semidefinite"))?;
    Ok(squares.into_iter().map(square).collect())
}

fn add_vertices(
    report: &mut Squares,
    quartic: &SmoothQuartic,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<(), Error> {
    let bitangents = Bitangents::solve(quartic, options.max_bits, progress)?;
    let mut geometry = certify(quartic, &bitangents, options, progress)?;
    if options.exact {
        Setting::new(quartic, &bitangents, options, progress)?.complete(&mut geometry, progress)?;
        geometry.representations.clear();
    }
    geometry.gram_matrices.retain(|gram| gram.semidefinite);
    geometry.express()?;
    report.field = geometry.exact.and_then(|exact| exact.field);
    climb_big(digits_to_bits(options.digits) + 128 + bitangents.bits / 4, options.max_bits, |bits| {
        let graph = SteinerGraph::new(quartic, &bitangents, bits)?;
        let mut printer = Printer::new(options.digits, bits);
        let vertex = |(gram, n): (&GramMatrix, usize)| {
            Ok(Vertex { gram: gram.clone(), conics: try_array(|k| printer.vector(&graph.vertices[n].conics[k]))? })
        };
        report.vertices = geometry.gram_matrices.iter().zip(0..8).map(vertex).collect::<Result<_, Undecided>>()?;
        let edge = |&(pair, rank): &([usize; 2], usize)| Edge {
            labels: pair.map(|n| graph.vertices[n].complex.to_string()),
            rank,
        };
        report.steiner_graph = graph.ranks.iter().filter(|(_, rank)| *rank <= 5).map(edge).collect();
        report.body = Some(GramBody::new(&graph, bits)?);
        Ok(())
    })
}

impl Squares {
    /// A figure as SVG or TikZ: `graph`, or a plane slice of the Gram spectrahedron. `slice:1357,1368,1458` is
    /// through three vertices, and `slice:1357,1368` through two and the mean of all eight. Positions are approximate.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] for another name, or unless the quartic is smooth and positive.
    pub fn figure(&self, name: &str, tikz: bool) -> Result<String, Error> {
        self.drawing(name).map(|drawing| if tikz { drawing.tikz() } else { drawing.svg() })
    }

    pub(crate) fn drawing(&self, name: &str) -> Result<Drawing, Error> {
        let body =
            self.body.as_ref().ok_or_else(|| InputError::new("only a smooth positive quartic has this figure"))?;
        Ok(match name.split_once(':').unwrap_or((name, "1357,1368")) {
            ("graph", _) => body.graph(),
            ("slice", labels) => {
                body.slice(&labels.split(',').take(4).map(find_complex).collect::<Result<Vec<_>, _>>()?)?
            }
            _ => return Err(InputError::new("a figure is graph, slice, or like slice:1357,1368,1458").into()),
        })
    }
}
