//! The three black boxes. Each runs the backtrack search, and counts the call.

use super::Graph;
use crate::chain::{Group, seeded};
use crate::perm::Point;
use crate::search::properties::{Isomorphism, SetImage};
use crate::search::{Found, Goal, Property, Pruning, Subgroup, Tree, search};
use crate::trace::Silent;

#[derive(Default)]
pub struct Oracle {
    calls: usize,
}

impl Oracle {
    pub fn calls(&self) -> usize {
        self.calls
    }

    /// Yes or no, and no more. This oracle is blind to colours.
    pub(super) fn isomorphic(&mut self, x: &Graph, y: &Graph) -> bool {
        self.calls += 1;
        let plain = |graph: &Graph| Graph { colours: vec![1; graph.len()], ..graph.clone() };
        isomorphic(&plain(x), &plain(y))
    }

    pub(super) fn automorphisms(&mut self, graph: &Graph) -> Subgroup {
        self.calls += 1;
        automorphisms(graph)
    }

    pub(super) fn set_stabilizer(&mut self, group: Group, set: &[Point]) -> Subgroup {
        self.calls += 1;
        let property = Box::new(SetImage::new(group.degree(), set, None));
        run(group, property, Goal::Subgroup).subgroup
    }
}

pub(super) fn isomorphic(x: &Graph, y: &Graph) -> bool {
    if x.len() != y.len() {
        return false;
    }
    let property = Box::new(Isomorphism::new(&x.for_search(), Some(&y.for_search())));
    let goal = Goal::One { symmetries: Box::new(|| automorphisms(y)) };
    !run(Group::symmetric(x.len()), property, goal).solutions.is_empty()
}

pub(super) fn automorphisms(graph: &Graph) -> Subgroup {
    let property = Box::new(Isomorphism::new(&graph.for_search(), None));
    run(Group::symmetric(graph.len()), property, Goal::Subgroup).subgroup
}

fn run(group: Group, property: Box<dyn Property>, goal: Goal) -> Found {
    let pruning = Pruning {
        node_test: true,
        fitted_base: true,
        subgroup: true,
        partitions: true,
        orbitals: true,
    };
    search(Tree::new(group, &[], property, pruning, &[]), goal, seeded(0), &mut Silent)
}
