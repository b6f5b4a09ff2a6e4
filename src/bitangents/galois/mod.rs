//! The Galois action on the bitangents, their exact equations, and the field K that they generate.

mod cyclotomic;
mod descent;
mod field;
mod frobenius;
mod group;
mod invariant;
mod orbits;
mod primitive;
mod radicals;
mod slopes;
mod subfield;
#[cfg(test)]
mod tests;

pub use field::Field;
pub use group::{Galois, MAX_DEGREE};
pub use orbits::LineOrbit;
