//! Figures of the Gram spectrahedron: its Steiner graph, and its plane slices.

use std::array;
use std::f64::consts::TAU;

use super::drawing::{CHOSEN, Drawing, FADED, GUIDE, INK, LINE, NOTE, Shape};
use crate::algebra::ball::{Ball, BigBall, Magnitude};
use crate::algebra::float::inner;
use crate::algebra::ring::{Ring, Scalar, Undecided};
use crate::error::InputError;
use crate::squares::SteinerGraph;
use crate::theta::SteinerComplex;

const SIZE: f64 = 480.0;
const RAYS: usize = 360;
/// A slice may lie in a face, where rounding would otherwise decide what is inside.
const SLACK: f64 = 1e-9;

type Matrix = [f64; 36];

/// The eight vertices in floats, in a basis of the conics in which their mean is the identity.
#[derive(Clone, Debug, PartialEq)]
pub struct GramBody {
    vertices: Vec<(SteinerComplex, Matrix)>,
    ranks: Vec<([usize; 2], usize)>,
}

fn mix(terms: &[(f64, &Matrix)]) -> Matrix {
    array::from_fn(|n| terms.iter().map(|(weight, matrix)| weight * matrix[n]).sum())
}

/// The number of negative eigenvalues, by Sylvester's law.
fn index(mut matrix: Matrix) -> usize {
    let mut count = 0;
    for k in 0..6 {
        let pivot = matrix[7 * k] + SLACK;
        count += usize::from(pivot < 0.0);
        for (i, j) in (k + 1..6).flat_map(|i| (k + 1..6).map(move |j| (i, j))) {
            matrix[6 * i + j] -= matrix[6 * i + k] * matrix[6 * k + j] / pivot;
        }
    }
    count
}

impl GramBody {
    pub fn new(graph: &SteinerGraph, bits: usize) -> Result<Self, Undecided> {
        let entries =
            |n: usize| -> [BigBall; 36] { array::from_fn(|k| graph.vertices[n].matrix.at(k / 6, k % 6).clone()) };
        let mut matrices: Vec<[BigBall; 36]> = (0..8).map(entries).collect();
        for k in 0..6 {
            let mean: Vec<BigBall> =
                (0..6).map(|j| BigBall::sum(matrices.iter().map(|m| m[6 * k + j].shifted(-3)))).collect();
            let factor = mean[k].sqrt(bits)?.inverse()?;
            let ratios: Vec<BigBall> = mean.iter().map(|x| x.mul(&factor)).collect();
            for matrix in &mut matrices {
                for ([line, step], n) in
                    [[6, 1], [1, 6]].into_iter().flat_map(|strides| (0..6).map(move |n| (strides, n)))
                {
                    let scaled = matrix[line * k + step * n].mul(&factor);
                    (k + 1..6).for_each(|j| {
                        matrix[line * j + step * n] = matrix[line * j + step * n].sub(&ratios[j].mul(&scaled))
                    });
                    matrix[line * k + step * n] = scaled;
                }
            }
        }
        if matrices.as_flattened().iter().any(|x| x.radius() > Magnitude::power_of_two(-45)) {
            return Err(Undecided);
        }
        let vertex = |(n, matrix): (usize, &[BigBall; 36])| {
            (graph.vertices[n].complex, matrix.each_ref().map(|x| x.approximate().to_f64().0))
        };
        Ok(Self { vertices: matrices.iter().enumerate().map(vertex).collect(), ranks: graph.ranks.clone() })
    }

    fn name(&self, n: usize) -> String {
        self.vertices[n].0.to_string()[..4].into()
    }

    /// Each K₄ is a triangle around its first vertex, and each edge has its rank beside it.
    pub fn graph(&self) -> Drawing {
        let is_joined = |pair: [usize; 2]| self.ranks.iter().any(|&(other, rank)| other == pair && rank <= 5);
        let is_left = |n: usize| n == 0 || is_joined([0, n]);
        let place = |n: usize| {
            let (corner, side) =
                ((0..n).filter(|&m| is_left(m) == is_left(n)).count(), if is_left(n) { 1.0 } else { -1.0 });
            let [x, y] = [[0.0, 0.0], [0.0, -130.0], [-112.0, 65.0], [112.0, 65.0]][corner % 4];
            [SIZE / 2.0 + side * (x - 92.0), SIZE / 2.0 + side * (y + 75.0)]
        };
        let mut drawing = Drawing::blank([SIZE; 2]);
        for &(pair, rank) in self.ranks.iter().filter(|(_, rank)| *rank <= 5) {
            let (colour, width) = if rank == 5 { (LINE, 1.6) } else { (CHOSEN, 3.2) };
            let [a, b] = pair.map(place);
            let [dx, dy] = [b[0] - a[0], b[1] - a[1]];
            let between =
                |t: f64, off: f64| [a[0] + t * dx + off * dy / dx.hypot(dy), a[1] + t * dy - off * dx / dx.hypot(dy)];
            let inset = 24.0 / dx.hypot(dy);
            for [from, to] in [[inset, 0.5 - inset / 2.2], [0.5 + inset / 2.2, 1.0 - inset]] {
                drawing.shapes.push((
                    colour,
                    Shape::Stroke { points: vec![between(from, 0.0), between(to, 0.0)], width, is_dashed: false },
                ));
            }
            drawing
                .shapes
                .push((colour, Shape::Text { at: between(0.5, 0.0), text: rank.to_string(), is_centred: true }));
        }
        for n in 0..8 {
            drawing.shapes.push((INK, Shape::Dot { at: place(n), radius: 24.0, is_filled: false }));
            drawing.shapes.push((INK, Shape::Text { at: place(n), text: self.name(n), is_centred: true }));
        }
        drawing
    }

