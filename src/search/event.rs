//! What a search reports.

use super::known::Known;
use super::reason::{Cause, Reason};
use super::tree::{Objection, Tree};
use crate::perm::Point;

/// One step of a search, with a view of its state.
pub struct Event<'a> {
    pub tree: &'a Tree,
    pub known: &'a Known,
    /// The current node: each base point above it, with its image.
    pub path: &'a [(Point, Point)],
    pub happening: Happening<'a>,
}

pub enum Happening<'a> {
    /// The search goes into the current node.
    Entered,
    /// The current node fails its test or its refinement.
    Refused(Objection),
    /// The current node's element is tested. If `grew`, it has joined the known subgroup.
    Tested { verdict: Result<(), Reason>, grew: bool },
    /// These children of the current node are cut without a look.
    Skipped { images: &'a [Point], cause: Cause },
    /// The children outside the cell that matches the base point's are cut.
    OutsideCell,
    /// The current node's own element was a solution, so its other elements are not needed.
    RestNotNeeded,
}
