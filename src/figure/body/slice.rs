//! A plane slice of the Gram spectrahedron, with the sextic on which the determinant is zero. It is approximate.

use std::array;
use std::f64::consts::TAU;

use super::{EDGE_RANK, GramBody, Matrix, SIZE, VERTICES};
use crate::algebra::float::inner;
use crate::error::InputError;
use crate::figure::drawing::{CHOSEN, Drawing, FADED, GUIDE, INK, LINE, NOTE, Shape, Style};
use crate::theta::SteinerComplex;

const RAYS: usize = 360;
/// How far a ray is followed to the boundary. The vertices are within 8 of their mean, which is the identity.
const REACH: f64 = 64.0;
/// They place a crossing to a small part of a pixel.
const HALVINGS: usize = 22;
/// A slice may lie in a face, where rounding would otherwise decide what is inside.
const SLACK: f64 = 1e-9;
/// A shorter vector has no direction that floats can tell.
const SHORTEST_AXIS: f64 = 1e-7;
/// The side of the figure over that of the slice.
const MARGIN: f64 = 1.45;
/// How far a name stands from its point, in pixels. Text is wider than it is tall.
const NAME_DISTANCE: f64 = 30.0;
const NAME_ASPECT: f64 = 0.7;

impl GramBody {
    /// The plane through three vertices, or through two and the mean.
    pub fn slice(&self, through: &[SteinerComplex]) -> Result<Drawing, InputError> {
        let chosen: Vec<usize> = (0..VERTICES).filter(|&n| through.contains(&self.vertices[n].0)).collect();
        if chosen.len() != through.len() || !(2..=3).contains(&chosen.len()) {
            let names = (0..VERTICES).map(|n| self.name(n)).collect::<Vec<_>>().join(", ");
            return Err(InputError::new(format!("a slice passes through two or three of the vertices {names}")));
        }
        let mean = array::from_fn(|i| array::from_fn(|j| f64::from(u8::from(i == j))));
        let plane = Plane::through(array::from_fn(|k| chosen.get(k).map_or(&mean, |&n| &self.vertices[n].1)))
            .ok_or_else(|| InputError::new("those three points are too nearly on a line to give a plane"))?;
        let boundary: Vec<[f64; 2]> = plane.branch(0, REACH).into_iter().flatten().collect();
        let frame = Frame::around(&boundary);

        let mut drawing = Drawing::blank([SIZE; 2]);
        for branch in 1..6 {
            let points = plane.branch(branch, 2.0 * frame.side);
            let pieces = points.split(Option::is_none).filter(|piece| piece.len() > 1);
            drawing.shapes.extend(pieces.map(|piece| (GUIDE, frame.stroke(piece.iter().flatten(), 1.2))));
        }
        drawing.shapes.push((FADED, Shape::Fill { points: boundary.iter().map(|point| frame.place(point)).collect() }));
        drawing.shapes.push((INK, frame.stroke(&boundary, 2.0)));
        for &(pair, rank) in &self.edges {
            if let [Some(a), Some(b)] = pair.map(|vertex| chosen.iter().position(|&other| other == vertex)) {
                let colour = if rank == EDGE_RANK { LINE } else { CHOSEN };
                drawing.shapes.push((colour, frame.stroke([&plane.corners[a], &plane.corners[b]], 2.6)));
            }
        }
        for (k, corner) in plane.corners.iter().enumerate() {
            let ([x, y], outwards) = (frame.place(corner), NAME_DISTANCE / corner[0].hypot(corner[1]));
            let (colour, text) = chosen.get(k).map_or((NOTE, "mean".into()), |&n| (INK, self.name(n)));
            drawing.shapes.push((colour, Shape::Dot { at: [x, y], radius: 4.0, is_filled: k < chosen.len() }));
            let at = [x + outwards * corner[0], y - NAME_ASPECT * outwards * corner[1]];
            drawing.shapes.push((colour, Shape::Text { at, text, is_centred: true, style: Style::Plain }));
        }
        Ok(drawing)
    }
}

/// A plane of matrices, with the lengths of the trace form.
struct Plane {
    /// The centroid of the three points, which is in the slice.
    origin: Matrix,
    /// They are orthonormal.
    axes: [Matrix; 2],
    /// The coordinates of the three points.
    corners: [[f64; 2]; 3],
}

