//! Normalizers of 2-subgroups in black-box groups.

use cosetree::page::{self, NormalizerQuery, NormalizerReport};
use js_sys::Function;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;

#[wasm_bindgen(js_name = filmNormalizer)]
pub fn film_normalizer(
    query: Ts<NormalizerQuery>,
    #[wasm_bindgen(unchecked_param_type = "(progress: NormalizerProgress) => void")]
    send: &Function,
) -> Result<Ts<NormalizerReport>> {
    let report = page::film_normalizer(&query.to_rust()?, &mut |progress| {
        send.call1(&JsValue::NULL, &progress.into_ts().unwrap_throw().js_value()).unwrap_throw();
    });
    Ok(report.into_ts()?)
}
