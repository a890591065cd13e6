//! Reading a value as a group, and making groups from groups.

use super::Evaluator;
use super::calls::unknown;
use super::elements::two_rows;
use super::value::{Element, Group, Term, Value};
use crate::limits;
use crate::notation::domain::Domain;
use crate::notation::fault::{At, Outcome, Span};
use crate::notation::named::{self, Action, Built, Order};
use crate::notation::syntax::{Bracket, Numbers};
use crate::perm::Perm;

impl Evaluator<'_> {
    pub(super) fn group(&mut self, term: Term) -> Outcome<Group> {
        let span = term.span;
        match term.value {
            Value::Group(group) => Ok(*group),
            Value::List(Bracket::Angle, terms) => self.generated_by_arguments(terms, span),
            Value::List(_, terms) => self.generated_by(terms, span),
            _ => self.generated_by(vec![term], span),
        }
    }

    /// Generators given one by one, or in one list, which GAP may follow with the identity.
    pub(super) fn generated_by_arguments(
        &mut self,
        mut terms: Vec<Term>,
        span: Span,
    ) -> Outcome<Group> {
        let is_identity =
            |term: &Term| matches!(&term.value, Value::Numbers(n) if n.values.is_empty());
        match &terms[..] {
            [Term { value: Value::List(..), .. }, rest @ ..] if rest.iter().all(is_identity) => {
                self.group(terms.remove(0))
            }
            _ => self.generated_by(terms, span),
        }
    }

    /// The group of all these permutations and groups.
    pub(super) fn generated_by(&mut self, terms: Vec<Term>, span: Span) -> Outcome<Group> {
        let (mut names, mut elements) = (Vec::new(), Vec::new());
        let is_list = terms.len() > 1;
        for term in terms {
            let typed = term.span.text(self.text);
            match term.value {
                // Among generators, an `s1` or `a2` that nothing defines is not meant as S1 or A2.
                Value::Group(_)
                    if is_list
                        && term.name.is_none()
                        && typed.len() <= 4
                        && typed.starts_with(char::is_lowercase) =>
                {
                    return Err(unknown(typed, term.span));
                }
                Value::Group(_) | Value::List(Bracket::Angle, _) => {
                    let group = self.group(term)?;
                    self.spend(3 * group.words(), span)?;
                    elements.extend((0..).map_while(|index| group.generator(index)));
                    names.extend(group.names);
                }
                Value::Numbers(rows)
                    if rows.bracket == Bracket::None && !rows.row_starts.is_empty() =>
                {
                    elements.extend(self.bare_rows(&rows)?);
                    names.resize(elements.len(), None);
                }
                _ => {
                    names.push(term.name.clone());
                    elements.push(self.element(term)?);
                }
            }
        }
        let points = Domain::union(elements.iter().map(|element| &element.points));
        limits::check_generators(elements.len(), points.len()).at(span)?;
        self.spend(elements.len() * points.len(), span)?;
        let generators = elements.into_iter().map(|e| points.extend(&e.points, e.perm)).collect();
        let action = Action { degree: points.len(), generators, order: Order::Unknown };
        Ok(Group { points, action, names })
    }

    /// Lines of numbers without brackets. Each is a list of images, unless it is in rising order:
    /// then it is the top of a two-row form.
    fn bare_rows(&mut self, numbers: &Numbers) -> Outcome<Vec<Element>> {
        let mut rows = numbers.rows().peekable();
        let mut elements = Vec::new();
        while let Some(row) = rows.next() {
            let below = rows.peek().filter(|_| row.is_sorted());
            elements.push(match below.and_then(|bottom| two_rows(row, bottom)) {
                Some(element) => {
                    rows.next();
                    element
                }
                None => {
                    self.image_list(&Numbers::new(Bracket::None, row.to_vec(), numbers.span))?
                }
            });
        }
        Ok(elements)
    }

    /// Puts a group that was built from a name on the points 1, 2, 3, … or 0, 1, 2, ….
    pub(super) fn placed(&mut self, built: Built, span: Span) -> Outcome<Group> {
        let action = built.at(span)?;
        self.used_origin = true;
        let group = Group::new(Domain::range(self.conventions.origin, action.degree), action);
        self.spend(group.words(), span)?;
        Ok(group)
    }

    pub(super) fn direct_product(&mut self, factors: Vec<Term>, span: Span) -> Outcome<Group> {
        let factors =
            factors.into_iter().map(|term| self.group(term)).collect::<Outcome<Vec<_>>>()?;
        let actions: Vec<&Action> = factors.iter().map(|factor| &factor.action).collect();
        self.placed(named::direct_product(&actions), span)
    }

    pub(super) fn direct_power(
        &mut self,
        factor: Term,
        count: usize,
        span: Span,
    ) -> Outcome<Group> {
        let action = self.group(factor)?.action;
        limits::check_degree(count.saturating_mul(action.degree.max(1))).at(span)?;
        self.spend(count, span)?;
        self.placed(named::direct_product(&vec![&action; count]), span)
    }

    pub(super) fn wreath_product(&mut self, base: Term, top: Term, span: Span) -> Outcome<Group> {
        let (base, top) = (self.group(base)?, self.group(top)?);
        self.placed(named::wreath_product(&base.action, &top.action), span)
    }

    pub(super) fn conjugate_group(&mut self, group: Term, by: Term, span: Span) -> Outcome<Group> {
        let (Group { points: old, action, .. }, by) = (self.group(group)?, self.element(by)?);
        let points = Domain::union([&old, &by.points].into_iter());
        limits::check_generators(action.generators.len(), points.len()).at(span)?;
        let by = points.extend(&by.points, by.perm);
        let conjugate = |perm: Perm| points.extend(&old, perm).conjugated(&by);
        let generators = action.generators.into_iter().map(conjugate).collect();
        let action = Action { degree: points.len(), generators, order: action.order };
        Ok(Group::new(points, action))
    }
}
