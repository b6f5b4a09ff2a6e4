//! The answer of any operation. It stays in the worker, like a study, and the page fetches what it shows.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use tsify::Tsify;

use super::digest::Digest;
use crate::error::{Error, InputError};
use crate::figure::{Drawing, Shape};
use crate::operations::AnyReport;
use crate::operations::frame::{self, DIGITS, Declaration, MAX_BITS, Request, Spelling};
use crate::operations::report::Number;
use crate::progress::Progress;
use crate::text::write::{Format, Sheet, Typeset};

/// A request, with the two settings that the page has for all sheets. An operation gets those that it has.
#[derive(Deserialize)]
pub struct Question {
    operation: String,
    request: Map<String, Value>,
    digits: usize,
    exact: bool,
}

/// Shapes with the names of their colours, in pixels from the top left.
#[derive(Serialize, Tsify)]
pub struct Diagram {
    pub size: [f64; 2],
    pub shapes: Vec<(&'static str, Shape)>,
}

pub struct Answer {
    answer: frame::Answer,
    is_of_curve: bool,
}

impl Answer {
    pub fn new(question: Question, progress: &mut dyn Progress) -> Result<Self, Error> {
        let Question { operation, request, digits, exact } = question;
        let parameters = Declaration::named(&operation)?.parameters();
        let has = |name: &str| parameters.iter().any(|parameter| parameter.name == name);
        let options = super::options(digits, exact && has("exact"));
        let settings =
            [(DIGITS.name, digits.into()), (MAX_BITS.name, options.max_bits.into()), ("exact", exact.into())];
        let mut request = Request::new(request, Spelling::Camel);
        for (name, value) in settings.into_iter().filter(|(name, _): &(_, Value)| has(name)) {
            request.set(name, value);
        }
        let mut answer = frame::Answer::new(&operation, &request, progress)?;
        if !exact && !is_over_a_field(&answer.report) {
            forget_exact_values(&mut answer.report);
        }
        Ok(Self { answer, is_of_curve: has("quartic") || has("curve") })
    }

    fn sheet(&self) -> Option<Sheet> {
        let sheet = match &self.answer.report {
            // The page has a picker for the other classes.
            AnyReport::Spectrahedron(report) => Some(report.sheet_of_its_class()),
            AnyReport::Lfunction(report) => Some(report.sheet_without_primes()),
            AnyReport::Periods(report) => Some(report.sheet_without_characteristics()),
            other => other.as_sheet(),
        };
        sheet.map(Sheet::without_field)
    }

    pub fn digest(&self) -> Result<Digest, Error> {
        Digest::new(
            &self.answer.report,
            self.sheet().and_then(|sheet| sheet.facts.into_iter().next()).unwrap_or_default(),
        )
    }

    pub fn typeset(&self, digits: usize) -> Option<Typeset> {
        self.sheet().map(|sheet| Typeset::new(if self.is_of_curve { sheet.without_echo() } else { sheet }, digits))
    }

    pub fn export(&self, format: &str) -> Result<String, Error> {
        self.answer.text(format.parse::<Format>()?)
    }

    fn drawing(&self, name: &str) -> Result<Drawing, Error> {
        let missing = || InputError::new("this report has no figure").into();
        match &self.answer.report {
            AnyReport::Squares(report) => report.drawing(name),
            AnyReport::Lfunction(report) => report.drawing(),
            AnyReport::Periods(report) => report.drawing(name.trim_start_matches("paths-")),
            AnyReport::Chow(report) => report.drawing(&mut ()),
            AnyReport::Plot(report) => {
                report.grid.as_ref().map(|grid| grid.drawing([520.0, 496.0], true)).ok_or_else(missing)
            }
            _ => Err(missing()),
        }
    }

    pub fn diagram(&self, name: &str) -> Result<Diagram, Error> {
        let drawing = self.drawing(name)?;
        let shapes = drawing.shapes.into_iter().map(|((colour, _), shape)| (colour, shape)).collect();
        Ok(Diagram { size: drawing.size, shapes })
    }
}

fn is_over_a_field(report: &AnyReport) -> bool {
    matches!(report, AnyReport::Automorphisms(report) if report.base_field.is_some())
}

/// Maps come with exact entries unasked. Without those they show their certified digits.
fn forget_exact_values(report: &mut AnyReport) {
    let forget = |number: &mut Number| (number.exact, number.algebraic, number.value) = (None, None, None);
    match report {
        AnyReport::Automorphisms(report) => {
            report.generators.iter_mut().flat_map(|generator| generator.matrix.as_flattened_mut()).for_each(forget);
        }
        AnyReport::Isomorphic(report) => {
            if let Some(twist) = &mut report.twist {
                twist.transform.as_flattened_mut().iter_mut().chain([&mut twist.scale]).for_each(forget);
            }
        }
        _ => {}
    }
}
