//! Requests, responses, and the way from one to the other.

mod inputs;
mod json;
mod luks;
pub mod page;
mod pgroup;
mod request;
mod response;
mod searches;
mod solve;
mod tables;
mod two_normalizer;

pub use json::solve_json;
pub use request::{Lifting, Problem, Request, Strategy, TableMethod};
pub use response::Response;
pub use solve::solve;
