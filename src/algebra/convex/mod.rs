//! Affine families of real symmetric matrices, and their positive semidefinite members.
//!
//! An interior-point method proposes, in floats of any length. Exact arithmetic or balls then decide.

mod complex;
mod family;
mod interior;
mod leap;
mod path;
mod pencil;
mod real;
mod unbounded;

pub use complex::{Complex, Rounded, Short};
pub use family::{Family, pairing, restriction};
pub use interior::{definite_member, inner_member, relative_interior, search_precisions};
pub use path::{Estimate, maximise, stages};
pub use pencil::Pencil;
pub use real::{Long, MACHINE_BITS, Machine, Real};
pub use unbounded::unbounded_member;
