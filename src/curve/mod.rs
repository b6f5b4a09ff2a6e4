//! Ternary forms, and what exact arithmetic says about their curves.

pub mod conic;
pub mod discriminant;
pub mod form;
pub mod hyperflexes;
pub mod smooth;
