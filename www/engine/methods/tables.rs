//! Multiplication tables.

use cosetree::Request;
use cosetree::page::{self, Contest, TablesReport};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::Result;

#[wasm_bindgen(js_name = filmTables)]
pub fn film_tables(request: Ts<Request>) -> Result<Ts<TablesReport>> {
    Ok(page::film_tables(&request.to_rust()?).into_ts()?)
}

/// Times Luks's method on a series of `group` and, if it `enumerates`, the baseline too.
#[wasm_bindgen(js_name = tableContest)]
pub fn table_contest(group: &str, enumerates: bool) -> Result<Ts<Contest>> {
    Ok(page::contest(group, enumerates, &js_sys::Date::now)?.into_ts()?)
}
