//! The report on a dual curve.

use std::fmt;

use serde::Serialize;

use crate::operations::common::integral::integral;
use crate::operations::frame::{exported, rationals};
use crate::text::decimal::Number;
use crate::text::write::BaseField;
use crate::text::write::{CERTIFIED, Definition, Format, Sheet, Terms, UNDERSTOOD, Value};

/// The report of [`dual`](crate::dual). Its `Display` is for a person.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Dual {
    /// The input as it was understood.
    pub form: String,
    /// What was assumed in reading it.
    pub notes: Vec<String>,
    /// The field of the curve, unless that is Q.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base_field: Option<BaseField>,
    /// Exact, in Sutherland's normalisation.
    #[serde(serialize_with = "rationals")]
    pub discriminant: String,
    /// Whether the discriminant is not zero.
    pub smooth: bool,
    /// The digits that were asked for.
    pub digits: usize,
    /// The form without repeated factors, primitive over Z. The rest is about this curve.
    pub reduced: String,
    /// The dual of the components that are not lines, in u, v and w. It is primitive over Z with a
    /// positive first term, and `1` when there are only lines.
    pub dual: String,
    /// The degree of the dual.
    pub degree: usize,
    /// The coefficients of each line in the curve, over C. One is exactly 1.
    pub dual_points: Vec<[Number; 3]>,
    /// All of them, over C and at infinity too.
    pub singular_points: Vec<SingularPoint>,
    /// Present when the curve is smooth. A hyperflex is listed once, and counts twice.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub flexes: Option<Vec<Flex>>,
    /// `form`, `reduced` and `dual`.
    #[serde(skip)]
    pub(crate) forms: [Terms; 3],
}

/// A singular point of a reduced curve.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SingularPoint {
    /// One coordinate is exactly 1.
    pub point: [Number; 3],
    /// `A1` to `A7`, `D4` to `D6`, `E6`, `E7`, or `X9` for four concurrent lines.
    #[serde(rename = "type")]
    pub kind: String,
    /// The same in words.
    pub description: String,
    /// Whether the point is real.
    pub real: bool,
}

/// A smooth point where the tangent meets the curve three times or more.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Flex {
    /// One coordinate is exactly 1.
    pub point: [Number; 3],
    /// Whether the point is real.
    pub real: bool,
    /// Whether the tangent meets the curve four times.
    pub hyperflex: bool,
}

exported!(Dual, own Display);

impl fmt::Display for Dual {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sheet = self.sheet();
        let is_exact = sheet.definitions.iter().all(|definition| definition.is_exact);
        out.write_str(&sheet.write(Format::Plain))?;
        if is_exact { Ok(()) } else { writeln!(out, "\n{CERTIFIED}") }
    }
}

impl Dual {
    pub(crate) fn sheet(&self) -> Sheet {
        let [form, reduced, dual] = &self.forms;
        let polynomial = |form: &Terms| Value::Polynomial(form.clone());
        let mut definitions = vec![
            Definition::new("f", UNDERSTOOD, polynomial(form)),
            Definition::new("Delta", "Discriminant of this equation", Value::Number(Number::exact(&self.discriminant))),
        ];
        if reduced.degree() < form.degree() {
            definitions.push(Definition::new("r", "Without repeated factors", polynomial(reduced)));
        }
        let realness = |real: bool| if real { "real" } else { "not real" };
        for (point, n) in self.singular_points.iter().zip(1..) {
            let caption = format!("Singular, of type {}: {}, {}", point.kind, point.description, realness(point.real));
            definitions.push(Definition::new(
                format!("S{n}"),
                caption,
                Value::Point(integral(&point.point, true).into()),
            ));
        }
        for (line, n) in self.dual_points.iter().zip(1..) {
            let caption = "Points of the dual: the coefficients of the lines in the curve";
            definitions.push(Definition::new(format!("L{n}"), caption, Value::Point(integral(line, false).into())));
        }
        if self.degree > 0 {
            let caption = "The dual, which the tangents ux + vy + wz = 0 satisfy";
            definitions.push(Definition::new("g", caption, polynomial(dual)));
        }
        for (flex, n) in self.flexes.iter().flatten().zip(1..) {
            let caption = format!("{}, {}", if flex.hyperflex { "Hyperflexes" } else { "Flexes" }, realness(flex.real));
            definitions.push(Definition::new(format!("P{n}"), caption, Value::Point(flex.point.to_vec())));
        }
        Sheet {
            title: "The curve and its dual".into(),
            about: "The dual has a point for each tangent line. In general, bitangents become its nodes and flexes its cusps.",
            facts: self.facts(),
            definitions,
            digits: self.digits,
            ..Sheet::default()
        }
        .noting(&self.notes).over(self.base_field.as_ref())
    }

    fn facts(&self) -> Vec<String> {
        let [form, reduced, _] = &self.forms;
        let plural = |count: usize, one: &str, many: &str| format!("{count} {}", if count == 1 { one } else { many });
        let name = ["conic", "cubic", "quartic"][form.degree() - 2];
        let mut facts = vec![format!("A {} {name}.", if self.smooth { "smooth" } else { "singular" })];
        if reduced.degree() < form.degree() {
            facts.push(
                "It has a repeated factor, which is singular throughout. The rest counts each factor once.".into(),
            );
        }
        if !self.singular_points.is_empty() {
            let real = self.singular_points.iter().filter(|point| point.real).count();
            facts.push(format!(
                "{}, {real} real.",
                plural(self.singular_points.len(), "singular point", "singular points")
            ));
        }
        if let Some(flexes) = self.flexes.as_ref().filter(|flexes| !flexes.is_empty()) {
            let (real, double) =
                (flexes.iter().filter(|f| f.real).count(), flexes.iter().filter(|f| f.hyperflex).count());
            let ordinary = plural(flexes.len() - double, "flex", "flexes");
            facts.push(match double {
                0 => format!("{ordinary}, {real} real."),
                _ => {
                    format!("{ordinary} and {} counted twice; {real} real.", plural(double, "hyperflex", "hyperflexes"))
                }
            });
        }
        let points = plural(self.dual_points.len(), "point", "points");
        facts.push(match (self.degree, self.dual_points.len()) {
            (0, _) => format!("It consists of lines, so its dual is {points}."),
            (degree, 0) => format!("Its dual has degree {degree}."),
            (degree, _) => format!("Its dual is a curve of degree {degree}, and {points}."),
        });
        facts
    }
}
