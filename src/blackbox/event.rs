//! What the method reports.

use std::rc::Rc;

use num_bigint::BigUint;

use super::bray::Case;
use super::crowns::Cover;
use super::element::Acting;
use super::flags::Space;
use super::induced::Induced;
use super::layer::Layer;
use super::two_group::TwoGroup;
use crate::trace::Observer;

/// An observer of the method.
pub trait Watcher<E: Acting>: for<'a> Observer<Event<'a, E>> {}

impl<E: Acting, O: for<'a> Observer<Event<'a, E>>> Watcher<E> for O {}

pub enum Event<'a, E: Acting> {
    /// X is cut into these layers, which are normalized in order.
    Series(&'a [Rc<Layer<E>>]),
    /// Work starts on the next layer. If `is_kept`, the group so far seems to normalize it already.
    Layer {
        is_kept: bool,
    },
    /// The next involution to centralize, on the way to the centralizer C of the layer.
    Centralizing {
        vector: u64,
    },
    Trick(Trick<'a, E>),
    /// That involution's centralizer gives elements too slowly, so it is put off.
    Postponed,
    /// A centralizer is reached through this many quotients.
    Staged {
        stages: usize,
    },
    /// A centralizer gives up, and makes do with what it can salvage.
    Stalled,
    Centralized {
        tally: Tally,
    },
    /// These chains cover the involutions, and will be Brayed.
    Covering(&'a Cover),
    /// These chains cover what could double a 2-group with this series of fixed spaces.
    Climbing {
        order: BigUint,
        series: &'a [Space],
        chains: usize,
    },
    /// The layer is too wide for crowns, so chains are drawn at random.
    Sampling,
    Chain {
        flag: &'a [u64],
        fate: Fate,
    },
    /// An element has enlarged the group induced on the layer, by the map with these `images`.
    Grew {
        images: &'a [u64],
        induced: &'a Induced<E>,
    },
    /// The search for what no chain can give begins.
    Completing,
    /// The layer is done. If `is_saturated`, every map that keeps its colours is induced.
    Normalized {
        is_saturated: bool,
    },
    /// The result's generators are chosen, and its order is computed.
    Measuring,
    /// A sign of life, after so many steps of the walks.
    Working {
        steps: u64,
    },
}

/// Bray's trick on x and y = xʰ, which are involutions modulo a subgroup.
pub struct Trick<'a, E: Acting> {
    pub x: &'a E,
    pub h: &'a E,
    pub y: &'a E,
    pub modulo: &'a TwoGroup<E>,
    pub case: &'a Case,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    /// Every map that keeps both the chain and the colours is induced already.
    Needless,
    /// It begins like an earlier chain whose root's stabilizer normalized the whole layer.
    Settled,
    /// It was Brayed up to the subspace of this dimension, whose stabilizer normalizes the layer.
    Brayed { depth: usize },
}

/// How a centralizer came by its elements.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub odd: usize,
    pub even: usize,
    /// Walks that ended at a conjugate that was known.
    pub met: usize,
    pub steps: usize,
    pub found: usize,
}
