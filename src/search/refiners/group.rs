//! Refinement by membership of a group: the one searched, or a second one to intersect with.
//!
//! The points that are fixed on the left have known images, which confines a solution to a coset
//! H·t. It then maps H's orbits and orbital graphs to their images under t.

use super::orbital_graph::orbital_graph;
use super::{Effort, Refiner};
use crate::chain::{Coset, Group};
use crate::graph::{Adjacency, Mismatch, Refinement, Side};
use crate::perm::Point;

/// After this many stabilizers in a row whose orbital graphs split nothing, no more are built.
const IDLE_GRAPHS: usize = 2;

/// How far the refiner had come when there were `cell_count` cells.
#[derive(Clone, Copy, Default)]
struct Mark {
    cell_count: usize,
    fixed: usize,
    level: usize,
}

struct Orbitals {
    graph: Adjacency,
    /// The number of cells at which the left side began to use it.
    since: usize,
    next_splitter: usize,
}

pub struct GroupRefiner {
    coset: Coset,
    is_searched: bool,
    marks: Vec<Mark>,
    left_fixed: Vec<Point>,
    /// For each level, where its base point is among the fixed points.
    base_indices: Vec<usize>,
    /// The orbit numbers of the stabilizer at each level that the left side stopped at.
    orbits: Vec<Vec<u32>>,
    orbitals: Vec<Orbitals>,
    active_orbitals: usize,
    tries_left: usize,
    tried_level: Option<usize>,
    by_orbitals: bool,
}

impl GroupRefiner {
    pub fn searched(group: Group, orbitals: bool) -> Self {
        Self { is_searched: true, ..Self::second(group, orbitals) }
    }

    pub fn second(group: Group, orbitals: bool) -> Self {
        Self {
            tries_left: if orbitals && !group.is_giant() { IDLE_GRAPHS } else { 0 },
            coset: Coset::new(group),
            is_searched: false,
            marks: Vec::new(),
            left_fixed: Vec::new(),
            base_indices: Vec::new(),
            orbits: Vec::new(),
            orbitals: Vec::new(),
            active_orbitals: 0,
            tried_level: None,
            by_orbitals: false,
        }
    }

    pub fn coset(&self) -> &Coset {
        &self.coset
    }

    /// Announces, on the left side, the point that is about to be fixed.
    pub fn branch_on(&mut self, point: Point) {
        self.coset.branch_on(point);
    }

    /// Extends the base through the newly fixed points, keeping the chain's own order if it can.
    fn extend_base(&mut self, fixed: &[Point]) {
        let old = self.left_fixed.len();
        self.left_fixed.extend_from_slice(&fixed[old..]);
        let mut by_point: Vec<(Point, usize)> = fixed[old..].iter().copied().zip(old..).collect();
        by_point.sort_unstable();
        let mut untried = old..fixed.len();
        while !self.coset.is_single() {
            let next = self.coset.group().base_point(self.coset.level());
            let index = match by_point.binary_search_by_key(&next, |&(point, _)| point) {
                Ok(at) => Some(by_point[at].1),
                Err(_) => untried.find(|&index| self.coset.branch_on(fixed[index])),
            };
            let Some(index) = index else { break };
            self.base_indices.push(index);
            self.coset.narrow(fixed[index]);
        }
    }

    /// Narrows the coset to the elements that map the left fixed points to those of this side.
    fn follow_fixed(&mut self, from: usize, refinement: &Refinement) -> Result<(), Mismatch> {
        let fixed = refinement.partition().fixed();
        if refinement.side() == Side::Left {
            self.extend_base(fixed);
        }
        while let Some(&image) =
            self.base_indices.get(self.coset.level()).and_then(|&i| fixed.get(i))
        {
            if !self.coset.narrow(image) {
                return Err(refinement.mismatch_at(image));
            }
        }
        let mut pairs = self.left_fixed[from..].iter().zip(&fixed[from..]);
        let stray = pairs.find(|&(&point, &image)| self.coset.element().image(point) != image);
        stray.map_or(Ok(()), |(_, &image)| Err(refinement.mismatch_at(image)))
    }

