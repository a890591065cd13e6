//! A permutation stored as the points that it moves.

use super::{Perm, Point};

/// For long lists of permutations that each move few points, such as the symmetries of a tree.
#[derive(Clone, Debug)]
pub struct SparsePerm {
    degree: usize,
    moves: Box<[(u32, u32)]>,
}

impl SparsePerm {
    pub fn new(perm: &Perm) -> Self {
        let moves = perm.moved_points().map(|point| (point as u32, perm.image(point) as u32));
        Self { degree: perm.degree(), moves: moves.collect() }
    }

    /// Each moved point with its image.
    pub fn moves(&self) -> impl Iterator<Item = (Point, Point)> + '_ {
        self.moves.iter().map(|&(point, image)| (point as Point, image as Point))
    }

    pub fn to_dense(&self) -> Perm {
        let mut images: Vec<Point> = (0..self.degree).collect();
        for (point, image) in self.moves() {
            images[point] = image;
        }
        Perm::from_images(images)
    }
}
