//! The factors of the Jacobian over Q, as equations.

mod bielliptic;
pub mod decomposition;
pub mod evidence;
pub mod expansion;
pub mod genus_two;
pub mod map;
pub mod quotient;
mod series;
mod sextic;
