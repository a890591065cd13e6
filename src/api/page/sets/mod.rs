//! Luks's method on the search page and in a race.

mod lane;
#[cfg(test)]
mod tests;

use serde::Serialize;

use super::recursion::{RecursionFilm, RecursionRecorder};
use super::summary::summary;
use crate::api::luks::SetProblem;
use crate::api::{Request, Response};

pub use lane::trace_luks;

/// The most calls that are drawn.
const MAX_CALLS: usize = 600;

/// A set problem solved by Luks's method.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct LuksReport {
    pub response: Response,
    pub film: RecursionFilm,
    /// The answer in a sentence.
    pub say: String,
}

/// Answers a set problem by Luks's method, with the tree of its calls.
pub fn film_luks(request: &Request) -> LuksReport {
    let mut film = RecursionFilm::default();
    let answer = SetProblem::read(request).and_then(|problem| {
        let name = |point| problem.given.inputs.labels.name(point);
        let mut recorder = RecursionRecorder::new(MAX_CALLS, &name);
        let answer = problem.run(&mut recorder);
        film = recorder.film;
        answer
    });
    let response = answer.unwrap_or_else(Response::from);
    LuksReport { say: summary(request.problem, &response), response, film }
}
