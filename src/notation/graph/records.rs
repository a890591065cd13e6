//! What one line or bracket of an edge list adds to the graph.

use std::collections::HashMap;

use super::tokens::{Link, Token};
use super::{Draft, Vocabulary};
use crate::limits;
use crate::notation::domain::{FIRST_NAME, Label};
use crate::notation::fault::{At, Outcome, Span};

pub type Placed<'a> = (Token<'a>, Span);

pub struct Builder<'v> {
    text: &'v str,
    vocabulary: &'v mut Vocabulary,
    draft: Draft,
    indices: HashMap<Label, usize>,
    arcs: Vec<(usize, usize)>,
    /// What a pair without a sign is.
    plain: Link,
    /// Whether a list without signs holds vertices, as in Mathematica's `Graph[{1,2}, {1<->2}]`.
    lists_vertices: bool,
}

impl<'v> Builder<'v> {
    pub fn new(text: &'v str, directed: bool, vocabulary: &'v mut Vocabulary) -> Self {
        let plain = if directed { Link::Forward } else { Link::Edge };
        let lists_vertices = text.contains("<->") || text.contains("Edge]");
        let (draft, indices, arcs) = Default::default();
        Self { text, vocabulary, draft, indices, arcs, plain, lists_vertices }
    }

    pub fn finish(self, whole: Span) -> Outcome<Draft> {
        let draft = self.draft.with_arcs(self.arcs);
        match draft.vertices[..] {
            [] => Err(whole.fault("This graph has no vertices. Write edges as 1-2, 2-3.")),
            [(FIRST_NAME..)] if draft.edges.is_empty() => Err(whole.fault(
                "This is a name with no edges. Graphs do not go by name: write edges as 1-2, 2-3.",
            )),
            _ => Ok(draft),
        }
    }

    /// Reads a line, or what stands between two brackets.
    pub fn record(&mut self, record: &[Placed]) -> Outcome<()> {
        if let [(Token::Word(_), _), (Token::Word(_), _)] = record {
            return self.pair(record);
        }
        let has_link = record.iter().any(|(token, _)| matches!(token, Token::Link(_)));
        let is_bracketed_list = self.lists_vertices && !has_link && words(record).count() > 2;
        match record {
            _ if is_vertex_heading(record) || is_bracketed_list => {
                let listed = if is_bracketed_list { record } else { &record[2..] };
                words(listed).try_for_each(|(word, span)| self.vertex(word, span).map(drop))
            }
            [(Token::Word("E" | "edges" | "Edges"), _), (Token::Equals, _), rest @ ..]
            | [(Token::Word("edges" | "Edges"), _), (Token::Colon, _), rest @ ..] => {
                self.statements(rest)
            }
            [(Token::Word(_), _), (Token::Equals, _)] => Ok(()),
            _ => self.statements(record),
        }
    }

    fn statements(&mut self, record: &[Placed]) -> Outcome<()> {
        if let [(Token::Word(_), _), (Token::Semicolon, _), (Token::Word(_), _)] = record {
            return self.pairs(record);
        }
        for statement in record.split(|(token, _)| *token == Token::Semicolon) {
            let has_link = statement.iter().any(|(token, _)| matches!(token, Token::Link(_)));
            match statement {
                // Graphviz's defaults and settings.
                [(Token::Word("node" | "edge" | "graph"), _), (Token::Attributes(_), _)]
                | [(Token::Word(_), _), (Token::Equals, _), (Token::Word(_), _)] => {}
                [(Token::Word(word), span), (Token::Colon, _), neighbours @ ..] => {
                    self.neighbours(word, *span, neighbours)?;
                }
                _ if has_link || matches!(statement, [.., (Token::Attributes(_), _)]) => {
                    statement
                        .split(|(token, _)| *token == Token::Comma)
                        .try_for_each(|part| self.paths(part))?;
                }
                _ => self.pairs(statement)?,
            }
        }
        Ok(())
    }

    fn neighbours(&mut self, word: &str, span: Span, neighbours: &[Placed]) -> Outcome<()> {
        let vertex = self.vertex(word, span)?;
        only_words(neighbours)?;
        for (word, span) in words(neighbours) {
            let neighbour = self.vertex(word, span)?;
            self.join(vertex, self.plain, neighbour, span)?;
        }
        Ok(())
    }

    /// `1 2`, `1,2`, `1 2, 2 3`, `1,2 2,3` or a lone vertex.
    fn pairs(&mut self, statement: &[Placed]) -> Outcome<()> {
        only_words(statement)?;
        let is_word = |placed: &Placed| matches!(placed.0, Token::Word(_));
        if words(statement).count() <= 2 {
            return self.pair(statement);
        }
        if let Some(cells) = cells_with_spaces(statement, self.text) {
            return self.pair(&cells);
        }
        let by_commas = statement.split(|placed| !is_word(placed));
        let by_spaces = statement.chunk_by(|a, b| !(is_word(a) && is_word(b)));
        if by_spaces.clone().all(|part| words(part).count() == 2) {
            return by_spaces.into_iter().try_for_each(|part| self.pair(part));
        }
        if by_commas.clone().all(|part| part.len() <= 2)
            && by_commas.clone().any(|part| part.len() == 2)
        {
            return by_commas.into_iter().try_for_each(|part| self.pair(part));
        }
        Err(statement[0].1.to(statement[statement.len() - 1].1).fault(
            "An edge has two ends, and no weight. Write one edge a line, or 1-2, 2-3, or a vertex \
             and its neighbours as 1: 2 3.",
        ))
    }

