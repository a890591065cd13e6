//! The door of the npm package: every problem, and no films.

#![cfg(target_arch = "wasm32")]

use cosetree::Response;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Answers a request given as JSON.
#[wasm_bindgen]
pub fn solve(json: &str) -> Result<Ts<Response>, JsError> {
    Ok(cosetree::solve_json(json).into_ts()?)
}
