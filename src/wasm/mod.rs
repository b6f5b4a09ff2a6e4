//! The binding for the page, and in `package` that for npm. Values cross as JSON, and their TypeScript types are
//! generated.

mod easels;
mod lists;
mod package;

use std::ops::ControlFlow;

use js_sys::{Function, JSON};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::atlas::parts::supplied;
use crate::operations::frame::Spelling;
use crate::page;
use crate::text::json::json;
use crate::{Error, InputError, InputKind, Options, Progress, Step};

/// What a function throws when it refuses. Anything else that is thrown is a crash.
#[derive(Serialize, Tsify)]
struct Refusal {
    refusal: String,
    /// The characters at fault, counted in code points.
    span: Option<[usize; 2]>,
    /// The key of the request that they are in.
    field: Option<String>,
    kind: InputKind,
}

fn to_js(value: &impl Serialize) -> JsValue {
    JSON::parse(&json(value)).expect_throw("serde writes JSON")
}

fn from_js<T: DeserializeOwned>(value: &JsValue) -> Result<T, Error> {
    let text = JSON::stringify(value).map(String::from).unwrap_or_default();
    serde_json::from_str(&text).map_err(|cause| InputError::new(format!("a malformed request: {cause}")).into())
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let span = error.span().map(|span| [span.start, span.end]);
        let field = error.field().map(|name| Spelling::Camel.of(name));
        to_js(&match error {
            Error::Input(input) => Refusal { refusal: input.message, span, field, kind: input.kind },
            other => Refusal { refusal: other.to_string(), span, field, kind: InputKind::Other },
        })
    }
}

/// Cancelling ends the worker, so this never asks to stop.
fn relay(listener: &Function) -> impl Progress {
    move |step: Step| {
        listener.call1(&JsValue::NULL, &to_js(&step)).ok();
        ControlFlow::Continue(())
    }
}

#[wasm_bindgen(unchecked_return_type = "Understood")]
pub fn read(text: &str) -> Result<JsValue, Error> {
    Ok(to_js(&page::read(text)?))
}

#[wasm_bindgen(js_name = readParameters, unchecked_return_type = "string[]")]
pub fn read_parameters(text: &str, has_generator: bool) -> Result<JsValue, Error> {
    Ok(to_js(&crate::text::read::parameters(text, has_generator)?))
}

/// The parts of the atlas that were needed in vain since the last call, as bits.
#[wasm_bindgen(js_name = partsLacked)]
pub fn parts_lacked() -> u32 {
    supplied::lacked()
}

#[wasm_bindgen(js_name = partSupplied)]
pub fn part_supplied(part: usize, text: String) {
    supplied::supply(part, text.leak());
}

#[wasm_bindgen(unchecked_return_type = "Labels")]
pub fn labels() -> JsValue {
    to_js(&crate::labels())
}

#[wasm_bindgen]
pub struct Study {
    study: page::Study,
    summary: JsValue,
    listener: Function,
}

#[wasm_bindgen]
impl Study {
    #[wasm_bindgen(constructor)]
    pub fn new(
        curve: &str,
        digits: usize,
        #[wasm_bindgen(unchecked_param_type = "(step: Step) => void")] listener: Function,
    ) -> Result<Self, Error> {
        let (study, summary) = page::Study::certified(curve, digits, &mut relay(&listener))?;
        Ok(Self { study, summary: to_js(&summary), listener })
    }

    #[wasm_bindgen(unchecked_return_type = "Summary")]
    pub fn summary(&self) -> JsValue {
        self.summary.clone()
    }

    #[wasm_bindgen(unchecked_return_type = "Typeset")]
    pub fn typeset(&self, item: &str, digits: usize) -> Result<JsValue, Error> {
        Ok(to_js(&self.study.typeset(item, digits)?))
    }

    #[wasm_bindgen(unchecked_return_type = "Space | null")]
    pub fn octad(&self, representation: &str) -> Result<JsValue, Error> {
        Ok(to_js(&self.study.octad(representation)?))
    }
}

// These are no methods, as the first core keeps all of those.

#[wasm_bindgen(js_name = objectText)]
pub fn object_text(own: &mut Study, item: &str, format: &str) -> Result<String, Error> {
    own.study.export(item, format, &mut relay(&own.listener))
}

