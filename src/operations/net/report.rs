//! The report on a net of quadrics.

use serde::Serialize;

use crate::algebra::Rational;
use crate::bitangents::RealType;
use crate::curve::form::Form;
use crate::determinantal::net;
use crate::operations::common::parts::{factors, pencil};
use crate::operations::frame::{exported, rationals};
use crate::operations::report::{RationalSquare, Spectrahedron};
use crate::operations::squares::report::certificate_parts;
use crate::text::decimal::Number;
use crate::text::write::{Definition, Sheet, UNDERSTOOD, Value};

/// The report of [`net`](crate::net). For a singular quartic its options are `None`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Net {
    /// The input as it was understood.
    pub matrix: [[String; 4]; 4],
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// Its determinant.
    pub quartic: String,
    /// The digits that were asked for.
    pub digits: usize,
    /// Whether the discriminant is not zero.
    pub smooth: bool,
    /// That of the quartic. It is M·P².
    #[serde(serialize_with = "rationals")]
    pub discriminant: String,
    /// The tact invariant, which is zero unless the quadrics meet in eight distinct points.
    #[serde(rename = "M")]
    #[serde(serialize_with = "rationals")]
    pub m: String,
    /// It is zero when the net holds a quadric of rank at most 2.
    #[serde(rename = "P")]
    #[serde(serialize_with = "rationals")]
    pub p: String,
    /// The topology of the real curve.
    pub real_type: Option<RealType>,
    /// The case of Theorem 7.8: `a`, `b`, `c` or `d`.
    pub case: Option<String>,
    /// The proof of that.
    pub certificate: Option<NetCertificate>,
    /// Its class among the 36.
    pub label: Option<String>,
    /// The base points, in the order of the octad of that class. One coordinate of each is exactly 1.
    pub octad: Option<[[Number; 4]; 8]>,
    /// Which of them are real.
    pub real_points: Option<[bool; 8]>,
    /// The labels of the bitangents that the pairs 12, 13, …, 78 of them give.
    pub bitangents: Option<Vec<String>>,
    #[serde(skip)]
    pub(crate) net: net::Net<Rational>,
}

/// What proves a case of Theorem 7.8. JSON has the keys that belong to the case.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct NetCertificate {
    /// In (a), a real point on all the quadrics.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub common_point: Option<[Number; 4]>,
    /// In (b), integers x, y and z at which the matrix is positive definite.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[serde(serialize_with = "rationals")]
    pub definite_at: Option<[String; 3]>,
    /// In (b), the leading principal minors there.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[serde(serialize_with = "rationals")]
    pub minors: Option<[String; 4]>,
    /// In (c) and (d), a positive definite integer matrix whose trace pairing with each quadric is zero.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[serde(serialize_with = "rationals")]
    pub orthogonal: Option<[[String; 4]; 4]>,
    /// In (c), a definite net with the same determinant.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub definite_net: Option<Spectrahedron>,
    /// In (d), six terms whose sum is the determinant. Their conics are independent, so they share no zero.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub squares: Option<Vec<RationalSquare>>,
}

exported!(Net);

impl NetCertificate {
    fn parts(&self) -> Vec<Definition> {
        let exact = |numbers: &[String]| numbers.iter().map(|n| Number::exact(n)).collect::<Vec<Number>>();
        let mut parts = Vec::new();
        let mut add = |name: &str, caption: &str, value: Option<Value>| {
            parts.extend(value.map(|v| Definition::new(name, caption, v)))
        };
        add(
            "E",
            "A real point on all the quadrics",
            self.common_point.as_ref().map(|point| Value::Point(point.to_vec())),
        );
        let caption = "A point (x, y, z), and the leading principal minors of W there";
        let list = |numbers: &[String]| Value::List(exact(numbers).into_iter().map(Value::Number).collect());
        add("E", caption, self.definite_at.as_ref().map(|point| list(point)));
        add("d", caption, self.minors.as_ref().map(|minors| list(minors)));
        let caption = "A positive definite matrix with trace(W·Y) = 0, so W is nowhere definite";
        add("Y", caption, self.orthogonal.as_ref().map(Value::rationals));
        parts.extend(self.definite_net.iter().flat_map(|definite| definite.parts()));
        parts.extend(certificate_parts(self.squares.as_deref().unwrap_or_default()));
        parts
    }
}

impl Net {
    pub(crate) fn sheet(&self) -> Sheet {
        let m = [
            "the quadrics do not meet in eight distinct points; in general two points meet, or all lie on a twisted cubic",
            "the quadrics meet in eight distinct points",
        ];
        let p = [
            "the net holds a quadric of rank at most 2, so in general four points lie in each of its two planes",
            "no quadric of the net has rank 2 or less",
        ];
        let (vanishing, parts) = factors(&self.discriminant, [("M", &self.m, m), ("P", &self.p, p)]);
        let verdict = match self.case.as_deref() {
            Some("a") => "Case (a): the quadrics have a real common point.",
            Some("b") => "Case (b): the net holds a positive definite quadric.",
            Some("c") => "Case (c): the net is not definite, but another with the same determinant is.",
            Some(_) => "Case (d): the net holds no real singular quadric, as its determinant is positive.",
            None => "The quartic is singular, so the net is none of the 36 representations of a smooth one.",
        };
        let source = "The four real cases are those of Theorem 7.8 in Plaumann, Sturmfels and Vinzant.";
        let mut facts: Vec<String> =
            [verdict].into_iter().chain(self.smooth.then_some(source)).map(Into::into).collect();
        if let (Some(label), Some(real_type), Some(real)) = (&self.label, self.real_type, self.real_points) {
            facts.push(format!(
                "The quartic is smooth, of real type: {real_type}. The net is its representation {label}."
            ));
            facts.push(format!("Real points of the octad: {} of 8.", real.iter().filter(|&&is_real| is_real).count()));
        }
        let matrix = pencil(|i, j| Value::form(&Form::new(1, net::entry(&self.net, i, j).into())));
        let mut definitions = vec![
            Definition::new("W", UNDERSTOOD, matrix),
            Definition::new("f", "Its determinant", Value::form(&net::quartic(&self.net))),
        ];
        definitions.extend(
            self.octad
                .iter()
                .map(|octad| Definition::new("octad", "The octad, a point in each row", Value::matrix(octad))),
        );
        definitions.extend(self.certificate.iter().flat_map(NetCertificate::parts).chain(parts));
        Sheet {
            title: "The net of quadrics".into(),
            about: "A symmetric matrix of linear forms is a net of quadrics in space. They meet in a Cayley octad, and \
                the singular ones form a plane quartic.",
            facts: [facts, vanishing].concat(),
            definitions,
            digits: self.digits,
            ..Sheet::default()
        }
        .noting(&self.notes)
    }
}
