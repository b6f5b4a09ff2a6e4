//! TikZ, with no library and no package besides.

use super::drawing::{Colour, Drawing, Shape, Style};
use crate::text::write::ascii;
use crate::text::write::latex_name;

/// The length of a pixel in points, which makes 640 pixels about 11 cm.
const POINTS: f64 = 0.5;

impl Drawing {
    pub fn tikz(&self) -> String {
        let mut lines =
            vec![format!("\\begin{{tikzpicture}}[x={POINTS}pt, y=-{POINTS}pt, line cap=round, line join=round]")];
        let mut colours: Vec<Colour> = self.shapes.iter().map(|(colour, _)| *colour).collect();
        colours.sort_unstable();
        colours.dedup();
        lines.extend(colours.iter().map(|(name, [r, g, b])| format!("\\definecolor{{{name}}}{{RGB}}{{{r},{g},{b}}}")));
        let place = |[x, y]: &[f64; 2]| format!("({x:.2},{y:.2})");
        lines.push(format!("\\clip (0,0) rectangle {};", place(&self.size)));
        let path = |points: &[[f64; 2]]| {
            let rows = points.chunks(6).map(|row| row.iter().map(place).collect::<Vec<_>>().join(" -- "));
            rows.collect::<Vec<String>>().join("\n  -- ")
        };
        lines.extend(self.shapes.iter().map(|((colour, _), shape)| match shape {
            Shape::Fill { points } => format!("\\fill[{colour}] {} -- cycle;", path(points)),
            Shape::Stroke { points, width, is_dashed } => {
                let dashes = if *is_dashed { ", dashed" } else { "" };
                format!("\\draw[{colour}, line width={:.2}pt{dashes}] {};", width * POINTS, path(points))
            }
            Shape::Dot { at, radius, is_filled } => {
                let command = if *is_filled { "fill" } else { "draw" };
                format!("\\{command}[{colour}] {} circle[radius={:.2}pt];", place(at), radius * POINTS)
            }
            Shape::Text { at, text, is_centred, style } => {
                let font = if matches!(style, Style::Bold) { "\\scriptsize\\boldmath" } else { "\\scriptsize" };
                let anchor = if *is_centred { "center" } else { "west" };
                let options = format!("{colour}, anchor={anchor}, inner sep=0, font={font}");
                format!("\\node[{options}] at {} {{${}$}};", place(at), mathematics(text))
            }
        }));
        lines.join("\n") + "\n\\end{tikzpicture}\n"
    }
}

/// A number, a name like `x`, `mean` or `A1`, a quotient of two names, or a formula like `t²+1` or `z=0`.
fn mathematics(text: &str) -> String {
    if text.contains(['t', 'z']) && ascii(text).contains(['+', '^', '=']) {
        return ascii(text);
    }
    if text.starts_with(char::is_alphabetic) {
        return text.split('/').map(latex_name).collect::<Vec<_>>().join("/");
    }
    let text = text.replace('…', "{\\ldots}");
    text.split_once('e').map_or(text.clone(), |(mantissa, exponent)| format!("{mantissa}\\cdot10^{{{exponent}}}"))
}
