//! A mistake at a place in the cleaned text. `Source::locate` turns it into an `Error`.

use winnow::error::ParserError;
use winnow::stream::{Location, Stream};

/// A range of bytes in the cleaned text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// The place of `part`, which is a slice of `text`.
    pub fn of(part: &str, text: &str) -> Self {
        let start = part.as_ptr().addr() - text.as_ptr().addr();
        Self::new(start, start + part.len())
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Self) -> Self {
        Self::new(self.start, last.end)
    }

    pub fn text(self, text: &str) -> &str {
        text.get(self.start..self.end).unwrap_or_default()
    }

    pub fn fault(self, message: impl Into<String>) -> Fault {
        Fault { message: message.into(), span: self }
    }
}

#[derive(Clone, Debug)]
pub struct Fault {
    /// Empty while a parser has only failed to match, so that another may be tried.
    pub message: String,
    pub span: Span,
}

pub type Outcome<T> = Result<T, Fault>;

impl<I: Stream + Location> ParserError<I> for Fault {
    type Inner = Self;

    fn from_input(input: &I) -> Self {
        let here = input.current_token_start();
        Span::new(here, here).fault(String::new())
    }

    fn is_backtrack(&self) -> bool {
        self.message.is_empty()
    }

    fn into_inner(self) -> Result<Self, Self> {
        Ok(self)
    }
}

/// Gives a bare message its place.
pub trait At<T> {
    fn at(self, span: Span) -> Outcome<T>;
}

impl<T> At<T> for Result<T, String> {
    fn at(self, span: Span) -> Outcome<T> {
        self.map_err(|message| span.fault(message))
    }
}

/// The user's own words, in quotation marks and cut to a length that suits a message.
pub fn quoted(text: &str) -> String {
    let shown = text.chars().take(40).map(|c| if c.is_control() { '·' } else { c });
    let more = if text.chars().nth(40).is_some() { "…" } else { "" };
    format!("“{}{more}”", shown.collect::<String>())
}
