//! Luks's recursion over orbits and blocks, as a tree of calls with a sentence for each step.

use num_bigint::BigUint;
use serde::Serialize;

use super::wording::{counted, joined, number, plural};
use crate::luks::{Call, Event, Split};
use crate::perm::Point;
use crate::trace::Observer;

/// The most points of a window that are named one by one.
const MAX_NAMED: usize = 9;

/// The first calls of a recursion, in the order in which they begin.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct RecursionFilm {
    pub calls: Vec<RecursionCall>,
    pub steps: Vec<RecursionStep>,
    /// How many calls there were, recorded or not.
    pub call_count: u64,
}

/// One call: a subgroup or a coset, and a window that it keeps.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct RecursionCall {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub parent: Option<usize>,
    pub depth: usize,
    pub in_coset: bool,
    /// The name of each point of a small window, and whether it is in the set.
    pub points: Vec<(String, bool)>,
    /// The window in a few words.
    pub window: String,
    /// How the call divides its work, in a few words.
    pub split: String,
    pub order: String,
    pub kept: String,
    /// The steps at which it begins and ends. They are one step if it makes no calls.
    pub begins: usize,
    pub ends: usize,
}

/// The beginning or the end of a call.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct RecursionStep {
    pub call: usize,
    pub say: String,
}

/// A call that has begun and not ended.
struct Open {
    index: usize,
    call: Call,
    count_before: u64,
}

pub struct RecursionRecorder<'a> {
    pub film: RecursionFilm,
    /// The most calls to record.
    budget: usize,
    name: &'a dyn Fn(Point) -> String,
    open: Vec<Open>,
    /// How many open calls lie past the budget.
    unrecorded: usize,
}

impl<'a> RecursionRecorder<'a> {
    pub fn new(budget: usize, name: &'a dyn Fn(Point) -> String) -> Self {
        Self { film: RecursionFilm::default(), budget, name, open: Vec::new(), unrecorded: 0 }
    }

    fn enter(&mut self, call: Call, in_coset: bool) {
        let (index, step) = (self.film.calls.len(), self.film.steps.len());
        let is_named = is_of_points(&call) && call.points.len() <= MAX_NAMED;
        let points = call.points.iter().filter(|_| is_named);
        let points = points.map(|&point| ((self.name)(point), call.members.contains(&point)));
        let view = RecursionCall {
            parent: self.open.last().map(|open| open.index),
            depth: self.open.len(),
            in_coset,
            points: points.collect(),
            window: counted(&call.size.into(), if is_of_points(&call) { "point" } else { "tuple" }),
            split: split_title(call.split),
            order: call.order.to_string(),
            kept: String::new(),
            begins: step,
            ends: step,
        };
        self.film.steps.push(RecursionStep { call: index, say: opening(&call, &view) });
        self.film.calls.push(view);
        self.open.push(Open { index, call, count_before: self.film.call_count });
    }

    fn leave(&mut self, kept: &BigUint) {
        let Some(Open { index, call, count_before }) = self.open.pop() else { return };
        let RecursionFilm { calls, steps, call_count } = &mut self.film;
        let view = &mut calls[index];
        let say = if *call_count == count_before {
            steps.pop();
            verdict(&call, view, kept)
        } else {
            closing(&call, view, kept)
        };
        (view.kept, view.ends) = (kept.to_string(), steps.len());
        steps.push(RecursionStep { call: index, say });
    }
}

impl Observer<Event> for RecursionRecorder<'_> {
    fn report(&mut self, event: impl FnOnce() -> Event) {
        match event() {
            Event::Enter { call, in_coset } => {
                self.film.call_count += 1;
                match self.film.calls.len() < self.budget {
                    true => self.enter(call, in_coset),
                    false => self.unrecorded += 1,
                }
            }
            Event::Leave { .. } if self.unrecorded > 0 => self.unrecorded -= 1,
            Event::Leave { kept } => self.leave(&kept),
        }
    }
}

fn is_of_points(call: &Call) -> bool {
    call.size == call.points.len() as u64
}

fn split_title(split: Split) -> String {
    match split {
        Split::Settled => "settled".to_owned(),
        Split::Orbits { count, has_colours } => {
            plural(count, if has_colours { "part" } else { "orbit" })
        }
        Split::Blocks { count, size, .. } => format!("{count} blocks of {size}"),
        Split::Pinned { count, .. } => format!("1 of {count} pinned"),
        Split::Radical { cosets } => plural(cosets, "coset"),
    }
}

fn window(view: &RecursionCall) -> String {
    match &view.points[..] {
        [] => format!("a window of {}", view.window),
        points => format!("{{{}}}", joined(points.iter().map(|(name, _)| name.clone()), ",")),
    }
}

fn opening(call: &Call, view: &RecursionCall) -> String {
    let (window, elements) = (window(view), counted(&call.order, "element"));
    let subject = match view.in_coset {
        true => format!("Look for one solution on {window} in a coset of {elements}."),
        false => format!("Which of the {elements} of this group keep the set on {window}?"),
    };
    let plan = match (call.split, view.in_coset) {
        (Split::Settled, _) => return subject,
        (Split::Orbits { count, has_colours: true }, _) => {
            format!("By orbit and kind, the set has {count} parts. Take them one after another.")
        }
        (Split::Orbits { count, .. }, _) => {
            format!("The set meets {count} orbits. Take them one after another.")
        }
        (Split::Blocks { count, size, cosets }, in_coset) => format!(
            "It is one orbit, with {count} blocks of {size}. Break it into {cosets} cosets of a \
             subgroup that moves the blocks less{}.",
            if in_coset { "" } else { ", and take that subgroup first" }
        ),
        (Split::Pinned { count, size }, in_coset) => format!(
            "Of its {count} blocks of {size}, one holds a share of the set that no other does, so {}.",
            if in_coset { "its image is forced" } else { "it must stay where it is" }
        ),
        (Split::Radical { cosets }, _) => {
            format!("It is not solvable, so break it into {cosets} cosets of its radical.")
        }
    };
    format!("{subject} {plan}")
}

/// The whole of a call that makes no others.
fn verdict(call: &Call, view: &RecursionCall, kept: &BigUint) -> String {
    let (window, elements) = (window(view), counted(&call.order, "element"));
    match (view.in_coset, *kept == BigUint::ZERO) {
        (false, _) => format!("On {window} the group of {elements} keeps the set already."),
        (true, false) => format!(
            "On {window} one element speaks for this coset of {elements}, and it is a solution."
        ),
        (true, true) if call.split == Split::Settled => format!(
            "On {window} one element speaks for this coset, and it fails. {elements} ruled out."
        ),
        (true, true) => format!(
            "This coset sends the wrong share of the set to the orbits or blocks of {window}. \
             {elements} ruled out."
        ),
    }
}

fn closing(call: &Call, view: &RecursionCall, kept: &BigUint) -> String {
    let (window, elements) = (window(view), counted(&call.order, "element"));
    match (view.in_coset, *kept == BigUint::ZERO) {
        (true, true) => {
            format!("No element of this coset works on {window}. {elements} ruled out.")
        }
        (true, false) => format!(
            "This coset has a solution on {window}, and so {} among its {elements}.",
            number(kept)
        ),
        (false, _) => format!(
            "Of the {elements}, those that keep the set on {window} are a subgroup of order {}.",
            number(kept)
        ),
    }
}
