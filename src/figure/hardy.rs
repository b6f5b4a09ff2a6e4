//! The graph of Hardy's function Z(t), with its zeros.

use super::drawing::{CHOSEN, Colour, Drawing, GUIDE, INK, LINE, NOTE, Shape, Style};
use crate::lfunction::analytic::CriticalLine;

const SIZE: [f64; 2] = [520.0, 290.0];
/// The left, right, top and bottom of the plot.
const FRAME: [f64; 4] = [44.0, 502.0, 32.0, 256.0];

/// The multiples of 1, 2 or 5 times a power of ten that divide a range into at most eight parts.
fn ticks(low: f64, high: f64) -> impl Iterator<Item = (f64, String)> {
    let steps = (-2..12).flat_map(|k| [1.0, 2.0, 5.0].map(|m| m * libm::pow(10.0, k.into())));
    let step = steps.into_iter().find(|step| high - low <= 8.0 * step).unwrap_or(high - low);
    let places = usize::from(step < 1.0) + usize::from(step < 0.1);
    ((low / step).ceil() as i32..=(high / step).floor() as i32)
        .map(move |k| (f64::from(k) * step, format!("{:.places$}", f64::from(k) * step).replace('-', "−")))
}

/// The rank is the multiplicity of the zero at t = 0.
pub fn hardy_graph(line: &CriticalLine, rank: u32) -> Drawing {
    let [left, right, top, bottom] = FRAME;
    let end = line.graph.last().map_or(1.0, |point| point[0]);
    let (low, high) = line.graph.iter().fold((0.0, 0.0), |(low, high), &[_, z]| (z.min(low), z.max(high)));
    let (low, high) = (low - 0.06 * (high - low), high + 0.06 * (high - low));
    let place =
        |[t, z]: [f64; 2]| [left + (right - left) * t / end, bottom - (bottom - top) * (z - low) / (high - low)];
    let stroke =
        |colour: Colour, points: Vec<[f64; 2]>, width| (colour, Shape::Stroke { points, width, is_dashed: false });
    let text = |colour: Colour, at, text: String, style| (colour, Shape::Text { at, text, is_centred: true, style });
    let mut drawing = Drawing::blank(SIZE);
    for (z, label) in ticks(low, high) {
        let [_, y] = place([0.0, z]);
        drawing.shapes.push(stroke(
            if z == 0.0 { NOTE } else { GUIDE },
            vec![[left, y], [right, y]],
            if z == 0.0 { 1.0 } else { 0.4 },
        ));
        drawing.shapes.push(text(NOTE, [left - 22.0, y], label, Style::Small));
    }
    for (t, label) in ticks(0.0, end) {
        let [x, _] = place([t, 0.0]);
        drawing.shapes.push(stroke(GUIDE, vec![[x, top], [x, bottom]], 0.4));
        drawing.shapes.push(text(NOTE, [x, bottom + 14.0], label, Style::Small));
    }
    drawing.shapes.push(text(INK, [left, top - 16.0], "Z(t)".into(), Style::Italic));
    drawing.shapes.push(text(INK, [right + 8.0, bottom + 22.0], "t".into(), Style::Italic));
    drawing.shapes.push(stroke(LINE, line.graph.iter().copied().map(place).collect(), 1.8));
    let zeros = line.zeros.iter().map(|zero| (zero.place.value, zero.multiplicity));
    // A multiple zero has a ring for each further one.
    for (t, ring) in [(0.0, rank)].into_iter().chain(zeros).flat_map(|(t, times)| (0..times).map(move |ring| (t, ring)))
    {
        let dot = Shape::Dot { at: place([t, 0.0]), radius: 3.0 + 2.5 * f64::from(ring), is_filled: ring == 0 };
        drawing.shapes.push((CHOSEN, dot));
    }
    drawing
}
