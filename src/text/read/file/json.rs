//! Rows as JSON: an object, such as one of Octad's own reports, or a list of them.

use serde_json::{Map, Number, Value};

use super::cells::{named_field, other_field};
use super::header::{FIELDS, LABELS};
use super::row::{Content, Row};
use super::subject::{DEGREES, Subject};
use crate::error::InputError;
use crate::text::read::lex::shown;
use crate::text::read::read_form;

pub fn is_object(text: &str) -> bool {
    text.trim_start().strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"'))
}

/// The rows of a text that is one object or one list of objects. `None` for any other text.
pub fn rows(text: &str, line: usize, subject: Subject) -> Option<Vec<Row>> {
    let inner = text.trim_start().strip_prefix('[').unwrap_or(text);
    let text = is_object(inner).then(|| with_exact_decimals(text.trim_end().trim_end_matches(',')))?;
    let value: Value = serde_json::from_str(&text).ok()?;
    let has_own = subject.columns().iter().any(|key| !value[key].is_null());
    // `classify` and `enumerate` list their forms like this.
    let listed = ["classes", "forms", "curves"].iter().find_map(|key| {
        value[key].as_array().filter(|all| all.iter().all(Value::is_object) && !(all.is_empty() && has_own))
    });
    let objects = value.as_array().or(listed).map_or(std::slice::from_ref(&value), Vec::as_slice);
    let refusal = || Row::new(line, Err(InputError::new("this entry of the list is no JSON object")));
    let common = value.as_object().and_then(field);
    let row = |object: &Value| match (
        object.as_object().map_or_else(refusal, |object| row(object, line, subject)),
        &common,
    ) {
        (row, Some(refusal)) => Row { content: Err(refusal.clone()), ..row },
        (row, None) => row,
    };
    Some(objects.iter().map(row).collect())
}

/// Whether a float prints so few digits that they are the ones it was meant to have.
fn is_short(number: &Number) -> bool {
    !number.is_f64() || number.to_string().len() < 15 && !number.to_string().contains('e')
}

/// A float would take 0.10000000000000000001 for 0.1, and 1e-400 for 0. Such a number is put in quotes, to be read as it is.
fn with_exact_decimals(text: &str) -> String {
    let (mut exact, mut is_quoted, mut is_escaped) = (String::with_capacity(text.len()), false, false);
    let is_numeral = |c: char| c.is_ascii_digit() || "+-.eE".contains(c);
    for piece in text.split_inclusive(|c| !is_numeral(c)) {
        let (numeral, end) = piece.split_at(piece.find(|c| !is_numeral(c)).unwrap_or(piece.len()));
        let is_changed = |number: Number| number.is_f64() && is_short(&number) && number.to_string() != numeral;
        let quote = if !is_quoted && numeral.contains(['.', 'e', 'E']) && numeral.parse().is_ok_and(is_changed) {
            "\""
        } else {
            ""
        };
        exact.extend([quote, numeral, quote, end]);
        let is_literal = is_escaped && numeral.is_empty();
        (is_quoted, is_escaped) = (is_quoted ^ (end == "\"" && !is_literal), end == "\\" && !is_literal);
    }
    exact
}

fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ => None,
    }
}

/// A string as it is, and a list in brackets.
fn text(value: &Value) -> Result<String, InputError> {
    match value {
        Value::String(text) => Ok(text.clone()),
        Value::Number(number) if is_short(number) => Ok(number.to_string()),
        Value::Number(_) => Err(InputError::new("JSON may have rounded this long number; write it as a string")),
        Value::Array(items) => Ok(format!("[{}]", items.iter().map(text).collect::<Result<Vec<_>, _>>()?.join(", "))),
        _ => Err(InputError::new("in JSON a polynomial is a string, or a list of its coefficients")),
    }
}

