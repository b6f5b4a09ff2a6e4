//! The report on sums of squares.

use serde::Serialize;

use crate::algebra::Rational;
use crate::curve::form::Form;
use crate::figure::GramBody;
use crate::operations::common::parts::as_given;
use crate::operations::frame::{exported, rationals};
use crate::operations::report::{Field, GramMatrix};
use crate::text::decimal::Number;
use crate::text::write::BaseField;
use crate::text::write::{Definition, Sheet, Terms, Value};

/// The report of [`squares`](crate::squares).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Squares {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The field of the curve, unless that is Q.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base_field: Option<BaseField>,
    /// The digits that were asked for.
    pub digits: usize,
    /// Whether the curve is smooth over C.
    pub smooth: bool,
    /// Whether no real value is negative.
    pub nonnegative: bool,
    /// Whether none is zero either, away from the origin.
    pub positive: bool,
    /// Present unless it is non-negative.
    pub negative_at: Option<NegativeValue>,
    /// The real zeros of a non-negative form, unless they fill a curve.
    pub zeros: Option<Vec<[Number; 3]>>,
    /// Terms whose sum is f, whenever f is a sum of squares over Q.
    pub certificate: Option<Vec<RationalSquare>>,
    /// Whether it is one. Both answers are proved. Over a number field the question is not asked.
    pub sum_over_q: Option<bool>,
    /// The eight of a smooth positive form, and otherwise none.
    pub vertices: Vec<Vertex>,
    /// The pairs of vertices whose sum has rank at most 5.
    pub steiner_graph: Vec<Edge>,
    /// K, when exact values were asked for and its degree is at most 64.
    pub field: Option<Field>,
    #[serde(skip)]
    pub(crate) form: Terms,
    #[serde(skip)]
    pub(crate) body: Option<GramBody>,
}

/// The proof that a quartic is not non-negative.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NegativeValue {
    /// Three integers.
    #[serde(serialize_with = "rationals")]
    pub point: [String; 3],
    /// The value there.
    #[serde(serialize_with = "rationals")]
    pub value: String,
}

/// The quartic weight·form², over Q.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RationalSquare {
    /// Positive.
    #[serde(serialize_with = "rationals")]
    pub weight: String,
    /// A conic with coprime integer coefficients.
    pub form: String,
    #[serde(skip)]
    pub(crate) conic: Form<Rational>,
}

/// A positive semidefinite Gram matrix of rank 3.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Vertex {
    /// As [`analyze`](crate::analyze) gives it. In JSON its keys stand beside the other.
    #[serde(flatten)]
    pub gram: GramMatrix,
    /// Three real conics, with f as the sum of their squares.
    pub conics: [[Number; 6]; 3],
}

/// An edge of the Steiner graph.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Edge {
    /// Its two vertices.
    pub labels: [String; 2],
    /// The rank of their sum.
    pub rank: usize,
}

exported!(Squares);

impl NegativeValue {
    pub(crate) fn parts(&self) -> [Definition; 2] {
        let (caption, point) = ("A point, and the value there", self.point.iter().map(|n| Number::exact(n)).collect());
        [
            Definition::new("P", caption, Value::Point(point)),
            Definition::new("v", caption, Value::Number(Number::exact(&self.value))),
        ]
    }
}

pub fn certificate_parts(squares: &[RationalSquare]) -> Vec<Definition> {
    let caption = "A certificate over Q: f = w₁s₁² + w₂s₂² + ...";
    let parts = |(square, n): (&RationalSquare, usize)| {
        [("w", Value::Number(Number::exact(&square.weight))), ("s", Value::form(&square.conic))]
            .map(|(name, value)| Definition::new(format!("{name}{n}"), caption, value))
    };
    squares.iter().zip(1..).flat_map(parts).collect()
}

impl Vertex {
    /// Exact values need no square roots if the weights stay outside.
    fn parts(&self, n: usize) -> Vec<Definition> {
        let (label, squares) = (&self.gram.label, &self.gram.squares);
        let conic = |coefficients| Value::Polynomial(Terms::conic(coefficients));
        let is_exact = squares.iter().all(|square| square.weight.exact.is_some() || square.weight.value.is_some());
        let part = |k: usize| {
            let name = |letter: char| format!("{letter}{n}{}", k + 1);
            if is_exact {
                let caption = format!("The vertex {label}: f is the sum of the three a·q²");
                let weight = Definition::new(name('a'), &caption, Value::Number(squares[k].weight.clone()));
                vec![weight, Definition::new(name('q'), caption, conic(&squares[k].form))]
            } else {
                vec![Definition::new(
                    name('q'),
                    format!("The vertex {label}: f is the sum of the three q²"),
                    conic(&self.conics[k]),
                )]
            }
        };
        (0..3).flat_map(part).collect()
    }
}

impl Squares {
    fn facts(&self) -> Vec<String> {
        let mut facts = vec![String::from(match (self.nonnegative, self.positive, &self.zeros) {
            (false, ..) => "Negative somewhere, so no sum of real squares.",
            (_, true, _) if self.certificate.is_none() => "Positive, as it has no real zero and a positive value.",
            (_, true, _) => "Positive, as the certificate shows: its six conics have no common zero.",
            (.., Some(_)) => {
                "Non-negative, with finitely many real zeros. Each region has a point where it is positive."
            }
            (.., None) => "Non-negative, and zero along a real curve. Each region has a point where it is positive.",
        })];
        if self.nonnegative && self.sum_over_q == Some(false) {
            let words = "No certificate over Q exists, though by Hilbert's theorem it is a sum of three real squares. A \
                rational conic in a sum of squares would vanish at the real zeros, and so at their Galois conjugates. \
                Those are six points that lie on no conic.";
            facts.push(words.into());
        }
        if self.nonnegative && !self.smooth {
            let words = "The curve is singular over C, so its sums of three squares are not the eight that 28 bitangents \
                give, and they are not listed.";
            facts.push(words.into());
        }
        if !self.vertices.is_empty() {
            let count = |rank: usize| self.steiner_graph.iter().filter(|edge| edge.rank == rank).count();
            facts.push(
                "It is a sum of three real squares in exactly eight ways, up to orthogonal changes of the three."
                    .into(),
            );
            facts.push(match count(4) {
                0 => "The Steiner graph is two copies of K₄. All 12 edges have rank 5.".into(),
                _ => format!(
                    "The Steiner graph is two copies of K₄, with {} edges of rank 5 and {} of rank 4.",
                    count(5),
                    count(4)
                ),
            });
        }
        facts
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let mut definitions = vec![as_given("f", &self.form)];
        definitions.extend(self.negative_at.iter().flat_map(NegativeValue::parts));
        let zeros = self.zeros.iter().flatten().zip(1..);
        definitions.extend(
            zeros.map(|(zero, n)| Definition::new(format!("Z{n}"), "The real zeros", Value::Point(zero.to_vec()))),
        );
        definitions.extend(certificate_parts(self.certificate.as_deref().unwrap_or_default()));
        definitions.extend(self.vertices.iter().zip(1..).flat_map(|(vertex, n)| vertex.parts(n)));
        Sheet {
            title: "Sums of squares".into(),
            about: "A non-negative quartic is a sum of squares. Its positive semidefinite Gram matrices form the Gram \
                spectrahedron, whose vertices of rank 3 are the sums of three.",
            facts: self.facts(),
            definitions,
            digits: self.digits,
            field: self.field.as_ref().map(Field::for_sheet),
            ..Sheet::default()
        }
        .noting(&self.notes)
        .over(self.base_field.as_ref())
    }
}
