//! The dispatch on the field of a request.

use super::{Declaration, FIELD, Fields, Operation, Outcome, ROOT, Request, Role, SET};
use crate::error::{Error, InputError, InputKind};
use crate::operations::DECLARATIONS;
use crate::operations::common::given::Given;
use crate::progress::Progress;
use crate::text::read::base::{Choice, Curves, read_curves};

/// The parameters that have a meaning over Q alone.
const RATIONAL: [&str; 3] = ["exact", "bound", "primes"];

fn commands(works: impl Fn(Fields) -> bool) -> String {
    DECLARATIONS.iter().filter(|own| works(own.fields)).map(|own| own.name).collect::<Vec<_>>().join(", ")
}

fn over_finite_fields() -> String {
    format!("over a finite field these work: {}", commands(Fields::has_finite))
}

fn over_number_fields() -> String {
    let [any, real] = [commands(|own| own.has_number() && !own.needs_real()), commands(Fields::needs_real)];
    format!("over a number field these work: {any}, and with real coefficients {real}")
}

impl Declaration {
    /// What to tell of one that works over Q alone.
    pub(super) fn other_fields(&self) -> String {
        format!("`{}` works over Q alone; {}; {}", self.name, over_finite_fields(), over_number_fields())
    }
}

/// Q is tried first, so that it costs nothing more.
pub(super) fn run<O: Operation>(
    operation: &O,
    request: &Request,
    progress: &mut dyn Progress,
) -> Result<Outcome<O::Report>, Error> {
    let [field, root]: [String; 2] = [request.get(&FIELD)?, request.get(&ROOT)?];
    if O::FIELDS == Fields::None || field.trim().is_empty() && root.trim().is_empty() {
        match operation.run(progress) {
            Err(Error::Input(error)) if error.kind == InputKind::NotRational && O::FIELDS != Fields::None => {}
            outcome => return outcome.map(Outcome::Usual),
        }
    }
    let inputs = || O::PARAMETERS.iter().filter(|parameter| matches!(parameter.role, Role::Input(_)));
    let texts = inputs().map(|parameter| request.get(parameter)).collect::<Result<Vec<String>, _>>()?;
    let texts: Vec<_> = inputs().zip(&texts).map(|(parameter, text)| (parameter.name, text.as_str())).collect();
    let curves = read_curves(&texts, &O::DEGREES, Choice { field: &field, root: &root })?;
    let refusal = |cause: &str, others: String| Err(InputError::new(format!("`{}` {cause}; {others}", O::NAME)).into());
    match (curves, RATIONAL.into_iter().find(|name| request.asks(name))) {
        (Curves::Rational(rational), _) => {
            // These texts have their values already.
            let mut request = request.clone();
            request.set(SET.name, serde_json::Value::Null);
            texts.iter().zip(rational).for_each(|((name, _), text)| request.set(name, text));
            O::read(&request)?.run(progress).map(Outcome::Usual)
        }
        (Curves::Finite(..), _) if !O::FIELDS.has_finite() => {
            refusal("does not work over a finite field", over_finite_fields())
        }
        (Curves::Number(..), _) if !O::FIELDS.has_number() => {
            refusal("does not work over a number field", over_number_fields())
        }
        (_, Some(name)) => {
            Err(InputError::new(format!("`{name}` is for a curve over Q; leave it out")).about(name).into())
        }
        (Curves::Finite(field, curves), None) => operation.over_finite_field(&field, &curves, progress),
        (Curves::Number(field, curves), None) => {
            let curves: Vec<_> = curves.into_iter().map(|curve| Given::algebraic(curve, &field)).collect();
            if O::FIELDS.needs_real() && !curves.iter().all(|curve| curve.scaled.is_real) {
                return refusal(
                    "needs real coefficients, and at this root of the field they are not",
                    over_number_fields(),
                );
            }
            operation.over_number_field(&field, &curves, progress)
        }
    }
}
