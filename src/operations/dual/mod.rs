//! The dual curve, and what makes a curve special: its components, singular points, flexes and double tangents.

mod components;
mod print;
pub mod report;
mod sheet;
mod tangents;

use std::ops::RangeInclusive;

use self::report::{CurveFactor, DoubleTangent, Flex, MergedTangent, Shown, SingularPoint};
use crate::algebra::Rational;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::{Algebraic, NumberField};
use crate::algebra::precision::climb_big;
use crate::bitangents::{Bitangents, Limits};
use crate::curve::components::{Factor, factors};
use crate::curve::discriminant::exact_discriminant;
use crate::curve::dual::Dual;
use crate::curve::factors::Reduced;
use crate::curve::flexes::Flexes;
use crate::curve::points::PointSet;
use crate::curve::singularity::Singularity;
use crate::error::{Error, InputError};
use crate::operations::Options;
use crate::operations::common::given::{Given, written};
use crate::operations::frame::{CURVE, DIGITS, Fields, MAX_BITS, Operation, Outcome, Parameter, request};
use crate::progress::{Progress, Task};
use crate::text::decimal::Printer;
use crate::text::write::{DUAL_VARIABLES, Terms, VARIABLES};

/// For [`Options::first_bits`].
const GUARD_BITS: usize = 128;

request! {
    /// The dual, components, singular points, flexes and double tangents of a conic, a cubic or any quartic
    "dual" {
        curve: String = CURVE,
        digits: usize = DIGITS,
        max_bits: usize = MAX_BITS,
        /// Print only `tangents`, or some lines with their contacts, like T1,M2
        show: String = Parameter::text("LINES"),
    }
}

impl Operation for Request {
    type Report = report::Dual;

    const EXAMPLES: &[&str] = &[r#"octad dual "y^2 = x^4 + x^3 + x^2""#, r#"octad dual "y = x^4 - 2x^3" --show T1"#];
    const FIELDS: Fields = Fields::Real;
    const DEGREES: RangeInclusive<usize> = 2..=4;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.curve, &Options::new(self.digits, self.max_bits, false), progress)?.showing(&self.show)
    }

    fn over_number_field(
        &self,
        _: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        of_given(&curves[0], &Options::new(self.digits, self.max_bits, false), progress)?
            .showing(&self.show)
            .map(Outcome::Usual)
    }
}

/// The dual of a plane curve of degree 2 to 4 over Q, with its components, singular points, flexes and double
/// tangents. Repeated factors are removed first. Each list is proved complete.
///
/// The equation of the dual is exact. On a singular curve, so is every point or line that is rational.
///
/// ```
/// let report = octad::dual("y^2 = x^3", &octad::Options::default(), ())?;
/// assert_eq!(report.dual, "4*u^3+27*v^2*w");
/// assert_eq!(report.singular_points[0].kind, "A2");
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// As for [`analyze`](crate::analyze).
pub fn dual(curve: &str, options: &Options, mut progress: impl Progress) -> Result<report::Dual, Error> {
    run(curve, options, &mut progress)
}

fn run(curve: &str, options: &Options, progress: &mut dyn Progress) -> Result<report::Dual, Error> {
    of_given(&Given::read(curve, &(2..=4))?, options, progress)
}

