//! How an operation is declared, and what follows from the declaration: its request, its answer and its description.

mod answer;
mod fields;
mod list;
mod operation;
mod parameter;
mod report;
mod request;
mod usual;

pub use crate::text::marks::{integers, rationals};
pub use answer::{Answer, call};
pub(super) use list::operations;
pub(super) use operation::request;
pub use operation::{Declaration, Declared, Fields, Operation, Outcome, described};
pub use parameter::{Kind, Literal, Parameter, Role};
pub(super) use report::exported;
pub use report::{Report, to_json};
#[cfg(target_arch = "wasm32")]
pub use request::lines_of;
pub use request::{Request, Spelling};
pub use usual::{CURVE, DIGITS, FACTOR_TIME, FIELD, FORMAT, MAX_BITS, ROOT, SET, TIKZ};
