//! Sp₆(F₂) and its subgroups, as permutations of the 28 labels.

mod chain;
mod family;
mod maximal;
mod permutation;
#[cfg(test)]
mod tests;

pub use chain::Group;
pub use family::{Family, Subset};
pub use maximal::find_maximal;
pub use permutation::{CycleType, Permutation, orbits};
