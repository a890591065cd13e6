//! A first line that counts the vertices and the edges, as programming contests write graphs.

use std::collections::HashSet;
use std::ops::Range;

use crate::notation::fault::{Outcome, Span};

/// The vertices that the first line of `body` declares, if any, and the edges below it.
/// `body` is a part of `text`.
pub fn below_counts<'t>(body: &'t str, text: &str) -> Outcome<(Range<usize>, &'t str)> {
    let as_edges = Ok((0..0, body));
    let Some((first, rest)) = body.split_once('\n') else { return as_edges };
    let lines = || rest.lines().filter(|line| !line.trim().is_empty());
    let Some([n, m]) = pair(first).filter(|&[_, m]| m > 1 && lines().count() == m) else {
        return as_edges;
    };
    let Some(edges) = lines().map(pair).collect::<Option<Vec<_>>>() else { return as_edges };
    let ends: HashSet<usize> = edges.iter().flatten().copied().collect();
    let vertices = if ends.contains(&0) { 0..n } else { 1..n.saturating_add(1) };
    let changes_nothing = ends.len() == n && (edges.contains(&[n, m]) || edges.contains(&[m, n]));
    if changes_nothing || !ends.iter().all(|end| vertices.contains(end)) {
        return as_edges;
    }
    // As an edge it would be a loop, or end at a stray vertex that happens to count the lines.
    if m >= n {
        return Ok((vertices, rest));
    }
    Err(Span::of(first.trim(), text).fault(format!(
        "This is ambiguous: it may count {n} vertices and {m} edges, or be an edge itself. Write \
         {n}-{m} for the edge. If it counts, delete it, and give each vertex without edges a line."
    )))
}

fn pair(line: &str) -> Option<[usize; 2]> {
    let mut words = line.split_whitespace();
    let numbers = [words.next()?.parse().ok()?, words.next()?.parse().ok()?];
    words.next().is_none().then_some(numbers)
}
