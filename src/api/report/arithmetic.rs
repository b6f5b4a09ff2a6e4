//! Reports on invariants, point counts, isomorphisms and classes. Every value is exact unless it is a [`Number`].

use serde::Serialize;

use super::{Number, Primality};
use crate::algebra::Rational;
use crate::arithmetic::zeta::{MAX_COUNT_PRIME, MAX_L_PRIME};
use crate::curve::form::Form;

/// The report of [`invariants`](crate::invariants).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Invariants {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// Whether the discriminant is not zero.
    pub smooth: bool,
    /// Δ, which is 2⁴⁰·I27.
    pub discriminant: String,
    /// Their product is |Δ|. There are none for a singular curve.
    pub factors: Vec<Factor>,
    /// The primes, proved or probable, at which the multiple with coprime integer coefficients is singular.
    pub bad_primes: Vec<String>,
    /// Whether those are all. It is false for a singular curve, and while a part of Δ that may hold more is unfactored.
    pub bad_primes_complete: bool,
    /// I3, I6, I9, J9, I12, J12, I15, J15, I18, J18, I21, J21 and I27, in Magma's normalisation.
    pub dixmier_ohno: [String; 13],
    /// The same point of weighted projective space, scaled so that it depends only on the curve over the closure.
    pub normalized: [String; 13],
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
}

/// A power in a factorisation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Factor {
    /// An integer above 1.
    pub factor: String,
    /// Negative in a denominator.
    pub exponent: isize,
    /// Whether it is a prime.
    pub status: Primality,
}

/// The report of [`resultant`](crate::resultant).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Resultant {
    /// The input as it was understood.
    pub forms: [String; 3],
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The d that they share.
    pub degree: usize,
    /// Scaled so that xᵈ, yᵈ and zᵈ give 1.
    pub resultant: String,
    #[serde(skip)]
    pub(crate) given: [Form<Rational>; 3],
}

/// The report of [`count`](crate::count).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Counts {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// No prime is above it.
    pub bound: u32,
    /// The primes at which this equation is smooth, ascending.
    pub primes: Vec<Count>,
    /// The others. Another equation of the curve may be smooth at them.
    pub bad_primes: Vec<u32>,
    /// Entry k, of 48, is the number of primes with k ≤ 24 + 4·trace/√p < k + 1.
    pub histogram: Vec<u32>,
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
}

impl Counts {
    /// The largest bound.
    pub const LIMIT: u32 = MAX_COUNT_PRIME;
}

/// The curve over one prime field.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Count {
    /// A prime at which the equation is smooth.
    pub p: u32,
    /// In the projective plane over the field with p elements.
    pub points: i64,
    /// That of Frobenius, p + 1 − points.
    pub trace: i64,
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
    pub(crate) form: Form<Rational>,
}

impl LPolynomials {
    /// No prime may be above this.
    pub const LIMIT: u32 = MAX_L_PRIME;
}

/// The numerator of the zeta function at one prime.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LPolynomial {
    /// A prime at which the equation is smooth.
    pub p: u32,
    /// Over the field with p elements.
    pub points: i64,
    /// Those of L(T), from the constant term.
    pub coefficients: [i64; 7],
}

/// The report of [`isomorphic`](crate::isomorphic), on two quartics F and G.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Isomorphism {
    /// The input as it was understood.
    pub quartics: [String; 2],
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// Whether the curves are isomorphic over Q.
    pub over_q: bool,
    /// Whether they are over the algebraic closure.
    pub over_closure: bool,
    /// What proves it, in words.
    pub reason: String,
    /// Over Q, coprime integers T with F(T·(x, y, z)) = c·G.
    pub transform: Option<[[String; 3]; 3]>,
    /// That c.
    pub scale: Option<String>,
    /// The map, when there is one only over the closure.
    pub twist: Option<Twist>,
    #[serde(skip)]
    pub(crate) forms: [Form<Rational>; 2],
}

/// An isomorphism over the closure.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Twist {
    /// The digits that were asked for.
    pub digits: usize,
    /// How many isomorphisms there are.
    pub count: usize,
    /// T with F(T·(x, y, z)) = c·G. Its entries are exact too when their field is small.
    pub transform: [[Number; 3]; 3],
    /// That c.
    pub scale: Number,
}

/// The report of [`automorphisms`](crate::automorphisms).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Automorphisms {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The digits that were asked for.
    pub digits: usize,
    /// That of the group over the closure.
    pub order: usize,
    /// Like `S4`, `C4^2:S3` or `PSL(2,7)`.
    pub name: String,
    /// Its identifier among the small groups of GAP and Magma.
    pub small_group: [usize; 2],
    /// How many of its elements are defined over Q.
    pub rational_order: usize,
    /// There are none for the trivial group.
    pub generators: Vec<Generator>,
    /// On the labels of the bitangents, the smallest first.
    pub orbits: Vec<Vec<String>>,
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
}

/// An automorphism.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Generator {
    /// As an element of the group, and as a matrix.
    pub order: usize,
    /// The T with f(T·(x, y, z)) = det T·f. Its entries are exact too when their field is small.
    pub matrix: [[Number; 3]; 3],
    /// The labels of the bitangents to which it takes 12, 13, …, 78.
    pub images: Vec<String>,
    /// The same, like `(12 34)(13 24)`.
    pub cycles: String,
}

/// The report of [`reduce`](crate::reduce).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reduction {
    /// The input f as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// f(T·(x, y, z)). None of its coefficients is larger than the largest of f.
    pub reduced: String,
    /// Integers T, with the determinant ±1.
    pub transform: [[String; 3]; 3],
    #[serde(skip)]
    pub(crate) forms: [Form<Rational>; 2],
}

/// The report of [`classify`](crate::classify). Its `Display` is a line `|Δ|:[form]` for each class.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Classification {
    /// How many smooth quartics were read.
    pub forms: usize,
    /// Sorted by |Δ|.
    pub classes: Vec<Class>,
    /// The lines that hold no smooth quartic, and are neither blank, comments nor headers.
    pub errors: Vec<BadLine>,
    /// The lines that were read as headers, or as titles above one.
    pub headers: Vec<usize>,
    /// The names that the file gives its rows, in order.
    pub labels: Vec<LabelledLine>,
    /// What had to be assumed to read a script.
    pub notes: Vec<String>,
    /// How many pairs were left to the search through the bitangents.
    pub exact_tests: usize,
}

/// An isomorphism class over Q.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Class {
    /// |Δ| of the form.
    pub discriminant: String,
    /// In coprime integers, the member with the least |Δ|, and then the least coefficients.
    pub form: String,
    /// Those of its members, counted from 1.
    pub lines: Vec<usize>,
}

/// A row of a file that has a name.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LabelledLine {
    /// Counted from 1.
    pub line: usize,
    /// As the file has it.
    pub label: String,
}

/// A line that was refused.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BadLine {
    /// Counted from 1.
    pub line: usize,
    /// The cause.
    pub error: String,
}
