//! Semidefinite programming over the Gram spectrahedron.

mod numbers;
pub mod report;

use std::array;

use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::Algebraic;
use crate::algebra::field::NumberField;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::{Integer, Rational};
use crate::error::{Error, InputError};
use crate::operations::Options;
use crate::operations::common::given::Given;
use crate::operations::frame::{CURVE, DIGITS, Fields, Kind, MAX_BITS, Operation, Outcome, Parameter, request};
use crate::operations::report::NegativeValue;
use crate::progress::Progress;
use crate::squares::optimum::{Exactness, Optimum, Outcome as Solution, Problem};
use crate::text::read::read_numbers;

request! {
    /// The maximum of a linear function over the Gram spectrahedron, with a dual certificate
    "optimize" {
        quartic: String = CURVE,
        /// The coefficients of the six free entries of the Gram matrix
        objective: String = Parameter::new(Kind::List, "A,B,C,D,E,F").signed().needed(),
        /// Give the minimal polynomial of the maximum, and the optimum exactly up to degree 6
        exact: bool = Parameter::FLAG,
        digits: usize = DIGITS,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = report::Optimum;

    const EXAMPLES: &[&str] = &[r#"octad optimize "x^4 + y^4 + z^4" --objective 159,-9,34,73,105,86"#];
    const FIELDS: Fields = Fields::Real;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.quartic, &self.objective, &Options::new(self.digits, self.max_bits, self.exact), progress)
    }

    fn over_number_field(
        &self,
        _: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        let options = Options::new(self.digits, self.max_bits, false);
        of_given(&curves[0], &self.objective, &options, progress).map(Outcome::Usual)
    }
}

/// The maximum of aλ₁ + … + fλ₆ over the positive semidefinite matrices (6.1) of Plaumann, Sturmfels and Vinzant,
/// with its rank and a dual certificate. `objective` is `a,b,c,d,e,f`.
///
/// A rational optimum is exact. With [`Options::exact`] so is one of degree up to 6, and the maximum has its minimal
/// polynomial at every rank. For a quartic with a real zero the certificate may be a facial reduction.
///
/// ```
/// let report = octad::optimize("x^4 + y^4 + z^4", "159,-9,34,73,105,86", &octad::Options::default(), ())?;
/// assert_eq!(report.rank, Some(5));
/// assert_eq!(report.lambda.unwrap()[0].exact.as_deref(), Some("-867799528369/6890409751681"));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// As for [`analyze`](crate::analyze), and [`Error::SearchLimit`] for a problem that is too nearly degenerate.
pub fn optimize(
    quartic: &str,
    objective: &str,
    options: &Options,
    mut progress: impl Progress,
) -> Result<report::Optimum, Error> {
    run(quartic, objective, options, &mut progress)
}

fn read_objective(text: &str) -> Result<[Rational; 6], InputError> {
    let text = text.trim().trim_start_matches('[').trim_end_matches(']');
    let text = text
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
        .filter(|rest| !rest.contains(')'))
        .unwrap_or(text);
    let listed = if text.contains(',') { text.into() } else { text.split_whitespace().collect::<Vec<_>>().join(",") };
    let refusal = |cause: String| {
        InputError::new(format!("the objective is six rationals, like 1,0,-2,0,0,1/3, but {cause}")).about("objective")
    };
    let numbers = read_numbers(&listed).map_err(|error| refusal(error.message))?;
    numbers.try_into().map_err(|numbers: Vec<_>| refusal(format!("this has {}", numbers.len())))
}

fn run(text: &str, objective: &str, options: &Options, progress: &mut dyn Progress) -> Result<report::Optimum, Error> {
    of_given(&Given::read(text, &(4..=4))?, objective, options, progress)
}

fn of_given<R: Coefficient>(
    given: &Given<R>,
    objective: &str,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<report::Optimum, Error> {
    options.check()?;
    let (form, objective) = (&given.scaled, read_objective(objective)?);
    let (weight, integers) = primitive_integers(&objective);
    let scales = [form.scale.clone(), weight];
    let exactness = if options.exact { Exactness::Algebraic } else { Exactness::Rational };
    let integers: [Integer; 6] = array::from_fn(|k| integers[k].clone());
    let problem = Problem::new(&form.primitive, integers, options.digits, exactness);
    let mut report = report::Optimum {
        quartic: given.terms().compact(),
        notes: given.notes.clone(),
        base_field: given.base(options.digits),
        objective: objective.each_ref().map(ToString::to_string),
        digits: options.digits,
        empty: false,
        negative_at: None,
        value: None,
        lambda: None,
        rank: None,
        unique: false,
        dimension: None,
        matrix: None,
        dual: None,
        reduction: None,
        inexact: None,
        form: given.terms(),
    };
    let objective = objective.each_ref().map(Algebraic::rational);
    let mut accept = |optimum: &Optimum, bits| report.fill(optimum, &objective, &scales, options.exact, bits);
    if let Solution::Empty(point) = problem.solve(options.max_bits, progress, &mut accept)? {
        (report.empty, report.negative_at) = (true, Some(NegativeValue::new(form, &point)));
    }
    Ok(report)
}
