//! Lattices, as the rows of integer matrices.

mod hermite;
mod reduce;
mod relation;

pub use hermite::hermite;
pub use reduce::reduce;
pub use relation::relation;
