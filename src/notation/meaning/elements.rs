//! Reading a value as a permutation: cycles, lists of cycles, image lists and two-row form.

use super::Evaluator;
use super::cycles::first_repeat;
use super::value::{Element, Term, Value};
use crate::limits;
use crate::notation::domain::{Domain, Label};
use crate::notation::fault::{At, Outcome, Span};
use crate::notation::syntax::{Bracket, Numbers};
use crate::perm::Perm;

const EXAMPLE: &str = "Write a permutation as (1,2,3)(4,5) or [2,3,1,5,4].";

impl Evaluator<'_> {
    pub(super) fn element(&mut self, term: Term) -> Outcome<Element> {
        let span = term.span;
        let element = match term.value {
            Value::Element(element) => return Ok(element),
            Value::Numbers(numbers) => self.numbers_as_element(numbers)?,
            Value::List(bracket, terms) => self.list_as_element(bracket, terms, span)?,
            Value::Number(number) => one_line_digits(&number.to_string()).ok_or_else(|| {
                span.fault(format!("This number is not a permutation. {EXAMPLE}"))
            })?,
            Value::Group(_) => {
                return Err(span.fault("This is a group, but a permutation belongs here."));
            }
            Value::Nothing => {
                return Err(span.fault(format!("This is not a permutation. {EXAMPLE}")));
            }
        };
        limits::check_degree(element.points.len()).at(span)?;
        self.spend(element.words(), span)?;
        Ok(element)
    }

    fn numbers_as_element(&mut self, numbers: Numbers) -> Outcome<Element> {
        let (top, bottom) = numbers.values.split_at(numbers.values.len() / 2);
        if numbers.row_starts == [top.len()]
            && let Some(element) = two_rows(top, bottom)
        {
            return Ok(element);
        }
        let span = numbers.span;
        match numbers.bracket {
            Bracket::Round => self.disjoint_cycles(&[numbers], span),
            Bracket::None
                if numbers.values.len() > 1 && numbers.values.is_sorted_by(|a, b| a < b) =>
            {
                Err(span.fault(format!("A cycle needs its brackets. {EXAMPLE}")))
            }
            _ => self.image_list(&numbers),
        }
    }

    /// The images of 1, 2, 3, …, or of 0, 1, 2, … if one of them is 0.
    pub(super) fn image_list(&mut self, numbers: &Numbers) -> Outcome<Element> {
        let images = &numbers.values;
        if let [number] = images[..]
            && let Some(element) = one_line_digits(&number.to_string())
        {
            return Ok(element);
        }
        if let Some(index) = first_repeat(images) {
            let point = self.label_name(images[index]);
            return Err(numbers.span_of(index, self.text).fault(match numbers.row_starts.len() {
                1 => {
                    "These rows are not a permutation: each must list the same points once.".into()
                }
                _ => format!("This is not a permutation: the image {point} appears twice."),
            }));
        }
        let first = Label::from(!images.contains(&0));
        let end = first + images.len() as Label;
        if let Some(index) = images.iter().position(|&image| image >= end) {
            return Err(numbers.span_of(index, self.text).fault(format!(
                "This list of images is not a permutation of {first} to {}, as it has {}. \
                 A cycle takes round brackets.",
                end - 1,
                self.label_name(images[index]),
            )));
        }
        let perm = Perm::from_images(images.iter().map(|&image| (image - first) as usize));
        Ok(Element { points: Domain::range(first, images.len()), perm })
    }

    fn list_as_element(
        &mut self,
        bracket: Bracket,
        mut terms: Vec<Term>,
        span: Span,
    ) -> Outcome<Element> {
        match &terms[..] {
            [Term { name: Some(_), .. }, Term { name: Some(_), .. }]
                if bracket != Bracket::Curly =>
            {
                self.commutator(terms, span)
            }
            [
                Term { value: Value::Numbers(top), .. },
                Term { value: Value::Numbers(bottom), .. },
            ] => two_rows(&top.values, &bottom.values)
                .map_or_else(|| self.list_of_cycles(terms, span), Ok),
            [Term { value: Value::Element(_) | Value::List(..), .. }] => {
                self.element(terms.remove(0))
            }
            _ => self.list_of_cycles(terms, span),
        }
    }

    /// Sage's `[(1,2),(3,4)]`, SymPy's `[[0,1],[2,3]]` or Mathematica's `{{1,2},{3,4}}`.
    pub(super) fn list_of_cycles(&mut self, terms: Vec<Term>, span: Span) -> Outcome<Element> {
        let cycles = terms.into_iter().map(|term| match term.value {
            Value::Numbers(cycle) => Ok(cycle),
            _ => {
                Err(span.fault("This is a list of permutations, but one permutation belongs here."))
            }
        });
        self.disjoint_cycles(&cycles.collect::<Outcome<Vec<_>>>()?, span)
    }

    /// `a⁻¹ b⁻¹ a b`.
    pub(super) fn commutator(&mut self, terms: Vec<Term>, span: Span) -> Outcome<Element> {
        let [a, b] =
            terms.try_into().map_err(|_| span.fault("A commutator takes two permutations."))?;
        let (a, b) = (self.element(a)?, self.element(b)?);
        self.spend(a.words() + b.words(), span)?;
        Ok(a.combine(b, |a, b| &a.inverse() * &a.conjugated(b)))
    }
}

/// The map from each of `top` to the label below it, if that is a permutation.
pub fn two_rows(top: &[Label], bottom: &[Label]) -> Option<Element> {
    let points = Domain::of(top.iter().copied());
    let is_ordering = |row: &[Label]| row.len() == points.len();
    if !is_ordering(top) || !is_ordering(bottom) || Domain::of(bottom.iter().copied()) != points {
        return None;
    }
    let mut images = vec![0; points.len()];
    for (&from, &to) in top.iter().zip(bottom) {
        images[points.point(from)] = points.point(to);
    }
    Some(Element { perm: Perm::from_images(images), points })
}

/// One-line notation without separators, such as `231`. The number 1 is the identity.
fn one_line_digits(digits: &str) -> Option<Element> {
    if digits == "1" {
        return Some(Element::identity());
    }
    let images: Option<Vec<Label>> =
        digits.chars().map(|c| c.to_digit(10).map(Label::from)).collect();
    two_rows(Domain::range(1, digits.len()).labels(), &images?)
}
