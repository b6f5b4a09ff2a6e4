//! The report on two quartics.

use serde::Serialize;

use crate::algebra::Rational;
use crate::curve::form::Form;
use crate::operations::common::parts::{exact, sheet, understood};
use crate::operations::frame::{exported, rationals};
use crate::text::decimal::Number;
use crate::text::write::{Definition, Sheet, Value};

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
    #[serde(serialize_with = "rationals")]
    pub transform: Option<[[String; 3]; 3]>,
    /// That c.
    #[serde(serialize_with = "rationals")]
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

impl Twist {
    pub(crate) fn values(&self) -> [Value; 2] {
        [Value::matrix(&self.transform), Value::Number(self.scale.clone())]
    }
}

exported!(Isomorphism);

impl Isomorphism {
    pub(crate) fn sheet(&self) -> Sheet {
        let verdict = match (self.over_q, self.over_closure) {
            (true, _) => "The curves are isomorphic over Q.",
            (_, true) => "The curves are twists: isomorphic over the algebraic closure, and not over Q.",
            _ => "The curves are not isomorphic, even over the algebraic closure.",
        };
        let rational = self.transform.as_ref().zip(self.scale.as_ref()).map(|(t, c)| [Value::rationals(t), exact(c)]);
        let twisted = self.twist.as_ref().map(Twist::values);
        let map = ["T", "c"].into_iter().zip(rational.or(twisted).into_iter().flatten());
        let map = map.map(|(name, value)| Definition::new(name, "F(T·(x, y, z)) = c·G", value));
        let definitions = [understood("F", &self.forms[0]), understood("G", &self.forms[1])].into_iter().chain(map);
        let about = "An isomorphism of smooth quartics is linear and permutes their bitangents, so a finite search finds \
            them all.";
        let sheet =
            sheet("Isomorphism", about, vec![verdict.into(), self.reason.clone()], &self.notes, definitions.collect());
        Sheet { digits: self.twist.as_ref().map_or(0, |twist| twist.digits), ..sheet }
    }
}
