//! A table of curves with |Δ| ≤ 10⁷, one for each class over Q that Octad's own searches have found.

#[cfg(not(target_arch = "wasm32"))]
pub mod compile;
#[cfg(not(target_arch = "wasm32"))]
mod describe;
mod entry;
mod label;
pub mod parts;

pub use entry::{Entry, HEIGHT};
pub use label::Label;

pub const MAX_DISCRIMINANT: u32 = 10_000_000;
