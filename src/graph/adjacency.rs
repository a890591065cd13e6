//! A digraph with weighted arcs, laid out for refinement.

use crate::perm::Point;

/// The arcs out of each vertex, in one array. A weight tells kinds of arc apart, and is never 0.
#[derive(Clone, Debug)]
pub struct Adjacency {
    starts: Vec<u32>,
    arcs: Vec<(u32, u32)>,
}

impl Adjacency {
    /// `list` is called twice, and must pass the same (from, to, weight) triples to its argument.
    pub fn new(vertices: usize, list: impl Fn(&mut dyn FnMut(Point, Point, u32))) -> Self {
        let mut starts = vec![0u32; vertices + 2];
        list(&mut |from, _, _| starts[from + 2] += 1);
        for vertex in 1..starts.len() {
            starts[vertex] += starts[vertex - 1];
        }
        let mut arcs = vec![(0, 0); starts[vertices + 1] as usize];
        list(&mut |from, to, weight| {
            arcs[starts[from + 1] as usize] = (to as u32, weight);
            starts[from + 1] += 1;
        });
        starts.pop();
        Self { starts, arcs }
    }

    /// Joins arcs with the same ends into one, whose weight is the bitwise or of theirs.
    pub fn merge_parallel_arcs(&mut self) {
        let mut slot_of = vec![usize::MAX; self.vertices()];
        let mut kept = 0;
        for vertex in 0..self.vertices() {
            let old = self.starts[vertex] as usize..self.starts[vertex + 1] as usize;
            let first = kept;
            self.starts[vertex] = first as u32;
            for index in old {
                let (to, weight) = self.arcs[index];
                let slot = &mut slot_of[to as usize];
                if (first..kept).contains(slot) {
                    self.arcs[*slot].1 |= weight;
                } else {
                    (*slot, self.arcs[kept]) = (kept, (to, weight));
                    kept += 1;
                }
            }
        }
        self.arcs.truncate(kept);
        self.starts.pop();
        self.starts.push(kept as u32);
    }

    pub fn vertices(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn has_arcs(&self) -> bool {
        !self.arcs.is_empty()
    }

    #[inline]
    pub fn arcs(&self, from: Point) -> impl ExactSizeIterator<Item = (Point, u32)> + '_ {
        let arcs = &self.arcs[self.starts[from] as usize..self.starts[from + 1] as usize];
        arcs.iter().map(|&(to, weight)| (to as Point, weight))
    }

    /// The weight of the arc, or 0 if there is none.
    pub fn weight(&self, from: Point, to: Point) -> u32 {
        self.arcs(from).find(|&(end, _)| end == to).map_or(0, |(_, weight)| weight)
    }
}
