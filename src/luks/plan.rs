//! The recursion that found a stabilizer, walked again to find a transporter.

use num_bigint::BigUint;

use super::blocks::Blocks;
use super::event::{Call, Event};
use super::relation::{Relation, Tuple};
use super::sieve::Sieve;
use super::transversal::Transversal;
use crate::perm::Perm;
use crate::trace::Observer;

/// How a group was cut down to the stabilizer of a relation.
pub struct Plan {
    pub(super) root: Node,
    pub(super) top: Option<Top>,
}

/// The cosets of the radical to be tried, when the group is not solvable.
pub struct Top {
    pub call: Call,
    pub kept: BigUint,
    pub cosets: Vec<Perm>,
}

pub struct Node {
    pub call: Call,
    pub kept: BigUint,
    /// Nothing, if the window is settled.
    pub step: Option<Box<(Sieve, Step)>>,
}

pub enum Step {
    Orbits(Vec<Node>),
    Pinned { place: usize, blocks: Blocks, weight: usize, cosets: Transversal, within: Node },
    Cosets { cosets: Transversal, attempts: usize, within: Node },
}

impl Plan {
    /// The order of the stabilizer.
    pub fn kept(&self) -> &BigUint {
        self.top.as_ref().map_or(&self.root.kept, |top| &top.kept)
    }

    /// An element of the coset `start`·G that takes `other` to `own`, the relation that this plan
    /// stabilized in G. The others are its products with the stabilizer.
    pub fn transport(
        &self,
        other: &dyn Relation,
        own: &dyn Relation,
        start: &Perm,
        observer: &mut impl Observer<Event>,
    ) -> Option<Perm> {
        let mut walk = Walk { relation: own, observer };
        let Some(top) = &self.top else { return walk.whole(&self.root, other, start.clone()) };
        walk.observer.report(|| Event::Enter { call: top.call.clone(), in_coset: true });
        let found =
            top.cosets.iter().find_map(|coset| walk.whole(&self.root, other, start * coset));
        walk.leave(found.is_some(), &top.kept);
        found
    }
}

pub struct Walk<'a, O> {
    pub relation: &'a dyn Relation,
    pub observer: &'a mut O,
}

impl<O: Observer<Event>> Walk<'_, O> {
    pub fn whole(&mut self, root: &Node, other: &dyn Relation, mut map: Perm) -> Option<Perm> {
        self.node(root, &other.tuples(&map), &mut map).then_some(map)
    }

    /// A solution that is `start`, then the way back from `coset`, then one of the node's group.
    pub fn coset(
        &mut self,
        node: &Node,
        tuples: &[Tuple],
        start: &Perm,
        cosets: &Transversal,
        coset: usize,
    ) -> Option<Perm> {
        let mut map = start.clone();
        cosets.divide(coset, &mut map);
        self.node(node, tuples, &mut map).then_some(map)
    }

    /// Multiplies `map` by an element of the node's group so that it takes `tuples` to the set in
    /// the node's window, if that can be done.
    fn node(&mut self, node: &Node, tuples: &[Tuple], map: &mut Perm) -> bool {
        self.observer.report(|| Event::Enter { call: node.call.clone(), in_coset: true });
        let found = match node.step.as_deref() {
            None => tuples.len() == node.call.marked && self.relation.receives(tuples, map),
            Some((sieve, step)) => {
                sieve.sort(tuples, map).is_some_and(|sorted| self.step(step, &sorted, map))
            }
        };
        self.leave(found, &node.kept);
        found
    }

    fn step(&mut self, step: &Step, mut tuples: &[Tuple], map: &mut Perm) -> bool {
        match step {
            Step::Orbits(parts) => parts.iter().all(|part| {
                let (share, rest) = tuples.split_at(part.call.marked);
                tuples = rest;
                self.node(part, share, map)
            }),
            Step::Pinned { place, blocks, weight, cosets, within } => {
                let weights = blocks.weights(tuples, *place, map);
                weights.iter().position(|other| other == weight).is_some_and(|block| {
                    cosets.divide(block, map);
                    self.node(within, tuples, map)
                })
            }
            Step::Cosets { cosets, attempts, within } => {
                let mut tried = cosets.cosets()[..*attempts].iter();
                let found = tried.find_map(|&coset| self.coset(within, tuples, map, cosets, coset));
                found.map(|found| *map = found).is_some()
            }
        }
    }

    fn leave(&mut self, found: bool, kept: &BigUint) {
        let kept = || if found { kept.clone() } else { BigUint::ZERO };
        self.observer.report(|| Event::Leave { kept: kept() });
    }
}
