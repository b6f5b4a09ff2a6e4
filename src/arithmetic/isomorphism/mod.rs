//! Isomorphisms between smooth quartics. Each is linear, and permutes the bitangents, so there is a finite search.
//!
//! A matrix T is an isomorphism from g to f when f(Tv) = c·g. Among its multiples, one has c = det T: the one that
//! acts on the regular differentials. Balls hold that one, which makes it a matter for Galois theory and heights.

mod automorphisms;
mod candidates;
pub mod frames;
pub mod over_field;
mod radicals;
mod rational;

pub use automorphisms::{Automorphism, automorphisms};
pub use candidates::{Labelled, Matching, Pair, matchings};
pub use radicals::{clutter, guess_bits, recognise, scale};
pub use rational::{over_q, ratio, ratio_allows_q};
