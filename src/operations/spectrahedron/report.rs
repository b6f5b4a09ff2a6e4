//! The report on a spectrahedron.

use serde::Serialize;

use crate::bitangents::RealType;
use crate::operations::common::parts::as_given;
use crate::operations::frame::{exported, rationals};
use crate::text::decimal::Number;
use crate::text::write::BaseField;
use crate::text::write::{Definition, Sheet, Terms, Value};

/// An exact matrix whose LaTeX is longer than this is given in decimals, and then entry by entry.
const LONGEST_MATRIX: usize = 900;

/// The report of [`spectrahedron`](crate::spectrahedron): f(T·(x, y, z)) = scale·det(xI + yD + zR).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Spectrahedron {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The field of the curve, unless that is Q.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base_field: Option<BaseField>,
    /// The digits that were asked for.
    pub digits: usize,
    /// The topology of the real curve.
    pub real_type: RealType,
    /// The class among the 36.
    pub label: String,
    /// T. For nested ovals its first column is a point inside the inner one.
    #[serde(serialize_with = "rationals")]
    pub transform: [[String; 3]; 3],
    /// The value of f at that column.
    #[serde(serialize_with = "rationals")]
    pub scale: String,
    /// The diagonal of D, ascending if it is real.
    #[serde(rename = "D")]
    pub d: [Number; 4],
    /// Symmetric.
    #[serde(rename = "R")]
    pub r: [[Number; 4]; 4],
    /// Whether D and R are real.
    pub real: bool,
    /// Every class with a real R, for the same T and D: eight for nested ovals, and otherwise none.
    pub definite: Vec<Definite>,
    /// Why exact values are missing, when they were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub inexact: Option<String>,
    #[serde(skip)]
    pub(crate) form: Terms,
}

/// A real definite representation.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Definite {
    /// Its class.
    pub label: String,
    /// Real and symmetric.
    #[serde(rename = "R")]
    pub r: [[Number; 4]; 4],
}

exported!(Spectrahedron);

fn certified(number: &Number) -> Number {
    Number { value: None, ..number.clone() }
}

impl Spectrahedron {
    pub(crate) fn parts(&self) -> Vec<Definition> {
        let identity = "The coordinates and the scale: f(T·(x, y, z)) = c·det(xI + yD + zR)";
        let diagonal = |entry: fn(&Number) -> Number| {
            let entry = |i: usize, j: usize| if i == j { entry(&self.d[i]) } else { Number::exact("0") };
            Value::matrix::<4>(&[0, 1, 2, 3].map(|i| [0, 1, 2, 3].map(|j| entry(i, j))))
        };
        let mut definitions = vec![
            Definition::new("T", identity, Value::rationals(&self.transform)),
            Definition::new("c", identity, Value::Number(Number::exact(&self.scale))),
        ];
        let caption = format!("The representation {}", self.label);
        let exact = [("D", diagonal(Number::clone)), ("R", Value::matrix(&self.r))];
        let exact = exact.map(|(name, value)| Definition::new(name, &caption, value));
        if self.r[0][0].radius != "0" && !exact[1].is_exact
            || exact.iter().all(|d| d.for_screen().len() <= LONGEST_MATRIX)
        {
            definitions.extend(exact);
            return definitions;
        }
        let rough = [
            ("D", diagonal(certified)),
            ("R", Value::matrix(&self.r.each_ref().map(|row| row.each_ref().map(certified)))),
        ];
        definitions.extend(rough.map(|(name, value)| Definition::new(name, &caption, value)));
        let diagonal = (0..4).map(|i| (format!("D{}", i + 1), &self.d[i]));
        let upper = (0..4).flat_map(|i| (i..4).map(move |j| (format!("R{}{}", i + 1, j + 1), &self.r[i][j])));
        let irrational: Vec<_> = diagonal.chain(upper).filter(|(_, number)| number.value.is_some()).collect();
        let entry = |(name, number): &(String, &Number)| {
            Definition::new(name, "Its irrational entries", Value::Number((*number).clone()))
        };
        definitions.extend(irrational.iter().map(entry));
        let mut seen = Vec::new();
        for (name, polynomial) in
            irrational.iter().filter_map(|(name, n)| Some((name, &n.algebraic.as_ref()?.coefficients)))
        {
            if !seen.contains(&polynomial) {
                seen.push(polynomial);
                let value = Value::Polynomial(Terms::in_t(polynomial));
                definitions.push(Definition::new(format!("P{name}"), "Polynomials that they satisfy", value));
            }
        }
        definitions
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let other = |(found, n): (&Definite, usize)| {
            let caption = format!("In place of R, the definite class {}", found.label);
            Definition::new(format!("S{n}"), caption, Value::matrix(&found.r))
        };
        let mut sheet = self.sheet_of_its_class();
        sheet
            .definitions
            .extend(self.definite.iter().zip(1..).filter(|(found, _)| found.label != self.label).map(other));
        sheet
    }

    /// Without the other definite representations.
    pub(crate) fn sheet_of_its_class(&self) -> Sheet {
        let point = self.transform.each_ref().map(|row| row[0].as_str()).join(" : ");
        let mut facts = vec![match (self.real_type, self.real) {
            (RealType::NestedOvals, true) => {
                format!("Real, and definite at ({point}), which is inside the inner oval.")
            }
            (RealType::NestedOvals, false) => {
                format!("Not real: the class {} is not one of the definite eight.", self.label)
            }
            (other, _) => format!(
                "Not real: only nested ovals have a definite representation, and this curve has the type: {other}."
            ),
        }];
        let labels: Vec<&str> = self.definite.iter().map(|found| found.label.as_str()).collect();
        facts.extend((!labels.is_empty()).then(|| format!("The definite classes: {}.", labels.join(", "))));
        facts.extend(self.inexact.iter().map(|cause| format!("The entries are not exact, as {cause}.")));
        Sheet {
            title: "The Helton-Vinnikov form".into(),
            about: "Each of the 36 representations can be brought to xI + yD + zR with a diagonal D. When that is real, \
                it is positive definite exactly inside the inner oval, which is therefore a spectrahedron.",
            facts,
            definitions: [as_given("f", &self.form)].into_iter().chain(self.parts()).collect(),
            digits: self.digits,
            ..Sheet::default()
        }
        .noting(&self.notes).over(self.base_field.as_ref())
    }
}
