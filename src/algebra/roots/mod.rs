//! Roots of polynomials in one variable.

mod aberth;
mod complex;

pub use complex::approximate_roots;