    /// The plane through three vertices, or through two and the mean, with the sextic on which the determinant is
    /// zero. Lengths are those of the trace form.
    pub fn slice(&self, through: &[SteinerComplex]) -> Result<Drawing, InputError> {
        let chosen: Vec<usize> = (0..8).filter(|&n| through.contains(&self.vertices[n].0)).collect();
        if chosen.len() != through.len() || !(2..=3).contains(&chosen.len()) {
            let names: Vec<String> = (0..8).map(|n| self.name(n)).collect();
            return Err(InputError::new(format!(
                "a slice passes through two or three of the vertices {}",
                names.join(", ")
            )));
        }
        let identity = array::from_fn(|n| f64::from(u8::from(n % 7 == 0)));
        let anchors: [&Matrix; 3] = array::from_fn(|k| chosen.get(k).map_or(&identity, |&n| &self.vertices[n].1));
        let centre = mix(&anchors.map(|anchor| (1.0 / 3.0, anchor)));
        let unit =
            |v: Matrix| Some(inner(&v, &v).sqrt()).filter(|length| *length > 1e-7).map(|length| v.map(|x| x / length));
        let axes = unit(mix(&[(1.0, anchors[1]), (-1.0, anchors[0])])).and_then(|u| {
            let v = mix(&[(1.0, anchors[2]), (-1.0, anchors[0])]);
            Some([u, unit(mix(&[(1.0, &v), (-inner(&u, &v), &u)]))?])
        });
        let [u, v] =
            axes.ok_or_else(|| InputError::new("those three points are too nearly on a line to give a plane"))?;
        let corners = anchors.map(|anchor| [&u, &v].map(|axis| inner(axis, anchor) - inner(axis, &centre)));

        // Along a ray from an inner point, the eigenvalues turn negative one after another.
        let mut angles: Vec<f64> = (0..=RAYS).map(|n| TAU * (n as f64 / RAYS as f64 - 0.5)).collect();
        angles.extend(corners.map(|[x, y]| y.atan2(x)));
        angles.sort_by(f64::total_cmp);
        let crossing = |angle: f64, branch: usize, reach: f64| {
            let (sin, cos) = angle.sin_cos();
            let is_past = |t: f64| index(mix(&[(1.0, &centre), (t * cos, &u), (t * sin, &v)])) > branch;
            let halve = |[low, high]: [f64; 2], _| {
                if is_past((low + high) / 2.0) { [low, (low + high) / 2.0] } else { [(low + high) / 2.0, high] }
            };
            is_past(reach).then(|| (0..22).fold([0.0, reach], halve)[0]).map(|t| [t * cos, t * sin])
        };
        let boundary: Vec<[f64; 2]> = angles.iter().filter_map(|&angle| crossing(angle, 0, 64.0)).collect();
        let [[left, right], [low, high]] =
            [0, 1].map(|k| [f64::min, f64::max].map(|pick| boundary.iter().map(|p| p[k]).fold(0.0, pick)));
        let side = 1.45 * (right - left).max(high - low);
        let place = |[x, y]: [f64; 2]| {
            [SIZE * (0.5 + (x - (left + right) / 2.0) / side), SIZE * (0.5 - (y - (low + high) / 2.0) / side)]
        };

        let mut drawing = Drawing::blank([SIZE; 2]);
        let stroke = |points: Vec<[f64; 2]>, width: f64, is_dashed: bool| Shape::Stroke { points, width, is_dashed };
        for branch in 1..6 {
            let points: Vec<_> = angles.iter().map(|&angle| crossing(angle, branch, 2.0 * side).map(place)).collect();
            let pieces = points.split(Option::is_none).filter(|piece| piece.len() > 1);
            drawing
                .shapes
                .extend(pieces.map(|piece| (GUIDE, stroke(piece.iter().flatten().copied().collect(), 1.2, false))));
        }
        let boundary: Vec<[f64; 2]> = boundary.into_iter().map(place).collect();
        drawing.shapes.extend([(FADED, Shape::Fill { points: boundary.clone() }), (INK, stroke(boundary, 2.0, false))]);
        for &(pair, rank) in self.ranks.iter().filter(|(_, rank)| *rank <= 5) {
            if let [Some(a), Some(b)] = pair.map(|n| chosen.iter().position(|&m| m == n)) {
                let ends = vec![place(corners[a]), place(corners[b])];
                drawing.shapes.push((if rank == 5 { LINE } else { CHOSEN }, stroke(ends, 2.6, false)));
            }
        }
        for (k, corner) in corners.into_iter().enumerate() {
            let ([x, y], outwards) = (place(corner), 30.0 / corner[0].hypot(corner[1]));
            let (colour, text) = chosen.get(k).map_or((NOTE, "mean".into()), |&n| (INK, self.name(n)));
            drawing.shapes.push((colour, Shape::Dot { at: [x, y], radius: 4.0, is_filled: k < chosen.len() }));
            let at = [x + outwards * corner[0], y - 0.7 * outwards * corner[1]];
            drawing.shapes.push((colour, Shape::Text { at, text, is_centred: true }));
        }
        Ok(drawing)
    }
}
