//! The subgroup of GL(d,p) that keeps the fingerprints, by backtrack over the images of a basis.

use num_bigint::BigUint;

use super::partial::{Level, Partial};
use super::{Fingerprints, Graded};
use crate::chain::product;
use crate::linear::{Matrix, Subspace, Vector};

/// How many images may be tried before the search gives up.
const BUDGET: usize = 30_000_000;

/// Solving a level's equations costs about as much as trying this many images.
const NODE_COST: usize = 20;

/// How many vectors of a class are considered for each place in the basis.
const SAMPLES: usize = 6;

/// Generators and the order, unless the search runs too long.
pub fn group(graded: &Graded, fingerprints: &mut Fingerprints) -> Option<(Vec<Matrix>, BigUint)> {
    let lines = fingerprints.vectors() / (graded.field.prime() as usize - 1);
    // Refining is dear, so it waits until the search has cost about as much.
    if let Some(pairs) = lines.checked_mul(lines).filter(|&pairs| pairs < BUDGET) {
        if let Some(found) = Search::run(graded, fingerprints, pairs + 1000) {
            return Some(found);
        }
        fingerprints.refine(graded);
    }
    Search::run(graded, fingerprints, BUDGET)
}

struct Search<'a> {
    fingerprints: &'a Fingerprints,
    levels: &'a [Level],
    partial: Partial<'a>,
    /// The inverse of the matrix whose rows are the basis.
    back: Matrix,
    /// For each level that is done, how many images fit it and yet lead to no map.
    dead_ends: Vec<usize>,
    budget: usize,
}

impl Search<'_> {
    /// Finds the stabilizer of each start of the basis, the longest first. Only one image is tried
    /// in each orbit of the group found so far.
    fn run(
        graded: &Graded,
        fingerprints: &Fingerprints,
        budget: usize,
    ) -> Option<(Vec<Matrix>, BigUint)> {
        let mut partial = Partial::new(graded, fingerprints);
        let levels = choose_basis(graded, fingerprints, &mut partial);
        let back = partial.images().inverse()?;
        let dead_ends = vec![0; levels.len()];
        let mut search = Search { fingerprints, levels: &levels, partial, back, dead_ends, budget };
        let (mut generators, mut lengths) = (Vec::new(), Vec::new());
        let mut is_settled = vec![false; fingerprints.vectors()];
        for (depth, level) in levels.iter().enumerate().rev() {
            search.partial.truncate(depth);
            let (candidates, most) =
                (search.partial.candidates(level), fingerprints.classes[level.class].len());
            is_settled.fill(false);
            let mut orbit = Orbit::new(&level.vector, &mut is_settled);
            for image in (0..candidates.len()).map(|index| candidates.get(index, &level.vector)) {
                if is_settled[image.number()] || !search.partial.push(level, image.clone()) {
                    continue;
                }
                if let Some(found) = search.complete() {
                    generators.push(found);
                    orbit.close(&generators, generators.len() - 1, most, &mut is_settled);
                } else if search.budget == 0 {
                    return None;
                } else {
                    let mut failed = Orbit::new(&image, &mut is_settled);
                    failed.close(&generators, 0, most, &mut is_settled);
                    search.dead_ends[depth] += failed.0.len();
                }
                search.partial.truncate(depth);
            }
            lengths.push(orbit.0.len());
        }
        Some((generators, product(lengths)))
    }

    /// A map that keeps the fingerprints and has the images chosen so far.
    fn complete(&mut self) -> Option<Matrix> {
        let depth = self.partial.len();
        let Some(level) = self.levels.get(depth) else {
            let map = &self.back * &self.partial.images();
            return self.fingerprints.are_kept_by(&map).then_some(map);
        };
        let candidates = self.partial.candidates(level);
        self.budget = self.budget.saturating_sub(NODE_COST);
        // If there is a map, it matches this level's dead ends one to one with the identity's.
        let mut dead_ends = self.dead_ends[depth];
        for index in 0..candidates.len() {
            self.budget = self.budget.checked_sub(1)?;
            if self.partial.push(level, candidates.get(index, &level.vector)) {
                if let Some(found) = self.complete() {
                    return Some(found);
                }
                self.partial.truncate(depth);
                dead_ends = dead_ends.checked_sub(1)?;
            }
        }
        None
    }
}

/// Takes vectors that leave their images little choice. Central ones restrict nothing, and go last.
fn choose_basis(graded: &Graded, fingerprints: &Fingerprints, partial: &mut Partial) -> Vec<Level> {
    let (field, rank) = (graded.field, graded.dimension(0));
    let lines = |class| fingerprints.lines(class);
    let mut classes = Vec::from_iter(0..fingerprints.classes.len());
    classes.sort_by_cached_key(|&class| {
        let is_central = lines(class).take(1).all(|v| graded.adjoint(&v, 0).is_zero());
        (is_central, fingerprints.classes[class].len())
    });
    let mut levels = Vec::new();
    for _ in 0..rank {
        let outside = |class: usize| lines(class).filter(|v| !partial.spans(v));
        classes.retain(|&class| outside(class).next().is_some());
        let chosen = outside(classes[0]).take(SAMPLES).min_by_key(|v| partial.growth(v));
        let chosen = chosen.expect("the class has a vector outside the span");
        let mut span = Subspace::zero(field, rank);
        for v in lines(classes[0]) {
            if span.insert(v) && span.dimension() == rank {
                break;
            }
        }
        let level = partial.describe(chosen.clone(), span.basis().clone());
        partial.push(&level, chosen);
        levels.push(level);
    }
    levels
}

/// The numbers of the vectors in an orbit.
struct Orbit(Vec<u32>);

impl Orbit {
    fn new(vector: &Vector, seen: &mut [bool]) -> Self {
        seen[vector.number()] = true;
        Self(vec![vector.number() as u32])
    }

    /// Closes it under `generators`, of which the first `known` keep it already.
    fn close(&mut self, generators: &[Matrix], known: usize, most: usize, seen: &mut [bool]) {
        let Some(first) = generators.first() else { return };
        let (old, mut next) = (self.0.len(), 0);
        while next < self.0.len() && self.0.len() < most {
            let vector = Vector::numbered(first.field(), first.height(), self.0[next] as usize);
            for generator in &generators[if next < old { known } else { 0 }..] {
                let image = (&vector * generator).number();
                if !std::mem::replace(&mut seen[image], true) {
                    self.0.push(image as u32);
                }
            }
            next += 1;
        }
    }
}
