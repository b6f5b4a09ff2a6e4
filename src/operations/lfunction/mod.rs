//! The conductor and the L-function.

pub mod report;
mod sheet;

use report::LFunction;

use crate::error::{Error, InputError};
use crate::figure::{Drawing, hardy_graph};
use crate::lfunction::conductor::{Obstacle, Study};
use crate::lfunction::minimal::Minimal;
use crate::operations::Options;
use crate::operations::common::parts::LONGER_FACTORING;
use crate::operations::common::smooth::read_smooth;
use crate::operations::frame::{CURVE, FACTOR_TIME, Kind, Literal, Operation, Parameter, TIKZ, request};
use crate::progress::Progress;

request! {
    /// The bad fibres, the conductor, the sign, the analytic rank, the leading coefficient and the first zeros of L(s)
    "lfunction" {
        quartic: String = CURVE,
        /// Compute at most this many coefficients, from 1000 to 262144. L(s) needs 4 times the root of the conductor
        terms: u32 = Parameter::new(Kind::Bound, "N").or(Literal::Whole(LFunction::USUAL_TERMS as u64)),
        factor_time: f64 = FACTOR_TIME,
        /// Give the graph of Z(t) with its zeros, as SVG, in place of the report
        figure: bool = Parameter::FLAG,
        tikz: bool = TIKZ,
    }
}

impl Operation for Request {
    type Report = LFunction;

    const EXAMPLES: &[&str] = &[
        r#"octad lfunction "x^3z + x^2yz + x^2z^2 + xy^3 - xy^2z + y^4 - y^3z - yz^3""#,
        r#"octad lfunction "x^3*y + y^3*z + z^3*x" --figure > zeros.svg"#,
    ];

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, self.terms, &Options::factoring(self.factor_time), progress)
    }

    fn figure(&self, report: &LFunction) -> Option<Result<String, Error>> {
        (self.figure || self.tikz).then(|| report.figure(self.tikz))
    }

    fn advice(report: &LFunction) -> Option<&'static str> {
        match report.obstacle? {
            Obstacle::Unfactored => Some(LONGER_FACTORING),
            _ => report.more_terms().map(|_| "\nTo go further, raise --terms.\n"),
        }
    }
}

/// The fibres of a smooth quartic at its bad primes, with what they prove, and then its L-function, if that needs at
/// most `terms` coefficients. [`LFunction::USUAL_TERMS`] is a few seconds' work. Whatever is out of reach is `None`.
///
/// ```
/// use octad::report::LFunction;
///
/// let report = octad::lfunction("x^3y + y^3z + z^3x", LFunction::USUAL_TERMS, &octad::Options::default(), ())?;
/// assert_eq!((report.conductor.as_deref(), report.analytic_rank), (Some("117649"), Some(0)));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no smooth quartic or `terms` is below 1000, and [`Error::TooLarge`] when that is
/// above [`LFunction::LIMIT`].
pub fn lfunction(
    quartic: &str,
    terms: u32,
    options: &Options,
    mut progress: impl Progress,
) -> Result<LFunction, Error> {
    run(quartic, terms, options, &mut progress)
}

fn run(text: &str, terms: u32, options: &Options, progress: &mut dyn Progress) -> Result<LFunction, Error> {
    if terms > LFunction::LIMIT {
        return Err(Error::TooLarge(format!("at most {} coefficients can be computed", LFunction::LIMIT)));
    }
    if terms < 1000 {
        return Err(InputError::new("at least 1000 coefficients must be allowed").about("terms").into());
    }
    let ((quartic, notes), milliseconds) = (read_smooth(text, progress)?, options.factoring_milliseconds);
    let curve = Minimal::new(&quartic, milliseconds, progress)?;
    let study = Study::new(&curve, terms as usize, milliseconds, progress)?;
    Ok(LFunction::new(quartic.form(), notes, study, terms))
}

impl LFunction {
    /// The graph of Hardy's function Z(t) with its zeros, as SVG or TikZ.
    ///
    /// # Errors
    ///
    /// [`Error::TooLarge`] when L(s) was out of reach.
    pub fn figure(&self, tikz: bool) -> Result<String, Error> {
        self.drawing().map(|drawing| if tikz { drawing.tikz() } else { drawing.svg() })
    }

    pub(crate) fn drawing(&self) -> Result<Drawing, Error> {
        let line = self.line.as_ref().filter(|line| line.graph.len() > 1);
        let line = line.ok_or_else(|| Error::TooLarge("there is no graph, as L(s) is out of reach".into()))?;
        Ok(hardy_graph(line, self.analytic_rank.unwrap_or(0)))
    }
}
