//! Which of a field's statements are its value.

use super::Evaluator;
use super::cycles::first_repeat;
use super::elements::two_rows;
use super::lists::{is_points, points_of};
use super::sets::LabelSet;
use super::value::{Element, Group, Term, Value};
use crate::notation::domain::Label;
use crate::notation::fault::{Outcome, Span};
use crate::notation::syntax::{Bracket, Expr, Item, Node, Numbers};

/// How many failing statements are tried before the rest is left for the second round.
const MOST_POSTPONED: usize = 10;

/// A statement's value, and whether the statement defined a name.
struct Statement {
    term: Term,
    defines: bool,
}

impl Evaluator<'_> {
    /// The one group among the statements, or else the group that all of them generate.
    pub fn read_group(&mut self, items: &[Item]) -> Outcome<Group> {
        let mut statements =
            self.statements(items, "Give a group, such as (1,2,3), (1,2) or S5.")?;
        statements.retain(|s| !(s.defines && matches!(s.term.value, Value::Number(_))));
        let is_group = |s: &Statement| match &s.term.value {
            Value::Group(_) | Value::List(Bracket::Angle, _) => true,
            Value::List(_, terms) => s.defines || terms.iter().all(|term| term.name.is_some()),
            _ => false,
        };
        if statements.len() == 1 {
            return self.group(statements.remove(0).term);
        }
        if !statements.iter().any(is_group) {
            let terms = statements.into_iter().map(|statement| statement.term).collect();
            return self.generated_by(terms, self.whole_span());
        }
        statements.retain(|statement| is_group(statement) || !statement.defines);
        let last_group = statements.iter().rev().find(|s| is_group(s)).map(|s| s.term.clone());
        let mut results = self.results(statements);
        match (results.len(), last_group) {
            (0, Some(term)) => self.group(term),
            (1, _) => self.group(results.remove(0)),
            _ => Err(results.last().map_or(self.whole_span(), |term| term.span).fault(
                "There is more than one group here. Keep one, end with the name of the one you \
                 mean, or put x between them for their direct product.",
            )),
        }
    }

    pub fn read_element(&mut self, items: &[Item]) -> Outcome<Element> {
        // Two-row form with a bracket round each row.
        if let [Item { expr: Expr { node: Node::Cycles(rows), .. }, .. }] = items
            && let [top, bottom] = &rows[..]
            && top.values.is_sorted()
            && Span::new(top.span.end, bottom.span.start).text(self.text).contains('\n')
            && let Some(element) = two_rows(&top.values, &bottom.values)
        {
            return Ok(element);
        }

        let statements = self.statements(items, "Give a permutation, such as (1,2,3)(4,5).")?;
        let mut results = self.results(statements);
        if results.len() > 1 {
            results.retain(|term| !matches!(term.value, Value::Group(_)));
        }
        match &results[..] {
            [_] => return self.element(results.remove(0)),
            [
                Term { value: Value::Numbers(top), .. },
                Term { value: Value::Numbers(bottom), .. },
            ] if top.bracket != Bracket::Round => {
                if let Some(element) = two_rows(&top.values, &bottom.values) {
                    return Ok(element);
                }
            }
            _ => {}
        }
        let second = results.get(1).map_or(self.whole_span(), |term| term.span);
        Err(second.fault("One permutation belongs here. To multiply several, put * between them."))
    }

    pub fn read_set(&mut self, items: &[Item]) -> Outcome<LabelSet> {
        let term = self.collection(items, "Give a set, such as {1,2,3}. The empty set is {}.")?;
        self.set(term)
    }

    /// Distinct points in order. An empty text is an empty list.
    pub fn read_points(&mut self, items: &[Item]) -> Outcome<Vec<Label>> {
        if items.is_empty() {
            return Ok(Vec::new());
        }
        let term = self.collection(items, "Give points, such as 1, 2, 3.")?;
        let span = term.span;
        let points = Numbers::new(Bracket::None, self.point_list(term)?, span);
        if let Some(index) = first_repeat(&points.values) {
            let message =
                format!("The point {} appears twice.", self.label_name(points.values[index]));
            return Err(points.span_of(index, self.text).fault(message));
        }
        Ok(points.values)
    }

    /// The statements as one list, since the outer brackets of a set may be left out.
    fn collection(&mut self, items: &[Item], if_empty: &str) -> Outcome<Term> {
        let span = self.whole_span();
        if items.iter().any(|item| matches!(item.expr.node, Node::Dots)) {
            return Ok(Term::new(Value::Numbers(self.ranges(Bracket::None, items, span)?), span));
        }
        let statements = self.statements(items, if_empty)?;
        let mut results = self.results(statements);
        let value = match results.len() {
            0 => return Err(span.fault(if_empty)),
            1 => return Ok(results.remove(0)),
            _ if results.iter().any(is_points) => {
                Value::Numbers(Numbers::new(Bracket::None, points_of(&results)?, span))
            }
            _ => Value::List(Bracket::None, results),
        };
        Ok(Term::new(value, span))
    }

    /// Evaluates the statements. One that fails is tried again after the rest, since people write
    /// `G = <a,b> where a = …`.
    fn statements(&mut self, items: &[Item], if_empty: &str) -> Outcome<Vec<Statement>> {
        let mut failures = 0;
        let mut attempt = |item| {
            let term = (failures < MOST_POSTPONED).then(|| self.item(item).ok()).flatten();
            failures += usize::from(term.is_none());
            term
        };
        let attempts: Vec<Option<Term>> = items.iter().map(&mut attempt).collect();
        let (mut statements, mut knock_on) = (Vec::new(), None);
        let text = self.text;
        let is_defined_here =
            |span: Span| items.iter().any(|item| item.name.as_deref() == Some(span.text(text)));
        for (item, attempt) in items.iter().zip(attempts) {
            match attempt.map_or_else(|| self.item(item), Ok) {
                Ok(term) => statements.push(Statement { term, defines: item.name.is_some() }),
                // The name's own definition may have the real fault.
                Err(fault) if knock_on.is_none() && is_defined_here(fault.span) => {
                    knock_on = Some(fault)
                }
                Err(fault) => return Err(fault),
            }
        }
        if let Some(fault) = knock_on {
            return Err(fault);
        }
        statements.retain(|statement| !matches!(statement.term.value, Value::Nothing));
        if statements.is_empty() {
            return Err(self.whole_span().fault(if_empty));
        }
        Ok(statements)
    }

    /// The statements that define no name, or failing those, the definitions that nothing uses.
    fn results(&self, statements: Vec<Statement>) -> Vec<Term> {
        let only_definitions = statements.iter().all(|statement| statement.defines);
        let is_used = |term: &Term| term.name.as_ref().is_some_and(|name| self.used.contains(name));
        let results =
            statements.into_iter().filter(|s| !s.defines || only_definitions && !is_used(&s.term));
        results.map(|statement| statement.term).collect()
    }

    fn whole_span(&self) -> Span {
        Span::of(self.text.trim(), self.text)
    }
}
