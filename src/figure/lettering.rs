//! The numbers on the axes, and the labels of lines. Each stands on a patch of canvas, so that no line crosses it.

use super::drawing::{CANVAS, Colour, Drawing, NOTE, Shape, Style};
use super::scene::{Path, Scene};

/// No letter is wider, in pixels.
const LETTER: f64 = 7.6;

impl Drawing {
    pub(super) fn text(&mut self, colour: Colour, at: [f64; 2], text: &str, is_centred: bool, style: Style) {
        self.shapes.push((colour, Shape::Text { at, text: text.into(), is_centred, style }));
    }

    fn patched(&mut self, colour: Colour, [x, y]: [f64; 2], text: &str, is_centred: bool, style: Style) {
        let width = LETTER * text.chars().count() as f64;
        let left = x - 1.0 - if is_centred { width / 2.0 } else { 0.0 };
        let corners = [[0.0, -7.0], [width + 2.0, -7.0], [width + 2.0, 7.0], [0.0, 7.0]];
        self.shapes.push((CANVAS, Shape::Fill { points: corners.map(|[a, b]| [left + a, y + b]).into() }));
        self.text(colour, [x, y], text, is_centred, style);
    }

    pub(super) fn numbers(&mut self, scene: &Scene) {
        let [width, height] = self.size;
        for (axis, ticks) in scene.ticks.iter().enumerate() {
            for tick in ticks {
                let [x, y] = self.place([tick.at; 2]);
                let (points, at) = match axis {
                    0 if (30.0..width - 40.0).contains(&x) => ([[x, height], [x, height - 5.0]], [x, height - 14.0]),
                    1 if (30.0..height - 30.0).contains(&y) => ([[0.0, y], [5.0, y]], [9.0, y]),
                    _ => continue,
                };
                self.shapes.push((NOTE, Shape::Stroke { points: points.into(), width: 0.8, is_dashed: false }));
                self.patched(NOTE, at, &tick.label, axis == 0, Style::Small);
            }
        }
        self.text(NOTE, [width - 12.0, height - 14.0], scene.axis_names[0], true, Style::Italic);
        self.text(NOTE, [9.0, 12.0], scene.axis_names[1], false, Style::Italic);
    }

    /// Places on some paths, a few pixels apart.
    pub(super) fn along(&self, paths: &[Path]) -> Vec<[f64; 2]> {
        let between = |pair: &[[f32; 2]]| {
            let ([ax, ay], [bx, by]) = (self.place(pair[0]), self.place(pair[1]));
            let steps = ((bx - ax).hypot(by - ay) / 5.0).ceil();
            (0..steps as u32).map(move |k| f64::from(k) / steps).map(move |t| [ax + t * (bx - ax), ay + t * (by - ay)])
        };
        paths.iter().flat_map(|path| path.windows(2).flat_map(between)).collect()
    }

    /// Each label takes the first of its places that is clear of the numbers, the marks and the other labels.
    pub(super) fn names(&mut self, names: Vec<(Colour, &String, Vec<[f64; 2]>)>, scene: &Scene) {
        let [width, height] = self.size;
        let mut taken: Vec<([f64; 2], f64)> = scene.marks.iter().map(|mark| (self.place(mark.at), 15.0)).collect();
        for (colour, label, places) in names {
            let is_free = |&[x, y]: &[f64; 2]| {
                let is_inside = (44.0..width - 18.0).contains(&x) && (16.0..height - 34.0).contains(&y);
                is_inside && taken.iter().all(|([u, v], room)| (x - u).hypot(y - v) > *room)
            };
            if let Some(at) = places.into_iter().find(is_free) {
                taken.push((at, 22.0));
                self.patched(colour, at, label, true, Style::Bold);
            }
        }
    }
}
