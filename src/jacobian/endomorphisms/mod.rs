//! The endomorphisms: those that the periods seem to have, and those that automorphisms give.

pub mod algebra;
pub mod search;
pub mod symmetry;
