//! The first group: a subgroup of GL(d,p) that holds all that Aut(G) induces on V = G/Φ(G).

mod characteristic;
mod fingerprints;
mod graded;
mod keeper;
mod parabolic;
mod partial;

use std::ops::Range;
use std::rc::Rc;

use fingerprints::Fingerprints;
use graded::Graded;
use num_bigint::BigUint;
use parabolic::{block_generators, parabolic, projective_order, scalars};

use super::automorphism::Automorphism;
use super::hybrid::{Domain, Flag, Hybrid};
use super::{Event, Weighted};
use crate::error::{Error, Result};
use crate::linear::{Matrix, Vector};
use crate::trace::Observer;

/// The most vectors in V for which fingerprints are taken.
const MOST_VECTORS: u64 = 1 << 21;

/// The most overgroups of each class that are reported.
const SHOWN_LINES: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    /// What keeps the fingerprints of the minimal overgroups of Φ(G).
    Over,
    /// What keeps a flag of characteristic subgroups.
    Char,
    /// All of GL(d,p).
    Full,
}

pub fn first_group(
    group: &Weighted,
    asked: Option<Start>,
    observer: &mut impl Observer<Event>,
) -> Result<Hybrid<Automorphism>> {
    let graded = Graded::new(group);
    let whole = || Flag::new(&[Matrix::identity(group.field, group.rank())]);
    let flag = Rc::new(match asked {
        Some(Start::Full) => whole(),
        _ => characteristic::flag(&graded),
    });
    let vectors = u64::from(group.field.prime()).checked_pow(group.rank() as u32);
    let wants_fingerprints = match (asked, vectors.filter(|&count| count <= MOST_VECTORS)) {
        (Some(Start::Over), None) => {
            return Err(Error::new(format!(
                "The start Over takes fingerprints of at most {MOST_VECTORS} elements of G/Φ(G), \
                 and here there are {}^{}. Choose Char.",
                group.field.prime(),
                group.rank()
            )));
        }
        (None, Some(vectors)) => is_worth_refining(group, &graded, &flag, vectors),
        _ => asked == Some(Start::Over),
    };
    let refined =
        wants_fingerprints.then(|| refine(&graded, &flag, whole(), asked.is_some())).flatten();
    let (start, fingerprints, matrices) = match refined {
        Some((matrices, fingerprints)) => (Start::Over, Some(fingerprints), matrices),
        None if flag.blocks.len() > 1 || asked == Some(Start::Char) => {
            (Start::Char, None, parabolic(&flag))
        }
        None => (Start::Full, None, parabolic(&flag)),
    };
    observer.report(|| Event::Started {
        start,
        blocks: flag.blocks.iter().map(|block| block.len()).collect(),
        classes: fingerprints.as_ref().map_or(Vec::new(), samples),
        parts: matrices.parts(),
    });
    Ok(matrices.map(|matrix| Automorphism::linear(&matrix)))
}

fn samples(fingerprints: &Fingerprints) -> Vec<(usize, Vec<Vector>)> {
    let classes = (0..fingerprints.classes.len()).map(|class| fingerprints.lines(class));
    classes.map(|lines| (lines.len(), lines.take(SHOWN_LINES).collect())).collect()
}

/// Whether the flag's stabilizer might have orbits longer than the work of taking fingerprints.
fn is_worth_refining(group: &Weighted, graded: &Graded, flag: &Flag, vectors: u64) -> bool {
    if group.presentation.is_abelian() {
        return false;
    }
    let may_shrink = |block: &&Range<usize>| {
        let acts = |k| !graded.adjoint(&flag.basis.row(k), 0).is_zero();
        (group.class() > 2 && (*block).clone().any(acts))
            || !block_generators(flag, block).iter().all(|matrix| graded.is_kept_by(matrix))
    };
    let blocks = flag.blocks.iter().filter(|block| block.len() > 1).filter(may_shrink);
    let bound: BigUint = blocks.map(|block| projective_order(group.field, block.len())).product();
    bound > BigUint::from(4 * vectors)
}

/// The group that keeps the fingerprints, and those. There is none if the
/// search for it runs too long, or if it is the flag's whole stabilizer and nobody `insists`.
fn refine(
    graded: &Graded,
    flag: &Rc<Flag>,
    whole: Flag,
    insists: bool,
) -> Option<(Hybrid<Matrix>, Fingerprints)> {
    let mut fingerprints = Fingerprints::new(graded, flag);
    let coarse = parabolic(flag);
    if coarse.generators().all(|map| graded.is_kept_by(map) && fingerprints.are_kept_by(map)) {
        return insists.then_some((coarse, fingerprints));
    }
    let (top, order) = keeper::group(graded, &mut fingerprints)?;
    let mut solvable = scalars(&whole, &whole.blocks[0]);
    solvable.retain(|(scalar, _)| graded.is_kept_by(scalar));
    let scalar_order: BigUint = solvable.iter().map(|&(_, order)| BigUint::from(order)).product();
    let top_order = order / scalar_order;
    let top = if top_order.bits() > 1 { top } else { Vec::new() };
    let domain = Domain::Lines(Rc::new(whole));
    Some((Hybrid { top, top_order, domain, solvable, unipotent: Vec::new() }, fingerprints))
}
