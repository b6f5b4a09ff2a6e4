//! Curves that can be typed by name, or by their label in the atlas.

use crate::atlas::Label;

/// Each with its names, what it is called in a note, and its equation.
const CURVES: [(&str, &str, &str); 19] = [
    ("klein", "Klein's quartic", "x^3y + y^3z + z^3x"),
    ("fermat", "Fermat's quartic", "x^4 + y^4 + z^4"),
    ("edge", "Edge's quartic", "25(x^4+y^4+z^4) - 34(x^2y^2+x^2z^2+y^2z^2)"),
    ("trott", "Trott's curve", "144(x^4+y^4) - 225(x^2+y^2)z^2 + 350x^2y^2 + 81z^4"),
    ("vinnikov", "the Vinnikov curve of Plaumann, Sturmfels and Vinzant", "2x^4+y^4+z^4-3x^2y^2-3x^2z^2+y^2z^2"),
    ("picard", "the Picard curve y³ = x⁴ + x", "y^3z - x^4 - xz^3"),
    ("x0(34)", "the modular curve X₀(34)", "2x^4+x^3y+x^3z-x^2y^2-2x^2yz-x^2z^2+xy^3+xz^3+y^3z+yz^3"),
    ("x0(43)", "the modular curve X₀(43)", "4x^4+3x^3y+3x^3z+2x^2y^2+2x^2z^2+xy^3+xy^2z+xyz^2+xz^3-y^3z-y^2z^2-yz^3"),
    ("x0(45)", "the modular curve X₀(45)", "x^3y-x^2y^2+x^2yz-x^2z^2-xy^3-3xy^2z-xyz^2-2xz^3-4y^4+2y^3z+y^2z^2-z^4"),
    ("x0(64)", "Fermat's curve x⁴ + y⁴ = z⁴, the modular curve X₀(64)", "x^4 + y^4 - z^4"),
    (
        "cursed",
        "the “cursed” modular curve of level 13",
        "-(y+z)x^3 + (2y^2+yz)x^2 - (y^3-y^2z+2yz^2-z^3)x + 2y^2z^2 - 3yz^3",
    ),
    (
        "lemniscate|bernoulli|bernoulli lemniscate|lemniscate bernoulli",
        "Bernoulli's lemniscate",
        "(x^2+y^2)^2 - (x^2-y^2)z^2",
    ),
    ("gerono|eight|figure eight|lemniscate gerono", "Gerono's lemniscate", "x^4 - (x^2-y^2)z^2"),
    ("trefoil|trifolium", "the trefoil", "(x^2+y^2)^2 - (x^3-3xy^2)z"),
    ("ampersand", "the ampersand curve", "(y^2-x^2)(x-z)(2x-3z) - 4(x^2+y^2-2xz)^2"),
    ("deltoid|tricuspoid", "the deltoid", "(x^2+y^2)^2 + 18(x^2+y^2)z^2 - 27z^4 - 8(x^3-3xy^2)z"),
    ("cardioid", "the cardioid", "(x^2+y^2+2xz)^2 - 4(x^2+y^2)z^2"),
    ("bicorn", "the bicorn", "y^2(z^2-x^2) - (x^2+2yz-z^2)^2"),
    ("bean", "the bean curve", "x^4 + x^2y^2 + y^4 - x(x^2+y^2)z"),
];

/// The title and the equation of the curve that a text like `klein` or `Trott's curve` names.
pub fn curve(text: &str) -> Option<(&'static str, &'static str)> {
    let text = text.get(..).filter(|text| text.len() < 60)?.to_lowercase().replace("'s", "").replace("’s", "");
    let words = text.split(|c: char| c.is_whitespace() || "_\u{feff}\".;".contains(c));
    let name = words.filter(|word| !["", "the", "of", "quartic", "curve"].contains(word)).collect::<Vec<_>>().join(" ");
    CURVES
        .iter()
        .find(|(names, ..)| names.split('|').any(|own| own == name))
        .map(|&(_, title, equation)| (title, equation))
}

/// The one that a text like `8233.a` has, whether or not the atlas has that curve.
pub fn label(text: &str) -> Option<Label> {
    Label::parse(text.trim_matches(|c: char| c.is_whitespace() || "\u{feff}\"';".contains(c)))
}

/// Whether a text is a name or a label.
pub fn is_name(text: &str) -> bool {
    curve(text).is_some() || label(text).is_some()
}

/// The title and the equation of each.
pub fn all() -> impl Iterator<Item = (&'static str, &'static str)> {
    CURVES.iter().map(|&(_, title, equation)| (title, equation))
}

/// The first name of each.
pub fn names() -> impl Iterator<Item = &'static str> {
    CURVES.iter().filter_map(|(names, ..)| names.split('|').next())
}
