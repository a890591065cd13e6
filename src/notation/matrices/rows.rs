//! Bare rows of numbers, a line each, as spreadsheets save them and GAP's `Display` shows them.

use super::value::{Placed, Value};
use crate::notation::fault::Span;

const SEPARATORS: [char; 5] = [' ', '\t', ',', ';', '"'];

pub struct Rows(Vec<(Vec<i64>, Span)>);

impl Rows {
    /// `None` if the text holds anything else. A dot is a zero.
    pub fn read(text: &str) -> Option<Self> {
        let row = |line: &str| {
            let words = line.split(SEPARATORS).filter(|word| !word.is_empty());
            let entries = words.map(|word| if word == "." { Some(0) } else { word.parse().ok() });
            Some((entries.collect::<Option<_>>()?, Span::of(line, text)))
        };
        let is_row =
            |line: &&str| !line.trim_matches(SEPARATORS).is_empty() && !line.starts_with("sep=");
        let lines = text.lines().map(str::trim).filter(is_row);
        lines.map(row).collect::<Option<Vec<_>>>().filter(|rows| rows.len() > 1).map(Self)
    }

    /// Whether the rows make a whole number of square matrices.
    pub fn is_square(&self) -> bool {
        let width = self.0[0].0.len();
        self.0.len().is_multiple_of(width) && self.0.iter().all(|(row, _)| row.len() == width)
    }

    pub fn value(&self) -> Value {
        let row = |(entries, span): &(Vec<i64>, Span)| Placed::row(entries.iter().copied(), *span);
        Value::List(self.0.iter().map(row).collect())
    }
}
