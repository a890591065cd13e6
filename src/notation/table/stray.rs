//! Finding the one mistyped cell. In a first row or column it upsets the guess at the headers, and
//! the fault that follows would blame a sound cell.

use std::collections::{HashMap, HashSet};

use super::grid::Row;
use super::names::fold;
use crate::notation::fault::{Fault, Span, quoted};

/// The fault of the only cell that is like no other, if there is such a cell.
pub fn fault(text: &str, rows: &[Row]) -> Option<Fault> {
    if rows.len() < 3 {
        return None;
    }
    let cells = || rows.iter().flatten().copied();
    // Folding allocates, so it is done for each spelling and not for each cell.
    let mut spellings: HashMap<&str, usize> = HashMap::new();
    cells().for_each(|cell| *spellings.entry(cell).or_default() += 1);
    let mut counts: HashMap<String, usize> = HashMap::new();
    for (cell, count) in &spellings {
        *counts.entry(fold(cell)).or_default() += count;
    }
    // A corner may be empty or hold a sign, but only where there are headers.
    let suspects = cells().skip(usize::from(!has_no_headers(rows)));
    let mut strays = suspects
        .filter(|cell| cell.is_empty() || (spellings[cell] == 1 && counts[&fold(cell)] == 1));
    let stray = strays.next().filter(|_| strays.next().is_none())?;
    Some(Span::of(stray, text).fault(match stray {
        "" => "This cell is empty.".to_owned(),
        _ => format!("{} stands only here, but an element stands in every row.", quoted(stray)),
    }))
}

/// Whether the table is square, and each row after the first holds the same labels, once each.
fn has_no_headers(rows: &[Row]) -> bool {
    let mut labels = rows[1..].iter().map(|row| row.iter().collect::<HashSet<_>>());
    let second = labels.next().unwrap_or_default();
    rows.iter().all(|row| row.len() == rows.len())
        && second.len() == rows.len()
        && labels.all(|row| row == second)
}
