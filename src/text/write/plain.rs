//! Plain text, for a terminal or a message.

use super::value::{Notation, sum};
use super::{Sheet, Value};

pub const COMPACT: Notation = Notation {
    unsigned: str::to_owned,
    power: |name, exponent| format!("{name}^{exponent}"),
    times: "*",
    imaginary_unit: "i",
    space: "",
};
const SPACED: Notation = Notation { space: " ", ..COMPACT };

fn value(value: &Value) -> String {
    match value {
        Value::Number(number) => SPACED.number(number),
        Value::Polynomial(terms) => sum(terms, &SPACED),
        Value::Point(point) => format!("({})", point.iter().map(|n| SPACED.number(n)).collect::<Vec<_>>().join(" : ")),
        Value::Multiple { factor, label, .. } => SPACED.multiple(factor, format!("b{label}")),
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
    let mut heading = None;
    for definition in &sheet.definitions {
        let (caption, status) = (definition.caption, definition.status());
        if heading.replace((caption, status)) != Some((caption, status)) {
            text += &format!("\n  {caption} ({status})\n");
        }
        let value = value(&definition.value);
        text += &format!("  {} ={}{value}\n", definition.name, if value.starts_with('\n') { "" } else { " " });
    }
    text
}
