//! Everything that a picture shows, enclosed at one precision.

use super::chart::AffineChart;
use super::conics::{self, Choice, Conics};
use super::features::{Position, components, lone_position, position};
use super::fit::Sights;
use super::lens::Lens;
use super::outline::Outline;
use super::reach::Reach;
use super::scene::{Line, Mark, MarkKind, Scene};
use super::screen::{Map, Screen, integral};
use super::window::Window;
use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::matrix::{apply, cofactors, compose};
use crate::algebra::precision::Halt;
use crate::algebra::ring::Undecided;
use crate::algebra::vector::cross;
use crate::bitangents::{Bitangent, Contact, Limit};
use crate::curve::branches::Plane;
use crate::curve::singularity::Singularity;

pub struct Model<B> {
    pub bits: usize,
    pub max_bits: usize,
    pub outline: Outline<B>,
    pub singular_points: Vec<(Singularity, [B; 3])>,
    /// The real ones.
    pub bitangents: Vec<Tangent<B>>,
    pub conics: Option<Conics<B>>,
}

/// A real bitangent, or on a singular quartic a real limit of some.
pub struct Tangent<B> {
    label: String,
    line: [B; 3],
    /// The real ones. `None` for a line into which several have merged.
    contacts: Option<Vec<[B; 3]>>,
}

impl<B: Ball> Tangent<B> {
    pub fn of_smooth(Bitangent { label, line, contact, points, .. }: Bitangent<B>) -> Self {
        Self {
            label: label.to_string(),
            line,
            contacts: Some(if contact == Contact::Complex { Vec::new() } else { points }),
        }
    }

    pub fn of_singular(Limit { label, line, contacts, .. }: Limit, bits: usize) -> Self {
        let rounded = |vector: &[BigBall; 3]| vector.each_ref().map(|x| B::from_big(x, bits));
        let real = |(contact, points): (Contact, Vec<_>)| {
            points.iter().filter(|_| contact != Contact::Complex).map(rounded).collect()
        };
        Self { label, line: rounded(&line.coordinates), contacts: contacts.map(real) }
    }
}

/// A [`Model`] of any precision. `Undecided` asks for a finer one.
pub trait Drawable {
    /// What a window should show of the whole picture, or of one component.
    fn sights(&mut self, chart: &AffineChart, reach: Reach, component: Option<usize>) -> Result<Sights, Halt>;

    fn scene(
        &mut self,
        chart: &AffineChart,
        window: &Window,
        lens: &Lens,
        choice: Option<&Choice>,
    ) -> Result<Scene, Halt>;
}

impl<B: Ball> Drawable for Model<B> {
    fn sights(&mut self, chart: &AffineChart, reach: Reach, component: Option<usize>) -> Result<Sights, Halt> {
        let (matrix, plane, bits) = (integral(&chart.matrix()), chart.plane, self.bits);
        let is_straight = self.outline.curved.is_none();
        let place = |map: &Map<B>, points: Vec<&[B; 3]>| -> Result<Vec<Position>, Undecided> {
            let position = if plane == Plane::Curve || is_straight { lone_position } else { position };
            points.into_iter().filter_map(|point| position(&apply(&map.0, point), reach).transpose()).collect()
        };
        let mut sights = Sights { is_typed: plane == Plane::Curve, ..Sights::default() };
        if let Some(curved) = &mut self.outline.curved {
            sights.components = components(curved, plane, &matrix, reach, bits)?;
            if let Some(only) = component.and_then(|n| sights.components.get(n)) {
                return Ok(Sights { components: vec![only.clone()], ..Sights::default() });
            }
            if plane == Plane::Dual {
                let cusps = curved.branches.flexes.iter().map(|flex| &flex.tangent);
                let tangents = cusps.chain(&curved.branches.isolated_tangents).collect();
                sights.wanted = place(&Map::new(&compose(&matrix, &curved.frame(plane)), bits), tangents)?;
            }
        }
        let (points, lines) = (Map::new(&matrix, bits), Map::new(&cofactors(&matrix), bits));
        let bitangents = self.bitangents.iter().filter(|b| b.contacts.is_some()).map(|b| &b.line);
        let mut straight: Vec<&[B; 3]> = self.outline.lines.iter().collect();
        if plane == Plane::Dual {
            sights.required = place(&points, straight)?;
            sights.wanted.extend(place(&points, bitangents.collect())?);
            return Ok(sights);
        }
        sights.required = place(&points, self.singular_points.iter().map(|(_, point)| point).collect())?;
        straight.extend(bitangents.filter(|_| !self.outline.has_arcs(plane) && self.singular_points.is_empty()));
        for (n, line) in straight.iter().enumerate() {
            let meetings: Vec<[B; 3]> =
                (0..straight.len()).filter(|&m| m != n).map(|m| cross(line, straight[m])).collect();
            let meetings = place(&points, meetings.iter().collect())?;
            let [a, b, c] = apply(&lines.0, line);
            // The point of the line that is nearest to the origin. The line at infinity has none.
            let is_finite = a.excludes_zero() || b.excludes_zero();
            let foot = [a.mul(&c).neg(), b.mul(&c).neg(), a.square().add(&b.square())];
            if meetings.is_empty() && is_finite {
                sights.required.extend(lone_position(&foot, reach)?);
            } else if !is_finite && ![a, b].into_iter().all(|w| reach.misses(&[c.clone(), c.clone(), w])) {
                return Err(Halt::Undecided);
            }
            sights.wanted.extend(meetings);
        }
        Ok(sights)
    }

