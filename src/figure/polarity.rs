//! The link between a picture of a curve and one of its dual.

use super::chart::AffineChart;
use super::lens::{Lens, Vector};
use super::screen::{Map, integral};
use super::window::Window;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::matrix::{self, compose, transpose};

/// The matrix that takes a line in the first picture to its point in the second. Its transpose goes
/// the other way. The coordinates are those before the lens projects.
pub fn polarity(pictures: [(&AffineChart, &Window, &Lens); 2]) -> [Vector; 3] {
    let [first, second] = pictures.map(|(chart, window, lens)| compose(&window.matrix(lens), &chart.matrix()));
    let product = Map::<BigBall>::new(&integral(&compose(&second, &transpose(&first))), 64);
    let rows = matrix::map(&product.0, |entry| entry.approximate().to_f64().0).map(|row| pictures[0].2.turned(row));
    transpose(&transpose(&rows).map(|column| pictures[1].2.turned(column)))
}
