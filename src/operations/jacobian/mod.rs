//! The endomorphisms of the Jacobian, and its factors over Q.

mod factors;
pub mod report;
mod sheet;

use report::Jacobian;

use crate::error::Error;
use crate::jacobian::structure::Structure;
use crate::operations::Options;
use crate::operations::common::parts::LONGER_FACTORING;
use crate::operations::common::smooth::read_smooth;
use crate::operations::frame::{CURVE, FACTOR_TIME, MAX_BITS, Operation, request};
use crate::operations::report::Status;
use crate::progress::Progress;
use crate::text::write::{VARIABLES, expanded, in_x};

request! {
    /// The endomorphisms of the Jacobian and its factors over Q, as equations, with what is proved of them
    "jacobian" {
        quartic: String = CURVE,
        factor_time: f64 = FACTOR_TIME,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = Jacobian;

    const EXAMPLES: &[&str] = &[
        r#"octad jacobian "x^3z + x^2y^2 - 2x^2z^2 + y^3z - 2y^2z^2 + z^4""#,
        r#"octad jacobian "x^3*y + y^3*z + z^3*x" --format gp"#,
    ];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, &Options { max_bits: self.max_bits, ..Options::factoring(self.factor_time) }, progress)
    }

    fn advice(report: &Jacobian) -> Option<&'static str> {
        report.is_unfactored().then_some(LONGER_FACTORING)
    }
}

/// The endomorphisms of the Jacobian of a smooth quartic, over Q and over the algebraic closure, and its factors over Q
/// up to isogeny. Each rank comes with proved bounds, and is numerical unless they meet. A general curve takes a few
/// milliseconds, and one that needs its periods a few tenths of a second.
///
/// ```
/// use octad::report::Status;
///
/// let report = octad::jacobian("x^3z + x^2y^2 - 2x^2z^2 + y^3z - 2y^2z^2 + z^4", &octad::Options::default(), ())?;
/// assert_eq!((report.real_algebra.as_str(), report.status), ("R x R", Status::Proved));
/// let conductors: Vec<_> = report.factors.iter().map(|factor| factor.conductor.as_deref()).collect();
/// assert_eq!(conductors, [Some("15"), Some("555")]);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`periods`](crate::periods), and [`Error::TooLarge`] when periods of 2048 bits do not show the endomorphisms.
pub fn jacobian(quartic: &str, options: &Options, mut progress: impl Progress) -> Result<Jacobian, Error> {
    run(quartic, options, &mut progress)
}

fn run(text: &str, options: &Options, progress: &mut dyn Progress) -> Result<Jacobian, Error> {
    options.check()?;
    let (quartic, notes) = read_smooth(text, progress)?;
    let found = Structure::new(&quartic, options.max_bits, options.factoring_milliseconds, progress)?;
    let factors = factors::all(&quartic, &found, options.factoring_milliseconds, progress)?;
    let algebra_status = Status::proved_if(found.is_proved);
    let weakest = factors.iter().map(|factor| factor.status).fold(algebra_status, Status::max);
    Ok(Jacobian {
        quartic: expanded(quartic.form(), VARIABLES),
        notes,
        status: weakest.max(Status::proved_if(found.rank_over_q.is_proved())),
        real_algebra: found.real_algebra(),
        centre: found.components.iter().map(|component| in_x(&component.centre.to_rationals())).collect(),
        algebra_status,
        end_rank: found.rank.found,
        end_rank_bounds: found.rank.bounds,
        end_rank_over_q: found.rank_over_q.found,
        end_rank_over_q_bounds: found.rank_over_q.bounds,
        ns_rank: found.neron_severi,
        factors,
        witnesses: found.witnesses,
        primes_checked: found.primes.len(),
        bits: found.model.map(|(_, bits)| bits),
        form: quartic.form().clone(),
    })
}
