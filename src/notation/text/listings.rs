//! What stands around a list of generators: headings, bullets and Python's imports.

use super::{Edits, leading};

pub fn remove_furniture(text: &str, edits: &mut Edits) {
    let has_bullets = text
        .lines()
        .find(|line| !line.trim().is_empty())
        .is_some_and(|line| !bullet(line).is_empty());
    let mut in_listing = false;
    let mut generator_indent = None;
    let mut line_end = "";
    for line in text.split_inclusive('\n') {
        let words = line.trim();
        let indent = line.len() - line.trim_start().len();
        if is_magma_heading(words, text) {
            in_listing = true;
            edits.replace(words, "");
        } else if words.starts_with("Order =") || is_import(words) {
            edits.replace(words, "");
        } else if in_listing && !words.is_empty() {
            // Magma indents the rest of a long generator further than its start.
            if indent > *generator_indent.get_or_insert(indent) {
                edits.replace(line_end, " ");
            }
        } else if has_bullets {
            edits.replace(bullet(line), "");
        }
        line_end = &line[line.trim_end_matches('\n').len()..];
    }
}

/// Whether this line only introduces generators. Without any, it names a group itself.
fn is_magma_heading(line: &str, text: &str) -> bool {
    let starts = ["Permutation group", "Symmetric group", "Alternating group"];
    starts.iter().any(|start| line.starts_with(start))
        && line.contains("acting on")
        && text.trim_end().ends_with(')')
}

fn is_import(line: &str) -> bool {
    line.starts_with("import ") || line.starts_with("from ") && line.contains(" import")
}

/// The `- `, `* `, `1. ` or `1) ` that starts a line, or nothing.
fn bullet(line: &str) -> &str {
    let line = line.trim_start();
    let number = leading(line, |c| c.is_ascii_digit()).len();
    let marks = if number == 0 { ["- ", "* "] } else { [". ", ") "] };
    &line[..if marks.iter().any(|mark| line[number..].starts_with(mark)) { number + 2 } else { 0 }]
}
