//! What every part of one run shares: its random numbers, its observer and its budget.

use super::element::{Acting, Members};
use super::event::{Event, Watcher};
use crate::chain::Random;

/// The steps of all walks together, times the cost of a product, past which searching stops; and
/// the steps that are allowed however dear a product is.
const BUDGET: u64 = 1 << 30;
const LEAST_STEPS: u64 = 100_000;
/// How much of the budget is spent between two reports of progress.
const PULSE: u64 = 1 << 18;

pub struct Context<'a, E, O> {
    pub random: &'a mut Random,
    pub one: E,
    /// G, if X does not lie in it.
    fence: Option<&'a dyn Members<E>>,
    observer: &'a mut O,
    steps: u64,
    /// The other work, counted in steps too.
    charged: u64,
}

impl<'a, E: Acting, O: Watcher<E>> Context<'a, E, O> {
    pub fn new(
        one: &E,
        fence: Option<&'a dyn Members<E>>,
        random: &'a mut Random,
        observer: &'a mut O,
    ) -> Self {
        Self { random, one: one.clone(), fence, observer, steps: 0, charged: 0 }
    }

    pub fn report<'e>(&mut self, event: impl FnOnce() -> Event<'e, E>) {
        self.observer.report(event);
    }

    /// Whether an element of ⟨G, X⟩ lies in G.
    pub fn admits(&self, element: &E) -> bool {
        self.fence.is_none_or(|group| group.has(element))
    }

    /// Counts one step.
    pub fn spend(&mut self) {
        self.steps += 1;
        if self.steps * self.one.cost() % PULSE < self.one.cost() {
            let steps = self.steps;
            self.report(|| Event::Working { steps });
        }
    }

    /// Counts other work, worth so many steps.
    pub fn charge(&mut self, steps: usize) {
        self.charged += steps as u64;
    }

    pub fn steps(&self) -> u64 {
        self.steps
    }

    pub fn is_exhausted(&self) -> bool {
        self.steps + self.charged > LEAST_STEPS.max(BUDGET / self.one.cost())
    }
}