    fn pair(&mut self, part: &[Placed]) -> Outcome<()> {
        let mut ends = words(part);
        let Some((first, span)) = ends.next() else { return Ok(()) };
        let Some((second, second_span)) = ends.next() else {
            return self.vertex(first, span).map(drop);
        };
        let (from, to) = (self.vertex(first, span)?, self.vertex(second, second_span)?);
        self.join(from, self.plain, to, span)
    }

    /// `1-2-3 4->5`, or one vertex with its attributes.
    fn paths(&mut self, part: &[Placed]) -> Outcome<()> {
        if let [(Token::Word(word), span), attributes @ ..] = part
            && attributes.iter().all(|(token, _)| matches!(token, Token::Attributes(_)))
        {
            let vertex = self.vertex(word, *span)?;
            if let Some(colour) = attributes.iter().find_map(|(token, _)| colour_in(*token)) {
                self.draft.colours[vertex] = self.vocabulary.colour(colour);
            }
            return Ok(());
        }
        let (mut rest, mut end) = (part, None);
        loop {
            (rest, end) = match (rest, end) {
                ([], _) => return Ok(()),
                ([(Token::Attributes(_), _), rest @ ..], _) => (rest, None),
                ([(Token::Word(word), span), rest @ ..], _)
                    if matches!(rest, [(Token::Link(_), _), ..]) =>
                {
                    (rest, Some(self.vertex(word, *span)?))
                }
                ([(Token::Link(link), _), (Token::Word(word), span), rest @ ..], Some(from)) => {
                    let to = self.vertex(word, *span)?;
                    self.join(from, *link, to, *span)?;
                    (rest, Some(to))
                }
                ([(Token::Link(_), span), ..], _) => {
                    return Err(span.fault("This edge needs a vertex at each end."));
                }
                ([(_, span), ..], _) => {
                    return Err(span.fault(
                        "This is not part of an edge. Put a comma before a lone vertex, and quotation \
                         marks round a name with spaces.",
                    ));
                }
            };
        }
    }

    fn vertex(&mut self, word: &str, span: Span) -> Outcome<usize> {
        let (label, next) = (self.vocabulary.vertex(word), self.indices.len());
        let index = *self.indices.entry(label).or_insert(next);
        if index == next {
            limits::check_degree(next + 1).at(span)?;
            self.draft.vertices.push(label);
            self.draft.colours.push(0);
        }
        Ok(index)
    }

    fn join(&mut self, a: usize, link: Link, b: usize, span: Span) -> Outcome<()> {
        match link {
            Link::Edge => self.draft.edges.push((a, b)),
            Link::Forward => self.arcs.push((a, b)),
            Link::Backward => self.arcs.push((b, a)),
        }
        limits::check_edges(self.draft.edges.len() + self.arcs.len()).at(span)
    }
}

fn words<'a>(tokens: &[Placed<'a>]) -> impl Iterator<Item = (&'a str, Span)> {
    tokens.iter().filter_map(
        |&(token, span)| if let Token::Word(word) = token { Some((word, span)) } else { None },
    )
}

/// A spreadsheet's `New York,Los Angeles`: two names, with no space after the one comma or tab.
fn cells_with_spaces<'t>(statement: &[Placed], text: &'t str) -> Option<[Placed<'t>; 2]> {
    let row = statement.first()?.1.to(statement.last()?.1).text(text);
    let (first, second) = row.split_once([',', '\t'])?;
    let is_name =
        |cell: &str| cell.starts_with(char::is_alphabetic) && !cell.contains([',', '\t', '"']);
    let cell = |name: &'t str| (Token::Word(name.trim_end()), Span::of(name, text));
    (is_name(first) && is_name(second)).then(|| [first, second].map(cell))
}

fn only_words(tokens: &[Placed]) -> Outcome<()> {
    let other = tokens
        .iter()
        .find(|(token, _)| !matches!(token, Token::Word(_) | Token::Comma | Token::Semicolon));
    other.map_or(Ok(()), |(_, span)| Err(span.fault("A vertex belongs here.")))
}

fn colour_in(token: Token<'_>) -> Option<&str> {
    let Token::Attributes(attributes) = token else { return None };
    let mut words =
        attributes.split([' ', ',', ';', '=', '"', '\'']).filter(|word| !word.is_empty());
    words.find(|key| {
        ["color", "colour", "fillcolor"].iter().any(|known| known.eq_ignore_ascii_case(key))
    })?;
    words.next()
}

pub fn is_vertex_heading(record: &[Placed]) -> bool {
    let is_title = |word: &str| {
        ["v", "vertices", "nodes"].iter().any(|title| title.eq_ignore_ascii_case(word))
    };
    match record {
        [(Token::Word(word), _), (Token::Equals, _), ..] => is_title(word),
        [(Token::Word(word), _), (Token::Colon, _), ..] => word.len() > 1 && is_title(word),
        _ => false,
    }
}
