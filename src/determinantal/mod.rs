//! Symmetric determinantal representations, nets of quadrics and Cayley octads. The source is Sections 2, 3, 4
//! and 7 of Plaumann, Sturmfels and Vinzant, "Quartic curves and their bitangents".

mod block;
mod dixon;
mod expansion;
mod factors;
mod identify;
pub mod net;
mod normal_form;
pub mod octad;
mod representation;

pub use block::Blocks;
pub use dixon::Dixon;
pub use factors::{Factors, sum_of_squares};
pub use identify::Identified;
pub use normal_form::{Coordinates, NormalForm};
pub use representation::Representation;
