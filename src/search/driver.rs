//! The one backtrack loop. It knows no problem, and keeps its own stack because trees run deep.

use std::collections::HashSet;

use num_bigint::BigUint;

use super::event::{Cause, Event, Happening};
use super::known::Known;
use super::symmetry::{FailedOrbits, Stabilizers};
use super::tree::{Objection, Tree};
use crate::chain::Random;
use crate::perm::{Perm, Point, SparsePerm};
use crate::trace::Observer;

/// What to look for.
pub enum Goal<'a> {
    /// The solutions form a subgroup: find generators and its order.
    Subgroup,
    /// Find one solution. `symmetries` gives a group K such that solutions·K are solutions; it is
    /// called only if the search turns out to need it.
    One { symmetries: Box<dyn FnMut() -> Subgroup + 'a> },
    /// Count the solutions and `keep` the first few. Stop there, unless `count_all`.
    List { keep: usize, count_all: bool },
}

#[derive(Clone, Debug)]
pub struct Subgroup {
    pub order: BigUint,
    pub generators: Vec<SparsePerm>,
}

/// The result of a search. `subgroup` is for [`Goal::Subgroup`], `solutions` for the others.
pub struct Found {
    pub subgroup: Subgroup,
    pub solutions: Vec<Perm>,
    pub count: u64,
}

/// Searches `tree` depth first. A node's own element goes first, then the images in rising order.
pub fn search<O>(tree: Tree, goal: Goal, random: Random, observer: &mut O) -> Found
where
    O: for<'a> Observer<Event<'a>>,
{
    let degree = tree.group().degree();
    let base = (0..tree.height()).map(|depth| tree.base_point(depth)).collect();
    let mut search = Search {
        prunes: tree.pruning().subgroup && !matches!(goal, Goal::List { .. }),
        known: Known::trivial(degree, base),
        stabilizers: Stabilizers::new(degree, random),
        failed_at: vec![Vec::new(); degree],
        first_failures: HashSet::new(),
        forks: Vec::new(),
        path: Vec::new(),
        first_branch: 0,
        solutions: Vec::new(),
        count: 0,
        failures: 0,
        has_symmetries: false,
        tree,
        goal,
        observer,
    };
    search.run();
    Found {
        subgroup: search.known.into_subgroup(),
        solutions: search.solutions,
        count: search.count,
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    /// The node has children to look at, and is on the stack.
    Open,
    Solved,
    Empty,
}

/// A node on the current path.
#[derive(Default)]
struct Fork {
    /// The child that is the node's own element, once it has been tried.
    own_child: Option<Point>,
    /// The other children, listed only if the first does not settle the node.
    others: Option<Vec<Point>>,
    next: usize,
    is_solved: bool,
    /// A child whose failure shows that its siblings fail too.
    unlike: Option<Point>,
    failed: Vec<Point>,
    orbits: Option<FailedOrbits>,
    work_before: u64,
}

struct Search<'a, O> {
    tree: Tree,
    goal: Goal<'a>,
    observer: &'a mut O,
    prunes: bool,
    known: Known,
    has_symmetries: bool,
    stabilizers: Stabilizers,
    /// For each point, the depths on the path at which it has failed as a child.
    failed_at: Vec<Vec<usize>>,
    /// The depths and fingerprints of the first branch's children that failed refinement.
    first_failures: HashSet<(usize, u64)>,
    forks: Vec<Fork>,
    path: Vec<(Point, Point)>,
    /// How many of `forks` lie on the branch of the identity, in a search for a subgroup.
    first_branch: usize,
    solutions: Vec<Perm>,
    count: u64,
    failures: usize,
}

/// Reports to the observer. A macro, so that `happening` may borrow the search's other fields.
macro_rules! report {
    ($search:ident, $happening:expr) => {{
        let (tree, known, path) = (&$search.tree, &$search.known, &$search.path);
        $search.observer.report(|| Event { tree, known, path, happening: $happening })
    }};
}

