//! The inside of the inner oval, as polygons.

use std::array;

use super::lens::{Lens, Vector};
use super::scene::Path;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::coefficient::{Coefficient, largest_size};
use crate::algebra::matrix::{Matrix, adjugate, apply};
use crate::curve::form::Form;
use crate::curve::regions::Point;

/// The distance between rows, and between the samples in one, in pixels.
const STEPS: [f64; 2] = [2.0, 5.0];

/// A vector is in the cone around an inner point when f and its derivatives along that point all have the sign that
/// they have there (Renegar). `matrix` leads to the coordinates of the window, where floats are then good enough.
pub fn shade<R: Coefficient>(f: &Form<R>, inside: &Point, matrix: &Matrix<Integer>, lens: &Lens) -> Vec<Path> {
    let (moved, centre) = (f.moved(&adjugate(matrix)), apply(matrix, inside).each_ref().map(R::whole));
    let signed = moved.times(f.at_whole(inside).real_sign());
    let terms = |g: &Form<R>| -> Vec<_> {
        let top = largest_size(g.coefficients());
        g.terms().map(|(m, c)| (m, c.enclosure::<BigBall>(128).shifted(-top).approximate().to_f64().0)).collect()
    };
    let derivatives = std::iter::successors(Some(signed), |g| (g.degree() > 1).then(|| g.polar(&centre)));
    let derivatives: Vec<_> = derivatives.map(|g| terms(&g)).collect();
    let is_inside = |at: [f64; 2]| {
        lens.lift(at).is_some_and(|v: Vector| {
            let powers = v.map(|x| [1.0, x, x * x, x * x * x, x * x * x * x]);
            let value = |k: usize| {
                derivatives[k]
                    .iter()
                    .map(|([a, b, c], x)| x * powers[0][*a] * powers[1][*b] * powers[2][*c])
                    .sum::<f64>()
            };
            value(0) > 0.0 && value(2) > 0.0 && value(1) * value(3) > 0.0
        })
    };

    let [across, up] = lens.extent.map(|half| 1.5 * half + 8.0 * lens.pixel);
    let [row_step, step] = STEPS.map(|pixels| (pixels * lens.pixel).max(1e-3));
    let (mut done, mut open) = (Vec::new(), Vec::<Path>::new());
    for y in (0..).map(|n| f64::from(n) * row_step - up).take_while(|y| *y <= up) {
        let samples: Vec<(f64, bool)> = (0..)
            .map(|n| f64::from(n) * step - across)
            .take_while(|x| *x <= across)
            .map(|x| (x, is_inside([x, y])))
            .collect();
        let edge = |pair: &[(f64, bool)]| {
            let halve = |[a, b]: [f64; 2], _| {
                if is_inside([(a + b) / 2.0, y]) == pair[0].1 { [(a + b) / 2.0, b] } else { [a, (a + b) / 2.0] }
            };
            (0..6).fold([pair[0].0, pair[1].0], halve)[0] as f32
        };
        let edges: Vec<f32> = samples.windows(2).filter(|pair| pair[0].1 != pair[1].1).map(edge).collect();
        // A polygon grows at both ends for as long as each run of a row continues one of the last.
        let continues =
            |(polygon, run): (&Path, &[f32])| run[0] <= polygon[polygon.len() - 1][0] && polygon[0][0] <= run[1];
        if edges.len() != 2 * open.len() || !open.iter().zip(edges.chunks_exact(2)).all(continues) {
            done.append(&mut open);
            open.extend(
                edges.chunks_exact(2).map(|run| array::from_fn::<_, 2, _>(|k| [run[k], (y - row_step) as f32]).into()),
            );
        }
        for (polygon, run) in open.iter_mut().zip(edges.chunks_exact(2)) {
            polygon.insert(0, [run[0], y as f32]);
            polygon.push([run[1], y as f32]);
        }
    }
    [done, open].concat()
}
