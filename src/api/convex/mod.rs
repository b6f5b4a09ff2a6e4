//! Spectrahedra, sums of squares and semidefinite programming.

mod experiment;
mod optimize;
mod sheets;
mod spectrahedron;
mod squares;

pub use experiment::experiment;
#[cfg(target_arch = "wasm32")]
pub use experiment::run as run_experiment;
pub use optimize::optimize;
pub use sheets::certificate_parts;
pub use spectrahedron::{SpectrahedronOptions, normal_form, spectrahedron};
pub use squares::{inner_member, rational_certificate, squares};
