//! Reading what people type, and writing for people and for other systems.

pub mod decimal;
pub mod digits;
pub mod gap;
pub mod json;
pub mod marks;
pub mod read;
#[cfg(test)]
mod tests;
pub mod write;
