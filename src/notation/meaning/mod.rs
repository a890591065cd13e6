//! What a parsed text stands for. A bracket means nothing by itself: `[2,3,1]` stays a list of
//! numbers until something asks it to be a permutation, a set or a group.

mod calls;
mod cycles;
mod elements;
mod evaluate;
mod functions;
mod groups;
mod lists;
mod operators;
mod sets;
mod statements;
mod value;

use std::collections::{HashMap, HashSet};

pub use sets::LabelSet;
pub use value::{Element, Group};

use self::value::Value;
use super::domain::Label;
use super::fault::{Outcome, Span};
use super::labels::Labels;
use super::text::Dialect;
use crate::limits;

/// The choices that hold for a whole request.
#[derive(Clone, Copy)]
pub struct Conventions<'a> {
    /// Whether `(12)` is the transposition of 1 and 2.
    pub digits_are_points: bool,
    /// The first point of a named group: 0 or 1.
    pub origin: Label,
    /// The named vertices of the request's graphs, in the order of their labels.
    pub vertex_names: &'a [String],
}

/// Evaluates the fields of a request in turn. Later fields see the names that earlier ones define.
pub struct Evaluator<'a> {
    conventions: Conventions<'a>,
    text: &'a str,
    dialect: Option<Dialect>,
    definitions: HashMap<String, Value>,
    used: HashSet<String>,
    spent: usize,
    /// Whether any group was placed on the points from `origin` on.
    pub used_origin: bool,
    /// Whether a notation that always counts from 0 was met.
    pub counts_from_zero: bool,
    /// Permutations such as `(12)` that were read as one fixed point, in the current field.
    pub lone_points: Vec<(Label, Span)>,
}

impl<'a> Evaluator<'a> {
    pub fn new(conventions: Conventions<'a>) -> Self {
        Self {
            conventions,
            text: "",
            dialect: None,
            definitions: HashMap::new(),
            used: HashSet::new(),
            spent: 0,
            used_origin: false,
            counts_from_zero: false,
            lone_points: Vec::new(),
        }
    }

    pub fn start_field(&mut self, text: &'a str, dialect: Option<Dialect>) {
        (self.text, self.dialect) = (text, dialect);
        self.used.clear();
    }

    /// Accounts for time and memory, so that a short text cannot ask for much of either.
    fn spend(&mut self, words: usize, span: Span) -> Outcome<()> {
        self.spent = self.spent.saturating_add(words);
        if self.spent > limits::EVALUATION {
            return Err(span.fault(
                "This is past the limit on products, powers and ranges in one request. \
                 Give the permutations themselves.",
            ));
        }
        Ok(())
    }

    /// A permutation as it is shown in a message.
    fn show(&self, element: &Element) -> String {
        let labels = Labels::new(element.points.clone(), self.conventions.vertex_names.to_vec());
        labels.perm_short(&element.perm, 60)
    }
}
