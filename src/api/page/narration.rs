//! Each step of a search in a sentence or two, with the real numbers.

use num_bigint::BigUint;

use super::ledger::Ledger;
use super::{Refinement, Step};
use crate::api::Problem;
use crate::notation::Labels;
use crate::perm::Point;
use crate::search::{Cause, Event, Happening, Objection, Reason};

/// The most points that a sentence lists, and the most characters of a permutation in one.
const MAX_LISTED: usize = 6;
const MAX_PERM: usize = 70;

pub struct Narrator<'a> {
    pub labels: &'a Labels,
    pub problem: Problem,
}

/// A count in full up to 12 digits, and rounded past that.
pub fn number(count: &BigUint) -> String {
    let digits = count.to_string();
    if digits.len() > 12 {
        let leading = (digits[..4].parse().unwrap_or(0u32) + 5) / 10;
        let (leading, power) =
            if leading == 1000 { (100, digits.len()) } else { (leading, digits.len() - 1) };
        let raised = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'));
        let exponent: String = power.to_string().bytes().filter_map(raised).collect();
        return format!("{}.{:02}×10{exponent}", leading / 100, leading % 100);
    }
    let mut grouped = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if digits.len() > 4 && index > 0 && (digits.len() - index).is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    grouped
}

/// "1 element", "24 elements".
pub fn counted(count: &BigUint, noun: &str) -> String {
    format!("{} {noun}{}", number(count), if *count == BigUint::from(1u8) { "" } else { "s" })
}

