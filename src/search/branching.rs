//! Which point the first branch fixes next.

use super::refiners::Refiner;
use crate::chain::Coset;
use crate::graph::{Adjacency, Cell, Partition};
use crate::perm::Point;

pub struct Branching {
    /// The points to take before any other, last first.
    prescribed: Vec<Point>,
    /// The points that the property cares about.
    is_fitted: Vec<bool>,
}

impl Branching {
    /// Without a `fitted` base, the points after `base` are taken in order.
    pub fn new(degree: usize, base: &[Point], fitted: Option<Vec<Point>>) -> Self {
        let mut prescribed = base.to_vec();
        if fitted.is_none() {
            prescribed.extend(0..degree);
        }
        prescribed.reverse();
        let mut is_fitted = vec![false; degree];
        fitted.into_iter().flatten().for_each(|point| is_fitted[point] = true);
        Self { prescribed, is_fitted }
    }

    /// A point of an open cell. There is one, because `coset` has more than one element.
    pub fn choose(
        &mut self,
        partition: &Partition,
        coset: &Coset,
        refiners: &[Box<dyn Refiner>],
    ) -> Point {
        while let Some(point) = self.prescribed.pop() {
            if partition.is_open(partition.cell_of(point)) {
                return point;
            }
        }
        let mut open = (0..partition.cell_count()).rev().filter(|&cell| partition.is_open(cell));
        let graph = refiners.iter().find_map(|refiner| refiner.graph());
        let cell = match graph.filter(|_| coset.group().is_giant()) {
            Some(graph) => open.next().map(|newest| largest_linked(partition, graph, newest)),
            None => open.min_by_key(|&cell| {
                let point = partition.first(cell);
                let is_urgent = refiners.iter().any(|refiner| refiner.is_urgent(point));
                (!is_urgent, !self.is_fitted[point], partition.len(cell))
            }),
        };
        // The chain's own next base point needs no base change.
        let next = coset.group().base_point(coset.level());
        let other = cell.filter(|&cell| cell != partition.cell_of(next));
        other.and_then(|cell| partition.members(cell).min()).unwrap_or(next)
    }
}

/// The largest open cell that `start` reaches through cells joined by some arcs but not all.
///
/// A choice in a large cell splits the most, as with points in general position in a plane.
/// Finishing one component first keeps a failure in it from being repeated under every choice
/// made in the others.
fn largest_linked(partition: &Partition, graph: &Adjacency, start: Cell) -> Cell {
    let mut component = vec![start];
    let mut seen = vec![false; partition.cell_count()];
    seen[start] = true;
    let mut arcs = Vec::new();
    let mut next = 0;
    while let Some(&cell) = component.get(next) {
        // The partition is equitable, so one vertex speaks for its cell.
        arcs.clear();
        arcs.extend(
            graph.arcs(partition.first(cell)).map(|(to, kind)| (partition.cell_of(to), kind)),
        );
        arcs.retain(|&(other, _)| !seen[other]);
        arcs.sort_unstable();
        for alike in arcs.chunk_by(|a, b| a == b) {
            let other = alike[0].0;
            if alike.len() < partition.len(other) && !std::mem::replace(&mut seen[other], true) {
                component.push(other);
            }
        }
        next += 1;
    }
    component.retain(|&cell| partition.is_open(cell));
    component.into_iter().rev().max_by_key(|&cell| partition.len(cell)).unwrap_or(start)
}
