//! What the page asks of its workers. None of this is a promise to other programs.

mod easel;
mod reading;
mod study;

pub use easel::Easel;
pub use reading::read;
pub use study::Study;
