//! Gram matrices, sums of squares and the Gram spectrahedron. The source is Sections 5 and 6 of Plaumann,
//! Sturmfels and Vinzant, "Quartic curves and their bitangents".

pub mod certificate;
mod contact;
mod diagonalise;
mod face;
mod gram;
pub mod optimum;
mod orbits;
pub mod sample;
mod spectrahedron;
mod vertices;
mod zeros;

pub use contact::RealContactConics;
pub use diagonalise::three_squares;
pub use face::Face;
pub use gram::{GramMatrix, Symmetric};
pub use orbits::GramOrbit;
pub use spectrahedron::{FREE, doubled_gram, gram_family, rational_squares};
pub use vertices::SteinerGraph;
