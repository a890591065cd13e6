//! g lies in a second group H.

use crate::chain::{Coset, Group};
use crate::perm::{Perm, Point};
use crate::search::refiners::{GroupRefiner, Refiner};
use crate::search::{Property, Reason};

pub struct Membership {
    /// The elements of H with the base images chosen so far.
    coset: Coset,
    /// For each depth of the search, how many levels of H's chain lie above it.
    levels: Vec<usize>,
}

impl Membership {
    pub fn new(other: Group) -> Self {
        Self { coset: Coset::new(other), levels: Vec::new() }
    }
}

impl Property for Membership {
    fn check(&mut self, element: &Perm) -> Result<(), Reason> {
        if self.coset.group().contains(element) {
            return Ok(());
        }
        Err(Reason::new("It does not sift through the chain of H.", []))
    }

    fn check_move(
        &mut self,
        point: Point,
        image: Point,
        earlier: &[(Point, Point)],
    ) -> Result<(), Reason> {
        let level = self.levels[earlier.len()];
        self.coset.widen(level);
        if self.levels[earlier.len() + 1] == level {
            let forced = self.coset.element().image(point);
            let template = "In H, the images so far leave {a} only the image {c}, not {b}.";
            return if image == forced {
                Ok(())
            } else {
                Err(Reason::new(template, [point, image, forced]))
            };
        }
        if self.coset.narrow(image) {
            return Ok(());
        }
        let template = "In H, the images so far leave {a} {m} possible images, and {b} is not one.";
        Err(Reason::new(template, [point, image]).with_numbers(self.coset.images().count(), 0))
    }

    /// Short orbits of H first: they leave the fewest images.
    fn fitted_base(&self) -> Vec<Point> {
        self.coset.group().orbits_by_length().concat()
    }

    fn adopt_base(&mut self, base: &[Point]) {
        let mut group = self.coset.group().clone();
        let mut level = 0;
        self.levels = vec![0];
        for &point in base {
            level += usize::from(group.set_base_point(level, point));
            self.levels.push(level);
        }
        self.coset = Coset::new(group);
    }

    fn refiners(&self, orbitals: bool) -> Vec<Box<dyn Refiner>> {
        vec![Box::new(GroupRefiner::second(self.coset.group().clone(), orbitals))]
    }
}
