//! The user's labels for the points, and printing with them.

use std::cmp::Ordering;

use super::domain::{Domain, FIRST_NAME, Label};
use crate::perm::{Perm, Point};

/// What the user calls each point.
#[derive(Clone, Debug, Default)]
pub struct Labels {
    domain: Domain,
    names: Vec<String>,
}

impl Labels {
    pub(super) fn new(domain: Domain, names: Vec<String>) -> Self {
        Self { domain, names }
    }

    /// The degree of the request.
    pub fn len(&self) -> usize {
        self.domain.len()
    }

    pub fn name(&self, point: Point) -> String {
        match self.domain.labels()[point] {
            label @ FIRST_NAME.. => self.names[(label - FIRST_NAME) as usize].clone(),
            number => number.to_string(),
        }
    }

    /// The point's label, unless it is a named vertex.
    pub fn number(&self, point: Point) -> Option<u64> {
        Some(self.domain.labels()[point]).filter(|&label| label < FIRST_NAME)
    }

    /// Cycle notation as GAP reads it: `(1,2,3)(4,5)`, or `()`.
    pub fn perm(&self, perm: &Perm) -> String {
        self.perm_short(perm, usize::MAX)
    }

    /// Cycle notation, cut after a point and ended with `…` if it is longer than `max_chars`.
    pub fn perm_short(&self, perm: &Perm, max_chars: usize) -> String {
        let mut text = String::new();
        let mut seen = vec![false; perm.degree()];
        for start in perm.moved_points() {
            let (mut point, mut before) = (start, '(');
            while !std::mem::replace(&mut seen[point], true) {
                text.push(std::mem::replace(&mut before, ','));
                self.write(&mut text, point);
                point = perm.image(point);
                if point == start {
                    text.push(')');
                }
                if text.len() > max_chars && text.chars().count() > max_chars {
                    return shortened(text, max_chars);
                }
            }
        }
        if text.is_empty() { "()".to_owned() } else { text }
    }

    /// `{1,2,3}`, in the order given.
    pub fn set(&self, points: &[Point]) -> String {
        let mut text = String::from("{");
        for (index, &point) in points.iter().enumerate() {
            if index > 0 {
                text.push(',');
            }
            self.write(&mut text, point);
        }
        text + "}"
    }

    /// Writes a label so that it reads back as one point.
    pub(super) fn write(&self, text: &mut String, point: Point) {
        if let Some(number) = self.number(point) {
            return write_number(text, number);
        }
        let name = self.name(point);
        let plain = name.starts_with(char::is_alphabetic)
            && name.chars().all(|c| c.is_alphanumeric() || c == '_');
        let quote = if plain { "" } else { "\"" };
        text.extend([quote, &name, quote]);
    }
}

/// Several times quicker than `write!`, which shows in answers of large degree.
fn write_number(text: &mut String, number: Label) {
    if number >= 10 {
        write_number(text, number / 10);
    }
    text.push(char::from(b'0' + (number % 10) as u8));
}

/// Cuts a list that is longer than `max_chars` between two entries, and marks the cut.
pub(super) fn shortened(mut text: String, max_chars: usize) -> String {
    if text.chars().nth(max_chars).is_some() {
        let room = text.char_indices().nth(max_chars.saturating_sub(1)).map_or(0, |(at, _)| at);
        text.truncate(text[..room].rfind([',', '(', ')', ' ']).map_or(0, |mark| mark + 1));
        text.push('…');
    }
    text
}

/// Orders names by their letters and then the value of a closing number, so `v2` precedes `v10`.
pub(super) fn natural_order(a: &str, b: &str) -> Ordering {
    fn key(name: &str) -> (&str, usize, &str) {
        (name.trim_end_matches(|c: char| c.is_ascii_digit()), name.len(), name)
    }
    key(a).cmp(&key(b))
}
