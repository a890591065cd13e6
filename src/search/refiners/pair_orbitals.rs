//! For g that conjugates H to H′: once the images of two points are known, g maps the orbital of H
//! through that pair to the orbital of H′ through their images. Thin orbitals cost little at any
//! degree, so this takes over where a table of all the orbitals would be too large.

use std::collections::HashSet;

use super::{Effort, Refiner};
use crate::chain::{Generator, Group};
use crate::graph::{Adjacency, Mismatch, Refinement};
use crate::perm::Point;

/// An orbital is thin if it has at most this many arcs for each point.
const THIN: usize = 4;

struct Active {
    cell_count: usize,
    graph: Adjacency,
    next_splitter: usize,
}

pub struct PairOrbitals {
    generators: [Vec<Generator>; 2],
    orbit_of: [Vec<u32>; 2],
    graphs: Vec<Active>,
    /// How many fixed points had been taken in, by number of cells.
    marks: Vec<(usize, usize)>,
}

impl PairOrbitals {
    pub fn new(groups: [&Group; 2]) -> Self {
        Self {
            generators: groups.map(|group| group.generators(0)),
            orbit_of: groups.map(|group| group.orbit_numbers(0)),
            graphs: Vec::new(),
            marks: Vec::new(),
        }
    }

    /// Pairs the first newly fixed point with the first fixed point of its orbit or, if it is
    /// that, with the first fixed point that the group moves.
    fn add_orbital(&mut self, refinement: &mut Refinement) -> Result<(), Mismatch> {
        let (side, partition) = (refinement.side() as usize, refinement.partition());
        let (cell_count, degree) = (partition.cell_count(), partition.degree());
        let (old, new) = partition.fixed().split_at(self.marks.last().map_or(0, |mark| mark.1));
        self.marks.push((cell_count, partition.fixed().len()));
        let (generators, orbit_of) = (&self.generators[side], &self.orbit_of[side]);
        let is_moved =
            |point: &&Point| generators.iter().any(|generator| !generator.fixes(**point));
        let Some(&point) = new.first().filter(is_moved) else { return Ok(()) };
        let mate = old.iter().find(|&&other| orbit_of[other] == orbit_of[point]);
        let Some(&partner) = mate.or_else(|| old.iter().find(is_moved)) else { return Ok(()) };
        let arcs = thin_orbital(generators, (partner, point), THIN * degree);
        refinement.charge(THIN * degree);
        refinement.compare(arcs.len() as u64, refinement.mismatch_at(point).place)?;
        if !arcs.is_empty() {
            let graph = Adjacency::new(degree, |arc| {
                for &(from, to) in &arcs {
                    arc(from, to, 1);
                    arc(to, from, 1 << 20);
                }
            });
            self.graphs.push(Active { cell_count, graph, next_splitter: 0 });
        }
        Ok(())
    }
}

/// The orbit of `pair`, or nothing if it has more than `most` pairs.
fn thin_orbital(
    generators: &[Generator],
    pair: (Point, Point),
    most: usize,
) -> Vec<(Point, Point)> {
    let (mut arcs, mut seen) = (vec![pair], HashSet::from([pair]));
    let mut next = 0;
    while let Some(&(from, to)) = arcs.get(next) {
        let images =
            generators.iter().map(|generator| (generator.image(from), generator.image(to)));
        arcs.extend(images.filter(|&arc| seen.insert(arc)));
        if arcs.len() > most {
            return Vec::new();
        }
        next += 1;
    }
    arcs
}

impl Refiner for PairOrbitals {
    fn refine(&mut self, effort: Effort, refinement: &mut Refinement) -> Result<(), Mismatch> {
        if effort == Effort::Costly {
            self.add_orbital(refinement)?;
        }
        for active in &mut self.graphs {
            while active.next_splitter < refinement.partition().cell_count() {
                active.next_splitter += 1;
                refinement.split_by_arcs(&active.graph, active.next_splitter - 1, None)?;
            }
        }
        Ok(())
    }

    fn rewind(&mut self, cell_count: usize) {
        self.marks.truncate(self.marks.partition_point(|mark| mark.0 <= cell_count));
        self.graphs.truncate(self.graphs.partition_point(|active| active.cell_count <= cell_count));
        for active in &mut self.graphs {
            active.next_splitter = active.next_splitter.min(cell_count);
        }
    }

    fn caption(&self) -> &'static str {
        "the orbitals of H through fixed points"
    }
}
