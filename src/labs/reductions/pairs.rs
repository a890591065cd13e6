//! Automorphisms as the stabilizer of the edge set, in the action on pairs.

use num_bigint::BigUint;

use super::{Event, Graph, Oracle};
use crate::chain::{Group, product, seeded};
use crate::error::Result;
use crate::perm::{Perm, Point};
use crate::trace::Observer;

/// The order and generators of the automorphism group, in one call.
pub fn automorphisms_on_pairs(
    graph: &Graph,
    oracle: &mut Oracle,
    observer: &mut impl Observer<Event>,
) -> Result<(BigUint, Vec<Perm>)> {
    let pairs = Pairs::of(graph);
    let set: Vec<usize> = graph.edges.iter().map(|&(a, b)| pairs.index(a, b)).collect();
    let (order, generators) = colour_preserving(graph);
    observer.report(|| Event::Paired {
        pairs: pairs.list.clone(),
        set: set.clone(),
        order: order.clone(),
    });
    let acted = |element: &Perm, is_answer| {
        let on_pairs = pairs.action(element);
        let lost = set.iter().filter(|&&edge| !set.contains(&on_pairs.image(edge))).count();
        Event::Acted { element: element.clone(), on_pairs, lost, is_answer }
    };
    generators.iter().for_each(|element| observer.report(|| acted(element, false)));

    let actions: Vec<Perm> = generators.iter().map(|element| pairs.action(element)).collect();
    let group = Group::new(pairs.list.len(), &actions, Some(&order), &mut seeded(0))?;
    let stabilizer = oracle.set_stabilizer(group, &set);
    let found: Vec<Perm> =
        stabilizer.generators.iter().map(|action| pairs.on_vertices(&action.to_dense())).collect();
    observer.report(|| Event::Generated { count: found.len(), order: stabilizer.order.clone() });
    found.iter().for_each(|element| observer.report(|| acted(element, true)));
    Ok((stabilizer.order, found))
}

/// The pairs of vertices, ordered for a digraph. The pairs (v, v) hold the loops, and make the
/// action faithful.
struct Pairs {
    list: Vec<(Point, Point)>,
    vertices: usize,
    ordered: bool,
}

impl Pairs {
    fn of(graph: &Graph) -> Self {
        let (vertices, ordered) = (graph.len(), graph.directed);
        let row = |a| (if ordered { 0 } else { a }..vertices).map(move |b| (a, b));
        Self { list: (0..vertices).flat_map(row).collect(), vertices, ordered }
    }

    fn index(&self, a: Point, b: Point) -> usize {
        let pair = if self.ordered || a < b { (a, b) } else { (b, a) };
        self.list.partition_point(|&earlier| earlier < pair)
    }

    fn action(&self, element: &Perm) -> Perm {
        let image = |&(a, b): &(Point, Point)| self.index(element.image(a), element.image(b));
        Perm::from_images(self.list.iter().map(image))
    }

    fn on_vertices(&self, action: &Perm) -> Perm {
        Perm::from_images((0..self.vertices).map(|v| self.list[action.image(self.index(v, v))].0))
    }
}

/// The order and generators of the product of the symmetric groups on the colour classes.
fn colour_preserving(graph: &Graph) -> (BigUint, Vec<Perm>) {
    let (mut factors, mut generators) = (Vec::new(), Vec::new());
    for colour in 1..=graph.last_colour() {
        let class: Vec<Point> = (0..graph.len()).filter(|&v| graph.colours[v] == colour).collect();
        factors.extend(1..=class.len());
        if class.len() > 1 {
            generators.push(Perm::from_cycles(graph.len(), &[&class[..2]]));
        }
        if class.len() > 2 {
            generators.push(Perm::from_cycles(graph.len(), &[&class[..]]));
        }
    }
    (product(factors), generators)
}
