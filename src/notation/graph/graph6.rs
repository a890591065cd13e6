//! graph6, sparse6 and digraph6: six bits to each character from `?` to `~`.

use super::Draft;
use crate::limits::check_edges;
use crate::notation::fault::{At, Outcome, Span, quoted};

const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];

/// The graph, if the text is in one of these formats.
pub fn read(text: &str) -> Outcome<Option<Draft>> {
    let trimmed = unquoted(text.trim());
    let headless =
        HEADERS.iter().find_map(|header| trimmed.strip_prefix(header)).map(str::trim_start);
    let code = headless.unwrap_or(trimmed);
    let span = Span::of(code, text);
    let is_marked = headless.is_some() || code.starts_with([':', '&']);
    if let Some((first, others)) = code.split_once('\n') {
        return wrapped(first.trim_end(), others, is_marked, span);
    }
    if code.is_empty() || !is_marked && !is_code(code) {
        return Ok(None);
    }
    decode(code).map(Some).at(span)
}

/// Several lines are one code that was wrapped, or several graphs, or some other format.
fn wrapped(first: &str, others: &str, is_marked: bool, span: Span) -> Outcome<Option<Draft>> {
    if !is_marked && !is_code(first) {
        return Ok(None);
    }
    let lines = || std::iter::once(first).chain(others.split_whitespace());
    let starts_graph = |line: &str| {
        line.starts_with([':', '&'])
            || first.len() > 1 && line.len() == first.len() && decode(line).is_ok()
    };
    if lines().all(starts_graph) {
        return Err(span.fault(format!("There are {} graphs here. Give one.", lines().count())));
    }
    let joined = decode(&lines().collect::<String>());
    if is_marked {
        joined.map(Some).at(span)
    } else {
        Ok(joined.ok().filter(|_| first.len() >= 40))
    }
}

/// The inside of `"…"`, Python's `b'…'` or Sage's `Graph("…")`.
fn unquoted(text: &str) -> &str {
    let call =
        ["Graph(", "DiGraph("].iter().find_map(|name| text.strip_prefix(name)?.strip_suffix(')'));
    let literal = call.unwrap_or(text);
    let literal = literal.strip_prefix(['b', 'r']).unwrap_or(literal);
    let inside = |quote| literal.strip_prefix(quote)?.strip_suffix(quote);
    inside('"').or(inside('\'')).map_or(text, |code| {
        code.strip_suffix("\\n").filter(|_| text.starts_with('b')).unwrap_or(code)
    })
}

fn is_code(text: &str) -> bool {
    text.bytes().fold(true, |all, byte| all & matches!(byte, b'?'..=b'~'))
}

fn decode(code: &str) -> Result<Draft, String> {
    let body = code.strip_prefix([':', '&']).unwrap_or(code);
    if !is_code(body) {
        let stray: String = body.chars().filter(|c| !matches!(c, '?'..='~')).take(1).collect();
        return Err(format!("{} cannot be part of graph6, sparse6 or digraph6.", quoted(&stray)));
    }
    let (size, bits) = match body.as_bytes() {
        [b'~', b'~', rest @ ..] => rest.split_at_checked(6),
        [b'~', rest @ ..] => rest.split_at_checked(3),
        bytes => bytes.split_at_checked(1),
    }
    .ok_or("This code ends before it has given the number of vertices.")?;
    let n = size.iter().fold(0, |n, &byte| n << 6 | u64::from(byte - b'?'));
    let mut draft = Draft::empty(0, n.try_into().unwrap_or(usize::MAX))?;
    draft.directed = code.starts_with('&');
    if code.starts_with(':') {
        draft.edges = sparse_edges(n as usize, bits)?;
        return Ok(draft);
    }
    let wanted = if draft.directed { n * n } else { n * n.saturating_sub(1) / 2 }.div_ceil(6);
    if bits.len() as u64 != wanted {
        return Err(format!(
            "{} is not a graph. As {} it would have {n} vertices and {} characters, not {}. \
             Write edges as 1-2, 2-3.",
            quoted(code),
            if draft.directed { "digraph6" } else { "graph6" },
            wanted + (code.len() - bits.len()) as u64,
            code.len(),
        ));
    }
    draft.edges = dense_edges(n as usize, bits, draft.directed)?;
    Ok(draft)
}

/// The set bits of a square matrix, or of the triangle below its diagonal, row by row.
fn dense_edges(n: usize, bits: &[u8], square: bool) -> Result<Vec<(usize, usize)>, String> {
    // Ten characters make one word, whose first bit is the lowest.
    let words = bits.chunks(10).map(|chunk| {
        let word = chunk.iter().fold(0, |word, &byte| word << 6 | u64::from(byte - b'?'));
        word.reverse_bits() >> (64 - 6 * chunk.len())
    });
    let words: Vec<u64> = words.collect();
    let count = words.iter().map(|word| word.count_ones() as usize).sum();
    check_edges(count)?;
    let mut edges = Vec::with_capacity(count);
    let row_length = |row| if square { n } else { row };
    let (mut row, mut row_start) = (0, 0);
    for (index, mut word) in words.into_iter().enumerate() {
        while word != 0 {
            let place = 60 * index + word.trailing_zeros() as usize;
            word &= word - 1;
            while place - row_start >= row_length(row) {
                row_start += row_length(row);
                row += 1;
            }
            if row < n {
                edges.push((row, place - row_start));
            }
        }
    }
    Ok(edges)
}

/// Each record is a bit that advances the current vertex, and a vertex to jump or to join to.
fn sparse_edges(n: usize, bits: &[u8]) -> Result<Vec<(usize, usize)>, String> {
    let width = n.next_power_of_two().trailing_zeros();
    let (mut buffer, mut held, mut current) = (0_u64, 0, 0);
    let mut edges = Vec::new();
    for &byte in bits {
        (buffer, held) = (buffer << 6 | u64::from(byte - b'?'), held + 6);
        while held > width {
            held -= width + 1;
            current += (buffer >> (held + width) & 1) as usize;
            let other = (buffer >> held & ((1 << width) - 1)) as usize;
            if other > current {
                current = other;
            } else if current < n {
                edges.push((other, current));
            }
        }
        check_edges(edges.len())?;
    }
    Ok(edges)
}
