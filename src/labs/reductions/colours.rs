//! Coloured isomorphism from plain isomorphism, by a gadget of leaves.

use super::{Event, Graph, Oracle};
use crate::trace::Observer;

/// Whether an isomorphism keeps the colours, in one call. A vertex of colour k is given
/// `scale` × k leaves; any `scale` from 1 up will do.
pub fn coloured_isomorphic(
    [x, y]: [&Graph; 2],
    scale: usize,
    oracle: &mut Oracle,
    observer: &mut impl Observer<Event>,
) -> bool {
    let gadgets = [with_leaves(x, scale), with_leaves(y, scale)];
    let answer = oracle.isomorphic(&gadgets[0], &gadgets[1]);
    observer.report(|| Event::Asked {
        colours: [&x.colours[..], &y.colours].concat(),
        leaves: [leaf_counts(x, &gadgets[0]), leaf_counts(y, &gadgets[1])].concat(),
        answer,
    });
    answer
}

/// Every old vertex gets a leaf, so that no old vertex can pass for one.
fn with_leaves(graph: &Graph, scale: usize) -> Graph {
    let mut gadget = graph.clone();
    for (vertex, colour) in graph.colours.iter().enumerate() {
        for _ in 0..scale * colour {
            let leaf = gadget.add_vertex();
            gadget.edges.push((vertex, leaf));
        }
    }
    gadget
}

fn leaf_counts(graph: &Graph, gadget: &Graph) -> Vec<usize> {
    let mut counts = vec![0; graph.len()];
    gadget.edges[graph.edges.len()..].iter().for_each(|&(vertex, _)| counts[vertex] += 1);
    counts
}
