//! The door to p-groups, multiplication tables and black-box groups: a module that is fetched when
//! one of those topics is opened. Each has a file of its own here.

#![cfg(target_arch = "wasm32")]

mod pgroups;
mod sets;
mod tables;
mod two_normalizer;

use cosetree::{Request, Response};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

type Result<T> = std::result::Result<T, JsError>;

/// Answers a request of any kind, with no film.
#[wasm_bindgen]
pub fn solve(request: Ts<Request>) -> Result<Ts<Response>> {
    Ok(cosetree::solve(&request.to_rust()?).into_ts()?)
}
