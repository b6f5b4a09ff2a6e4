//! Curves that can be typed by name.

/// Each with its names, what it is called in a note, and its equation.
const CURVES: [(&str, &str, &str); 14] = [
    ("klein", "Klein's quartic", "x^3y + y^3z + z^3x"),
    ("fermat", "Fermat's quartic", "x^4 + y^4 + z^4"),
    ("edge", "Edge's quartic", "25(x^4+y^4+z^4) - 34(x^2y^2+x^2z^2+y^2z^2)"),
    ("trott", "Trott's curve", "144(x^4+y^4) - 225(x^2+y^2)z^2 + 350x^2y^2 + 81z^4"),
    ("vinnikov", "the curve of Example 4.1 in Plaumann, Sturmfels and Vinzant", "2x^4+y^4+z^4-3x^2y^2-3x^2z^2+y^2z^2"),
    ("picard", "the Picard curve with nine automorphisms, y^3 = x^4 + x", "y^3z - x^4 - xz^3"),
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

/// The first name of each.
pub fn names() -> impl Iterator<Item = &'static str> {
    CURVES.iter().filter_map(|(names, ..)| names.split('|').next())
}
