//! Actions on tuples, sets and cosets, and their orbits by breadth-first search.

use indexmap::IndexSet;

use super::double_cosets::least_in_coset;
use crate::chain::{Coset, Group};
use crate::perm::{Perm, Point};
use crate::trace::Observer;

/// What a list of points stands for. A group acts on the list point by point.
pub enum Action {
    /// Itself. A point is a tuple of one, and an element is the tuple of its images.
    Tuples,
    Sets,
    /// The right coset, of this subgroup, of the permutation with these images.
    Cosets(Box<Coset>),
}

impl Action {
    pub fn on_cosets(subgroup: &Group) -> Self {
        Self::Cosets(Box::new(Coset::new(subgroup.clone())))
    }

    /// The one list that stands for the same object as all lists equivalent to `list`.
    pub fn canonical(&mut self, mut list: Vec<Point>) -> Vec<Point> {
        match self {
            Self::Tuples => {}
            Self::Sets => list.sort_unstable(),
            Self::Cosets(walker) => {
                list = least_in_coset(walker, &Perm::from_images(list)).images().collect();
            }
        }
        list
    }
}

/// A generator takes one object of an orbit to another. All three are indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    pub from: usize,
    pub generator: usize,
    pub to: usize,
}

/// An orbit in breadth-first order, or the start of one.
pub struct Orbit {
    pub objects: IndexSet<Vec<Point>>,
    /// For each object, an element that takes the first object to it.
    pub transversal: Vec<Perm>,
    /// For each object but the first, the move that found it.
    pub tree: Vec<Move>,
    pub is_whole: bool,
}

impl Orbit {
    /// The orbit of `start`, or the `most` objects nearest to it. Reports every move made.
    pub fn new(
        degree: usize,
        action: &mut Action,
        start: Vec<Point>,
        generators: &[Perm],
        most: usize,
        observer: &mut impl Observer<Move>,
    ) -> Self {
        let mut orbit = Self {
            objects: IndexSet::new(),
            transversal: vec![Perm::identity(degree)],
            tree: Vec::new(),
            is_whole: false,
        };
        orbit.objects.insert(action.canonical(start));
        let mut from = 0;
        while from < orbit.len() {
            for (generator, perm) in generators.iter().enumerate() {
                let image = orbit.objects[from].iter().map(|&point| perm.image(point)).collect();
                let image = action.canonical(image);
                let to = orbit.objects.get_index_of(&image).unwrap_or(orbit.len());
                if to == most {
                    return orbit;
                }
                if orbit.objects.insert(image) {
                    orbit.transversal.push(&orbit.transversal[from] * perm);
                    orbit.tree.push(Move { from, generator, to });
                }
                observer.report(|| Move { from, generator, to });
            }
            from += 1;
        }
        orbit.is_whole = true;
        orbit
    }

    pub fn len(&self) -> usize {
        self.objects.len()
    }

    /// The moves from the first object to `object`. Their generators spell its transversal element.
    pub fn path(&self, mut object: usize) -> Vec<Move> {
        let mut path = Vec::new();
        while object > 0 {
            path.insert(0, self.tree[object - 1]);
            object = path[0].from;
        }
        path
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::chain::seeded;
    use crate::chain::tests::{closure, shuffled, some_generators};
    use crate::trace::Silent;

    #[test]
    fn an_orbit_holds_each_image_once_with_a_word_that_reaches_it() {
        let random = &mut seeded(1);
        for round in 0..90 {
            let generators = some_generators(6, random);
            let start: Vec<Point> = shuffled(6, random).images().take(1 + round % 3).collect();
            let image = |g: &Perm| {
                let mut image: Vec<Point> = start.iter().map(|&point| g.image(point)).collect();
                if round % 2 == 0 {
                    image.sort_unstable();
                }
                image
            };
            let action = &mut if round % 2 == 0 { Action::Sets } else { Action::Tuples };
            let orbit = Orbit::new(6, action, start.clone(), &generators, 120, &mut Silent);
            let truth: BTreeSet<_> = closure(6, &generators).iter().map(image).collect();
            assert!(orbit.is_whole);
            assert_eq!(BTreeSet::from_iter(orbit.objects.iter().cloned()), truth);
            for (index, object) in orbit.objects.iter().enumerate() {
                let letters = orbit.path(index).into_iter().map(|step| &generators[step.generator]);
                let product = letters.fold(Perm::identity(6), |product, letter| &product * letter);
                assert_eq!((&image(&product), &product), (object, &orbit.transversal[index]));
            }
        }
    }
}
