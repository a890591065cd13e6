//! Statements, and the entries of a bracket.

use winnow::Parser;
use winnow::combinator::{alt, eof, opt, peek, terminated};
use winnow::stream::Stream;
use winnow::token::{one_of, take_while};

use super::expression::expression;
use super::numbers::{bare_numbers, mapping};
use super::phrases::introduction;
use super::tokens::{definition, finish, here, rest, skip_whitespace, unexpected, word};
use super::{Bracket, Expr, Input, Item, Node};
use crate::limits;
use crate::notation::fault::{Outcome, Span, quoted};

/// The kind of bracket that `open` starts, and the character that ends it.
pub fn opened_by(open: char) -> Option<(Bracket, u8)> {
    Some(match open {
        '(' => (Bracket::Round, b')'),
        '[' => (Bracket::Square, b']'),
        '{' => (Bracket::Curly, b'}'),
        '<' => (Bracket::Angle, b'>'),
        '\'' | '"' => (Bracket::Quotes, open as u8),
        _ => return None,
    })
}

pub fn statements(input: &mut Input) -> Outcome<Vec<Item>> {
    let mut items = Vec::new();
    loop {
        let full_stop = terminated(".", peek(alt((take_while(1, char::is_whitespace), eof))));
        let mark = take_while(1.., (char::is_whitespace, ',', ';')).void();
        if opt(alt((mark, full_stop.void(), connective))).parse_next(input)?.is_some() {
            continue;
        }
        if rest(input).is_empty() {
            return Ok(items);
        }
        item(input, &mut items)?;
    }
}

/// A word that only joins statements, as in `<a,b> where a = (1,2) and b = (2,3)`.
pub fn connective(input: &mut Input) -> Outcome<()> {
    let joins = |word: &str| {
        ["and", "where", "with", "let"].iter().any(|known| known.eq_ignore_ascii_case(word))
    };
    alt((word.verify(joins).void(), introduction)).parse_next(input)
}

/// The entries of the bracket that opens here. With `bar`, one `|` may stand for a comma.
pub fn entries(input: &mut Input, close: u8, mut bar: bool) -> Outcome<Vec<Item>> {
    let opening = Span::new(here(input), here(input) + 1);
    let open = quoted(input.next_slice(1));
    if input.state.depth == limits::NESTING {
        let limit = limits::NESTING;
        return Err(opening.fault(format!("Brackets are nested too deeply: the limit is {limit}.")));
    }
    input.state.depth += 1;
    let (mut items, mut after_item) = (Vec::new(), false);
    let closing = || quoted(&char::from(close).to_string());
    loop {
        skip_whitespace(input);
        match rest(input).bytes().next() {
            Some(next) if next == close => break,
            Some(b',' | b';') if after_item => after_item = false,
            Some(b'|') if bar => (bar, after_item) = (false, false),
            Some(b')' | b']' | b'}' | b'>') => {
                let message =
                    format!("The bracket {open} is still open: {} is missing.", closing());
                return Err(Span::new(opening.start, here(input) + 1).fault(message));
            }
            None => {
                let message = format!("This {open} is never closed: {} is missing.", closing());
                return Err(opening.fault(message));
            }
            Some(b'a') if after_item && opt(connective).parse_next(input)?.is_some() => continue,
            Some(_) => {
                item(input, &mut items)?;
                after_item = true;
                continue;
            }
        }
        input.next_slice(1);
    }
    input.next_slice(1);
    input.state.depth -= 1;
    Ok(items)
}

fn item(input: &mut Input, items: &mut Vec<Item>) -> Outcome<()> {
    let start = here(input);
    if opt(take_while(2.., '.')).parse_next(input)?.is_some() {
        items.push(Item { name: None, expr: finish(input, start, Node::Dots)? });
        return Ok(());
    }
    let (name, generators) = opt(definition).parse_next(input)?.unzip();
    let wraps = input.state.wraps;
    if name.is_some() {
        skip_whitespace(input);
        input.state.wraps |= input.state.depth == 0 && ends_with_semicolon(input, start);
    }
    let mut expr = value(input)?;
    input.state.wraps = wraps;
    if let Some(generators) = generators.filter(|names| !names.is_empty()) {
        expr = with_named_generators(expr, &generators);
    }
    items.push(Item { name: name.map(str::to_owned), expr });
    let glued = peek(opt(one_of(['[', '-']))).parse_next(input)?;
    let ends_in_bracket =
        matches!(items.last().map(|item| &item.expr.node), Some(Node::Numbers(_)));
    match glued {
        Some('[') if ends_in_bracket => Ok(()),
        Some(_) => Err(unexpected(input)),
        None => Ok(()),
    }
}

fn value(input: &mut Input) -> Outcome<Expr> {
    if let Some(mapping) = opt(mapping).parse_next(input)? {
        return Ok(mapping);
    }
    if input.state.depth == 0
        && let Some(numbers) = bare_numbers(input)
    {
        return finish(input, numbers.span.start, Node::Numbers(numbers));
    }
    expression(input)
}

/// Whether this is a statement of GAP or Magma, `a := (1,2)(3,4);`, which only `;` ends.
fn ends_with_semicolon(input: &Input, start: usize) -> bool {
    let mut whole = input.input;
    whole.reset_to_start();
    let after_cycles = rest(input)
        .trim_start_matches(|c: char| c.is_ascii_digit() || c.is_whitespace() || "(),".contains(c));
    whole[start..here(input)].contains(":=") && after_cycles.starts_with(';')
}

/// Magma's `G<a,b> := group`, as a call.
fn with_named_generators(group: Expr, names: &[&str]) -> Expr {
    let span = group.span;
    let named = names.iter().map(|name| Expr { node: Node::Name(name.to_string()), span });
    let arguments = std::iter::once(group).chain(named).map(|expr| Item { name: None, expr });
    Expr { node: Node::Call("AssignNames".into(), Bracket::Round, arguments.collect()), span }
}