impl<O: for<'a> Observer<Event<'a>>> Search<'_, O> {
    fn run(&mut self) {
        let mut outcome = self.visit();
        while let Some(depth) = self.forks.len().checked_sub(1) {
            if outcome != Outcome::Open {
                self.return_from_child(depth, outcome);
            }
            outcome = match self.next_child(depth) {
                Some(image) => {
                    self.path.push((self.tree.base_point(depth), image));
                    self.visit()
                }
                None => self.close(depth),
            };
        }
    }

    /// Arrives at the node at the end of `path`.
    fn visit(&mut self) -> Outcome {
        let depth = self.path.len();
        if let Err(objection) = self.tree.enter(&self.path) {
            report!(self, Happening::Refused(objection));
            if let Objection::Refinement(mismatch) = objection {
                self.compare_failure(mismatch.fingerprint);
            }
            return Outcome::Empty;
        }
        let is_refined = self.tree.pruning().partitions;
        let is_leaf = depth == self.tree.height();
        if is_refined || !is_leaf {
            report!(self, Happening::Entered);
        }
        let is_first = matches!(self.goal, Goal::Subgroup)
            && self.first_branch == depth
            && self.path.last().is_none_or(|&(point, image)| point == image);
        // In a giant the node's element moves little but what it must, and is often a solution.
        let guesses = is_refined && self.prunes && !is_first && self.tree.group().is_giant();
        if is_leaf || guesses {
            let verdict = self.tree.check();
            if is_leaf || verdict.is_ok() {
                let grew = verdict.is_ok() && self.accept(is_first);
                report!(self, Happening::Tested { verdict, grew });
                if !is_leaf {
                    report!(self, Happening::RestNotNeeded);
                }
                return if verdict.is_ok() { Outcome::Solved } else { Outcome::Empty };
            }
        }
        if is_refined {
            report!(self, Happening::OutsideCell);
        }
        self.first_branch += usize::from(is_first);
        self.forks.push(Fork { work_before: self.work(), ..Fork::default() });
        Outcome::Open
    }

    /// A solution maps the children of a first-branch node to children that fail in the same ways.
    fn compare_failure(&mut self, fingerprint: u64) {
        let depth = self.path.len();
        if !self.prunes || self.first_branch == 0 {
            return;
        }
        if depth == self.first_branch {
            self.first_failures.insert((depth, fingerprint));
        } else if !self.first_failures.contains(&(depth, fingerprint)) {
            self.forks[depth - 1].unlike = Some(self.path[depth - 1].1);
        }
    }

    /// Keeps the current element, a solution. Returns whether K grew.
    fn accept(&mut self, is_identity: bool) -> bool {
        self.count += 1;
        let element = self.tree.coset().element();
        match self.goal {
            Goal::Subgroup => {
                return !is_identity && self.known.add(self.first_branch - 1, element);
            }
            Goal::List { keep, .. } if self.solutions.len() >= keep => {}
            _ => self.solutions.push(element.clone()),
        }
        false
    }

    fn return_from_child(&mut self, depth: usize, outcome: Outcome) {
        let Some((_, image)) = self.path.pop() else { return };
        self.tree.return_to(depth);
        self.stabilizers.return_to(depth);
        let fork = &mut self.forks[depth];
        if outcome == Outcome::Solved {
            fork.is_solved = true;
        } else if self.prunes && depth < self.first_branch {
            self.known.note_failure(depth, image);
        } else if self.prunes {
            self.failures += 1;
            self.failed_at[image].push(depth);
            fork.failed.push(image);
            if let Some(orbits) = &mut fork.orbits {
                orbits.note_failure(image);
            } else if fork.unlike.is_none() {
                self.consider_symmetries(depth);
            }
        }
    }

    /// Finds K's orbits at the current node, once failures have cost about what that will.
    fn consider_symmetries(&mut self, depth: usize) {
        let is_refined = self.tree.pruning().partitions;
        if let Goal::One { symmetries } = &mut self.goal
            && !self.has_symmetries
            && (!is_refined || self.failures > 2 * self.tree.height())
        {
            self.known.adopt(symmetries());
            self.has_symmetries = true;
        }
        let generators = self.known.generators();
        let cost = self.tree.group().degree() * (10 + generators.len());
        let spent = self.work() - self.forks[depth].work_before;
        if !generators.is_empty() && (!is_refined || spent >= cost as u64) {
            let (fork, top) = (&mut self.forks[depth], self.first_branch.saturating_sub(1));
            fork.orbits = Some(self.stabilizers.orbits(generators, top, &self.path, &fork.failed));
        }
    }

    /// The next child worth a look. Those passed over are reported, alike ones together.
    fn next_child(&mut self, depth: usize) -> Option<Point> {
        let own = self.tree.coset().element().image(self.tree.base_point(depth));
        if self.forks[depth].others.is_none() {
            let is_untried = self.forks[depth].own_child.is_none();
            if is_untried && self.tree.is_candidate(depth, own) && self.excuse(depth, own).is_none()
            {
                self.forks[depth].own_child = Some(own);
                return Some(own);
            }
            let mut others = self.tree.candidates(depth);
            others.retain(|&image| is_untried || image != own);
            others.sort_unstable();
            self.forks[depth].others = Some(others);
        }
        loop {
            let child = |search: &Self, index: usize| {
                search.forks[depth].others.as_ref()?.get(index).copied()
            };
            let start = self.forks[depth].next;
            let image = child(self, start)?;
            let mut end = start + 1;
            self.forks[depth].next = end;
            let Some(cause) = self.excuse(depth, image) else { return Some(image) };
            while let Some(other) = child(self, end)
                && self.excuse(depth, other) == Some(cause)
            {
                end += 1;
            }
            self.forks[depth].next = end;
            let images = &self.forks[depth].others.as_deref().unwrap_or_default()[start..end];
            report!(self, Happening::Skipped { images, cause });
        }
    }

    /// Why a child of the current node needs no look, if it does not.
    fn excuse(&mut self, depth: usize, image: Point) -> Option<Cause> {
        let fork = &self.forks[depth];
        let is_done = match self.goal {
            Goal::Subgroup => self.prunes && depth >= self.first_branch,
            Goal::One { .. } => true,
            Goal::List { keep, count_all } => !count_all && self.solutions.len() >= keep,
        };
        if fork.is_solved && is_done {
            return Some(Cause::FirstHit);
        }
        if !self.prunes {
            return None;
        }
        if depth < self.first_branch {
            return fork.own_child.and_then(|_| self.known.excuse(depth, image));
        }
        if let Some(failed) = fork.unlike {
            return Some(Cause::Unlike { failed });
        }
        if let Some(failed) = fork.orbits.as_ref().and_then(|orbits| orbits.failure(image)) {
            return Some(Cause::RightOfFailure { failed });
        }
        let top = self.first_branch.checked_sub(1)?;
        self.known.excuse_below(top, depth, image, &self.failed_at[image])
    }

    /// Leaves a node whose children are all dealt with.
    fn close(&mut self, depth: usize) -> Outcome {
        let fork = self.forks.pop().unwrap_or_default();
        for image in fork.failed {
            self.failed_at[image].pop();
        }
        if depth < self.first_branch {
            self.known.finish(depth);
            self.first_branch = depth;
        }
        if fork.is_solved { Outcome::Solved } else { Outcome::Empty }
    }

    fn work(&self) -> u64 {
        self.tree.partitions().map_or(0, |partitions| partitions.work())
    }
}
