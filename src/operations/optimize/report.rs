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
    /// A quartic with a real zero may have none.
    pub dual: Option<[[Number; 6]; 6]>,
    /// The certificate in that case.
    pub reduction: Option<FacialReduction>,
    /// Why the maximum lacks the minimal polynomial that was asked for.
    pub inexact: Option<String>,
    #[serde(skip)]
    pub(crate) form: Terms,
}

/// A certificate on the face of the cone that the real zeros give.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FacialReduction {
    /// Positive semidefinite matrices Z. Each has the trace pairing 0 with every Gram matrix G that has GZ = 0 for all
    /// the earlier ones. So a positive semidefinite G has GZ = 0 for all of them.
    pub steps: Vec<[[Number; 6]; 6]>,
    /// A positive semidefinite Y whose trace pairing with each such G is `value` less the objective.
    pub dual: [[Number; 6]; 6],
}

/// A polynomial with longer coefficients than this is left out of the sheet for a person.
const SHOWN_DIGITS: usize = 40;

impl FacialReduction {
    fn fact() -> String {
        "The quartic has a real zero, so no Gram matrix is definite, and the certificate is a facial reduction. \
            Positive semidefinite matrices G and Z with trace(G·Z) = 0 have G·Z = 0. So every feasible G satisfies these \
            linear equations for each Z below in turn, and on their solutions Y shows that c·λ is at most m."
            .into()
    }

    fn parts(&self) -> Vec<Definition> {
        let given = |count: usize| match count {
            0 => String::new(),
            _ => format!(" with {} = 0", (1..=count).map(|n| format!("G(λ)·Z{n}")).collect::<Vec<_>>().join(" = ")),
        };
        let step = |(step, n): (&[[Number; 6]; 6], usize)| {
            let claim = format!("Z{n} is positive semidefinite, and trace(G(λ)·Z{n}) = 0 for every λ{}", given(n - 1));
            Definition::new(format!("Z{n}"), format!("A step of the reduction: {claim}"), Value::matrix(step))
        };
        let caption = format!(
            "The certificate on the face: Y is positive semidefinite, and trace(G(λ)·Y) = m − c·λ for every λ{}",
            given(self.steps.len())
        );
        self.steps.iter().zip(1..).map(step).chain([Definition::new("Y", caption, Value::matrix(&self.dual))]).collect()
    }
}

exported!(Optimum);

impl Optimum {
    pub(crate) fn sheet(&self) -> Sheet {
        let list = |numbers: Vec<Number>| Value::List(numbers.into_iter().map(Value::Number).collect());
        let objective = list(self.objective.iter().map(|c| Number::exact(c)).collect());
        let mut definitions = vec![as_given("f", &self.form), Definition::new("c", UNDERSTOOD, objective)];
        definitions.extend(self.negative_at.iter().flat_map(NegativeValue::parts));
        let (mut facts, mut for_code) = (Vec::new(), Vec::new());
        if let (Some(value), Some(lambda), Some(matrix)) = (&self.value, &self.lambda, &self.matrix) {
            definitions.push(Definition::new("m", "The maximum of c·λ", Value::Number(value.clone())));
            // Over a number field t names its generator.
            let minimal =
                value.algebraic.as_ref().filter(|_| self.base_field.is_none()).map(|found| &found.coefficients);
            if let Some(p) = minimal.filter(|p| p.degree() > 1) {
                let digits = p.coefficients().iter().map(|c| c.to_string().trim_start_matches('-').len()).max();
                let (degree, digits) = (p.degree(), digits.unwrap_or(0));
                facts.push(format!("The maximum has the algebraic degree {degree} over Q."));
                if digits > SHOWN_DIGITS {
                    facts.push(format!(
                        "Its minimal polynomial p has coefficients of up to {digits} digits, and comes with the JSON and \
                            with code for any system."
                    ));
                }
                let polynomial = Definition::new("p", "Its minimal polynomial", Value::Polynomial(Terms::in_t(p)));
                if digits > SHOWN_DIGITS { &mut for_code } else { &mut definitions }.push(polynomial);
            }
            let entry = |(x, k): (&Number, usize)| {
                Definition::new(format!("lambda{k}"), "Attained at", Value::Number(x.clone()))
            };
            definitions.extend(lambda.iter().zip(1..).map(entry));
            definitions.push(Definition::new(
                "G",
                "The Gram matrix there, in the basis x², y², z², xy, xz, yz",
                Value::matrix(matrix),
            ));
        }
        let certificate = "The dual certificate: Y is positive semidefinite, and trace(G(λ)·Y) = m − c·λ for every λ";
        definitions.extend(self.dual.iter().map(|dual| Definition::new("Y", certificate, Value::matrix(dual))));
        definitions.extend(self.reduction.iter().flat_map(FacialReduction::parts));
        facts.extend(self.reduction.iter().map(|_| FacialReduction::fact()));
        facts.extend(self.inexact.iter().map(|cause| format!("The maximum has no minimal polynomial here: {cause}.")));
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
            facts: [vec![fact], facts].concat(),
            definitions,
            for_code,
            digits: self.digits,
            ..Sheet::default()
        }
        .noting(&self.notes).over(self.base_field.as_ref())
    }
}
