//! What every door to JavaScript shares. The doors are crates of their own, in `www/engine` and
//! `www/npm`, so that each WebAssembly module holds only the code that it reaches.

use wasm_bindgen::prelude::*;

// tsify sees neither type aliases nor serde's renaming of a type.
#[wasm_bindgen(typescript_custom_section)]
const ALIASES: &str = "export type Point = number;\n\nexport type Fault = Error;";

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
