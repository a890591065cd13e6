//! g maps one set of points onto another.

use std::rc::Rc;

use super::both;
use crate::graph::Adjacency;
use crate::perm::{Perm, Point};
use crate::search::refiners::{Refiner, Structure, StructureRefiner};
use crate::search::{Property, Reason};

pub struct SetImage {
    /// Each point is coloured 0 if it is in the set, and 1 if not.
    sides: [Rc<Structure>; 2],
    is_stabilizer: bool,
}

impl SetImage {
    pub fn new(degree: usize, from: &[Point], to: Option<&[Point]>) -> Self {
        let sides = both(from, to, |set| {
            let mut colours = vec![1; degree];
            set.iter().for_each(|&point| colours[point] = 0);
            Structure { colours, arcs: Adjacency::new(degree, |_| {}) }
        });
        Self { sides, is_stabilizer: to.is_none() }
    }
}

impl Property for SetImage {
    fn check_root(&self) -> Result<(), Reason> {
        let size =
            |side: &Rc<Structure>| side.colours.iter().filter(|&&colour| colour == 0).count();
        let [from, to] = self.sides.each_ref().map(size);
        let reason = Reason::new("The first set has {m} point{ms}, but the second has {n}.", []);
        (from == to).then_some(()).ok_or(reason.with_numbers(from, to))
    }

    fn check(&mut self, element: &Perm) -> Result<(), Reason> {
        element
            .images()
            .enumerate()
            .try_for_each(|(point, image)| self.check_move(point, image, &[]))
    }

    fn check_move(
        &mut self,
        point: Point,
        image: Point,
        _: &[(Point, Point)],
    ) -> Result<(), Reason> {
        let is_inside = self.sides[0].colours[point] == 0;
        if is_inside == (self.sides[1].colours[image] == 0) {
            return Ok(());
        }
        let template = match (self.is_stabilizer, is_inside) {
            (true, true) => "{a} is in the set, but its image {b} is not.",
            (true, false) => "{a} is outside the set, but its image {b} is in it.",
            (false, true) => "{a} is in the first set, but its image {b} is not in the second.",
            (false, false) => "{a} is outside the first set, but its image {b} is in the second.",
        };
        Err(Reason::new(template, [point, image]))
    }

    /// The smaller of the set and its complement leaves the fewest images.
    fn fitted_base(&self) -> Vec<Point> {
        let colours = &self.sides[0].colours;
        let (inside, outside): (Vec<_>, Vec<_>) =
            (0..colours.len()).partition(|&p| colours[p] == 0);
        if inside.len() <= outside.len() { inside } else { outside }
    }

    fn refiners(&self, _orbitals: bool) -> Vec<Box<dyn Refiner>> {
        let degree = self.sides[0].colours.len();
        vec![StructureRefiner::boxed(degree, self.sides.clone(), ["membership of the set"; 2])]
    }
}
