//! What the solutions and failures so far rule out, along the current path.

use std::collections::HashSet;

use super::known::Known;
use super::reason::Cause;
use super::symmetry::{FailedOrbits, Stabilizers};
use crate::chain::Random;
use crate::perm::Point;

/// The failures among the children of one node off the first branch.
#[derive(Default)]
struct Failures {
    children: Vec<Point>,
    orbits: Option<FailedOrbits>,
    /// A child whose failure shows that its siblings fail too.
    unlike: Option<Point>,
    work_before: u64,
}

pub struct Pruner {
    pub known: Known,
    /// How many nodes of the path lie on the branch of the identity, in a search for a subgroup.
    pub first_branch: usize,
    nodes: Vec<Failures>,
    stabilizers: Stabilizers,
    /// For each point, the depths on the path at which it has failed as a child.
    failed_at: Vec<Vec<usize>>,
    /// The depths and fingerprints of the first branch's children that failed refinement.
    first_mismatches: HashSet<(usize, u64)>,
}

impl Pruner {
    pub fn new(degree: usize, base: Vec<Point>, random: Random) -> Self {
        Self {
            known: Known::trivial(degree, base),
            first_branch: 0,
            nodes: Vec::new(),
            stabilizers: Stabilizers::new(degree, random),
            failed_at: vec![Vec::new(); degree],
            first_mismatches: HashSet::new(),
        }
    }

    /// The search goes into a node, having done `work` so far.
    pub fn open(&mut self, is_first: bool, work: u64) {
        self.first_branch += usize::from(is_first);
        self.nodes.push(Failures { work_before: work, ..Failures::default() });
    }

    /// The search leaves the current node.
    pub fn close(&mut self) {
        for image in self.nodes.pop().unwrap_or_default().children {
            self.failed_at[image].pop();
        }
        let depth = self.nodes.len();
        self.stabilizers.return_to(depth.saturating_sub(1));
        if depth < self.first_branch {
            self.known.finish(depth);
            self.first_branch = depth;
        }
    }

    /// The current node's child `image` failed refinement. A solution maps the children of a
    /// first-branch node to children that fail in the same ways.
    pub fn note_mismatch(&mut self, image: Point, fingerprint: u64) {
        let depth = self.nodes.len();
        if depth == self.first_branch {
            self.first_mismatches.insert((depth, fingerprint));
        } else if self.first_branch > 0 && !self.first_mismatches.contains(&(depth, fingerprint)) {
            self.nodes[depth - 1].unlike = Some(image);
        }
    }

    /// The current node's child `image` has no solution.
    pub fn note_failure(&mut self, image: Point) {
        let depth = self.nodes.len() - 1;
        if depth < self.first_branch {
            return self.known.note_failure(depth, image);
        }
        self.failed_at[image].push(depth);
        self.nodes[depth].children.push(image);
        self.nodes[depth].orbits.iter_mut().for_each(|orbits| orbits.note_failure(image));
    }

    /// Finds K's orbits at the node at the end of `path`. Where `work` is counted, it waits until
    /// the node's failures have cost about what that will.
    pub fn consider_orbits(&mut self, path: &[(Point, Point)], work: Option<u64>) {
        let (node, generators) = (&mut self.nodes[path.len()], self.known.generators());
        let cost = self.failed_at.len() as u64 * (10 + generators.len() as u64);
        let is_due = work.is_none_or(|work| work - node.work_before >= cost);
        let is_wanted =
            path.len() >= self.first_branch && node.orbits.is_none() && node.unlike.is_none();
        if is_wanted && is_due && !generators.is_empty() {
            let top = self.first_branch.saturating_sub(1);
            node.orbits = Some(self.stabilizers.orbits(generators, top, path, &node.children));
        }
    }

    /// Why the current node's child `image` needs no look, if it does not.
    pub fn excuse(&mut self, image: Point) -> Option<Cause> {
        let depth = self.nodes.len() - 1;
        if depth < self.first_branch {
            return self.known.excuse(depth, image);
        }
        let node = &self.nodes[depth];
        if let Some(failed) = node.unlike {
            return Some(Cause::Unlike { failed });
        }
        if let Some(failed) = node.orbits.as_ref().and_then(|orbits| orbits.failure(image)) {
            return Some(Cause::RightOfFailure { failed });
        }
        let top = self.first_branch.checked_sub(1)?;
        self.known.excuse_below(top, depth, image, &self.failed_at[image])
    }
}
