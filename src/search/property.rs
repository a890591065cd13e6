//! What a search problem tells the driver.

use super::reason::Reason;
use super::refiners::Refiner;
use crate::perm::{Perm, Point};

/// A property of group elements. Only `check` must be exact; the rest may let failures through,
/// but must never rule out a solution.
pub trait Property {
    /// Whether `element` is a solution.
    fn check(&mut self, element: &Perm) -> Result<(), Reason>;

    /// Whether there could be any solution, going by sizes and the like.
    fn check_root(&self) -> Result<(), Reason> {
        Ok(())
    }

    /// Whether a solution could send `point` to `image`, as well as making the `earlier` moves,
    /// which have passed this test.
    fn check_move(
        &mut self,
        point: Point,
        image: Point,
        earlier: &[(Point, Point)],
    ) -> Result<(), Reason>;

    /// The points on which `check_move` bites, best first.
    fn fitted_base(&self) -> Vec<Point>;

    /// Announces the base that `check_move` will be asked about.
    fn adopt_base(&mut self, _base: &[Point]) {}

    /// The property's refiners for partition backtrack, with orbital graphs or without.
    fn refiners(&self, orbitals: bool) -> Vec<Box<dyn Refiner>>;
}
