//! Ways to split cells that every solution must respect.

mod elements;
mod group;
mod orbital_graph;
mod orbitals;
mod pair_orbitals;
mod stabilizer_orbits;
mod structure;

pub use elements::RareElements;
pub use group::GroupRefiner;
pub use pair_orbitals::PairOrbitals;
pub use stabilizer_orbits::StabilizerOrbits;
pub use structure::{Structure, StructureRefiner};

use crate::graph::{Adjacency, Mismatch, Refinement};
use crate::perm::Point;

/// Costly refinement waits until the cheap kind splits nothing more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    Cheap,
    Costly,
}

/// Splits cells on either side, in such a way that a solution that maps the left partition to the
/// right one before still does after.
pub trait Refiner {
    fn refine(&mut self, effort: Effort, refinement: &mut Refinement) -> Result<(), Mismatch>;

    /// Forgets all that it did after there were `cell_count` cells; with 0, all.
    fn rewind(&mut self, cell_count: usize);

    /// What the latest `refine` split by, to follow the words "Splitting by".
    fn caption(&self) -> &'static str;

    /// How many helper vertices it needs after the points.
    fn helpers(&self) -> usize {
        0
    }

    /// The left graph, if it refines by one.
    fn graph(&self) -> Option<&Adjacency> {
        None
    }

    /// Whether fixing `point` next would tell it something new.
    fn is_urgent(&self, _point: Point) -> bool {
        false
    }
}