impl Narrator<'_> {
    /// Fills in `say` and `points` of a step that moves `elements`.
    pub fn narrate(&self, step: &mut Step, event: &Event, elements: &BigUint, ledger: &Ledger) {
        let ruled_out = format!("{} ruled out.", counted(elements, "element"));
        let choice = event.path.last().map(|&pair| self.moved(pair));
        step.points
            .extend(event.path.last().into_iter().flat_map(|&(point, image)| [point, image]));
        step.say = match event.happening {
            Happening::Entered => self.entered(event, step.refinement.as_ref(), elements, ledger),
            Happening::Refused(Objection::Test(reason)) => {
                step.points = reason.points().to_vec();
                format!(
                    "{} fails. {} {ruled_out}",
                    choice.unwrap_or("The root".to_owned()),
                    self.sentence(reason)
                )
            }
            Happening::Refused(Objection::Refinement(_)) => {
                let opening = choice.unwrap_or("The root".to_owned());
                format!("{opening} fails. {} {ruled_out}", self.mismatch(step.refinement.as_ref()))
            }
            Happening::Tested { verdict, grew } => {
                step.points.extend(verdict.err().iter().flat_map(Reason::points));
                self.tested(event, verdict, grew)
            }
            Happening::Skipped { cause, .. } => {
                let point = event.tree.base_point(event.path.len());
                step.points = vec![point];
                self.skipped(event, point, &step.images, cause, elements)
            }
            Happening::OutsideCell => {
                let point = event.tree.base_point(event.path.len());
                step.points = vec![point];
                let (name, images) = (self.labels.name(point), self.list(&step.images, "or"));
                format!(
                    "{name} must go to the cell that matches its own, so not to {images}. {ruled_out}"
                )
            }
            Happening::RestNotNeeded => format!(
                "One solution is all that this branch can add, so its {} not needed.",
                counted(elements, "other element")
                    + if *elements == 1u8.into() { " is" } else { " are" },
            ),
        };
    }

    fn entered(
        &self,
        event: &Event,
        refinement: Option<&Refinement>,
        removed: &BigUint,
        ledger: &Ledger,
    ) -> String {
        let (depth, tree) = (event.path.len(), event.tree);
        let (before, after) = ledger.sizes(depth);
        let mut say = match event.path.last() {
            None => format!("Start with all of G: {}.", counted(before, "element")),
            Some(&pair) => {
                format!("Try {}: a coset of {}.", self.moved(pair), counted(before, "element"))
            }
        };
        if let Some(last) = refinement.and_then(|refinement| refinement.rounds.last()) {
            say += &format!(
                " Both sides refine alike, to {}.",
                counted(&last.right.len().into(), "cell")
            );
            if *removed != BigUint::ZERO {
                say += &format!(
                    " Cells of one point force more images, which leaves {}.",
                    number(after)
                );
            }
        }
        if depth < tree.height() {
            let (name, mut images) =
                (self.labels.name(tree.base_point(depth)), tree.candidates(depth));
            images.sort_unstable();
            say += &match images.len() {
                ..=MAX_LISTED => format!(" Next, {name} can go to {}.", self.list(&images, "or")),
                count => format!(" Next, {name} can go to any of {count} points."),
            };
        }
        say
    }

    fn mismatch(&self, refinement: Option<&Refinement>) -> String {
        let Some((refinement, last)) = refinement.and_then(|all| Some((all, all.rounds.last()?)))
        else {
            return "The two partitions differ.".to_owned();
        };
        let cells =
            refinement.mismatch.and_then(|place| last.left.get(place).zip(last.right.get(place)));
        let difference = match cells {
            Some((left, right)) if left.len() != right.len() => format!(
                "the left cell {} has {}, but its partner {} has {}",
                self.set(left),
                counted(&left.len().into(), "point"),
                self.set(right),
                right.len(),
            ),
            Some((left, right)) => {
                format!(
                    "the cells {} and {} are partners, but behave differently",
                    self.set(left),
                    self.set(right)
                )
            }
            None => "the cells have the same sizes, but are linked differently".to_owned(),
        };
        format!("Splitting by {}, {difference}.", last.by)
    }

    fn tested(&self, event: &Event, verdict: Result<(), Reason>, grew: bool) -> String {
        let element = event.tree.coset().element();
        let g = self.labels.perm_short(element, MAX_PERM);
        let g = if element.is_identity() { "The identity".to_owned() } else { format!("g = {g}") };
        match verdict {
            Err(reason) => format!("{g} is tested, and fails. {}", self.sentence(reason)),
            Ok(()) if grew => {
                let order = number(&event.known.order());
                format!(
                    "{g} {}. The subgroup K found so far grows to order {order}.",
                    self.virtue()
                )
            }
            Ok(()) => format!("{g} {}.", self.virtue()),
        }
    }

    fn virtue(&self) -> &'static str {
        match self.problem {
            Problem::Centralizer => "lies in the centralizer",
            Problem::Conjugate => "conjugates x to y",
            Problem::SetStabilizer => "keeps the set",
            Problem::SetTransporter => "takes the first set to the second",
            Problem::Intersection => "lies in H as well",
            Problem::Normalizer => "normalizes H",
            Problem::ConjugateSubgroup => "conjugates the first subgroup to the second",
            Problem::GraphAutomorphisms => "is an automorphism",
            Problem::GraphIsomorphism => "is an isomorphism",
            _ => "joins the list",
        }
    }

    fn skipped(
        &self,
        event: &Event,
        point: Point,
        images: &[Point],
        cause: Cause,
        elements: &BigUint,
    ) -> String {
        let (name, elements) = (self.labels.name(point), counted(elements, "element"));
        let (any, each) = (self.list(images, "or"), self.list(images, "and"));
        let known = || format!("K, of order {},", number(&event.known.order()));
        match cause {
            Cause::FirstHit if self.is_transporter() => {
                format!(
                    "One solution was all that was asked for, so {name} ↦ {any} is not needed. {elements} skipped."
                )
            }
            Cause::FirstHit => format!(
                "This branch has given a solution g, and all its others lie in Kg. So {name} ↦ {any} is not needed. {elements} skipped."
            ),
            Cause::Known => format!(
                "{} already sends {name} to {each}, so every solution there lies in K. {elements} skipped.",
                known()
            ),
            Cause::RightOfFailure { failed } => {
                let failed = self.labels.name(failed);
                let group = if self.is_transporter() {
                    format!("The target's stabilizer {}", known())
                } else {
                    known()
                };
                format!(
                    "{name} ↦ {failed} failed. {group} takes {failed} to {each} and keeps the earlier images, and a failed g rules out all of KgK. {elements} ruled out."
                )
            }
            Cause::Unlike { failed } => format!(
                "{name} ↦ {} failed in a way that no choice on the first branch did. A solution would pair the two nodes' choices off, so there is none here. {elements} ruled out.",
                self.labels.name(failed)
            ),
            Cause::LeftOfFailure { point: earlier } => {
                let earlier = self.labels.name(earlier);
                format!(
                    "Some k in K sends {earlier} to {name}. A solution g with {name} ↦ {any} would make kg a solution that sends {earlier} there, and that has failed. {elements} ruled out."
                )
            }
        }
    }

    fn is_transporter(&self) -> bool {
        use Problem::{Conjugate, ConjugateSubgroup, GraphIsomorphism, SetTransporter};
        matches!(self.problem, Conjugate | SetTransporter | ConjugateSubgroup | GraphIsomorphism)
    }

    fn sentence(&self, reason: Reason) -> String {
        reason.sentence(|point| self.labels.name(point))
    }

    fn moved(&self, (point, image): (Point, Point)) -> String {
        format!("{} ↦ {}", self.labels.name(point), self.labels.name(image))
    }

    fn names(&self, points: &[Point]) -> Vec<String> {
        points.iter().take(MAX_LISTED).map(|&point| self.labels.name(point)).collect()
    }

    /// "2, 3 or 5"; "2, 3, 5, 7, 11 or 20 others".
    pub fn list(&self, points: &[Point], conjunction: &str) -> String {
        let mut names = self.names(points);
        let last = names.pop().unwrap_or_default();
        match points.len() {
            0 | 1 => last,
            ..=MAX_LISTED => format!("{} {conjunction} {last}", names.join(", ")),
            count => format!("{} {conjunction} {} others", names.join(", "), count - names.len()),
        }
    }

    fn set(&self, points: &[Point]) -> String {
        format!(
            "{{{}{}}}",
            self.names(points).join(", "),
            if points.len() > MAX_LISTED { ", …" } else { "" }
        )
    }
}
