//! Cutting a line into cells. A separator inside brackets or quotation marks belongs to its cell.

/// What stands between the cells of a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Separator {
    /// This character, so that a cell may be empty or have spaces in it.
    Only(u8),
    /// Any run of spaces and punctuation.
    Loose,
}

impl Separator {
    fn accepts(self, byte: u8) -> bool {
        match self {
            Self::Only(separator) => byte == separator,
            Self::Loose => matches!(byte, b' ' | b'\t' | b'\n' | b',' | b';' | b'|' | b'&'),
        }
    }

    /// The cells of `line`, without their padding and quotation marks.
    pub fn split(self, line: &str) -> impl Iterator<Item = &str> {
        let mut rest = Some(line);
        let cells = std::iter::from_fn(move || {
            let text = rest?;
            let end = self.end_of_cell(text);
            rest = text.get(end + 1..);
            Some(bare(&text[..end]))
        });
        cells.filter(move |cell| self != Self::Loose || !cell.is_empty())
    }

    fn end_of_cell(self, text: &str) -> usize {
        let bytes = text.as_bytes();
        let mut at = 0;
        while at < bytes.len() && !self.accepts(bytes[at]) {
            // An apostrophe within a cell is a prime.
            let opens = match bytes[at] {
                b'(' | b'[' | b'{' | b'"' => true,
                b'\'' => self == Self::Loose && at == 0,
                _ => false,
            };
            at += if opens { enclosed(&text[at..], LONGEST_LABEL).map_or(1, str::len) } else { 1 };
        }
        at
    }
}

/// A bracket that is not closed within so many bytes is an ordinary character.
const LONGEST_LABEL: usize = 400;

/// The start of `text`, from an opening bracket or quotation mark to its partner within `reach`.
pub fn enclosed(text: &str, reach: usize) -> Option<&str> {
    let open = *text.as_bytes().first()?;
    let close = b")]}>\"'"[b"([{<\"'".iter().position(|&bracket| bracket == open)?];
    let mut depth = 1;
    let closes = |byte| {
        depth += if byte == close { -1 } else { i32::from(byte == open) };
        depth == 0
    };
    text.bytes().skip(1).take(reach).position(closes).map(|at| &text[..at + 2])
}

/// What lies between the brackets, if `text` is one bracketed group.
pub fn inside(text: &str) -> Option<&str> {
    enclosed(text, usize::MAX)
        .filter(|group| group.len() == text.len())
        .map(|_| &text[1..text.len() - 1])
}

/// The whole number that a cell shows, even as `03` or `3.0E+00`.
pub fn number(cell: &str) -> Option<usize> {
    cell.parse()
        .ok()
        .filter(|&value: &f64| value >= 0.0 && value.fract() == 0.0)
        .map(|value| value as usize)
}

/// Strips what spreadsheets and typesetting put round a label, and the `.0` of a whole number.
fn bare(cell: &str) -> &str {
    if cell.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return cell;
    }
    let mut cell = cell.trim();
    for (open, close) in
        [("=\"", "\""), ("\"", "\""), ("'", "'"), ("'", ""), ("**", "**"), ("$", "$")]
    {
        let inner = cell.strip_prefix(open).and_then(|rest| rest.strip_suffix(close));
        cell = inner.map_or(cell, str::trim);
    }
    let is_whole = |(whole, fraction): &(&str, &str)| {
        whole.parse::<i64>().is_ok() && fraction.bytes().all(|digit| digit == b'0')
    };
    cell.split_once('.').filter(is_whole).map_or(cell, |(whole, _)| whole)
}
