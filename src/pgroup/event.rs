//! What the lifting reports.

use super::{Parts, Relation, Start};
use crate::linear::{Matrix, Vector};

#[derive(Clone, Debug)]
pub enum Event {
    /// A group for the first quotient is chosen.
    Started {
        start: Start,
        /// The dimensions of the factors in the flag of characteristic subspaces that it keeps.
        blocks: Vec<usize>,
        /// If it keeps fingerprints: how many minimal overgroups of Φ(G) have each, and the first few.
        classes: Vec<(usize, Vec<Vector>)>,
        parts: Parts,
    },
    /// The dimensions of M, N and U in the quotient's cover, and the relations whose tails are a
    /// basis of M.
    Covered { multiplicator: usize, nucleus: usize, allowable: usize, basis: Vec<Relation> },
    /// So many of the generators move U. The first few matrices on M are given, if they are small.
    Acted { generators: usize, moving: usize, matrices: Vec<Matrix> },
    /// M has a composition series with factors of these dimensions, the top one first.
    Chopped { factors: Vec<usize> },
    /// The group shrinks to the stabilizer of a section of U.
    Stabilized(Stage),
    /// The stabilizer is lifted, and this many central automorphisms join it.
    Lifted { central: usize, parts: Parts },
}

/// One orbit-stabilizer computation. The orbit has `listed` times p to the `folded` points.
#[derive(Clone, Debug)]
pub struct Stage {
    /// The first and last factor, from the top of M, of the section in which U is taken.
    pub section: [usize; 2],
    /// The logarithm of the length of each orbit of P that a canonical form stands for.
    pub folded: usize,
    /// How many points were stored.
    pub listed: usize,
    /// How many of them the solvable subgroup reaches from the first.
    pub block: usize,
    /// How many images of subspaces were computed.
    pub images: usize,
    pub graph: OrbitGraph,
    /// The order of the stabilizer.
    pub parts: Parts,
}

/// The first points of an orbit, in the order in which they were listed. If only one canonical
/// form was, they are the points that it stands for.
#[derive(Clone, Debug)]
pub struct OrbitGraph {
    pub points: usize,
    /// For each generator that moves one of them, the place of each one's image in the whole list.
    pub moves: Vec<Vec<usize>>,
}
