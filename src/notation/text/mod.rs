//! Cleaning pasted text, while remembering where each part of it stood.

mod characters;
mod decimals;
mod listings;
mod markup;
mod transcript;

use std::borrow::Cow;

pub use decimals::decimals;
pub use transcript::{Dialect, Side};

use super::fault::{Fault, Span};
use crate::error::{Error, Result};
use crate::limits;

/// A field's text on its way to a parser.
pub struct Source<'a> {
    field: &'static str,
    original: &'a str,
    text: Cow<'a, str>,
    /// For each pass of cleaning, the place of each edit after and before it.
    passes: Vec<Vec<(Span, Span)>>,
}

impl<'a> Source<'a> {
    /// Does the cleaning that every notation wants: plain spaces, signs, quotes and line ends, and
    /// no byte-order marks or `#` comments.
    pub fn new(field: &'static str, original: &'a str) -> Result<Self> {
        Self::within(limits::TEXT_BYTES, field, original)
    }

    /// The same, for a notation that has a `limit` of its own on the bytes.
    pub fn within(limit: usize, field: &'static str, original: &'a str) -> Result<Self> {
        if original.len() > limit {
            let megabytes = limit / 1_000_000;
            let message = format!("This text is too large: the limit is {megabytes} MB.");
            return Err(Error::new(message).in_field(field));
        }
        let source = Self { field, original, text: Cow::Borrowed(original), passes: Vec::new() };
        Ok(source.edited(characters::simplify))
    }

    /// Also removes LaTeX, backslash line breaks and the comments of other systems. This would
    /// spoil graph6, in which a backslash is a digit.
    pub fn without_markup(self) -> Self {
        self.edited(markup::remove)
    }

    /// Writes `1.`, `1.0` and `1.00E+00` as `1`.
    pub fn with_whole_numbers(self) -> Self {
        self.edited(decimals::make_whole)
    }

    /// Keeps one side of a pasted session, and tells whose prompts it had.
    pub fn without_prompts(self, side: Side) -> (Self, Option<Dialect>) {
        let dialect = transcript::dialect(&self.text);
        let source = self.edited(|text, edits| transcript::keep(side, dialect, text, edits));
        (source.edited(listings::remove_furniture), dialect)
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The error for a fault in the cleaned text, with its place in the original.
    pub fn locate(&self, fault: Fault) -> Error {
        let span = self.passes.iter().rev().fold(fault.span, |span, pass| span_before(pass, span));
        let units = |offset: usize| {
            let before = self.original.char_indices().take_while(|&(at, _)| at < offset);
            before.map(|(_, c)| c.len_utf16()).sum()
        };
        let mut error = Error::new(fault.message).in_field(self.field);
        error.span = Some([units(span.start), units(span.end.max(span.start))]);
        error
    }

    fn edited(mut self, pass: impl FnOnce(&str, &mut Edits)) -> Self {
        let mut edits = Edits { old: &self.text, new: String::new(), copied: 0, moves: Vec::new() };
        pass(&self.text, &mut edits);
        if edits.copied > 0 {
            let Edits { old, new, copied, moves } = edits;
            self.text = Cow::Owned(new + &old[copied..]);
            self.passes.push(moves);
        }
        self
    }
}

/// Replacements in a text, made from left to right.
struct Edits<'a> {
    old: &'a str,
    new: String,
    copied: usize,
    moves: Vec<(Span, Span)>,
}

impl Edits<'_> {
    /// Replaces `part`, a slice of the text that lies after all earlier edits.
    fn replace(&mut self, part: &str, with: &str) {
        if part.is_empty() {
            return;
        }
        let before = Span::of(part, self.old);
        self.new.push_str(&self.old[self.copied..before.start]);
        let after = Span::new(self.new.len(), self.new.len() + with.len());
        self.new.push_str(with);
        self.copied = before.end;
        if part.len() != with.len() {
            self.moves.push((after, before));
        }
    }
}

fn span_before(moves: &[(Span, Span)], span: Span) -> Span {
    let last = |count: usize| count.checked_sub(1).map(|index| moves[index]);
    let start = match last(moves.partition_point(|(after, _)| after.start <= span.start)) {
        Some((after, before)) if span.start < after.end => before.start,
        Some((after, before)) => before.end + (span.start - after.end),
        None => span.start,
    };
    let end = match last(moves.partition_point(|(after, _)| after.start < span.end)) {
        Some((after, before)) => before.end + span.end.saturating_sub(after.end),
        None => span.end,
    };
    Span::new(start, end)
}

/// The rest of `text` from its first byte that `wanted` accepts, which must start a character.
fn from_first(text: &str, wanted: impl Fn(u8) -> bool) -> Option<&str> {
    // A test of whole blocks without an early exit compiles to vector instructions.
    let plain = |block: &&[u8]| !block.iter().fold(false, |any, &byte| any | wanted(byte));
    let skipped = text.as_bytes().chunks_exact(32).take_while(plain).count() * 32;
    let offset = text.as_bytes()[skipped..].iter().position(|&byte| wanted(byte))?;
    Some(&text[skipped + offset..])
}

/// The longest start of `text` whose characters are all `wanted`.
fn leading(text: &str, wanted: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !wanted(c)).unwrap_or(text.len())]
}
