//! The sets that are stabilized: coloured points, pairs or triples.

use crate::perm::{Perm, Point};

/// A coloured point, pair or triple. A short one repeats its last point.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tuple {
    pub colour: u32,
    points: [u32; 3],
}

impl Tuple {
    #[inline]
    pub fn new<const ARITY: usize>(colour: u32, points: [Point; ARITY]) -> Self {
        Self { colour, points: [0, 1, 2].map(|place| points[place.min(ARITY - 1)] as u32) }
    }

    #[inline]
    pub fn points(self) -> [Point; 3] {
        self.points.map(|point| point as Point)
    }

    #[inline]
    pub fn moved(self, by: &Perm) -> Self {
        Self::new(self.colour, self.points().map(|point| by.image(point)))
    }
}

/// A set of tuples.
pub trait Relation {
    fn arity(&self) -> usize;

    /// The tuples, each once. A relation may list only those that `map` takes into some window,
    /// if to match on that window is to match everywhere.
    fn tuples(&self, map: &Perm) -> Vec<Tuple>;

    fn holds(&self, tuple: Tuple) -> bool;

    /// Whether `map` takes each of `tuples` into this relation.
    fn receives(&self, tuples: &[Tuple], map: &Perm) -> bool {
        tuples.iter().all(|tuple| self.holds(tuple.moved(map)))
    }
}

/// A colour for each point. Colour 0 is the background, so a set is a colouring by 0 and 1.
pub struct Colouring<'a>(pub &'a [u32]);

impl Relation for Colouring<'_> {
    fn arity(&self) -> usize {
        1
    }

    fn tuples(&self, _map: &Perm) -> Vec<Tuple> {
        let marked = self.0.iter().enumerate().filter(|&(_, &colour)| colour != 0);
        marked.map(|(point, &colour)| Tuple::new(colour, [point])).collect()
    }

    fn holds(&self, tuple: Tuple) -> bool {
        self.0[tuple.points()[0]] == tuple.colour
    }
}
