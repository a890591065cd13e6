//! A vertex-coloured graph or digraph, as the user gave it.

use crate::perm::Point;

/// A graph on some of the points `0..colours.len()`. Loops are allowed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ColouredGraph {
    /// Each point's colour, or `None` for a point that is no vertex of this graph.
    pub colours: Vec<Option<u32>>,
    /// Arcs in any order, repeats allowed. If the graph is not `directed`, one arc makes an edge.
    pub edges: Vec<(Point, Point)>,
    pub directed: bool,
}
