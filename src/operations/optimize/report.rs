//! The report on an optimum.

use serde::Serialize;

use crate::operations::common::parts::as_given;
use crate::operations::frame::{exported, rationals};
use crate::operations::report::NegativeValue;
use crate::text::decimal::Number;
use crate::text::write::BaseField;
use crate::text::write::{Definition, Sheet, Terms, UNDERSTOOD, Value};

/// The report of [`optimize`](crate::optimize). When the spectrahedron is empty, its options are `None`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Optimum {
    /// The input as it was understood.
    pub quartic: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The field of the curve, unless that is Q.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base_field: Option<BaseField>,
    /// The coefficients of λ₁ to λ₆.
    #[serde(serialize_with = "rationals")]
    pub objective: [String; 6],
    /// The digits that were asked for.
    pub digits: usize,
    /// Whether the quartic has no positive semidefinite Gram matrix.
    pub empty: bool,
    /// Present in that case.
    pub negative_at: Option<NegativeValue>,
    /// The maximum.
    pub value: Option<Number>,
    /// Where it is attained. On a tie, a point in the relative interior of the optimal face.
    pub lambda: Option<[Number; 6]>,
    /// The rank of `matrix`.
    pub rank: Option<usize>,
    /// Whether there is exactly one optimal point.
    pub unique: bool,
    /// The dimension of the optimal face.
    pub dimension: Option<usize>,
    /// The Gram matrix at `lambda`.
    pub matrix: Option<[[Number; 6]; 6]>,
    /// A positive semidefinite Y whose trace pairing with the Gram matrix at any λ is `value` less the objective.
    pub dual: Option<[[Number; 6]; 6]>,
    #[serde(skip)]
    pub(crate) form: Terms,
}

exported!(Optimum);

impl Optimum {
    pub(crate) fn sheet(&self) -> Sheet {
        let list = |numbers: Vec<Number>| Value::List(numbers.into_iter().map(Value::Number).collect());
        let objective = list(self.objective.iter().map(|c| Number::exact(c)).collect());
        let mut definitions = vec![as_given("f", &self.form), Definition::new("c", UNDERSTOOD, objective)];
        definitions.extend(self.negative_at.iter().flat_map(NegativeValue::parts));
        if let (Some(value), Some(lambda), Some(matrix), Some(dual)) =
            (&self.value, &self.lambda, &self.matrix, &self.dual)
        {
            let certificate =
                "The dual certificate: Y is positive semidefinite, and trace(G(λ)·Y) = m − c·λ for every λ";
            definitions.push(Definition::new("m", "The maximum of c·λ", Value::Number(value.clone())));
            let entry = |(x, k): (&Number, usize)| {
                Definition::new(format!("lambda{k}"), "Attained at", Value::Number(x.clone()))
            };
            definitions.extend(lambda.iter().zip(1..).map(entry));
            definitions.push(Definition::new(
                "G",
                "The Gram matrix there, in the basis x², y², z², xy, xz, yz",
                Value::matrix(matrix),
            ));
            definitions.push(Definition::new("Y", certificate, Value::matrix(dual)));
        }
        let fact = match (self.rank, self.dimension) {
            (Some(rank), Some(0)) => format!("The optimum is unique, and has rank {rank}."),
            (Some(rank), _) if self.objective.iter().all(|c| c == "0") => {
                format!("The objective is zero, so every point is optimal. This is an inner one, of rank {rank}.")
            }
            (Some(rank), Some(dimension)) => {
                format!("A tie: the optimal face has dimension {dimension}. This is a point inside it, of rank {rank}.")
            }
            _ => "The Gram spectrahedron is empty, since the quartic is negative somewhere.".into(),
        };
        Sheet {
            title: "The best sum of squares".into(),
            about: "The Gram matrices of a quartic have six free entries λ: those for x²·y², x²·z², y²·z², x²·yz, y²·xz and \
                z²·xy. This maximises c·λ over the positive semidefinite ones.",
            facts: vec![fact],
            definitions,
            digits: self.digits,
            ..Sheet::default()
        }
        .noting(&self.notes).over(self.base_field.as_ref())
    }
}
