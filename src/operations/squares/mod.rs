//! Whether a quartic is non-negative, and its sums of squares.

pub mod report;

use self::report::{Edge, NegativeValue, RationalSquare, Squares, Vertex};
use crate::algebra::Rational;
use crate::algebra::ball::BigBall;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::convex::Family;
use crate::algebra::field::Algebraic;
use crate::algebra::field::NumberField;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::linear::Rows;
use crate::algebra::precision::{Halt, climb_big};
use crate::algebra::ring::Undecided;
use crate::algebra::vector::try_array;
use crate::arithmetic::isomorphism::{Labelled, over_field};
use crate::bitangents::{Bitangents, Lines, most_concurrent, prove_concurrent};
use crate::curve::conic::to_form;
use crate::curve::dual::Dual;
use crate::curve::factors::Reduced;
use crate::curve::form::Form;
use crate::curve::regions::{Point, Values};
use crate::curve::scaled::Scaled;
use crate::curve::smooth::SmoothQuartic;
use crate::error::{Error, InputError};
use crate::figure::{Drawing, GramBody};
use crate::operations::Options;
use crate::operations::common::certify::certify;
use crate::operations::common::exact::Setting;
use crate::operations::common::given::{Given, written};
use crate::operations::common::item::find_complex;
use crate::operations::dual::singular_points;
use crate::operations::frame::{CURVE, DIGITS, Fields, MAX_BITS, Operation, Outcome, Parameter, TIKZ, request};
use crate::operations::report::{Geometry, GramMatrix};
use crate::progress::Progress;
use crate::squares::certificate::{definite, of_positive, with_zeros};
use crate::squares::{SteinerGraph, rational_squares};
use crate::text::decimal::Printer;
use crate::text::write::{VARIABLES, expanded};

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
    const FIELDS: Fields = Fields::Real;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, &Options::new(self.digits, self.max_bits, self.exact), progress)
    }

    fn over_number_field(
        &self,
        field: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        let options = Options::new(self.digits, self.max_bits, false);
        let (mut report, smooth) = signs(&curves[0], &options, progress)?;
        if let Some(quartic) = smooth.filter(|_| report.positive) {
            let curve = Labelled::new(&quartic, options.max_bits, progress)?;
            let (geometry, mut involutions) = (certify(&quartic, &curve.bitangents, &options, progress)?, None);
            // Each involution has four concurrent bitangents of its own.
            add_vertices(&mut report, (&quartic, &curve.bitangents), geometry, &options, |lines, _| {
                if involutions.is_none() {
                    let group = over_field::group(&curve, field, options.max_bits, progress)?;
                    involutions = Some(group.iter().filter(|own| own.permutation.cycle_type().order() == 2).count());
                }
                if involutions == Some(most_concurrent(lines)) { Ok(()) } else { Err(Halt::Undecided) }
            })?;
        }
        Ok(Outcome::Usual(report))
    }

    fn figure(&self, report: &Squares) -> Option<Result<String, Error>> {
        self.figure.as_ref().map(|name| report.figure(name, self.tikz))
    }
}

/// Decides whether a quartic is non-negative. It gives a point where it is negative, or a sum of squares over Q,
/// or the proof that there is none. A smooth one also has the eight real sums of three squares and their Steiner graph.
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

/// What needs no bitangents and no certificate.
fn signs<R: Coefficient>(
    given: &Given<R>,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<(Squares, Option<SmoothQuartic<R>>), Error> {
    options.check()?;
    let smooth = SmoothQuartic::of(&given.scaled, progress)?.1;
    let values = Values::new(&given.scaled.primitive, options.max_bits, progress)?;
    let zeros = match values {
        Values::WithZeros { are_isolated: true } => {
            let sets = Dual::new(&Reduced::new(&given.scaled.primitive, false)).singular_points(progress)?;
            let points = singular_points(&sets, options, progress)?.into_iter();
            Some(points.filter(|found| found.real).map(|found| found.point).collect())
        }
        _ => matches!(values, Values::Positive).then(Vec::new),
    };
    let negative = if let Values::NegativeAt(point) = &values { Some(point) } else { None };
    let report = Squares {
        quartic: given.terms().compact(),
        notes: given.notes.clone(),
        base_field: given.base(options.digits),
        digits: options.digits,
        smooth: smooth.is_some(),
        nonnegative: negative.is_none(),
        positive: matches!(values, Values::Positive),
        negative_at: negative.map(|point| NegativeValue::new(&given.scaled, point)),
        zeros,
        certificate: None,
        sum_over_q: None,
        vertices: Vec::new(),
        steiner_graph: Vec::new(),
        field: None,
        form: given.terms(),
        body: None,
    };
    Ok((report, smooth))
}

fn run(text: &str, options: &Options, progress: &mut dyn Progress) -> Result<Squares, Error> {
    let given = Given::read(text, &(4..=4))?;
    let (mut report, smooth) = signs(&given, options, progress)?;
    let (primitive, form) = (&given.scaled.primitive, given.scaled.primitive.map(|c| &given.scaled.scale * c));
    if report.positive {
        report.certificate = Some(rational_certificate(&form, options, progress)?);
    } else if report.nonnegative {
        let gram = with_zeros(primitive, options.max_bits, progress)?;
        report.certificate = gram.map(|gram| terms(&form, &gram)).transpose()?;
    }
    report.sum_over_q = Some(report.certificate.is_some());
    if let Some(quartic) = smooth.filter(|_| report.positive) {
        let bitangents = Bitangents::solve(&quartic, options.max_bits, progress)?;
        let mut geometry = certify(&quartic, &bitangents, options, progress)?;
        if options.exact {
            Setting::new(&quartic, &bitangents, options, progress)?.complete(&mut geometry, progress)?;
            geometry.representations.clear();
        }
        let prove = |lines: &Lines<BigBall>, bits| Ok(prove_concurrent(primitive, lines, bits)?);
        add_vertices(&mut report, (&quartic, &bitangents), geometry, options, prove)?;
    }
    Ok(report)
}

impl NegativeValue {
    pub(crate) fn new<R: Coefficient>(form: &Scaled<R>, point: &Point) -> Self {
        let value = written(&form.primitive.at_whole(point), &form.scale);
        Self { point: point.each_ref().map(ToString::to_string), value }
    }
}

/// A positive definite member of a family that is known to have one.
pub fn inner_member(family: &Family, options: &Options, progress: &mut dyn Progress) -> Result<Rows, Error> {
    definite(family, &(0..family.constant.len()).collect::<Vec<_>>(), options.max_bits, progress)
}

/// Six squares, for a positive form.
pub fn rational_certificate(
    form: &Form<Rational>,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Vec<RationalSquare>, Error> {
    terms(form, &of_positive(&form.primitive(), options.max_bits, progress)?)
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

/// `prove` shows that the bitangents which may be concurrent are.
fn add_vertices<R: Coefficient>(
    report: &mut Squares,
    (quartic, bitangents): (&SmoothQuartic<R>, &Bitangents),
    mut geometry: Geometry,
    options: &Options,
    mut prove: impl FnMut(&Lines<BigBall>, usize) -> Result<(), Halt>,
) -> Result<(), Error> {
    geometry.gram_matrices.retain(|gram| gram.semidefinite);
    geometry.express()?;
    report.field = geometry.exact.and_then(|exact| exact.field);
    climb_big(options.first_bits(128) + bitangents.bits / 4, options.max_bits, |bits| {
        let graph = SteinerGraph::new(quartic, bitangents, |lines| prove(lines, bits), bits)?;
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
