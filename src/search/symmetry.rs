//! Pruning off the first branch by the elements of K that fix the images chosen so far.
//!
//! If k fixes those images and takes a failed child to a sibling, then g·k⁻¹ would be a solution
//! under the failed child for any solution g under the sibling. Any subgroup of that stabilizer
//! will do, so it is sampled rather than computed.

use std::collections::HashMap;

use crate::chain::{Generator, Random, sample_stabilizer};
use crate::perm::{Point, SparsePerm, orbit_numbers};

/// The most generators × degree that are written out in full.
const DENSE_BUDGET: usize = 4_000_000;

/// The stabilizers in K along the current path, made when first needed.
pub struct Stabilizers {
    degree: usize,
    whole: Vec<Generator>,
    /// Generators for successive nodes of the path below `top`.
    nested: Vec<Vec<Generator>>,
    top: usize,
    random: Random,
}

/// The orbits of a stabilizer at one node, with a failed child from each that has one.
pub struct FailedOrbits {
    numbers: Vec<u32>,
    failed: HashMap<u32, Point>,
}

impl Stabilizers {
    pub fn new(degree: usize, random: Random) -> Self {
        Self { degree, whole: Vec::new(), nested: Vec::new(), top: 0, random }
    }

    /// Forgets the nodes below `depth`.
    pub fn return_to(&mut self, depth: usize) {
        self.nested.truncate(depth.saturating_sub(self.top));
    }

    /// The orbits at the end of `path`, where K (`known`) fixes its first `top` images.
    pub fn orbits(
        &mut self,
        known: &[SparsePerm],
        top: usize,
        path: &[(Point, Point)],
        failed: &[Point],
    ) -> FailedOrbits {
        let wanted = known.iter().take(DENSE_BUDGET / self.degree).skip(self.whole.len());
        self.whole.extend(wanted.map(|sparse| Generator::new(sparse.to_dense())));
        self.top = top;
        for &(_, image) in &path[top + self.nested.len()..] {
            let above = self.nested.last().unwrap_or(&self.whole);
            self.nested.push(sample_stabilizer(above, image, &mut self.random));
        }
        let generators = self.nested.last().unwrap_or(&self.whole);
        let numbers = orbit_numbers(self.degree, generators.iter().map(|generator| &**generator));
        let mut orbits = FailedOrbits { numbers, failed: HashMap::new() };
        failed.iter().for_each(|&image| orbits.note_failure(image));
        orbits
    }
}

impl FailedOrbits {
    pub fn note_failure(&mut self, image: Point) {
        self.failed.entry(self.numbers[image]).or_insert(image);
    }

    /// A failed child in the orbit of `image`.
    pub fn failure(&self, image: Point) -> Option<Point> {
        self.failed.get(&self.numbers[image]).copied()
    }
}
