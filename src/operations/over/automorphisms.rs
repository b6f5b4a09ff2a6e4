//! The automorphisms over a finite field and over its closure.

use serde::Serialize;

use super::{FieldCurve, smooth};
use crate::algebra::fq::{Extensions, FiniteField, Fq};
use crate::algebra::matrix::Matrix;
use crate::error::Error;
use crate::finite::maps::{Maps, generators, order_of};
use crate::operations::frame::exported;
use crate::progress::Progress;
use crate::text::read::Reading;
use crate::text::write::{Definition, FieldExtension, Sheet, Value, residue_in};

/// The report of `automorphisms` over a finite field.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FiniteAutomorphisms {
    #[serde(flatten)]
    pub curve: FieldCurve,
    /// That of the group over the closure.
    pub order: usize,
    /// How many of its elements are defined over the field.
    pub rational_order: usize,
    /// The least field of all of them, unless that is the base field.
    pub extension: Option<FieldExtension>,
    /// Those of degree 1 come first, and generate the group over the field.
    pub generators: Vec<FiniteGenerator>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct FiniteGenerator {
    pub order: usize,
    /// That of its field over the base field.
    pub degree: usize,
    /// A T for which f(T·(x, y, z)) is a multiple of f. Its first entry that is not zero is 1.
    pub matrix: [[String; 3]; 3],
}

exported!(FiniteAutomorphisms);

impl FiniteAutomorphisms {
    pub fn new(field: &FiniteField, curve: &Reading<Fq>, progress: &mut dyn Progress) -> Result<Self, Error> {
        let maps = Maps::between([&smooth(field, curve, progress)?; 2], &Extensions::new(field), progress)?;
        let elements = maps.by_simplicity();
        let generator = |t: &Matrix<Fq>| FiniteGenerator {
            order: order_of(t),
            degree: maps.degree_of(t),
            matrix: t.each_ref().map(|row| row.each_ref().map(|x| residue_in(x, &maps.extension))),
        };
        Ok(Self {
            curve: FieldCurve::finite(field, curve),
            order: elements.len(),
            rational_order: elements.partition_point(|t| maps.degree_of(t) == 1),
            extension: FieldExtension::new(&maps.extension),
            generators: generators(&elements).into_iter().map(generator).collect(),
        })
    }

    fn sheet(&self) -> Sheet {
        let field = self.curve.base_field.symbol();
        let facts = match self.order {
            1 => vec!["The identity is the only automorphism, even over the algebraic closure.".into()],
            order => vec![
                format!("The group over the algebraic closure has order {order}."),
                format!("Elements defined over {field}: {}.", self.rational_order),
            ],
        };
        let generator = |(own, n): (&FiniteGenerator, usize)| {
            let place = if own.degree == 1 { field.clone() } else { format!("the extension of degree {}", own.degree) };
            Definition::new(
                format!("T{n}"),
                format!("A generator of order {}, over {place}", own.order),
                Value::rationals(&own.matrix),
            )
        };
        let about = "The automorphisms are the linear maps T, up to a factor, for which f(T·(x, y, z)) is a multiple of f. In a \
            small characteristic there can be more than the 168 of Hurwitz's bound.";
        let definitions = self.generators.iter().zip(1..).map(generator).collect();
        self.curve.sheet("Automorphisms", about, facts, definitions).within(self.extension.as_ref())
    }
}
