//! A sheet as a program, for any of the systems.

use super::systems::System;
use super::value::sum;
use super::{CERTIFIED, DUAL_VARIABLES, Sheet, VARIABLES, Value};

/// The system computes with this many more digits than are given, so that it adds no error of note.
const GUARD_DIGITS: usize = 10;

pub fn sheet(sheet: &Sheet, mut system: System) -> String {
    let is_exact = sheet.definitions.iter().all(|definition| definition.is_exact);
    let is_dual = |value: &Value| matches!(value, Value::Polynomial(terms) if terms.variables == DUAL_VARIABLES);
    let mut variables = VARIABLES.to_vec();
    if sheet.definitions.iter().any(|definition| is_dual(&definition.value)) {
        variables.extend(DUAL_VARIABLES);
    }
    system.notation.digits = sheet.digits + GUARD_DIGITS;
    let comment = |text: &str| system.comment.replace('%', &ascii(text));
    let mut lines: Vec<String> = [&sheet.title].into_iter().chain(&sheet.facts).map(|text| comment(text)).collect();
    if !is_exact {
        lines.extend([comment(CERTIFIED), (system.complex)(system.notation.digits)]);
    }
    // Certified points leave the ring rational, so that an exact equation beside them stays exact.
    let is_rational = sheet.definitions.iter().all(|d| d.is_exact || matches!(d.value, Value::Point(_)));
    lines.push((system.ring)(system.fields[usize::from(!is_rational)], &variables));
    for group in sheet.groups() {
        lines.push(comment(&group[0].heading()));
        lines.extend(
            group.iter().map(|definition| (system.assignment)(&definition.name, &value(&definition.value, &system))),
        );
    }
    lines.join("\n") + "\n"
}

fn value(value: &Value, system: &System) -> String {
    let notation = &system.notation;
    let all = |values: &[Value]| values.iter().map(|entry| self::value(entry, system)).collect::<Vec<_>>();
    let list = |entries: Vec<String>| system.list.replace('%', &entries.join(", "));
    match value {
        Value::Number(number) => notation.number(number),
        Value::Polynomial(terms) => sum(terms, notation),
        Value::Point(point) => list(point.iter().map(|number| notation.number(number)).collect()),
        Value::List(entries) => list(all(entries)),
        Value::Multiple { factor, line, .. } => notation.multiple(factor, format!("({})", sum(line, notation))),
        Value::Matrix(rows) => (system.matrix)(&rows.iter().map(|row| all(row)).collect::<Vec<_>>()),
    }
}

/// Not every system takes other characters, even in a comment.
pub fn ascii(text: &str) -> String {
    let spelling = |c: char| match c {
        '·' => "*".into(),
        '−' => "-".into(),
        '²' => "^2".into(),
        'ᵀ' => "^T".into(),
        '₀'..='₉' => (c as u32 - '₀' as u32).to_string(),
        _ => c.to_string(),
    };
    text.chars().map(spelling).collect()
}
