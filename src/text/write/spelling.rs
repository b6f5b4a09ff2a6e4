//! Other characters, spelled in ASCII or in LaTeX.

const GREEK: &str = "α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi \
    π pi ρ rho σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi \
    Ψ Psi Ω Omega";

/// The name of a Greek letter in LaTeX.
fn greek(letter: &str) -> Option<&'static str> {
    GREEK.split(' ').skip_while(|own| *own != letter).nth(1).filter(|_| !letter.is_ascii())
}

/// A name that a user chose, in LaTeX, like `x`, `x12`, `α` or `alpha2`. A letter that LaTeX lacks goes by its code.
pub fn latex_name(name: &str) -> String {
    let (stem, index) = name.split_at(name.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let stem = match greek(stem) {
        Some(command) => format!("{{\\{command}}}"),
        None if stem.len() == 1 => stem.into(),
        None => format!("\\,\\textit{{{}}}\\,", ascii(stem)),
    };
    match (index, stem.len()) {
        ("", _) => stem,
        (_, 1) => format!("{stem}_{{{index}}}"),
        _ => format!("{{{stem}}}_{{{index}}}"),
    }
}

/// Not every system takes other characters, even in a comment.
pub fn ascii(text: &str) -> String {
    let spelling = |c: char| match c {
        '·' => "*".into(),
        '−' => "-".into(),
        'ᵢ' => "i".into(),
        'ⱼ' => "j".into(),
        '′' => "'".into(),
        'ℓ' => "l".into(),
        '²' => "^2".into(),
        '∂' => "d".into(),
        '≤' => "<=".into(),
        '≥' => ">=".into(),
        '⁻' => "^-".into(),
        'é' => "e".into(),
        'ö' => "oe".into(),
        'ü' => "ue".into(),
        '√' => "sqrt ".into(),
        '⋊' => ":".into(),
        '∘' => " o ".into(),
        '×' => "x".into(),
        'ᵀ' => "^T".into(),
        '₀'..='₉' => (c as u32 - '₀' as u32).to_string(),
        '³' => "^3".into(),
        '¹' => "^1".into(),
        '⁰' | '⁴'..='⁹' => format!("^{}", c as u32 - '⁰' as u32),
        '“' | '”' => "\"".into(),
        '…' => "...".into(),
        _ if c.is_ascii() && !c.is_control() => c.to_string(),
        _ => greek(&c.to_string()).map_or_else(|| format!("U{:04X}", c as u32), |name| name.replace("var", "")),
    };
    let is_raised = |c: char| "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c);
    let spelled = |(before, c): (char, char)| spelling(c)[usize::from(is_raised(before) && is_raised(c))..].to_owned();
    [' '].into_iter().chain(text.chars()).zip(text.chars()).map(spelled).collect()
}
