//! What several operations compute or describe alike.

pub mod brackets;
pub mod certify;
pub mod exact;
pub mod given;
pub mod integral;
pub mod item;
mod options;
mod parametric;
pub mod parts;
pub mod primes;
pub mod smooth;
pub mod stable;
pub mod status;

pub use options::Options;
