//! The Galois action on the bitangents, their exact equations, and the field K that they generate.

mod cyclotomic;
mod descent;
mod field;
mod frobenius;
mod orbits;
mod primitive;
mod radicals;
mod subfield;

pub use descent::Galois;
pub use field::{Field, MAX_DEGREE};
pub use orbits::LineOrbit;
