//! Lattices, as the rows of integer matrices.

mod hermite;
mod reduce;

pub use hermite::hermite;
pub use reduce::reduce;
