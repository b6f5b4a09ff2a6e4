//! What LaTeX's commands mean in a polynomial.

/// The meaning of a command.
pub enum Command {
    /// It changes only the look.
    Ignored,
    /// It and its argument are no part of the formula.
    IgnoredWithArgument,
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

pub fn command(name: &str) -> Option<Command> {
    Some(match name {
        "," | ";" | ":" | "!" | " " | "\n" | "\\" | "(" | ")" | "[" | "]" | "quad" | "qquad" | "displaystyle"
        | "textstyle" | "nonumber" | "notag" | "mathrm" | "mathit" | "mathbf" | "mathcal" | "text" | "big" | "Big"
        | "bigg" | "Bigg" | "bigl" | "bigr" | "Bigl" | "Bigr" | "biggl" | "biggr" | "Biggl" | "Biggr" => {
            Command::Ignored
        }
        "begin" | "end" | "label" | "tag" | "hspace" | "phantom" => Command::IgnoredWithArgument,
        "left" | "right" => Command::Delimiter,
        "frac" | "dfrac" | "tfrac" => Command::Fraction,
        "cdot" | "times" | "ast" => Command::Symbol('*'),
        "div" => Command::Symbol('/'),
        "colon" => Command::Symbol(':'),
        "coloneqq" => Command::Symbol('≔'),
        "{" => Command::Symbol('{'),
        "}" => Command::Symbol('}'),
        "sqrt" | "pi" | "sin" | "cos" | "tan" | "exp" | "log" | "ln" => Command::Word,
        _ => Command::Symbol(GREEK.iter().find(|(word, _)| *word == name)?.1),
    })
}
