//! g maps one set of sets onto another.

use std::collections::HashSet;
use std::rc::Rc;

use super::both;
use crate::graph::Adjacency;
use crate::perm::{Perm, Point};
use crate::search::refiners::{Refiner, Structure, StructureRefiner};
use crate::search::{Property, Reason};

pub struct FamilyImage {
    degree: usize,
    from: Vec<Vec<Point>>,
    to: HashSet<Vec<Point>>,
    /// A helper vertex for each set, joined to its points.
    sides: [Rc<Structure>; 2],
}

impl FamilyImage {
    /// Each set is sorted, and no set comes twice.
    pub fn new(degree: usize, from: &[Vec<Point>], to: Option<&[Vec<Point>]>) -> Self {
        let vertices = degree + from.len().max(to.map_or(0, <[_]>::len));
        let sides = both(from, to, |sets| {
            let arcs = Adjacency::new(vertices, |arc| {
                for (helper, set) in (degree..).zip(sets) {
                    for &point in set {
                        arc(helper, point, 1);
                        arc(point, helper, 1);
                    }
                }
            });
            let is_padding = |vertex| u64::from(vertex >= degree + sets.len());
            Structure { colours: (0..vertices).map(is_padding).collect(), arcs }
        });
        Self {
            degree,
            from: from.to_vec(),
            to: to.unwrap_or(from).iter().cloned().collect(),
            sides,
        }
    }

    /// How many sets on one side hold both points.
    fn common(&self, side: usize, a: Point, b: Point) -> usize {
        let arcs = &self.sides[side].arcs;
        arcs.arcs(a).filter(|&(helper, _)| arcs.weight(helper, b) > 0).count()
    }
}

impl Property for FamilyImage {
    fn check_root(&self) -> Result<(), Reason> {
        let (from, to) = (self.from.len(), self.to.len());
        let reason = Reason::new("The first family has {m} set{ms}, but the second has {n}.", []);
        (from == to).then_some(()).ok_or(reason.with_numbers(from, to))
    }

    fn check(&mut self, element: &Perm) -> Result<(), Reason> {
        self.check_root()?;
        for set in &self.from {
            let mut image: Vec<Point> = set.iter().map(|&point| element.image(point)).collect();
            image.sort_unstable();
            if !self.to.contains(&image) {
                return Err(match set.first() {
                    Some(&point) => Reason::new(
                        "A set of {m} point{ms} that holds {a} goes to one that is not in the family.",
                        [point],
                    )
                    .with_numbers(set.len(), 0),
                    None => Reason::new("Only one of the families has the empty set.", []),
                });
            }
        }
        Ok(())
    }

    fn check_move(
        &mut self,
        point: Point,
        image: Point,
        earlier: &[(Point, Point)],
    ) -> Result<(), Reason> {
        for &(other, other_image) in [(point, image)].iter().chain(earlier) {
            let (here, there) = (self.common(0, point, other), self.common(1, image, other_image));
            if here != there {
                let template = if other == point {
                    "{a} lies in {m} of the sets, but its image {b} lies in {n}."
                } else {
                    "{c} and {a} share {m} set{ms}, but their images {d} and {b} share {n}."
                };
                let reason = Reason::new(template, [point, image, other, other_image]);
                return Err(reason.with_numbers(here, there));
            }
        }
        Ok(())
    }

    fn fitted_base(&self) -> Vec<Point> {
        self.from.concat()
    }

    fn refiners(&self, _orbitals: bool) -> Vec<Box<dyn Refiner>> {
        let captions = ["the number of sets", "the sets that each point lies in"];
        vec![StructureRefiner::boxed(self.degree, self.sides.clone(), captions)]
    }
}
