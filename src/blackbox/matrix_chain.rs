//! The order of a matrix group, by a stabilizer chain on subspaces and then on vectors.
//!
//! The first levels fix a full flag of subspaces that refines a composition series, so no orbit
//! leaves its composition factor. What is left is triangular, and the other levels fix the basis
//! vectors modulo ever smaller subspaces of the flag, with at most p points each.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet, VecDeque};

use num_bigint::BigUint;

use super::bases::Adapted;
use super::element::{BlackBox, Invertible, Members};
use super::source::{PATIENCE, Source};
use crate::chain::{Random, product};
use crate::linear::{Matrix, Vector};

/// How many random elements of its group a level grows by at once. Their orbit is seldom just short
/// of the whole, which sifting would be slow to notice, and their tree is shallow.
const LABELS: usize = 5;
/// The most that verification may cost, in the units of [`BlackBox::cost`].
const VERIFICATION: u64 = 1 << 29;

pub struct MatrixChain {
    basis: Invertible<Matrix>,
    /// The generators, in that basis.
    generators: Vec<Matrix>,
    levels: Vec<Level>,
}

/// The orbit of a basis vector modulo the first few, or of the subspace that it spans with them.
struct Level {
    row: usize,
    modulo: usize,
    is_subspace: bool,
    root: u64,
    labels: Vec<Invertible<Matrix>>,
    /// For the fingerprint of each point but the root, the label that led there. Two points with
    /// one fingerprint could only make the order too small, which verification would see.
    edges: HashMap<u64, u16>,
}

impl MatrixChain {
    /// Randomized Schreier–Sims. `None` if the orbits have more than `most` points in all.
    pub fn new(
        one: &Matrix,
        generators: &[Matrix],
        hints: &[Matrix],
        most: usize,
        random: &mut Random,
    ) -> Option<Self> {
        let elements = [hints, generators].concat();
        let basis = Adapted::new(one, &elements, random).shortened(&elements).basis;
        let generators: Vec<Matrix> = generators.iter().map(|g| basis.conjugate(g)).collect();
        let mut source = Source::new(one, &generators, random);
        let size = one.height();
        let subspaces = (0..size).map(|row| Level::new(one, row, row, true));
        let places = (0..size).flat_map(|gap| (gap..size).map(move |row| (row, row - gap)));
        let vectors = places.map(|(row, modulo)| Level::new(one, row, modulo, false));
        let mut chain = Self { basis, generators, levels: subspaces.chain(vectors).collect() };
        let (mut streak, mut points) = (0, 0);
        while streak < PATIENCE {
            let (depth, residue) = chain.sift(source.next(random), 0..chain.levels.len());
            streak += 1;
            let Some(level) = chain.levels.get(depth) else { continue };
            let is_tiny = !level.is_subspace && one.field().prime() < 8;
            let more = (1..if is_tiny { 1 } else { LABELS })
                .map(|_| chain.sift(source.next(random), 0..depth))
                .filter_map(|(reached, residue)| (reached == depth).then_some(residue));
            let labels: Vec<_> = more.chain([residue]).map(Invertible::new).collect();
            let level = &mut chain.levels[depth];
            points -= level.edges.len();
            level.labels.extend(labels);
            points += level.grow(one, most - points)?;
            streak = 0;
        }
        Some(chain)
    }

    /// Divides by transversal elements. Returns the level that stopped it, and what is left.
    fn sift(&self, mut element: Matrix, depths: std::ops::Range<usize>) -> (usize, Matrix) {
        let stop = depths.clone().find(|&depth| !self.levels[depth].divide(&mut element));
        (stop.unwrap_or(depths.end), element)
    }

    fn sifts_from(&self, depth: usize, element: Matrix) -> bool {
        self.sift(element, depth..self.levels.len()).1.is_identity()
    }

    /// Schreier's test of one level: every transversal element times every generator sifts.
    fn is_closed(&self, depth: usize) -> bool {
        let level = &self.levels[depth];
        let mut seen = HashSet::from([level.root]);
        let mut waiting = vec![self.basis.forward.one()];
        while let Some(element) = waiting.pop() {
            for label in self.levels[depth..].iter().flat_map(|level| &level.labels) {
                let next = &element * &label.forward;
                if seen.insert(level.point(next.row(level.row)).fingerprint()) {
                    waiting.push(next.clone());
                }
                if !self.sifts_from(depth, next) {
                    return false;
                }
            }
        }
        true
    }
}

impl Members<Matrix> for MatrixChain {
    fn size(&self) -> BigUint {
        product(self.levels.iter().map(|level| level.edges.len() + 1))
    }

    fn has(&self, element: &Matrix) -> bool {
        self.sifts_from(0, self.basis.conjugate(element))
    }

    fn is_certain(&self) -> bool {
        let used = || (0..self.levels.len()).filter(|&depth| !self.levels[depth].edges.is_empty());
        let (mut labels, mut products) = (0, 0);
        for level in used().rev().map(|depth| &self.levels[depth]) {
            labels += level.labels.len() as u64;
            products += (level.edges.len() as u64 + 1) * labels * labels;
        }
        products.saturating_mul(self.basis.forward.cost()) <= VERIFICATION
            && self.generators.iter().all(|generator| self.sifts_from(0, generator.clone()))
            && used().all(|depth| self.is_closed(depth))
    }
}

impl Level {
    fn new(one: &Matrix, row: usize, modulo: usize, is_subspace: bool) -> Self {
        let root = one.row(row).fingerprint();
        Self { row, modulo, is_subspace, root, labels: Vec::new(), edges: HashMap::new() }
    }

    fn point(&self, mut vector: Vector) -> Vector {
        vector.clear_first(self.modulo);
        if self.is_subspace {
            vector.normalize();
        }
        vector
    }

    /// Grows the tree afresh. Returns its number of edges, unless that passes `most`.
    fn grow(&mut self, one: &Matrix, most: usize) -> Option<usize> {
        self.edges.clear();
        let mut waiting = VecDeque::from([one.row(self.row)]);
        while let Some(point) = waiting.pop_front() {
            for (index, label) in self.labels.iter().enumerate() {
                let image = self.point(&point * &label.forward);
                let key = image.fingerprint();
                if key != self.root
                    && let Entry::Vacant(edge) = self.edges.entry(key)
                {
                    edge.insert(index as u16);
                    waiting.push_back(image);
                }
            }
            if self.edges.len() > most {
                return None;
            }
        }
        Some(self.edges.len())
    }

    /// Walks `element` back to the root, if its point is in the orbit.
    fn divide(&self, element: &mut Matrix) -> bool {
        for _ in 0..=self.edges.len() {
            let key = self.point(element.row(self.row)).fingerprint();
            if key == self.root {
                return true;
            }
            let Some(&label) = self.edges.get(&key) else { break };
            *element *= &self.labels[usize::from(label)].backward;
        }
        false
    }
}
