//! Sorted sets of labels, which give permutations on the user's labels a dense form.

use crate::limits;
use crate::perm::{Perm, Point};

/// A point as the user knows it: the number itself, or [`FIRST_NAME`] plus the rank of a name.
pub type Label = u64;

pub const FIRST_NAME: Label = limits::LABEL + 1;

/// Distinct labels in rising order. The point `i` stands for the `i`th.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Domain(Vec<Label>);

impl Domain {
    pub fn range(first: Label, len: usize) -> Self {
        Self((first..first + len as Label).collect())
    }

    pub fn of(labels: impl Iterator<Item = Label> + Clone) -> Self {
        let (count, largest) = labels.clone().fold((0, 0), |(n, max), x| (n + 1, x.max(max)));
        if largest > 16 * count {
            let mut sorted: Vec<Label> = labels.collect();
            sorted.sort_unstable();
            sorted.dedup();
            return Self(sorted);
        }
        // Labels are nearly always small, and then marking them beats sorting.
        let mut seen = vec![false; largest as usize + 1];
        labels.for_each(|label| seen[label as usize] = true);
        Self((0..=largest).filter(|&label| seen[label as usize]).collect())
    }

    pub fn union<'a>(parts: impl Iterator<Item = &'a Self> + Clone) -> Self {
        Self::of(parts.flat_map(|part| part.0.iter().copied()))
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn labels(&self) -> &[Label] {
        &self.0
    }

    pub fn contains(&self, label: Label) -> bool {
        self.0.binary_search(&label).is_ok()
    }

    /// The point of a label that is in this domain.
    #[inline]
    pub fn point(&self, label: Label) -> Point {
        let without_gaps = label.wrapping_sub(self.0.first().map_or(0, |&first| first)) as Point;
        if self.0.get(without_gaps) == Some(&label) {
            return without_gaps;
        }
        self.0.partition_point(|&other| other < label)
    }

    pub fn points(&self, labels: &[Label]) -> Vec<Point> {
        labels.iter().map(|&label| self.point(label)).collect()
    }

    /// Carries a permutation of a part of this domain over to the whole.
    pub fn extend(&self, part: &Self, perm: Perm) -> Perm {
        if part.len() == self.len() {
            return perm;
        }
        let places = self.points(&part.0);
        let mut images: Vec<Point> = (0..self.len()).collect();
        for (&place, image) in places.iter().zip(perm.images()) {
            images[place] = places[image];
        }
        Perm::from_images(images)
    }
}
