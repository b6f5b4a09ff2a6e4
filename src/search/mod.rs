//! Many curves at once.

pub mod classes;
