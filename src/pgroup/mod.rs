//! The automorphism group of a p-group, by the method of Eick, Leedham-Green and O'Brien.
//!
//! The group is rewritten along its lower exponent-p central series (`weighted`). A subgroup of
//! GL(d,p) is found for the first quotient (`start`). Then `lifting` goes down the series: at each
//! layer it forms the quotient's `cover`, takes a `stabilizer` in its action there, and adds the
//! new central automorphisms.

mod automorphism;
mod cover;
mod event;
mod factored;
mod hybrid;
mod lifting;
mod lines;
mod presentation;
mod stabilizer;
mod start;
#[cfg(test)]
mod tests;
mod weighted;

pub use event::{Event, OrbitGraph, Stage};
pub use factored::factored;
pub use hybrid::Parts;
pub use lifting::{Lifting, Tactics};
pub use presentation::{Clash, Element, Overlap, Presentation, decode, letters};
pub use start::Start;
pub use weighted::{Concrete, Permuted, Presented, Relation, Weighted};