    fn scene(
        &mut self,
        chart: &AffineChart,
        window: &Window,
        lens: &Lens,
        choice: Option<&Choice>,
    ) -> Result<Scene, Halt> {
        let (plane, bits) = (chart.plane, self.bits);
        let screen = Screen::<B>::new(integral(&compose(&window.matrix(lens), &chart.matrix())), lens, bits);
        let (curve, marks) = self.outline.trace(plane, &screen)?;
        let mut scene = Scene { curve, marks, has_arcs: self.outline.has_arcs(plane), ..Scene::default() };
        (scene.chart, scene.axis_names, scene.window) = (chart.name(), chart.axis_names(), window.to_string());

        scene.has_points = match plane {
            Plane::Curve => !self.singular_points.is_empty(),
            Plane::Dual => {
                let tangents = self.outline.curved.as_ref().map_or(0, |curved| curved.branches.isolated_tangents.len());
                tangents + self.bitangents.iter().filter(|b| b.contacts.is_some()).count() + self.outline.lines.len()
                    > 0
            }
        };

        let [first, second, horizon] = Map::<B>::new(&integral(&chart.matrix()), bits).0;
        scene.axes = [screen.line(&first)?, screen.line(&second)?].concat();
        if lens.is_disc() {
            scene.horizon = screen.line(&horizon)?;
        } else {
            scene.ticks = [0, 1].map(|axis| window.ticks(axis, lens));
        }

        let mut mark = |kind: MarkKind, label: &dyn ToString, point: &[B; 3]| -> Result<(), Halt> {
            scene.marks.extend(screen.point(point)?.map(|at| Mark::new(kind, label.to_string(), at)));
            Ok(())
        };
        for Tangent { label, line, contacts } in &self.bitangents {
            let (is_merged, real_contacts) =
                (contacts.is_none(), contacts.as_ref().is_none_or(|points| !points.is_empty()));
            if plane == Plane::Dual {
                let kind = if real_contacts { MarkKind::Node } else { MarkKind::Isolated };
                mark(if is_merged { MarkKind::Contact } else { kind }, label, line)?;
                continue;
            }
            contacts.iter().flatten().try_for_each(|point| mark(MarkKind::Contact, label, point))?;
            scene.bitangents.push(Line { label: label.clone(), real_contacts, is_merged, paths: screen.line(line)? });
        }
        if plane == Plane::Dual {
            return Ok(scene);
        }
        self.singular_points.iter().try_for_each(|(kind, point)| mark(MarkKind::Singular, kind, point))?;
        if let (Some(conics), Some(choice)) = (&mut self.conics, choice) {
            let conic = conics.chosen(choice, bits)?;
            scene.conic = conic.map(|conic| conics::trace(&conic, &screen, self.max_bits)).transpose()?;
        }
        Ok(scene)
    }
}