/// Octad's own key `field` is that of the bitangents, and comes with `galois_order`.
fn field(object: &Map<String, Value>) -> Option<InputError> {
    let is_field = |(key, value): &(&String, &Value)| {
        FIELDS.contains(&key.to_lowercase().as_str())
            && !value.is_null()
            && (*key != "base_field" || base_field(object).is_none())
            && !object.contains_key("quartic") | !value.is_object()
    };
    object
        .iter()
        .filter(is_field)
        .find_map(|(_, value)| named_field(&scalar(value).unwrap_or_else(|| value.to_string())))
}

/// The words that give a curve the field of Octad's own report.
fn base_field(object: &Map<String, Value>) -> Option<String> {
    let field = object.get("base_field").filter(|field| !field.is_null())?;
    let root = field["root"]["re"].as_str().zip(field["root"]["im"].as_str());
    let root = root.map_or(String::new(), |(re, im)| format!(" with t = ({re})+({im})*i"));
    Some(format!(" over {}{root}", field["name"].as_str()?))
}

fn row(object: &Map<String, Value>, line: usize, subject: Subject) -> Row {
    let get = |wanted: &str| object.iter().find(|(key, value)| key.eq_ignore_ascii_case(wanted) && !value.is_null());
    let keys =
        subject.columns().iter().chain(subject.is_curve().then_some(&["coefficients", "coeffs"]).into_iter().flatten());
    let given: Vec<(&String, &Value)> = keys.filter_map(|key| get(key)).collect();
    // The other keys of a report are answers, and no labels.
    let is_report =
        ["notes", "digits", "smooth"].iter().any(|key| object.get(*key).is_some_and(|value| !value.is_string()))
            && object.len() > 3;
    let is_other =
        |(key, _): &(&String, &Value)| given.iter().all(|(own, _)| own != key) && (!is_report || *key == "input_label");
    let mut cells: Vec<(String, String)> =
        object.iter().filter(is_other).filter_map(|(key, value)| Some((key.clone(), scalar(value)?))).collect();
    let label = LABELS
        .iter()
        .find_map(|name| cells.iter().position(|(key, _)| key.eq_ignore_ascii_case(name)))
        .map(|n| cells.remove(n).1);
    let curve = |value: &Value| text(value).map(|text| text + &base_field(object).unwrap_or_default());
    let content = || {
        field(object)
            .or_else(|| cells.iter().map(|(_, cell)| cell).chain(&label).find_map(|cell| other_field(cell)))
            .map_or(Ok(()), Err)?;
        let texts = given
            .iter()
            .take(if is_report { 1 } else { 2 })
            .map(|(_, value)| curve(value))
            .collect::<Result<Vec<_>, _>>()?;
        let form = |text: &str| read_form(text, &DEGREES).ok().map(|reading| reading.form);
        match (&texts[..], object.get("error").and_then(scalar), object.get("quartics").and_then(Value::as_array)) {
            ([], _, Some(pair)) if subject == Subject::Pair => {
                Ok(pair.iter().map(curve).collect::<Result<Vec<_>, _>>()?.join(" @ "))
            }
            ([], Some(error), _) => Err(InputError::new(format!("this is the record of a refusal: {}", shown(&error)))),
            ([], ..) => Err(InputError::new(format!(
                "this JSON has no key “{}”",
                subject.columns()[..subject.columns().len().min(4)].join("” or “")
            ))),
            ([a, b], ..) if a != b && (!subject.is_curve() || form(a).zip(form(b)).is_some_and(|(a, b)| a != b)) => {
                Err(InputError::new(format!("the keys “{}” and “{}” disagree", given[0].0, given[1].0)))
            }
            ([first, ..], ..) => Ok(first.clone()),
        }
    };
    // The order of the variables is part of an ideal, and an objective is part of a problem.
    let list = |key: &str| object.get(key).filter(|value| value.is_array()).and_then(|value| text(value).ok());
    let ring =
        list("variables").filter(|_| subject == Subject::Ideal).map_or(String::new(), |names| format!("QQ{names};\n"));
    let attachment = list("objective")
        .filter(|_| subject == Subject::Pair)
        .map_or(String::new(), |objective| format!(" @ {objective}"));
    let content = content().map(|text| Content::Text(ring + &text, None));
    Row { label, cells, attachment, ..Row::new(line, content) }
}
