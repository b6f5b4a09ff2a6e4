//! An object with its parts, ready to be written in any format.

use super::radicals::named_generators;
use super::{BaseField, FieldExtension, Value};
use crate::text::decimal::Number;

/// What the word "certified" promises about written digits.
pub const CERTIFIED: &str = "Certified values are proved to within one unit in the last place shown; \
    a part or a term that is that small is left out.";

/// What the other two words do not promise.
pub const UNPROVED: &str = "Conditional values follow from the functional equation, which is a conjecture. \
    Numerical values were seen to the digits shown, and are not proved.";

/// The caption of an input.
pub const UNDERSTOOD: &str = "As understood";

#[derive(Default)]
pub struct Sheet {
    pub title: String,
    /// What such an object is, in a sentence.
    pub about: &'static str,
    /// What is proved about this one.
    pub facts: Vec<String>,
    pub definitions: Vec<Definition>,
    /// The digits that its certified numbers have.
    pub digits: usize,
    /// The polynomial of t, and its value, when the algebraic numbers are polynomials in t.
    pub field: Option<(String, Number)>,
    /// The field of the curve, unless that is Q.
    pub base: Option<BaseField>,
    /// The extension of a finite one that some values lie in.
    pub extension: Option<FieldExtension>,
    /// What is too long for a person, and comes only with code.
    pub for_code: Vec<Definition>,
    /// Statements that end the code for PARI/GP.
    pub for_gp: &'static str,
}

/// Why a value is neither exact nor certified.
#[derive(Clone, Copy)]
pub enum Doubt {
    Conditional,
    Numerical,
}

/// A value with a name that every system accepts.
pub struct Definition {
    pub name: String,
    pub caption: String,
    pub value: Value,
    /// Whether it is written without rounding.
    pub is_exact: bool,
    pub doubt: Option<Doubt>,
}

impl Definition {
    pub fn new(name: impl Into<String>, caption: impl Into<String>, mut value: Value) -> Self {
        let mut is_exact = true;
        for number in value.numbers() {
            if let (Some(exact), None) = (&number.exact, &number.value) {
                *number = Number::exact(exact);
            }
            is_exact &= number.is_exact();
        }
        Self { name: name.into(), caption: caption.into(), value, is_exact, doubt: None }
    }

    /// Without them, an algebraic number is written as its certified digits.
    pub(super) fn keep_radicals(&mut self, keeps: bool) {
        for number in self.value.numbers().into_iter().filter(|number| !keeps && number.value.is_some()) {
            (number.value, self.is_exact) = (None, false);
        }
    }

    pub fn status(&self) -> &'static str {
        match self.doubt {
            Some(Doubt::Conditional) => "conditional",
            Some(Doubt::Numerical) => "numerical",
            None if self.is_exact => "exact",
            None => "certified",
        }
    }

    pub fn heading(&self) -> String {
        format!("{} ({})", self.caption, self.status())
    }
}

/// What had to be assumed to read an input, as a sentence.
pub fn in_reading(notes: &[String]) -> Option<String> {
    (!notes.is_empty()).then(|| format!("In reading the input: {}.", notes.join("; ")))
}

impl Sheet {
    pub fn noting(mut self, notes: &[String]) -> Self {
        self.facts.extend(in_reading(notes));
        self
    }

    pub fn over(mut self, base: Option<&BaseField>) -> Self {
        self.facts.splice(..0, base.map(BaseField::fact));
        Self { base: base.cloned(), ..self }
    }

    pub fn within(mut self, extension: Option<&FieldExtension>) -> Self {
        self.facts.extend(extension.map(FieldExtension::fact));
        Self { extension: extension.cloned(), ..self }
    }

    /// Without the curve as it was understood, for the page, which shows that under its input.
    #[cfg(target_arch = "wasm32")]
    pub fn without_echo(mut self) -> Self {
        self.definitions.retain(|definition| (&definition.name[..], &definition.caption[..]) != ("f", UNDERSTOOD));
        self
    }

    /// The same for the field of the curve.
    #[cfg(target_arch = "wasm32")]
    pub fn without_field(mut self) -> Self {
        self.facts.drain(..usize::from(self.base.is_some()));
        self
    }

    /// Rounds every certified number to at most this many digits.
    pub fn shorten(&mut self, digits: usize) {
        let places = self.digits.saturating_sub(digits);
        self.digits -= places;
        for number in self.definitions.iter_mut().flat_map(|definition| definition.value.numbers()) {
            *number = number.shortened(places);
        }
    }

    /// The sheet for a person, which first says what its radicals are.
    pub fn with_radicals(mut self) -> Self {
        let numbers = self.definitions.iter_mut().flat_map(|definition| definition.value.numbers());
        let values: Vec<_> = numbers.filter_map(|number| number.value.as_deref()).collect();
        if let Some(tower) = values.iter().filter_map(|x| x.tower()).max_by_key(|tower| tower.degree()).cloned() {
            let caption = if self.field.is_some() { "In the field of the bitangents" } else { "With these roots" };
            let generator = |(k, name)| Definition::new(name, caption, Value::Generator(tower.clone(), k));
            let generators = named_generators(&tower, &values).into_iter().map(generator);
            self.definitions.splice(..0, generators);
        }
        self
    }

    /// The runs of definitions that share a heading.
    pub fn groups(&self) -> impl Iterator<Item = &[Definition]> {
        self.definitions.chunk_by(|a, b| a.caption == b.caption && a.status() == b.status())
    }

    /// What its badges mean, other than exact.
    pub(super) fn legend(&self) -> impl Iterator<Item = &'static str> {
        let has = |test: fn(&Definition) -> bool| self.definitions.iter().any(test);
        let certified = has(|definition| definition.status() == "certified").then_some(CERTIFIED);
        certified.into_iter().chain(has(|definition| definition.doubt.is_some()).then_some(UNPROVED))
    }
}
