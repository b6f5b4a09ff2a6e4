//! The Steiner graph, which is two copies of K₄.

use super::{EDGE_RANK, GramBody, SIZE, VERTICES};
use crate::figure::drawing::{CHOSEN, Drawing, INK, LINE, Shape, Style};

/// From the centre of the figure to that of the first K₄. The second is the first turned by a half.
const OFFSET: [f64; 2] = [-92.0, 75.0];
/// A K₄ is a triangle around its first vertex.
const CORNERS: [[f64; 2]; 4] = [[0.0, 0.0], [0.0, -130.0], [-112.0, 65.0], [112.0, 65.0]];
const VERTEX_RADIUS: f64 = 24.0;
/// Half of the gap in the middle of an edge, where its rank stands.
const GAP: f64 = VERTEX_RADIUS / 2.2;
const EDGE_WIDTH: f64 = 1.6;

impl GramBody {
    pub fn graph(&self) -> Drawing {
        let mut drawing = Drawing::blank([SIZE; 2]);
        for &(pair, rank) in &self.edges {
            let (colour, width) = if rank == EDGE_RANK { (LINE, EDGE_WIDTH) } else { (CHOSEN, 2.0 * EDGE_WIDTH) };
            let [a, b] = pair.map(|vertex| self.place(vertex));
            let length = (b[0] - a[0]).hypot(b[1] - a[1]);
            let along = |share: f64| [0, 1].map(|k| a[k] + share * (b[k] - a[k]));
            let (inset, gap) = (VERTEX_RADIUS / length, GAP / length);
            for half in [[inset, 0.5 - gap], [0.5 + gap, 1.0 - inset]] {
                drawing
                    .shapes
                    .push((colour, Shape::Stroke { points: half.map(along).into(), width, is_dashed: false }));
            }
            drawing.shapes.push((
                colour,
                Shape::Text { at: along(0.5), text: rank.to_string(), is_centred: true, style: Style::Plain },
            ));
        }
        for vertex in 0..VERTICES {
            let at = self.place(vertex);
            drawing.shapes.push((INK, Shape::Dot { at, radius: VERTEX_RADIUS, is_filled: false }));
            drawing
                .shapes
                .push((INK, Shape::Text { at, text: self.name(vertex), is_centred: true, style: Style::Plain }));
        }
        drawing
    }

    fn place(&self, vertex: usize) -> [f64; 2] {
        let is_in_first = |vertex: usize| vertex == 0 || self.edges.iter().any(|(pair, _)| *pair == [0, vertex]);
        let earlier = (0..vertex).filter(|&other| is_in_first(other) == is_in_first(vertex)).count();
        let (corner, turn) = (CORNERS[earlier % CORNERS.len()], if is_in_first(vertex) { 1.0 } else { -1.0 });
        [0, 1].map(|k| SIZE / 2.0 + turn * (corner[k] + OFFSET[k]))
    }
}
