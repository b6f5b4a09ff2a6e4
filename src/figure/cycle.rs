//! A cycle in the plane, with a point or a line that is tested against it.

use super::chart::AffineChart;
use super::drawing::{CHOSEN, Drawing, Layers, NOTE, Shape, Style};
use super::lens::Lens;
use super::picture::{Framing, Picture, View};
use super::scene::Path;
use super::screen::{Screen, integral};
use super::window::Window;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::gcd::height;
use crate::algebra::matrix::{Matrix, adjugate, compose};
use crate::algebra::precision::climb_big;
use crate::curve::branches::Plane;
use crate::curve::factors::by_multiplicity;
use crate::curve::form::Form;
use crate::curve::scaled::Scaled;
use crate::error::Error;
use crate::progress::Progress;

const SIZE: f64 = 560.0;
/// The squares along a side, for a curve above degree 4.
const GRID: usize = 280;
const MAX_BITS: usize = 1 << 14;

pub struct PlaneCycle {
    /// The equation of a curve, or the product of the linear forms that points give.
    pub form: Form<Integer>,
    pub are_points: bool,
    /// A line for points, and a point for a curve.
    pub probe: Option<[Integer; 3]>,
}

impl PlaneCycle {
    /// On the chart where the last variable is 1, or as a disc when that would hide a point or a line.
    pub fn drawing(&self, names: &[String], progress: &mut dyn Progress) -> Result<Drawing, Error> {
        let one = Form::new(0, vec![Integer::ONE]);
        let reduced = by_multiplicity(&self.form).iter().fold(one.clone(), |product, (_, factor)| product.mul(factor));
        let is_traced = !self.are_points && reduced.degree() <= 4;
        let mut picture = match is_traced {
            true => Picture::new(
                &Scaled::rational(
                    &if reduced.degree() == 1 { reduced.mul(&reduced) } else { reduced.clone() }.rational(),
                ),
                MAX_BITS,
                progress,
            )?,
            false => Picture::of_lines(if self.are_points { &reduced } else { &one }, MAX_BITS, progress)?,
        };
        let at_infinity =
            |[a, b, c]: &[Integer; 3]| if self.are_points { a.is_zero() && b.is_zero() } else { c.is_zero() };
        let is_disc = self.probe.iter().any(at_infinity)
            || if self.are_points {
                reduced.coefficient([0, 0, reduced.degree()]).is_zero()
            } else {
                is_traced && reduced.terms().all(|(m, _)| m[2] > 0)
            };
        let view = View {
            chart: AffineChart::read("", if self.are_points { Plane::Dual } else { Plane::Curve })?,
            framing: if is_traced || self.are_points {
                Framing::Fit(None)
            } else {
                Framing::Window(Window::read("0,0,3")?)
            },
            lens: Lens::new(
                [SIZE; 2],
                1.0,
                (is_disc && (is_traced || self.are_points)).then_some([1.0, 0.0, 0.0, 0.0]),
            )?,
        };
        let (mut scene, window) = picture.scene(&view, None, progress)?;
        let matrix = integral(&compose(&window.matrix(&view.lens), &view.chart.matrix()));
        if !is_traced && !self.are_points {
            scene.curve = sign_changes(&reduced, &matrix);
        }
        scene.axis_names = ["", ""];
        let mut drawing = Drawing::new(&scene, &view.lens, None, Layers::USUAL);
        if let Some(probe) = &self.probe {
            let (paths, point) = climb_big(256, MAX_BITS, |bits| {
                let (screen, probe) = (
                    Screen::<BigBall>::new(matrix.clone(), &view.lens, bits),
                    probe.each_ref().map(|n| BigBall::from_integer(n, bits)),
                );
                Ok(if self.are_points { (screen.line(&probe)?, None) } else { (Vec::new(), screen.point(&probe)?) })
            })?;
            drawing.stroke(&paths, CHOSEN, 1.5, false);
            drawing
                .shapes
                .extend(point.map(|at| (CHOSEN, Shape::Dot { at: drawing.place(at), radius: 5.0, is_filled: true })));
        }
        let label = |n: usize, at: [f64; 2]| {
            (
                NOTE,
                Shape::Text { at, text: format!("{}/{}", names[n], names[2]), is_centred: true, style: Style::Plain },
            )
        };
        drawing.shapes.extend(
            [label(0, [SIZE - 28.0, SIZE - 34.0]), label(1, [58.0, 14.0])].into_iter().filter(|_| !view.lens.is_disc()),
        );
        drawing.shapes.retain(|(_, shape)| !matches!(shape, Shape::Text { text, .. } if text.is_empty()));
        Ok(drawing)
    }
}

/// Marching squares, which can miss an oval or a point that is smaller than one of them.
fn sign_changes(form: &Form<Integer>, to_screen: &Matrix<Integer>) -> Vec<Path> {
    let form = form.transformed(&adjugate(to_screen));
    let excess = height(form.coefficients()).saturating_sub(500);
    let terms: Vec<_> = form.terms().map(|(m, c)| (m, (c >> excess).to_f64().value())).collect();
    let place = |n: usize| 2.0 * (n as f64 + 0.37) / GRID as f64 - 1.005;
    let value = |i: usize, j: usize| {
        terms.iter().map(|(m, c)| c * place(i).powi(m[0] as i32) * place(j).powi(m[1] as i32)).sum::<f64>()
    };
    let values: Vec<Vec<f64>> = (0..=GRID + 1).map(|i| (0..=GRID + 1).map(|j| value(i, j)).collect()).collect();
    let crossing = |([i, j], [k, l]): ([usize; 2], [usize; 2])| {
        let share = values[i][j] / (values[i][j] - values[k][l]);
        let between = |a: usize, b: usize| (place(a) + share * (place(b) - place(a))) as f32;
        ((values[i][j] < 0.0) != (values[k][l] < 0.0)).then(|| [between(i, k), between(j, l)])
    };
    let square = |n: usize| {
        let corners = [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[a, b]| [n / (GRID + 1) + a, n % (GRID + 1) + b]);
        let points: Path = (0..4).map(|k| (corners[k], corners[(k + 1) % 4])).filter_map(crossing).collect();
        points.chunks(2).map(<[_]>::to_vec).collect::<Vec<Path>>()
    };
    (0..(GRID + 1).pow(2)).flat_map(square).collect()
}
