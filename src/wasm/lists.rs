//! The binding for what comes in pieces: point counts, L-polynomials, classes and the jobs of a search.

use std::io::{self, BufWriter, Write};
use std::ops::ControlFlow;

use js_sys::{Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;

use super::{from_js, relay, to_js};
use crate::jobs::Search;
use crate::operations::classify::Reach;
use crate::page;
use crate::{Error, Progress, Step};

#[wasm_bindgen(js_name = surveyPlan, unchecked_return_type = "Primes")]
pub fn survey_plan(#[wasm_bindgen(unchecked_param_type = "AtPrimes")] asked: &JsValue) -> Result<JsValue, Error> {
    Ok(to_js(&from_js::<page::AtPrimes>(asked)?.plan()?))
}

#[wasm_bindgen(js_name = surveyStretch, unchecked_return_type = "Stretch")]
pub fn survey_stretch(
    #[wasm_bindgen(unchecked_param_type = "AtPrimes")] asked: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "(step: Step) => void")] listener: &Function,
) -> Result<JsValue, Error> {
    Ok(to_js(&from_js::<page::AtPrimes>(asked)?.stretch(&mut relay(listener))?))
}

#[wasm_bindgen(js_name = surveyText)]
pub fn survey_text(
    #[wasm_bindgen(unchecked_param_type = "AtPrimes")] asked: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Stretch")] found: &JsValue,
    format: &str,
) -> Result<String, Error> {
    from_js::<page::AtPrimes>(asked)?.export(from_js(found)?, format)
}

#[wasm_bindgen]
pub struct Census(page::Census);

#[wasm_bindgen]
impl Census {
    #[wasm_bindgen(constructor)]
    pub fn new(
        text: &str,
        last_line: Option<usize>,
        most_held: usize,
        #[wasm_bindgen(unchecked_param_type = "(step: Step) => void")] listener: &Function,
    ) -> Result<Self, Error> {
        let (mut relay, mut count) = (relay(listener), 0usize);
        // There is a step for each form, and each crossing costs as much as the form.
        let mut sparse = |step: Step| {
            count += 1;
            if count % 64 == 1 { relay.advance(step) } else { ControlFlow::Continue(()) }
        };
        page::Census::new(text, Reach { last_line: last_line.unwrap_or(usize::MAX), most_held }, &mut sparse).map(Self)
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

    #[wasm_bindgen(unchecked_return_type = "Uint8Array<ArrayBuffer>[]")]
    pub fn text(&self, as_json: bool) -> Array {
        let pieces = Array::new();
        let mut out = BufWriter::with_capacity(1 << 20, Pieces(&pieces));
        self.0.export(as_json, &mut out).and_then(|()| out.flush()).expect_throw("an array takes any piece");
        drop(out);
        pieces
    }
}

/// Bytes that leave the memory of the core as they are written.
struct Pieces<'a>(&'a Array);

impl Write for Pieces<'_> {
    fn write(&mut self, piece: &[u8]) -> io::Result<usize> {
        self.0.push(&Uint8Array::from(piece));
        Ok(piece.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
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
