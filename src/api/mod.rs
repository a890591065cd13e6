//! Requests, responses, and the way from one to the other.

pub mod page;
mod request;
mod response;

pub use request::{Problem, Request, Strategy};
pub use response::Response;
