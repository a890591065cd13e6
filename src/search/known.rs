//! The subgroup K of the solutions found so far.
//!
//! The first branch is finished from the bottom up. So while its node at depth d is being worked
//! on, K fixes the first d base points, and K's stabilizer of the next is already complete.

use num_bigint::BigUint;

use super::goal::Subgroup;
use super::reason::Cause;
use crate::chain::product;
use crate::perm::{Classes, Perm, Point, SparsePerm};

pub struct Known {
    base: Vec<Point>,
    generators: Vec<SparsePerm>,
    orbits: Classes,
    /// The length of K's basic orbit at each depth.
    lengths: Vec<usize>,
    /// For the leader of an orbit: the depth at which a point of it failed, and that point.
    failures: Vec<Option<(usize, Point)>>,
    /// For each depth, the nearest above it whose basic orbit in K holds its base point.
    covers: Vec<Option<usize>>,
    /// The finished depths that have no cover yet.
    uncovered: Vec<usize>,
    /// The order of a K that came from another search.
    given_order: Option<BigUint>,
}

impl Known {
    pub fn trivial(degree: usize, base: Vec<Point>) -> Self {
        Self {
            generators: Vec::new(),
            orbits: Classes::new(degree),
            lengths: vec![1; base.len()],
            failures: vec![None; degree],
            covers: vec![None; base.len()],
            uncovered: Vec::new(),
            given_order: None,
            base,
        }
    }

    /// Takes K from elsewhere: in a search for one element, the stabilizer of the target.
    pub fn adopt(&mut self, subgroup: Subgroup) {
        self.generators = subgroup.generators;
        self.given_order = Some(subgroup.order);
    }

    pub fn generators(&self) -> &[SparsePerm] {
        &self.generators
    }

    pub fn order(&self) -> BigUint {
        self.given_order.clone().unwrap_or_else(|| product(self.lengths.iter().copied()))
    }

    pub fn into_subgroup(self) -> Subgroup {
        Subgroup { order: self.order(), generators: self.generators }
    }

    /// Adds a solution that leaves the first branch at `depth`. Returns whether K grew.
    pub fn add(&mut self, depth: usize, solution: &Perm) -> bool {
        let point = self.base[depth];
        if self.orbits.together(point, solution.image(point)) {
            return false;
        }
        let generator = SparsePerm::new(solution);
        for (from, to) in generator.moves() {
            if let Some((stays, goes)) = self.orbits.merge(from, to) {
                let current = self.failures[goes].filter(|failure| failure.0 == depth);
                self.failures[stays] = current.or(self.failures[stays]);
            }
        }
        self.lengths[depth] = self.orbits.size(point);
        self.generators.push(generator);
        true
    }

    /// Notes that no solution leaves the first branch at `depth` by way of `image`.
    pub fn note_failure(&mut self, depth: usize, image: Point) {
        self.failures[self.orbits.leader(image)] = Some((depth, image));
    }

    /// Notes that the first branch's node at `depth` is finished.
    pub fn finish(&mut self, depth: usize) {
        if self.lengths[depth] > 1 {
            self.uncovered.retain(|&below| {
                let is_covered = self.orbits.together(self.base[depth], self.base[below]);
                self.covers[below] = is_covered.then_some(depth);
                !is_covered
            });
        }
        self.uncovered.push(depth);
    }

    /// Why the child `image` of the first branch's node at `depth` needs no look, if it does not.
    pub fn excuse(&mut self, depth: usize, image: Point) -> Option<Cause> {
        if self.orbits.together(self.base[depth], image) {
            return Some(Cause::Known);
        }
        self.failure(depth, image).map(|failed| Cause::RightOfFailure { failed })
    }

    /// Off the first branch, which was left at depth `fork`: if k in K fixes the base points before
    /// βₗ and sends it to the base point at `depth`, then for any g here, k·g sends βₗ to `image`.
    /// So `image` is hopeless if it has failed at depth l. `failed_at` lists those depths.
    pub fn excuse_below(
        &mut self,
        fork: usize,
        depth: usize,
        image: Point,
        failed_at: &[usize],
    ) -> Option<Cause> {
        let at_fork = self.failure(fork, image).is_some()
            && self.orbits.together(self.base[fork], self.base[depth]);
        let level = if at_fork {
            fork
        } else {
            let highest = *failed_at.first()?;
            let covers = std::iter::successors(self.covers[depth], |&level| self.covers[level]);
            covers.take_while(|&level| level >= highest).find(|level| failed_at.contains(level))?
        };
        Some(Cause::LeftOfFailure { point: self.base[level] })
    }

    fn failure(&mut self, depth: usize, image: Point) -> Option<Point> {
        let (failed_at, failed) = self.failures[self.orbits.leader(image)]?;
        (failed_at == depth).then_some(failed)
    }
}
