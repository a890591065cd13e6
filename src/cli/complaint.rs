//! An error as plain text, with carets under the fault.

use std::path::Path;

use cosetree::Error;
use unicode_width::UnicodeWidthStr;

use super::files::Text;

/// How many characters are shown before the fault, of it, and after it.
const CONTEXT: usize = 36;

pub fn describe(error: &Error, texts: &[Text]) -> String {
    let mut report = format!("error: {}\n", error.message);
    let Some(text) = texts.iter().find(|text| Some(text.field) == error.field.as_deref()) else {
        return report;
    };
    let source = text.file.as_deref().unwrap_or(text.field);
    report += &match error.span {
        Some(span) => excerpt(source, &text.content, span),
        None => format!("  in {source}\n"),
    };
    if text.file.is_none() && Path::new(&text.content).is_file() {
        report += &format!("To read the file of that name, write @{}\n", text.content);
    }
    report
}

fn excerpt(source: &str, text: &str, span: [usize; 2]) -> String {
    let [start, end] = span.map(|units| byte_offset(text, units));
    let is_line_end = |c| c == '\n' || c == '\r';
    let line_start = text[..start].rfind(is_line_end).map_or(0, |at| at + 1);
    let line_end = text[start..].find(is_line_end).map_or(text.len(), |at| start + at);
    let end = end.clamp(start, line_end);
    let line = 1 + text[..start].replace("\r\n", "\n").matches(is_line_end).count();
    let before = &text[line_start..start];
    let column = 1 + before.chars().count();

    let before: String = clipped(before.chars().rev()).chars().rev().collect();
    let fault = clipped(text[start..end].chars());
    let after = if fault.chars().count() > CONTEXT {
        String::new()
    } else {
        clipped(text[end..line_end].chars())
    };
    let (indent, carets) = (" ".repeat(before.width()), "^".repeat(fault.width().max(1)));
    format!(
        "  in {source}, line {line}, column {column}:\n    {before}{fault}{after}\n    {indent}{carets}\n"
    )
}

/// The first few characters, safe to send to a terminal.
fn clipped(mut characters: impl Iterator<Item = char>) -> String {
    let shown = characters.by_ref().take(CONTEXT).map(|c| if c.is_control() { ' ' } else { c });
    let mut text: String = shown.collect();
    text.extend(characters.next().map(|_| '…'));
    text
}

fn byte_offset(text: &str, utf_16_units: usize) -> usize {
    let mut units = 0;
    let mut starts = text.char_indices().skip_while(|(_, c)| {
        units += c.len_utf16();
        units <= utf_16_units
    });
    starts.next().map_or(text.len(), |(at, _)| at)
}
