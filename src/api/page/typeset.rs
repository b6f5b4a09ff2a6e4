//! A sheet as LaTeX for the screen.

use serde::Serialize;
use tsify::Tsify;

use crate::text::write::{Definition, Sheet};

#[derive(Serialize, Tsify)]
pub struct Typeset {
    pub title: String,
    pub about: &'static str,
    pub facts: Vec<String>,
    pub groups: Vec<Group>,
}

#[derive(Serialize, Tsify)]
pub struct Group {
    pub caption: String,
    #[tsify(type = "\"exact\" | \"certified\"")]
    pub status: &'static str,
    pub latex: Vec<String>,
}

impl Typeset {
    pub fn new(mut sheet: Sheet, digits: usize) -> Self {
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
