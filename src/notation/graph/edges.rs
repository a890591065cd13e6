//! Lists of edges, paths and neighbours: `1-2`, `1 2`, `(1,2)`, `a->b->c`, `1: 2 3`.

use super::counts::below_counts;
use super::records::{Builder, Placed, is_vertex_heading};
use super::tokens::{self, Token};
use super::{Draft, Vocabulary};
use crate::limits;
use crate::notation::fault::{Outcome, Span};

/// Reads `body`, a part of `text`. If `directed`, a pair without a sign is an arc.
pub fn read(body: &str, text: &str, directed: bool, vocabulary: &mut Vocabulary) -> Outcome<Draft> {
    let whole = Span::of(body, text);
    let mut builder = Builder::new(text, directed, vocabulary);
    let (declared, mut body) = below_counts(body, text)?;
    for vertex in declared {
        builder.record(&[(Token::Word(&vertex.to_string()), whole)])?;
    }
    let (mut record, mut open): (Vec<Placed>, Vec<Span>) = Default::default();
    // The depth at which `1: [` opened a list of neighbours.
    let mut neighbours_from = None;
    while let Some((token, span)) = tokens::next(&mut body, text)? {
        let last = record.last().map(|&(token, _)| token);
        match token {
            Token::Open => {
                if matches!(last, Some(Token::Colon | Token::Equals)) {
                    neighbours_from = Some(open.len())
                        .filter(|_| last == Some(Token::Colon) || is_vertex_heading(&record));
                }
                if open.len() == limits::NESTING {
                    return Err(span.fault(format!(
                        "Brackets are nested too deeply: the limit is {}.",
                        limits::NESTING
                    )));
                }
                open.push(span);
            }
            Token::Close if open.pop().is_none() => {
                return Err(span.fault("This closes a bracket that was never opened."));
            }
            Token::Close if neighbours_from == Some(open.len()) => neighbours_from = None,
            Token::Close => {}
            Token::LineEnd if !open.is_empty() && last == Some(Token::Comma) => continue,
            Token::LineEnd => {}
            Token::Comma if record.is_empty() => continue,
            // The label of an edge as Sage prints it.
            Token::Word("None") if !open.is_empty() && record.len() == 4 => continue,
            _ => {
                record.push((token, span));
                continue;
            }
        }
        if neighbours_from.is_none() {
            builder.record(&record)?;
            record.clear();
        }
    }
    if let Some(span) = open.pop() {
        return Err(span.fault("This bracket is never closed."));
    }
    builder.record(&record)?;
    builder.finish(whole)
}
