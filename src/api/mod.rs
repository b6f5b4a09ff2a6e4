//! Requests and reports: the one door for the command line, the page and other crates.

mod analyze;
mod arithmetic;
mod certify;
mod chow;
mod convex;
mod discriminant;
mod dixon;
mod dual;
mod dual_sheet;
mod enumerate;
mod exact;
mod export;
mod galois_sheet;
mod integral;
mod item;
pub mod jobs;
mod labels;
mod nets;
mod options;
#[cfg(target_arch = "wasm32")]
pub mod page;
mod plot;
mod readable;
pub mod report;
mod sheets;

pub use analyze::analyze;
pub use arithmetic::{automorphisms, classify, count, invariants, isomorphic, lpoly, reduce};
pub use chow::{ChowOptions, chow, straighten};
pub use convex::{SpectrahedronOptions, experiment, optimize, spectrahedron, squares};
pub use discriminant::{discriminant, resultant};
pub use dixon::dixon;
pub use dual::dual;
pub use enumerate::{discriminant_polynomial, enumerate};
#[cfg(target_arch = "wasm32")]
pub use export::to_json;
pub use labels::labels;
pub use nets::{conics, net, points};
pub use options::Options;
pub use plot::{PlotOptions, plot};
