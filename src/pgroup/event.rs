//! What the lifting reports.

use super::{Parts, Start};
use crate::linear::Matrix;

#[derive(Clone, Debug)]
pub enum Event {
    /// A group for the first quotient is chosen.
    Started {
        start: Start,
        /// The dimensions of the factors in the flag of characteristic subspaces that it keeps.
        blocks: Vec<usize>,
        /// How many minimal overgroups of Φ(G) have each fingerprint, if it keeps those.
        classes: Vec<usize>,
        parts: Parts,
    },
    /// The dimensions of M, N and U in the cover of the current quotient.
    Covered { multiplicator: usize, nucleus: usize, allowable: usize },
    /// M has a composition series with factors of these dimensions, the top one first.
    Chopped { factors: Vec<usize> },
    /// The group shrinks to the stabilizer of a section of U.
    Stabilized(Stage),
    /// The stabilizer is lifted, and this many central automorphisms join it.
    Lifted { central: usize, parts: Parts },
}

/// One orbit-stabilizer computation. The orbit has pᶠᵒˡᵈᵉᵈ × `listed` points.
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
    pub graph: Option<OrbitGraph>,
    /// The order of the stabilizer.
    pub parts: Parts,
}

/// A short orbit in full.
#[derive(Clone, Debug)]
pub struct OrbitGraph {
    /// For each point, linear forms on the section whose common kernel it is.
    pub points: Vec<Matrix>,
    /// For each generator that moves a point, the image of each.
    pub moves: Vec<Vec<usize>>,
}
