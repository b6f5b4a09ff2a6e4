//! A scene with its styling for print, ready for any format. Lengths are in pixels, from the top left.

use serde::Serialize;

use super::conics::Choice;
use super::lens::Lens;
use super::scene::{MarkKind, Path, Scene};
use crate::text::write::ascii;
use crate::theta::Label;

/// A name that TikZ may define, and the colour.
pub type Colour = (&'static str, [u8; 3]);

pub const INK: Colour = ("ink", [0x1b, 0x22, 0x30]);
pub const GUIDE: Colour = ("guide", [0xc9, 0xcc, 0xd2]);
pub const NOTE: Colour = ("note", [0x62, 0x69, 0x75]);
pub const LINE: Colour = ("bitangent", [0x3b, 0x78, 0xb5]);
pub const FADED: Colour = ("faded", [0xc4, 0xd6, 0xe8]);
pub const CHOSEN: Colour = ("chosen", [0xc2, 0x41, 0x0c]);
const CONIC: Colour = ("conic", [0x0f, 0x7b, 0x5f]);
const PAIRS: [Colour; 6] = [
    ("first", [0xc2, 0x41, 0x0c]),
    ("second", [0x1d, 0x63, 0xb8]),
    ("third", [0x8a, 0x3f, 0xb0]),
    ("fourth", [0x8f, 0x6a, 0x00]),
    ("fifth", [0xb8, 0x2a, 0x6b]),
    ("sixth", [0x0b, 0x72, 0x85]),
];

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Shape {
    Fill {
        points: Vec<[f64; 2]>,
    },
    Stroke {
        points: Vec<[f64; 2]>,
        width: f64,
        is_dashed: bool,
    },
    Dot {
        at: [f64; 2],
        radius: f64,
        is_filled: bool,
    },
    /// Mathematics that starts at a point, or is centred on it.
    Text {
        at: [f64; 2],
        text: String,
        is_centred: bool,
    },
}

pub struct Drawing {
    pub size: [f64; 2],
    pub shapes: Vec<(Colour, Shape)>,
    pixel: f64,
}

impl Drawing {
    pub fn blank(size: [f64; 2]) -> Self {
        Self { size, shapes: Vec::new(), pixel: 1.0 }
    }

    pub fn new(scene: &Scene, lens: &Lens, choice: Option<&Choice>) -> Self {
        let size = lens.extent.map(|half| (2.0 * half / lens.pixel).round());
        let mut drawing = Self { size, shapes: Vec::new(), pixel: lens.pixel };
        for polygon in &scene.shade {
            let points = polygon.iter().map(|&point| drawing.place(point)).collect();
            drawing.shapes.push((FADED, Shape::Fill { points }));
        }
        drawing.guides(scene, lens);
        let emphasis = |label: &str| {
            let is_it = |candidate: &Label| candidate.to_string() == label;
            match choice? {
                Choice::Bitangents(labels) => labels.iter().any(is_it).then_some(CHOSEN),
                Choice::Spectrahedron => None,
                Choice::Complex(complex, _) => {
                    complex.pairs().iter().position(|p| p.iter().any(is_it)).map(|n| PAIRS[n])
                }
            }
        };
        let is_focused = scene.conic.is_some() || scene.bitangents.iter().any(|line| emphasis(&line.label).is_some());
        let plain = if is_focused { FADED } else { LINE };
        for is_chosen in [false, true] {
            for line in scene.bitangents.iter().filter(|line| emphasis(&line.label).is_some() == is_chosen) {
                let colour = emphasis(&line.label).unwrap_or(plain);
                drawing.stroke(&line.paths, colour, if is_chosen { 1.5 } else { 0.8 }, !line.real_contacts);
            }
        }
        drawing.stroke(scene.conic.as_deref().unwrap_or_default(), CONIC, 1.8, false);
        drawing.stroke(&scene.curve, INK, 2.2, false);
        for mark in &scene.marks {
            let (at, colour) = (drawing.place(mark.at), emphasis(&mark.label));
            let (colour, radius, is_filled) = match mark.kind {
                MarkKind::Contact | MarkKind::Node => (colour.unwrap_or(LINE), 2.6, true),
                MarkKind::Isolated if !mark.label.is_empty() => (colour.unwrap_or(LINE), 3.2, false),
                MarkKind::Isolated | MarkKind::Singular => (INK, 3.4, true),
                MarkKind::Oval => (INK, 8.0, false),
                MarkKind::Flex => continue,
            };
            drawing.shapes.push((colour, Shape::Dot { at, radius, is_filled }));
            if mark.kind == MarkKind::Singular {
                drawing.text([at[0] - 16.0, at[1] - 12.0], &mark.label, true);
            }
        }
        drawing
    }

    /// A figure that says what it shows, in a comment or a description after its first line.
    pub fn captioned(figure: &str, is_tikz: bool, caption: &str) -> String {
        let line = match is_tikz {
            true => format!("% {}", ascii(caption)),
            false => {
                format!("<desc>{}</desc>", caption.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;"))
            }
        };
        figure.replacen('\n', &format!("\n{line}\n"), 1)
    }

    fn guides(&mut self, scene: &Scene, lens: &Lens) {
        let [width, height] = self.size;
        self.stroke(&scene.axes, GUIDE, 0.8, false);
        self.stroke(&scene.horizon, NOTE, 0.8, true);
        if lens.is_disc() {
            let rim = Shape::Dot { at: [width / 2.0, height / 2.0], radius: Lens::DISC / self.pixel, is_filled: false };
            return self.shapes.push((NOTE, rim));
        }
        for (axis, ticks) in scene.ticks.iter().enumerate() {
            for tick in ticks {
                let [x, y] = self.place([tick.at; 2]);
                let (points, at) = match axis {
                    0 if (30.0..width - 40.0).contains(&x) => ([[x, height], [x, height - 5.0]], [x, height - 14.0]),
                    1 if (30.0..height - 30.0).contains(&y) => ([[0.0, y], [5.0, y]], [9.0, y]),
                    _ => continue,
                };
                self.shapes.push((NOTE, Shape::Stroke { points: points.into(), width: 0.8, is_dashed: false }));
                self.text(at, &tick.label, axis == 0);
            }
        }
        self.text([width - 12.0, height - 14.0], scene.axis_names[0], true);
        self.text([9.0, 12.0], scene.axis_names[1], false);
    }

    pub(super) fn place(&self, [x, y]: [f32; 2]) -> [f64; 2] {
        [self.size[0] / 2.0 + f64::from(x) / self.pixel, self.size[1] / 2.0 - f64::from(y) / self.pixel]
    }

    pub(super) fn stroke(&mut self, paths: &[Path], colour: Colour, width: f64, is_dashed: bool) {
        for path in paths {
            let points = path.iter().map(|&point| self.place(point)).collect();
            self.shapes.push((colour, Shape::Stroke { points, width, is_dashed }));
        }
    }

    fn text(&mut self, at: [f64; 2], text: &str, is_centred: bool) {
        self.shapes.push((NOTE, Shape::Text { at, text: text.into(), is_centred }));
    }
}
