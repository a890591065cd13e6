//! Lists of plain numbers and runs of cycles: the bulk of any large input, so scanned by hand.

use winnow::Parser;
use winnow::ascii::{dec_uint, space0};
use winnow::combinator::{alt, preceded, repeat, separated};
use winnow::stream::Stream;
use winnow::token::take_while;

use super::tokens::{count_terms, finish, here, rest, skip_blanks, skip_whitespace};
use super::{Bracket, Expr, Input, Item, Node, Numbers};
use crate::limits;
use crate::notation::domain::Label;
use crate::notation::fault::{Outcome, Span};

/// Reads numbers and separators. Returns the offsets of the end of the last number, and of the
/// first byte that is neither.
fn scan(bytes: &[u8], numbers: &mut Numbers) -> (usize, usize) {
    let (mut at, mut last_end) = (0, 0);
    let (mut new_row, mut comma_allowed) = (false, false);
    while let Some(&byte) = bytes.get(at) {
        match byte {
            b'0'..=b'9' => {
                let (start, mut value) = (at, 0);
                while let Some(digit @ b'0'..=b'9') = bytes.get(at) {
                    value = value * 10 + Label::from(digit - b'0');
                    if value > limits::LABEL {
                        return (last_end, start);
                    }
                    at += 1;
                }
                if std::mem::take(&mut new_row) && !numbers.values.is_empty() {
                    numbers.row_starts.push(numbers.values.len());
                }
                numbers.values.push(value);
                (last_end, comma_allowed) = (at, true);
                continue;
            }
            b',' if comma_allowed => comma_allowed = false,
            b' ' | b'\t' | b'&' | b'~' => {}
            b'\n' | b';' | b'/' => new_row = true,
            _ => break,
        }
        at += 1;
    }
    (last_end, at)
}

/// A bracket that holds nothing but numbers, if one starts here.
pub fn bracketed_numbers(input: &mut Input, bracket: Bracket, close: u8) -> Option<Numbers> {
    let (start, inside) = (here(input), rest(input).as_bytes().get(1..)?);
    let mut numbers = Numbers::new(bracket, Vec::new(), Span::default());
    let (_, stop) = scan(inside, &mut numbers);
    (inside.get(stop) == Some(&close)).then(|| {
        input.next_slice(stop + 2);
        Numbers { span: Span::new(start, here(input)), ..numbers }
    })
}

/// Two or more numbers outside any bracket, if they start here.
pub fn bare_numbers(input: &mut Input) -> Option<Numbers> {
    let (start, bytes) = (here(input), rest(input).as_bytes());
    let mut numbers = Numbers::new(Bracket::None, Vec::new(), Span::default());
    let (end, _) = scan(bytes, &mut numbers);
    (numbers.values.len() > 1).then(|| {
        input.next_slice(end);
        Numbers { span: Span::new(start, here(input)), ..numbers }
    })
}

/// One or more cycles side by side, if they start here. As in GAP they make one permutation
/// before any operator applies.
pub fn cycles(input: &mut Input) -> Outcome<Option<Expr>> {
    let start = here(input);
    let mut cycles = Vec::new();
    let mut end = input.checkpoint();
    while rest(input).starts_with('(')
        && let Some(cycle) = bracketed_numbers(input, Bracket::Round, b')')
    {
        count_terms(input, 1, cycle.span)?;
        input.state.has_separated_cycle |= cycle.values.len() > 1;
        cycles.push(cycle);
        end = input.checkpoint();
        if input.state.wraps { skip_whitespace(input) } else { skip_blanks(input) }
    }
    input.reset(&end);
    let node =
        if cycles.len() > 1 { Some(Node::Cycles(cycles)) } else { cycles.pop().map(Node::Numbers) };
    node.map(|node| finish(input, start, node)).transpose()
}

/// `1->2, 2->1`, `1->2->1` or Python's `1: 2, 2: 1`, as the two rows of a permutation.
pub fn mapping(input: &mut Input) -> Outcome<Expr> {
    let start = here(input);
    let point = || dec_uint.verify(|&label: &Label| label <= limits::LABEL);
    let arrow = (space0, alt(("->", "|->", ":")), space0);
    let path = (point(), repeat(1.., preceded(arrow, point())));
    let gap = take_while(1.., (char::is_whitespace, ',', ';'));
    let paths: Vec<(Label, Vec<Label>)> = separated(1.., path, gap).parse_next(input)?;
    let span = Span::new(start, here(input));
    let sources = paths
        .iter()
        .flat_map(|(first, images)| std::iter::once(first).chain(&images[..images.len() - 1]));
    let images = paths.iter().flat_map(|(_, images)| images);
    let rows = [sources.copied().collect(), images.copied().collect()].map(|row| {
        let node = Node::Numbers(Numbers::new(Bracket::Square, row, span));
        Item { name: None, expr: Expr { node, span } }
    });
    finish(input, start, Node::Call("MappingPermListList".into(), Bracket::Round, rows.into()))
}
