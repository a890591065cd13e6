//! Lists, and the ranges in them.

use super::Evaluator;
use super::value::{Term, Value, label};
use crate::limits;
use crate::notation::domain::Label;
use crate::notation::fault::{At, Outcome, Span};
use crate::notation::syntax::{Bracket, Item, Node, Numbers};

impl Evaluator<'_> {
    pub(super) fn list(&mut self, bracket: Bracket, items: &[Item], span: Span) -> Outcome<Term> {
        if items.iter().any(|item| matches!(item.expr.node, Node::Dots)) {
            return Ok(Term::new(Value::Numbers(self.ranges(bracket, items, span)?), span));
        }
        let mut terms = items.iter().map(|item| self.item(item)).collect::<Outcome<Vec<_>>>()?;
        let only_groups = matches!(bracket, Bracket::Round | Bracket::Quotes);
        let is_one = |term: &Term| !matches!(&term.value, Value::Numbers(n) if is_loose(n));
        if let [term] = &terms[..]
            && only_groups
            && is_one(term)
        {
            return Ok(Term { span, ..terms.remove(0) });
        }
        let is_negative = |term: &Term| term.integer().is_some_and(|n| n < 0.into());
        let is_exponent = matches!(&terms[..], [term] if is_negative(term));
        if is_exponent || !terms.iter().any(is_points) {
            return Ok(Term::new(Value::List(bracket, terms), span));
        }
        if let Some(other) = terms.iter().find(|term| !is_points(term)) {
            return Err(other.span.fault("This list mixes points with other things."));
        }
        let values = points_of(&terms)?;
        Ok(Term::new(Value::Numbers(Numbers::new(bracket, values, span)), span))
    }

    /// `[1..5]`, GAP's `[1,3..9]`, `{1,2,...,9}` and `1..3, 7..9`.
    pub(super) fn ranges(
        &mut self,
        bracket: Bracket,
        items: &[Item],
        span: Span,
    ) -> Outcome<Numbers> {
        let mut values: Vec<Label> = Vec::new();
        let mut items = items.iter();
        let mut run_start = 0;
        while let Some(item) = items.next() {
            let (Node::Dots, [.., from]) = (&item.expr.node, &values[..]) else {
                values.extend(points_of(&[self.item(item)?])?);
                continue;
            };
            let (from, dots) = (*from, item.expr.span);
            let after = points_of(&[self.item(items.next().unwrap_or(item))?])?;
            let shows_step =
                dots.end - dots.start > 2 || bracket == Bracket::Square && run_start == 0;
            let step = match values[run_start..] {
                [.., before, _] if shows_step => Some(from as i64 - before as i64),
                _ => None,
            };
            let to = after.first().copied().unwrap_or(from);
            let descends = to < from && dots.end - dots.start > 2;
            let step = step.unwrap_or(if descends { -1 } else { 1 });
            let count = steps(from, to, step).at(span)?;
            limits::check_degree(values.len().saturating_add(count)).at(span)?;
            self.spend(2 * count, span)?;
            values.extend((1..=count as i64).map(|i| (from as i64 + i * step) as Label));
            run_start = values.len();
            values.extend(after.iter().skip(1));
        }
        limits::check_degree(values.len()).at(span)?;
        Ok(Numbers::new(bracket, values, span))
    }
}

fn steps(from: Label, to: Label, step: i64) -> Result<usize, String> {
    let distance = to as i64 - from as i64;
    if step == 0 || distance % step != 0 || distance / step < 0 {
        return Err(format!("Steps of {step} from {from} do not reach {to}."));
    }
    Ok((distance / step).try_into().unwrap_or(usize::MAX))
}

fn is_loose(numbers: &Numbers) -> bool {
    numbers.bracket == Bracket::None
}

/// Whether this is a point, or several without a bracket of their own.
pub fn is_points(term: &Term) -> bool {
    match &term.value {
        Value::Number(_) => true,
        Value::Numbers(numbers) => is_loose(numbers),
        _ => false,
    }
}

pub fn points_of(terms: &[Term]) -> Outcome<Vec<Label>> {
    let mut points = Vec::new();
    for term in terms {
        match &term.value {
            Value::Number(number) => points.push(label(number, term.span)?),
            Value::Numbers(numbers) if is_loose(numbers) => points.extend(&numbers.values),
            _ => return Err(term.span.fault("A point belongs here.")),
        }
    }
    Ok(points)
}
