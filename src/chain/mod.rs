//! Stabilizer chains: Schreier trees, Schreier–Sims, sifting, base change and random elements.

mod base_change;
mod coset;
mod deterministic;
mod filter;
mod giant;
mod group;
mod random;
mod schreier_sims;
mod schreier_tree;
mod spelling;
mod stabilizer_chain;
#[cfg(test)]
pub mod tests;
mod verify;

pub use coset::Coset;
pub use deterministic::{Construction, bare_chain, complete_chain};
pub use filter::{Entry, Filtered, Filtering, sims_filter};
pub use group::{Group, product};
pub use random::{ProductReplacement, Random, sample_stabilizer, seeded};
pub use schreier_tree::{Generator, SchreierTree};
pub use spelling::spell;
pub use stabilizer_chain::{Chain, Division};
