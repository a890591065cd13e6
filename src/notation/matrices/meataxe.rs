//! The MeatAxe's text format, in which the ATLAS gives its generators. Files may be run together.

use std::iter::Peekable;

use crate::limits;
use crate::notation::fault::{At, Outcome, Span, quoted};

/// A square matrix. An entry's digits in base p are its coefficients on the powers of Z(q).
pub struct Sheet {
    pub field: usize,
    pub size: usize,
    pub entries: Vec<usize>,
    /// That of its header.
    pub span: Span,
}

#[derive(Clone, Copy)]
enum Header {
    Matrix { mode: usize, field: usize, rows: usize, columns: usize },
    Permutations { degree: usize, count: usize },
}

/// A digit for each entry; the place of the 1 in each row; integers, to be reduced.
const DIGITS: usize = 1;
const PLACES: usize = 2;
const INTEGERS: usize = 5;

fn header(line: &str) -> Option<Header> {
    let value =
        |key: &str| line.split_whitespace().find_map(|word| word.strip_prefix(key)?.parse().ok());
    if line.starts_with("matrix ") {
        let (field, rows, columns) = (value("field=")?, value("rows=")?, value("cols=")?);
        return Some(Header::Matrix {
            mode: if field < 10 { DIGITS } else { 6 },
            field,
            rows,
            columns,
        });
    }
    if line.starts_with("permutation ") {
        return Some(Header::Permutations { degree: value("degree=")?, count: 1 });
    }
    let numbers: Option<Vec<usize>> =
        line.split_whitespace().take(5).map(|word| word.parse().ok()).collect();
    match numbers?[..] {
        [12, 1, degree, count] => Some(Header::Permutations { degree, count }),
        [mode @ 1..=6, field @ (2..), rows, columns] => {
            Some(Header::Matrix { mode, field, rows, columns })
        }
        _ => None,
    }
}

fn lines(text: &str) -> Peekable<impl Iterator<Item = &str>> {
    text.lines().map(str::trim).filter(|line| !line.is_empty()).peekable()
}

pub fn starts_with_matrix(text: &str) -> bool {
    let first = lines(text).next().and_then(header);
    matches!(first, Some(Header::Matrix { rows, columns, .. }) if rows == columns)
}

pub fn sheets(text: &str) -> Outcome<Vec<Sheet>> {
    let (mut lines, mut sheets) = (lines(text), Vec::new());
    while let Some(line) = lines.next() {
        let span = Span::of(line, text);
        let Some(Header::Matrix { mode, field, rows: size, columns }) = header(line) else {
            return Err(
                span.fault("The last matrix is complete, and this is no header of another.")
            );
        };
        if size != columns {
            return Err(
                span.fault(format!("This matrix is {size} × {columns}, but must be square."))
            );
        }
        limits::check_dimension(size).at(span)?;
        let mut read = |count, range| body(&mut lines, text, span, count, mode == DIGITS, range);
        let entries = match mode {
            PLACES => {
                let unit = |place: i64| (1..=size).map(move |at| usize::from(at as i64 == place));
                read(size, 1..size as i64 + 1)?.into_iter().flat_map(unit).collect()
            }
            _ => {
                let range = if mode == INTEGERS { i64::MIN..i64::MAX } else { 0..field as i64 };
                let reduced = |entry: i64| entry.rem_euclid(field as i64) as usize;
                read(size * size, range)?.into_iter().map(reduced).collect()
            }
        };
        sheets.push(Sheet { field, size, entries, span });
    }
    Ok(sheets)
}

/// Permutations as lists of images in the common notation. `None` if the text is of another kind.
pub fn image_lists(text: &str) -> Outcome<Option<String>> {
    let (mut lines, mut lists) = (lines(text), Vec::new());
    while let Some(line) = lines.next() {
        let span = Span::of(line, text);
        let Some(Header::Permutations { degree, count }) = header(line) else {
            let message = "The last permutation is complete, and this is no header of another.";
            return if lists.is_empty() { Ok(None) } else { Err(span.fault(message)) };
        };
        limits::check_generators(count, degree).at(span)?;
        let images = body(&mut lines, text, span, degree * count, false, 1..degree as i64 + 1)?;
        for images in images.chunks(degree.max(1)) {
            let mut sorted = images.to_vec();
            sorted.sort_unstable();
            if let Some(pair) = sorted.windows(2).find(|pair| pair[0] == pair[1]) {
                return Err(
                    span.fault(format!("This is no permutation: {} is an image twice.", pair[0]))
                );
            }
            lists.push(format!("{images:?}"));
        }
    }
    Ok((!lists.is_empty()).then(|| format!("Group({})", lists.join(", "))))
}

/// The `count` entries under a header.
fn body<'a>(
    lines: &mut impl Iterator<Item = &'a str>,
    text: &str,
    header: Span,
    count: usize,
    are_digits: bool,
    range: std::ops::Range<i64>,
) -> Outcome<Vec<i64>> {
    let mut entries = Vec::new();
    while entries.len() < count {
        let missing =
            || format!("This header promises {count} entries, but only {} follow.", entries.len());
        let line = lines.next().ok_or_else(|| header.fault(missing()))?;
        let words = line.split_whitespace();
        for word in words.flat_map(|word| word.split_inclusive(move |_| are_digits)) {
            let entry = word.parse().ok().filter(|entry| range.contains(entry));
            entries.push(entry.ok_or_else(|| {
                let message = match range.start {
                    i64::MIN => format!("{} is no whole number.", quoted(word)),
                    least => {
                        format!("{} is no entry from {least} to {}.", quoted(word), range.end - 1)
                    }
                };
                Span::of(word, text).fault(message)
            })?);
        }
        if entries.len() > count {
            return Err(Span::of(line, text).fault(format!(
                "This line runs past the {count} entries that the header promises."
            )));
        }
    }
    Ok(entries)
}
