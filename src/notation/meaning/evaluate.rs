//! The walk over a tree, and names.

use super::Evaluator;
use super::value::{Element, Term, Value};
use crate::limits;
use crate::notation::domain::{FIRST_NAME, Label};
use crate::notation::fault::{Outcome, Span};
use crate::notation::labels::natural_order;
use crate::notation::syntax::{Bracket, Expr, Item, Node, Numbers};

impl Evaluator<'_> {
    /// Evaluates an item and, if it has a name, defines that.
    pub(super) fn item(&mut self, item: &Item) -> Outcome<Term> {
        let mut term = self.expr(&item.expr)?;
        if let Some(name) = &item.name {
            self.define(name, &term)?;
            term.name = Some(name.clone());
        }
        Ok(term)
    }

    pub(super) fn define(&mut self, name: &str, term: &Term) -> Outcome<()> {
        if term.value.depth() > limits::NESTING {
            let message = format!("Lists are nested too deeply: the limit is {}.", limits::NESTING);
            return Err(term.span.fault(message));
        }
        // A faulty cycle is reported where it is written, and not where its name is used.
        if matches!(&term.value, Value::Numbers(cycle) if cycle.bracket == Bracket::Round && cycle.values.len() > 1)
        {
            self.element(term.clone())?;
        }
        self.spend(term.value.words(), term.span)?;
        self.used.remove(name);
        self.definitions.insert(name.to_owned(), term.value.clone());
        Ok(())
    }

    pub(super) fn expr(&mut self, expr: &Expr) -> Outcome<Term> {
        let span = expr.span;
        let value = match &expr.node {
            Node::Name(name) => return self.name(name, span),
            Node::List(bracket, items) => return self.list(*bracket, items, span),
            Node::Number(number) => Value::Number(number.clone()),
            Node::Dots => return Err(span.fault("A range needs a number at each end, as in 1..5.")),
            Node::Numbers(numbers) => Value::Numbers(numbers.clone()),
            Node::Cycles(cycles) => Value::Element(self.disjoint_cycles(cycles, span)?),
            Node::Call(name, bracket, items) => self.call(name, *bracket, None, items, span)?,
            Node::Chain(first, links) => self.chain(first, links)?,
        };
        Ok(Term::new(value, span))
    }

    fn name(&mut self, name: &str, span: Span) -> Outcome<Term> {
        if let Some(words) = self.definitions.get(name).map(Value::words) {
            self.spend(words, span)?;
            self.used.insert(name.to_owned());
            let mut value = self.definitions[name].clone();
            value.move_to(span);
            return Ok(Term { name: Some(name.to_owned()), value, span });
        }
        let vertices = self.conventions.vertex_names;
        let value = match vertices.binary_search_by(|vertex| natural_order(vertex, name)) {
            Ok(rank) => {
                Value::Numbers(Numbers::new(Bracket::None, vec![FIRST_NAME + rank as Label], span))
            }
            Err(_) => match name.to_lowercase().as_str() {
                "e" | "id" | "identity" | "ε" | "ι" => Value::Element(Element::identity()),
                "true" | "false" | "none" | "ispermgroup" | "grpperm" => Value::Nothing,
                _ => self.call(name, Bracket::None, None, &[], span)?,
            },
        };
        Ok(Term::new(value, span))
    }
}
