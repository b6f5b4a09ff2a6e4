//! The combinatorics of the 28 bitangents, which is the same for every smooth quartic.
//!
//! Everything here is an even subset of the eight points of a Cayley octad, taken up to
//! complement. The source is Sections 3 and 5 of Plaumann, Sturmfels and Vinzant, "Quartic curves
//! and their bitangents". In code the points are 0 to 7; in names they are 1 to 8.

mod class;
mod conjugation;
pub mod group;
mod label;
mod steiner;
mod syzygy;
#[cfg(test)]
mod tests;

pub use class::{Class, Split};
pub use conjugation::Conjugation;
pub use label::Label;
pub use steiner::SteinerComplex;
pub use syzygy::{Tetrad, is_syzygetic, syzygetic_quadruples, triples};

/// The points of a subset, given as bits, in ascending order.
fn points(subset: u8) -> impl Iterator<Item = usize> + Clone {
    (0..8).filter(move |point| subset >> point & 1 == 1)
}

fn name(subset: u8) -> String {
    let mut name = String::with_capacity(8);
    points(subset).for_each(|point| name.push(char::from(b'1' + point as u8)));
    name
}
