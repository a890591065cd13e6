//! The deterministic Schreier–Sims algorithm.

use super::stabilizer_chain::Chain;
use crate::perm::Perm;

/// Sifts every Schreier generator, from the last level up. Polynomial, but slow past small degrees.
pub fn deterministic(degree: usize, generators: &[Perm]) -> Chain {
    let mut chain = Chain::trivial(degree);
    for generator in generators {
        if chain.sift(generator.clone()).is_some() {
            chain.add_generator(generator.clone());
        }
    }
    let mut unchecked = chain.levels.len();
    while unchecked > 0 {
        unchecked = match unsifted_schreier_generator(&chain, unchecked - 1) {
            Some(residue) => chain.add_generator(residue) + 1,
            None => unchecked - 1,
        };
    }
    chain
}

/// What is left of the first u(γ)·s·u(γˢ)⁻¹ at `level` that the levels below do not contain.
fn unsifted_schreier_generator(chain: &Chain, level: usize) -> Option<Perm> {
    let from_level = chain.below(level);
    let tree = &chain.levels[level].tree;
    tree.orbit().iter().find_map(|&point| {
        let element = tree.element(point);
        chain.generators(level).find_map(|generator| from_level.sift(&element * generator))
    })
}
