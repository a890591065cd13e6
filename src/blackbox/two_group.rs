//! A 2-group, built by doubling: membership, coordinates, and a name for each of its cosets.

use std::rc::Rc;

use indexmap::IndexSet;

use super::element::{Acting, Invertible, Quotient, fingerprint};

/// The length of orbit past which a better base is looked for.
const SHORT_ORBIT: usize = 32;

/// A stabilizer chain in which each new generator doubles one orbit. It is exact by construction.
///
/// Each generator may carry a tag, a vector over GF(2), and an element's tag is the sum of those of
/// its factors. That gives coordinates on an elementary abelian quotient.
#[derive(Clone)]
pub struct TwoGroup<E: Acting> {
    one: E,
    base: Rc<[E::Point]>,
    levels: Vec<Rc<Level<E>>>,
    /// The generators in order. Each normalizes the group of the earlier ones.
    sequence: Vec<Rc<Invertible<E>>>,
    tags: Vec<u64>,
}

#[derive(Clone)]
struct Level<E: Acting> {
    /// The binary digits of a point's place say which generators, in order, take the first there.
    orbit: IndexSet<E::Point>,
    /// Their places in the sequence.
    generators: Vec<usize>,
}

impl<E: Acting> TwoGroup<E> {
    /// The trivial group, with a base that suits `elements`.
    pub fn trivial(one: &E, elements: &[E]) -> Self {
        let base = one.base(elements).into();
        Self { one: one.clone(), base, levels: Vec::new(), sequence: Vec::new(), tags: Vec::new() }
    }

    /// The trivial subgroup, on the same base.
    pub fn emptied(&self) -> Self {
        Self { levels: Vec::new(), sequence: Vec::new(), tags: Vec::new(), ..self.clone() }
    }

    /// The logarithm of the order.
    pub fn length(&self) -> usize {
        self.sequence.len()
    }

    pub fn sequence(&self) -> impl Iterator<Item = &E> {
        self.sequence.iter().map(|generator| &generator.forward)
    }

    pub fn longest_orbit(&self) -> usize {
        self.levels.iter().map(|level| level.orbit.len()).max().unwrap_or(1)
    }

    pub fn elements(&self) -> Vec<E> {
        products(&self.one, self.sequence())
    }

    pub fn contains(&self, element: &E) -> bool {
        self.tag(element).is_some()
    }

    /// The tag of an element, if it lies in the group.
    pub fn tag(&self, element: &E) -> Option<u64> {
        let mut tag = 0;
        self.sift(element, |generator| tag ^= self.tags[generator]).1.is_one().then_some(tag)
    }

    /// How much of the sequence it takes to generate an element of the group.
    pub fn height(&self, element: &E) -> usize {
        let mut height = 0;
        self.sift(element, |generator| height = height.max(generator + 1));
        height
    }

    pub fn clear_tags(&mut self) {
        self.tags.fill(0);
    }

    /// Adds an element that normalizes the group and squares into it. Says whether it was new.
    pub fn double(&mut self, element: &E, mut tag: u64) -> bool {
        let (depth, residue) = self.sift(element, |generator| tag ^= self.tags[generator]);
        if depth == self.levels.len() {
            let moves = |point: &&E::Point| residue.image_of(point) != **point;
            let Some(point) = self.base.iter().find(moves) else { return false };
            let orbit = IndexSet::from_iter([point.clone()]);
            self.levels.push(Rc::new(Level { orbit, generators: Vec::new() }));
        }
        let level = Rc::make_mut(&mut self.levels[depth]);
        let images: Vec<_> = level.orbit.iter().map(|point| residue.image_of(point)).collect();
        level.orbit.extend(images);
        level.generators.push(self.sequence.len());
        self.sequence.push(Rc::new(Invertible::new(residue)));
        self.tags.push(tag);
        true
    }

    /// Like [`Self::double`] with no tag, but changes the base if an orbit has grown long.
    pub fn double_with_care(&mut self, element: &E) {
        let before = self.longest_orbit().max(SHORT_ORBIT);
        if self.double(element, 0) && self.longest_orbit() > before {
            let sequence: Vec<E> = self.sequence().cloned().collect();
            let mut rebuilt = Self::trivial(&self.one, &sequence);
            let stays_shorter = sequence.iter().all(|generator| {
                rebuilt.double(generator, 0);
                rebuilt.longest_orbit() <= before
            });
            if stays_shorter {
                *self = rebuilt;
            }
        }
    }

    pub fn image(&self, quotient: &Quotient<E>) -> Self {
        let mut image = Self::trivial(&quotient(&self.one), &[]);
        self.sequence().for_each(|generator| image.double_with_care(&quotient(generator)));
        image
    }

    /// A fingerprint that all elements of the right coset of `element` share: that of the one with
    /// the least base images.
    pub fn coset_key(&self, element: &E) -> u64 {
        let mut least = element.clone();
        for level in &self.levels {
            let places = 0..level.orbit.len();
            let place = places.min_by_key(|&place| least.image_of(&level.orbit[place]));
            for generator in level.path(place.unwrap_or(0)) {
                least = self.sequence[generator].forward.times(&least);
            }
        }
        fingerprint(&least)
    }

    /// Returns the level that stopped it and what is left. `divided` hears of each generator used.
    fn sift(&self, element: &E, mut divided: impl FnMut(usize)) -> (usize, E) {
        let mut element = element.clone();
        for (depth, level) in self.levels.iter().enumerate() {
            let Some(place) = level.orbit.get_index_of(&element.image_of(&level.orbit[0])) else {
                return (depth, element);
            };
            for generator in level.path(place) {
                element *= &self.sequence[generator].backward;
                divided(generator);
            }
        }
        (self.levels.len(), element)
    }
}

impl<E: Acting> Level<E> {
    /// The generators that lead to the point at this place, last first.
    fn path(&self, place: usize) -> impl Iterator<Item = usize> + '_ {
        let digits = (0..self.generators.len()).rev().filter(move |digit| place >> digit & 1 == 1);
        digits.map(|digit| self.generators[digit])
    }
}

/// The products of all subsets of `factors`, each at the place whose binary digits name its
/// factors.
pub fn products<'a, E: Acting>(one: &E, factors: impl IntoIterator<Item = &'a E>) -> Vec<E> {
    let mut products = vec![one.clone()];
    for factor in factors {
        let more: Vec<E> = products.iter().map(|product| product.times(factor)).collect();
        products.extend(more);
    }
    products
}
