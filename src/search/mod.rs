//! Many curves at once: Sections 3 to 5 of Sutherland, "A database of nonhyperelliptic genus-3 curves over Q".

pub mod classes;
pub mod direct;
pub mod kernel;
#[cfg(not(target_arch = "wasm32"))]
pub mod neighbours;
pub mod pencil;
pub mod plan;
pub mod point;
pub mod polynomial;
pub mod slice;
pub mod space;
pub mod sweep;
pub mod symmetry;
#[cfg(test)]
mod tests;
pub mod trie;
pub mod weights;
