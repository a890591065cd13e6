//! g conjugates a group H to a group H′. With H′ = H, it normalizes H.

use std::rc::Rc;

use super::both;
use crate::chain::Group;
use crate::perm::{Perm, Point};
use crate::search::refiners::{PairOrbitals, RareElements, Refiner, StabilizerOrbits};
use crate::search::{Property, Reason};

struct Side {
    group: Group,
    orbit_of: Vec<u32>,
    lengths: Vec<usize>,
}

impl Side {
    fn new(group: &Group) -> Self {
        let orbit_of = group.orbit_numbers(0);
        let mut lengths = vec![0; orbit_of.len()];
        orbit_of.iter().for_each(|&orbit| lengths[orbit as usize] += 1);
        Self { group: group.clone(), orbit_of, lengths }
    }

    fn length(&self, point: Point) -> usize {
        self.lengths[self.orbit_of[point] as usize]
    }
}

pub struct SubgroupConjugacy {
    generators: Vec<Perm>,
    sides: [Rc<Side>; 2],
    /// Why no element can be a solution, if that is plain from the start.
    obstacle: Option<Reason>,
}

impl SubgroupConjugacy {
    /// `generators` generate `from`, and `within` is the group to be searched.
    pub fn new(within: &Group, generators: &[Perm], from: &Group, to: Option<&Group>) -> Self {
        let lies_within = |side: &Group| side.generators(0).iter().all(|g| within.contains(g));
        let obstacle = to.and_then(|to| {
            if to.order(0) != from.order(0) {
                return Some("The two subgroups differ in order.");
            }
            (lies_within(from) != lies_within(to))
                .then_some("Only one of the two subgroups lies in G.")
        });
        let obstacle = obstacle.map(|template| Reason::new(template, []));
        Self { generators: generators.to_vec(), sides: both(from, to, Side::new), obstacle }
    }
}

impl Property for SubgroupConjugacy {
    fn check_root(&self) -> Result<(), Reason> {
        self.obstacle.map_or(Ok(()), Err)
    }

    fn check(&mut self, element: &Perm) -> Result<(), Reason> {
        self.check_root()?;
        let escapes =
            |generator: &Perm| !self.sides[1].group.contains(&generator.conjugated(element));
        let template = "It conjugates generator {m} of H to an element outside the target.";
        let escapee = self.generators.iter().position(escapes);
        escapee.map_or(Ok(()), |index| Err(Reason::new(template, []).with_numbers(index + 1, 0)))
    }

    fn check_move(
        &mut self,
        point: Point,
        image: Point,
        earlier: &[(Point, Point)],
    ) -> Result<(), Reason> {
        let [from, to] = &self.sides;
        if from.length(point) != to.length(image) {
            let template =
                "The subgroup's orbit of {a} has length {m}, but that of {b} has length {n}.";
            let reason = Reason::new(template, [point, image]);
            return Err(reason.with_numbers(from.length(point), to.length(image)));
        }
        for &(other, other_image) in earlier {
            let share = from.orbit_of[other] == from.orbit_of[point];
            if share != (to.orbit_of[other_image] == to.orbit_of[image]) {
                let template = if share {
                    "{a} and {b} share an orbit of the subgroup, but their images {c} and {d} do not."
                } else {
                    "{a} and {b} lie in different orbits of the subgroup, but their images {c} and {d} in one."
                };
                return Err(Reason::new(template, [other, point, other_image, image]));
            }
        }
        Ok(())
    }

    /// Whole orbits of H, shortest first.
    fn fitted_base(&self) -> Vec<Point> {
        let orbits = self.sides[0].group.orbits_by_length();
        orbits.into_iter().filter(|orbit| orbit.len() > 1).flatten().collect()
    }

    fn refiners(&self, orbitals: bool) -> Vec<Box<dyn Refiner>> {
        let [from, to] = &self.sides;
        let target = (!Rc::ptr_eq(from, to)).then_some(&to.group);
        let elements = RareElements::new(&from.group, target);
        // A table costs the square of its points, and adds little to what the elements tell.
        let table_limit = match (orbitals, &elements) {
            (false, _) => 0,
            (true, Some(_)) => 128,
            (true, None) => 400,
        };
        let groups = [from.group.clone(), to.group.clone()];
        let mut refiners: Vec<Box<dyn Refiner>> = Vec::new();
        refiners.extend(elements.map(|elements| Box::new(elements) as Box<dyn Refiner>));
        refiners.push(Box::new(StabilizerOrbits::new(groups, table_limit)));
        if orbitals && !from.group.is_giant() {
            refiners.push(Box::new(PairOrbitals::new([&from.group, &to.group])));
        }
        refiners
    }
}
