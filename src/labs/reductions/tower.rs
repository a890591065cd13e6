//! Three questions that the tower of pointwise stabilizers answers. Its level i is the group of
//! automorphisms that fix the vertices before i.

use num_bigint::BigUint;

use super::pinning::{can_pin, complete};
use super::{Event, Graph, Oracle, coloured_isomorphic};
use crate::perm::{Perm, Point};
use crate::trace::{Observer, Silent};

/// The order of the automorphism group, and generators: a transversal of each level in the last.
pub fn automorphisms_by_tower(
    graph: &Graph,
    oracle: &mut Oracle,
    observer: &mut impl Observer<Event>,
) -> (BigUint, Vec<Perm>) {
    let mut generators = Vec::new();
    (climb(graph, Some(&mut generators), oracle, observer), generators)
}

/// The isomorphisms, if there are any, are a coset of the automorphisms of the first graph.
pub fn count_isomorphisms(
    graphs: [&Graph; 2],
    oracle: &mut Oracle,
    observer: &mut impl Observer<Event>,
) -> BigUint {
    if !coloured_isomorphic(graphs, 1, oracle, observer) {
        return BigUint::ZERO;
    }
    observer.report(|| Event::Copied);
    climb(graphs[0], None, oracle, observer)
}

/// The first vertex that an automorphism moves, with an image. `None` means that the graph is rigid.
pub fn nontrivial_move(
    graph: &Graph,
    oracle: &mut Oracle,
    observer: &mut impl Observer<Event>,
) -> Option<(Point, Point)> {
    for vertex in 0..graph.len() - 1 {
        let fixed = Vec::from_iter(0..vertex);
        for image in vertex + 1..graph.len() {
            if can_pin([graph; 2], &fixed, image, oracle, observer) {
                return Some((vertex, image));
            }
        }
        observer.report(|| Event::Orbit { vertex, orbit: vec![vertex] });
    }
    None
}

/// The product of the basic orbits' lengths, in at most n(n − 1)/2 calls. Collecting
/// `representatives` takes more.
fn climb(
    graph: &Graph,
    mut representatives: Option<&mut Vec<Perm>>,
    oracle: &mut Oracle,
    observer: &mut impl Observer<Event>,
) -> BigUint {
    let mut order = BigUint::from(1u8);
    for vertex in 0..graph.len() - 1 {
        let (fixed, mut orbit) = (Vec::from_iter(0..vertex), vec![vertex]);
        for image in vertex + 1..graph.len() {
            if !can_pin([graph; 2], &fixed, image, oracle, observer) {
                continue;
            }
            orbit.push(image);
            let (before, images) = (oracle.calls(), [&fixed[..], &[image]].concat());
            if let Some(found) = &mut representatives
                && let Some(element) = complete([graph; 2], images, oracle, &mut Silent)
            {
                let calls = oracle.calls() - before;
                observer.report(|| Event::Representative {
                    vertex,
                    element: element.clone(),
                    calls,
                });
                found.push(element);
            }
        }
        order *= orbit.len();
        observer.report(|| Event::Orbit { vertex, orbit });
    }
    order
}
