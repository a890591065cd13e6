//! Graphs: telling the formats apart, and what their readers share.

mod dimacs;
mod draft;
mod edges;
mod graph6;
mod matrix;
mod tokens;

pub use draft::{Draft, Vocabulary};

use super::fault::{Outcome, Span};

pub fn read_graph(text: &str, vocabulary: &mut Vocabulary) -> Outcome<Draft> {
    if text.trim().is_empty() {
        return Err(Span::default().fault("Give a graph, such as 1-2, 2-3, 3-1."));
    }
    if let Some(draft) = graph6::read(text)? {
        return Ok(draft);
    }
    if dimacs::is_dimacs(text) {
        return dimacs::read(text);
    }
    let (body, directed) = tokens::unwrapped(text);
    if let Some(draft) = matrix::read(body, text, vocabulary)? {
        return Ok(draft);
    }
    edges::read(body, text, directed, vocabulary)
}
