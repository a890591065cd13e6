//! The stabilizer of the allowable subgroup U, the costly part of each step.
//!
//! In a basis that follows an invariant series, the echelon form of U's annihilator falls into
//! blocks. They are fixed one at a time, from the diagonal outwards, so that each orbit is short.

mod actor;
mod canonical;
mod orbit;
mod section;
mod series;
mod top;

use actor::Actor;
use canonical::Canonical;
use orbit::Orbit;
use section::Section;

use super::automorphism::Automorphism;
use super::cover::Cover;
use super::hybrid::Hybrid;
use super::{Event, Stage, Tactics};
use crate::chain::Random;
use crate::error::{Error, Result};
use crate::linear::Matrix;
use crate::trace::Observer;

/// The most bytes that the generators' matrices on M may take.
const MATRIX_BYTES: u64 = 100_000_000;

/// The largest matrices that are reported, and how many.
const SHOWN_DIMENSION: usize = 10;
const SHOWN_MATRICES: usize = 2;

/// The automorphisms of the cover's quotient, among `group`, that extend to the next quotient.
pub fn stabilizer(
    cover: &Cover,
    group: &Hybrid<Automorphism>,
    tactics: Tactics,
    random: &mut Random,
    observer: &mut impl Observer<Event>,
) -> Result<Hybrid<Automorphism>> {
    let (quotient, size) = (cover.quotient(), cover.dimension());
    let moves = |matrix: &Matrix| cover.allowable.image(matrix) != cover.allowable;
    let count = group.generators().count();
    if count as u64 * Matrix::bytes(quotient.group.field, size, size) > MATRIX_BYTES {
        return match group.generators().any(|generator| moves(&cover.action(generator))) {
            false => {
                observer.report(|| Event::Acted {
                    generators: count,
                    moving: 0,
                    matrices: Vec::new(),
                });
                Ok(group.clone())
            }
            true => Err(Error::new(format!(
                "This group is too large: {count} automorphisms act on a multiplicator of \
                 dimension {size}, and their matrices would pass the memory limit."
            ))),
        };
    }
    let mut group = group.clone().map(|automorphism| Actor {
        matrix: cover.action(&automorphism),
        automorphism,
        quotient,
    });
    observer.report(|| {
        let moving: Vec<&Actor> = group.generators().filter(|actor| moves(&actor.matrix)).collect();
        let shown = moving.iter().take(if size <= SHOWN_DIMENSION { SHOWN_MATRICES } else { 0 });
        let matrices = shown.map(|actor| actor.matrix.transpose()).collect();
        Event::Acted { generators: count, moving: moving.len(), matrices }
    });
    if !group.generators().any(|actor| moves(&actor.matrix)) {
        return Ok(group.map(|actor| actor.automorphism));
    }
    let flag = series::invariant_flag(&group, &cover.nucleus, tactics.chop, random);
    let target = cover.allowable.image(&flag.inverse);
    group = group.map(|actor| Actor { matrix: flag.adapted(&actor.matrix), ..actor });
    let blocks = if tactics.chop { flag.blocks } else { Vec::from_iter(Some(0..size)) };
    if tactics.chop {
        let factors = || blocks.iter().rev().map(|block| block.len()).collect();
        observer.report(|| Event::Chopped { factors: factors() });
    }
    while let Some(section) = Section::first_moved(&target, &blocks, &group) {
        group = shrink(group, &section, tactics, random, observer)?;
    }
    Ok(group.map(|actor| actor.automorphism))
}

/// The stabilizer of one section, from the bottom of the group up: P, then S, then the rest.
fn shrink<'a>(
    mut group: Hybrid<Actor<'a>>,
    section: &Section,
    tactics: Tactics,
    random: &mut Random,
    observer: &mut impl Observer<Event>,
) -> Result<Hybrid<Actor<'a>>> {
    let prime = section.point.field().prime();
    let canonical = match tactics.canonical {
        true => Canonical::new(section, &mut group.unipotent, tactics.chop),
        false => Canonical::none(section),
    };
    let mut orbit = Orbit::new(&canonical, tactics.orbit_bytes);
    if !tactics.canonical {
        let sequence = group.unipotent.into_iter().map(|actor| (actor, prime)).collect();
        group.unipotent = orbit.extend_by(sequence)?.into_iter().map(|(actor, _)| actor).collect();
    }
    group.solvable = orbit.extend_by(group.solvable)?;
    let block = orbit.len();
    top::stabilize(&mut group, &mut orbit, random)?;
    observer.report(|| {
        Event::Stabilized(Stage {
            section: section.factors,
            folded: canonical.depth(),
            listed: orbit.len(),
            block,
            images: section.images_computed(),
            graph: orbit.graph(),
            parts: group.parts(),
        })
    });
    Ok(group)
}
