//! What the recursion reports. Calls nest: each `Enter` has its `Leave`.

use num_bigint::BigUint;

use super::relation::Tuple;
use crate::perm::Point;

#[derive(Clone, Debug)]
pub enum Event {
    /// A call begins. It looks for the stabilizer in a subgroup, or else in a coset of one for a
    /// single solution.
    Enter { call: Call, in_coset: bool },
    /// The innermost open call ends with this many solutions, which may be none.
    Leave { kept: BigUint },
}

/// One call of the recursion.
#[derive(Clone, Debug)]
pub struct Call {
    /// The points of the window, rising. For a window of tuples, their first entries.
    pub points: Vec<Point>,
    /// How many points, or tuples, the window has.
    pub size: u64,
    /// How many of those are in the set.
    pub marked: usize,
    /// Which they are, if the window is one of points.
    pub members: Vec<Point>,
    /// How many elements the subgroup or coset has.
    pub order: BigUint,
    pub split: Split,
}

impl Call {
    pub(super) fn new(
        (points, size): (Vec<Point>, u64),
        set: &[Tuple],
        order: BigUint,
        split: Split,
    ) -> Self {
        let listed = if size == points.len() as u64 { set } else { &[] };
        let members = listed.iter().map(|tuple| tuple.points()[0]).collect();
        Self { points, size, marked: set.len(), members, order, split }
    }
}

/// How a call divides its work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Split {
    /// Not at all: the subgroup keeps the set in this window, so one element speaks for a coset.
    Settled,
    /// The set has `count` parts, each in one orbit and of one colour. They are taken in turn.
    Orbits { count: usize, has_colours: bool },
    /// There are `count` blocks of `size` points, and the group falls into so many `cosets`.
    Blocks { count: usize, size: usize, cosets: usize },
    /// One of `count` blocks of `size` points holds a share of the set that no other does. Only
    /// one coset of its stabilizer can have solutions.
    Pinned { count: usize, size: usize },
    /// The group is not solvable, and falls into so many `cosets` of a solvable normal subgroup.
    Radical { cosets: usize },
}
