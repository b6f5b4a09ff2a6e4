//! Gram matrices and sums of squares. The source is Section 5 of Plaumann, Sturmfels and Vinzant,
//! "Quartic curves and their bitangents".

mod contact;
mod diagonalise;
mod gram;
mod orbits;

pub use contact::RealContactConics;
pub use diagonalise::three_squares;
pub use gram::{GramMatrix, Symmetric};
pub use orbits::{GramOrbit, doubled_gram};
