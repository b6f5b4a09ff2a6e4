//! What is known of an L-function.

use dashu_int::ops::SquareRoot;
use serde::Serialize;

use crate::algebra::polynomial::Polynomial;
use crate::algebra::{Integer, Natural, Rational};
use crate::curve::form::Form;
use crate::frobenius::MAX_COUNT_PRIME;
use crate::lfunction::analytic::{CriticalLine, Estimate, LEAST, Zero};
use crate::lfunction::conductor::{Local, Obstacle, Study};
use crate::operations::common::status::Status;
use crate::operations::frame::{exported, integers};
use crate::text::decimal::Number;
use crate::text::write::{VARIABLES, expanded};

/// The report of [`lfunction`](crate::lfunction). L(s) is that of the Jacobian, with its centre at s = 1.
///
/// The rank, the leading coefficient and the zeros are numerical: they assume the functional equation, and each radius
/// is an estimate from above, not a proved bound.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LFunction {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The primes at which no plane model is smooth, ascending. One with the exponent 0 is good for the Jacobian.
    pub bad_primes: Vec<BadPrime>,
    /// The part of the minimal discriminant that was not split into primes. They are missing from `bad_primes`.
    #[serde(serialize_with = "integers")]
    pub unfactored: Option<String>,
    /// That of the Jacobian, when every exponent is known.
    #[serde(serialize_with = "integers")]
    pub conductor: Option<String>,
    /// The weakest of those of its primes.
    pub conductor_status: Option<Status>,
    /// The sign of the functional equation.
    pub root_number: Option<i32>,
    /// It is proved when every bad fibre is nodal.
    pub root_number_status: Option<Status>,
    /// To how many digits the functional equation was seen to hold.
    pub functional_equation_digits: Option<u32>,
    /// The order r of the zero at s = 1.
    pub analytic_rank: Option<u32>,
    /// L⁽ʳ⁾(1)/r!.
    pub leading_coefficient: Option<Number>,
    /// The zeros 1 + it with t above 0 and up to `zeros_up_to`.
    pub zeros: Option<Vec<CriticalZero>>,
    /// How far the coefficients reach.
    pub zeros_up_to: Option<f64>,
    /// The a₁, a₂, … of the Dirichlet series that were used. They are as certain as the Euler factors.
    pub coefficients: Option<Vec<i64>>,
    /// Why there is no L(s), if there is none.
    pub obstacle: Option<Obstacle>,
    /// L(s) would then need at least this many coefficients, by the part of the conductor that is known.
    #[serde(serialize_with = "integers")]
    pub terms_needed: Option<String>,
    #[serde(skip)]
    pub(crate) terms: u32,
    #[serde(skip)]
    pub(crate) line: Option<CriticalLine>,
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
}

/// The kind of the minimal model's fibre.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FibreKind {
    /// All its singular points are nodes.
    Nodal,
    /// Not so, but it is reduced, and the surface over Z_p is regular.
    Regular,
    /// It is reduced, and neither of those.
    Other,
    /// It has a multiple component.
    NonReduced,
}

/// The curve at a prime where no plane model is smooth.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BadPrime {
    /// The prime.
    #[serde(serialize_with = "integers")]
    pub p: String,
    /// Whether it has only passed Miller's test.
    pub probable_prime: bool,
    /// Its exponent in the minimal discriminant.
    pub valuation: usize,
    /// Nodal and regular fibres prove the exponent and the Euler factor.
    pub fibre: FibreKind,
    /// The type of each singular point of a reduced fibre over the closure, like `A1` for a node.
    pub singularities: Vec<String>,
    /// How many components a reduced fibre has over the closure.
    pub components: Option<usize>,
    /// Its exponent in the conductor.
    pub exponent: Option<usize>,
    /// From the constant term. It is missing when it was not singled out, or when the prime is past the limit.
    #[serde(serialize_with = "integers")]
    pub euler_factor: Option<Vec<String>>,
    /// That of the exponent and the Euler factor, as far as they are given.
    pub status: Option<Status>,
    /// When several Euler factors pass the test of the functional equation, how many. None is then chosen.
    pub candidates: Option<usize>,
    /// Without an Euler factor, a divisor of it that the fibre proves, if that is not 1.
    #[serde(serialize_with = "integers")]
    pub divisor: Option<Vec<String>>,
}

/// A zero on the critical line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CriticalZero {
    /// Its imaginary part.
    pub t: Number,
    /// How many lie within the radius. A repeated factor of the Jacobian makes it 2 or 3.
    pub multiplicity: u32,
}

exported!(LFunction);

fn number(estimate: Estimate) -> Number {
    Number::estimated(estimate.value, estimate.error)
}

