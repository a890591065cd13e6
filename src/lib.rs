//! Permutation group algorithms that show their work.

mod api;
mod error;
mod graph;
mod perm;

pub use api::{Problem, Request, Response, Strategy};
pub use error::Error;

#[doc(hidden)]
pub use api::page;
