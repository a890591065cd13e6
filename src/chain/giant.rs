//! Symmetric and alternating groups, whose chains need no storage.

use super::stabilizer_chain::Chain;
use crate::perm::{Perm, Point};

/// The symmetric or alternating group on some of the points.
#[derive(Clone, Debug)]
pub struct Giant {
    /// The moved points, base first. Level i has the basic orbit `points[i..]`.
    points: Vec<Point>,
    /// Each point's index in `points`, if it has one.
    places: Vec<Option<u32>>,
    alternating: bool,
}

impl Giant {
    pub fn new(degree: usize, points: Vec<Point>, alternating: bool) -> Self {
        let mut places = vec![None; degree];
        for (place, &point) in points.iter().enumerate() {
            places[point] = Some(place as u32);
        }
        Self { points, places, alternating }
    }

    /// The group of `generators`, which move `moved` points, if the start of its chain proves it a
    /// giant. Only giants are 6-transitive, and past degree 24 only giants are 4-transitive.
    pub fn recognise(chain: &Chain, moved: usize, generators: &[Perm]) -> Option<Self> {
        let levels = chain.levels.get(..if moved > 24 { 4 } else { 6 })?;
        let is_full = |level: usize| levels[level].tree.len() + level == moved;
        (0..levels.len()).all(is_full).then(|| {
            let points = (0..chain.degree).filter(|&point| levels[0].tree.contains(point));
            Self::new(chain.degree, points.collect(), generators.iter().all(Perm::is_even))
        })
    }

    pub fn degree(&self) -> usize {
        self.places.len()
    }

    pub fn base_length(&self) -> usize {
        self.points.len().saturating_sub(1 + usize::from(self.alternating))
    }

    pub fn orbit(&self, level: usize) -> &[Point] {
        &self.points[level..]
    }

    pub fn moves(&self, level: usize, point: Point) -> bool {
        level < self.base_length() && self.places[point].is_some_and(|at| at as usize >= level)
    }

    pub fn set_base_point(&mut self, level: usize, point: Point) {
        if let Some(place) = self.places[point] {
            self.places.swap(self.points[level], point);
            self.points.swap(level, place as usize);
        }
    }

    pub fn contains(&self, perm: &Perm) -> bool {
        perm.moved_points().all(|point| self.places[point].is_some())
            && (!self.alternating || perm.is_even())
    }

    /// The transversal element for `image` at `level`, a transposition or a 3-cycle, as the
    /// exchanges of images that multiply a permutation by it on the left.
    pub fn swaps(
        &self,
        level: usize,
        image: Point,
    ) -> impl DoubleEndedIterator<Item = (Point, Point)> + use<> {
        let point = self.points[level];
        let spare = self.points.iter().rev().find(|&&spare| spare != image);
        let evening = spare.filter(|_| self.alternating).map(|&spare| (image, spare));
        [Some((point, image)), evening].into_iter().flatten().filter(move |_| image != point)
    }

    /// Two generators of the stabilizer at `level`, or fewer if fewer will do.
    pub fn generators(&self, level: usize) -> Vec<Perm> {
        if level >= self.base_length() {
            return Vec::new();
        }
        let mut points = self.orbit(level).to_vec();
        points.sort_unstable();
        let short = &points[..2 + usize::from(self.alternating)];
        let long = &points[usize::from(self.alternating && points.len().is_multiple_of(2))..];
        let mut generators = vec![Perm::from_cycles(self.degree(), &[long])];
        if long != short {
            generators.push(Perm::from_cycles(self.degree(), &[short]));
        }
        generators
    }
}
