//! Reductions between graph problems, and two randomized tests of polynomial identities.
//! docs/reductions-and-labs.md has the proofs of the gadgets and the error bounds.

pub mod matching;
pub mod primality;
pub mod reductions;
#[cfg(test)]
mod tests;
