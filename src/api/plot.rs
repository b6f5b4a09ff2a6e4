//! Figures for papers.

use super::item::Item;
use super::options::Options;
use super::report::Figure;
use crate::curve::branches::Plane;
use crate::error::{Error, InputError};
use crate::figure::{AffineChart, Choice, Drawing, Framing, Lens, Picture, View, Window};
use crate::progress::Progress;
use crate::text::read::{Reading, read_form};
use crate::text::write::{VARIABLES, expanded, in_reading};

/// What a figure shows. Start from [`PlotOptions::default`] and set fields.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Deserialize, tsify::Tsify))]
#[non_exhaustive]
pub struct PlotOptions {
    /// Whether to draw the dual curve instead.
    pub dual: bool,
    /// The linear form that is 1 on the affine chart. Empty stands for `z`, or `w` in the dual plane.
    pub chart: String,
    /// The centre and the radius, like `0,0,1.5`. Empty stands for a window that shows every oval.
    pub window: String,
    /// A quaternion, for the whole projective plane as a disc. `[1, 0, 0, 0]` keeps the window's centre.
    pub turn: Option<[f64; 4]>,
    /// The width and the height in pixels, each from 16 to 16384.
    pub size: [f64; 2],
    /// What to emphasise: `bitangents:12,13,23` or `gram:12`, as in [`export`](super::report::Analysis::export);
    /// or `spectrahedron`, which shades the inner of two nested ovals.
    pub show: String,
    /// Which contact conic of a `gram` to draw, in degrees.
    pub angle: f64,
    /// Whether to write TikZ, and not SVG.
    pub tikz: bool,
}

impl Default for PlotOptions {
    fn default() -> Self {
        let (chart, window, show) = Default::default();
        Self { dual: false, chart, window, turn: None, size: [640.0; 2], show, angle: 0.0, tikz: false }
    }
}

impl PlotOptions {
    pub(super) fn view(&self, margin: f64) -> Result<View, InputError> {
        let chart = AffineChart::read(&self.chart, if self.dual { Plane::Dual } else { Plane::Curve })?;
        let framing =
            if self.window.is_empty() { Framing::Fit(None) } else { Framing::Window(Window::read(&self.window)?) };
        Ok(View { chart, framing, lens: Lens::new(self.size, margin, self.turn)? })
    }

    pub(super) fn choice(&self) -> Result<Option<Choice>, InputError> {
        if !self.angle.is_finite() {
            return Err(InputError::new("the angle must be a number of degrees"));
        }
        if self.show.trim() == "spectrahedron" {
            return Ok(Some(Choice::Spectrahedron));
        }
        Ok(match (!self.show.is_empty()).then(|| Item::parse(&self.show)).transpose()? {
            Some(Item::Bitangents(labels)) => Some(Choice::Bitangents(labels)),
            Some(Item::Gram(complex)) => Some(Choice::Complex(complex, self.angle)),
            _ => None,
        })
    }

    pub(super) fn figure(&self, picture: &mut Picture, progress: &mut dyn Progress) -> Result<Figure, Error> {
        let (view, choice) = (self.view(1.0)?, self.choice()?);
        let (scene, _) = picture.scene(&view, choice.as_ref(), progress)?;
        let drawing = Drawing::new(&scene, &view.lens, choice.as_ref());
        let figure = if self.tikz { drawing.tikz() } else { drawing.svg() };
        Ok(Figure { form: String::new(), notes: Vec::new(), chart: scene.chart, window: scene.window, figure })
    }
}

/// The real points of a curve of degree 2 to 4 with its real bitangents, or of its dual.
///
/// Which ovals and singular points there are is proved. Their positions are approximate, to a fraction
/// of a pixel. Of the `options`, only the limit on the precision matters.
///
/// ```
/// let report = octad::plot("x^4 + y^4 = 1", &octad::PlotOptions::default(), &octad::Options::default(), ())?;
/// assert!(report.figure.starts_with("<svg"));
/// # Ok::<(), octad::Error>(())
/// ```
///
/// # Errors
///
/// As for [`analyze`](crate::analyze), and [`Error::Input`] for a view that cannot be read.
pub fn plot(curve: &str, view: &PlotOptions, options: &Options, mut progress: impl Progress) -> Result<Figure, Error> {
    options.check()?;
    view.view(1.0).and(view.choice())?;
    let Reading { form, notes } = read_form(curve, &(2..=4))?;
    let mut picture = Picture::new(&form, options.max_bits, &mut progress)?;
    picture.add_bitangents(options.max_bits, &mut progress)?;
    let (figure, form) = (view.figure(&mut picture, &mut progress)?, expanded(&form, VARIABLES));
    let caption = format!("The {} {form} = 0.", if view.dual { "dual of the curve" } else { "curve" });
    let caption = [caption].into_iter().chain(in_reading(&notes)).collect::<Vec<_>>().join(" ");
    Ok(Figure { form, notes, figure: Drawing::captioned(&figure.figure, view.tikz, &caption), ..figure })
}
