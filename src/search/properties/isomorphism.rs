//! g maps one coloured graph or digraph onto another.

use std::rc::Rc;

use super::both;
use crate::graph::{Adjacency, ColouredGraph};
use crate::perm::{Perm, Point};
use crate::search::refiners::{Refiner, Structure, StructureRefiner};
use crate::search::{Property, Reason};

/// Arc weights. Both ends list every arc, and an edge is an arc each way.
const OUT: u32 = 1;
const IN: u32 = 1 << 20;

pub struct Isomorphism {
    sides: [Rc<Structure>; 2],
    /// All zero between calls: the weights of the arcs out of one vertex.
    row: Vec<u32>,
}

impl Isomorphism {
    pub fn new(from: &ColouredGraph, to: Option<&ColouredGraph>) -> Self {
        Self { sides: both(from, to, structure), row: vec![0; from.colours.len()] }
    }

    fn check_vertex(&self, vertex: Point, image: Point) -> Result<(), Reason> {
        let [from, to] = &self.sides;
        if from.colours[vertex] != to.colours[image] {
            return Err(Reason::new("{a} and its image {b} differ in colour.", [vertex, image]));
        }
        let (here, there) = (from.arcs.arcs(vertex).len(), to.arcs.arcs(image).len());
        if here != there {
            let template = "{a} has {m} neighbour{ms}, but its image {b} has {n}.";
            return Err(Reason::new(template, [vertex, image]).with_numbers(here, there));
        }
        Ok(())
    }
}

fn structure(graph: &ColouredGraph) -> Structure {
    let (forth, back) = if graph.directed { (OUT, IN) } else { (OUT | IN, OUT | IN) };
    let mut arcs = Adjacency::new(graph.colours.len(), |arc| {
        for &(from, to) in &graph.edges {
            arc(from, to, forth);
            arc(to, from, back);
        }
    });
    arcs.merge_parallel_arcs();
    let colours = graph.colours.iter().map(|colour| colour.map_or(u64::MAX, u64::from));
    Structure { colours: colours.collect(), arcs }
}

fn broken_arc(weights: (u32, u32), points: [Point; 4]) -> Reason {
    let template = match weights {
        (_, 0) => "{a} and {b} are joined, but their images {c} and {d} are not.",
        (0, _) => "{a} and {b} are not joined, but their images {c} and {d} are.",
        _ => "The arcs between {a} and {b} do not run the same way as those between {c} and {d}.",
    };
    Reason::new(template, points)
}

impl Property for Isomorphism {
    fn check(&mut self, element: &Perm) -> Result<(), Reason> {
        let is_automorphism = Rc::ptr_eq(&self.sides[0], &self.sides[1]);
        for (vertex, image) in element.images().enumerate() {
            // An arc at a fixed vertex is either fixed, or checked from its other end.
            if is_automorphism && vertex == image {
                continue;
            }
            self.check_vertex(vertex, image)?;
            let [from, to] = &self.sides;
            to.arcs.arcs(image).for_each(|(end, weight)| self.row[end] = weight);
            let broken = from.arcs.arcs(vertex).find_map(|(end, weight)| {
                let weights = (weight, self.row[element.image(end)]);
                (weights.0 != weights.1)
                    .then(|| broken_arc(weights, [vertex, end, image, element.image(end)]))
            });
            to.arcs.arcs(image).for_each(|(end, _)| self.row[end] = 0);
            broken.map_or(Ok(()), Err)?;
        }
        Ok(())
    }

    fn check_move(
        &mut self,
        point: Point,
        image: Point,
        earlier: &[(Point, Point)],
    ) -> Result<(), Reason> {
        self.check_vertex(point, image)?;
        let [from, to] = &self.sides;
        for &(other, other_image) in earlier {
            let weights = (from.arcs.weight(other, point), to.arcs.weight(other_image, image));
            if weights.0 != weights.1 {
                return Err(broken_arc(weights, [other, point, other_image, image]));
            }
        }
        Ok(())
    }

    /// Breadth first, so that each vertex has a neighbour whose image is known.
    fn fitted_base(&self) -> Vec<Point> {
        let arcs = &self.sides[0].arcs;
        let (mut order, mut seen) = (Vec::new(), vec![false; arcs.vertices()]);
        let mut next = 0;
        for start in (0..arcs.vertices()).filter(|&vertex| arcs.arcs(vertex).len() > 0) {
            let mut is_new = |&vertex: &Point| !std::mem::replace(&mut seen[vertex], true);
            order.extend(Some(start).filter(&mut is_new));
            while let Some(&vertex) = order.get(next) {
                order.extend(arcs.arcs(vertex).map(|(end, _)| end).filter(&mut is_new));
                next += 1;
            }
        }
        order
    }

    fn refiners(&self, _orbitals: bool) -> Vec<Box<dyn Refiner>> {
        let captions = ["colour", "the number of neighbours in each cell"];
        vec![StructureRefiner::boxed(self.row.len(), self.sides.clone(), captions)]
    }
}
