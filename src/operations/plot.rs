//! Figures for papers.

use std::fmt;
use std::ops::RangeInclusive;

use serde::Serialize;

use crate::algebra::coefficient::Coefficient;
use crate::algebra::field::Algebraic;
use crate::algebra::field::NumberField;
use crate::algebra::fq::{FiniteField, Fq};
use crate::curve::branches::Plane;
use crate::error::{Error, InputError};
use crate::figure::{AffineChart, Choice, Drawing, Framing, Grid, Layers, Lens, Picture, View, Window};
use crate::operations::Options;
use crate::operations::common::given::Given;
use crate::operations::common::item::Item;
use crate::operations::frame::{
    CURVE, Fields, Kind, Literal, MAX_BITS, Operation, Outcome, Parameter, Report, TIKZ, request,
};
use crate::operations::over;
use crate::progress::Progress;
use crate::text::read::Reading;
use crate::text::write::BaseField;
use crate::text::write::{Terms, VARIABLES, in_reading, residue};

const SIZE: [f64; 2] = [640.0; 2];

request! {
    /// The real curve with its real bitangents, or its dual, or the points over a finite field, as SVG or TikZ
    "plot" {
        curve: String = CURVE,
        /// Draw the dual curve
        dual: bool = Parameter::FLAG,
        /// The linear form that is 1 on the chart [default: z, or w with --dual]
        chart: String = Parameter::text("FORM").signed(),
        /// Choose a chart in which no oval passes through infinity
        bounded: bool = Parameter::FLAG.excluding("chart"),
        /// The centre, and half of the shorter side or of each side; or `stretch` [default: one that shows every oval]
        window: String = Parameter::new(Kind::List, "X,Y,RADIUS[,RADIUS]").signed(),
        /// Draw the whole projective plane as a disc
        disc: bool = Parameter::FLAG,
        /// Draw it as a disc, turned by this quaternion
        turn: Option<[f64; 4]> = Parameter::new(Kind::Reals(4), "W,X,Y,Z").signed(),
        /// In pixels
        size: [f64; 2] = Parameter::new(Kind::Reals(2), "WIDTHxHEIGHT").or(Literal::Size(SIZE)),
        /// Emphasise bitangents:12,13,23 or gram:12, and draw the conic; or T1,M2 on a singular quartic; or shade the
        /// spectrahedron
        show: String = Parameter::text("OBJECT"),
        /// Which contact conic of a gram to draw
        angle: f64 = Parameter::new(Kind::Real, "DEGREES").or(Literal::Whole(0)).signed(),
        /// Write its label on each bitangent
        labels: bool = Parameter::FLAG,
        /// Mark the real flexes
        flexes: bool = Parameter::FLAG,
        /// Leave out the bitangents that are not emphasised
        no_bitangents: bool = Parameter::FLAG,
        /// Leave out the axes and their numbers
        no_axes: bool = Parameter::FLAG,
        tikz: bool = TIKZ,
        max_bits: usize = MAX_BITS,
    }
}

impl Operation for Request {
    type Report = Figure;

    const EXAMPLES: &[&str] = &[
        r#"octad plot "144(x^4+y^4) - 225(x^2+y^2) + 350x^2y^2 + 81" --output trott.svg"#,
        r#"octad plot "x^3*y + y^3*z + z^3*x" --dual --disc --output dual.tex"#,
        r#"octad plot klein --bounded --labels --flexes --no-axes --output klein.svg"#,
    ];
    const FIELDS: Fields = Fields::RealOrFinite;
    const DEGREES: RangeInclusive<usize> = 2..=4;

    fn run(&self, progress: &mut dyn Progress) -> Result<Self::Report, Error> {
        run(&self.curve, &self.view(), &Options::capped(self.max_bits), progress)
    }

