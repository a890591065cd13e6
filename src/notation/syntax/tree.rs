//! The shape of a text. Chains of operators are flat, so only brackets make the tree deep.

use num_bigint::BigInt;

use crate::notation::domain::Label;
use crate::notation::fault::Span;

/// A statement, or an entry of a list, with the name that it is given.
#[derive(Debug)]
pub struct Item {
    pub name: Option<String>,
    pub expr: Expr,
}

#[derive(Debug)]
pub struct Expr {
    pub node: Node,
    pub span: Span,
}

#[derive(Debug)]
pub enum Node {
    Number(BigInt),
    Name(String),
    /// The `..` or `...` of a range.
    Dots,
    Numbers(Numbers),
    /// Two or more cycles side by side.
    Cycles(Vec<Numbers>),
    List(Bracket, Vec<Item>),
    Call(String, Bracket, Vec<Item>),
    /// Operators of one precedence, applied from left to right.
    Chain(Box<Expr>, Vec<(Operator, Expr)>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
    Quotes,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Direct,
    Wreath,
    Times,
    Over,
    /// `∘`, which books read in either direction.
    Compose,
    /// No sign at all.
    Beside,
    /// Magma's `G ! x`.
    Coerce,
    Power,
    /// `G.1` or `G.gens()`.
    Member,
}

/// A list of plain numbers. Nearly all of a large input is these, so they are stored flat.
#[derive(Clone, Debug)]
pub struct Numbers {
    pub bracket: Bracket,
    pub values: Vec<Label>,
    /// The places in `values` that follow a line end, a `;` or a `/`.
    pub row_starts: Vec<usize>,
    pub span: Span,
}

impl Numbers {
    pub fn new(bracket: Bracket, values: Vec<Label>, span: Span) -> Self {
        Self { bracket, values, row_starts: Vec::new(), span }
    }

    pub fn rows(&self) -> impl Iterator<Item = &[Label]> {
        let starts = std::iter::once(0).chain(self.row_starts.iter().copied());
        let ends = self.row_starts.iter().copied().chain([self.values.len()]);
        starts.zip(ends).map(|(start, end)| &self.values[start..end])
    }

    /// Where the value at `index` stands in `text`, or the whole list if it was computed.
    pub fn span_of(&self, index: usize, text: &str) -> Span {
        let words = self.span.text(text).split(|c: char| !c.is_ascii_digit());
        let mut words = words.filter(|word| !word.is_empty());
        let is_literal = words.clone().count() == self.values.len();
        words.nth(index).filter(|_| is_literal).map_or(self.span, |word| Span::of(word, text))
    }
}
