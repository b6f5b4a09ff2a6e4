//! Lattices, as the rows of integer matrices.

mod babai;
mod greedy;
mod hermite;
mod kernel;
mod reduce;
mod relation;
mod symplectic;

pub use greedy::greedy;
pub use hermite::hermite;
pub use kernel::{kernel, rank, saturated};
pub use reduce::{reduce, reduce_unequal};
pub use relation::{relation, relations};
pub use symplectic::{standard_form, symplectic};