    fn over_number_field(
        &self,
        _: &NumberField,
        curves: &[Given<Algebraic>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        let options = Options::capped(self.max_bits);
        options.check()?;
        of_given(&curves[0], &self.view(), &options, progress).map(Outcome::Usual)
    }

    fn over_finite_field(
        &self,
        field: &FiniteField,
        curves: &[Reading<Fq>],
        progress: &mut dyn Progress,
    ) -> Result<Outcome<Self::Report>, Error> {
        let (view, base) = (self.view(), BaseField::finite(field));
        let PlotOptions { size, axes, tikz, bitangents, .. } = view;
        if view != (PlotOptions { size, axes, tikz, bitangents, show: view.show.clone(), ..PlotOptions::default() }) {
            let cause =
                "over a finite field the figure is a grid of points, which has a size, axes and bitangents to show";
            return Err(InputError::new(cause).into());
        }
        view.view(1.0)?;
        let grid = over::grid(field, &curves[0], view.choice()?, progress)?;
        let (form, notes) = (Terms::of(&curves[0].form, VARIABLES, residue).compact(), curves[0].notes.clone());
        let figure = grid.drawing(size, axes).captioned(tikz, &format!("The points of {form} = 0. {}", base.fact()));
        let (chart, window) = ("z".into(), String::new());
        Ok(Outcome::Usual(Figure { form, notes, base_field: Some(base), chart, window, figure, grid: Some(grid) }))
    }
}

impl Request {
    fn view(&self) -> PlotOptions {
        let Self { dual, size, angle, tikz, bounded, labels, flexes, .. } = *self;
        let (bitangents, axes) = (!self.no_bitangents, !self.no_axes);
        let [chart, window, show] = [&self.chart, &self.window, &self.show].map(String::clone);
        let turn = self.turn.or(self.disc.then_some([1.0, 0.0, 0.0, 0.0]));
        PlotOptions { dual, chart, bounded, window, turn, size, show, angle, bitangents, axes, labels, flexes, tikz }
    }
}

/// What a figure shows. Start from [`PlotOptions::default`] and set fields.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(target_arch = "wasm32", derive(serde::Deserialize, tsify::Tsify), serde(default))]
#[non_exhaustive]
pub struct PlotOptions {
    /// Whether to draw the dual curve instead.
    pub dual: bool,
    /// The linear form that is 1 on the affine chart. Empty stands for `z`, or `w` in the dual plane.
    pub chart: String,
    /// Whether to choose the chart, so that no oval passes through infinity. Not for the dual.
    pub bounded: bool,
    /// The centre and half of the shorter side, like `0,0,1.5`, or half of each side, like `0,0,1.5,100`. Empty stands
    /// for a window that shows every oval, and `stretch` for one that does so with a scale for each axis.
    pub window: String,
    /// A quaternion, for the whole projective plane as a disc. `[1, 0, 0, 0]` keeps the window's centre.
    pub turn: Option<[f64; 4]>,
    /// The width and the height in pixels, each from 16 to 16384.
    pub size: [f64; 2],
    /// What to emphasise: `bitangents:12,13,23` or `gram:12`, as in [`export`](crate::report::Analysis::export);
    /// lines of a singular quartic, like `T1,M2`; or `spectrahedron`, which shades the inner of two nested ovals.
    pub show: String,
    /// Which contact conic of a `gram` to draw, in degrees.
    pub angle: f64,
    /// Whether to draw the bitangents that are not emphasised.
    pub bitangents: bool,
    /// Whether to draw the axes and their numbers.
    pub axes: bool,
    /// Whether to write its label on each bitangent.
    pub labels: bool,
    /// Whether to mark the real flexes.
    pub flexes: bool,
    /// Whether to write TikZ, and not SVG.
    pub tikz: bool,
}

impl Default for PlotOptions {
    fn default() -> Self {
        let (dual, chart, bounded, window, turn, show, angle, tikz) = Default::default();
        let Layers { bitangents, axes, labels, flexes } = Layers::USUAL;
        Self { dual, chart, bounded, window, turn, size: SIZE, show, angle, bitangents, axes, labels, flexes, tikz }
    }
}

impl PlotOptions {
    pub(crate) fn view(&self, margin: f64) -> Result<View, InputError> {
        let chart = AffineChart::read(&self.chart, if self.dual { Plane::Dual } else { Plane::Curve });
        let chart = chart.map_err(|error| error.about("chart"))?;
        let framing = match self.window.as_str() {
            "" => Framing::Fit(None),
            "stretch" => Framing::Stretch,
            window => Framing::Window(Window::read(window).map_err(|error| error.about("window"))?),
        };
        Ok(View { chart, framing, lens: Lens::new(self.size, margin, self.turn)? })
    }

