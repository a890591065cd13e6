//! Writing a member of a group as a straight-line program in the group's generators.

use super::deterministic::Construction;
use super::schreier_tree::SchreierTree;
use super::stabilizer_chain::{Chain, Division};
use crate::perm::{Perm, Point, Program};

/// A program and its line whose value is `element`; `None` if that is no member.
///
/// `history` tells how Schreier–Sims built the chain from `generators`. Each strong generator gets
/// a line by the recipe that made it, and then `element` is a product of transversal elements.
pub fn spell(
    generators: &[Perm],
    history: &[Construction],
    element: &Perm,
) -> Option<(Program, usize)> {
    let mut program = Program::new(element.degree(), generators);
    let mut chain = &Chain::trivial(element.degree());
    for pair in history.windows(2) {
        let Construction::Grown { chain: grown, .. } = &pair[1] else { continue };
        if let Construction::Schreier { level, point, generator } = &pair[0] {
            let start = transversal(&mut program, &chain.levels[*level].tree, *point)?;
            let start = program.product(start, program.find(generator)?);
            let perm = program.value(start).clone();
            let sifted = sifted_part(&mut program, &chain.below(*level), perm)?;
            let divisor = program.inverse(sifted);
            program.product(start, divisor);
        }
        chain = grown;
    }
    let line = sifted_part(&mut program, chain, element.clone())?;
    (program.value(line) == element).then_some((program, line))
}

/// The product ⋯u₁·u₀ of the transversal elements that sifting divides `perm` by.
fn sifted_part(program: &mut Program, chain: &Chain, perm: Perm) -> Option<usize> {
    let mut divisions: Vec<Division> = Vec::new();
    chain.sift_observed(perm, &mut divisions);
    chain.levels.iter().zip(divisions).try_fold(Program::IDENTITY, |product, (level, division)| {
        let factor = transversal(program, &level.tree, division.image)?;
        Some(program.product(factor, product))
    })
}

fn transversal(program: &mut Program, tree: &SchreierTree, point: Point) -> Option<usize> {
    let path: Vec<usize> =
        tree.path(point).map(|label| program.find(label)).collect::<Option<_>>()?;
    Some(path.chunk_by(|a, b| a == b).rev().fold(Program::IDENTITY, |product, run| {
        let power = program.power(run[0], &run.len().into());
        program.product(product, power)
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chain::tests::{closure, shuffled, some_generators};
    use crate::chain::{bare_chain, complete_chain, seeded};

    #[test]
    fn exactly_the_members_get_a_program_and_its_word_multiplies_out_to_them() {
        let random = &mut seeded(1);
        for round in 0..120 {
            let degree = 2 + round % 6;
            let generators = some_generators(degree, random);
            let base: Vec<Point> = shuffled(degree, random).images().take(round % 3).collect();
            let mut history = Vec::new();
            complete_chain(bare_chain(degree, &base), &generators, &mut history);
            let members = closure(degree, &generators);
            let stranger = shuffled(degree, random);
            for element in members.iter().step_by(1 + members.len() / 8).chain([&stranger]) {
                let spelt = spell(&generators, &history, element);
                assert_eq!(spelt.is_some(), members.contains(element));
                let Some((program, line)) = spelt else { continue };
                let (word, mut product) = (program.word(line), Perm::identity(degree));
                for &(index, inverted) in &word {
                    let letter = &generators[index];
                    product *= &if inverted { letter.inverse() } else { letter.clone() };
                }
                assert_eq!(&product, element);
                assert_eq!(program.needed_for(line).pop(), Some((line, word.len().into())));
            }
        }
    }
}
