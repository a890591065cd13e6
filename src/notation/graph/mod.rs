//! Graphs: telling the formats apart, and what their readers share.

mod counts;
mod dimacs;
mod draft;
mod edges;
mod graph6;
mod header;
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
    check_accents(text)?;
    let (body, directed) = tokens::unwrapped(text);
    match matrix::read(body, text, vocabulary)? {
        Some(draft) => Ok(draft),
        None => edges::read(header::below_titles(body), text, directed, vocabulary),
    }
}

/// Refuses a text that spells accents both as one character and as two, where two names could look
/// alike and differ. Normalizing would add Unicode's tables to the page's download.
fn check_accents(text: &str) -> Outcome<()> {
    let is_composed = |c: char| c.is_alphabetic() && matches!(c, 'À'..='ɏ' | 'Ḁ'..='ỿ');
    let is_mark = |c| matches!(c, '\u{300}'..='\u{36f}');
    if !text.is_ascii()
        && text.contains(is_composed)
        && let Some(mark) = text.matches(is_mark).next()
    {
        return Err(Span::of(mark, text).fault(
            "This accent is stored apart from its letter and others are not, so names that look \
             alike may differ. Type this name again.",
        ));
    }
    Ok(())
}