    pub(crate) fn choice(&self) -> Result<Option<Choice>, InputError> {
        if !self.angle.is_finite() {
            return Err(InputError::new("the angle must be a number of degrees").about("angle"));
        }
        if self.show.trim() == "spectrahedron" {
            return Ok(Some(Choice::Spectrahedron));
        }
        let labels =
            || self.show.trim().trim_start_matches("bitangents:").split(',').map(|label| label.trim().to_uppercase());
        if labels().all(|label| label.strip_prefix(['T', 'M']).is_some_and(|number| number.parse::<u8>().is_ok())) {
            return Ok(Some(Choice::Limits(labels().collect())));
        }
        Ok(
            match (!self.show.is_empty())
                .then(|| Item::parse(&self.show).map_err(|error| error.about("show")))
                .transpose()?
            {
                Some(Item::Bitangents(labels)) => Some(Choice::Bitangents(labels)),
                Some(Item::Gram(complex)) => Some(Choice::Complex(complex, self.angle)),
                _ => None,
            },
        )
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
    run(curve, view, options, &mut progress)
}

fn run(curve: &str, view: &PlotOptions, options: &Options, progress: &mut dyn Progress) -> Result<Figure, Error> {
    options.check()?;
    view.view(1.0).and(view.choice())?;
    of_given(&Given::read(curve, &(2..=4))?, view, options, progress)
}

fn of_given<R: Coefficient>(
    given: &Given<R>,
    view: &PlotOptions,
    options: &Options,
    progress: &mut dyn Progress,
) -> Result<Figure, Error> {
    let mut picture = Picture::new(&given.scaled, options.max_bits, progress)?;
    picture.add_bitangents(options.max_bits, progress)?;
    let mut plot = view.clone();
    if plot.bounded {
        let refusal =
            |cause: &str| InputError::new(format!("{cause}; the disc shows the whole plane")).about("bounded");
        if plot.dual {
            return Err(refusal("a bounded chart is sought only for the curve, and not for its dual").into());
        }
        plot.chart = picture.bounded_chart()?.ok_or_else(|| refusal("no line was found that misses the real curve"))?;
    }
    let (view, choice, PlotOptions { bitangents, axes, labels, flexes, .. }) = (plot.view(1.0)?, plot.choice()?, &plot);
    if let Some(Choice::Limits(labels)) = &choice
        && let Some(label) = labels.iter().find(|label| !picture.has_limit(label))
    {
        return Err(InputError::new(format!("this curve has no line {label}; `dual` lists its lines"))
            .about("show")
            .into());
    }
    let layers = Layers { bitangents: *bitangents, axes: *axes, labels: *labels, flexes: *flexes };
    let (scene, _) = picture.scene(&view, choice.as_ref(), progress)?;
    let (form, notes, base_field) = (given.terms().compact(), given.notes.clone(), given.base(options.digits));
    let caption = format!("The {} {form} = 0.", if plot.dual { "dual of the curve" } else { "curve" });
    let caption = [caption]
        .into_iter()
        .chain(base_field.iter().map(BaseField::fact))
        .chain(in_reading(&notes))
        .collect::<Vec<_>>()
        .join(" ");
    let figure = Drawing::new(&scene, &view.lens, choice.as_ref(), layers).captioned(plot.tikz, &caption);
    Ok(Figure { form, notes, base_field, chart: scene.chart, window: scene.window, figure, grid: None })
}

/// The report of [`plot`](crate::plot). Its `Display` is the figure.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Figure {
    /// The input as it was understood.
    pub form: String,
    /// What had to be assumed to read it.
    pub notes: Vec<String>,
    /// The field of the curve, unless that is Q.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub base_field: Option<BaseField>,
    /// The linear form that is 1 on the chart.
    pub chart: String,
    /// The centre and the radius, or the two radii, that are shown.
    pub window: String,
    /// SVG or TikZ.
    pub figure: String,
    /// Over a finite field.
    #[serde(skip)]
    pub(crate) grid: Option<Grid>,
}

impl Report for Figure {
    const NAME: &str = "Figure";

    fn drawn(&self) -> Option<&str> {
        Some(&self.figure)
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.figure)
    }
}
