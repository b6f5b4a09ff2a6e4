//! The binding for the npm package: any operation, by its name.

use std::ops::ControlFlow;

use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

use super::to_js;
use crate::atlas::parts;
use crate::operations::frame::{self, Answer, Request, Spelling};
use crate::{Error, Progress, Step};

/// The work stops when one of them throws.
struct Listeners {
    steps: Option<Function>,
    terms: Option<Function>,
}

fn flow(outcome: Option<Result<JsValue, JsValue>>) -> ControlFlow<()> {
    if let Some(Err(_)) = outcome { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
}

impl Progress for Listeners {
    fn advance(&mut self, step: Step) -> ControlFlow<()> {
        flow(self.steps.as_ref().map(|listener| listener.call1(&JsValue::NULL, &to_js(&step))))
    }

    fn term(&mut self, coefficient: i64, exponents: &[u8]) -> ControlFlow<()> {
        let tell = |listener: &Function| {
            listener.call2(&JsValue::NULL, &(coefficient as f64).into(), &Uint8Array::from(exponents))
        };
        flow(self.terms.as_ref().map(tell))
    }
}

/// The report as JSON, or the text that the request asks for. It throws `{ kind, message, span, field }` when it refuses.
#[wasm_bindgen]
pub fn command(
    name: &str,
    request: &str,
    #[wasm_bindgen(unchecked_param_type = "((step: Step) => void) | undefined")] steps: Option<Function>,
    #[wasm_bindgen(unchecked_param_type = "((coefficient: number, exponents: Uint8Array) => void) | undefined")]
    terms: Option<Function>,
) -> Result<String, JsValue> {
    // Only this export reaches the texts, so the cores of the page are cut without them.
    parts::TEXTS.iter().enumerate().for_each(|(part, text)| parts::supplied::supply(part, text));
    let text = || -> Result<String, Error> {
        Answer::new(name, &Request::parse(request, Spelling::Camel)?, &mut Listeners { steps, terms })?.requested()
    };
    text().map_err(|error| {
        let span = error.span().map(|span| [span.start, span.end]);
        let field = error.field().map(|name| Spelling::Camel.of(name));
        to_js(&serde_json::json!({ "kind": error.kind(), "message": error.to_string(), "span": span, "field": field }))
    })
}

/// The declarations as JSON, from which the build writes the typed functions.
#[wasm_bindgen]
pub fn declarations() -> String {
    frame::described()
}
