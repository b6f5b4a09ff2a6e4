//! The Jacobian of a smooth quartic: its periods and theta constants, its endomorphisms, and its factors over Q.

pub mod characteristics;
pub mod elliptic;
pub mod endomorphisms;
pub mod factors;
mod frobenius;
mod known;
pub mod periods;
pub mod structure;
#[cfg(test)]
mod tests;
pub mod theta;
pub mod torus;
pub mod weil;
