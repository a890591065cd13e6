//! The door to the searches: the module that the first picture waits for.

#![cfg(target_arch = "wasm32")]

use cosetree::page::{self, LevelView, NodeView, Reading, Reel};
use cosetree::{Request, Response};
use js_sys::Function;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

type Result<T> = std::result::Result<T, JsError>;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static PERFORMANCE: Performance;
}

/// Answers a request about permutation groups or graphs.
#[wasm_bindgen]
pub fn solve(request: Ts<Request>) -> Result<Ts<Response>> {
    Ok(page::solve(&request.to_rust()?).into_ts()?)
}

/// How the text of a request reads.
#[wasm_bindgen]
pub fn read(request: Ts<Request>) -> Result<Ts<Reading>> {
    Ok(page::read(&request.to_rust()?).into_ts()?)
}

/// Runs a request, handing its film to `send`, and returns the milliseconds that this took.
#[wasm_bindgen]
pub fn trace(
    request: Ts<Request>,
    reel: Ts<Reel>,
    #[wasm_bindgen(unchecked_param_type = "(dispatch: Dispatch) => void")] send: &Function,
) -> Result<f64> {
    let began = PERFORMANCE.with(Performance::now);
    page::trace(&request.to_rust()?, reel.to_rust()?, &mut |dispatch| {
        // A film with a hole in it is worthless, and the page discards a worker that throws.
        let dispatch = dispatch.into_ts().unwrap_throw();
        send.call1(&JsValue::NULL, &dispatch.js_value()).unwrap_throw();
    });
    Ok(PERFORMANCE.with(Performance::now) - began)
}

/// A seed from the system's source of randomness.
#[wasm_bindgen(js_name = freshSeed)]
pub fn fresh_seed() -> Result<u32> {
    getrandom::u32().map_err(|error| JsError::new(&error.to_string()))
}

/// The tree and chain of one request, to look into. A faulty request has nothing to show.
#[wasm_bindgen]
pub struct Inspector(Option<page::Inspector>);

#[wasm_bindgen]
impl Inspector {
    #[wasm_bindgen(constructor)]
    pub fn new(request: Ts<Request>) -> Result<Inspector> {
        Ok(Self(page::Inspector::new(&request.to_rust()?).ok()))
    }

    pub fn node(&self, path: &[usize]) -> Result<Option<Ts<NodeView>>> {
        let view = self.0.as_ref().and_then(|inspector| inspector.node(path));
        Ok(view.map(|view| view.into_ts()).transpose()?)
    }

    pub fn level(&self, depth: usize) -> Result<Option<Ts<LevelView>>> {
        let view = self.0.as_ref().and_then(|inspector| inspector.level(depth));
        Ok(view.map(|view| view.into_ts()).transpose()?)
    }
}
