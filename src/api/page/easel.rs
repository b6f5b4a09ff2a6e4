//! The two live pictures.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::api::report::Figure;
use crate::api::{Options, PlotOptions};
use crate::error::Error;
use crate::figure::{Framing, Picture, Scene, View, polarity};
use crate::progress::Progress;
use crate::text::read::read_form;

#[derive(Deserialize, Tsify)]
pub struct Shot {
    pub plot: PlotOptions,
    /// A flat picture is drawn out to this multiple of its size, so that dragging shows no edge.
    pub margin: f64,
    /// The new centre in the old window, and the factor for its radius.
    pub motion: Option<[f64; 3]>,
    /// The component to zoom to.
    pub focus: Option<usize>,
}

#[derive(Serialize, Tsify)]
pub struct Scenes {
    pub scenes: [Scene; 2],
    /// Takes a line in the first to its point in the second.
    pub polarity: [[f64; 3]; 3],
}

pub struct Easel(Picture);

impl Easel {
    pub fn new(curve: &str, progress: &mut dyn Progress) -> Result<Self, Error> {
        Picture::new(&read_form(curve, &(2..=4))?.form, Options::default().max_bits, progress).map(Self)
    }

    /// Whether the bitangents are now in the picture. A quick try gives up at a low precision.
    pub fn add_bitangents(&mut self, is_quick: bool, progress: &mut dyn Progress) -> Result<bool, Error> {
        match self.0.add_bitangents(if is_quick { 256 } else { Options::default().max_bits }, progress) {
            Err(Error::PrecisionLimit(_)) => Ok(false),
            outcome => outcome.map(|()| true),
        }
    }

    pub fn scenes(&mut self, shots: &[Shot; 2], progress: &mut dyn Progress) -> Result<Scenes, Error> {
        let mut take = |shot: &Shot| -> Result<_, Error> {
            let mut view: View = shot.plot.view(shot.margin)?;
            match (&view.framing, shot.motion, shot.focus) {
                (_, _, Some(component)) => view.framing = Framing::Fit(Some(component)),
                (Framing::Window(window), Some(motion), _) => view.framing = Framing::Window(window.moved(motion)),
                _ => {}
            }
            let (scene, window) = self.0.scene(&view, shot.plot.choice()?.as_ref(), progress)?;
            Ok((view, window, scene))
        };
        let taken = [take(&shots[0])?, take(&shots[1])?];
        let polarity = polarity(taken.each_ref().map(|(view, window, _)| (&view.chart, window, &view.lens)));
        Ok(Scenes { scenes: taken.map(|(_, _, scene)| scene), polarity })
    }

    pub fn figure(&mut self, plot: &PlotOptions, progress: &mut dyn Progress) -> Result<Figure, Error> {
        plot.figure(&mut self.0, progress)
    }
}
