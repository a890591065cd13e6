//! Which pairs (α, β) in Aut(G/H) × Aut(H) agree with the way that G acts on H.
//!
//! Each coset of H acts on H as an outer automorphism. A pair lifts to a map that respects
//! multiplication by H on both sides just if α moves the cosets as β moves their outer
//! automorphisms (Luks, Lemmas 2.7 to 2.10). Once those are made points, that is a set stabilizer.

use indexmap::IndexMap;

use super::cayley::Table;
use super::extension::Extension;
use crate::luks::{Relation, Tuple};
use crate::perm::{Perm, Point};

/// The outer automorphisms by which G acts on H, with their conjugates under a group B ≤ Aut(H).
pub struct Action {
    normal: Table,
    /// One automorphism of each class, under its name.
    classes: IndexMap<Vec<Point>, Perm>,
}

impl Action {
    pub fn new<'a>(group: &Extension, b: impl Iterator<Item = &'a Perm>) -> Self {
        let mut action = Self { normal: group.normal_table(), classes: IndexMap::new() };
        let b: Vec<&Perm> = b.collect();
        let mut pending: Vec<Perm> = conjugations(group).collect();
        while let Some(automorphism) = pending.pop() {
            let name = action.name(&automorphism);
            if !action.classes.contains_key(&name) {
                pending.extend(b.iter().map(|beta| automorphism.conjugated(beta)));
                action.classes.insert(name, automorphism);
            }
        }
        action
    }

    /// The least images of the generators, over all products with an inner automorphism.
    fn name(&self, automorphism: &Perm) -> Vec<Point> {
        let images = |by| {
            self.normal
                .generators()
                .iter()
                .map(move |&x| self.normal.conjugate(automorphism.image(x), by))
        };
        let least = self.normal.elements().min_by(|&a, &b| images(a).cmp(images(b)));
        least.into_iter().flat_map(images).collect()
    }

    fn class(&self, automorphism: &Perm, beta: &Perm) -> Option<usize> {
        self.classes.get_index_of(&self.name(&automorphism.conjugated(beta)))
    }

    pub fn len(&self) -> usize {
        self.classes.len()
    }

    /// How an element of B moves the classes.
    pub fn induced(&self, beta: &Perm) -> Perm {
        Perm::from_images(self.classes.values().filter_map(|member| self.class(member, beta)))
    }

    /// Each coset of `group` paired with its class, where `beta` takes its H to ours. The points
    /// are those of H, then the cosets, then the classes.
    pub fn pairs(&self, group: &Extension, beta: &Perm) -> Option<Pairs> {
        let pair = |(coset, conjugation)| {
            let class = self.class(&conjugation, beta)?;
            Some([group.normal + coset, group.normal + group.index() + class])
        };
        conjugations(group).enumerate().map(pair).collect::<Option<_>>().map(Pairs)
    }

    /// The points b of `own`'s `coset` that act on H as the point `a` of `other` does, by `beta`.
    pub fn acting_alike<'a>(
        &'a self,
        [other, own]: [&'a Extension; 2],
        beta: &'a Perm,
        a: Point,
        coset: usize,
    ) -> impl Iterator<Item = Point> + 'a {
        let back = beta.inverse();
        let moves = self.normal.generators().iter();
        let wanted: Vec<[Point; 2]> =
            moves.map(|&h| [h, beta.image(other.conjugate(back.image(h), a))]).collect();
        let acts_alike = move |&b: &Point| wanted.iter().all(|&[h, to]| own.conjugate(h, b) == to);
        (coset * own.normal..(coset + 1) * own.normal).filter(acts_alike)
    }
}

/// How the first point of each coset conjugates H.
fn conjugations<'a>(group: &'a Extension) -> impl Iterator<Item = Perm> + 'a {
    let conjugation = |by| Perm::from_images((0..group.normal).map(|h| group.conjugate(h, by)));
    (0..group.order()).step_by(group.normal).map(conjugation)
}

pub struct Pairs(Vec<[Point; 2]>);

impl Relation for Pairs {
    fn arity(&self) -> usize {
        2
    }

    fn tuples(&self, _map: &Perm) -> Vec<Tuple> {
        self.0.iter().map(|&pair| Tuple::new(0, pair)).collect()
    }

    fn holds(&self, tuple: Tuple) -> bool {
        self.0.contains(&[tuple.points()[0], tuple.points()[1]])
    }
}
