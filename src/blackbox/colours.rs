//! What can be seen without any search: conjugation keeps the shapes of the elements in a coset.
//!
//! So the normalizer induces only linear maps that keep the colours, which rules out many chains.

use indexmap::IndexSet;

use super::element::Shape;
use super::flags::span;
use crate::perm::Perm;

/// The largest rank of a layer whose vectors are listed.
pub const MAX_LISTED_RANK: usize = 12;

pub struct Colours {
    /// Each vector's colour. They are numbered in order of first appearance, and 0 has its own.
    pub of: Vec<usize>,
    /// The fewest points or dimensions that an element of each coset moves.
    pub moved: Vec<usize>,
}

impl Colours {
    /// One colour for all vectors but 0.
    pub fn plain(rank: usize) -> Self {
        Self { of: (0..1 << rank).map(|vector| vector.min(1)).collect(), moved: vec![0; 1 << rank] }
    }

    /// From the shapes in each coset.
    pub fn new(cosets: impl Iterator<Item = impl Iterator<Item = Shape>>) -> Self {
        let mut palette = IndexSet::new();
        let colour = |shapes: _| {
            let (sum, moved) =
                Iterator::fold(shapes, (0u64, usize::MAX), |(sum, moved), shape: Shape| {
                    (sum.wrapping_add(shape.fingerprint), moved.min(shape.moved))
                });
            (palette.insert_full(sum).0, moved)
        };
        let (of, moved) = cosets.map(colour).unzip();
        Self { of, moved }
    }

    /// A basis of the smallest span of one colour, unless each spans everything.
    pub fn kept_subspace(&self) -> Option<Vec<u64>> {
        let basis_of = |colour| {
            let (mut basis, mut spanned) = (Vec::new(), vec![0]);
            for vector in (0..self.of.len() as u64).filter(|&v| self.of[v as usize] == colour) {
                if !spanned.contains(&vector) {
                    basis.push(vector);
                    spanned = span(&basis);
                }
            }
            basis
        };
        let bases = (1..=*self.of.iter().max()?).map(basis_of);
        bases.min_by_key(Vec::len).filter(|basis| 1 << basis.len() < self.of.len())
    }

    /// Generators of the maps that keep the colours and the flag. They form a 2-group.
    pub fn keeping(&self, flag: &[u64]) -> Vec<Perm> {
        let (mut map, mut generators) = (PartialMap::new(self, flag), Vec::new());
        for (depth, &vector) in flag.iter().enumerate() {
            // The maps that fix the earlier vectors shift this one by a subspace of their span.
            let (mut shifts, mut reached) = (Vec::new(), vec![0]);
            for shift in span(&flag[..depth]) {
                if !reached.contains(&shift) && map.push(vector ^ shift) {
                    if map.complete_within(flag) {
                        generators.push(map.perm());
                        shifts.push(shift);
                        reached = span(&shifts);
                    }
                    map.truncate(depth);
                }
            }
            map.push(vector);
        }
        generators
    }
}

/// A linear map that keeps the colours, defined on the span of the first few vectors of a basis.
pub struct PartialMap<'a> {
    colours: &'a Colours,
    /// The span of the whole basis, and the images of its start.
    sources: Vec<u64>,
    images: Vec<u64>,
}

impl<'a> PartialMap<'a> {
    pub fn new(colours: &'a Colours, basis: &[u64]) -> Self {
        Self { colours, sources: span(basis), images: vec![0] }
    }

    /// How many basis vectors have an image.
    pub fn depth(&self) -> usize {
        self.images.len().ilog2() as usize
    }

    /// Sends the next basis vector to `image`, if the map then still keeps the colours. As only 0
    /// has the colour of 0, it stays one to one.
    pub fn push(&mut self, image: u64) -> bool {
        let (known, colour) = (self.images.len(), |vector: u64| self.colours.of[vector as usize]);
        let fits = |at: usize| colour(self.sources[known + at]) == colour(self.images[at] ^ image);
        let fits = (0..known).all(fits);
        if fits {
            self.images.extend_from_within(..);
            self.images[known..].iter_mut().for_each(|vector| *vector ^= image);
        }
        fits
    }

    pub fn truncate(&mut self, depth: usize) {
        self.images.truncate(1 << depth);
    }

    /// The finished map, as a permutation of the vectors.
    pub fn perm(&self) -> Perm {
        let mut images = vec![0; self.images.len()];
        for (&source, &image) in self.sources.iter().zip(&self.images) {
            images[source as usize] = image as usize;
        }
        Perm::from_images(images)
    }

    /// Finishes the map so that it keeps `flag`, its basis, if that can be done.
    fn complete_within(&mut self, flag: &[u64]) -> bool {
        let depth = self.depth();
        let Some(&vector) = flag.get(depth) else { return true };
        (0..1 << depth).any(|shift| {
            self.truncate(depth);
            self.push(vector ^ self.sources[shift]) && self.complete_within(flag)
        })
    }
}
