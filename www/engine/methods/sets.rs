//! Set stabilizers and transporters by Luks's method.

use cosetree::Request;
use cosetree::page::{self, LuksReport, Reel};
use js_sys::Function;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;

#[wasm_bindgen(js_name = filmLuks)]
pub fn film_luks(request: Ts<Request>) -> Result<Ts<LuksReport>> {
    Ok(page::film_luks(&request.to_rust()?).into_ts()?)
}

/// Runs a request as a lane of a race, handing its steps to `send`.
#[wasm_bindgen(js_name = traceLuks)]
pub fn trace_luks(
    request: Ts<Request>,
    reel: Ts<Reel>,
    #[wasm_bindgen(unchecked_param_type = "(dispatch: Dispatch) => void")] send: &Function,
) -> Result<()> {
    page::trace_luks(&request.to_rust()?, reel.to_rust()?, &mut |dispatch| {
        send.call1(&JsValue::NULL, &dispatch.into_ts().unwrap_throw().js_value()).unwrap_throw();
    });
    Ok(())
}
