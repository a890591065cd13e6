//! Which cells are headers, and which element each row, column and entry stands for.

use std::collections::HashSet;

use super::cells::number;
use super::grid::{Row, too_large};
use super::names::Names;
use crate::limits::TABLE_ORDER;
use crate::notation::fault::{Fault, Outcome, Span, quoted};
use crate::notation::inputs::counted;
use crate::table::Element;

/// The entries of a table, without its headers. Elements are numbered in row order.
pub struct Body<'a> {
    text: &'a str,
    rows: Vec<Row<'a>>,
    /// Where each element's column is.
    columns: Vec<usize>,
    pub names: Names,
    has_header: bool,
}

impl Body<'_> {
    pub fn span(&self, [x, y]: [Element; 2]) -> Span {
        Span::of(self.rows[x][self.columns[y]], self.text)
    }

    pub fn products(&self) -> Outcome<Vec<u16>> {
        let mut products = Vec::with_capacity(self.rows.len().pow(2));
        for row in &self.rows {
            for cell in self.columns.iter().map(|&column| row[column]) {
                products.push(self.names.find(cell).ok_or_else(|| self.stranger(cell))? as u16);
            }
        }
        Ok(products)
    }

    fn stranger(&self, cell: &str) -> Fault {
        let (first, last) = (self.names.label(0), self.names.label(self.names.len() - 1));
        Span::of(cell, self.text).fault(match (cell, self.has_header) {
            ("", _) => "This cell is empty.".to_owned(),
            (_, true) => {
                format!("{} is not in the header, so the table is not closed.", quoted(cell))
            }
            (_, false) => format!(
                "{} is no element: in a table with no header, the rows are {first} to {last}. \
                 For other labels, add a header row and column.",
                quoted(cell)
            ),
        })
    }
}

pub fn resolve<'a>(text: &'a str, mut rows: Vec<Row<'a>>) -> Outcome<Body<'a>> {
    if rows.is_empty() {
        return Err(Span::of(text, text).fault("This table is empty."));
    }
    let (has_top, has_side) = headers(&rows);
    let mut top = has_top.then(|| rows.remove(0));
    let order = rows.len();
    if order > TABLE_ORDER {
        return Err(span_of(&rows[TABLE_ORDER], text).fault(too_large()));
    }
    let width = order + usize::from(has_side);
    if let Some((place, row)) = (1..).zip(&rows).find(|(_, row)| row.len() != width) {
        let entries = row.len() - usize::from(has_side);
        return Err(span_of(row, text).fault(format!(
            "Row {place} has {}, but the table has {} and must be square.",
            counted(entries, "entry", "entries"),
            counted(order, "row", "rows")
        )));
    }
    if let Some(top) = &mut top {
        if !(order..=width).contains(&top.len()) {
            let message =
                format!("This header row does not have one label for each of the {order} rows.");
            return Err(span_of(top, text).fault(message));
        }
        top.drain(..top.len() - order);
    }
    let side: Option<Row> = has_side.then(|| rows.iter_mut().map(|row| row.remove(0)).collect());
    let header = side.as_ref().or(top.as_ref());
    let origin = origin(&rows);
    // Data frames are saved with row numbers and column names of their own.
    let is_foreign =
        |header: &&Row| origin.is_some() && rows[0].iter().any(|cell| !header.contains(cell));
    let header = header.filter(|header| !is_foreign(header));
    let is_bordered = || {
        origin.is_none() && rows.iter().map(|row| &row[0]).eq(&rows[0]) && !is_numbered(&rows[0])
    };
    let labels = header.or_else(|| is_bordered().then_some(&rows[0]));
    let names = match labels {
        Some(labels) => Names::new(distinct(labels, text)?),
        None => {
            let guess = || usize::from(!rows.iter().any(|row| row.contains(&"0")));
            Names::numbered(origin.unwrap_or_else(guess), order)
        }
    };
    let mut columns: Vec<usize> = (0..order).collect();
    let is_named =
        |top: &&Row| origin.is_none() || top.iter().any(|cell| names.find(cell).is_some());
    if let Some(top) = top.as_ref().filter(|_| header.is_some()).filter(is_named) {
        distinct(top, text)?;
        let mut is_placed = vec![false; order];
        for (column, label) in top.iter().enumerate() {
            let free = names.find(label).filter(|&x| !std::mem::replace(&mut is_placed[x], true));
            let message = || format!("{} heads a column, but no row.", quoted(label));
            columns[free.ok_or_else(|| Span::of(label, text).fault(message()))?] = column;
        }
    }
    Ok(Body { text, has_header: labels.is_some(), rows, columns, names })
}

/// Whether there is a header row, and a header column.
fn headers(rows: &[Row]) -> (bool, bool) {
    let [first, rest @ ..] = rows else { return (false, false) };
    let mut widths: Vec<usize> = rest.iter().map(Vec::len).collect();
    widths.sort_unstable();
    let Some(&width) = widths.get(widths.len() / 2) else { return (false, false) };
    // Beside a header, a line of the table repeats the label that heads it.
    let has_side = 2 * rest.iter().filter(|row| row[1..].contains(&row[0])).count() > rest.len();
    let (corner, is_square) = (first[0], rows.len() == width);
    let is_sign = number(corner).is_none() && rest.iter().all(|row| !row.contains(&corner));
    let is_framed = corner.is_empty()
        || is_sign
        || (has_side && is_square && (width > 2 || first.len() < width));
    if is_framed {
        return (true, rows.len() != width + 1 || has_side || corner.is_empty());
    }
    if has_side && first.len() < width {
        return (true, true);
    }
    // With a line too many one way, the first is a header unless the table is merely cut short.
    let has_top = rows.len() == width + 1 && {
        let is_below =
            |&(at, label): &(usize, &&str)| rest.iter().any(|row| row.get(at) == Some(label));
        first.iter().enumerate().filter(is_below).count() + 1 >= width
    };
    let is_closed = || rest[0][1..].iter().all(|cell| first[1..].contains(cell));
    (has_top, rows.len() + 1 == width && is_closed())
}

/// 0 or 1, if the entries are the numbers from there on, as far as the first row shows.
fn origin(rows: &[Row]) -> Option<usize> {
    let numbers: HashSet<usize> = rows[0].iter().filter_map(|cell| number(cell)).collect();
    [0, 1].into_iter().find(|&origin| (origin..origin + rows.len()).all(|n| numbers.contains(&n)))
}

/// Whether `row` has only numbers that a table with no header could have.
fn is_numbered(row: &Row) -> bool {
    row.iter().all(|cell| number(cell).is_some_and(|value| value <= row.len()))
}

fn distinct(labels: &Row, text: &str) -> Outcome<Vec<String>> {
    let mut seen = HashSet::new();
    match labels.iter().find(|label| label.is_empty() || !seen.insert(**label)) {
        Some(&label) if label.is_empty() => {
            Err(Span::of(label, text).fault("This header cell is empty."))
        }
        Some(label) => {
            Err(Span::of(label, text)
                .fault(format!("{} stands twice in this header.", quoted(label))))
        }
        None => Ok(labels.iter().map(|&label| label.to_owned()).collect()),
    }
}

fn span_of(row: &Row, text: &str) -> Span {
    Span::of(row[0], text).to(Span::of(row[row.len() - 1], text))
}
