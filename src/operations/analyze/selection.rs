//! The objects of a report that `show` names.

use std::fmt;

use serde::{Serialize, Serializer};

use super::export::Object;
use super::report::Analysis;
use crate::error::{Error, InputError};
use crate::operations::common::item::Item;
use crate::operations::frame::Report;
use crate::text::write::{Format, Sheet};

/// With no names it is the whole report.
pub struct Selection {
    report: Analysis,
    names: Vec<String>,
}

impl Selection {
    pub fn new(report: Analysis, names: &[String]) -> Result<Self, Error> {
        let selection = Self { report, names: names.to_vec() };
        selection.objects().map_err(|error| error.about("show"))?;
        Ok(selection)
    }

    pub fn whole(&self) -> Option<&Analysis> {
        self.names.is_empty().then_some(&self.report)
    }

    /// `None` stands for `all`.
    fn items(&self) -> Result<Vec<Option<Item>>, InputError> {
        let item = |name: &String| (name.trim() != "all").then(|| Item::parse(name)).transpose();
        if self.names.is_empty() { Ok(vec![None]) } else { self.names.iter().map(item).collect() }
    }

    fn objects(&self) -> Result<Vec<Object<'_>>, InputError> {
        let object = |item: &Option<Item>| match item {
            Some(item) => self.report.object(item),
            None => Ok(self.report.whole()),
        };
        self.items()?.iter().map(object).collect()
    }
}

/// Several objects are a list.
impl Serialize for Selection {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.objects().map_err(serde::ser::Error::custom)?[..] {
            [object] => object.serialize(serializer),
            objects => objects.serialize(serializer),
        }
    }
}

impl fmt::Display for Selection {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.text(Format::Plain).map_err(|_| fmt::Error)?)
    }
}

impl Report for Selection {
    const NAME: &str = "Analysis";
    const HAS_FORMATS: bool = true;

    fn as_sheet(&self) -> Option<Sheet> {
        match &self.items().ok()?[..] {
            [Some(item)] => self.report.sheet(item).ok(),
            [None] => self.report.everything(Format::Latex).ok(),
            _ => None,
        }
    }

    /// In JSON each object has a line.
    fn text(&self, format: Format) -> Result<String, Error> {
        if self.names.is_empty() {
            return self.report.export("all", format);
        }
        let texts = self.names.iter().map(|name| self.report.export(name, format)).collect::<Result<Vec<_>, _>>()?;
        Ok(texts.join(if format == Format::Json { "" } else { "\n" }))
    }

    fn is_one_object(&self) -> bool {
        self.names.len() <= 1
    }
}