    fn split_by_orbits(&mut self, refinement: &mut Refinement) -> Result<(), Mismatch> {
        let last = self.marks.last().copied();
        let fixed = refinement.partition().fixed().len();
        if last.is_some_and(|mark| mark.fixed == fixed) {
            return Ok(());
        }
        self.follow_fixed(last.unwrap_or_default().fixed, refinement)?;
        let (level, cell_count) = (self.coset.level(), refinement.partition().cell_count());
        self.marks.push(Mark { cell_count, fixed, level });
        let (group, is_single) = (self.coset.group(), self.coset.is_single());
        // A giant's stabilizers have no new orbits but the fixed points, until the last.
        let is_news =
            last.is_none_or(|mark| mark.level < level && (is_single || !group.is_giant()));
        if !is_news || is_single && self.is_searched {
            return Ok(());
        }
        if refinement.side() == Side::Left {
            self.orbits.resize(level, Vec::new());
            self.orbits.push(group.orbit_numbers(level));
        }
        let (orbits, inverse) = (&self.orbits[level], self.coset.inverse());
        refinement.split_by(|v| if v < orbits.len() { orbits[inverse.image(v)].into() } else { 0 })
    }

    fn split_by_orbitals(&mut self, refinement: &mut Refinement) -> Result<(), Mismatch> {
        let frame = Some((self.coset.element(), self.coset.inverse()));
        let before = refinement.partition().cell_count();
        for orbitals in &mut self.orbitals[..self.active_orbitals] {
            // Stop at the first split: the problem's own refiners may then do the rest for less.
            while orbitals.next_splitter < before && refinement.partition().cell_count() == before {
                orbitals.next_splitter += 1;
                refinement.split_by_arcs(&orbitals.graph, orbitals.next_splitter - 1, frame)?;
            }
        }
        Ok(())
    }

    /// Builds the current stabilizer's orbital graphs. The first are kept for what they will do
    /// further down, later ones only if they split a cell at once.
    fn try_orbitals(&mut self, refinement: &mut Refinement) -> Result<(), Mismatch> {
        let level = self.coset.level();
        if self.tries_left == 0 || self.tried_level.replace(level) == Some(level) {
            return Ok(());
        }
        let Some(graph) = orbital_graph(self.coset.group(), level) else { return Ok(()) };
        let (since, position) = (refinement.partition().cell_count(), refinement.position());
        self.orbitals.push(Orbitals { graph, since, next_splitter: 0 });
        self.active_orbitals += 1;
        self.split_by_orbitals(refinement)?;
        if self.orbitals.len() == 1 || refinement.partition().cell_count() > since {
            self.tries_left = IDLE_GRAPHS;
        } else {
            refinement.rewind(since, position);
            self.orbitals.pop();
            self.active_orbitals -= 1;
            self.tries_left -= 1;
        }
        Ok(())
    }
}

impl Refiner for GroupRefiner {
    fn refine(&mut self, effort: Effort, refinement: &mut Refinement) -> Result<(), Mismatch> {
        let cell_count = refinement.partition().cell_count();
        self.by_orbitals = effort == Effort::Costly;
        if effort == Effort::Cheap {
            return self.split_by_orbits(refinement);
        }
        self.split_by_orbitals(refinement)?;
        if refinement.partition().cell_count() > cell_count {
            return Ok(());
        }
        if refinement.side() == Side::Left {
            return self.try_orbitals(refinement);
        }
        if self.orbitals.get(self.active_orbitals).is_some_and(|next| next.since == cell_count) {
            self.orbitals[self.active_orbitals].next_splitter = 0;
            self.active_orbitals += 1;
            self.split_by_orbitals(refinement)?;
        }
        Ok(())
    }

    fn rewind(&mut self, cell_count: usize) {
        self.marks.truncate(self.marks.partition_point(|mark| mark.cell_count <= cell_count));
        self.coset.widen(self.marks.last().map_or(0, |mark| mark.level));
        self.active_orbitals = self.orbitals.partition_point(|used| used.since <= cell_count);
        for orbitals in &mut self.orbitals[..self.active_orbitals] {
            orbitals.next_splitter = orbitals.next_splitter.min(cell_count);
        }
    }

    fn caption(&self) -> &'static str {
        match (self.is_searched, self.by_orbitals) {
            (true, false) => "the orbits of the stabilizer in G",
            (true, true) => "the orbital graphs of G",
            (false, false) => "the orbits of the stabilizer in H",
            (false, true) => "the orbital graphs of H",
        }
    }
}
