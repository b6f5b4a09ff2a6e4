//! An object with its parts, ready to be written in any format.

use super::{Value, latex, plain};

/// What the word "certified" promises about written digits.
pub const CERTIFIED: &str = "Certified values are proved to within one unit in the last place shown; \
    a part or a term that is that small is left out.";

pub struct Sheet {
    pub title: String,
    /// What such an object is, in a sentence.
    pub about: &'static str,
    /// What is proved about this one.
    pub facts: Vec<String>,
    pub definitions: Vec<Definition>,
}

/// A value with a name that every system accepts.
pub struct Definition {
    pub name: String,
    pub caption: &'static str,
    pub value: Value,
    pub is_exact: bool,
}

impl Definition {
    pub fn new(name: impl Into<String>, caption: &'static str, mut value: Value) -> Self {
        let is_exact = value.numbers().iter().all(|number| number.is_exact());
        Self { name: name.into(), caption, value, is_exact }
    }

    pub fn status(&self) -> &'static str {
        if self.is_exact { "exact" } else { "certified" }
    }

    pub fn latex(&self) -> String {
        latex::definition(self)
    }
}

impl Sheet {
    /// Rounds away the last `places` digits of every certified number.
    pub fn shorten(&mut self, places: usize) {
        for number in self.definitions.iter_mut().flat_map(|definition| definition.value.numbers()) {
            *number = number.shortened(places);
        }
    }

    pub fn plain(&self) -> String {
        plain::sheet(self)
    }
}
