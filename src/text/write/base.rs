//! The field of a curve, when that is not Q, and its elements as text.

use serde::Serialize;

use super::in_t;
use super::notation::CODE;
use crate::algebra::Rational;
use crate::algebra::ball::BigBall;
use crate::algebra::field::NumberField;
use crate::algebra::fq::{Extension, FiniteField, Fq};
use crate::algebra::polynomial::Polynomial;
use crate::algebra::precision::{digits_to_bits, doubling};
use crate::text::decimal::{Number, Printer};
use crate::text::gap::Gap;
use crate::text::marks::integers;

/// A number field or a finite field. Its elements are written as polynomials in t.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BaseField {
    /// As the option `field` takes it: `GF(7)`, `GF(7, t^2+1)` or `t^2+7`.
    pub name: String,
    /// 0 or a prime.
    #[serde(serialize_with = "integers")]
    pub characteristic: String,
    /// Over Q, or over the prime field.
    pub degree: usize,
    /// That of t. A prime field has none.
    pub polynomial: Option<String>,
    /// The value of t, which embeds a number field in C.
    pub root: Option<Number>,
}

/// A proper extension of a finite base field. Its elements are written as polynomials in s.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FieldExtension {
    /// Over the base field.
    pub degree: usize,
    /// That of s, over the prime field.
    pub polynomial: String,
    /// The generator of the base field, unless that is a prime field.
    pub t: Option<String>,
}

fn modulus(field: &FiniteField) -> String {
    in_t(&Polynomial::new(field.modulus().into_iter().map(Rational::from).collect()))
}

/// An element of the base field.
pub fn residue(x: &Fq) -> String {
    in_t(&x.lifted().to_rationals())
}

fn in_s(x: &Fq, extension: &Extension) -> String {
    residue(&extension.field().own(x)).replace('t', "s")
}

/// An element of an extension. One that lies in the base field is written as such.
pub fn residue_in(x: &Fq, extension: &Extension) -> String {
    extension.inclusion.preimage(x).map_or_else(|| in_s(x, extension), |own| residue(&own))
}

impl FieldExtension {
    pub(crate) fn new(extension: &Extension) -> Option<Self> {
        let base = &extension.inclusion.source;
        let t = (base.degree() > 1).then(|| in_s(&extension.inclusion.of(&base.generator()), extension));
        let polynomial = modulus(extension.field()).replace('t', "s");
        (extension.degree > 1).then_some(Self { degree: extension.degree, polynomial, t })
    }

    pub(super) fn fact(&self) -> String {
        let t = self.t.as_ref().map_or(String::new(), |t| format!(", and t = {t}"));
        format!("s generates the extension of degree {}: {} = 0{t}.", self.degree, self.polynomial)
    }
}

impl BaseField {
    pub(crate) fn finite(field: &FiniteField) -> Self {
        let (p, polynomial) = (field.p(), (field.degree() > 1).then(|| modulus(field)));
        let name = polynomial.as_ref().map_or(format!("GF({p})"), |polynomial| format!("GF({p}, {polynomial})"));
        Self { name, characteristic: p.to_string(), degree: field.degree(), polynomial, root: None }
    }

    /// Its root has at least these digits, and enough to tell it from the other roots.
    pub(crate) fn number(field: &NumberField, digits: usize) -> Self {
        let root = doubling(digits_to_bits(digits) + 128).find_map(|bits| {
            let (t, gap) = (field.t().ball(bits), Gap::of(field.separation()));
            Printer::<BigBall>::new(digits, bits).showing(&[t], gap).ok()?.pop()
        });
        let name = in_t(&field.polynomial.to_rationals());
        Self { characteristic: "0".into(), degree: field.degree(), polynomial: Some(name.clone()), name, root }
    }

    /// Like `Q(t)`, `F₇` or `F₄₉`.
    pub(crate) fn symbol(&self) -> String {
        let order = self.characteristic.parse::<usize>().ok().and_then(|p| p.checked_pow(self.degree as u32));
        match order.filter(|&order| order < 1_000_000) {
            Some(0) => "Q(t)".into(),
            Some(order) => format!("F{}", super::subscript(order)),
            None if self.degree == 1 => format!("GF({})", self.characteristic),
            None => format!("GF({}^{})", self.characteristic, self.degree),
        }
    }

    /// What follows `over` in a text that gives this field, with its root.
    #[cfg(target_arch = "wasm32")]
    pub(crate) fn phrase(&self) -> String {
        self.root.as_ref().map_or(self.name.clone(), |root| format!("{} with t = {}", self.name, CODE.number(root)))
    }

    /// The polynomial of t and its value, in LaTeX.
    #[cfg(target_arch = "wasm32")]
    pub(crate) fn relation(&self) -> Option<String> {
        let constant = |number: Number| super::Terms { variables: [""; 3], terms: vec![([0; 3], number)] }.for_screen();
        let root = self.root.as_ref().map(|root| constant(root.shortened(root.digits().saturating_sub(6))));
        let root = root.map_or(String::new(), |root| format!(",\\ t \\approx {root}"));
        Some(format!("{} = 0{root}", constant(Number::exact(self.polynomial.as_ref()?))))
    }

    pub(crate) fn fact(&self) -> String {
        let root = self.root.as_ref().map(|root| CODE.number(&root.shortened(root.digits().saturating_sub(8))));
        let root = root.map_or(String::new(), |root| format!(" and t is about {root}"));
        let relation = self.polynomial.as_ref().map_or(String::new(), |p| format!(", where {p} = 0{root}"));
        format!("Over {}{relation}.", self.symbol())
    }
}
