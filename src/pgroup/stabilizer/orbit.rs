//! The orbit of a section, listed as canonical forms.
//!
//! It grows in blocks. The orbit of a normal subgroup is a block for the group above, so one image
//! tells whether a generator leads to a whole new block or to none.

use indexmap::IndexSet;

use super::actor::{Acting, Actor, product};
use super::canonical::Canonical;
use crate::error::{Error, Result};
use crate::linear::Matrix;
use crate::pgroup::OrbitGraph;

/// What a point takes besides its entries, in the list and in the hash table.
const POINT_OVERHEAD: u64 = 112;

/// The longest orbit that is reported in full.
const GRAPH_POINTS: usize = 64;

pub struct Orbit<'c, 'a> {
    canonical: &'c Canonical<'c, 'a>,
    points: IndexSet<Matrix>,
    most: usize,
    /// Each of these multiplied the length of the first block by its relative order.
    factors: Vec<(Actor<'a>, u32)>,
    /// The generators outside the solvable subgroup.
    outer: Vec<Actor<'a>>,
    /// The length of the solvable subgroup's orbit.
    block: usize,
    /// For each later block, the block and the outer generator that led to it.
    tree: Vec<(u32, u32)>,
}

impl<'c, 'a> Orbit<'c, 'a> {
    pub fn new(canonical: &'c Canonical<'c, 'a>, bytes: u64) -> Self {
        let point = canonical.form(canonical.section.point.clone());
        let each = POINT_OVERHEAD + Matrix::bytes(point.field(), point.height(), point.width());
        Self {
            canonical,
            points: IndexSet::from([point]),
            most: (bytes / each) as usize,
            factors: Vec::new(),
            outer: Vec::new(),
            block: 1,
            tree: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.points.len()
    }

    pub fn blocks(&self) -> usize {
        self.tree.len() + 1
    }

    /// Extends the orbit by a polycyclic sequence above the group so far, and returns the
    /// stabilizer's sequence.
    pub fn extend_by(&mut self, sequence: Vec<(Actor<'a>, u32)>) -> Result<Vec<(Actor<'a>, u32)>> {
        let mut kept = Vec::new();
        for (actor, order) in sequence.into_iter().rev() {
            if let Some(reached) = self.find(0, &actor.matrix) {
                kept.push((self.returned(actor, reached), order));
                continue;
            }
            self.add_images(0, self.block as u64 * u64::from(order - 1), &actor.matrix)?;
            self.block = self.len();
            self.factors.push((actor, order));
        }
        kept.reverse();
        Ok(kept)
    }

    /// Closes the orbit under generators of the whole group modulo the solvable subgroup.
    pub fn close_under(&mut self, generators: Vec<Actor<'a>>) -> Result<()> {
        let mut next = 0;
        while next < self.blocks() {
            for (label, actor) in generators.iter().enumerate() {
                if self.find(next * self.block, &actor.matrix).is_none() {
                    self.add_images(next * self.block, self.block as u64, &actor.matrix)?;
                    self.tree.push((next as u32, label as u32));
                }
            }
            next += 1;
        }
        self.outer = generators;
        Ok(())
    }

    pub fn outer(&self) -> &[Actor<'a>] {
        &self.outer
    }

    /// An element that takes the first block to this one, unless that is the first.
    pub fn to_block(&self, block: usize) -> Option<Actor<'a>> {
        self.transversal(block * self.block)
    }

    /// The Schreier generator of an element of the group: it keeps the section.
    pub fn stabilizing(&self, actor: Actor<'a>) -> Actor<'a> {
        let reached = self.find(0, &actor.matrix).expect("the orbit is closed");
        self.returned(actor, reached)
    }

    pub fn graph(&self) -> OrbitGraph {
        if self.len() == 1 {
            return self.unlisted_graph();
        }
        let points = if self.len() <= GRAPH_POINTS { self.len() } else { GRAPH_POINTS / 2 };
        let generators = self.outer.iter().chain(self.factors.iter().rev().map(|(actor, _)| actor));
        let images =
            |actor: &Actor| (0..points).filter_map(|at| self.find(at, &actor.matrix)).collect();
        let mut moves: Vec<Vec<usize>> = generators.map(images).collect();
        moves.retain(|images| !images.iter().copied().eq(0..points));
        OrbitGraph { points, moves }
    }

    /// The start of the orbit of P that the one canonical form stands for.
    fn unlisted_graph(&self) -> OrbitGraph {
        let (section, matrices) = (self.canonical.section, self.canonical.pivot_matrices());
        let mut points = IndexSet::from([section.point.clone()]);
        let (mut moves, mut next) = (vec![Vec::new(); matrices.len()], 0);
        while next < points.len().min(GRAPH_POINTS / 2) {
            for (matrix, images) in matrices.iter().zip(&mut moves) {
                images.push(points.insert_full(section.image(&points[next], matrix)).0);
            }
            next += 1;
        }
        OrbitGraph { points: next, moves }
    }

    fn image(&self, index: usize, matrix: &Matrix) -> Matrix {
        self.canonical.form(self.canonical.section.image(&self.points[index], matrix))
    }

    fn find(&self, index: usize, matrix: &Matrix) -> Option<usize> {
        self.points.get_index_of(&self.image(index, matrix))
    }

    /// Adds the images of `count` points from `first` on. The later ones may be among those added.
    fn add_images(&mut self, first: usize, count: u64, matrix: &Matrix) -> Result<()> {
        if self.len() as u64 + count > self.most as u64 {
            return Err(Error::new(format!(
                "An orbit of the allowable subgroup has more than {} points, \
                 which would pass the memory limit.",
                self.most
            )));
        }
        for index in first..first + count as usize {
            self.points.insert(self.image(index, matrix));
        }
        Ok(())
    }

    fn returned(&self, actor: Actor<'a>, reached: usize) -> Actor<'a> {
        self.canonical.corrected(match self.transversal(reached) {
            Some(there) => actor.then(&there.inverse()),
            None => actor,
        })
    }

    /// An element that takes the first point to this one, unless that is the first.
    fn transversal(&self, index: usize) -> Option<Actor<'a>> {
        let mut digits = index % self.block;
        let inner = self.factors.iter().map(|(actor, order)| {
            let digit = digits % *order as usize;
            digits /= *order as usize;
            (actor, digit as u32)
        });
        let mut word: Vec<_> = inner.filter(|&(_, digit)| digit > 0).collect();
        let edge = |block: usize| block.checked_sub(1).map(|later| self.tree[later]);
        let path = std::iter::successors(edge(index / self.block), |&(up, _)| edge(up as usize));
        let labels: Vec<u32> = path.map(|(_, label)| label).collect();
        let runs = labels.chunk_by(|a, b| a == b).rev();
        word.extend(runs.map(|run| (&self.outer[run[0] as usize], run.len() as u32)));
        product(word.into_iter())
    }
}
