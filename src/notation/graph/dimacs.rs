//! DIMACS: `p edge 5 4`, then `e u v` for an edge, `a u v` for an arc and `n v c` for a colour.

use super::Draft;
use super::draft::FIRST_NAMED_COLOUR;
use crate::limits::check_edges;
use crate::notation::fault::{At, Fault, Outcome, Span, quoted};

fn kind(line: &str) -> Option<u8> {
    line.bytes().next().map(|letter| letter.to_ascii_lowercase())
}

/// The lines that are neither blank nor comments.
fn records(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.split('\n').map(str::trim_ascii);
    lines.filter(|line| !matches!(kind(line), None | Some(b'c' | b'%')))
}

pub fn is_dimacs(text: &str) -> bool {
    records(text).next().is_some_and(|line| {
        let words: Vec<&str> = line.split_ascii_whitespace().take(5).collect();
        let is_number = |word: &&str| word.bytes().all(|byte| byte.is_ascii_digit());
        matches!(words[..], ["p" | "P", _, _, ..] | ["e" | "E" | "n" | "N", _, _])
            && words[2..].iter().all(is_number)
    })
}

pub fn read(text: &str) -> Outcome<Draft> {
    let mut lines = records(text);
    let header = lines.next().unwrap_or(text);
    let header_span = Span::of(header, text);
    let ["p" | "P", format, vertices, ref promised @ ..] =
        header.split_ascii_whitespace().collect::<Vec<_>>()[..]
    else {
        return Err(header_span.fault("DIMACS starts with a line such as “p edge 5 4”."));
    };
    let mut draft = Draft::empty(1, number(vertices, text)?).at(Span::of(vertices, text))?;
    let promised = promised.first().map_or(Ok(0), |count| number(count, text))?;
    let all_arcs = format.eq_ignore_ascii_case("arc") || format.eq_ignore_ascii_case("digraph");
    let mut arcs = Vec::new();
    for line in lines {
        let mut words = line.split_ascii_whitespace();
        let (Some(letter), Some(first), Some(second), None) =
            (words.next(), words.next(), words.next(), words.next())
        else {
            return Err(malformed(line, text));
        };
        let vertex = |word| vertex(word, draft.vertices.len(), text);
        match letter {
            "e" | "E" if !all_arcs => draft.edges.push((vertex(first)?, vertex(second)?)),
            "a" | "A" | "e" | "E" => arcs.push((vertex(first)?, vertex(second)?)),
            "n" | "N" => {
                let (vertex, colour) = (vertex(first)?, u32::try_from(number(second, text)?).ok());
                let too_large =
                    || Span::of(second, text).fault("This colour is too large a number.");
                draft.colours[vertex] =
                    colour.filter(|&c| c < FIRST_NAMED_COLOUR).ok_or_else(too_large)?;
            }
            _ => return Err(malformed(line, text)),
        }
    }
    let given = draft.edges.len() + arcs.len();
    check_edges(given).at(header_span)?;
    // Some files count each edge twice in the header.
    if given < promised && 2 * given != promised {
        let message = format!(
            "This line promises {promised} edges, but {given} follow. Is the file cut short?"
        );
        return Err(header_span.fault(message));
    }
    Ok(draft.with_arcs(arcs))
}

fn malformed(line: &str, text: &str) -> Fault {
    Span::of(line, text).fault(
        "A line of DIMACS is “e u v” for an edge, “a u v” for an arc, “n v c” for a colour, \
         or “c” and a comment.",
    )
}

/// Numbers past any limit become `usize::MAX`.
fn number(word: &str, text: &str) -> Outcome<usize> {
    let digit = |byte: u8| byte.is_ascii_digit().then(|| usize::from(byte - b'0'));
    let value = word
        .bytes()
        .try_fold(0_usize, |n, byte| Some(n.saturating_mul(10).saturating_add(digit(byte)?)));
    value.ok_or_else(|| {
        Span::of(word, text).fault(format!("{} is not a whole number.", quoted(word)))
    })
}

fn vertex(word: &str, count: usize, text: &str) -> Outcome<usize> {
    number(word, text)?.checked_sub(1).filter(|&index| index < count).ok_or_else(|| {
        let message =
            format!("There is no vertex {}: the header has vertices 1 to {count}.", quoted(word));
        Span::of(word, text).fault(message)
    })
}
