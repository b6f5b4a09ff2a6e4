//! A scene with its styling for print, ready for any format. Lengths are in pixels, from the top left.

use serde::Serialize;

use super::conics::Choice;
use super::lens::Lens;
use super::scene::{Line, MarkKind, Path, Scene};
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
pub(super) const CANVAS: Colour = ("canvas", [0xff; 3]);
const FLEX: Colour = ("flex", [0xb0, 0x7a, 0x00]);
const MERGED: Colour = ("merged", [0x8a, 0x3f, 0xb0]);
const CONIC: Colour = ("conic", [0x0f, 0x7b, 0x5f]);
pub(super) const PAIRS: [Colour; 6] = [
    ("first", [0xc2, 0x41, 0x0c]),
    ("second", [0x1d, 0x63, 0xb8]),
    ("third", [0x8a, 0x3f, 0xb0]),
    ("fourth", [0x8f, 0x6a, 0x00]),
    ("fifth", [0xb8, 0x2a, 0x6b]),
    ("sixth", [0x0b, 0x72, 0x85]),
];

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Deserialize, tsify::Tsify))]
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
        style: Style,
    },
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Deserialize, tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Style {
    /// 15 pixels high.
    Plain,
    Italic,
    /// 14 pixels.
    Bold,
    /// 12 pixels.
    Small,
}

/// What is drawn beside the curve.
#[derive(Clone, Copy)]
pub struct Layers {
    pub bitangents: bool,
    pub axes: bool,
    /// Those of the bitangents.
    pub labels: bool,
    pub flexes: bool,
}

impl Layers {
    pub const USUAL: Self = Self { bitangents: true, axes: true, labels: false, flexes: false };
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

    pub fn new(scene: &Scene, lens: &Lens, choice: Option<&Choice>, layers: Layers) -> Self {
        let size = lens.extent.map(|half| (2.0 * half / lens.pixel).round());
        let mut drawing = Self { size, shapes: Vec::new(), pixel: lens.pixel };
        for polygon in &scene.shade {
            let points = polygon.iter().map(|&point| drawing.place(point)).collect();
            drawing.shapes.push((FADED, Shape::Fill { points }));
        }
        if lens.is_disc() {
            let at = size.map(|side| side / 2.0);
            drawing.shapes.push((NOTE, Shape::Dot { at, radius: Lens::DISC / lens.pixel, is_filled: false }));
        }
        if layers.axes {
            drawing.stroke(&scene.axes, GUIDE, 0.8, false);
            drawing.stroke(&scene.horizon, NOTE, 0.8, true);
        }
        let emphasis = |label: &str| {
            let is_it = |candidate: &Label| candidate.to_string() == label;
            match choice? {
                Choice::Bitangents(labels) => labels.iter().any(is_it).then_some(CHOSEN),
                Choice::Limits(labels) => labels.iter().any(|own| own == label).then_some(CHOSEN),
                Choice::Spectrahedron => None,
                Choice::Complex(complex, _) => {
                    complex.pairs().iter().position(|p| p.iter().any(is_it)).map(|n| PAIRS[n])
                }
            }
        };
        let is_focused = scene.conic.is_some() || scene.bitangents.iter().any(|line| emphasis(&line.label).is_some());
        let plain = if is_focused { FADED } else { LINE };
        let is_shown = |label: &str| layers.bitangents || emphasis(label).is_some();
        let lines = || scene.bitangents.iter().filter(|line| is_shown(&line.label));
        for is_chosen in [false, true] {
            for line in lines().filter(|line| emphasis(&line.label).is_some() == is_chosen) {
                let colour =
                    emphasis(&line.label).unwrap_or(if line.is_merged && !is_focused { MERGED } else { plain });
                drawing.stroke(&line.paths, colour, if is_chosen { 1.5 } else { 0.8 }, !line.real_contacts);
            }
        }
        drawing.stroke(scene.conic.as_deref().unwrap_or_default(), CONIC, 1.8, false);
        drawing.stroke(&scene.curve, INK, 2.2, false);
        let mut names = Vec::new();
        for mark in &scene.marks {
            let (at, colour) = (drawing.place(mark.at), emphasis(&mark.label));
            let (colour, radius, is_filled) = match mark.kind {
                MarkKind::Flex if layers.flexes => {
                    let points =
                        [[0.0, -4.0], [4.0, 0.0], [0.0, 4.0], [-4.0, 0.0]].map(|[x, y]| [at[0] + x, at[1] + y]);
                    drawing.shapes.push((FLEX, Shape::Fill { points: points.into() }));
                    continue;
                }
                MarkKind::Flex => continue,
                MarkKind::Singular => (INK, 3.4, true),
                MarkKind::Isolated if mark.label.is_empty() => (INK, 3.4, true),
                MarkKind::Oval => (INK, 8.0, false),
                _ if !is_shown(&mark.label) => continue,
                MarkKind::Contact | MarkKind::Node => (colour.unwrap_or(LINE), 2.6, true),
                MarkKind::Isolated => (colour.unwrap_or(LINE), 3.2, false),
            };
            drawing.shapes.push((colour, Shape::Dot { at, radius, is_filled }));
            match mark.kind {
                MarkKind::Singular => drawing.text(NOTE, [at[0] - 16.0, at[1] - 12.0], &mark.label, true, Style::Plain),
                MarkKind::Node | MarkKind::Isolated if !mark.label.is_empty() => {
                    let around = [[1.0, -1.0], [-1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];
                    names.push((colour, &mark.label, around.map(|[x, y]| [at[0] + 16.0 * x, at[1] + 13.0 * y]).into()));
                }
                _ => {}
            }
        }
        if layers.axes && !lens.is_disc() {
            drawing.numbers(scene);
        }
        if layers.labels {
            let along = |line: &'_ Line| drawing.along(&line.paths);
            let colour = |line: &'_ Line| emphasis(&line.label).unwrap_or(LINE);
            names.extend(lines().map(|line| (colour(line), &line.label, along(line))));
            drawing.names(names, scene);
        }
        drawing
    }

    /// As TikZ or SVG that says what it shows, in a comment or a description after its first line.
    pub fn captioned(&self, is_tikz: bool, caption: &str) -> String {
        let escaped = caption.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        let (figure, line) = match is_tikz {
            true => (self.tikz(), format!("% {}", ascii(caption))),
            false => (self.svg(), format!("<desc>{escaped}</desc>")),
        };
        figure.replacen('\n', &format!("\n{line}\n"), 1)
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
}
