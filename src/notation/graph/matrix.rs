//! Adjacency matrices, bare or in brackets, with or without a header row and column.

use std::collections::HashSet;

use super::{Draft, Vocabulary};
use crate::limits::check_edges;
use crate::notation::fault::{At, Outcome, Span, quoted};

/// The graph, if `body`, a part of `text`, has the shape of a matrix.
pub fn read(body: &str, text: &str, vocabulary: &mut Vocabulary) -> Outcome<Option<Draft>> {
    let start = body.lines().next().unwrap_or_default();
    if start.contains(['-', '>', ':', '=']) {
        return Ok(None);
    }
    // Brackets mark the rows if there are inner ones, and then line ends only wrap.
    let inner_brackets =
        body.starts_with(['[', '{', '(']) && body.matches([']', '}', ')']).nth(1).is_some();
    let semicolons_end_rows = start.len() == body.len() || body.starts_with(['[', '(']);
    let ends_row = |c: char| match c {
        ']' | '}' | ')' => true,
        '\n' => !inner_brackets,
        ';' => semicolons_end_rows,
        _ => false,
    };
    let mut rows = body.split(ends_row).map(entries).filter(|row| row.clone().next().is_some());
    let Some(first) = rows.next() else { return Ok(None) };
    let is_bit = |entry: &str| bit(entry).is_some();
    let Some(second) = rows.clone().next().map(Vec::from_iter) else { return Ok(None) };
    let header: Vec<&str> = first.clone().collect();
    let is_digits = |row: &[&str]| matches!(row, [word] if word.len() > 1 && word.bytes().all(|b| b"01".contains(&b)));
    let packed = is_digits(&header) && is_digits(&second);
    if packed || header.len() > 2 && header.iter().all(|entry| is_bit(entry)) {
        let height = rows.clone().count() + 1;
        return square(std::iter::once(first).chain(rows), height, packed, 0, text).map(Some);
    }
    // A long list of edges is not counted to its end.
    let height = rows.clone().take(header.len() + 1).count();
    if height == 1
        && header.len() == 2
        && second.len() == 2
        && header.iter().chain(&second).all(|e| is_bit(e))
    {
        return square(std::iter::once(first).chain(rows), 2, false, 0, text).map(Some);
    }
    let has_labels = second.len() == height + 1;
    let fits = second.len() > 2
        && (has_labels || second.len() == height)
        && second[1..].iter().all(|e| is_bit(e));
    let Some(names) = header
        .len()
        .checked_sub(height)
        .filter(|&corner| fits && corner <= 1)
        .map(|corner| &header[corner..])
    else {
        return Ok(None);
    };
    if names.iter().collect::<HashSet<_>>().len() < names.len() {
        return Err(Span::of(names[0], text).fault("The header of this matrix repeats a vertex."));
    }
    for (label, name) in rows.clone().filter_map(|mut row| row.next()).zip(names) {
        if has_labels && label != *name {
            let message = format!(
                "The rows must be in the order of the columns, so this is row {}.",
                quoted(name)
            );
            return Err(Span::of(label, text).fault(message));
        }
    }
    let mut draft = square(rows, height, false, usize::from(has_labels), text)?;
    draft.vertices = names.iter().map(|name| vocabulary.vertex(name)).collect();
    draft.unlabelled = false;
    Ok(Some(draft))
}

fn entries(row: &str) -> impl Iterator<Item = &str> + Clone {
    row.split([' ', '\t', '\n', ',', ';', '&', '|', '[', '{', '(', '"', '\''])
        .filter(|entry| !entry.is_empty())
}

fn bit(entry: &str) -> Option<bool> {
    match entry {
        "0" => Some(false),
        "1" => Some(true),
        // As NumPy saves them: 1.000e+00.
        _ if entry.contains('.') => {
            [0.0, 1.0].iter().position(|&bit| entry.parse() == Ok(bit)).map(|bit| bit == 1)
        }
        _ => None,
    }
}

/// Reads `n` rows of `n` entries, after `labels` entries in each. If `packed`, a digit is an entry.
fn square<'t>(
    rows: impl Iterator<Item = impl Iterator<Item = &'t str>>,
    n: usize,
    packed: bool,
    labels: usize,
    text: &str,
) -> Outcome<Draft> {
    let whole = Span::of(text.trim(), text);
    let mut draft = Draft { unlabelled: true, ..Draft::empty(1, n).at(whole)? };
    for (row, words) in rows.enumerate() {
        let (mut column, mut span) = (0, None);
        for entry in words.skip(labels).flat_map(|word| word.split_inclusive(move |_| packed)) {
            let place = Span::of(entry, text);
            let not_a_bit = || {
                place.fault(format!("An adjacency matrix holds 0 and 1, not {}.", quoted(entry)))
            };
            if bit(entry).ok_or_else(not_a_bit)? {
                draft.edges.push((row, column));
            }
            (column, span) = (column + 1, Some(span.unwrap_or(place).to(place)));
        }
        if column != n {
            let message = format!(
                "An adjacency matrix is square: it has {n} rows, but row {} has {column} entries.",
                row + 1
            );
            return Err(span.unwrap_or(whole).fault(message));
        }
        check_edges(draft.edges.len() / 2).at(whole)?;
    }
    draft.directed = draft.edges.iter().any(|&(a, b)| draft.edges.binary_search(&(b, a)).is_err());
    if !draft.directed {
        draft.edges.retain(|(a, b)| a <= b);
    }
    Ok(draft)
}