/// For a real curve.
pub fn of_given<R: Coefficient>(
    given: &Given<R>,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<report::Dual, Error> {
    options.check()?;
    let form = &given.scaled;
    let discriminant = exact_discriminant(&form.primitive, progress)?;
    let smooth = !discriminant.is_zero();
    let reduced = Reduced::new(&form.primitive, smooth);
    Task::new(progress, "computing the dual", 1, 0).tick()?;
    let dual = Dual::new(&reduced);

    let (singular, lines) = (dual.singular_points(progress)?, PointSet::linear_factors(&reduced.lines, progress)?);
    let is_within_reach = smooth || Limits::is_within_reach(&reduced);
    let flexes = is_within_reach.then(|| flexes(&reduced, &singular, options, progress)).transpose()?;
    let factors = factors(&form.primitive, (&reduced, &dual), progress)?;
    let components = climb_big(options.first_bits(GUARD_BITS), options.max_bits, |bits| {
        Ok(components::listed(&factors, &mut Printer::new(options.digits, bits), bits)?)
    })?;
    let sets: Vec<_> = singular.iter().map(|(_, set)| set).collect();
    let tangents = is_within_reach.then(|| tangents_of(given, &reduced, (&sets, &lines), options, progress));
    let (double_tangents, merged_tangents) = tangents.transpose()?.unzip();

    let terms = |form, variables| Terms::of(form, variables, |c: &R| written(c, &Rational::ONE));
    let factor = |own| {
        let Factor { form, multiplicity, .. }: &Factor<R> = own;
        let terms = terms(form, VARIABLES);
        CurveFactor { form: terms.compact(), degree: form.degree(), multiplicity: *multiplicity, terms }
    };
    let forms = [given.terms(), terms(&reduced.form, VARIABLES), terms(&dual.form, DUAL_VARIABLES)];
    Ok(report::Dual {
        form: forms[0].compact(),
        notes: given.notes.clone(),
        base_field: given.base(options.digits),
        discriminant: written(&discriminant, &form.discriminant_scale()),
        smooth,
        digits: options.digits,
        reduced: forms[1].compact(),
        dual: forms[2].compact(),
        degree: dual.form.degree(),
        dual_points: print::listed(&lines, true, options, progress)?.into_iter().map(|(line, _)| line).collect(),
        singular_points: singular_points(&singular, options, progress)?,
        flexes,
        factors: R::IS_WHOLE.then(|| factors.iter().map(factor).collect()),
        components,
        double_tangents,
        merged_tangents: merged_tangents.flatten(),
        shown: Shown::Everything,
        forms,
    })
}

pub fn singular_points<R: Coefficient>(
    sets: &[(Singularity, PointSet<R>)],
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Vec<SingularPoint>, Error> {
    let mut found = Vec::new();
    for (kind, set) in sets {
        let described = |(point, real)| SingularPoint {
            point,
            kind: kind.to_string(),
            description: kind.description().into(),
            real,
        };
        found.extend(print::listed(set, true, options, progress)?.into_iter().map(described));
    }
    Ok(found)
}

fn flexes<R: Coefficient>(
    curve: &Reduced<R>,
    singular: &[(Singularity, PointSet<R>)],
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Vec<Flex>, Error> {
    let (Flexes { ordinary, double }, mut found) = (Flexes::new(curve, singular, progress)?, Vec::new());
    for (set, hyperflex) in [(ordinary, false), (double, true)] {
        let points = print::listed(&set, !curve.is_known_smooth, options, progress)?;
        found.extend(points.into_iter().map(|(point, real)| Flex { point, real, hyperflex }));
    }
    Ok(found)
}

/// `special` has the singular points and the lines of the curve.
fn tangents_of<R: Coefficient>(
    given: &Given<R>,
    reduced: &Reduced<R>,
    special: (&[&PointSet<R>], &PointSet<R>),
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<(Vec<DoubleTangent>, Option<Vec<MergedTangent>>), Error> {
    let printer = |bits| Printer::new(options.digits, bits);
    if reduced.is_known_smooth && reduced.form.degree() == 4 {
        let bitangents = Bitangents::solve(&given.smooth(progress)?, options.max_bits, progress)?;
        return climb_big(options.first_bits(GUARD_BITS) + bitangents.bits / 4, options.max_bits, |bits| {
            Ok((tangents::of_smooth(&bitangents, &mut printer(bits), bits, progress)?, Some(Vec::new())))
        });
    }
    let Some(limits) = Limits::new(reduced, progress)? else { return Ok((Vec::new(), None)) };
    climb_big(options.first_bits(GUARD_BITS), options.max_bits, |bits| {
        Task::new(progress, "enclosing the double tangents", 1, bits).tick()?;
        let (double, merged) = tangents::of_singular((reduced, &limits), special, &mut printer(bits), bits)?;
        Ok((double, Some(merged)))
    })
}

impl report::Dual {
    /// The labels of its lines.
    fn labels(&self) -> impl Iterator<Item = &String> {
        let merged = self.merged_tangents.iter().flatten().map(|own| &own.label);
        self.double_tangents.iter().flatten().map(|own| &own.label).chain(merged)
    }

    fn showing(self, show: &str) -> Result<Self, Error> {
        let labels: Vec<String> = show.split(',').map(|label| label.trim().to_uppercase()).collect();
        let shown = match show.trim() {
            "" => Shown::Everything,
            "tangents" => Shown::Tangents,
            _ if labels.iter().all(|label| self.labels().any(|own| own == label)) => Shown::Lines(labels),
            _ => {
                let known = self.labels().fold("tangents".to_owned(), |all, label| all + ", " + label);
                return Err(InputError::new(format!("no such line; this curve can show {known}")).about("show").into());
            }
        };
        Ok(Self { shown, ..self })
    }
}
