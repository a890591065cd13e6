//! Backtrack search through the cosets of a stabilizer chain.
//!
//! A [`Property`] says what is wanted, a [`Tree`] knows the nodes and which are worth entering,
//! and the driver walks it, pruning by the subgroup that it has found. Classic backtrack,
//! partition backtrack and subgroup pruning are settings of that one driver.

mod branching;
mod driver;
mod event;
mod goal;
mod known;
mod partitions;
pub mod properties;
mod property;
mod pruner;
mod reason;
mod refiners;
mod symmetry;
#[cfg(test)]
mod tests;
mod tree;

pub use driver::search;
pub use event::{Event, Happening};
pub use goal::{Found, Goal, Subgroup};
pub use property::Property;
pub use reason::{Cause, Reason};
pub use tree::{Objection, Pruning, Tree};