impl Plane {
    fn through(points: [&Matrix; 3]) -> Option<Self> {
        let unit = |matrix: Matrix| {
            let length = trace_form(&matrix, &matrix).sqrt();
            (length > SHORTEST_AXIS).then(|| matrix.map(|row| row.map(|entry| entry / length)))
        };
        let [first, second] = [1, 2].map(|k| combination(&[(1.0, points[k]), (-1.0, points[0])]));
        let u = unit(first)?;
        let v = unit(combination(&[(1.0, &second), (-trace_form(&u, &second), &u)]))?;
        let origin = combination(&points.map(|point| (1.0 / 3.0, point)));
        let corners = points.map(|point| [&u, &v].map(|axis| trace_form(axis, point) - trace_form(axis, &origin)));
        Some(Self { origin, axes: [u, v], corners })
    }

    /// Along a ray from the origin the eigenvalues turn negative one after another. This has, for each ray in turn, the
    /// point where more than `branch` of them do, if that is within `reach`. Branch 0 is the boundary of the slice.
    fn branch(&self, branch: usize, reach: f64) -> Vec<Option<[f64; 2]>> {
        let mut angles: Vec<f64> = (0..=RAYS).map(|n| TAU * (n as f64 / RAYS as f64 - 0.5)).collect();
        // The boundary has a sharp corner at a vertex.
        angles.extend(self.corners.map(|[x, y]| y.atan2(x)));
        angles.sort_by(f64::total_cmp);
        let crossing = |angle: f64| {
            let (sin, cos) = angle.sin_cos();
            let at = |t: f64| combination(&[(1.0, &self.origin), (t * cos, &self.axes[0]), (t * sin, &self.axes[1])]);
            let is_past = |t: f64| negative_eigenvalues(at(t)) > branch;
            let halve = |[low, high]: [f64; 2], _| {
                let middle = (low + high) / 2.0;
                if is_past(middle) { [low, middle] } else { [middle, high] }
            };
            is_past(reach).then(|| (0..HALVINGS).fold([0.0, reach], halve)[0]).map(|t| [t * cos, t * sin])
        };
        angles.into_iter().map(crossing).collect()
    }
}

/// The square of the plane that is drawn.
struct Frame {
    centre: [f64; 2],
    side: f64,
}

impl Frame {
    fn around(points: &[[f64; 2]]) -> Self {
        let [[left, right], [low, high]] =
            [0, 1].map(|k| [f64::min, f64::max].map(|pick| points.iter().map(|point| point[k]).fold(0.0, pick)));
        Self { centre: [(left + right) / 2.0, (low + high) / 2.0], side: MARGIN * (right - left).max(high - low) }
    }

    /// In pixels from the top left.
    fn place(&self, [x, y]: &[f64; 2]) -> [f64; 2] {
        [SIZE * (0.5 + (x - self.centre[0]) / self.side), SIZE * (0.5 - (y - self.centre[1]) / self.side)]
    }

    fn stroke<'a>(&self, points: impl IntoIterator<Item = &'a [f64; 2]>, width: f64) -> Shape {
        Shape::Stroke { points: points.into_iter().map(|point| self.place(point)).collect(), width, is_dashed: false }
    }
}

fn combination(terms: &[(f64, &Matrix)]) -> Matrix {
    array::from_fn(|i| array::from_fn(|j| terms.iter().map(|(weight, matrix)| weight * matrix[i][j]).sum()))
}

fn trace_form(a: &Matrix, b: &Matrix) -> f64 {
    inner(a.as_flattened(), b.as_flattened())
}

/// By Sylvester's law they are as many as the negative pivots.
fn negative_eigenvalues(mut matrix: Matrix) -> usize {
    let mut count = 0;
    for k in 0..6 {
        let pivot = matrix[k][k] + SLACK;
        count += usize::from(pivot < 0.0);
        for (i, j) in (k + 1..6).flat_map(|i| (k + 1..6).map(move |j| (i, j))) {
            matrix[i][j] -= matrix[i][k] * matrix[k][j] / pivot;
        }
    }
    count
}
