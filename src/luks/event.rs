//! What the recursion reports. Calls nest: each `Enter` has its `Leave`.

use num_bigint::BigUint;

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
    /// How many elements the subgroup or coset has.
    pub order: BigUint,
    pub split: Split,
}

/// How a call divides its work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Split {
    /// Not at all: the subgroup keeps the set in this window, so one element speaks for a coset.
    Settled,
    /// The set meets `count` orbits, or has that many colours. They are taken in turn.
    Orbits { count: usize },
    /// There are `count` blocks of `size` points, and the group falls into so many `cosets`.
    Blocks { count: usize, size: usize, cosets: usize },
    /// One of `count` blocks of `size` points holds a share of the set that no other does. Only
    /// one coset of its stabilizer can have solutions.
    Pinned { count: usize, size: usize },
    /// The group is not solvable, and falls into so many `cosets` of a solvable normal subgroup.
    Radical { cosets: usize },
}
