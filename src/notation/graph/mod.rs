//! Graphs: telling the formats apart, and what their readers share.

mod dimacs;
mod draft;
mod edges;
mod graph6;
mod matrix;
mod records;
mod tokens;

pub use draft::{Draft, Vocabulary};

use super::fault::{Outcome, Span};
use super::text::{Side, Source};
use crate::error::Result;

pub fn read_graph(mut source: Source, vocabulary: &mut Vocabulary) -> Result<Draft> {
    if let Some(draft) = graph6::read(source.text()).map_err(|fault| source.locate(fault))? {
        return Ok(draft);
    }
    if dimacs::is_dimacs(source.text()) {
        return dimacs::read(source.text()).map_err(|fault| source.locate(fault));
    }
    // Mathematica's `\[UndirectedEdge]` is the one backslash that is not markup.
    if !source.text().contains("Edge]") {
        source = source.without_markup();
    }
    let (source, _) = source.without_prompts(Side::Commands);
    read_listed(source.text(), vocabulary).map_err(|fault| source.locate(fault))
}

fn read_listed(text: &str, vocabulary: &mut Vocabulary) -> Outcome<Draft> {
    if text.trim().is_empty() {
        return Err(Span::default().fault("Give a graph, such as 1-2, 2-3, 3-1."));
    }
    let (body, directed) = tokens::unwrapped(text);
    match matrix::read(body, text, vocabulary)? {
        Some(draft) => Ok(draft),
        None => edges::read(body, text, directed, vocabulary),
    }
}
