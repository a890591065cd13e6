//! An invariant series through the dual of M, on whose factors the normal p-subgroup is trivial.

use super::Actor;
use crate::chain::Random;
use crate::linear::{Matrix, Subspace, composition_factors};
use crate::pgroup::hybrid::{Flag, Hybrid};

/// A flag through `nucleus`, which is invariant for a theoretical reason. With `chop`, its factors
/// are irreducible.
pub fn invariant_flag(
    group: &Hybrid<Actor>,
    nucleus: &Subspace,
    chop: bool,
    random: &mut Random,
) -> Flag {
    let (field, size) = (nucleus.basis().field(), nucleus.ambient());
    let identity = Matrix::identity(field, size);
    let moving = group.unipotent.iter().filter(|actor| actor.matrix != identity);
    let nilpotent: Vec<Matrix> = moving.map(|actor| &actor.matrix - &identity).collect();
    let others = group.generators().take(group.top.len() + group.solvable.len());
    let others: Vec<&Matrix> = others.map(|actor| &actor.matrix).collect();
    let (mut term, mut factors) = (Subspace::whole(field, size), Vec::new());
    for floor in [nucleus, &Subspace::zero(field, size)] {
        while term.dimension() > floor.dimension() {
            // P is normal, so [term, P] is invariant too. Only the factors need the MeatAxe.
            let mut next = floor.clone();
            for matrix in &nilpotent {
                for row in (term.basis() * matrix).rows().filter(|row| !row.is_zero()) {
                    next.insert(row);
                }
            }
            match chop {
                true => factors.extend(composition_factors(&others, &term, &next, random)),
                false => factors.push(term.complement(&next)),
            }
            term = next;
        }
    }
    Flag::new(&factors)
}
