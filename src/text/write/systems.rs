//! The syntax of each computer algebra system.

use super::Format;
use super::notation::{CODE, Notation, is_decimal};
use crate::text::decimal::Number;

/// In each template `%` stands for the text inside.
pub struct System {
    pub notation: Notation,
    pub comment: &'static str,
    /// Sets up the complex numbers with that many digits, as K where the system needs a name.
    pub complex: fn(usize) -> String,
    /// Sets up K as Q(t), given the polynomial and an approximation of t.
    pub algebraic: fn(&str, &str) -> String,
    /// Sets up K as Q(i), where the system has no exact i of its own.
    pub gaussian: &'static str,
    /// Sets up K as the field of # elements, and as its extension of degree $ by a root @ of a polynomial.
    pub finite: [&'static str; 2],
    /// A value modulo #, where the system has no ring that sees to it.
    pub reduced: &'static str,
    /// The names of Q and of that field.
    pub fields: [&'static str; 2],
    /// Declares the ring R, given its field and its variables.
    pub ring: fn(&str, &[&str]) -> String,
    pub assignment: fn(&str, &str) -> String,
    pub list: &'static str,
    /// A matrix, from its rows.
    pub matrix: fn(&[Vec<String>]) -> String,
}

fn bits(digits: usize) -> usize {
    (digits * 10).div_ceil(3)
}

/// The mantissa, with a point in it, and the exponent.
fn parts(decimal: &str) -> (String, Option<&str>) {
    let (mantissa, exponent) = decimal.split_once('e').map_or((decimal, None), |(m, e)| (m, Some(e)));
    (format!("{mantissa}{}", if mantissa.contains('.') { "" } else { ".0" }), exponent)
}

/// Mathematica's precision of a certified decimal, whose error is at most 0.9 units in its last place. It is rounded down.
fn precision(decimal: &str) -> f64 {
    let digits = decimal.split('e').next().unwrap_or(decimal).replace('.', "");
    let digits = digits.trim_start_matches('0');
    let leading: f64 = digits[..digits.len().min(3)].parse().unwrap_or(1.0);
    (100.0 * ((leading / 0.9).log10() + digits.len().saturating_sub(3) as f64)).floor() / 100.0
}

fn suffix(mark: &str, exponent: Option<&str>) -> String {
    exponent.map_or_else(String::new, |exponent| format!("{mark}{exponent}"))
}

fn rows(rows: &[Vec<String>], template: &str, separator: &str) -> String {
    rows.iter().map(|row| template.replace('%', &row.join(", "))).collect::<Vec<_>>().join(separator)
}

const SAGE: System = System {
    // A bare literal would bring a product down to its own precision.
    notation: Notation {
        unsigned: |text, _| if is_decimal(text) { format!("K('{text}')") } else { text.into() },
        ..CODE
    },
    comment: "# %",
    complex: |digits| format!("K.<i> = ComplexField({})", bits(digits)),
    algebraic: |p, t| {
        let near = t.replace("K('", "").replace("')", "").replace('i', "I");
        format!("T.<t> = QQ[]\nK.<t> = NumberField({p}, embedding={near})")
    },
    gaussian: "K.<i> = QuadraticField(-1)",
    finite: ["K = GF(#)", "P.<@> = GF(#)[]\nK.<@> = GF(#^$, modulus=%)"],
    reduced: "%",
    fields: ["QQ", "K"],
    ring: |field, variables| format!("R.<{}> = {field}[]", variables.join(", ")),
    assignment: |name, value| format!("{name} = {value}"),
    list: "[%]",
    matrix: |entries| format!("matrix(R, [{}])", rows(entries, "[%]", ", ")),
};

const MAGMA: System = System {
    notation: Notation {
        unsigned: |text, digits| match parts(text) {
            (mantissa, exponent) if is_decimal(text) => format!("{mantissa}{}p{digits}", suffix("e", exponent)),
            _ => text.into(),
        },
        ..CODE
    },
    comment: "// %",
    complex: |digits| format!("K<i> := ComplexField({digits});"),
    algebraic: |p, _| format!("T<t> := PolynomialRing(Rationals());\nK<t> := NumberField({p});"),
    gaussian: "K<i> := QuadraticField(-1);",
    finite: ["K := GF(#);", "P<@> := PolynomialRing(GF(#));\nK<@> := ext<GF(#) | %>;"],
    reduced: "%",
    fields: ["Rationals()", "K"],
    ring: |field, variables| format!("R<{}> := PolynomialRing({field}, {});", variables.join(", "), variables.len()),
    assignment: |name, value| format!("{name} := {value};"),
    list: "[* % *]",
    matrix: |entries| format!("Matrix(R, {}, {}, [R | {}])", entries.len(), entries[0].len(), rows(entries, "%", ", ")),
};

const GP: System = System {
    notation: Notation { imaginary_unit: "I", ..CODE },
    comment: "\\\\ %",
    complex: |digits| format!("default(realprecision, {digits});"),
    algebraic: |p, _| format!("t = varlower(\"t\");\nt = Mod(t, {p});"),
    gaussian: "",
    finite: ["", "@ = varlower(\"@\");\n@ = Mod(@, Mod(1, #)*(%));"],
    reduced: "Mod(1, #)*(%)",
    fields: [""; 2],
    // Coefficients in t need that variable to come last.
    ring: |_, variables| {
        let declared =
            |name: &&str| if *name == "t" { "t = varlower(\"t\");".into() } else { format!("{name} = '{name};") };
        variables.iter().map(declared).collect::<Vec<String>>().join(" ")
    },
    assignment: |name, value| format!("{name} = {value};"),
    list: "[%]",
    matrix: |entries| format!("[{}]", rows(entries, "%", "; ")),
};

const MACAULAY2: System = System {
    notation: Notation {
        unsigned: |text, digits| match parts(text) {
            (mantissa, exponent) if is_decimal(text) => format!("{mantissa}p{}{}", bits(digits), suffix("e", exponent)),
            _ => text.into(),
        },
        imaginary_unit: "ii",
        ..CODE
    },
    comment: "-- %",
    complex: |digits| format!("defaultPrecision = {0};\nK = CC_{0};", bits(digits)),
    algebraic: |p, _| format!("T = QQ[t];\nK = toField(T/({p}));"),
    gaussian: "T = QQ[i];\nK = toField(T/(i^2+1));",
    finite: ["K = ZZ/#;", "P = ZZ/#[@];\nK = toField(P/(%));"],
    reduced: "%",
    fields: ["QQ", "K"],
    ring: |field, variables| format!("R = {field}[{}];", variables.join(", ")),
    assignment: |name, value| format!("{name} = {value};"),
    list: "{%}",
    matrix: |entries| format!("matrix(R, {{{}}})", rows(entries, "{%}", ", ")),
};

const MATHEMATICA: System = System {
    notation: Notation {
        unsigned: |text, _| match parts(text) {
            (mantissa, exponent) if is_decimal(text) => {
                format!("{mantissa}`{:.2}{}", precision(text), suffix("*^", exponent))
            }
            _ => text.into(),
        },
        imaginary_unit: "I",
        ..CODE
    },
    comment: "(* % *)",
    complex: |_| "(* Each decimal carries the precision that is proved. *)".into(),
    algebraic: |p, t| {
        format!("Clear[t];\nt = First[Nearest[Table[Root[Function[t, {p}], k], {{k, Exponent[{p}, t]}}], {t}]];")
    },
    gaussian: "",
    finite: ["K = FiniteField[#];", "Clear[@];\nK = FiniteField[#, Function[@, %]];\n@ = K[{0, 1}];"],
    reduced: "K[1]*(%)",
    fields: [""; 2],
    ring: |_, variables| format!("Clear[{}];", variables.join(", ")),
    // Some capitals, C among them, are protected.
    assignment: |name, value| {
        let is_capital = name.len() == 1 && name.starts_with(char::is_uppercase);
        format!("{}{name} = {value};", if is_capital { "matrix" } else { "" })
    },
    list: "{%}",
    matrix: |entries| format!("{{{}}}", rows(entries, "{%}", ", ")),
};

const OSCAR: System = System {
    notation: Notation {
        unsigned: |text, _| match text.split_once('/') {
            Some((numerator, denominator)) => format!("{numerator}//{denominator}"),
            None => text.into(),
        },
        ball: Some(|Number { re, im, radius, .. }| format!("K(\"{re} +/- {radius}\", \"{im} +/- {radius}\")")),
        ..CODE
    },
    comment: "# %",
    complex: |digits| format!("K = AcbField({})", bits(digits)),
    algebraic: |p, _| format!("T, t = polynomial_ring(QQ, :t)\nK, t = number_field({p}, :t)"),
    gaussian: "K, i = quadratic_field(-1)",
    finite: ["K = GF(#)", "P, @ = polynomial_ring(GF(#), :@)\nK, @ = finite_field(%, :@)"],
    reduced: "%",
    fields: ["QQ", "K"],
    ring: |field, variables| {
        // Julia needs a comma to make a tuple of one.
        let comma = if variables.len() == 1 { "," } else { "" };
        format!("R, ({}{comma}) = polynomial_ring({field}, [:{}])", variables.join(", "), variables.join(", :"))
    },
    assignment: |name, value| format!("{name} = {value}"),
    list: "[%]",
    matrix: |entries| {
        format!("matrix(R, {}, {}, R.(Any[{}]))", entries.len(), entries[0].len(), rows(entries, "%", ", "))
    },
};

impl Format {
    pub(super) fn system(self) -> Option<System> {
        match self {
            Self::Plain | Self::Csv | Self::Latex | Self::Json => None,
            Self::Sage => Some(SAGE),
            Self::Magma => Some(MAGMA),
            Self::Gp => Some(GP),
            Self::Macaulay2 => Some(MACAULAY2),
            Self::Mathematica => Some(MATHEMATICA),
            Self::Oscar => Some(OSCAR),
        }
    }

    pub(crate) fn is_code(self) -> bool {
        self.system().is_some()
    }
}
