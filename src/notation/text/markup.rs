//! LaTeX, Markdown, GAP's broken lines, and the comments of Magma and Mathematica.

use super::{Edits, from_first, leading};

pub fn remove(text: &str, edits: &mut Edits) {
    let marks = |byte| matches!(byte, b'\\' | b'$' | b'`' | b'@' | b'_' | b'/' | b'*');
    let mut rest = text;
    while let Some(found) = from_first(rest, marks) {
        let at = rest.len() - found.len();
        let found = match found.as_bytes() {
            [b'*', ..] if rest[..at].ends_with('(') => &rest[at - 1..],
            [b'_', b'{', ..] => &found[1..],
            _ => found,
        };
        let edit = markup(found);
        if let Some((length, plain)) = edit {
            edits.replace(&found[..length], plain);
        }
        rest = &found[edit.map_or(1, |(length, _)| length)..];
    }
}

/// The length of the markup at the start of `text`, and what it stands for.
fn markup(text: &str) -> Option<(usize, &str)> {
    let until = |close: &str| text[2..].find(close).map_or(text.len(), |at| at + 2 + close.len());
    match text.as_bytes() {
        [b'/', b'/', ..] => Some((leading(text, |c| c != '\n').len(), "")),
        [b'`', b'`', b'`', ..] => {
            let fence = leading(text, |c| c == '`' || c.is_ascii_lowercase());
            Some((if text[fence.len()..].starts_with('\n') { fence.len() } else { 3 }, ""))
        }
        [b'/', b'*', ..] => Some((until("*/"), " ")),
        [b'(', b'*', ..] => Some((until("*)"), " ")),
        [b'$' | b'`' | b'@', ..] => Some((1, " ")),
        [b'{', ..] => braced(text).map(|subscript| (subscript.len() + 2, subscript)),
        [b'\\', b'\\', ..] => Some((2, ";")),
        [b'\\', b'(' | b')' | b'[' | b']' | b'{' | b'}', ..] => Some((1, "")),
        [b'\\', letter, ..] if letter.is_ascii_alphabetic() => command(text),
        [b'\\', ..] => {
            let blanks = leading(&text[1..], |c| c == ' ' || c == '\t').len();
            match text.as_bytes().get(1 + blanks) {
                Some(b'\n') => Some((blanks + 2, "")),
                _ if blanks > 0 => Some((1, "")),
                Some(b',' | b';' | b':' | b'!') => Some((2, " ")),
                _ => None,
            }
        }
        _ => None,
    }
}

/// The word in `{word}` at the start of `text`.
fn braced(text: &str) -> Option<&str> {
    let word = leading(text.strip_prefix('{')?, |c| c.is_alphanumeric() || c == ' ');
    text[1 + word.len()..].starts_with('}').then_some(word)
}

fn command(text: &str) -> Option<(usize, &str)> {
    let name = leading(&text[1..], |c| c.is_ascii_alphabetic());
    let length = 1 + name.len();
    let argument = braced(&text[length..]);
    let with_argument = length + argument.map_or(0, |word| word.len() + 2);
    let plain = match name {
        "begin" if argument == Some("array") => {
            let columns = braced(&text[with_argument..]).map_or(0, |word| word.len() + 2);
            return Some((with_argument + columns, "("));
        }
        "begin" => return Some((with_argument, "(")),
        "end" => return Some((with_argument, ")")),
        "mathbb" | "mathbf" | "mathrm" | "mathfrak" | "mathcal" | "mathsf" | "mathit" | "text"
        | "textrm" | "operatorname" | "rm" => return Some((with_argument, argument.unwrap_or(""))),
        "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" => "",
        "quad" | "qquad" | "displaystyle" => " ",
        "langle" => "<",
        "rangle" => ">",
        "lbrace" => "{",
        "rbrace" => "}",
        "emptyset" | "varnothing" => "{}",
        "times" | "oplus" => "×",
        "rtimes" | "ltimes" => "⋊",
        "wr" => "≀",
        "cdot" | "ast" => "*",
        "circ" => "∘",
        "mid" => "|",
        "dots" | "ldots" | "cdots" => "...",
        "Gamma" => "Γ",
        "Sigma" => "Σ",
        // What is left is a name, such as \sigma or \Sym.
        _ => name,
    };
    Some((length, plain))
}
