//! The one backtrack loop. It knows no problem, and keeps its own stack because trees run deep.

use super::event::{Event, Happening};
use super::goal::{Found, Goal};
use super::pruner::Pruner;
use super::reason::Cause;
use super::tree::{Objection, Tree};
use crate::chain::Random;
use crate::perm::{Perm, Point};
use crate::trace::Observer;

/// Searches `tree` depth first. A node's own element goes first, then the images in rising order.
pub fn search<O>(tree: Tree, goal: Goal, random: Random, observer: &mut O) -> Found
where
    O: for<'a> Observer<Event<'a>>,
{
    let base = (0..tree.height()).map(|depth| tree.base_point(depth)).collect();
    let mut search = Search {
        prunes: tree.pruning().subgroup && !matches!(goal, Goal::List { .. }),
        pruner: Pruner::new(tree.group().degree(), base, random),
        forks: Vec::new(),
        path: Vec::new(),
        solutions: Vec::new(),
        count: 0,
        // Refinement often finds one solution for less than K would cost.
        patience: Some(if tree.pruning().partitions { 2 * tree.height() } else { 0 }),
        tree,
        goal,
        observer,
    };
    search.run();
    let Search { pruner, solutions, count, .. } = search;
    Found { subgroup: pruner.known.into_subgroup(), solutions, count }
}

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    /// The node has children to look at, and is on the stack.
    Open,
    Solved,
    Empty,
}

/// How far the search has come among the children of a node on the path.
#[derive(Default)]
struct Fork {
    has_tried_own: bool,
    /// The other children, listed only if the node's own element does not settle it.
    others: Option<Vec<Point>>,
    next: usize,
    is_solved: bool,
}

struct Search<'a, O> {
    tree: Tree,
    goal: Goal<'a>,
    observer: &'a mut O,
    prunes: bool,
    pruner: Pruner,
    /// How many more failures a search for one element takes before it asks for K.
    patience: Option<usize>,
    forks: Vec<Fork>,
    path: Vec<(Point, Point)>,
    solutions: Vec<Perm>,
    count: u64,
}

/// Reports to the observer. A macro, so that `happening` may borrow the search's other fields.
macro_rules! report {
    ($search:ident, $happening:expr) => {{
        let (tree, known, path) = (&$search.tree, &$search.pruner.known, &$search.path);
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
                None => self.close(),
            };
        }
    }

    /// Arrives at the node at the end of `path`.
    fn visit(&mut self) -> Outcome {
        let (depth, last) = (self.path.len(), self.path.last().copied());
        if let Err(objection) = self.tree.enter(&self.path) {
            report!(self, Happening::Refused(objection));
            if let (Objection::Refinement(mismatch), Some((_, image))) = (objection, last) {
                self.pruner.note_mismatch(image, mismatch.fingerprint);
            }
            return Outcome::Empty;
        }
        let is_refined = self.tree.pruning().partitions;
        let is_leaf = depth == self.tree.height();
        if is_refined || !is_leaf {
            report!(self, Happening::Entered);
        }
        let is_first = matches!(self.goal, Goal::Subgroup)
            && self.pruner.first_branch == depth
            && last.is_none_or(|(point, image)| point == image);
        if is_leaf || !is_first && self.is_worth_a_guess(depth) {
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
        self.pruner.open(is_first, self.work().unwrap_or(0));
        self.forks.push(Fork::default());
        Outcome::Open
    }

    /// In a giant, a refined node's element moves little but what it must, and is often a solution.
    /// After a few wrong guesses on the way down, guess ever more rarely.
    fn is_worth_a_guess(&self, depth: usize) -> bool {
        let descent = depth + 1 - self.pruner.first_branch;
        let is_apt = self.prunes && self.tree.pruning().partitions && self.tree.group().is_giant();
        is_apt && (descent < 8 || descent.is_power_of_two())
    }

    /// Keeps the current element, a solution. Returns whether K grew.
    fn accept(&mut self, is_identity: bool) -> bool {
        self.count += 1;
        let element = self.tree.coset().element();
        match self.goal {
            Goal::Subgroup => {
                return !is_identity
                    && self.pruner.known.add(self.pruner.first_branch - 1, element);
            }
            Goal::List { keep, .. } if self.solutions.len() >= keep => {}
            _ => self.solutions.push(element.clone()),
        }
        false
    }

    fn return_from_child(&mut self, depth: usize, outcome: Outcome) {
        let Some((_, image)) = self.path.pop() else { return };
        self.tree.return_to(depth);
        if outcome == Outcome::Solved {
            self.forks[depth].is_solved = true;
        } else if self.prunes {
            if let (Goal::One { symmetries }, Some(0)) = (&mut self.goal, self.patience) {
                self.pruner.known.adopt(symmetries());
            }
            self.patience = self.patience.and_then(|patience| patience.checked_sub(1));
            self.pruner.note_failure(image);
            self.pruner.consider_orbits(&self.path, self.work());
        }
    }

    /// The next child worth a look. Those passed over are reported, alike ones together.
    fn next_child(&mut self, depth: usize) -> Option<Point> {
        if self.forks[depth].others.is_none() {
            let own = self.tree.coset().element().image(self.tree.base_point(depth));
            let has_tried_own = self.forks[depth].has_tried_own;
            let is_needed = |search: &mut Self| {
                depth < search.pruner.first_branch || search.excuse(depth, own).is_none()
            };
            if !has_tried_own && self.tree.is_candidate(depth, own) && is_needed(self) {
                self.forks[depth].has_tried_own = true;
                return Some(own);
            }
            let mut others = self.tree.candidates(depth);
            others.retain(|&image| !has_tried_own || image != own);
            others.sort_unstable();
            self.forks[depth].others = Some(others);
        }
        let others = self.forks[depth].others.take().unwrap_or_default();
        let mut next = self.forks[depth].next;
        while let Some(cause) = others.get(next).and_then(|&image| self.excuse(depth, image)) {
            let alike = others[next..]
                .iter()
                .take_while(|&&image| self.excuse(depth, image) == Some(cause));
            let images = &others[next..next + alike.count()];
            report!(self, Happening::Skipped { images, cause });
            next += images.len();
        }
        let child = others.get(next).copied();
        (self.forks[depth].others, self.forks[depth].next) = (Some(others), next + 1);
        child
    }

    /// Why a child of the current node needs no look, if it does not.
    fn excuse(&mut self, depth: usize, image: Point) -> Option<Cause> {
        let one_is_enough = match self.goal {
            Goal::Subgroup => self.prunes && depth >= self.pruner.first_branch,
            Goal::One { .. } => true,
            Goal::List { keep, count_all } => !count_all && self.solutions.len() >= keep,
        };
        if one_is_enough && self.forks[depth].is_solved {
            return Some(Cause::FirstHit);
        }
        self.prunes.then(|| self.pruner.excuse(image))?
    }

    /// Leaves a node whose children are all dealt with.
    fn close(&mut self) -> Outcome {
        self.pruner.close();
        if self.forks.pop().is_some_and(|fork| fork.is_solved) {
            Outcome::Solved
        } else {
            Outcome::Empty
        }
    }

    fn work(&self) -> Option<u64> {
        self.tree.partitions().map(|partitions| partitions.work())
    }
}
