//! The report on an automorphism group.

use serde::Serialize;

use crate::operations::common::parts::{as_given, sheet, sizes};
use crate::operations::frame::exported;
use crate::text::decimal::Number;
use crate::text::write::BaseField;
use crate::text::write::{Definition, Sheet, Terms, Value};

/// The report of [`automorphisms`](crate::automorphisms).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Automorphisms {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The field of the curve, unless that is Q.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base_field: Option<BaseField>,
    /// The digits that were asked for.
    pub digits: usize,
    /// That of the group over the closure.
    pub order: usize,
    /// Like `S4`, `C4^2:S3` or `PSL(2,7)`.
    pub name: String,
    /// Its identifier among the small groups of GAP and Magma.
    pub small_group: [usize; 2],
    /// How many of its elements are defined over the field of the curve.
    pub rational_order: usize,
    /// There are none for the trivial group.
    pub generators: Vec<Generator>,
    /// On the labels of the bitangents, the smallest first.
    pub orbits: Vec<Vec<String>>,
    #[serde(skip)]
    pub(crate) form: Terms,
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

exported!(Automorphisms);

impl Automorphisms {
    /// Like `C₄²⋊S₃`.
    pub(crate) fn printed_name(&self) -> String {
        let symbol = |c: char| match c {
            '0'..='9' if !self.name.contains('(') => char::from_u32('₀' as u32 + c as u32 - '0' as u32).unwrap_or(c),
            ':' => '⋊',
            'o' => '∘',
            _ => c,
        };
        self.name.replace("^2", "²").chars().map(symbol).collect()
    }

    pub(crate) fn field(&self) -> String {
        self.base_field.as_ref().map_or("Q".into(), BaseField::symbol)
    }

    pub(crate) fn sheet(&self) -> Sheet {
        let ([order, number], name) = (self.small_group, self.printed_name());
        let mut facts = vec![format!("The group is {name}, of order {order}: small group ({order}, {number}).")];
        facts.push(format!("Elements defined over {}: {}.", self.field(), self.rational_order));
        facts.push(match self.orbits.len() {
            1 => "It takes each of the 28 bitangents to every other.".into(),
            _ => format!("Its orbits on the 28 bitangents have the sizes {}.", sizes(&self.orbits)),
        });
        if order == 1 {
            facts = vec!["The identity is the only automorphism, even over the algebraic closure.".into()];
        }
        let mut definitions = vec![as_given("f", &self.form)];
        for (generator, n) in self.generators.iter().zip(1..) {
            facts.push(format!("T{n} acts as {}.", generator.cycles));
            let caption = format!("A generator of order {}, with f(T·(x, y, z)) = det T·f", generator.order);
            definitions.push(Definition::new(format!("T{n}"), caption, Value::matrix(&generator.matrix)));
        }
        let about = "The automorphisms over the algebraic closure are the linear maps that keep the curve. They permute \
            its bitangents, and only the identity fixes them all.";
        Sheet { digits: self.digits, ..sheet("Automorphisms", about, facts, &self.notes, definitions) }
            .over(self.base_field.as_ref())
    }
}
