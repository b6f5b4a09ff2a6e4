//! The points of a curve over a finite field, on a grid.

use super::drawing::{CHOSEN, Drawing, GUIDE, INK, LINE, NOTE, PAIRS, Shape, Style};

/// The left, the right, the top and the bottom margin. The right one holds the line at infinity.
const MARGINS: [f64; 4] = [52.0, 58.0, 44.0, 44.0];
/// The most rulings each way, and the most numbers on an axis.
const MOST: [usize; 2] = [64, 13];

/// The elements are counted from 0. A point is (x : y : 1), or (1 : y : 0) with x one past the last, or (0 : 1 : 0)
/// with both so.
pub type Cell = [usize; 2];

#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    pub characteristic: usize,
    /// The name of each element.
    pub elements: Vec<String>,
    pub points: Vec<Cell>,
    pub singular: Vec<Cell>,
    /// The points of each line that is picked out.
    pub lines: Vec<Vec<Cell>>,
}

/// Whether an element fits beside an axis, with exponents of one digit.
fn is_short(element: &str) -> bool {
    raised(element).chars().count() <= 6 && !element.contains("^1")
}

fn raised(text: &str) -> String {
    let powers = ('2'..='9').zip("²³⁴⁵⁶⁷⁸⁹".chars());
    powers.fold(text.replace('*', ""), |text, (digit, power)| text.replace(&format!("^{digit}"), &power.to_string()))
}

impl Grid {
    /// Every so many elements are marked. In an extension that is a power of the characteristic, where it can be.
    fn step(&self, most: usize) -> usize {
        let (p, q) = (self.characteristic, self.elements.len());
        let powers = std::iter::successors(Some(1), |step| Some(step * p)).take_while(|&step| step < q);
        let round = [1, 10, 100, 1000].into_iter().flat_map(|ten| [ten, 2 * ten, 5 * ten]);
        powers.chain(round).find(|step| q.div_ceil(*step) <= most).unwrap_or(q)
    }

    pub fn drawing(&self, size: [f64; 2], has_axes: bool) -> Drawing {
        let (q, [left, right, top, bottom]) = (self.elements.len(), MARGINS);
        let [width, height] = [size[0] - left - right, size[1] - top - bottom].map(|length| length.max(1.0));
        let share = |n: usize| (n as f64 + 0.5) / q as f64;
        let across = |x: usize| if x == q { size[0] - right / 2.0 } else { left + width * share(x) };
        let up = |y: usize| if y == q { top / 2.0 } else { top + height * (1.0 - share(y)) };
        let mut drawing = Drawing::blank(size);
        let mut rule = |from: [f64; 2], to: [f64; 2], is_dashed| {
            drawing.shapes.push((GUIDE, Shape::Stroke { points: vec![from, to], width: 0.5, is_dashed }));
        };
        rule([across(q), up(0)], [across(q), up(q)], true);
        for n in (0..q).step_by(if q <= MOST[0] { 1 } else { self.step(MOST[1]) }) {
            rule([across(n), up(0)], [across(n), up(q - 1)], false);
            rule([across(0), up(n)], [across(q - 1), up(n)], false);
        }
        let mut write = |at: [f64; 2], text: &str, style: Style| {
            let text = Shape::Text { at, text: raised(text), is_centred: true, style };
            drawing.shapes.extend(has_axes.then_some((NOTE, text)));
        };
        for n in (0..q).step_by(self.step(MOST[1])).filter(|&n| is_short(&self.elements[n])) {
            write([across(n), size[1] - bottom + 10.0], &self.elements[n], Style::Small);
            write([left / 2.0, up(n)], &self.elements[n], Style::Small);
        }
        write([left + width / 2.0, size[1] - 12.0], "x", Style::Italic);
        write([left / 2.0, top - 8.0], "y", Style::Italic);
        write([across(q), size[1] - bottom + 10.0], "z=0", Style::Small);

        let radius = (0.24 * width.min(height) / q as f64).clamp(1.4, 7.0);
        let mut dots = |colour, cells: &[Cell], radius: f64, is_filled| {
            let dot = |&[x, y]: &Cell| (colour, Shape::Dot { at: [across(x), up(y)], radius, is_filled });
            drawing.shapes.extend(cells.iter().map(dot));
        };
        for (n, line) in self.lines.iter().enumerate() {
            dots(PAIRS[n % PAIRS.len()], line, radius * (1.45 + 0.2 * n as f64), false);
        }
        dots(if self.lines.is_empty() { LINE } else { INK }, &self.points, radius, true);
        dots(CHOSEN, &self.singular, radius + 1.0, true);
        drawing
    }
}
