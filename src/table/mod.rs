//! Isomorphism of groups given by multiplication tables, by Luks's composition-series method.
//!
//! `lifting` extends automorphisms of a normal subgroup and its quotient to the group. `bottom_up`
//! and `top_down` repeat that along a composition series, and `search` runs through the series of a
//! second group. Maps are permutations: element x of one table goes to element xᶠ of the other.

mod action;
mod axioms;
mod bottom_up;
mod cayley;
mod colours;
mod enumeration;
mod event;
mod extension;
mod factors;
mod fork;
mod guide;
mod invariants;
mod layers;
mod lifting;
mod search;
mod series;
mod subgroup;
#[cfg(test)]
mod tests;
mod top_down;
mod tower;

pub use axioms::Flaw;
pub use cayley::{Element, Table};
pub use enumeration::Enumeration;
pub use event::{Cut, Event, Lift, Side};
pub use invariants::{Census, Difference};
pub use search::{automorphisms, isomorphism};
pub use series::{Break, Series};
pub use subgroup::Subgroup;
pub use tower::{Automorphisms, Direction, series_automorphisms, series_isomorphism};
