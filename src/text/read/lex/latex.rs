//! What LaTeX's commands mean in a polynomial.

/// The meaning of a command.
pub enum Command {
    /// It changes only the look.
    Ignored,
    /// It and its argument are no part of the formula.
    IgnoredWithArgument,
    /// The start or the end of one.
    Environment,
    /// A delimiter follows, or a full stop for none.
    Delimiter,
    Fraction,
    Symbol(char),
    /// It reads as the word of the same name.
    Word,
}

const GREEK: [(&str, char); 14] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("varepsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("omega", 'ω'),
    ("Delta", 'Δ'),
];

/// Whether an argument like `{align*}` names an environment that only lays a formula out.
pub fn is_environment(argument: &str) -> bool {
    const NAMES: &str = "equation displaymath math align aligned alignat flalign eqnarray gather gathered multline multlined \
        split dmath cases array matrix pmatrix bmatrix Bmatrix vmatrix smallmatrix center document";
    let name = argument.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or_default();
    NAMES.split(' ').any(|own| own == name.trim_end_matches('*'))
}

pub fn command(name: &str) -> Option<Command> {
    Some(match name {
        "," | ";" | ":" | "!" | " " | "" | "(" | ")" | "[" | "]" | "quad" | "qquad" | "displaystyle" | "textstyle"
        | "nonumber" | "notag" | "mathrm" | "mathit" | "mathbf" | "mathcal" | "mathbb" | "operatorname" | "text"
        | "big" | "Big" | "bigg" | "Bigg" | "bigl" | "bigr" | "Bigl" | "Bigr" | "biggl" | "biggr" | "Biggl"
        | "Biggr" => Command::Ignored,
        "begin" | "end" => Command::Environment,
        "label" | "tag" | "hspace" | "phantom" => Command::IgnoredWithArgument,
        "left" | "right" => Command::Delimiter,
        "frac" | "dfrac" | "tfrac" => Command::Fraction,
        "cdot" | "times" | "ast" => Command::Symbol('*'),
        "div" => Command::Symbol('/'),
        "colon" => Command::Symbol(':'),
        "coloneqq" => Command::Symbol('≔'),
        "\\" => Command::Symbol(super::ROW_END),
        "ge" | "geq" | "geqslant" => Command::Symbol('≥'),
        "le" | "leq" | "leqslant" => Command::Symbol('≤'),
        "langle" => Command::Symbol('⟨'),
        "rangle" => Command::Symbol('⟩'),
        "in" => Command::Symbol('∈'),
        "{" => Command::Symbol('{'),
        "}" => Command::Symbol('}'),
        "sqrt" | "pi" | "mod" | "pmod" | "bmod" => Command::Word,
        _ => Command::Symbol(GREEK.iter().find(|(word, _)| *word == name)?.1),
    })
}
