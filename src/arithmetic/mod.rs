//! What number theorists ask of a quartic: Sections 2, 5 and 6 of Sutherland, "A database of nonhyperelliptic
//! genus-3 curves over Q".

pub mod invariants;
pub mod isomorphism;
pub mod moves;
mod real_orbit;
pub mod reduction;
