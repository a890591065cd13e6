//! From text to rows of cells.

use std::collections::HashSet;

use super::cells::{Separator, enclosed, inside};
use crate::limits::TABLE_ORDER;
use crate::notation::fault::{Outcome, Span};

/// The cells of a row, at least one of them not empty. Each is a slice of the text.
pub type Row<'a> = Vec<&'a str>;

/// Room for headers, a title and notes.
const SPARE: usize = 8;

/// The rows of the table, or nothing if the text is not meant as one.
pub fn rows(text: &str) -> Outcome<Option<Vec<Row<'_>>>> {
    let lists = nested_lists(text);
    let is_list = lists.is_some();
    let lines = lists.or_else(|| latex_rows(text)).unwrap_or_else(|| plain_lines(text));
    if !is_list && is_formula(&lines) {
        return Ok(None);
    }
    let separator = separator(&lines);
    let mut rows: Vec<Row> = Vec::new();
    for line in lines {
        let mut row: Row = separator.split(line).take(16 * TABLE_ORDER).collect();
        row.truncate(row.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        if row.len().max(rows.len()) > TABLE_ORDER + SPARE {
            return Err(Span::of(line, text).fault(too_large()));
        }
        rows.extend((!row.is_empty()).then_some(row));
    }
    drop_captions(&mut rows);
    let indent = |row: &Row| row.iter().take_while(|cell| cell.is_empty()).count();
    let margin = rows.iter().map(indent).min().unwrap_or(0);
    rows.iter_mut().for_each(|row| drop(row.drain(..margin)));
    Ok(Some(rows))
}

pub fn too_large() -> String {
    format!("This table is too large: the limit is {TABLE_ORDER} elements.")
}

/// The inner lists of `[[…],[…]]` or `{{…},{…}}`, after whatever names it or asked for it.
pub fn nested_lists(text: &str) -> Option<Vec<&str>> {
    let opens_twice = |&(at, open): &(usize, &str)| text[at + 1..].trim_start().starts_with(open);
    let (start, open) = text.match_indices(['[', '{']).find(opens_twice)?;
    let (before, list) = (text[..start].to_lowercase(), &text[start..]);
    let (list, after) = list.split_at(enclosed(list, usize::MAX).map_or(list.len(), str::len));
    // These hold permutations, and a second list makes the first a label.
    if before.contains("cycles") || before.trim_end().ends_with("group(") || after.contains(open) {
        return None;
    }
    let close = if open == "[" { ']' } else { '}' };
    Some(list[1..].split(open).skip(1).map(|row| row.split(close).next().unwrap_or(row)).collect())
}

fn latex_rows(text: &str) -> Option<Vec<&str>> {
    let mut body = Some(text).filter(|text| text.contains('&') && text.contains('\\'))?;
    match body.rsplit_once("\\begin") {
        Some((_, innermost)) => {
            body = innermost;
            while let Some(argument) = enclosed(body, usize::MAX) {
                body = &body[argument.len()..];
            }
        }
        None if body.contains("\\\\") => {}
        None => return None,
    }
    let rules = ["\\hline", "\\toprule", "\\midrule", "\\bottomrule"];
    let rows = body.split("\\end").next()?.split("\\\\").map(|row| {
        rules.iter().fold(row.trim(), |row, rule| row.trim_start_matches(rule).trim_start())
    });
    Some(rows.filter(|row| !row.is_empty()).collect())
}

fn plain_lines(text: &str) -> Vec<&str> {
    let is_furniture = |line: &str| {
        let line = line.trim().trim_matches('"');
        let is_rule = line.chars().all(|c| " \t,;\"|+:=_-".contains(c) || ('─'..='╿').contains(&c));
        // A row of signs is no rule.
        let is_signs = line.contains('+') && line.contains('-') && !line.contains("--");
        (is_rule && !is_signs) || line.starts_with("sep=") || line.starts_with("```")
    };
    let mut lines: Vec<&str> = text.lines().filter(|line| !is_furniture(line)).collect();
    if let [line] = lines[..] {
        let line = line.trim();
        let matrix = inside(line).filter(|_| line.starts_with('[')).unwrap_or(line);
        lines = matrix.split(';').filter(|row| !row.trim().is_empty()).collect();
    }
    // Rows in brackets of their own, as Sage and Magma print a matrix.
    let bracketed = lines.iter().map(|line| {
        Some(line.trim().trim_end_matches(','))
            .filter(|line| line.starts_with('['))
            .and_then(inside)
    });
    bracketed.collect::<Option<_>>().filter(|rows: &Vec<_>| rows.len() > 1).unwrap_or(lines)
}

/// A table repeats its labels from row to row, and generators or a name do not.
fn is_formula(lines: &[&str]) -> bool {
    let cells = |line| Separator::Loose.split(line).take(TABLE_ORDER + SPARE);
    let [_, _, ..] = lines else {
        let only: Vec<&str> = lines.iter().flat_map(|line| cells(line)).collect();
        return !matches!(only[..], ["0" | "1" | "e"]);
    };
    let sample: Vec<&str> = lines.iter().take(SPARE).flat_map(|line| cells(line)).collect();
    let is_code = |cell: &&&str| ["=", ":=", "sage:", ">"].contains(cell);
    let repeats = HashSet::<&&str>::from_iter(&sample).len() < sample.len();
    let is_numbers = sample.iter().all(|cell| cell.parse::<usize>().is_ok());
    sample.contains(&"gap>")
        || sample.iter().filter(is_code).count() > 1
        || !(repeats || is_numbers)
}

/// The separator that makes the table most nearly square.
fn separator(lines: &[&str]) -> Separator {
    let middle = lines.get(lines.len() / 2).copied().unwrap_or_default();
    let choices = b"\t;,|&".iter().filter(|&&byte| middle.as_bytes().contains(&byte));
    let misfit = |separator: &Separator| {
        let width = separator.split(middle).filter(|cell| !cell.is_empty()).count();
        // One empty cell, or one header, is no sign of the wrong separator.
        (width < 2, width.abs_diff(lines.len()).max(usize::from(lines.len() > 3)))
    };
    let choices = choices.map(|&byte| Separator::Only(byte)).chain([Separator::Loose]);
    choices.min_by_key(misfit).unwrap_or(Separator::Loose)
}

/// Drops a title above the table and notes below it: spare rows made of other words.
fn drop_captions(rows: &mut Vec<Row>) {
    let Some(middle) = rows.get(rows.len() / 2) else { return };
    let labels: HashSet<&str> = middle.iter().copied().filter(|cell| !cell.is_empty()).collect();
    let is_caption = |row: &Row| {
        let known = row.iter().filter(|cell| labels.contains(*cell)).count();
        let words = row.iter().filter(|cell| !cell.is_empty()).count();
        labels.len() > 1 && 2 * known <= words
    };
    let width = middle.iter().filter(|cell| !cell.is_empty()).count();
    while rows.len() > width && rows.last().is_some_and(is_caption) {
        rows.pop();
    }
    while rows.len() > width && is_caption(&rows[0]) {
        rows.remove(0);
    }
}
