//! The two live pictures.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::algebra::ball::{Ball, BigBall};
use crate::algebra::coefficient::{Coefficient, radical};
use crate::algebra::field::Algebraic;
use crate::algebra::gcd::primitive_integers;
use crate::algebra::precision::climb_big;
use crate::algebra::ring::Ring;
use crate::algebra::roots::real_roots;
use crate::algebra::vector::try_array;
use crate::algebra::{Integer, Rational};
use crate::curve::form::Form;
use crate::curve::regions::{self, Point};
use crate::error::{Error, InputError};
use crate::figure::{Framing, Picture, Scene, View, Window, place, point_near, polarity};
use crate::operations::Options;
use crate::operations::common::given::Given;
use crate::operations::plot::PlotOptions;
use crate::progress::Progress;
use crate::text::decimal::Printer;
use crate::text::read::read_numbers;

#[derive(Deserialize, Tsify)]
pub struct Shot {
    pub plot: PlotOptions,
    /// A flat picture is drawn out to this multiple of its size, so that dragging shows no edge.
    pub margin: f64,
    /// The new centre in the old window, and the factors for its width and its height.
    pub motion: Option<[f64; 4]>,
    /// The component to zoom to.
    pub focus: Option<usize>,
    /// A point to mark, as three integers.
    pub pin: Option<[String; 3]>,
    /// Rational points of the curve.
    pub points: Vec<[String; 3]>,
}

#[derive(Serialize, Tsify)]
pub struct Scenes {
    /// Those of the curve and of the dual, where they were asked for.
    #[tsify(type = "[Scene | null, Scene | null]")]
    pub scenes: [Option<Scene>; 2],
    /// Takes a line in the first to its point in the second.
    pub polarity: Option<[[f64; 3]; 3]>,
    /// Where the marked point of the first is, if it is in view.
    pub pin: Option<[f32; 2]>,
    /// The same for each rational point.
    #[tsify(type = "([number, number] | null)[]")]
    pub points: Vec<Option<[f32; 2]>>,
    /// Whether the real curve has a point on the first chart's line at infinity.
    pub is_unbounded: bool,
}

/// The pencil xI + yD + zR of a spectrahedron, at a place in the picture.
#[derive(Deserialize, Tsify)]
pub struct Sounding {
    pub plot: PlotOptions,
    pub at: [f64; 2],
    /// The first column of T.
    pub centre: [String; 3],
}

#[derive(Serialize, Tsify)]
pub struct Spectrum {
    /// A short rational point near that place.
    pub point: [String; 3],
    /// Certified, and ascending.
    pub eigenvalues: Vec<String>,
    pub is_definite: bool,
}

pub struct Easel<R = Integer> {
    /// Primitive.
    form: Form<R>,
    picture: Picture<R>,
    /// The last chart, and whether the curve is unbounded in it.
    known: Option<(String, bool)>,
}

fn integers(texts: &[String; 3]) -> Result<Point, InputError> {
    Ok(regions::point(&try_array(|v| {
        read_numbers(&texts[v]).map(|numbers| numbers.into_iter().next().unwrap_or_default())
    })?))
}

impl Easel {
    pub fn new(curve: &str, progress: &mut dyn Progress) -> Result<Self, Error> {
        Self::of(Given::read(curve, &(2..=4))?, progress)
    }
}

impl Easel<Algebraic> {
    pub fn new(curve: &str, progress: &mut dyn Progress) -> Result<Self, Error> {
        let given =
            Some(super::fields::over_number_field(curve)?).filter(|own| own.scaled.is_real && own.scaled.degree() <= 4);
        Self::of(given.ok_or_else(|| InputError::new("only a real curve of degree 2 to 4 has a picture"))?, progress)
    }
}

impl<R: Coefficient> Easel<R> {
    fn of(given: Given<R>, progress: &mut dyn Progress) -> Result<Self, Error> {
        let picture = Picture::new(&given.scaled, Options::default().max_bits, progress)?;
        Ok(Self { form: given.scaled.primitive, picture, known: None })
    }

    /// Whether the bitangents are now in the picture. A quick try gives up at a low precision.
    pub fn add_bitangents(&mut self, is_quick: bool, progress: &mut dyn Progress) -> Result<bool, Error> {
        match self.picture.add_bitangents(if is_quick { 256 } else { Options::default().max_bits }, progress) {
            Err(Error::PrecisionLimit(_)) => Ok(false),
            outcome => outcome.map(|()| true),
        }
    }

