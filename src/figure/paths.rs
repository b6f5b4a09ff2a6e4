//! The paths of integration among the branch points, with one cycle picked out.

use super::drawing::{Colour, Drawing, GUIDE, INK, LINE, NOTE, PAIRS, Shape, Style};
use crate::jacobian::periods::sketch::Sketch;

const SIDE: f64 = 420.0;
const MARGIN: f64 = 22.0;
/// A cycle keeps to the left of an edge, by this much more each time that it passes.
const LANE: f64 = 4.6;
const CORNER: f64 = 9.0;

type Place = [f64; 2];

fn along(from: Place, to: Place, share: f64) -> Place {
    [0, 1].map(|k| from[k] + share * (to[k] - from[k]))
}

/// A closed walk with round corners, and the arrowheads of its longer steps. `passes` has the steps that are drawn already.
fn walk(places: &[Place], vertices: &[usize], passes: &mut Vec<[usize; 2]>) -> Vec<Shape> {
    let (mut runs, mut shapes) = (Vec::<[Place; 4]>::new(), Vec::new());
    for (n, &from) in vertices.iter().enumerate() {
        let step = [from, vertices[(n + 1) % vertices.len()]];
        passes.push(step);
        let [a, b] = step.map(|vertex| places[vertex]);
        let (length, lane) =
            (libm::hypot(b[0] - a[0], b[1] - a[1]), passes.iter().filter(|other| **other == step).count());
        if length < 1.0 {
            continue;
        }
        let [dx, dy] = [0, 1].map(|k| (b[k] - a[k]) / length);
        let moved = |at: Place, ahead: f64, left: f64| [at[0] + ahead * dx + left * dy, at[1] + ahead * dy - left * dx];
        let [a, b] = [a, b].map(|end| moved(end, 0.0, LANE * (lane.min(4) as f64 - 0.25)));
        let corner = CORNER.min(length / 2.5);
        runs.push([
            moved(a, corner / 3.0, 0.0),
            moved(a, corner, 0.0),
            moved(b, -corner, 0.0),
            moved(b, -corner / 3.0, 0.0),
        ]);
        if length > 44.0 {
            let middle = moved(along(a, b, 0.5), 9.0 * (lane % 3) as f64 - 9.0, 0.0);
            shapes.push(Shape::Fill {
                points: vec![moved(middle, 5.0, 0.0), moved(middle, -4.0, 3.6), moved(middle, -4.0, -3.6)],
            });
        }
    }
    let bend = |(before, after): (&[Place; 4], &[Place; 4])| {
        let handles = [before[2], before[3], after[0], after[1]];
        (0..=6).map(move |k| {
            let between = |a: Place, b: Place| along(a, b, f64::from(k) / 6.0);
            let [p, q, r] = [0, 1, 2].map(|n| between(handles[n], handles[n + 1]));
            between(between(p, q), between(q, r))
        })
    };
    let mut points: Vec<Place> = runs.iter().zip(runs.iter().cycle().skip(1)).flat_map(bend).collect();
    points.extend(points.first().copied());
    shapes.extend((!points.is_empty()).then_some(Shape::Stroke { points, width: 1.7, is_dashed: false }));
    shapes
}

/// The cycles are numbered from 0, in the order a₁, a₂, a₃, b₁, b₂, b₃. Each closed walk of one has a colour.
pub fn integration_paths(sketch: &Sketch, cycle: usize) -> Drawing {
    let place = |[x, y]: Place| [SIDE / 2.0 + (SIDE - 2.0 * MARGIN) * x, SIDE / 2.0 - (SIDE - 2.0 * MARGIN) * y];
    let places: Vec<Place> = sketch.vertices.iter().copied().map(place).collect();
    let stroke =
        |colour: Colour, points: Vec<Place>, width, is_dashed| (colour, Shape::Stroke { points, width, is_dashed });
    let mut drawing = Drawing::blank([SIDE; 2]);
    // The branch points of a real curve lie alike on both sides of the real axis.
    drawing.shapes.push(stroke(GUIDE, vec![[4.0, SIDE / 2.0], [SIDE - 4.0, SIDE / 2.0]], 0.8, true));
    for (ends, is_used) in &sketch.edges {
        let (colour, width) = if *is_used { (LINE, 0.9) } else { (GUIDE, 0.4) };
        drawing.shapes.push(stroke(colour, ends.map(|end| places[end]).into(), width, false));
    }
    let mut passes = Vec::new();
    for (vertices, colour) in sketch.cycles[cycle].iter().zip([0, 2, 5, 3].into_iter().cycle().map(|n| PAIRS[n])) {
        drawing.shapes.extend(walk(&places, vertices, &mut passes).into_iter().map(|shape| (colour, shape)));
    }
    for (at, count) in sketch.branch_points.iter().map(|&(at, count)| (place(at), count)) {
        drawing.shapes.push((INK, Shape::Dot { at, radius: 2.8, is_filled: true }));
        let label = Shape::Text {
            at: [at[0] + 5.0, at[1] - 7.0],
            text: count.to_string(),
            is_centred: false,
            style: Style::Small,
        };
        drawing.shapes.extend((count > 1).then_some((NOTE, label)));
    }
    drawing
}
