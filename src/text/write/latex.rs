//! LaTeX that needs only amsmath, and that KaTeX sets.

use super::value::{Notation, sum};
use super::{Definition, Value};

const LATEX: Notation = Notation {
    unsigned: |text| match (text.split_once('/'), text.split_once('e')) {
        (Some((numerator, denominator)), _) => format!("\\tfrac{{{numerator}}}{{{denominator}}}"),
        (_, Some((mantissa, exponent))) => format!("{mantissa}{{\\cdot}}10^{{{exponent}}}"),
        _ => text.into(),
    },
    power: |name, exponent| format!("{name}^{{{exponent}}}"),
    times: "",
    imaginary_unit: "i",
    space: " ",
};

fn value(value: &Value) -> String {
    match value {
        Value::Number(number) => LATEX.number(number),
        Value::Polynomial(terms) => sum(terms, &LATEX),
        Value::Point(point) => format!("({})", point.iter().map(|n| LATEX.number(n)).collect::<Vec<_>>().join(" : ")),
        Value::Multiple { factor, label, .. } => LATEX.multiple(factor, format!("b_{{{label}}}")),
        Value::Matrix(rows) => {
            let row = |row: &Vec<Value>| row.iter().map(self::value).collect::<Vec<_>>().join(" & ");
            format!(
                "\\begin{{pmatrix}}\n{}\n\\end{{pmatrix}}",
                rows.iter().map(row).collect::<Vec<_>>().join(" \\\\\n")
            )
        }
    }
}

/// `b12` is b₁₂, `Delta` is Δ, and any other word is set upright.
fn symbol(name: &str) -> String {
    let (stem, index) = name.split_at(name.find(|c: char| c.is_ascii_digit()).unwrap_or(name.len()));
    let stem = match stem {
        "Delta" => "\\Delta".into(),
        _ if stem.len() > 1 => format!("\\mathrm{{{stem}}}"),
        _ => stem.into(),
    };
    if index.is_empty() { stem } else { format!("{stem}_{{{index}}}") }
}

pub fn definition(definition: &Definition) -> String {
    format!("{} = {}", symbol(&definition.name), value(&definition.value))
}
