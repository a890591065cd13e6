//! The graphs that reductions take apart and build.

use crate::graph::ColouredGraph;
use crate::perm::{Classes, Point};

/// A graph or digraph on all of `0..len()`. Loops are allowed.
#[derive(Clone, Debug)]
pub struct Graph {
    /// Each vertex's colour, counted from 1.
    pub colours: Vec<usize>,
    /// Without repeats. Unless `directed`, the lesser end comes first.
    pub edges: Vec<(Point, Point)>,
    pub directed: bool,
}

impl Graph {
    pub fn len(&self) -> usize {
        self.colours.len()
    }

    pub fn last_colour(&self) -> usize {
        self.colours.iter().copied().max().unwrap_or(0)
    }

    /// Whether it is in one piece, whichever way its arcs point.
    pub fn is_connected(&self) -> bool {
        let mut pieces = Classes::new(self.len());
        for &(a, b) in &self.edges {
            pieces.merge(a, b);
        }
        pieces.size(0) == self.len()
    }

    /// Adds a vertex of colour 1, and returns it.
    pub fn add_vertex(&mut self) -> Point {
        self.colours.push(1);
        self.len() - 1
    }

    pub(super) fn for_search(&self) -> ColouredGraph {
        let colours = self.colours.iter().map(|&colour| Some(colour as u32)).collect();
        ColouredGraph { colours, edges: self.edges.clone(), directed: self.directed }
    }
}
