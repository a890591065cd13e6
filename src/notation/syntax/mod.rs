//! One grammar for permutations, groups and sets, wide enough for five algebra systems and for
//! handwriting. It finds the shape of the text; `meaning` decides what a bracket stands for.

mod brackets;
mod expression;
mod numbers;
mod phrases;
mod tokens;
mod tree;

use std::collections::HashSet;

pub use tokens::defined_names;
pub use tree::{Bracket, Expr, Item, Node, Numbers, Operator};
use winnow::{LocatingSlice, Stateful};

use super::fault::Outcome;

type Input<'a> = Stateful<LocatingSlice<&'a str>, State<'a>>;

#[derive(Debug)]
struct State<'a> {
    /// The names that the request defines. They tell a word `ab` from a function `Ab`.
    names: &'a HashSet<&'a str>,
    depth: usize,
    terms: usize,
    /// Whether a cycle on the next line continues a permutation even outside brackets.
    wraps: bool,
    has_separated_cycle: bool,
}

/// The statements of one field.
pub struct Script {
    pub items: Vec<Item>,
    /// Whether some cycle has a comma or a space in it, so that `(12)` is not `(1,2)`.
    pub has_separated_cycle: bool,
}

/// Parses cleaned text. With `wraps`, a line end between two cycles does not part them.
pub fn parse(text: &str, names: &HashSet<&str>, wraps: bool) -> Outcome<Script> {
    let state = State { names, depth: 0, terms: 0, wraps, has_separated_cycle: false };
    let mut input = Input { input: LocatingSlice::new(text), state };
    let items = brackets::statements(&mut input)?;
    Ok(Script { items, has_separated_cycle: input.state.has_separated_cycle })
}
