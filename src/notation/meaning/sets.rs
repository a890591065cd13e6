//! Reading a value as a set, a set of sets or a list of points.

use super::Evaluator;
use super::lists::points_of;
use super::value::{Term, Value};
use crate::notation::domain::Label;
use crate::notation::fault::Outcome;
use crate::notation::syntax::Bracket;

/// A set or a set of sets, in the order typed and with any repeats.
pub enum LabelSet {
    Points(Vec<Label>),
    Family(Vec<Vec<Label>>),
}

impl Evaluator<'_> {
    pub(super) fn set(&mut self, term: Term) -> Outcome<LabelSet> {
        match term.value {
            Value::List(_, members) if members.iter().all(is_negative) && !members.is_empty() => {
                points_of(&members).map(LabelSet::Points)
            }
            Value::List(_, members) if !members.is_empty() => {
                let members = members.into_iter().map(|member| self.point_list(member));
                members.collect::<Outcome<_>>().map(LabelSet::Family)
            }
            _ => self.point_list(term).map(LabelSet::Points),
        }
    }

    pub(super) fn point_list(&mut self, term: Term) -> Outcome<Vec<Label>> {
        let message = match term.value {
            Value::Numbers(numbers) => return Ok(numbers.values),
            Value::Number(_) => return points_of(&[term]),
            Value::List(_, terms) if terms.iter().all(is_negative) => return points_of(&terms),
            Value::List(Bracket::Angle, _) | Value::Group(_) => {
                "This is a group, but points belong here, such as {1,2,3}."
            }
            Value::List(..) => "Points belong here, not further sets.",
            Value::Element(_) | Value::Nothing => {
                "This is not a set. Write a set as {1,2,3}, and a set of sets as {{1,2},{3,4}}."
            }
        };
        Err(term.span.fault(message))
    }
}

/// A number in a list stays a number only if it could be an exponent, as in `a^{-1}`.
fn is_negative(term: &Term) -> bool {
    matches!(term.value, Value::Number(_))
}
