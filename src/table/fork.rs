//! The choice of the next term of a series that runs through the characteristic layers.

use super::cayley::Element;
use super::layers::Layer;
use super::subgroup::Subgroup;
use crate::chain::{Generator, ProductReplacement, Random};
use crate::luks::Transversal;
use crate::perm::{Classes, Perm};

/// How many random elements stand for a stabilizer. Too few would cost pruning, never an answer.
const SAMPLES: usize = 16;

/// The subgroups that can follow a term, numbered. No two share a new element.
pub struct Fork {
    /// What each adds to the generators of the term.
    generators: Vec<Vec<Element>>,
    /// For each, a digest of the colours of its new elements.
    looks: Vec<u64>,
    branch_of: Vec<Option<usize>>,
}

impl Fork {
    /// The fork above `term`, which lies within one of the `layers`.
    pub fn new(term: &Subgroup, layers: &[Layer], colours: &[u64]) -> Self {
        let table = term.table();
        let layer = &layers[layers.partition_point(|layer| layer.above.order() <= term.order())];
        let mut fork = Self {
            generators: Vec::new(),
            looks: Vec::new(),
            branch_of: vec![None; table.order()],
        };
        for &x in layer.above.elements() {
            if term.contains(x) || fork.branch_of[x].is_some() {
                continue;
            }
            let generators = match layer.prime {
                Some(_) => vec![x],
                None => layer.above.generators()[layer.below.generators().len()..].to_vec(),
            };
            let mut look = 0u64;
            for &new in &term.clone().joined(&generators).elements()[term.order()..] {
                fork.branch_of[new] = Some(fork.looks.len());
                look = look.wrapping_add(colours[new]);
            }
            fork.generators.push(generators);
            fork.looks.push(look);
        }
        fork
    }

    /// The look that the fewest branches have.
    pub fn rarest_look(&self) -> u64 {
        let mut looks = self.looks.clone();
        looks.sort_unstable();
        looks.chunk_by(|a, b| a == b).min_by_key(|run| run.len()).map_or(0, |run| run[0])
    }

    pub fn branches(&self, look: u64) -> Vec<usize> {
        (0..self.looks.len()).filter(|&branch| self.looks[branch] == look).collect()
    }

    pub fn term<'a>(&self, below: &Subgroup<'a>, branch: usize) -> Subgroup<'a> {
        below.clone().joined(&self.generators[branch])
    }

    /// Where an automorphism that keeps the term below takes a branch.
    fn image(&self, branch: usize, by: &Perm) -> usize {
        self.branch_of[by.image(self.generators[branch][0])].expect("it keeps the layer too")
    }

    pub fn orbits(&self, automorphisms: &[Perm]) -> Classes {
        let mut orbits = Classes::new(self.looks.len());
        for automorphism in automorphisms {
            for branch in 0..self.looks.len() {
                orbits.merge(branch, self.image(branch, automorphism));
            }
        }
        orbits
    }

    /// Elements of the group of `automorphisms` that keep `branch`. Most often they generate all such.
    pub fn stabilizer(
        &self,
        automorphisms: &[Perm],
        branch: usize,
        random: &mut Random,
    ) -> Vec<Perm> {
        if automorphisms.iter().all(|by| self.image(branch, by) == branch) {
            return automorphisms.to_vec();
        }
        let generators: Vec<_> = automorphisms.iter().cloned().map(Generator::new).collect();
        let image = |branch, by: &Perm| self.image(branch, by);
        let orbit = Transversal::spanning(self.looks.len(), branch, &generators, image);
        let mut source = ProductReplacement::new(self.branch_of.len(), automorphisms, random);
        let sample = |_| {
            let mut element = source.next(random).clone();
            orbit.divide(image(branch, &element), &mut element);
            element
        };
        (0..SAMPLES).map(sample).collect()
    }
}
