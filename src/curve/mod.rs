//! Ternary forms, and what exact arithmetic says about their curves.

pub mod branches;
pub mod components;
pub mod conic;
pub mod discriminant;
pub mod dual;
pub mod factors;
mod fibre;
pub mod flexes;
pub mod form;
pub mod frames;
pub mod parametric;
pub mod points;
pub mod projection;
pub mod regions;
pub mod resultant;
pub mod scaled;
pub mod singularity;
pub mod smooth;
