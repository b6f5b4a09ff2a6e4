//! Lattices, as the rows of integer matrices.

mod greedy;
mod hermite;
mod reduce;
mod relation;

pub use greedy::greedy;
pub use hermite::hermite;
pub use reduce::reduce;
pub use relation::relation;
