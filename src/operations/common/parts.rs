//! Parts that the sheets of several operations have.

use crate::algebra::Rational;
use crate::curve::form::Form;
use crate::text::decimal::Number;
use crate::text::write::{Definition, Sheet, Terms, UNDERSTOOD, Value};

pub fn exact(value: &impl ToString) -> Value {
    Value::Number(Number::exact(&value.to_string()))
}

pub fn understood(name: &str, form: &Form<Rational>) -> Definition {
    Definition::new(name, UNDERSTOOD, Value::form(form))
}

/// The same over any field.
pub fn as_given(name: &str, form: &Terms) -> Definition {
    Definition::new(name, UNDERSTOOD, Value::Polynomial(form.clone()))
}

pub fn sheet(
    title: &str,
    about: &'static str,
    facts: Vec<String>,
    notes: &[String],
    definitions: Vec<Definition>,
) -> Sheet {
    Sheet { title: title.into(), about, facts, definitions, ..Sheet::default() }.noting(notes)
}

/// Long ones by their length.
pub fn listed(primes: &[impl ToString]) -> String {
    let short =
        |digits: String| if digits.len() > 60 { format!("a number of {} digits", digits.len()) } else { digits };
    primes.iter().map(|p| short(p.to_string())).collect::<Vec<_>>().join(", ")
}

pub const LONGER_FACTORING: &str = "\nTo factor for longer, raise --factor-time.\n";

/// A polynomial in one variable, from each power and its coefficient.
pub fn in_powers_of(variable: &'static str, terms: impl Iterator<Item = (usize, impl ToString)>) -> Value {
    let terms = terms.map(|(k, c)| ([k, 0, 0], Number::exact(&c.to_string()))).collect();
    Value::Polynomial(Terms { variables: [variable, "", ""], terms })
}

/// Like `1 (4 times), 24`.
pub fn sizes(orbits: &[Vec<String>]) -> String {
    let run = |run: &[Vec<String>]| {
        if run.len() > 1 { format!("{} ({} times)", run[0].len(), run.len()) } else { run[0].len().to_string() }
    };
    orbits.chunk_by(|a, b| a.len() == b.len()).map(run).collect::<Vec<_>>().join(", ")
}

/// The name, the value, and what it means that it is zero and that it is not.
pub type Factor<'a> = (&'a str, &'a str, [&'a str; 2]);

pub fn factors(discriminant: &str, [simple, double]: [Factor; 2]) -> (Vec<String>, Vec<Definition>) {
    let caption = format!("The discriminant of f is {}·{}²", simple.0, double.0);
    let fact = |(name, value, [zero, other]): Factor| {
        if value == "0" { format!("{name} is zero: {zero}.") } else { format!("{name} is not zero: {other}.") }
    };
    let values = [("Delta", discriminant), (simple.0, simple.1), (double.0, double.1)];
    let definition = |(name, value): (&str, &str)| Definition::new(name, &caption, Value::Number(Number::exact(value)));
    ([simple, double].map(fact).into(), values.map(definition).into())
}

pub fn pencil(entry: impl Fn(usize, usize) -> Value) -> Value {
    Value::Matrix((0..4).map(|i| (0..4).map(|j| entry(i, j)).collect()).collect())
}
