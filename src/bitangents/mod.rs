//! The 28 bitangents of a smooth quartic: found, proved, labelled, and refined on demand.
//!
//! Only `search` is heuristic. Whatever it proposes, `enclosure` proves or rejects.

mod balance;
mod chart;
mod concurrent;
mod enclosure;
pub mod galois;
mod labelling;
mod limits;
mod proper;
mod real_type;
mod refine;
mod search;
mod solve;
mod tangency;

pub use concurrent::{may_be_concurrent, most_concurrent, prove_concurrent};
pub use labelling::{Labelling, action_on_points};
pub use limits::{Limit, Limits};
pub use real_type::RealType;
pub use refine::{Bitangent, Lines};
pub use solve::{Bitangents, Contact};
