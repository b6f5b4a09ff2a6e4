//! From homogeneous coordinates in a window to points on the paper, in floating point.

use std::array;
use std::f64::consts::PI;

use super::scene::Path;
use crate::algebra::vector::sorted_by;
use crate::error::InputError;

pub type Vector = [f64; 3];

/// A vector, and a bound on the error of each coordinate.
#[derive(Clone, Copy)]
pub struct Vertex {
    pub at: Vector,
    pub error: Vector,
}

/// A triangle is flat enough to be drawn as a parabola when its apex is this many pixels off its
/// chord. The parabola is then within a fifth of a pixel.
const FLATNESS: f64 = 1.2;

/// A flat view of the chart, or the whole projective plane as a hemisphere in stereographic projection.
#[derive(Clone)]
pub struct Lens {
    /// Half of the width and of the height.
    pub extent: [f64; 2],
    pub pixel: f64,
    /// How the hemisphere is turned. A flat view has none.
    rotation: Option<[Vector; 3]>,
    /// What is drawn is where these linear forms are all positive, or all negative.
    walls: Vec<Vector>,
}

fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn cross(a: Vector, b: Vector) -> Vector {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

fn norm(a: Vector) -> f64 {
    dot(a, a).sqrt()
}

fn mix(a: Vector, s: f64, b: Vector, t: f64) -> Vector {
    array::from_fn(|v| a[v] * s + b[v] * t)
}

impl Lens {
    /// The radius of the disc.
    pub const DISC: f64 = 0.94;

    /// A flat view is drawn out to `margin` times its size. A disc is turned by a quaternion.
    pub fn new([width, height]: [f64; 2], margin: f64, turn: Option<[f64; 4]>) -> Result<Self, InputError> {
        if ![width, height].iter().all(|side| (16.0..=16384.0).contains(side)) {
            return Err(InputError::new("each side of a picture must have from 16 to 16384 pixels"));
        }
        let side = width.min(height);
        let (extent, pixel) = ([width / side, height / side], 2.0 / side);
        let Some(turn) = turn else {
            let [a, b] = extent.map(|half| half * margin);
            let walls = vec![[1.0, 0.0, a], [-1.0, 0.0, a], [0.0, 1.0, b], [0.0, -1.0, b]];
            return Ok(Self { extent, pixel, rotation: None, walls });
        };
        let length = turn.iter().map(|q| q * q).sum::<f64>().sqrt();
        if !length.is_normal() {
            return Err(InputError::new("the turn of a disc is a quaternion that is not zero, like 1,0,0,0"));
        }
        let [w, x, y, z] = turn.map(|q| q / length);
        let rotation = [
            [1.0 - 2.0 * (y * y + z * z), 2.0 * (x * y - w * z), 2.0 * (x * z + w * y)],
            [2.0 * (x * y + w * z), 1.0 - 2.0 * (x * x + z * z), 2.0 * (y * z - w * x)],
            [2.0 * (x * z - w * y), 2.0 * (y * z + w * x), 1.0 - 2.0 * (x * x + y * y)],
        ];
        Ok(Self { extent, pixel, rotation: Some(rotation), walls: vec![rotation[2]] })
    }

    pub fn is_disc(&self) -> bool {
        self.rotation.is_some()
    }

    /// How far the two radii of a window reach in a scene.
    pub fn reach(&self) -> [f64; 2] {
        if self.is_disc() { [1.0; 2] } else { self.extent }
    }

    /// The positive multiple with a denominator ±1, or in a disc with the length 1.
    fn normalised(&self, v: Vector) -> Vector {
        let size = if self.is_disc() { norm(v) } else { v[2].abs() };
        v.map(|x| x / size)
    }

    pub fn turned(&self, v: Vector) -> Vector {
        self.rotation.map_or(v, |rows| rows.map(|row| dot(row, v)))
    }

    /// For a vector on the positive side of the walls.
    fn project(&self, v: Vector) -> [f32; 2] {
        let [x, y, z] = self.turned(self.normalised(v));
        let factor = if self.is_disc() { Self::DISC / (1.0 + z) } else { 1.0 };
        [x, y].map(|c| ((c * factor * 1e5).round() / 1e5) as f32)
    }

    /// The vector that a point on the paper stands for, if it is in the picture.
    pub fn lift(&self, [x, y]: [f64; 2]) -> Option<Vector> {
        let v = self.rotation.map_or([x, y, 1.0], |rows| {
            let turned = [2.0 * Self::DISC * x, 2.0 * Self::DISC * y, Self::DISC * Self::DISC - x * x - y * y];
            array::from_fn(|k| dot(turned, rows.map(|row| row[k])))
        });
        self.walls.iter().all(|&wall| dot(wall, v) >= 0.0).then_some(v)
    }

    pub fn point(&self, v: Vector) -> Option<[f32; 2]> {
        let is_inside = |v: &Vector| self.walls.iter().all(|&wall| dot(wall, *v) >= 0.0);
        [v, v.map(|x| -x)].into_iter().find(is_inside).map(|v| self.project(v))
    }

    /// The distance between two points, in pixels.
    pub fn distance(&self, a: Vector, b: Vector) -> f64 {
        let (a, b) = (self.normalised(a), self.normalised(b));
        norm(mix(a, 1.0, b, -1.0)).min(norm(mix(a, 1.0, b, 1.0))) / self.pixel
    }

    /// Whether no positive combination of the vertices is in view, whatever their errors.
    pub fn misses(&self, triangle: &[Vertex; 3]) -> bool {
        let is_beyond = |wall: Vector, v: &Vertex| dot(wall, v.at) + dot(wall.map(f64::abs), v.error) < 0.0;
        let misses =
            |sign: f64| self.walls.iter().any(|wall| triangle.iter().all(|v| is_beyond(wall.map(|x| sign * x), v)));
        misses(1.0) && misses(-1.0)
    }

    /// The parabola in a triangle, when that is near the view and so flat that any convex arc in it
    /// would look the same.
    pub fn parabola(&self, triangle: &[Vertex; 3]) -> Option<Vec<Vector>> {
        let [start, apex, end] = triangle.map(|vertex| self.normalised(vertex.at));
        let (chord, offset) = (mix(end, 1.0, start, -1.0), mix(apex, 1.0, start, -1.0));
        let is_near = if self.is_disc() {
            norm(chord).max(norm(offset)) < 0.2
        } else {
            let reach = 8.0 * self.extent[0].max(self.extent[1]);
            [start, apex, end].iter().all(|&v| v[2] == start[2] && norm(v) < reach)
        };
        let along = (dot(offset, chord) / dot(chord, chord).max(f64::MIN_POSITIVE)).clamp(0.0, 1.0);
        let height = norm(mix(offset, 1.0, chord, -along)) / self.pixel;
        let length = if self.is_disc() { norm(chord) / 0.04 } else { 0.0 };
        let steps = (4.0 * height.sqrt()).max(length).ceil().max(1.0);
        let point = |t: f64| mix(mix(start, (1.0 - t) * (1.0 - t), apex, 2.0 * t * (1.0 - t)), 1.0, end, t * t);
        (is_near && height < FLATNESS).then(|| (0..=steps as u32).map(|k| point(f64::from(k) / steps)).collect())
    }

    /// The visible parts of a line.
    pub fn line(&self, line: Vector) -> Vec<Path> {
        let least = (0..3).fold(0, |best, v| if line[v].abs() < line[best].abs() { v } else { best });
        let a = cross(line, array::from_fn(|v| f64::from(u8::from(v == least))));
        let [a, b] = [a, cross(line, a)].map(|v| v.map(|x| x / norm(v)));
        let steps = if self.is_disc() { 64 } else { 2 };
        let point = |k: u32| (f64::from(k) * PI / f64::from(steps)).sin_cos();
        self.paths([(0..=steps).map(point).map(|(sin, cos)| mix(a, cos, b, sin)).collect()])
    }

    /// The visible parts of chains of segments, joined where they meet.
    pub fn paths(&self, chains: impl IntoIterator<Item = Vec<Vector>>) -> Vec<Path> {
        let mut paths: Vec<Path> = Vec::new();
        for chain in chains {
            for sign in [1.0, -1.0] {
                let signed = |v: Vector| v.map(|x| sign * x);
                for [from, to] in chain.windows(2).filter_map(|pair| self.clipped(signed(pair[0]), signed(pair[1]))) {
                    match paths.last_mut() {
                        Some(path) if meet(path[path.len() - 1], from) => path.push(to),
                        _ => paths.push(vec![from, to]),
                    }
                }
            }
        }
        joined(paths)
    }

    fn clipped(&self, a: Vector, b: Vector) -> Option<[[f32; 2]; 2]> {
        let (mut from, mut to) = (0.0f64, 1.0f64);
        for (p, q) in self.walls.iter().map(|&wall| (dot(wall, a), dot(wall, b))) {
            match (p < 0.0, q < 0.0) {
                (true, true) => return None,
                (true, false) => from = from.max(p / (p - q)),
                (false, true) => to = to.min(p / (p - q)),
                (false, false) => {}
            }
        }
        (from < to).then(|| [from, to].map(|t| self.project(mix(a, 1.0 - t, b, t))))
    }
}

fn meet(a: [f32; 2], b: [f32; 2]) -> bool {
    (a[0] - b[0]).abs().max((a[1] - b[1]).abs()) < 3e-5
}

fn joined(pieces: Vec<Path>) -> Vec<Path> {
    // A speck is kept only when it stands alone, so specks are taken last.
    let is_speck = |path: &Path| path.iter().all(|&point| meet(point, path[0]));
    let mut pieces = sorted_by(pieces, |piece| !is_speck(piece));
    let mut paths: Vec<Path> = Vec::new();
    while let Some(mut path) = pieces.pop() {
        if is_speck(&path) && paths.iter().flatten().any(|&point| meet(point, path[0])) {
            continue;
        }
        for _ in 0..2 {
            loop {
                let end = path[path.len() - 1];
                let Some(n) = pieces.iter().position(|p| meet(p[0], end) || meet(p[p.len() - 1], end)) else { break };
                let mut next = pieces.swap_remove(n);
                if !meet(next[0], end) {
                    next.reverse();
                }
                path.extend(&next[1..]);
            }
            path.reverse();
        }
        paths.push(path);
    }
    paths
}
