//! The main job.

mod exactly;
mod export;
mod integral;
pub mod report;
mod selection;
mod sheets;
mod unreal;

pub use self::exactly::Exactly;
use self::report::{Analysis, Geometry};
use self::selection::Selection;
use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::Algebraic;
use crate::algebra::field::NumberField;
use crate::algebra::fq::{FiniteField, Fq};
use crate::bitangents::Bitangents;
use crate::bitangents::galois::MAX_DEGREE;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::operations::Options;
use crate::operations::common::certify::certify;
use crate::operations::common::given::{Given, written};
use crate::operations::frame::{CURVE, DIGITS, Fields, Kind, MAX_BITS, Operation, Outcome, Parameter, request};
use crate::operations::{AnyReport, over};
use crate::progress::Progress;
use crate::text::read::Reading;

request! {
    /// The 28 bitangents, 36 determinantal representations and 63 Gram matrices of a quartic
    "analyze" {
        quartic: String = CURVE,
        digits: usize = DIGITS,
        max_bits: usize = MAX_BITS,
        /// Add the Galois group, the exact line and Gram matrix of each orbit and, up to degree 64, the field of
        /// the bitangents with everything exactly over it
        exact: bool = Parameter::FLAG,
        /// Print this object alone: curve, bitangents, bitangents:12,13,23, representation:base,
        /// representation:1234, gram:12 or gram:1234; with --exact, galois or orbits
        show: Vec<String> = Parameter::new(Kind::Texts, "OBJECT"),
        /// With --exact, find only the values that the plain text shows. A field of a degree above 16 is then built
        /// only for an object over it that --show names
        brief: bool = Parameter::FLAG,
    }
}

impl Operation for Request {
    type Report = Selection;

    const EXAMPLES: &[&str] = &[
        r#"octad analyze "x^3*y + y^3*z + z^3*x""#,
        r#"octad analyze "y^3 = x^4 + 1" --digits 100 --json"#,
        r#"octad analyze "x^4 + y^4 + z^4" --show gram:1357 --format sage"#,
        r#"octad analyze "x^3*y + y^3*z + z^3*x" --exact"#,
        "octad analyze --input curves.txt",
        r#"octad analyze klein --field "GF(13)""#,
        r#"octad analyze "x^4 + y^4 + z^4 + t*x*y*z^2" --field "t^2-2""#,
    ];
    const FIELDS: Fields = Fields::All;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        let names: Vec<&str> = self.show.iter().map(String::as_str).collect();
        let options = Options::new(self.digits, self.max_bits, self.exact);
        Selection::new(run(&self.quartic, &options, (&names, self.brief), progress)?, &self.show)
    }

    fn over_number_field(
        &self,
        _: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        let options = Options::new(self.digits, self.max_bits, false);
        Selection::new(completed(&curves[0], &options, progress, |_, _, _, _| Ok(()))?, &self.show).map(Outcome::Usual)
    }

    fn over_finite_field(
        &self,
        field: &FiniteField,
        curves: &[Reading<Fq>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        Ok(Outcome::Other(AnyReport::FiniteAnalysis(
            over::FiniteAnalysis::new(field, &curves[0], progress)?.showing(&self.show)?.into(),
        )))
    }

    fn advice(selection: &Selection) -> Option<&'static str> {
        let exact = selection.whole()?.geometry.as_ref()?.exact.as_ref();
        Some(if exact.is_some_and(|exact| exact.field.is_none() && exact.galois_order <= MAX_DEGREE) {
            "For the others, use --show representation:1234 or --show gram:12; for everything, --json.\n\
            These give exact values over K, which are long and take time. So do --show bitangents and --show all.\n"
        } else {
            "For the others, use --show representation:1234 or --show gram:12; for everything, --json.\n"
        })
    }
}

/// The discriminant of a plane quartic over Q and, when it is smooth, its 28 bitangents, 36
/// determinantal representations and 63 Gram matrices of rank 3, with every digit proved.
///
/// `quartic` may be in the syntax of most systems, or an affine equation. A singular quartic gives a
/// report without [`geometry`](Analysis::geometry). Pass `()` as `progress` to ignore it.
///
/// ```
/// let report = octad::analyze("x^3 y + y^3 z + z^3 x", &octad::Options::default(), ())?;
/// assert_eq!(report.discriminant, "-823543");
/// assert_eq!(report.geometry.unwrap().real_counts.bitangents, 4);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no quartic or passes a limit, and [`Error::PrecisionLimit`]
/// when the proofs need more than [`Options::max_bits`]. [`Error::SizeLimit`] when the exact values are too long.
pub fn analyze(quartic: &str, options: &Options, mut progress: impl Progress) -> Result<Analysis, Error> {
    run(quartic, options, (&[], false), &mut progress)
}

/// With the exact values that [`Exactly::reveal`] gives for these names.
fn run(
    text: &str,
    options: &Options,
    (names, is_brief): (&[&str], bool),
    progress: &mut dyn Progress,
) -> Result<Analysis, Error> {
    if !options.exact {
        return completed(&Given::read(text, &(4..=4))?, options, progress, |_, _, _, _| Ok(()));
    }
    let (mut report, exactly) = Exactly::new(text, options, progress)?;
    exactly.map(|mut exactly| exactly.reveal(&mut report, names, is_brief, progress)).transpose()?;
    report.geometry.iter_mut().filter(|_| !is_brief).try_for_each(Geometry::express)?;
    Ok(report)
}

/// The certified report, with whatever `complete` adds. The page's first core adds nothing, and so holds no exact code.
pub fn completed<R: Coefficient>(
    given: &Given<R>,
    options: &Options,
    progress: &mut dyn Progress,
    complete: impl FnOnce(SmoothQuartic<R>, Bitangents, &mut Geometry, &mut dyn Progress) -> Result<(), Error>,
) -> Result<Analysis, Error> {
    options.check()?;
    let (form, (discriminant, smooth)) = (&given.scaled, SmoothQuartic::of(&given.scaled, progress)?);
    let geometry = smooth.map(|quartic| {
        let bitangents = Bitangents::solve(&quartic, options.max_bits, progress)?;
        let mut geometry = certify(&quartic, &bitangents, options, progress)?;
        complete(quartic, bitangents, &mut geometry, progress)?;
        Ok::<_, Error>(geometry)
    });
    Ok(Analysis {
        quartic: given.terms().compact(),
        notes: given.notes.clone(),
        base_field: given.base(options.digits),
        coefficients: form.primitive.coefficients().iter().map(|c| written(c, &form.scale)).collect(),
        discriminant: written(&discriminant, &form.discriminant_scale()),
        smooth: geometry.is_some(),
        geometry: geometry.transpose()?,
    })
}
