//! A permutation stored as its list of images.

use std::ops::{Mul, MulAssign};

/// A point, dense and 0-based. `notation` keeps the labels that the user typed.
pub type Point = usize;

/// A permutation of `0..degree`. Products read left to right: `p^(a*b) = (p^a)^b`.
///
/// All permutations that meet in one computation have the same degree.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Perm(Box<[u32]>);

impl Perm {
    pub fn identity(degree: usize) -> Self {
        Self((0..degree as u32).collect())
    }

    /// The permutation with these images, which must list each of `0..degree` once.
    pub fn from_images(images: impl IntoIterator<Item = Point>) -> Self {
        Self(images.into_iter().map(|image| image as u32).collect())
    }

    /// The permutation with these disjoint cycles.
    pub fn from_cycles<C: AsRef<[Point]>>(degree: usize, cycles: &[C]) -> Self {
        let mut perm = Self::identity(degree);
        for cycle in cycles.iter().map(AsRef::as_ref) {
            for (&point, &next) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
                perm.0[point] = next as u32;
            }
        }
        perm
    }

    pub fn degree(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub fn image(&self, point: Point) -> Point {
        self.0[point] as Point
    }

    pub fn images(&self) -> impl ExactSizeIterator<Item = Point> + '_ {
        self.0.iter().map(|&image| image as Point)
    }

    #[inline]
    pub fn fixes(&self, point: Point) -> bool {
        self.image(point) == point
    }

    pub fn moved_points(&self) -> impl Iterator<Item = Point> + '_ {
        self.images().enumerate().filter(|(point, image)| point != image).map(|(point, _)| point)
    }

    pub fn is_identity(&self) -> bool {
        self.moved_points().next().is_none()
    }

    pub fn inverse(&self) -> Self {
        let mut inverse = vec![0; self.degree()].into_boxed_slice();
        for (point, image) in self.images().enumerate() {
            inverse[image] = point as u32;
        }
        Self(inverse)
    }

    /// `by⁻¹ * self * by`: the same cycles, with each point moved by `by`.
    pub fn conjugated(&self, by: &Self) -> Self {
        let mut conjugate = vec![0; self.degree()].into_boxed_slice();
        for (image, new_point) in self.images().zip(by.images()) {
            conjugate[new_point] = by.0[image];
        }
        Self(conjugate)
    }

    /// Exchanges the images of two points: `self` becomes `(a,b) * self`.
    pub fn swap_images(&mut self, a: Point, b: Point) {
        self.0.swap(a, b);
    }

    /// Multiplies by `first * second` in one pass over the points.
    #[inline]
    pub fn multiply_by_both(&mut self, first: &Self, second: &Self) {
        for image in &mut self.0 {
            *image = second.0[first.0[*image as usize] as usize];
        }
    }

    pub fn is_even(&self) -> bool {
        self.cycles().iter().filter(|cycle| cycle.len() % 2 == 0).count() % 2 == 0
    }

    /// The cycles of two or more points, each from its least point, in order of those.
    pub fn cycles(&self) -> Vec<Vec<Point>> {
        let mut seen = vec![false; self.degree()];
        let mut cycles = Vec::new();
        for start in self.moved_points() {
            let mut cycle = Vec::new();
            let mut point = start;
            while !std::mem::replace(&mut seen[point], true) {
                cycle.push(point);
                point = self.image(point);
            }
            if !cycle.is_empty() {
                cycles.push(cycle);
            }
        }
        cycles
    }
}

impl Mul for &Perm {
    type Output = Perm;

    fn mul(self, then: &Perm) -> Perm {
        let mut product = self.clone();
        product *= then;
        product
    }
}

impl MulAssign<&Perm> for Perm {
    #[inline]
    fn mul_assign(&mut self, then: &Perm) {
        for image in &mut self.0 {
            *image = then.0[*image as usize];
        }
    }
}