impl BadPrime {
    fn new(local: &Local) -> Self {
        let texts =
            |polynomial: &Polynomial<Integer>| polynomial.coefficients().iter().map(ToString::to_string).collect();
        let orbits = local.fibre.iter().flat_map(|fibre| &fibre.singularities);
        let mut singularities: Vec<String> = orbits.flat_map(|orbit| vec![orbit.name(); orbit.degree]).collect();
        singularities.sort();
        let status = if local.is_proved && local.is_proved_prime { Status::Proved } else { Status::Conditional };
        let is_single = local.factors.len() == 1;
        Self {
            p: local.p.to_string(),
            probable_prime: !local.is_proved_prime,
            valuation: local.valuation,
            fibre: match &local.fibre {
                None => FibreKind::NonReduced,
                Some(fibre) if fibre.is_nodal() => FibreKind::Nodal,
                Some(_) if local.is_proved => FibreKind::Regular,
                Some(_) => FibreKind::Other,
            },
            singularities,
            components: local.fibre.as_ref().map(|fibre| fibre.components.iter().sum()),
            exponent: local.exponent,
            euler_factor: local.factors.first().filter(|_| is_single).map(texts),
            status: local.exponent.map(|_| status),
            candidates: Some(local.factors.len()).filter(|&count| count > 1),
            divisor: local.divisor.as_ref().filter(|divisor| !is_single && divisor.degree() > 0).map(texts),
        }
    }
}

impl LFunction {
    /// How many coefficients are allowed unless more are asked for. They serve a conductor of 67 million.
    pub const USUAL_TERMS: u32 = 1 << 15;
    /// The most that can be allowed.
    pub const LIMIT: u32 = MAX_COUNT_PRIME;

    pub(super) fn new(form: &Form<Rational>, notes: Vec<String>, study: Study, terms: u32) -> Self {
        let bad_primes: Vec<BadPrime> = study.primes.iter().map(BadPrime::new).collect();
        let (conductor, proved_sign) = (study.conductor(), study.proved_sign());
        let weakest = Self::weakest(&study);
        let needed = (Natural::try_from(study.known_part()).unwrap_or_default() * (LEAST * LEAST) as u32).sqrt() + 1u8;
        let obstacle = study.analytic.as_ref().err().copied();
        let needed = if obstacle == Some(Obstacle::NoneWithinReach) { (terms + 1).into() } else { needed };
        let (coefficients, values) = study.analytic.ok().unzip();
        // A coefficient that depends on an open choice is not given, nor are those after it.
        let is_open = |local: &&Local| local.factors.len() > 1;
        let first_open = study.primes.iter().filter(is_open).filter_map(|local| {
            let differs =
                |&k: &usize| local.factors.iter().any(|f| f.coefficient(k) != local.factors[0].coefficient(k));
            usize::try_from(local.p.pow((1..7).find(differs)?)).ok()
        });
        let certain = first_open.min().map_or(usize::MAX, |first| first - 1);
        let zero = |zero: &Zero| CriticalZero { t: number(zero.place), multiplicity: zero.multiplicity };
        let line = values.as_ref().map(|values| values.line.clone());
        Self {
            quartic: expanded(form, VARIABLES),
            notes,
            bad_primes,
            unfactored: (!study.unfactored.is_one()).then(|| study.unfactored.to_string()),
            conductor_status: conductor.as_ref().map(|_| weakest),
            conductor: conductor.as_ref().map(ToString::to_string),
            root_number: proved_sign.or(values.as_ref().map(|values| values.sign)),
            root_number_status: proved_sign.map(|_| weakest).or(values.as_ref().map(|_| Status::Conditional)),
            functional_equation_digits: values.as_ref().map(|values| values.digits),
            analytic_rank: values.as_ref().map(|values| values.rank),
            leading_coefficient: values.as_ref().map(|values| number(values.leading)),
            zeros: line.as_ref().map(|line| line.zeros.iter().map(zero).collect()),
            zeros_up_to: line.as_ref().map(|line| line.graph.last().map_or(0.0, |end| end[0])),
            coefficients: coefficients.map(|all| all.into_iter().take(certain).collect()),
            terms_needed: obstacle.map(|_| needed.to_string()),
            obstacle,
            terms,
            line,
            form: form.clone(),
        }
    }

    /// The status of the least sure of the exponents that are known.
    pub(crate) fn weakest(study: &Study) -> Status {
        study.primes.iter().filter_map(|local| BadPrime::new(local).status).fold(Status::Proved, Status::max)
    }

    /// A higher limit on the coefficients that may bring L(s) within reach.
    pub(crate) fn more_terms(&self) -> Option<u32> {
        let needed = self.terms_needed.as_ref()?.parse::<u32>().ok().filter(|&needed| needed <= Self::LIMIT)?;
        let is_enough = self.conductor.is_some();
        let more = if is_enough { needed } else { needed.next_power_of_two() };
        matches!(self.obstacle?, Obstacle::TooLarge | Obstacle::NoneWithinReach).then_some(more)
    }
}
