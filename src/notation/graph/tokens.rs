//! The words and signs of an edge list.

use winnow::ascii::{Caseless, multispace0, space0, till_line_ending};
use winnow::combinator::{alt, delimited, opt, peek, preceded, repeat, terminated};
use winnow::error::EmptyError;
use winnow::token::{one_of, take_till, take_while};
use winnow::{Parser, Result};

use crate::notation::fault::{Outcome, Span, quoted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Word(&'a str),
    Link(Link),
    /// Graphviz's `[color=red]`.
    Attributes(&'a str),
    Comma,
    Colon,
    Equals,
    Semicolon,
    LineEnd,
    Open,
    Close,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    Edge,
    Forward,
    Backward,
}

/// The text inside `Graph(…)`, `digraph G {…}` and the like, and whether that says "directed".
pub fn unwrapped(text: &str) -> (&str, bool) {
    let mut body = text.trim();
    // A spreadsheet's note of its separator, and the name that a matrix or a graph is given.
    let separator = (Caseless("sep="), till_line_ending, multispace0).void();
    let is_title = |name: &str| !["v", "vertices", "nodes"].contains(&name.to_lowercase().as_str());
    let name = (word.verify(is_title), space0, alt((":=", "=")), multispace0).void();
    let directed = preceded(opt(alt((separator, name))), opt(wrapper)).parse_next(&mut body);
    (body, directed == Ok(Some(true)))
}

fn wrapper(input: &mut &str) -> Result<bool, EmptyError> {
    let undirected = alt((Caseless("graph"), "AdjacencyGraph", Caseless("matrix"), "array"));
    let kind = alt((Caseless("digraph").value(true), undirected.value(false)));
    let title = (space0, opt(alt((word, quotation))), multispace0, peek('{'));
    let opening = alt((peek(one_of(['(', '['])).void(), title.void()));
    delimited(opt(alt(("strict ", "nx.", "np."))), kind, opening).parse_next(input)
}

/// The next token of `rest`, which is a part of `text`, with its place.
pub fn next<'a>(rest: &mut &'a str, text: &str) -> Outcome<Option<(Token<'a>, Span)>> {
    *rest = rest.trim_start_matches([' ', '\t']);
    let start = *rest;
    let Some(first) = start.chars().next() else { return Ok(None) };
    // Large lists are nearly all numbers and line ends, which need no trial of alternatives.
    let digits = start.bytes().take_while(u8::is_ascii_digit).count();
    let is_number = digits > 0
        && matches!(start.as_bytes().get(digits), Some(b' ' | b'\t' | b'\n' | b',' | b'-'));
    if is_number || first == '\n' {
        let taken;
        (taken, *rest) = start.split_at(digits.max(1));
        let token = if is_number { Token::Word(taken) } else { Token::LineEnd };
        return Ok(Some((token, Span::of(taken, text))));
    }
    match token.with_taken().parse_next(rest) {
        Ok((token, taken)) => Ok(Some((token, Span::of(taken, text)))),
        Err(_) => {
            let sign = &start[..first.len_utf8()];
            let problem = if "\"'".contains(sign) {
                "is never closed"
            } else {
                "has no meaning in a list of edges"
            };
            Err(Span::of(sign, text).fault(format!("This {} {problem}.", quoted(sign))))
        }
    }
}

fn token<'a>(input: &mut &'a str) -> Result<Token<'a>, EmptyError> {
    let plain = winnow::token::any.verify_map(|c| match c {
        ',' => Some(Token::Comma),
        ':' => Some(Token::Colon),
        '=' => Some(Token::Equals),
        ';' => Some(Token::Semicolon),
        '\n' => Some(Token::LineEnd),
        '(' | '[' | '{' => Some(Token::Open),
        ')' | ']' | '}' => Some(Token::Close),
        _ => None,
    });
    let inside = take_till(1.., [']', '[']).verify(|inside: &str| inside.contains('='));
    alt((
        word.map(Token::Word),
        link.map(Token::Link),
        delimited('[', inside, ']').map(Token::Attributes),
        ":=".value(Token::Equals),
        plain,
        quotation.map(Token::Word),
        preceded(alt(("//", "%")), till_line_ending).value(Token::LineEnd),
    ))
    .parse_next(input)
}

fn word<'a>(input: &mut &'a str) -> Result<&'a str, EmptyError> {
    let letter = |c: char| c.is_alphanumeric() || c == '_' || !c.is_ascii() && c != '\u{fffd}';
    let tail = take_while(0.., |c: char| letter(c) || matches!(c, '.' | '\'' | '+' | '*'));
    let word = (one_of(letter), tail).take().parse_next(input)?;
    // A full stop that ends the list is not part of its last vertex.
    Ok(if input.trim_start().is_empty() { word.trim_end_matches('.') } else { word })
}

fn quotation<'a>(input: &mut &'a str) -> Result<&'a str, EmptyError> {
    let quote = one_of(['"', '\'']).parse_next(input)?;
    terminated(take_till(1.., [quote, '\n']), quote).parse_next(input)
}

fn link(input: &mut &str) -> Result<Link, EmptyError> {
    let shaft = || repeat::<_, _, (), _, _>(1.., '-');
    let drawn = (opt('<'), shaft(), opt('>')).map(|ends| match ends {
        (None, (), Some(_)) => Link::Forward,
        (Some(_), (), None) => Link::Backward,
        _ => Link::Edge,
    });
    let edge = alt(("~", "\\[UndirectedEdge]")).value(Link::Edge);
    alt((drawn, edge, alt(("=>", ">", "\\[DirectedEdge]")).value(Link::Forward))).parse_next(input)
}
