//! A curve that can be drawn again and again, each time at the least precision that the view allows.

use super::bounded::missing_line;
use super::chart::AffineChart;
use super::conics::{Choice, Conics};
use super::lens::Lens;
use super::model::{Drawable, Model, Tangent};
use super::outline::{Outline, Skeleton};
use super::reach::Reach;
use super::scene::Scene;
use super::screen::integral;
use super::shade::shade;
use super::window::Window;
use crate::algebra::Integer;
use crate::algebra::ball::{Ball, DoubleBall};
use crate::algebra::coefficient::Coefficient;
use crate::algebra::matrix::compose;
use crate::algebra::precision::{Attempt, Halt, doubling, once};
use crate::bitangents::{Bitangents, Limits, RealType};
use crate::curve::branches::Plane;
use crate::curve::dual::Dual;
use crate::curve::factors::Reduced;
use crate::curve::form::Form;
use crate::curve::points::PointSet;
use crate::curve::regions::{InnerOval, Point};
use crate::curve::scaled::Scaled;
use crate::curve::singularity::Singularity;
use crate::curve::smooth::SmoothQuartic;
use crate::error::Error;
use crate::progress::{Progress, Task};
use crate::text::write::{VARIABLES, expanded};

pub struct View {
    pub chart: AffineChart,
    pub framing: Framing,
    pub lens: Lens,
}

pub enum Framing {
    Window(Window),
    /// A window that suits the whole picture, or one numbered component.
    Fit(Option<usize>),
    /// One that suits the whole picture, with a scale for each axis.
    Stretch,
}

pub struct Picture<R = Integer> {
    parts: Parts<R>,
    /// One for each precision that has been tried, or `None` where it was too low.
    models: Vec<Option<Box<dyn Drawable>>>,
    /// Found when the spectrahedron is first shaded.
    inner_point: Option<Point>,
}

struct Parts<R> {
    /// With no repeated factor.
    form: Form<R>,
    skeleton: Skeleton<R>,
    singular_points: Vec<(Singularity, PointSet<R>)>,
    /// What is left of the bitangents of a singular quartic.
    limits: Option<Limits<R>>,
    quartic: Option<SmoothQuartic<R>>,
    bitangents: Option<Bitangents>,
    max_bits: usize,
}

impl<R: Coefficient> Picture<R> {
    /// For a real form of degree 2 to 4. The bitangents come separately, as they may take longer.
    pub fn new(form: &Scaled<R>, max_bits: usize, progress: &mut dyn Progress) -> Result<Self, Error> {
        let quartic = if form.degree() == 4 { SmoothQuartic::of(form, progress)?.1 } else { None };
        let curve = Reduced::new(&form.primitive, quartic.is_some());
        let (singular_points, limits) = match quartic {
            Some(_) => (Vec::new(), None),
            None => {
                let limits = if Limits::is_within_reach(&curve) { Limits::new(&curve, progress)? } else { None };
                (Dual::new(&curve).singular_points(progress)?, limits)
            }
        };
        let skeleton = Skeleton::new(&curve, progress)?;
        let parts = Parts { form: curve.form, skeleton, singular_points, limits, quartic, bitangents: None, max_bits };
        Ok(Self { parts, models: Vec::new(), inner_point: None })
    }

    /// For a product of any number of distinct linear forms. Its dual is their points.
    pub fn of_lines(product: &Form<R>, max_bits: usize, progress: &mut dyn Progress) -> Result<Self, Error> {
        let curve = Reduced {
            form: product.clone(),
            lines: product.clone(),
            curved: Form::new(0, vec![R::one()]),
            is_known_smooth: false,
        };
        let skeleton = Skeleton::new(&curve, progress)?;
        let parts = Parts {
            form: curve.form,
            skeleton,
            singular_points: Vec::new(),
            limits: None,
            quartic: None,
            bitangents: None,
            max_bits,
        };
        Ok(Self { parts, models: Vec::new(), inner_point: None })
    }

    /// Adds the bitangents of a smooth quartic, if a precision of `max_bits` proves them.
    pub fn add_bitangents(&mut self, max_bits: usize, progress: &mut dyn Progress) -> Result<(), Error> {
        if let (Some(quartic), None) = (&self.parts.quartic, &self.parts.bitangents) {
            self.parts.bitangents = Some(Bitangents::solve(quartic, max_bits, progress)?);
            self.models.clear();
        }
        Ok(())
    }

