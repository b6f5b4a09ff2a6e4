//! The report on a Jacobian.

use serde::Serialize;

use crate::algebra::Rational;
use crate::curve::form::Form;
use crate::operations::frame::exported;
use crate::operations::report::Status;
use crate::text::marks::{integers, rationals};

/// The report of [`jacobian`](crate::jacobian).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Jacobian {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// Proved when the algebra, both ranks and all factors are, and otherwise numerical.
    pub status: Status,
    /// The endomorphisms over the closure, tensored with R, like `M2(R) x C`.
    pub real_algebra: String,
    /// A polynomial in x for each field in the centre of the endomorphism algebra over the closure.
    pub centre: Vec<String>,
    /// That of `real_algebra`, `centre`, `end_rank` and `ns_rank`.
    pub algebra_status: Status,
    /// The rank of the endomorphisms over the closure.
    pub end_rank: usize,
    /// Proved bounds on it, the lower first.
    pub end_rank_bounds: [usize; 2],
    /// The rank of those that are defined over Q.
    pub end_rank_over_q: usize,
    /// Proved bounds on it.
    pub end_rank_over_q_bounds: [usize; 2],
    /// The rank of the Néron–Severi group over the closure.
    pub ns_rank: usize,
    /// The simple factors over Q, up to isogeny, by dimension and then by conductor.
    pub factors: Vec<IsogenyFactor>,
    /// Primes whose L-polynomials prove the upper bound over the closure. The greatest rank, 18, needs none.
    pub witnesses: Vec<u32>,
    /// The number of good primes whose L-polynomials were computed. Every elliptic factor divides each.
    pub primes_checked: usize,
    /// The bits of the periods, if any were needed.
    pub bits: Option<usize>,
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
}

/// A factor of the Jacobian that is simple over Q.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct IsogenyFactor {
    /// 1, 2 or 3.
    pub dimension: usize,
    /// Its exponent in the Jacobian.
    pub multiplicity: usize,
    /// Whether it is proved to be a simple factor, with that multiplicity.
    pub status: Status,
    /// That of an elliptic curve or a surface, where it is known.
    #[serde(serialize_with = "integers")]
    pub conductor: Option<String>,
    /// How sure that is.
    pub conductor_status: Option<Status>,
    /// Of an elliptic curve: a₁, a₂, a₃, a₄ and a₆ of its reduced minimal model.
    #[serde(serialize_with = "integers")]
    pub a_invariants: Option<[String; 5]>,
    /// Whether that model is proved minimal. It is not when a part of its discriminant resists factoring.
    pub minimal: Option<bool>,
    /// Its j-invariant.
    #[serde(serialize_with = "rationals")]
    pub j: Option<String>,
    /// The discriminant of its endomorphisms over the closure, if it has complex multiplication.
    pub cm: Option<i32>,
    /// A proved map onto it over Q. A factor can be proved without one.
    pub map: Option<EllipticMap>,
    /// Of a surface: a curve whose Jacobian it seems to be, up to isogeny. That none was found proves nothing.
    pub genus_two: Option<GenusTwo>,
    /// Those of the factor at the first good primes.
    pub l_polynomials: Vec<FactorPolynomial>,
}

/// A map from the quartic, as it was given, to the model y² + a₁xy + a₃y = x³ + a₂x² + a₄x + a₆.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct EllipticMap {
    /// Its degree. Without a rational point on the quartic it is four times that of the quotient by an automorphism.
    pub degree: usize,
    /// The numerator and the denominator of x, as forms in x, y and z.
    pub x: [String; 2],
    /// Those of y.
    pub y: [String; 2],
    /// The linear form whose product with dx/f_y is the pullback of dx/(2y + a₁x + a₃).
    pub differential: String,
    /// Those of `x` and `y`.
    #[serde(skip)]
    pub(crate) forms: [Form<Rational>; 4],
}

/// The curve y² + h(x)·y = f(x). It is numerical, and its model need not be minimal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GenusTwo {
    /// From the constant term.
    #[serde(serialize_with = "integers")]
    pub f: Vec<String>,
    /// Likewise.
    #[serde(serialize_with = "integers")]
    pub h: Vec<String>,
    /// The number of primes at which it has the L-polynomial of the surface. It differs at none that was tried.
    pub primes_checked: usize,
}

/// The L-polynomial of a factor at one prime.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FactorPolynomial {
    /// The prime.
    pub p: u32,
    /// From the constant term.
    pub coefficients: Vec<i64>,
}

exported!(Jacobian);

impl Jacobian {
    /// Whether more time for factoring may give the conductor of an elliptic factor.
    pub(crate) fn is_unfactored(&self) -> bool {
        self.factors.iter().any(|factor| factor.dimension == 1 && factor.conductor.is_none())
    }
}
