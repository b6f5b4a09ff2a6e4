//! Roots of polynomials in one variable.

mod aberth;
mod complex;
mod float;
mod gaps;
mod isolate;
mod rational;
#[cfg(test)]
mod tests;
mod unity;

pub use complex::approximate_roots;
pub use gaps::gaps;
pub use isolate::{Root, discs, isolate, near_root, polished_root, real_roots};
pub use rational::{rational_roots, rational_sqrt};
pub use unity::first_root;
