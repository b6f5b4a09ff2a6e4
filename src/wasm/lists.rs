//! The binding for what comes in pieces: point counts, L-polynomials, classes and the jobs of a search.

use std::ops::ControlFlow;

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::{from_js, relay, to_js};
use crate::jobs::Search;
use crate::page;
use crate::{Error, Progress, Step};

#[wasm_bindgen]
pub struct Tally(page::Tally);

#[wasm_bindgen]
impl Tally {
    #[wasm_bindgen(constructor)]
    pub fn new(curve: &str) -> Result<Self, Error> {
        page::Tally::new(curve).map(Self)
    }

    #[wasm_bindgen(unchecked_return_type = "Stretch")]
    pub fn stretch(&mut self, from: u32, to: u32) -> Result<JsValue, Error> {
        Ok(to_js(&self.0.stretch(from, to)?))
    }

    pub fn text(&self, format: &str) -> Result<String, Error> {
        self.0.export(format)
    }
}

#[wasm_bindgen]
pub struct Zetas(page::Zetas);

#[wasm_bindgen]
impl Zetas {
    #[wasm_bindgen(constructor)]
    pub fn new(curve: &str, primes: &str) -> Result<Self, Error> {
        page::Zetas::new(curve, primes).map(Self)
    }

    #[wasm_bindgen(unchecked_return_type = "Primes")]
    pub fn primes(&self) -> JsValue {
        to_js(&self.0.primes())
    }

    #[wasm_bindgen(unchecked_return_type = "number[]")]
    pub fn polynomial(
        &self,
        place: usize,
        #[wasm_bindgen(unchecked_param_type = "(step: Step) => void")] listener: &Function,
    ) -> Result<JsValue, Error> {
        Ok(to_js(&self.0.polynomial(place, &mut relay(listener))?))
    }

    pub fn text(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number[][]")] found: &JsValue,
        format: &str,
    ) -> Result<String, Error> {
        self.0.export(&from_js::<Vec<_>>(found)?, format)
    }
}

#[wasm_bindgen]
pub struct Census(page::Census);

#[wasm_bindgen]
impl Census {
    #[wasm_bindgen(constructor)]
    pub fn new(
        text: &str,
        last_line: Option<usize>,
        #[wasm_bindgen(unchecked_param_type = "(step: Step) => void")] listener: &Function,
    ) -> Result<Self, Error> {
        let (mut relay, mut count) = (relay(listener), 0usize);
        // There is a step for each form, and each crossing costs as much as the form.
        let mut sparse = |step: Step| {
            count += 1;
            if count % 64 == 1 { relay.advance(step) } else { ControlFlow::Continue(()) }
        };
        page::Census::new(text, last_line.unwrap_or(usize::MAX), &mut sparse).map(Self)
    }

    #[wasm_bindgen(unchecked_return_type = "Totals")]
    pub fn totals(&self) -> JsValue {
        to_js(&self.0.totals())
    }

    #[wasm_bindgen(unchecked_return_type = "string[][]")]
    pub fn classes(&mut self, column: usize, from: usize, to: usize) -> JsValue {
        to_js(&self.0.classes(column, from, to))
    }

    #[wasm_bindgen(unchecked_return_type = "string[][]")]
    pub fn errors(&self, from: usize, to: usize) -> JsValue {
        to_js(&self.0.errors(from, to))
    }

    pub fn text(&self, as_json: bool) -> String {
        self.0.export(as_json)
    }
}

#[wasm_bindgen]
pub struct Hunt(page::Hunt);

#[wasm_bindgen]
impl Hunt {
    pub fn manifest(coefficients: u32, discriminant: String, fix: String) -> Result<String, Error> {
        page::Hunt::manifest(&Search { coefficients, discriminant, fix })
    }

    #[wasm_bindgen(constructor)]
    pub fn new(manifest: &str) -> Result<Self, Error> {
        page::Hunt::new(manifest).map(Self)
    }

    pub fn sample(&self) -> Result<Self, Error> {
        self.0.sample().map(Self)
    }

    #[wasm_bindgen(unchecked_return_type = "Outline")]
    pub fn outline(&self) -> JsValue {
        to_js(&self.0.outline())
    }

    #[wasm_bindgen(unchecked_return_type = "Finished")]
    pub fn work(
        &mut self,
        job: u32,
        #[wasm_bindgen(unchecked_param_type = "(step: Step) => void")] listener: &Function,
    ) -> Result<JsValue, Error> {
        Ok(to_js(&self.0.work(job, &mut relay(listener))?))
    }

    #[wasm_bindgen(unchecked_return_type = "Finished | null")]
    pub fn reopen(&self, checkpoint: &str) -> JsValue {
        to_js(&self.0.reopen(checkpoint))
    }
}
