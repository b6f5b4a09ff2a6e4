//! Plain text, for a terminal or a message.

use super::multivariate::{Script, factored};
use super::notation::{RADICALS, SPACED, sum};
use super::{Sheet, Value};

fn value(value: &Value) -> String {
    match value {
        Value::Number(number) => SPACED.number(number),
        Value::Label(label) => label.clone(),
        Value::Polynomial(terms) | Value::Equation(terms) => sum(terms, &SPACED),
        Value::Point(point) => format!("({})", point.iter().map(|n| SPACED.number(n)).collect::<Vec<_>>().join(" : ")),
        Value::List(entries) => format!("[{}]", entries.iter().map(self::value).collect::<Vec<_>>().join(", ")),
        Value::Product(factors) => SPACED.powers(factors, ["[%]", "%^#", " * "]),
        Value::Factored(constant, factors) => factored(constant, factors, &SPACED, Script::Plain),
        Value::Multivariate(polynomial) => polynomial.written(&SPACED, Script::Plain),
        Value::Generator(tower, k) => SPACED.generator(tower, *k, &RADICALS),
        Value::Multiple { factor, label, line } => {
            SPACED.multiple(factor, label.as_ref().map(|l| format!("b{l}")), line)
        }
        Value::Matrix(rows) => {
            let cells: Vec<Vec<String>> = rows.iter().map(|row| row.iter().map(self::value).collect()).collect();
            let width = |column: usize| cells.iter().map(|row| row[column].len()).max().unwrap_or(0);
            let padded = |(column, cell): (usize, &String)| format!("{}{cell}", " ".repeat(width(column) - cell.len()));
            let line = |row: &Vec<String>| row.iter().enumerate().map(padded).collect::<Vec<_>>().join("  ");
            cells.iter().map(|row| format!("\n    [ {} ]", line(row))).collect()
        }
    }
}

pub fn sheet(sheet: &Sheet) -> String {
    let mut text = format!("{}\n", sheet.title);
    text.extend(sheet.facts.iter().map(|fact| format!("  {fact}\n")));
    for group in sheet.groups() {
        text += &format!("\n  {}\n", group[0].heading());
        for definition in group {
            let value = value(&definition.value);
            text += &format!("  {} ={}{value}\n", definition.name, if value.starts_with('\n') { "" } else { " " });
        }
    }
    text
}
