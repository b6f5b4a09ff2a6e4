//! Affine families of real symmetric matrices, and their positive semidefinite members.
//!
//! An interior-point method proposes, in floats of any length. Exact arithmetic or balls then decide.

mod family;
mod interior;
mod path;
mod real;

pub use family::{Family, pairing};
pub use interior::{relative_interior, search_precisions};
pub use path::{Estimate, maximise, stages};
pub use real::{Long, MACHINE_BITS, Machine, Real};
