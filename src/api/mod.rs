//! Requests and reports: the one door for the command line, the page and other crates.

mod analyze;
mod certify;
mod discriminant;
mod item;
mod labels;
mod options;
mod readable;
pub mod report;
mod sheets;

pub use analyze::analyze;
pub use discriminant::discriminant;
pub use labels::labels;
pub use options::Options;
