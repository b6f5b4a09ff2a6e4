//! The endomorphisms: those that the periods seem to have, and those that are proved to exist.

pub mod algebra;
pub mod known;
pub mod search;
pub mod symmetry;
