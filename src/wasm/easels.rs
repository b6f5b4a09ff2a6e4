//! The pictures over Q, which the first core has, and those over a number field.

use wasm_bindgen::prelude::*;

use super::{from_js, to_js};
use crate::algebra::Integer;
use crate::algebra::field::Algebraic;
use crate::{Error, page};

macro_rules! easel {
    ($name:ident, $ring:ty) => {
        #[wasm_bindgen]
        pub struct $name(page::Easel<$ring>);

        #[wasm_bindgen]
        impl $name {
            #[wasm_bindgen(constructor)]
            pub fn new(curve: &str) -> Result<Self, Error> {
                page::Easel::<$ring>::new(curve, &mut ()).map(Self)
            }

            #[wasm_bindgen(js_name = addBitangents)]
            pub fn add_bitangents(&mut self, quick: bool) -> Result<bool, Error> {
                self.0.add_bitangents(quick, &mut ())
            }

            #[wasm_bindgen(unchecked_return_type = "Scenes")]
            pub fn scenes(
                &mut self,
                #[wasm_bindgen(unchecked_param_type = "[Shot | null, Shot | null]")] shots: &JsValue,
            ) -> Result<JsValue, Error> {
                Ok(to_js(&self.0.scenes(&from_js(shots)?, &mut ())?))
            }

            #[wasm_bindgen(unchecked_return_type = "Spectrum | null")]
            pub fn spectrum(
                &self,
                #[wasm_bindgen(unchecked_param_type = "Sounding")] sounding: &JsValue,
            ) -> Result<JsValue, Error> {
                Ok(to_js(&self.0.spectrum(&from_js(sounding)?)?))
            }

            #[wasm_bindgen(unchecked_return_type = "Scene")]
            pub fn scene(
                &mut self,
                #[wasm_bindgen(unchecked_param_type = "PlotOptions")] plot: &JsValue,
            ) -> Result<JsValue, Error> {
                Ok(to_js(&self.0.scene(&from_js(plot)?, &mut ())?))
            }

            #[wasm_bindgen(js_name = boundedChart)]
            pub fn bounded_chart(&self) -> Result<Option<String>, Error> {
                self.0.bounded_chart()
            }
        }
    };
}

easel!(Easel, Integer);
easel!(FieldEasel, Algebraic);