    /// Whether the real curve has a point on the line at infinity of a chart of its plane.
    #[cfg(target_arch = "wasm32")]
    pub fn is_unbounded(&self, chart: &AffineChart) -> bool {
        super::bounded::meets(&self.parts.form, &integral(&chart.matrix())[2])
    }

    /// Whether a singular quartic has a line with this label, real or not.
    pub fn has_limit(&self, label: &str) -> bool {
        self.parts.limits.iter().flat_map(Limits::labels).any(|own| own == label)
    }

    /// A chart in which it has none, if one is found. The bitangents help to find it.
    pub fn bounded_chart(&self) -> Result<Option<String>, Error> {
        let line = missing_line(&self.parts.form, self.parts.bitangents.as_ref(), self.parts.max_bits)?;
        Ok(line.map(|line| expanded(&Form::new(1, line.into()).rational(), VARIABLES)))
    }

    /// The scene, and the window that it shows.
    pub fn scene(
        &mut self,
        view: &View,
        choice: Option<&Choice>,
        progress: &mut dyn Progress,
    ) -> Result<(Scene, Window), Error> {
        let View { chart, framing, lens } = view;
        let mut sights = |part: Option<usize>| {
            let reach = Reach::new(&self.parts.form, chart.plane, &integral(&chart.matrix()));
            self.with_model(progress, |model| model.sights(chart, reach, part))
        };
        let window = match framing {
            Framing::Window(window) => window.clone(),
            Framing::Fit(part) => sights(*part)?.window(lens, false),
            Framing::Stretch => sights(None)?.window(lens, true),
        };
        let mut scene = self.with_model(progress, |model| model.scene(chart, &window, lens, choice))?;
        if let (Some(Choice::Spectrahedron), Plane::Curve, Some(quartic), Some(bitangents)) =
            (choice, chart.plane, &self.parts.quartic, &self.parts.bitangents)
            && bitangents.real_type() == Some(RealType::NestedOvals)
        {
            let find = || InnerOval::new(quartic.primitive(), self.parts.max_bits).point(progress);
            let known = self.inner_point.take().map_or_else(find, Ok)?;
            let matrix = integral(&compose(&window.matrix(lens), &chart.matrix()));
            scene.shade = shade(quartic.primitive(), self.inner_point.insert(known), &matrix, lens);
        }
        Ok((scene, window))
    }

    fn with_model<T>(
        &mut self,
        progress: &mut dyn Progress,
        work: impl Fn(&mut dyn Drawable) -> Result<T, Halt>,
    ) -> Result<T, Error> {
        let max_bits = self.parts.max_bits;
        let ladder = std::iter::once(DoubleBall::BITS).chain(doubling(256)).take_while(|&bits| bits <= max_bits);
        for (level, bits) in ladder.enumerate() {
            if level == self.models.len() {
                Task::new(progress, "tracing the curve", 1, bits).tick()?;
                self.models.push(Halt::settle(once(&mut self.parts, bits))?);
            }
            let outcome = self.models[level].as_mut().map_or(Err(Halt::Undecided), |model| work(model.as_mut()));
            if let Some(result) = Halt::settle(outcome)? {
                return Ok(result);
            }
        }
        Err(Error::PrecisionLimit(max_bits))
    }
}

impl<R: Coefficient> Attempt for Parts<R> {
    type Output = Box<dyn Drawable>;

    fn attempt<B: Ball>(&mut self, bits: usize) -> Result<Self::Output, Halt> {
        let max_bits = self.max_bits;
        let outline = Outline::<B>::new(&self.skeleton, bits, max_bits)?;
        let mut singular_points = Vec::new();
        for (kind, set) in &self.singular_points {
            singular_points.extend(set.real(bits, max_bits)?.into_iter().map(|point| (*kind, point)));
        }
        let (mut bitangents, mut conics) = (Vec::new(), None);
        if let (Some(quartic), Some(solved)) = (&self.quartic, &self.bitangents) {
            let (all, lines) = solved.refined(bits, &mut ())?;
            bitangents.extend(all.into_iter().filter(|bitangent| bitangent.real).map(Tangent::of_smooth));
            let term = quartic.largest_term(bits)?;
            conics = solved.conjugation().map(|conjugation| Conics::new(lines, conjugation, term));
        }
        if let Some(limits) = &self.limits {
            bitangents.extend(limits.real(bits, max_bits)?.into_iter().map(|limit| Tangent::of_singular(limit, bits)));
        }
        Ok(Box::new(Model { bits, max_bits, outline, singular_points, bitangents, conics }))
    }
}
