//! Cycle notation.

use std::borrow::Cow;

use super::Evaluator;
use super::value::Element;
use crate::limits;
use crate::notation::domain::{Domain, Label};
use crate::notation::fault::{At, Fault, Outcome, Span};
use crate::notation::labels::Labels;
use crate::notation::syntax::{Bracket, Numbers};
use crate::perm::{Perm, Point};

const UNSET: Point = Point::MAX;

impl Evaluator<'_> {
    pub(super) fn disjoint_cycles(&mut self, cycles: &[Numbers], span: Span) -> Outcome<Element> {
        if let [cycle] = cycles
            && let Some(digits) = self.digits(cycle)
            && !self.conventions.digits_are_points
            && Domain::of(digits.iter().copied()).len() == digits.len()
        {
            self.lone_points.push((cycle.values[0], span));
            return Ok(Element::identity());
        }
        let lists: Vec<Cow<[Label]>> =
            cycles.iter().map(|cycle| self.cycle_points(cycle)).collect();
        let points = Domain::of(lists.iter().flat_map(|list| list.iter().copied()));
        let mut images = vec![UNSET; limits::check_degree(points.len()).at(span)?];
        // A cycle of one point only mentions it, as SymPy does to give the degree.
        for (index, list) in lists.iter().enumerate().filter(|(_, list)| list.len() > 1) {
            let mut point = points.point(list[list.len() - 1]);
            for &label in list.iter() {
                let next = points.point(label);
                if std::mem::replace(&mut images[point], next) != UNSET {
                    let repeat = self.repeat_in_cycle(&cycles[index], list);
                    return Err(repeat.unwrap_or_else(|| self.overlapping_cycles(cycles, span)));
                }
                point = next;
            }
        }
        let images =
            images.iter().enumerate().map(|(p, &image)| if image == UNSET { p } else { image });
        let element = Element { perm: Perm::from_images(images), points };
        self.spend(element.words(), span)?;
        Ok(element)
    }

    fn cycle_points<'n>(&self, cycle: &'n Numbers) -> Cow<'n, [Label]> {
        let digits = self.conventions.digits_are_points.then(|| self.digits(cycle)).flatten();
        digits.map_or(Cow::Borrowed(&cycle.values), Cow::Owned)
    }

    /// The digits of a cycle such as `(123)` or `(012)`.
    pub(super) fn digits(&self, cycle: &Numbers) -> Option<Vec<Label>> {
        let (Bracket::Round, &[number @ ..=limits::LABEL]) = (cycle.bracket, &cycle.values[..])
        else {
            return None;
        };
        let typed = cycle.span.text(self.text).trim_matches(['(', ')', ' ']);
        let width = if typed.bytes().all(|b| b.is_ascii_digit()) { typed.len().min(20) } else { 0 };
        let digits = format!("{number:0width$}");
        (digits.len() > 1).then(|| digits.bytes().map(|digit| Label::from(digit - b'0')).collect())
    }

    fn repeat_in_cycle(&self, cycle: &Numbers, list: &[Label]) -> Option<Fault> {
        let index = first_repeat(list)?;
        let point = self.label_name(list[index]);
        if list.len() > cycle.values.len() {
            return Some(cycle.span.fault(format!(
                "The point {point} appears twice in this cycle. Without commas or spaces each \
                 digit is a point: put commas between points of two digits."
            )));
        }
        let hint = match cycle.row_starts.len() {
            1 => " In two-row form, both rows list the same points once each.",
            _ => "",
        };
        let message = format!("The point {point} appears twice in this cycle.{hint}");
        Some(cycle.span_of(index, self.text).fault(message))
    }

    fn overlapping_cycles(&mut self, cycles: &[Numbers], span: Span) -> Fault {
        let lists: Vec<Cow<[Label]>> =
            cycles.iter().map(|cycle| self.cycle_points(cycle)).collect();
        let mut both = cycles.iter().zip(&lists);
        if let Some(repeat) = both.find_map(|(cycle, list)| self.repeat_in_cycle(cycle, list)) {
            return repeat;
        }
        let points = Domain::of(lists.iter().flat_map(|list| list.iter().copied()));
        let lists: Vec<Vec<Point>> = lists.iter().map(|list| points.points(list)).collect();
        let [left_first, right_first] =
            [product(points.len(), lists.iter().rev()), product(points.len(), lists.iter())]
                .map(|perm| Element { points: points.clone(), perm });
        self.ambiguous_product("These cycles overlap", &left_first, &right_first, span)
    }

    pub(super) fn ambiguous_product(
        &self,
        reason: &str,
        left_first: &Element,
        right_first: &Element,
        span: Span,
    ) -> Fault {
        let (left, right) = (self.show(left_first), self.show(right_first));
        span.fault(format!(
            "{reason}, which is ambiguous: left to right the product is {left}, and right to left \
             it is {right}. Write * to multiply left to right, or a comma between two generators."
        ))
    }

    pub(super) fn label_name(&self, label: Label) -> String {
        Labels::new(Domain::range(label, 1), self.conventions.vertex_names.to_vec()).name(0)
    }
}

/// The product in which the last of these cycles acts first, in time linear in their length.
fn product<'c>(degree: usize, cycles: impl Iterator<Item = &'c Vec<Point>>) -> Perm {
    let mut images: Vec<Point> = (0..degree).collect();
    for pair in cycles.flat_map(|cycle| cycle.windows(2)) {
        images.swap(pair[0], pair[1]);
    }
    Perm::from_images(images)
}

/// The place of the first label that has come before.
pub fn first_repeat(labels: &[Label]) -> Option<usize> {
    let domain = Domain::of(labels.iter().copied());
    let mut seen = vec![false; domain.len()];
    labels.iter().position(|&label| std::mem::replace(&mut seen[domain.point(label)], true))
}
