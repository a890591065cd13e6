//! What the method reports.

use num_bigint::BigUint;

use super::cayley::Element;
use crate::luks::{self, AlmostSolvable, Plan, Relation};
use crate::perm::Perm;
use crate::trace::Observer;

/// The table whose series is fixed, or the one that is matched to it. For automorphisms they are
/// the same table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Fixed,
    Other,
}

#[derive(Clone, Debug)]
pub enum Event {
    /// No count tells the tables apart, nor does colour refinement, which finds so many `colours`.
    Alike { colours: usize },
    /// The term above the first `level` ones is chosen among so many `rivals` that look alike.
    Term { side: Side, level: usize, elements: Vec<Element>, rivals: usize },
    /// With that term marked, the colours of the two tables differ.
    Unlike,
    /// So many `rivals` at `level` are passed over: an automorphism takes them to one that was tried.
    Skipped { level: usize, rivals: usize },
    /// After some dead ends, the automorphisms of the other table were found for pruning.
    Symmetries { order: BigUint },
    /// An automorphism takes the fixed series to the one just completed.
    Automorphism(Perm),
    /// The automorphisms that keep the first `level` terms take the next to `length` subgroups.
    Orbit { level: usize, length: usize, order: BigUint },
    /// A lifting begins: of automorphisms, or of a map from the other table.
    Lift { sizes: Lift, is_matching: bool },
    /// A step of the set stabilizer or transporter that is running.
    Recursion(luks::Event),
    /// That has ended, and so many maps survive it. After [`Cut::Action`] they are pairs (α, β).
    Kept { by: Cut, kept: BigUint },
}

/// The sizes in a lifting.
#[derive(Clone, Debug)]
pub struct Lift {
    /// For each point of G, an element of the table.
    pub elements: Vec<Element>,
    /// |H|.
    pub normal: usize,
    /// The order of A ≤ Aut(G/H).
    pub above: BigUint,
    /// The order of B ≤ Aut(H).
    pub below: BigUint,
    /// The number of lifts of each pair.
    pub lifts: BigUint,
}

/// What a set stabilizer makes the maps keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cut {
    Action,
    Colours,
    Powers,
    Products,
    /// The terms of the given series, after a top-down run on another.
    Series,
}

/// Runs the set stabilizers, and passes their events on.
pub(super) struct Watch<'a, O>(pub &'a mut O);

impl<O: Observer<Event>> Observer<luks::Event> for Watch<'_, O> {
    fn report(&mut self, event: impl FnOnce() -> luks::Event) {
        self.0.report(|| Event::Recursion(event()));
    }
}

impl<O: Observer<Event>> Watch<'_, O> {
    pub fn stabilize(&mut self, by: Cut, group: &mut AlmostSolvable, set: &dyn Relation) -> Plan {
        let plan;
        (*group, plan) = group.stabilizer(set, self);
        self.0.report(|| Event::Kept { by, kept: plan.kept().clone() });
        plan
    }

    pub fn transport(
        &mut self,
        by: Cut,
        plan: &Plan,
        other: &dyn Relation,
        own: &dyn Relation,
        start: &Perm,
    ) -> Option<Perm> {
        let Some(map) = plan.transport(other, own, start, self) else { return self.refuse(by) };
        self.0.report(|| Event::Kept { by, kept: plan.kept().clone() });
        Some(map)
    }

    pub fn refuse(&mut self, by: Cut) -> Option<Perm> {
        self.0.report(|| Event::Kept { by, kept: BigUint::ZERO });
        None
    }
}
