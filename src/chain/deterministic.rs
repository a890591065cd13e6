//! The deterministic Schreier–Sims algorithm.

use std::rc::Rc;

use super::schreier_tree::{Generator, SchreierTree};
use super::stabilizer_chain::{Chain, Level};
use crate::perm::{Perm, Point};
use crate::trace::{Observer, Silent};

/// What the algorithm does.
#[derive(Clone, Debug)]
pub enum Construction {
    /// The generator with this index is sifted.
    Given(usize),
    /// The Schreier generator u(γ)·s·u(γˢ)⁻¹ is sifted, where γ is `point` and s is `generator`.
    Schreier { level: usize, point: Point, generator: Generator },
    /// The last sift failed, and `chain` has a new strong generator, the last of `level`.
    Grown { level: usize, chain: Chain },
    /// The levels below `level` hold the whole stabilizer of its base point.
    Complete { level: usize },
}

/// Sifts every Schreier generator, from the last level up. Polynomial, but slow past small degrees.
pub fn deterministic(degree: usize, generators: &[Perm]) -> Chain {
    complete_chain(Chain::trivial(degree), generators, &mut Silent)
}

/// A chain of the trivial group whose base is `base`. Its orbits are single points until they grow.
pub fn bare_chain(degree: usize, base: &[Point]) -> Chain {
    let level = |&point: &Point| {
        Rc::new(Level { generators: Vec::new(), tree: SchreierTree::new(degree, point, &[]) })
    };
    Chain { degree, levels: base.iter().map(level).collect() }
}

/// Extends `chain` to a complete chain of the group that it generates with `generators`.
pub fn complete_chain(
    mut chain: Chain,
    generators: &[Perm],
    observer: &mut impl Observer<Construction>,
) -> Chain {
    for (index, generator) in generators.iter().enumerate() {
        observer.report(|| Construction::Given(index));
        if chain.sift(generator.clone()).is_some() {
            grow(&mut chain, generator.clone(), observer);
        }
    }
    for level in (0..chain.levels.len()).rev() {
        complete_level(&mut chain, level, observer);
    }
    chain
}

/// Completes `level`, given that the levels below are complete. A residue lies in this level's
/// group already, so the level's tree stays as it is and no Schreier generator is sifted twice.
fn complete_level(chain: &mut Chain, level: usize, observer: &mut impl Observer<Construction>) {
    let (generators, tree) = (chain.generator_list(level), chain.levels[level].tree.clone());
    let mut from_level = chain.below(level);
    for &point in tree.orbit() {
        let element = tree.element(point);
        for generator in &generators {
            observer.report(|| Construction::Schreier {
                level,
                point,
                generator: generator.clone(),
            });
            if let Some(residue) = from_level.sift(&element * generator) {
                for below in (level + 1..=grow(chain, residue, observer)).rev() {
                    complete_level(chain, below, observer);
                }
                from_level = chain.below(level);
            }
        }
    }
    observer.report(|| Construction::Complete { level });
}

/// Adds a strong generator and returns its level. Trees get no shortcuts, so each transversal
/// element is the word in the strong generators that a student would find by hand.
fn grow(chain: &mut Chain, perm: Perm, observer: &mut impl Observer<Construction>) -> usize {
    let lengths: Vec<usize> = chain.levels.iter().map(|level| level.tree.len()).collect();
    let home = chain.add_generator(perm);
    for level in 0..=home {
        let (root, length) = (chain.levels[level].tree.root(), chain.levels[level].tree.len());
        if lengths.get(level) != Some(&length) {
            let generators = chain.generator_list(level);
            Rc::make_mut(&mut chain.levels[level]).tree =
                SchreierTree::breadth_first(chain.degree, &[root], &generators, length);
        }
    }
    observer.report(|| Construction::Grown { level: home, chain: chain.clone() });
    home
}
