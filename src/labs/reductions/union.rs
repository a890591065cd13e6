//! Isomorphism from automorphisms, by the disjoint union.

use super::{Event, Graph, Oracle};
use crate::perm::{Perm, Point};
use crate::trace::Observer;

/// An isomorphism from `x` to `y`, in one call. Two connected graphs are isomorphic exactly if some
/// generator of their union's automorphisms exchanges them.
pub fn isomorphism_by_union(
    [x, y]: [&Graph; 2],
    oracle: &mut Oracle,
    observer: &mut impl Observer<Event>,
) -> Option<Perm> {
    let second = x.len()..x.len() + y.len();
    let mut union = x.clone();
    union.colours.extend(&y.colours);
    union.edges.extend(y.edges.iter().map(|&(a, b)| (x.len() + a, x.len() + b)));
    let mut added: Vec<(Point, Point)> = Vec::new();
    // A graph in pieces has no vertex joined to all others, so an apex can only go to an apex.
    if !x.is_connected() || !y.is_connected() {
        for part in [0..x.len(), second.clone()] {
            let apex = union.add_vertex();
            added.extend(part.map(|vertex| (vertex, apex)));
        }
    }
    union.edges.extend(&added);
    observer.report(|| Event::Joined { added });

    let group = oracle.automorphisms(&union);
    observer.report(|| Event::Generated { count: group.generators.len(), order: group.order });
    group.generators.iter().find_map(|generator| {
        let element = generator.to_dense();
        let crosses = second.contains(&element.image(0));
        observer.report(|| Event::Examined { element: element.clone(), crosses });
        crosses.then(|| Perm::from_images(element.images().take(x.len()).map(|to| to - x.len())))
    })
}
