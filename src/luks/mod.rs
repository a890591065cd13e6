//! Luks's divide and conquer for stabilizers and transporters of coloured sets.
//!
//! A call has a group and a *window*, a set that the group keeps. If the window has several orbits,
//! they are solved one after another. If it has one, the group is broken into the cosets of a
//! subgroup that moves a system of maximal blocks less, and each coset is a smaller call. That
//! takes polynomial time when the primitive groups on the blocks are small, as solvable ones are.
//!
//! The groups of the recursion depend on one of the two sets alone. So finding its stabilizer leaves
//! a [`Plan`], and a transporter from any other set is a walk through that plan.

mod almost_solvable;
mod blocks;
mod divide;
mod event;
mod general;
mod plan;
mod relation;
mod sieve;
mod solvable;
#[cfg(test)]
mod tests;
mod transversal;

pub use almost_solvable::{AlmostSolvable, Mark};
pub use event::{Call, Event, Split};
pub use general::{colour_stabilizer, colour_transporter, set_colours};
pub use plan::Plan;
pub use relation::{Colouring, Relation, Tuple};
pub use solvable::Solvable;
pub use transversal::Transversal;
