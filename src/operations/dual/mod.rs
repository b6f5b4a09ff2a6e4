//! The dual curve, the singular points and the flexes.

use std::ops::RangeInclusive;
pub mod report;

use crate::algebra::Rational;
use crate::algebra::ball::{Ball, ranking};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::Algebraic;
use crate::algebra::field::NumberField;
use crate::algebra::precision::{Attempt, Halt, climb, ladder};
use crate::algebra::vector::rearranged;
use crate::curve::discriminant::exact_discriminant;
use crate::curve::dual::Dual;
use crate::curve::factors::Reduced;
use crate::curve::flexes::Flexes;
use crate::curve::points::PointSet;
use crate::error::Error;
use crate::operations::Options;
use crate::operations::common::given::{Given, written};
use crate::operations::frame::{CURVE, DIGITS, Fields, MAX_BITS, Operation, Outcome, request};
use crate::progress::{Progress, Task};
use crate::text::decimal::{Number, Printer};
use crate::text::write::{DUAL_VARIABLES, Terms, VARIABLES};

request! {
    /// The dual curve, and the singular points or the flexes, of a conic, a cubic or a quartic
    "dual" {
        curve: String = CURVE,
        digits: usize = DIGITS,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = report::Dual;

    const EXAMPLES: &[&str] = &[r#"octad dual "y^2 = x^4 + x^3 + x^2""#];
    const FIELDS: Fields = Fields::Real;
    const DEGREES: RangeInclusive<usize> = 2..=4;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.curve, &Options::new(self.digits, self.max_bits, false), progress)
    }

    fn over_number_field(
        &self,
        _: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        of_given(&curves[0], &Options::new(self.digits, self.max_bits, false), progress).map(Outcome::Usual)
    }
}

/// The dual of a plane curve of degree 2 to 4 over Q, with its singular points or, when it is smooth,
/// its flexes. Repeated factors are removed first.
///
/// The equation of the dual is exact, and so is every singular point or line that is rational.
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
    options.check()?;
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

    let enclose = |set: &PointSet<R>, tries_exact: bool, progress: &mut dyn Progress| {
        let mut work = Enclose { set, tries_exact, digits: options.digits, progress };
        climb(&mut work, ladder(options.digits, 0), options.max_bits)
    };
    let mut singular_points = Vec::new();
    for (kind, product) in &dual.pencils {
        let points = enclose(&PointSet::linear_factors(product, progress)?, true, progress)?;
        singular_points.extend(points.into_iter().map(|(point, real)| report::SingularPoint {
            point,
            kind: kind.to_string(),
            description: kind.description().into(),
            real,
        }));
    }
    let lines = enclose(&PointSet::linear_factors(&reduced.lines, progress)?, true, progress)?;
    let mut flexes = Vec::new();
    if smooth {
        let Flexes { ordinary, double } = Flexes::of_smooth(&reduced.form, progress)?;
        for (set, hyperflex) in [(ordinary, false), (double, true)] {
            let points = enclose(&set, false, progress)?;
            flexes.extend(points.into_iter().map(|(point, real)| report::Flex { point, real, hyperflex }));
        }
    }
    let terms = |form, variables| Terms::of(form, variables, |c: &R| written(c, &Rational::ONE));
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
        dual_points: lines.into_iter().map(|(line, _)| line).collect(),
        singular_points,
        flexes: smooth.then_some(flexes),
        forms,
    })
}

struct Enclose<'a, R> {
    set: &'a PointSet<R>,
    tries_exact: bool,
    digits: usize,
    progress: &'a mut dyn Progress,
}

impl<R: Coefficient> Attempt for Enclose<'_, R> {
    /// Each point and whether it is real, in an order that depends on the points alone.
    type Output = Vec<([Number; 3], bool)>;

    fn attempt<B: Ball>(&mut self, bits: usize) -> Result<Self::Output, Halt> {
        Task::new(self.progress, "enclosing points", 1, bits).tick()?;
        let points = self.set.enclose::<B>(false, bits)?;
        let mut printer = Printer::<B>::new(self.digits, bits);
        let mut printed = Vec::with_capacity(points.len());
        let exact = if self.tries_exact { self.set.rational(&points, bits)? } else { vec![None; points.len()] };
        let all = printer
            .distinct(&points.iter().map(|point| &point.coordinates).collect::<Vec<_>>(), &|n| points[n].is_real)?;
        for ((point, exact), mut numbers) in points.iter().zip(exact).zip(all) {
            numbers.iter_mut().zip(exact.into_iter().flatten()).for_each(|(n, q)| n.set_rational(&q));
            printed.push((numbers, point.is_real));
        }
        let keys: Vec<_> = points.iter().map(|point| (point.pivot, &point.coordinates)).collect();
        let mut order = ranking(&keys, bits)?;
        order.sort_by_key(|&n| !points[n].is_real);
        Ok(rearranged(printed, order))
    }
}
