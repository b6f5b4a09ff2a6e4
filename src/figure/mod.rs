//! Pictures of a curve and its dual: scenes as polylines, and SVG and TikZ.
//!
//! Which arcs exist and how they join is proved in `curve::branches`. Where they are drawn is
//! approximate, to a fraction of a pixel at any magnification.

mod body;
mod bounded;
mod chart;
mod conics;
mod cycle;
mod drawing;
mod features;
mod fit;
mod grid;
mod hardy;
mod leap;
mod lens;
mod lettering;
mod model;
mod outline;
mod paths;
mod picture;
#[cfg(target_arch = "wasm32")]
mod pointer;
#[cfg(target_arch = "wasm32")]
mod polarity;
mod reach;
mod scene;
mod screen;
mod shade;
mod svg;
#[cfg(test)]
mod tests;
mod tikz;
mod window;

pub use body::GramBody;
pub use chart::AffineChart;
pub use conics::Choice;
pub use cycle::PlaneCycle;
pub use drawing::{Drawing, Layers};
pub use grid::{Cell, Grid};
pub use hardy::hardy_graph;
pub use lens::Lens;
pub use paths::integration_paths;
pub use picture::{Framing, Picture, View};
pub use window::Window;
#[cfg(target_arch = "wasm32")]
pub use {
    drawing::Shape,
    pointer::{place, point_near},
    polarity::polarity,
    scene::Scene,
};
