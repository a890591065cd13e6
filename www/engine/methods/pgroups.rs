//! Automorphism groups of p-groups.

use cosetree::page::{self, LiftingQuery, LiftingReport, LiftingTrial};
use js_sys::Function;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;

#[wasm_bindgen(js_name = filmLifting)]
pub fn film_lifting(
    query: Ts<LiftingQuery>,
    #[wasm_bindgen(unchecked_param_type = "(step: number, steps: number) => void")] tell: &Function,
) -> Result<Ts<LiftingReport>> {
    let report = page::film_lifting(&query.to_rust()?, &mut |step, steps| {
        tell.call2(&JsValue::NULL, &step.into(), &steps.into()).unwrap_throw();
    });
    Ok(report.into_ts()?)
}

#[wasm_bindgen(js_name = compareLiftings)]
pub fn compare_liftings(
    query: Ts<LiftingQuery>,
    step: usize,
    #[wasm_bindgen(unchecked_param_type = "(trial: LiftingTrial) => void")] send: &Function,
) -> Result<()> {
    // The film tells of a fault in the query, or of a step that fails.
    let _ = page::compare_liftings(&query.to_rust()?, step, &mut |trial: LiftingTrial| {
        send.call1(&JsValue::NULL, &trial.into_ts().unwrap_throw().js_value()).unwrap_throw();
    });
    Ok(())
}
