//! A sheet as LaTeX for a screen: the page, or a notebook.

use serde::Serialize;

use super::{Definition, Sheet, Value};

/// A sheet, with its formulas in LaTeX.
#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Typeset {
    title: String,
    about: &'static str,
    facts: Vec<String>,
    groups: Vec<Group>,
}

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
struct Group {
    caption: String,
    #[cfg_attr(target_arch = "wasm32", tsify(type = "\"exact\" | \"certified\" | \"conditional\" | \"numerical\""))]
    status: &'static str,
    latex: Vec<String>,
}

impl Sheet {
    /// Where radicals would be a wall of digits on a screen, a whole group falls back to its certified values.
    fn abridge(&mut self) {
        for group in self.definitions.chunk_by_mut(|a, b| a.caption == b.caption) {
            let limit =
                |definition: &Definition| if matches!(definition.value, Value::Matrix(_)) { 6000 } else { 1200 };
            let has_radicals = group.iter_mut().any(|d| d.value.numbers().iter().any(|number| number.value.is_some()));
            if has_radicals && group.iter().any(|definition| definition.for_screen().len() > limit(definition)) {
                for definition in group {
                    definition.keep_radicals(false);
                    definition.caption += ". The exact form is long, and comes with a copy";
                }
            }
        }
    }
}

impl Typeset {
    pub(crate) fn new(mut sheet: Sheet, digits: usize) -> Self {
        sheet.abridge();
        let mut sheet = sheet.with_radicals();
        sheet.shorten(digits);
        let group = |run: &[Definition]| Group {
            caption: run[0].caption.clone(),
            status: run[0].status(),
            latex: run.iter().map(Definition::for_screen).collect(),
        };
        let groups = sheet.groups().map(group).collect();
        Self { title: sheet.title, about: sheet.about, facts: sheet.facts, groups }
    }
}