/// Finds the exact values that an object shows.
#[wasm_bindgen(js_name = revealObject)]
pub fn reveal_object(own: &mut Study, item: &str) -> Result<(), Error> {
    own.study.reveal(item, true, &mut relay(&own.listener))
}

#[wasm_bindgen(js_name = exactStudy)]
pub fn exact_study(
    curve: &str,
    digits: usize,
    #[wasm_bindgen(unchecked_param_type = "(step: Step) => void")] listener: Function,
) -> Result<Study, Error> {
    let (study, summary) = page::Study::exact(curve, digits, &mut relay(&listener))?;
    Ok(Study { study, summary: to_js(&summary), listener })
}

#[wasm_bindgen(js_name = fieldStudy)]
pub fn field_study(
    curve: &str,
    digits: usize,
    #[wasm_bindgen(unchecked_param_type = "(step: Step) => void")] listener: Function,
) -> Result<Study, Error> {
    let (study, summary) = page::Study::over_number_field(curve, digits, &mut relay(&listener))?;
    Ok(Study { study, summary: to_js(&summary), listener })
}

#[wasm_bindgen(js_name = fieldReading, unchecked_return_type = "Understood")]
pub fn field_reading(text: &str, field: &str, root: &str) -> Result<JsValue, Error> {
    Ok(to_js(&page::read_over(text, field, root)?))
}

#[wasm_bindgen(js_name = finiteSummary, unchecked_return_type = "FiniteSummary")]
pub fn finite_summary(
    curve: &str,
    #[wasm_bindgen(unchecked_param_type = "(step: Step) => void")] listener: &Function,
) -> Result<JsValue, Error> {
    Ok(to_js(&page::finite_summary(curve, &mut relay(listener))?))
}

#[wasm_bindgen]
pub fn reduction(curve: &str, p: u64) -> Result<String, Error> {
    page::reduction(curve, p)
}

#[wasm_bindgen(unchecked_return_type = "Fact")]
pub fn fact(curve: &str, #[wasm_bindgen(unchecked_param_type = "Topic")] topic: &JsValue) -> Result<JsValue, Error> {
    Ok(to_js(&page::fact(curve, &from_js(topic)?, &mut ())?))
}

#[wasm_bindgen]
pub fn snapshot(#[wasm_bindgen(unchecked_param_type = "Snapshot")] picture: &JsValue) -> Result<String, Error> {
    Ok(from_js::<page::Snapshot>(picture)?.figure()?)
}

#[wasm_bindgen]
pub struct Answer(page::Answer);

#[wasm_bindgen]
impl Answer {
    #[wasm_bindgen(constructor)]
    pub fn new(
        #[wasm_bindgen(unchecked_param_type = "object")] question: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "(step: Step) => void")] listener: &Function,
    ) -> Result<Self, Error> {
        page::Answer::new(from_js(question)?, &mut relay(listener)).map(Self)
    }

    #[wasm_bindgen(unchecked_return_type = "Digest")]
    pub fn digest(&self) -> Result<JsValue, Error> {
        Ok(to_js(&self.0.digest()?))
    }

    #[wasm_bindgen(unchecked_return_type = "Typeset | null")]
    pub fn typeset(&self, digits: usize) -> JsValue {
        to_js(&self.0.typeset(digits))
    }

    pub fn text(&self, format: &str) -> Result<String, Error> {
        self.0.export(format)
    }

    #[wasm_bindgen(unchecked_return_type = "Diagram")]
    pub fn diagram(&self, name: &str) -> Result<JsValue, Error> {
        Ok(to_js(&self.0.diagram(name)?))
    }
}

#[wasm_bindgen(unchecked_return_type = "Sketch")]
pub fn sketch(seven: &str) -> Result<JsValue, Error> {
    Ok(to_js(&page::sketch(seven)?))
}

#[wasm_bindgen(unchecked_return_type = "Experiment")]
pub fn experiment(from: u32, to: u32, seed: u32) -> Result<JsValue, Error> {
    Ok(to_js(&page::experiment(from..to, seed, &Options::default(), &mut ())?))
}
