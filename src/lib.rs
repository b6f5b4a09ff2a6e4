//! Plane quartic curves over Q: their 28 bitangents, 36 determinantal representations and 63 sums of
//! three squares, each proved to the digits that are asked for. Start at [`analyze`].
//!
//! The mathematics follows Plaumann, Sturmfels and Vinzant, "Quartic curves and their bitangents".
//! The library does no I/O and reads no clock. Each module uses only those declared before it.

// Some code serves the page alone. The lints for WebAssembly see every use.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]

mod error;
mod progress;

mod algebra;

mod curve;

mod theta;

mod bitangents;

mod determinantal;

mod squares;

mod arithmetic;

mod search;

mod chow;

mod text;

mod figure;

mod api;

#[cfg(target_arch = "wasm32")]
mod wasm;

pub use api::{
    ChowOptions, Options, PlotOptions, SpectrahedronOptions, analyze, automorphisms, chow, classify, conics, count,
    discriminant, discriminant_polynomial, dixon, dual, enumerate, experiment, invariants, isomorphic, jobs, labels,
    lpoly, net, optimize, plot, points, reduce, report, resultant, spectrahedron, squares, straighten,
};
pub use error::{Error, InputError};
pub use progress::{Progress, Step};
pub use text::write::Format;

/// Reading a file of curves or other objects, as `--input` and [`classify`] do.
pub mod files {
    pub use crate::text::read::file::{Reader, Row, Subject};
}
