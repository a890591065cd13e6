//! The normalizer of X, a layer at a time.

use std::rc::Rc;

use super::braying::Braying;
use super::crowns::MAX_CROWN_RANK;
use super::element::Acting;
use super::event::{Event, Watcher};
use super::flags::extend_basis;
use super::layer::Layer;
use super::plans::Covers;
use super::tower::{Floor, TOP, Tower};

/// How many random elements must normalize a layer for the search to be left out.
const CONVINCING: usize = 16;
/// How many involutions are tried for one whose centralizer comes readily.
const ALTERNATIVES: usize = 4;
/// How many elements each centralizer makes before it is asked to conjugate.
const PRACTICE: usize = 16;

/// The parts that are added to Rowley and Taylor's method.
#[derive(Clone, Copy)]
pub struct Extras {
    /// Skip the chains that the shapes of X's elements rule out.
    pub colours: bool,
    /// Go on from O^{2'}(N)·C to N.
    pub completion: bool,
}

/// Why a result is more likely than most to fall short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// A centralizer gave no element but by the even case.
    Stalled,
    /// The search of a layer of this rank was sampled or cut short.
    Unfinished { rank: usize },
}

/// The floor of the normalizer of all the layers.
pub fn descend<E: Acting>(
    tower: &mut Tower<E, impl Watcher<E>>,
    layers: &[Rc<Layer<E>>],
    extras: Extras,
) -> (Floor, Option<Doubt>) {
    tower.context.report(|| Event::Series(layers));
    let (covers, mut floor, mut doubt) = (Covers::default(), TOP, None);
    for layer in layers {
        let is_kept = (0..CONVINCING).all(|at| layer.induced(&tower.element(floor, at)).is_some());
        tower.context.report(|| Event::Layer { is_kept });
        if is_kept {
            floor = tower.normalizing(floor, layer);
            continue;
        }
        let centralizers = centralize(tower, floor, layer);
        let centralizer = tower.newest();
        tower.element(centralizer, PRACTICE);
        let mut braying = Braying::new(tower, layer, floor);
        match layer.rank() {
            ..=MAX_CROWN_RANK => braying.cover_and_climb(&covers),
            _ => braying.sample(),
        };
        if extras.completion && !braying.is_saturated() && !braying.complete(&centralizers) {
            doubt = Some(Doubt::Unfinished { rank: layer.rank() });
        }
        let is_saturated = braying.is_saturated();
        let lifts = braying.finish();
        tower.context.report(|| Event::Normalized { is_saturated });
        floor = if lifts.is_empty() { centralizer } else { tower.extended(centralizer, &lifts) };
    }
    (floor, doubt)
}

/// The centralizer of the layer, by Bray's algorithm on one involution after another. Returns
/// their vectors, each with its floor.
///
/// Those that move least go first, which leaves the others the most room outside a normal
/// 2-subgroup. One that falls inside anyway is replaced, and at worst centralized by stages.
fn centralize<E: Acting>(
    tower: &mut Tower<E, impl Watcher<E>>,
    mut floor: Floor,
    layer: &Layer<E>,
) -> Vec<(u64, Floor)> {
    let mut vectors: Vec<u64> = (0..layer.rank()).map(|digit| 1 << digit).collect();
    if let Some(colours) = &layer.colours {
        vectors.extend((1..1 << layer.rank()).filter(|vector: &u64| !vector.is_power_of_two()));
        vectors.sort_by_key(|&vector| colours.moved[vector as usize]);
    }
    let (mut basis, mut floors) = (Vec::new(), Vec::new());
    while basis.len() < layer.rank() {
        let is_new = |vector: &u64| extend_basis(&mut basis.clone(), *vector);
        let choices: Vec<u64> = vectors.iter().copied().filter(is_new).take(ALTERNATIVES).collect();
        let ready = choices.iter().find_map(|&vector| {
            tower.context.report(|| Event::Centralizing { vector });
            let lower = tower.centralizer(floor, &layer.element(vector), &layer.below);
            lower.is_none().then(|| tower.context.report(|| Event::Postponed));
            Some((vector, lower?))
        });
        let (vector, lower) = ready.unwrap_or_else(|| {
            let vector = choices[0];
            tower.context.report(|| Event::Centralizing { vector });
            (vector, tower.centralizer_by_stages(floor, &layer.element(vector), &layer.below))
        });
        tower.element(lower, PRACTICE);
        let tally = tower.tally(lower);
        tower.context.report(|| Event::Centralized { tally });
        basis.push(vector);
        floors.push(lower);
        floor = lower;
    }
    basis.into_iter().zip(floors).collect()
}