    pub fn scenes(&mut self, shots: &[Option<Shot>; 2], progress: &mut dyn Progress) -> Result<Scenes, Error> {
        let mut take = |shot: &Shot| -> Result<_, Error> {
            let mut view: View = shot.plot.view(shot.margin)?;
            match (&view.framing, shot.motion, shot.focus) {
                (_, _, Some(component)) => view.framing = Framing::Fit(Some(component)),
                (Framing::Window(window), Some(motion), _) => {
                    view.framing = Framing::Window(window.moved(motion, &view.lens))
                }
                _ => {}
            }
            let (scene, window) = self.picture.scene(&view, shot.plot.choice()?.as_ref(), progress)?;
            Ok((view, window, scene))
        };
        let taken: [_; 2] = try_array(|side| shots[side].as_ref().map(&mut take).transpose())?;
        let [curve, dual] =
            taken.each_ref().map(|own| own.as_ref().map(|(view, window, _)| (&view.chart, window, &view.lens)));
        let (mut pin, mut points, mut is_unbounded) = (None, Vec::new(), false);
        if let (Some(shot), Some((chart, window, lens))) = (&shots[0], curve) {
            let placed = |point| integers(point).map(|point| place(&point, chart, window, lens));
            pin = shot.pin.as_ref().map_or(Ok(None), placed)?;
            points = shot.points.iter().map(placed).collect::<Result<_, _>>()?;
            let known = self.known.take().filter(|(name, _)| *name == shot.plot.chart);
            let known = known.unwrap_or_else(|| (shot.plot.chart.clone(), self.picture.is_unbounded(chart)));
            is_unbounded = self.known.insert(known).1;
        }
        let polarity = curve.zip(dual).map(|both| polarity(both.into()));
        Ok(Scenes { scenes: taken.map(|own| own.map(|(_, _, scene)| scene)), polarity, pin, points, is_unbounded })
    }

    /// One picture by itself.
    pub fn scene(&mut self, plot: &PlotOptions, progress: &mut dyn Progress) -> Result<Scene, Error> {
        Ok(self.picture.scene(&plot.view(1.02)?, plot.choice()?.as_ref(), progress)?.0)
    }

    /// The eigenvalues at v are the roots of f(v − t·centre), whichever the representation. For nested ovals they
    /// are real, and they are distinct unless v is the centre.
    pub fn spectrum(&self, Sounding { plot, at, centre }: &Sounding) -> Result<Option<Spectrum>, Error> {
        let (view, max_bits) = (plot.view(1.5)?, Options::default().max_bits);
        let Some(point) = point_near(*at, &view.chart, &Window::read(&plot.window)?, &view.lens) else {
            return Ok(None);
        };
        let (scale, vector) = primitive_integers(&point);
        let line = self.form.on(&regions::line(&integers(centre)?.map(|n| -n), &[0, 1, 2].map(|v| vector[v].clone())));
        // By Descartes's rule, real roots have one sign when the coefficients alternate or agree.
        let steps: Vec<i32> =
            line.coefficients().windows(2).map(|pair| pair[0].real_sign() * pair[1].real_sign()).collect();
        let is_definite = !steps.contains(&0) && steps.windows(2).all(|pair| pair[0] == pair[1]);
        let line = radical(&line);
        let numbers = climb_big(128, max_bits, |bits| {
            let (roots, factor) =
                (real_roots(&line.to_balls::<BigBall>(bits), bits)?, BigBall::from_rational(&scale, bits)?);
            Ok(Printer::new(4, bits).entries(&roots.iter().map(|root| root.mul(&factor)).collect::<Vec<_>>())?)
        })?;
        let mut eigenvalues: Vec<String> = numbers.into_iter().map(|number| number.re).cycle().take(4).collect();
        if scale < Rational::ZERO {
            eigenvalues.reverse();
        }
        Ok(Some(Spectrum { point: point.map(|c| c.to_string()), eigenvalues, is_definite }))
    }

    pub fn bounded_chart(&self) -> Result<Option<String>, Error> {
        self.picture.bounded_chart()
    }
}
