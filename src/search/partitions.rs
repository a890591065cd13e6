//! Leon's partition backtrack: a first branch, and the refinement of other nodes against it.

use super::branching::Branching;
use super::refiners::{Effort, GroupRefiner, Refiner};
use crate::chain::Coset;
use crate::graph::{Cell, Mismatch, Partition, Refinement};
use crate::perm::Point;

/// See [`Refinement::overrun`].
const OVERRUN: usize = 6;

/// The state of the first branch at a node that branches.
struct Fork {
    cell: Cell,
    cell_count: usize,
    trace_position: usize,
}

/// The two ordered partitions of the current node.
pub struct Partitions {
    group: GroupRefiner,
    refiners: Vec<Box<dyn Refiner>>,
    refinement: Refinement,
    /// The left partition at its leaf, from which every earlier state can be read.
    left: Partition,
    forks: Vec<Fork>,
    /// What split cells at the current node, each with the number of cells after it.
    rounds: Vec<(&'static str, usize)>,
}

impl Partitions {
    /// Runs the first branch. Also returns the level of the chain at which each depth branches.
    pub fn new(
        group: GroupRefiner,
        refiners: Vec<Box<dyn Refiner>>,
        base: &[Point],
        fitted: Option<Vec<Point>>,
    ) -> (Self, Vec<usize>) {
        let degree = group.coset().group().degree();
        let helpers = refiners.iter().map(|refiner| refiner.helpers()).max().unwrap_or(0);
        let left = Partition::new(degree, helpers);
        let refinement = Refinement::new(left.clone());
        let mut this =
            Self { group, refiners, refinement, left, forks: Vec::new(), rounds: Vec::new() };
        let mut branching = Branching::new(degree, base, fitted);
        let mut levels = Vec::new();
        let mut choice = None;
        // The left side is compared with nothing, so it cannot fail.
        while this.enter(choice).is_ok() && !this.coset().is_single() {
            let partition = this.refinement.partition();
            let point = branching.choose(partition, this.coset(), &this.refiners);
            this.forks.push(Fork {
                cell: partition.cell_of(point),
                cell_count: partition.cell_count(),
                trace_position: this.refinement.position(),
            });
            levels.push(this.coset().level());
            this.group.branch_on(point);
            choice = Some(point);
        }
        this.left = this.refinement.turn_right(Partition::new(degree, helpers));
        this.rewind_refiners(0);
        (this, levels)
    }

    pub fn coset(&self) -> &Coset {
        self.group.coset()
    }

    pub fn left(&self) -> &Partition {
        &self.left
    }

    pub fn right(&self) -> &Partition {
        self.refinement.partition()
    }

    pub fn rounds(&self) -> &[(&'static str, usize)] {
        &self.rounds
    }

    pub fn work(&self) -> u64 {
        self.refinement.work()
    }

    pub fn is_candidate(&self, depth: usize, image: Point) -> bool {
        self.right().cell_of(image) == self.forks[depth].cell
    }

    pub fn candidates(&self, depth: usize) -> impl Iterator<Item = Point> + '_ {
        self.right().members(self.forks[depth].cell)
    }

    pub fn candidate_count(&self, depth: usize) -> usize {
        self.right().len(self.forks[depth].cell)
    }

    /// Goes back to before the root was entered.
    pub fn restart(&mut self) {
        self.refinement.rewind(1, 0);
        self.rewind_refiners(0);
    }

    /// Gives `choice` a cell of its own, or starts at the root, and refines.
    pub fn enter(&mut self, choice: Option<Point>) -> Result<(), Mismatch> {
        self.rounds.clear();
        // The root's children have no cousins to be compared with.
        let is_deep =
            self.forks.get(1).is_some_and(|fork| fork.cell_count <= self.right().cell_count());
        self.refinement.overrun = if is_deep { OVERRUN } else { 0 };
        let degree = self.right().degree();
        if choice.is_none() {
            self.refinement.split_by(|vertex| u64::from(vertex >= degree))?;
        }
        self.rounds.push(("on arrival", self.right().cell_count()));
        if let Some(point) = choice {
            self.refinement.individualise(point);
            self.rounds.push(("the choice", self.right().cell_count()));
        }
        while !self.coset().is_single() && self.fire_one()? {}
        Ok(())
    }

    pub fn return_to(&mut self, depth: usize) {
        let Fork { cell_count, trace_position, .. } = self.forks[depth];
        self.refinement.rewind(cell_count, trace_position);
        self.rewind_refiners(cell_count);
    }

    /// Tries the refiners, cheapest first, until one splits a cell. Returns whether one did.
    fn fire_one(&mut self) -> Result<bool, Mismatch> {
        let before = self.right().cell_count();
        for effort in [Effort::Cheap, Effort::Costly] {
            for index in 0..=self.refiners.len() {
                let refiner: &mut dyn Refiner = match self.refiners.get_mut(index) {
                    Some(refiner) => refiner.as_mut(),
                    None => &mut self.group,
                };
                let verdict = refiner.refine(effort, &mut self.refinement);
                let after = self.refinement.partition().cell_count();
                if verdict.is_err() || after > before {
                    let shown = verdict.err().map_or(after, |mismatch| mismatch.right_cells);
                    self.rounds.push((refiner.caption(), shown));
                    return verdict.map(|()| true);
                }
            }
            if self.coset().is_single() {
                break;
            }
        }
        Ok(false)
    }

    fn rewind_refiners(&mut self, cell_count: usize) {
        self.group.rewind(cell_count);
        self.refiners.iter_mut().for_each(|refiner| refiner.rewind(cell_count));
    }
}
