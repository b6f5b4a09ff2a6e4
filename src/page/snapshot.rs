//! A picture as a file. The page sends the very shapes that it has painted, so the file is what was on the screen.

use std::collections::BTreeMap;

use serde::Deserialize;
use tsify::Tsify;

use crate::error::InputError;
use crate::figure::{Drawing, Shape};
use crate::text::write::ascii;

/// The colours of the page's theme that a picture uses. TikZ defines them under these names.
const COLOURS: [&str; 19] = [
    "canvas", "ink", "muted", "rule", "line", "faded", "mark", "shade", "chosen", "conic", "probe", "flex", "edge",
    "first", "second", "third", "fourth", "fifth", "sixth",
];

#[derive(Deserialize, Tsify)]
pub struct Snapshot {
    pub size: [f64; 2],
    pub shapes: Vec<(String, Shape)>,
    #[tsify(type = "Record<string, [number, number, number]>")]
    pub palette: BTreeMap<String, [u8; 3]>,
    pub caption: String,
    pub tikz: bool,
}

impl Snapshot {
    pub fn figure(self) -> Result<String, InputError> {
        let mut drawing = Drawing::blank(self.size);
        for (name, mut shape) in self.shapes {
            let colour = COLOURS.into_iter().find(|own| *own == name).zip(self.palette.get(&name).copied());
            if let (Shape::Text { text, .. }, true) = (&mut shape, self.tikz) {
                *text = text.split('…').map(ascii).collect::<Vec<_>>().join("…");
            }
            drawing.shapes.push((colour.ok_or_else(|| InputError::new(format!("there is no colour {name}")))?, shape));
        }
        Ok(drawing.captioned(self.tikz, &self.caption))
    }
}
