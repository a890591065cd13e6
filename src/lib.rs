//! Permutation group algorithms that show their work.

mod api;
mod error;
mod graph;
mod limits;
mod linear;
mod notation;
mod perm;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use api::{Problem, Request, Response, Strategy};
pub use error::Error;

#[doc(hidden)]
pub use api::page;
