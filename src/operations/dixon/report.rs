//! The report of Dixon's method.

use serde::Serialize;

use crate::algebra::Rational;
use crate::curve::form::{Form, monomials};
use crate::operations::frame::exported;
use crate::operations::report::Field;
use crate::text::decimal::Number;
use crate::text::write::{Definition, Sheet, Terms, UNDERSTOOD, VARIABLES, Value};

/// The report of [`dixon`](crate::dixon). Its `Display` is for a person.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Dixon {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The digits that were asked for.
    pub digits: usize,
    /// The three bitangents.
    pub labels: [String; 3],
    /// Whether their contacts lie on a conic. Then the determinant of V is zero, and there is no `representation`.
    pub syzygetic: bool,
    /// The ten coefficients of each cubic, in the order x³, x²y, x²z, xy², xyz, xz², y³, y²z, yz², z³. The first is
    /// the product of the lines, and its row is a basis of the cubics through their contacts.
    #[serde(rename = "V")]
    pub v: [[[Number; 10]; 4]; 4],
    /// What the adjugate of V gives.
    pub representation: Option<Adjugate>,
    /// K, when exact values were asked for and its degree is at most 64.
    pub field: Option<Field>,
    #[serde(skip)]
    pub(crate) form: Form<Rational>,
}

/// The adjugate of V is f²·W, and f = scale·det W.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Adjugate {
    /// The class of W among the 36.
    pub label: String,
    /// The factor before the determinant.
    pub scale: Number,
    /// The coefficients of x, y and z in each entry.
    #[serde(rename = "W")]
    pub w: [[[Number; 3]; 4]; 4],
}

exported!(Dixon);

impl Dixon {
    pub(crate) fn sheet(&self) -> Sheet {
        let mut definitions =
            vec![Definition::new("f", UNDERSTOOD, Value::Polynomial(Terms::exact(&self.form, VARIABLES)))];
        for (i, j) in (0..4).flat_map(|i| (i..4).map(move |j| (i, j))) {
            let caption = match (i, j) {
                (0, 0) => "The product of the three lines, a contact cubic",
                (0, _) => "The other cubics through its points of contact",
                _ => "The rest of the symmetric matrix V, with v₀ᵢ·v₀ⱼ = v₀₀·vᵢⱼ modulo f",
            };
            let terms = monomials(3).zip(self.v[i][j].clone()).collect();
            definitions.push(Definition::new(
                format!("v{i}{j}"),
                caption,
                Value::Polynomial(Terms { variables: VARIABLES, terms }),
            ));
        }
        let fact = match &self.representation {
            None => "Syzygetic: the contacts lie on a conic, so det V = 0 and there is no representation.".into(),
            Some(found) => {
                let rows =
                    found.w.iter().map(|row| row.iter().map(|form| Value::Polynomial(Terms::line(form))).collect());
                let caption = "The adjugate of V is f²·W, and f = c·det W";
                definitions.push(Definition::new("W", caption, Value::Matrix(rows.collect())));
                definitions.push(Definition::new("c", caption, Value::Number(found.scale.clone())));
                format!("Azygetic: W is equivalent to the representation {}.", found.label)
            }
        };
        Sheet {
            title: format!("Dixon's method on {}", self.labels.join(", ")),
            about: "The product of three bitangents touches the curve six times. The cubics through those points \
                fill a symmetric matrix V of rank 1 on the curve, whose adjugate is a representation.",
            facts: vec![fact],
            definitions,
            digits: self.digits,
            field: self.field.as_ref().map(Field::for_sheet),
            ..Sheet::default()
        }
        .noting(&self.notes)
    }
}
