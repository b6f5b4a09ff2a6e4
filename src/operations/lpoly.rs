//! L-polynomials.

use serde::{Serialize, Serializer};

use crate::algebra::fq::{FiniteField, Fq};
use crate::error::Error;
use crate::frobenius::Frobenius;
use crate::jobs::{Batch, Row, Subject, Survey};
use crate::operations::common::parts::{in_powers_of, sheet};
use crate::operations::common::primes::{MEMORY, THREADS, left_out, up_to};
use crate::operations::frame::{CURVE, Fields, Kind, Literal, Operation, Outcome, Parameter, exported, request};
use crate::operations::{AnyReport, over};
use crate::progress::Progress;
use crate::text::marks;
use crate::text::read::Reading;
use crate::text::write::{Definition, Sheet, Terms, UNDERSTOOD, Value};

/// Up to this prime p³ is below 2⁵³, so that every reader of JSON keeps the coefficients.
const JSON_PRIMES: u32 = 1 << 17;

request! {
    /// The L-polynomials at primes where some plane model is smooth
    "lpoly" {
        quartic: String = CURVE,
        /// Primes and ranges below 2^31, like 31,41,100..200. A range leaves out those with no smooth plane model
        primes: String = Parameter::new(Kind::List, "PRIMES").or(Literal::Text("2..100")).signed(),
        /// The same as --primes 2..N
        bound: Option<u32> = Parameter::new(Kind::Bound, "N").excluding("primes"),
        threads: Option<u32> = THREADS,
        memory: u32 = MEMORY,
    }
}

impl Operation for Request {
    type Report = LPolynomials;

    const EXAMPLES: &[&str] = &[
        r#"octad lpoly "x^3*y + y^3*z + z^3*x" --primes 31,41,1000003"#,
        r#"octad lpoly "x^4 + y^4 + z^4 + t*x*y^3" --field "GF(7, t^2+1)""#,
    ];
    const FIELDS: Fields = Fields::Finite;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        let primes = self.bound.map_or_else(|| Ok(self.primes.clone()), up_to)?;
        let survey = Survey::new(Subject::polynomials, &self.quartic, &primes, progress)?.within(self.memory)?;
        Ok(LPolynomials::new(&survey, survey.whole(self.threads.unwrap_or(1) as usize, progress)?))
    }

    fn over_finite_field(
        &self,
        field: &FiniteField,
        curves: &[Reading<Fq>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        Ok(Outcome::Other(AnyReport::FiniteLPolynomial(
            over::FiniteLPolynomial::new(field, &curves[0], progress)?.into(),
        )))
    }
}

/// The L-polynomials of a smooth quartic at primes and ranges of primes, like `31, 41, 100..200`. Their coefficients
/// have to fit 64 bits here. A [`Survey`] goes on to 2³¹, on many threads.
///
/// ```
/// let report = octad::lpoly("x^3y + y^3z + z^3x", "2", ())?;
/// assert_eq!(report.primes[0].coefficients, [1, 0, 0, 5, 0, 0, 8]);
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Input`] when the text is no smooth quartic, or a number that is named is no prime at which some
/// plane model is smooth. A range leaves the others out. [`Error::PrimeLimit`] for a number above [`LPolynomials::LIMIT`].
pub fn lpoly(quartic: &str, primes: &str, mut progress: impl Progress) -> Result<LPolynomials, Error> {
    let survey = short_survey(quartic, primes, &mut progress)?;
    Ok(LPolynomials::new(&survey, survey.whole(1, &mut progress)?))
}

/// One whose coefficients fit 64 bits.
pub(crate) fn short_survey(quartic: &str, primes: &str, progress: &mut dyn Progress) -> Result<Survey, Error> {
    match Survey::new(Subject::polynomials, quartic, primes, progress) {
        Ok(survey) if survey.bound() <= LPolynomials::LIMIT => Ok(survey),
        Ok(_) | Err(Error::PrimeLimit(_)) => Err(Error::PrimeLimit(LPolynomials::LIMIT)),
        Err(other) => Err(other),
    }
}

/// The report of [`lpoly`](crate::lpoly).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LPolynomials {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The primes that were named, in their order, and then the good ones in the ranges.
    pub primes: Vec<LPolynomial>,
    /// The others in the ranges.
    pub bad_primes: Vec<u32>,
    #[serde(skip)]
    equation: Terms,
}

/// The numerator of the zeta function at one prime.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LPolynomial {
    /// A prime at which some plane model is smooth.
    pub p: u32,
    /// Over the field with p elements.
    pub points: i64,
    /// Those of L(T), from the constant term. In JSON they are null for p above 131,072.
    #[serde(serialize_with = "if_short")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "[number, number, number, number, number, number, number]"))]
    pub coefficients: [i64; 7],
    /// L(T) = 1 + a₁T + a₂T² + a₃T³ + pa₂T⁴ + p²a₁T⁵ + p³T⁶.
    #[serde(serialize_with = "marks::integers")]
    pub a1: String,
    /// That of T².
    #[serde(serialize_with = "marks::integers")]
    pub a2: String,
    /// That of T³.
    #[serde(serialize_with = "marks::integers")]
    pub a3: String,
    #[serde(skip)]
    whole: Frobenius,
}

fn if_short<S: Serializer>(coefficients: &[i64; 7], serializer: S) -> Result<S::Ok, S::Error> {
    (coefficients[6] <= i64::from(JSON_PRIMES).pow(3)).then_some(coefficients).serialize(serializer)
}

exported!(LPolynomials);

impl LPolynomials {
    /// For [`lpoly`](crate::lpoly), no prime may be above this.
    pub const LIMIT: u32 = (1 << 21) - 1;

    pub(crate) fn new(survey: &Survey, Batch { mut rows, bad_primes, .. }: Batch) -> Self {
        rows.sort_by_cached_key(|row| survey.rank(row.p));
        let polynomial = |Row { p, a1, higher }: Row| {
            let [a2, a3] = higher?;
            let (whole, points) = (Frobenius { p, a1, a2, a3 }, i64::from(p) + 1 + a1);
            // Past the limit the words are only written, as null.
            let coefficients = if p <= Self::LIMIT { whole.words() } else { [i64::MAX; 7] };
            let [a1, a2, a3] = [a1, a2, a3].map(|a| a.to_string());
            Some(LPolynomial { p, points, coefficients, a1, a2, a3, whole })
        };
        let (equation, primes) = (survey.subject.equation(), rows.into_iter().filter_map(polynomial).collect());
        Self { quartic: equation.compact(), notes: survey.notes.clone(), primes, bad_primes, equation }
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let polynomial = |LPolynomial { p, whole, .. }: &LPolynomial| {
            Definition::new(
                format!("L{p}"),
                "At each prime",
                in_powers_of("T", whole.coefficients().iter().enumerate()),
            )
        };
        let facts = [format!("Good primes: {}, counting those with a smooth plane model.", self.primes.len())]
            .into_iter()
            .chain(left_out(&self.bad_primes, false));
        let curve = Definition::new("f", UNDERSTOOD, Value::Polynomial(self.equation.clone()));
        let definitions = [curve].into_iter().chain(self.primes.iter().map(polynomial));
        let about = "The zeta function modulo a prime p of good reduction is L(T)/((1 − T)(1 − pT)). It gives the number of points \
            over every field with a power of p elements, and L(1) is the order of the Jacobian.";
        sheet("L-polynomials", about, facts.collect(), &self.notes, definitions.collect())
    }
}
