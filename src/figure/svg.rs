//! SVG.

use svg::node::element::{Circle, Polygon, Polyline, Text};
use svg::{Document, Node};

use super::drawing::{Drawing, Shape, Style};

/// To a hundredth of a pixel.
fn short(length: f64) -> f64 {
    (length * 100.0).round() / 100.0
}

fn listed(points: &[[f64; 2]]) -> String {
    points.iter().map(|&[x, y]| format!("{},{}", short(x), short(y))).collect::<Vec<_>>().join(" ")
}

fn element(shape: &Shape, colour: &str) -> Box<dyn Node> {
    match shape {
        Shape::Fill { points } => Polygon::new().set("points", listed(points)).set("fill", colour).into(),
        Shape::Stroke { points, width, is_dashed } => {
            let line = Polyline::new().set("points", listed(points)).set("stroke", colour).set("stroke-width", *width);
            if *is_dashed { line.set("stroke-dasharray", "6 5").set("stroke-linecap", "butt") } else { line }.into()
        }
        Shape::Dot { at: [x, y], radius, is_filled } => {
            let circle = Circle::new().set("cx", short(*x)).set("cy", short(*y)).set("r", short(*radius));
            if *is_filled { circle.set("fill", colour) } else { circle.set("stroke", colour).set("stroke-width", 1.3) }
                .into()
        }
        Shape::Text { at: [x, y], text, is_centred, style } => {
            let text = Text::new(text.replace('-', "−")).set("x", short(*x)).set("y", short(*y)).set("dy", "0.33em");
            let text = text.set("fill", colour).set("text-anchor", if *is_centred { "middle" } else { "start" });
            match style {
                Style::Plain => text.set("font-size", 15),
                Style::Italic => text.set("font-size", 15).set("font-style", "italic"),
                Style::Bold => text.set("font-size", 14).set("font-weight", "bold"),
                Style::Small => text.set("font-size", 12),
            }
            .into()
        }
    }
}

impl Drawing {
    pub fn svg(&self) -> String {
        let [width, height] = self.size;
        let document = Document::new().set("width", width).set("height", height).set("viewBox", (0, 0, width, height));
        let mut document = document.set("fill", "none").set("stroke-linecap", "round").set("stroke-linejoin", "round");
        document.assign("font-family", "'Latin Modern Roman', 'CMU Serif', serif");
        for ((_, [red, green, blue]), shape) in &self.shapes {
            document.append(element(shape, &format!("#{red:02x}{green:02x}{blue:02x}")));
        }
        format!("{document}\n")
    }
}
