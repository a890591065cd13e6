//! Permutation group algorithms that show their work.

mod api;
mod blackbox;
mod chain;
mod error;
mod graph;
mod group;
mod labs;
mod limits;
mod linear;
mod luks;
mod notation;
mod number;
mod perm;
mod pgroup;
mod search;
mod table;
mod trace;
#[cfg(target_arch = "wasm32")]
mod wasm;

pub use api::{Lifting, Problem, Request, Response, Strategy, TableMethod, solve, solve_json};
pub use error::Error;

#[doc(hidden)]
pub use api::page;
