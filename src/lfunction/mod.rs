//! The curve over Q, whatever its equation: minimal models, bad primes, L(s), rational points and Galois images.

pub mod analytic;
pub mod conductor;
pub mod fibre;
pub mod galois;
mod lattices;
pub mod minimal;
mod plane;
pub mod points;
#[cfg(test)]
mod tests;
