//! Sessions pasted from another system: its prompts, and its replies.

use super::{Edits, leading};

/// Whose conventions a text follows, as far as its prompts tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Gap,
    Sage,
    /// Python, Mathematica and the like.
    Other,
    /// A bare `>`: Magma's prompt, and the one with which GAP continues a line.
    Unknown,
}

/// The part of a session to read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Commands,
    /// For when the commands need a library or an algorithm that only the other system has.
    LastReply,
}

pub fn dialect(text: &str) -> Option<Dialect> {
    let lines = || text.lines().map(str::trim_start).filter(|line| !line.is_empty());
    let named = lines().find_map(|line| prompt(line).filter(|&(_, who)| who != Dialect::Unknown));
    let bare = || prompt(lines().next()?);
    named.or_else(bare).map(|(_, dialect)| dialect)
}

/// The length of the prompt that starts `line`, and whose it is.
fn prompt(line: &str) -> Option<(usize, Dialect)> {
    const PROMPTS: [(&str, Dialect); 7] = [
        ("gap>", Dialect::Gap),
        ("brk>", Dialect::Gap),
        ("sage:", Dialect::Sage),
        ("....:", Dialect::Sage),
        ("magma>", Dialect::Other),
        (">>>", Dialect::Other),
        (">", Dialect::Unknown),
    ];
    if line.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let starts =
        |start: &str| line.get(..start.len()).is_some_and(|s| s.eq_ignore_ascii_case(start));
    let fixed = PROMPTS.iter().find(|(start, _)| starts(start));
    let numbered = || Some((numbered_label(line, "In")?, Dialect::Other));
    fixed.map(|&(start, dialect)| (start.len(), dialect)).or_else(numbered)
}

/// The length of a label such as `In[3]:=` or `Out[3]:`.
fn numbered_label(line: &str, word: &str) -> Option<usize> {
    let number = line.strip_prefix(word)?.trim_start().strip_prefix('[')?;
    let after = number.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(']')?;
    Some(line.len() - after.trim_start_matches([':', '=']).len())
}

pub fn keep(side: Side, dialect: Option<Dialect>, text: &str, edits: &mut Edits) {
    let Some(dialect) = dialect else {
        return remove_stray_prompts(text, edits);
    };
    let lines = classify(dialect, text);
    let reply_end = lines.iter().rposition(|line| !line.is_command).map_or(0, |last| last + 1);
    let reply_start = lines[..reply_end].iter().rposition(|line| line.is_command);
    let last_reply = reply_start.map_or(0, |command| command + 1)..reply_end;
    for (index, line) in lines.iter().enumerate() {
        let wanted = match side {
            Side::Commands => line.is_command,
            Side::LastReply => last_reply.contains(&index),
        };
        edits.replace(if wanted { &line.text[..line.prompt] } else { line.text }, "");
    }
}

/// A copy that starts after the first prompt still has the later ones.
fn remove_stray_prompts(text: &str, edits: &mut Edits) {
    let has_angle_brackets = text.contains('<');
    for line in text.lines().map(str::trim_start) {
        let stray = usize::from(line.starts_with('>') && !has_angle_brackets);
        edits.replace(&line[..numbered_label(line, "Out").unwrap_or(stray)], "");
    }
}

struct Line<'a> {
    text: &'a str,
    prompt: usize,
    is_command: bool,
}

fn classify(dialect: Dialect, text: &str) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    let (mut open, mut unfinished) = (0_isize, false);
    for text in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let dots =
            (open > 0 && text.starts_with("...")).then(|| leading(text, |c| ".:".contains(c)));
        let prompt = prompt(text).map(|(length, _)| length).or(dots.map(str::len));
        let is_command =
            prompt.is_some() || open > 0 || unfinished || text.ends_with(';') || assigns(text);
        if is_command {
            open += text.matches(['(', '[', '{']).count() as isize;
            open -= text.matches([')', ']', '}']).count() as isize;
            let needs_semicolon = matches!(dialect, Dialect::Gap | Dialect::Unknown);
            unfinished = needs_semicolon && !text.ends_with(';') && prompt != Some(text.len());
        }
        let prompt = prompt.or(numbered_label(text, "Out")).unwrap_or(0);
        lines.push(Line { text, prompt, is_command });
    }
    lines
}

fn assigns(line: &str) -> bool {
    let name = leading(line, |c| c.is_alphanumeric() || c == '_');
    name != "Order" && line[name.len()..].trim_start_matches([' ', ':']).starts_with('=')
}
