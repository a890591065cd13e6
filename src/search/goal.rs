//! What a search looks for, and what it gives back.

use num_bigint::BigUint;

use crate::perm::{Perm, SparsePerm};

pub enum Goal<'a> {
    /// The solutions form a subgroup: find generators and its order.
    Subgroup,
    /// Find one solution. `symmetries` gives a group K such that solutions·K are solutions; it is
    /// called only if the search turns out to need it.
    One { symmetries: Box<dyn FnMut() -> Subgroup + 'a> },
    /// Count the solutions and `keep` the first few. Stop there, unless `count_all`.
    List { keep: usize, count_all: bool },
}

#[derive(Clone, Debug)]
pub struct Subgroup {
    pub order: BigUint,
    pub generators: Vec<SparsePerm>,
}

/// The result of a search. `subgroup` is for [`Goal::Subgroup`], `solutions` for the others.
pub struct Found {
    pub subgroup: Subgroup,
    pub solutions: Vec<Perm>,
    pub count: u64,
}
