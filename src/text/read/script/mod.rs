//! A text as a list of statements. Declarations set the field and the variables, assignments bind names, and one of the
//! definitions is what the text is about.
//!
//! Nothing is dropped unseen. A statement is evaluated, or is a known command, or is shown by `bearing` to define
//! something else, and a note says so. Otherwise the text is refused.

mod arithmetic;
mod assignment;
mod bearing;
mod calls;
mod choice;
mod commands;
mod definition;
mod expression;
mod fields;
mod head;
mod irrationals;
mod lists;
mod names;
mod postfix;
mod prose;
mod rings;
mod run;
mod scope;
mod statements;
mod substitution;
mod value;
mod values;
mod vocabulary;

use std::ops::RangeInclusive;

pub use choice::Found;
pub use expression::several;
pub use head::Head;
pub use names::is_coordinate;
pub use run::Script;
pub use scope::{Scope, Style};
pub use value::Irrational;
pub use value::{Entry, Space, Value};

/// What a text is read for.
#[derive(Clone, PartialEq)]
pub enum Goal {
    /// With the degrees that the command takes.
    Curve(RangeInclusive<usize>),
    Ideal,
    Triple,
    Matrix,
    Brackets,
}
