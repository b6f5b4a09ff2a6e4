//! The report on the table.

use std::sync::LazyLock;

use serde::Serialize;

use crate::algebra::Rational;
use crate::algebra::word::primes_up_to;
use crate::atlas::{Entry, MAX_DISCRIMINANT};
use crate::bitangents::RealType;
use crate::curve::form::Form;
use crate::operations::report::Status;
use crate::text::marks::{integers, rationals};
use crate::text::write::integral;

pub(super) type Row = &'static Entry<'static>;

/// The report of [`atlas`](crate::atlas()).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Atlas {
    /// The curve f that was sought, as it was understood.
    pub quartic: Option<String>,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// How many curves pass, before any are skipped or left out.
    pub count: usize,
    /// Those that pass the filters. With f, only the one that is isomorphic to it over Q, and with invariants those that have them.
    pub curves: Vec<AtlasCurve>,
    /// Coprime integers T with f(T·(x, y, z)) = scale·g, for the model g of that curve.
    #[serde(serialize_with = "rationals")]
    pub transform: Option<[[String; 3]; 3]>,
    /// A rational.
    #[serde(serialize_with = "rationals")]
    pub scale: Option<String>,
    /// Those that pass the filters, and are isomorphic to f over the closure but not over Q.
    pub twists: Vec<AtlasCurve>,
    /// Of all `count` curves.
    pub distributions: Vec<Distribution>,
    #[serde(skip)]
    pub(super) form: Option<Form<Rational>>,
    #[serde(skip)]
    pub(super) is_filtered: bool,
}

/// A curve of the table. What is `None` has not been computed, and what has no status is proved.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AtlasCurve {
    /// Like `8233.a`. It is Octad's own, and never changes.
    pub label: String,
    /// A minimal and reduced model.
    pub quartic: String,
    /// That of the model, with its sign.
    #[serde(serialize_with = "integers")]
    pub discriminant: String,
    /// Its primes, each with its exponent.
    pub factors: Vec<(u32, u32)>,
    /// The shape of the real curve.
    pub real_type: RealType,
    /// Their number over the closure.
    pub automorphisms: u32,
    /// And over Q.
    pub rational_automorphisms: u32,
    /// The number of rational points of the model up to height 100. There may be larger ones.
    pub points: u32,
    /// The endomorphisms of the Jacobian over the closure, tensored with R, like `M2(R) x R`.
    pub real_algebra: Option<String>,
    /// Proved or numerical.
    pub algebra_status: Option<Status>,
    /// That of the Jacobian.
    #[serde(serialize_with = "integers")]
    pub conductor: Option<String>,
    /// Proved or conditional.
    pub conductor_status: Option<Status>,
    /// The sign of the functional equation.
    pub root_number: Option<i32>,
    /// Proved or conditional.
    pub root_number_status: Option<Status>,
    /// It is numerical.
    pub analytic_rank: Option<u32>,
    /// The name of the first search that found it.
    pub search: String,
    #[serde(skip)]
    pub(super) entry: Row,
}

/// The curves by their value in one column, without those whose cell is empty.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Distribution {
    /// The name of the column's filter.
    pub filter: String,
    /// In ascending order.
    pub shares: Vec<Share>,
}

/// The curves with one value, or in one range.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Share {
    /// As the filter takes it.
    pub value: String,
    /// How many there are.
    pub count: usize,
}

/// The primes of a discriminant of the table in ascending order, each with its exponent.
pub(super) fn factors(mut size: u32) -> impl Iterator<Item = (u32, u32)> {
    static PRIMES: LazyLock<Vec<u32>> = LazyLock::new(|| primes_up_to(MAX_DISCRIMINANT.isqrt()));
    let mut primes = PRIMES.iter().copied();
    std::iter::from_fn(move || {
        let rest = Some(size).filter(|&rest| rest > 1)?;
        let p = primes.by_ref().take_while(|p| p * p <= rest).find(|&p| rest.is_multiple_of(p)).unwrap_or(rest);
        let exponent =
            (1..).take_while(|&k| p.checked_pow(k).is_some_and(|power| rest.is_multiple_of(power))).last()?;
        size /= p.pow(exponent);
        Some((p, exponent))
    })
}

impl AtlasCurve {
    pub(super) fn new(entry: Row) -> Self {
        Self {
            label: entry.label.to_string(),
            quartic: integral(&entry.form()),
            discriminant: entry.discriminant().to_string(),
            factors: factors(entry.label.size).collect(),
            real_type: entry.real_type,
            automorphisms: entry.automorphisms[0].into(),
            rational_automorphisms: entry.automorphisms[1].into(),
            points: entry.points.into(),
            real_algebra: entry.algebra.map(|(name, _)| name.into()),
            algebra_status: entry.algebra.map(|(_, status)| status),
            conductor: entry.conductor.map(|(conductor, _)| conductor.to_string()),
            conductor_status: entry.conductor.map(|(_, status)| status),
            root_number: entry.sign.map(|(sign, _)| sign.into()),
            root_number_status: entry.sign.map(|(_, status)| status),
            analytic_rank: entry.rank.map(u32::from),
            search: entry.search.into(),
            entry,
        }
    }
}
