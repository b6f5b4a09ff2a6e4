//! Symmetric determinantal representations and Cayley octads, from the labelled bitangents. The
//! source is Section 3 of Plaumann, Sturmfels and Vinzant, "Quartic curves and their bitangents".

mod block;
mod dixon;
mod representation;

pub use block::Blocks;
pub use dixon::Dixon;
pub use representation::Representation;
