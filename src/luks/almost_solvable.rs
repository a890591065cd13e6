//! Groups with a solvable normal subgroup of small index. They are broken into its cosets once, and
//! the recursion meets only solvable groups.

use std::rc::Rc;

use indexmap::IndexMap;
use num_bigint::BigUint;

use super::divide::{Divisible, Recursion};
use super::event::{Call, Event, Split};
use super::plan::{Plan, Top, Walk};
use super::relation::Relation;
use super::solvable::Solvable;
use crate::perm::{Classes, Perm, Point};
use crate::trace::Observer;

#[derive(Clone, Debug)]
pub struct AlmostSolvable {
    pub degree: usize,
    /// A solvable normal subgroup.
    pub radical: Solvable,
    /// With the radical, these generate the group.
    pub top: Vec<Perm>,
    /// The radical is the set of elements that keep every mark in its block.
    pub marks: Vec<Mark>,
}

/// A point, and a block system on its orbit.
#[derive(Clone, Debug)]
pub struct Mark {
    pub point: Point,
    pub block_of: Rc<[usize]>,
}

/// A coset of the radical: where one of its elements takes the marks, and a way to make it.
struct Coset {
    images: Vec<Point>,
    made_by: Option<(usize, usize)>,
}

impl AlmostSolvable {
    pub fn solvable(degree: usize, radical: Solvable) -> Self {
        Self { degree, radical, top: Vec::new(), marks: Vec::new() }
    }

    pub fn order(&self) -> BigUint {
        self.radical.order() * self.cosets().len()
    }

    pub fn generators(&self) -> impl Iterator<Item = &Perm> {
        self.radical.steps().map(|(generator, _)| generator).chain(&self.top)
    }

    /// Adds to the top generators those of `elements` that enlarge the group.
    pub fn absorb(&mut self, elements: impl IntoIterator<Item = Perm>) {
        let mut cosets = self.cosets();
        for element in elements {
            let images = self.marks.iter().map(|mark| element.image(mark.point));
            if !cosets.contains_key(&self.name(images)) {
                self.top.push(element);
                cosets = self.cosets();
            }
        }
    }

    /// The stabilizer of `relation`, and the plan by which to find transporters to it.
    pub fn stabilizer(
        &self,
        relation: &dyn Relation,
        observer: &mut impl Observer<Event>,
    ) -> (Self, Plan) {
        let identity = &Perm::identity(self.degree);
        let tuples = relation.tuples(identity);
        let cosets = self.cosets();
        let call = (cosets.len() > 1).then(|| {
            let size = (self.degree as u64).pow(relation.arity() as u32);
            let (order, split) =
                (self.radical.order() * cosets.len(), Split::Radical { cosets: cosets.len() });
            Call::new(((0..self.degree).collect(), size), &tuples, order, split)
        });
        if let Some(call) = &call {
            observer.report(|| Event::Enter { call: call.clone(), in_coset: false });
        }
        let mut recursion = Recursion { relation, identity, observer };
        let (radical, root) = recursion.stabilize(self.radical.clone(), &tuples, None);
        let mut kept = Self { radical, top: Vec::new(), marks: self.marks.clone(), ..*self };
        let Some(call) = call else { return (kept, Plan { root, top: None }) };

        // A coset times a solution fares as the coset does, so one of each class is tried.
        let mut walk = Walk { relation, observer };
        let mut classes = Classes::new(cosets.len());
        let mut tried = vec![0];
        for index in 1..cosets.len() {
            if tried.iter().any(|&known| classes.together(known, index)) {
                continue;
            }
            let Some(solution) = walk.whole(&root, relation, self.element(&cosets, index)) else {
                tried.push(index);
                continue;
            };
            for (from, coset) in cosets.values().enumerate() {
                let name = self.name(coset.images.iter().map(|&point| solution.image(point)));
                classes
                    .merge(from, cosets.get_index_of(&name).expect("solutions lie in the group"));
            }
            kept.top.push(solution);
        }
        let order = kept.order();
        observer.report(|| Event::Leave { kept: order.clone() });
        let cosets = tried.into_iter().map(|index| self.element(&cosets, index)).collect();
        (kept, Plan { root, top: Some(Top { call, kept: order, cosets }) })
    }

    fn name(&self, images: impl Iterator<Item = Point>) -> Vec<usize> {
        self.marks.iter().zip(images).map(|(mark, image)| mark.block_of[image]).collect()
    }

    /// The cosets of the radical by their names, breadth first.
    fn cosets(&self) -> IndexMap<Vec<usize>, Coset> {
        let images: Vec<Point> = self.marks.iter().map(|mark| mark.point).collect();
        let mut cosets =
            IndexMap::from([(self.name(images.iter().copied()), Coset { images, made_by: None })]);
        let mut from = 0;
        while from < cosets.len() {
            for (index, generator) in self.top.iter().enumerate() {
                let images: Vec<Point> =
                    cosets[from].images.iter().map(|&point| generator.image(point)).collect();
                let name = self.name(images.iter().copied());
                cosets.entry(name).or_insert(Coset { images, made_by: Some((from, index)) });
            }
            from += 1;
        }
        cosets
    }

    fn element(&self, cosets: &IndexMap<Vec<usize>, Coset>, mut index: usize) -> Perm {
        let mut element = Perm::identity(self.degree);
        while let Some((from, generator)) = cosets[index].made_by {
            (element, index) = (&self.top[generator] * &element, from);
        }
        element
    }
}
