//! The arguments and options of a call to the npm package.

use std::ops::ControlFlow;

use js_sys::Function;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use wasm_bindgen::JsValue;

use super::to_js;
use crate::{Error, Format, InputError, Options, Progress, Step};

/// Each key is taken once, so that those left at the start are mistakes.
pub struct Request {
    keys: Map<String, Value>,
    listener: Option<Function>,
}

pub fn refusal(cause: String) -> Error {
    InputError::new(cause).into()
}

impl Request {
    pub fn new(json: &str, listener: Option<Function>) -> Result<Self, Error> {
        let keys = serde_json::from_str(json).map_err(|cause| refusal(format!("a malformed request: {cause}")))?;
        Ok(Self { keys, listener })
    }

    pub fn optional<T: DeserializeOwned>(&mut self, key: &str) -> Result<Option<T>, Error> {
        let value = self.keys.remove(key).map(serde_json::from_value).transpose();
        value.map_err(|cause| refusal(format!("in `{key}`: {cause}")))
    }

    pub fn required<T: DeserializeOwned>(&mut self, key: &str) -> Result<T, Error> {
        self.optional(key)?.ok_or_else(|| refusal(format!("`{key}` is missing")))
    }

    pub fn or<T: DeserializeOwned>(&mut self, key: &str, default: impl Into<T>) -> Result<T, Error> {
        Ok(self.optional(key)?.unwrap_or_else(|| default.into()))
    }

    pub fn text(&mut self, key: &str) -> Result<String, Error> {
        self.required(key)
    }

    /// Empty when it is not given.
    pub fn setting(&mut self, key: &str) -> Result<String, Error> {
        self.or(key, "")
    }

    pub fn format(&mut self) -> Result<Format, Error> {
        Ok(self.or::<String>("format", "json")?.parse()?)
    }

    pub fn limit(&mut self) -> Result<Options, Error> {
        let usual = Options::default();
        Ok(Options { max_bits: self.or("maxBits", usual.max_bits)?, ..usual })
    }

    pub fn precision(&mut self) -> Result<Options, Error> {
        let usual = self.limit()?;
        Ok(Options { digits: self.or("digits", usual.digits)?, ..usual })
    }

    pub fn exactness(&mut self) -> Result<Options, Error> {
        Ok(Options { exact: self.or("exact", false)?, ..self.precision()? })
    }

    /// Comes after every key has been taken. The work stops when the listener throws.
    pub fn start(&mut self) -> Result<impl Progress + use<>, Error> {
        if let Some(key) = self.keys.keys().next() {
            return Err(refusal(format!("this function has no option `{key}`")));
        }
        let listener = self.listener.clone();
        Ok(move |step: Step| match listener.as_ref().map(|listener| listener.call1(&JsValue::NULL, &to_js(&step))) {
            Some(Err(_)) => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        })
    }
}
