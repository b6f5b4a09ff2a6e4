//! A sheet as a program, for any of the systems.

use std::collections::BTreeSet;

use super::multivariate::{Script, factored};
use super::notation::{CODE, sum};
use super::spelling::ascii;
use super::systems::System;
use super::{BaseField, Definition, Sheet, Terms, VARIABLES, Value};

/// The system computes with this many more digits than are given, so that it adds no error of note.
const GUARD_DIGITS: usize = 10;

pub fn sheet(mut sheet: Sheet, mut system: System) -> String {
    sheet.definitions.append(&mut sheet.for_code);
    let (mut is_algebraic, mut digits) = (false, sheet.digits);
    for definition in &mut sheet.definitions {
        definition.keep_radicals(sheet.field.is_some());
        if matches!(definition.value, Value::Equation(_)) {
            definition.caption += ", by their coefficients";
        }
        is_algebraic |= definition.value.numbers().iter().any(|number| number.value.is_some());
        digits = definition.value.numbers().iter().map(|number| number.digits()).fold(digits, usize::max);
    }
    let is_gaussian =
        sheet.definitions.iter().any(|d| matches!(&d.value, Value::Multivariate(p) if !p.imaginary.is_empty()));
    system.notation.digits = digits + GUARD_DIGITS;
    // A note may quote the user, who must not be able to end a comment.
    let comment = |text: &str| system.comment.replace('%', &ascii(text).replace("*)", "* )").replace("(*", "( *"));
    let mut lines: Vec<String> = [&sheet.title].into_iter().chain(&sheet.facts).map(|text| comment(text)).collect();
    if let Some(base) = sheet.base.clone() {
        lines.extend(base_field(&mut sheet, &base, &system, &comment));
    } else if let Some((polynomial, t)) = sheet.field.as_ref().filter(|_| is_algebraic) {
        lines.push(comment(&format!("K = Q(t), with t about {}. Values outside K are left out.", CODE.number(t))));
        lines.push((system.algebraic)(polynomial, &system.notation.number(t)));
        sheet.definitions.retain(|definition| definition.is_exact);
    } else if is_gaussian {
        if !system.gaussian.is_empty() {
            system.notation.imaginary_unit = "i";
            lines.push(system.gaussian.into());
        }
    } else if sheet.definitions.iter().any(|definition| !definition.is_exact) {
        lines.extend(sheet.legend().map(comment).chain([(system.complex)(system.notation.digits)]));
    }
    // Certified points leave the ring rational, so that an exact equation beside them stays exact.
    let is_rational = !is_algebraic
        && !is_gaussian
        && sheet.base.is_none()
        && sheet.definitions.iter().all(|d| d.is_exact || is_numeric(&d.value));
    let own = sheet
        .definitions
        .iter()
        .flat_map(|d| if let Value::Multivariate(p) = &d.value { &p.variables[..] } else { &[] });
    let own: BTreeSet<_> = own.collect();
    let mut variables =
        if own.is_empty() { VARIABLES.to_vec() } else { own.iter().map(|v| v.name(Script::Code)).collect() };
    for definition in &sheet.definitions {
        match &definition.value {
            Value::Polynomial(terms) if !variables.contains(&terms.variables[0]) => {
                variables.extend(terms.variables.iter().filter(|name| !name.is_empty()));
            }
            _ => {}
        }
    }
    lines.push((system.ring)(system.fields[usize::from(!is_rational)], &variables));
    if let Some(definition) = sheet.definitions.iter_mut().find(|definition| definition.name == "R") {
        definition.name = "R0".into();
        lines.push(comment("As R may name the ring, the R of the formulas is R0."));
    }
    for definition in sheet.definitions.iter_mut().filter(|definition| matches!(definition.value, Value::Product(_))) {
        definition.name = "factors".into();
    }
    let prime = sheet.base.as_ref().map(|base| &base.characteristic).filter(|p| *p != "0");
    let assignment = |definition: &Definition| {
        let text = value(&definition.value, &system);
        let text = match (prime, &definition.value) {
            (Some(p), Value::Polynomial(_) | Value::Matrix(_) | Value::Point(_)) => {
                system.reduced.replace('#', p).replace('%', &text)
            }
            _ => text,
        };
        (system.assignment)(&definition.name, &text)
    };
    for group in sheet.groups() {
        lines.push(comment(&group[0].heading()));
        lines.extend(group.iter().map(assignment));
    }
    lines.join("\n") + "\n"
}

/// The lines that set up K and t. Beside certified values, t is one too.
fn base_field(sheet: &mut Sheet, base: &BaseField, system: &System, comment: &dyn Fn(&str) -> String) -> Vec<String> {
    if let Some((polynomial, t)) = base.polynomial.as_ref().zip(base.root.as_ref()) {
        if sheet.definitions.iter().all(|definition| definition.is_exact) {
            return vec![(system.algebraic)(polynomial, &system.notation.number(t))];
        }
        sheet.definitions.insert(0, Definition::new("t", "The generator of the field", Value::Number(t.clone())));
        return sheet.legend().map(comment).chain([(system.complex)(system.notation.digits)]).collect();
    }
    // A polynomial in T has integer coefficients, which the ring would reduce.
    for definition in &mut sheet.definitions {
        if let Value::Polynomial(Terms { variables: ["T", ..], terms }) = &definition.value {
            definition.value = Value::List(terms.iter().map(|(_, c)| Value::Number(c.clone())).collect());
            definition.caption += ", by its coefficients from the constant term";
        }
    }
    let larger = sheet.extension.as_ref();
    let generator = larger.map(|own| ("s", &own.polynomial)).or(base.polynomial.as_ref().map(|own| ("t", own)));
    let field = generator.map_or(system.finite[0].into(), |(name, polynomial)| {
        let degree = base.degree * larger.map_or(1, |own| own.degree);
        system.finite[1].replace('@', name).replace('%', polynomial).replace('$', &degree.to_string())
    });
    let t = larger.and_then(|own| own.t.as_ref()).map(|t| (system.assignment)("t", t));
    [field.replace('#', &base.characteristic)].into_iter().chain(t).filter(|line| !line.is_empty()).collect()
}

fn is_numeric(value: &Value) -> bool {
    match value {
        Value::List(entries) => entries.iter().all(is_numeric),
        _ => matches!(value, Value::Point(_) | Value::Number(_) | Value::Equation(_)),
    }
}

fn value(value: &Value, system: &System) -> String {
    let notation = &system.notation;
    let all = |values: &[Value]| values.iter().map(|entry| self::value(entry, system)).collect::<Vec<_>>();
    let list = |entries: Vec<String>| system.list.replace('%', &entries.join(", "));
    match value {
        Value::Number(number) => notation.number(number),
        Value::Label(label) => format!("\"{label}\""),
        Value::Polynomial(terms) => sum(terms, notation),
        Value::Point(point) => list(point.iter().map(|number| notation.number(number)).collect()),
        Value::Equation(own) => list(own.terms.iter().map(|(_, number)| notation.number(number)).collect()),
        Value::List(entries) => list(all(entries)),
        Value::Multiple { factor, line, .. } => notation.multiple(factor, None, line),
        Value::Product(factors) => list(factors.iter().map(|(p, e, _)| list(vec![p.clone(), e.to_string()])).collect()),
        Value::Factored(constant, factors) => factored(constant, factors, notation, Script::Code),
        Value::Multivariate(polynomial) => polynomial.written(notation, Script::Code),
        Value::Generator(..) => String::new(),
        Value::Matrix(rows) => (system.matrix)(&rows.iter().map(|row| all(row)).collect::<Vec<_>>()),
    }
}
