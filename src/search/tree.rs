//! The nodes of the backtrack tree, and the test that each must pass.
//!
//! A node at depth d is a coset: the elements with given images of the first d base points. Its
//! children choose the next image, from the basic orbit moved by the node's element.

use super::partitions::Partitions;
use super::property::Property;
use super::reason::Reason;
use super::refiners::GroupRefiner;
use crate::chain::{Coset, Group};
use crate::graph::Mismatch;
use crate::perm::{Perm, Point};

/// The pruning switches. With all of them off, only leaves are tested.
#[derive(Clone, Copy, Debug)]
pub struct Pruning {
    pub node_test: bool,
    pub fitted_base: bool,
    pub subgroup: bool,
    pub partitions: bool,
    pub orbitals: bool,
}

/// Why a node is not entered.
#[derive(Clone, Copy, Debug)]
pub enum Objection {
    Test(Reason),
    Refinement(Mismatch),
}

/// A tree, and a current node in it.
pub struct Tree {
    property: Box<dyn Property>,
    pruning: Pruning,
    /// The level of the chain at which each depth branches. Refinement can settle those between.
    branching_levels: Vec<usize>,
    nodes: Nodes,
}

enum Nodes {
    Cosets(Coset),
    Partitions(Box<Partitions>),
}

impl Tree {
    /// Chooses a base that starts with `base`. The orbit graphs are drawn on `typed` generators.
    pub fn new(
        mut group: Group,
        typed: &[Perm],
        mut property: Box<dyn Property>,
        pruning: Pruning,
        base: &[Point],
    ) -> Self {
        let fitted = pruning.fitted_base.then(|| property.fitted_base());
        if pruning.partitions {
            let refiners = property.refiners(pruning.orbitals);
            let group = GroupRefiner::searched(group, pruning.orbitals);
            let (partitions, branching_levels) = Partitions::new(group, refiners, base, fitted);
            let nodes = Nodes::Partitions(Box::new(partitions));
            return Self { property, pruning, branching_levels, nodes };
        }
        let points =
            base.iter().copied().chain(fitted.unwrap_or_default()).chain(0..group.degree());
        let branching_levels: Vec<usize> = (0..group.set_base(points)).collect();
        group.simplify_trees(typed);
        property
            .adopt_base(&Vec::from_iter(branching_levels.iter().map(|&at| group.base_point(at))));
        Self { property, pruning, branching_levels, nodes: Nodes::Cosets(Coset::new(group)) }
    }

    pub fn pruning(&self) -> Pruning {
        self.pruning
    }

    /// The depth of the leaves.
    pub fn height(&self) -> usize {
        self.branching_levels.len()
    }

    /// The level of the chain whose cosets are the nodes at `depth`, once they are entered.
    pub fn level(&self, depth: usize) -> usize {
        self.branching_levels.get(depth).copied().unwrap_or_else(|| self.group().base_length())
    }

    pub fn base_point(&self, depth: usize) -> Point {
        self.group().base_point(self.branching_levels[depth])
    }

    pub fn group(&self) -> &Group {
        self.coset().group()
    }

    /// The current node.
    pub fn coset(&self) -> &Coset {
        match &self.nodes {
            Nodes::Cosets(coset) => coset,
            Nodes::Partitions(partitions) => partitions.coset(),
        }
    }

    pub fn partitions(&self) -> Option<&Partitions> {
        match &self.nodes {
            Nodes::Cosets(_) => None,
            Nodes::Partitions(partitions) => Some(partitions),
        }
    }

    /// Whether `image`, a child of the current node at `depth`, is in the right cell.
    pub fn is_candidate(&self, depth: usize, image: Point) -> bool {
        self.partitions().is_none_or(|partitions| partitions.is_candidate(depth, image))
    }

    /// The children of the current node that are in the right cell, in no order.
    pub fn candidates(&self, depth: usize) -> Vec<Point> {
        match &self.nodes {
            Nodes::Cosets(coset) => coset.images().collect(),
            Nodes::Partitions(partitions) => partitions.candidates(depth).collect(),
        }
    }

    pub fn candidate_count(&self, depth: usize) -> usize {
        match &self.nodes {
            Nodes::Cosets(coset) => coset.group().orbit(depth).len(),
            Nodes::Partitions(partitions) => partitions.candidate_count(depth),
        }
    }

    /// The coset of the node with these base images, and the part of it that its children share.
    /// The search need not go there: where refinement forces no images, the node's own element does.
    pub fn cosets_at(&mut self, images: &[Point]) -> Option<(Coset, Coset)> {
        if images.len() > self.height()
            || images.iter().any(|&image| image >= self.group().degree())
        {
            return None;
        }
        let mut coset = Coset::new(self.group().clone());
        let mut arrival = None;
        let mut guide = match &mut self.nodes {
            Nodes::Partitions(partitions) => Some(partitions),
            Nodes::Cosets(_) => None,
        };
        guide.iter_mut().for_each(|partitions| partitions.restart());
        for depth in 0..=images.len() {
            let choice = depth.checked_sub(1).map(|above| images[above]);
            if choice.is_some_and(|image| !coset.narrow(image)) {
                return None;
            }
            if depth == images.len() {
                arrival = Some(coset.clone());
            }
            guide = guide.filter(|g| choice.is_none_or(|image| g.is_candidate(depth - 1, image)));
            guide =
                guide.and_then(|partitions| partitions.enter(choice).is_ok().then_some(partitions));
            let level = self.branching_levels.get(depth).copied();
            while coset.level() < level.unwrap_or(coset.group().base_length()) {
                let forced =
                    guide.as_ref().map_or(&coset, |partitions| partitions.coset()).element();
                coset.narrow(forced.image(coset.group().base_point(coset.level())));
            }
        }
        Some((arrival?, coset))
    }

    /// Moves to the node at `path`, which is the root or a child of the current node.
    pub fn enter(&mut self, path: &[(Point, Point)]) -> Result<(), Objection> {
        let last = path.split_last();
        if last.is_none() && (self.pruning.node_test || self.pruning.partitions) {
            self.property.check_root().map_err(Objection::Test)?;
        }
        match (&mut self.nodes, last) {
            (Nodes::Partitions(partitions), _) => {
                partitions.enter(last.map(|(&(_, image), _)| image)).map_err(Objection::Refinement)
            }
            (Nodes::Cosets(coset), Some((&(point, image), earlier))) => {
                if self.pruning.node_test {
                    self.property.check_move(point, image, earlier).map_err(Objection::Test)?;
                }
                coset.narrow(image);
                Ok(())
            }
            (Nodes::Cosets(_), None) => Ok(()),
        }
    }

    /// Moves back up to the ancestor at `depth`.
    pub fn return_to(&mut self, depth: usize) {
        match &mut self.nodes {
            Nodes::Cosets(coset) => coset.widen(depth),
            Nodes::Partitions(partitions) => partitions.return_to(depth),
        }
    }

    /// Tests the current node's element.
    pub fn check(&mut self) -> Result<(), Reason> {
        self.property.check(match &self.nodes {
            Nodes::Cosets(coset) => coset.element(),
            Nodes::Partitions(partitions) => partitions.coset().element(),
        })
    }
}
