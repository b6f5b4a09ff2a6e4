//! LaTeX that needs only amsmath, and that KaTeX sets.

use super::multivariate::{Script, factored};
use super::notation::{Notation, Radicals, sum};
use super::spelling::ascii;
use super::{Definition, Sheet, Value};

const LATEX: Notation = Notation {
    unsigned: |text, _| unsigned(text, str::to_owned),
    power: |name, exponent| format!("{name}^{{{exponent}}}"),
    times: "",
    imaginary_unit: "i",
    space: " ",
    digits: 0,
    ball: None,
    terms: usize::MAX,
    radicals: Some(RADICALS),
};
const RADICALS: Radicals = Radicals {
    square_root: "\\sqrt{%}\\,",
    name: "r_{%}",
    zeta: "\\zeta ",
    exponential: "e^{2\\pi i/%}",
    root_of: "\\text{a root } s \\text{ of } %",
    near: ",\\ \\text{about } %",
};

/// For a screen, where a long integer shows its ends and its length.
const ABRIDGED: Notation = Notation {
    unsigned: |text, _| {
        unsigned(text, |digits| match digits.len() {
            length if length <= 52 || digits.contains('.') => digits.into(),
            length => {
                format!("{}{{\\ldots}}{}_{{\\,[{length}\\text{{ digits}}]}}\\,", &digits[..12], &digits[length - 12..])
            }
        })
    },
    terms: 48,
    ..LATEX
};

fn unsigned(text: &str, digits: fn(&str) -> String) -> String {
    match (text.split_once('/'), text.split_once('e')) {
        (Some((numerator, denominator)), _) => format!("\\tfrac{{{}}}{{{}}}", digits(numerator), digits(denominator)),
        (_, Some((mantissa, exponent))) => format!("{mantissa}{{\\cdot}}10^{{{exponent}}}"),
        _ => digits(text),
    }
}

fn value(value: &Value, notation: &Notation) -> String {
    let joined = |values: &[Value], separator| {
        values.iter().map(|v| self::value(v, notation)).collect::<Vec<_>>().join(separator)
    };
    match value {
        Value::Number(number) => notation.number(number),
        Value::Label(label) => format!("\\text{{{label}}}"),
        Value::Polynomial(terms) | Value::Equation(terms) => sum(terms, notation),
        Value::Point(point) => {
            format!("({})", point.iter().map(|n| notation.number(n)).collect::<Vec<_>>().join(" : "))
        }
        Value::List(entries) => format!("[{}]", joined(entries, ", ")),
        Value::Product(factors) => notation.powers(factors, ["[%]", "{%}^{#}", " \\cdot "]),
        Value::Factored(constant, factors) => factored(constant, factors, notation, Script::Latex),
        Value::Multivariate(polynomial) => polynomial.written(notation, Script::Latex),
        Value::Generator(tower, k) => notation.generator(tower, *k, &RADICALS),
        Value::Multiple { factor, label, line } => {
            notation.multiple(factor, label.as_ref().map(|l| format!("b_{{{l}}}")), line)
        }
        Value::Matrix(rows) => {
            let rows: Vec<String> = rows.iter().map(|row| joined(row, " & ")).collect();
            let gap = if rows.iter().any(|row| row.contains("frac")) { " \\\\[0.5em]\n" } else { " \\\\\n" };
            format!("\\begin{{pmatrix}}\n{}\n\\end{{pmatrix}}", rows.join(gap))
        }
    }
}

/// `b12` is b₁₂, `Delta` is Δ, and any other word is set upright.
fn symbol(name: &str) -> String {
    let (stem, index) = name.split_at(name.find(|c: char| c.is_ascii_digit()).unwrap_or(name.len()));
    let stem = match stem {
        "Delta" | "zeta" | "lambda" | "tau" => format!("\\{stem}"),
        "th" => "\\theta".into(),
        // Only code needs to tell apart one Chow form in other coordinates, or polynomials by what their orbits hold.
        "cond" => "N".into(),
        "condA" => "N_A".into(),
        "Ell" => "E".into(),
        "jE" => "j".into(),
        "Pl" => "P".into(),
        "Pg" => "Q".into(),
        "Chp" | "Chu" => "\\mathrm{Ch}".into(),
        "ChL" => "\\mathrm{Ch}(L)".into(),
        _ if stem.len() > 1 => format!("\\mathrm{{{stem}}}"),
        _ => stem.into(),
    };
    if index.is_empty() { stem } else { format!("{stem}_{{{index}}}") }
}

fn equation(definition: &Definition, notation: &Notation) -> String {
    format!("{} = {}", symbol(&definition.name), value(&definition.value, notation))
}

impl Definition {
    pub fn for_screen(&self) -> String {
        equation(self, &ABRIDGED)
    }
}

#[cfg(target_arch = "wasm32")]
impl super::Terms {
    pub fn for_screen(&self) -> String {
        sum(self, &ABRIDGED)
    }
}

/// TeX cannot read a line of more than 200,000 characters. A long one ends at a space, or with `%` between two digits.
fn wrapped(formula: &str) -> String {
    const WIDTH: usize = 2000;
    let (mut text, mut start, mut last) = (String::with_capacity(formula.len()), 0, ' ');
    for c in formula.chars() {
        let width = text.len() - start;
        if width > 2 * WIDTH && c.is_ascii_digit() && last.is_ascii_digit() {
            text.push_str("%\n");
            start = text.len();
        }
        text.push(if c == ' ' && width > WIDTH && last != '\\' { '\n' } else { c });
        (start, last) = (if text.ends_with('\n') { text.len() } else { start }, c);
    }
    text
}

/// Matrices are displayed. The rest is inline, where TeX can break a long polynomial.
pub fn sheet(sheet: &Sheet) -> String {
    let comment = |text: &str| format!("% {}\n", ascii(text));
    let mut text: String = [&sheet.title].into_iter().chain(&sheet.facts).map(|line| comment(line)).collect();
    text.extend(sheet.legend().map(comment));
    for group in sheet.groups() {
        text += &comment(&group[0].heading());
        text.extend(group.iter().map(|definition| match definition.value {
            Value::Matrix(_) => format!("\\[ {} \\]\n", wrapped(&equation(definition, &LATEX))),
            _ => format!("${}$\\par\n", wrapped(&equation(definition, &LATEX))),
        }));
    }
    text
}
