//! SVG, through plotters.

use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::drawing::{Drawing, Shape};

/// Plotters has integer coordinates, so it draws on a canvas that is this many times as fine.
const FINENESS: f64 = 50.0;

fn fine(length: f64) -> i32 {
    (length * FINENESS).round() as i32
}

impl Drawing {
    pub fn svg(&self) -> String {
        let (mut text, [width, height]) = (String::new(), self.size);
        let area = SVGBackend::with_string(&mut text, (fine(width) as u32, fine(height) as u32)).into_drawing_area();
        let place = |[x, y]: &[f64; 2]| (fine(*x), fine(*y));
        for ((_, [red, green, blue]), shape) in &self.shapes {
            let colour = RGBColor(*red, *green, *blue);
            let pen = |width: f64| colour.stroke_width(fine(width) as u32);
            let drawn = match shape {
                Shape::Fill { points } => {
                    area.draw(&Polygon::new(points.iter().map(place).collect::<Vec<_>>(), colour.filled()))
                }
                Shape::Stroke { points, width, is_dashed: true } => {
                    area.draw(&DashedPathElement::new(points.iter().map(place), fine(6.0), fine(4.0), pen(*width)))
                }
                Shape::Stroke { points, width, .. } => {
                    area.draw(&PathElement::new(points.iter().map(place).collect::<Vec<_>>(), pen(*width)))
                }
                Shape::Dot { at, radius, is_filled } => area.draw(&Circle::new(
                    place(at),
                    fine(*radius),
                    if *is_filled { colour.filled() } else { pen(1.1) },
                )),
                Shape::Text { at, text, is_centred } => {
                    let anchor = Pos::new(if *is_centred { HPos::Center } else { HPos::Left }, VPos::Center);
                    let style = ("serif", fine(15.0)).into_font().color(&colour).pos(anchor);
                    area.draw(&Text::new(text.replace('-', "−"), place(at), style))
                }
            };
            drawn.expect("writing to a string does not fail");
        }
        drop(area);
        let declared = format!(r#"width="{}" height="{}""#, fine(width), fine(height));
        let wanted = format!(r#"width="{width}" height="{height}" stroke-linecap="round" stroke-linejoin="round""#);
        text.replacen(&declared, &wanted, 1)
    }
}
