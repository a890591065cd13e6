//! A tree of subgroups, each known only as a supply of its uniformly random elements.
//!
//! A floor makes its elements from those of its parent, on demand. No floor is ever replaced by the
//! group that a sample generates, so none is lost for want of generators.

use std::rc::Rc;

use super::centralizer::Centralizer;
use super::context::Context;
use super::element::{Acting, Invertible};
use super::event::{Event, Tally, Watcher};
use super::layer::Layer;
use super::source::Source;
use super::two_group::TwoGroup;

/// The steps without success after which a centralizer is tried some other way.
const QUICK: usize = 300;
/// How many elements a centralizer must give in that time.
const PROBES: usize = 4;
/// How many elements stand for a group when its quotients are looked for.
const WITNESSES: usize = 12;
/// The most random elements whose powers a stalled centralizer tries.
const SALVAGE: usize = 48;
/// The most conjugates that one centralizer remembers, times the cost of a product.
const MEMORY: u64 = 1 << 23;

/// A subgroup's place in the tower.
pub type Floor = usize;

/// The whole group.
pub const TOP: Floor = 0;

pub struct Tower<'a, E: Acting, O> {
    pub context: Context<'a, E, O>,
    /// Whether new centralizers give up early. One chain that fails is made up for by others.
    pub is_hurried: bool,
    floors: Vec<Storey<E>>,
    /// Generators of X, which every quotient must respect.
    subject: Vec<E>,
}

struct Storey<E: Acting> {
    parent: Floor,
    supply: Supply<E>,
    elements: Vec<E>,
    /// How many of the parent's elements have been used.
    used: usize,
}

enum Supply<E: Acting> {
    Generated(Source<E>),
    /// With the steps that it may take without success.
    Centralizer(Box<Centralizer<E>>, usize),
    /// The parent's elements that normalize a layer, which seem to be all of them.
    Normalizing(Rc<Layer<E>>),
    /// The parent times a group that normalizes it.
    Extension(Source<E>),
}

impl<'a, E: Acting, O: Watcher<E>> Tower<'a, E, O> {
    pub fn new(generators: &[E], subject: &[E], context: Context<'a, E, O>) -> Self {
        let source = Source::new(&context.one, generators, context.random);
        let mut tower =
            Self { context, is_hurried: false, floors: Vec::new(), subject: subject.to_vec() };
        tower.add(TOP, Supply::Generated(source));
        tower
    }

    /// The floor's random element with this number.
    pub fn element(&mut self, floor: Floor, index: usize) -> E {
        while self.floors[floor].elements.len() <= index {
            self.supply(floor);
        }
        self.floors[floor].elements[index].clone()
    }

    pub fn newest(&self) -> Floor {
        self.floors.len() - 1
    }

    /// Forgets the floors that were added after this one.
    pub fn return_to(&mut self, floor: Floor) {
        self.floors.truncate(floor + 1);
    }

    pub fn normalizing(&mut self, parent: Floor, layer: &Rc<Layer<E>>) -> Floor {
        self.add(parent, Supply::Normalizing(layer.clone()))
    }

    pub fn extended(&mut self, parent: Floor, by: &[E]) -> Floor {
        let source = Source::new(&self.context.one, by, self.context.random);
        self.add(parent, Supply::Extension(source))
    }

    /// The centralizer of x modulo a normal subgroup, if its elements come readily.
    pub fn centralizer(&mut self, parent: Floor, x: &E, modulo: &TwoGroup<E>) -> Option<Floor> {
        let before = self.newest();
        let floor = self.add_centralizer(parent, Centralizer::new(x, modulo, None));
        while self.floors[floor].elements.len() < PROBES {
            if self.walker(floor).is_none_or(|walker| walker.misses > QUICK) {
                self.return_to(before);
                return None;
            }
            self.supply(floor);
        }
        Some(floor)
    }

    /// The same centralizer, by way of ever finer quotients, in each of which x has few conjugates.
    pub fn centralizer_by_stages(&mut self, parent: Floor, x: &E, modulo: &TwoGroup<E>) -> Floor {
        let mut generators: Vec<E> = (0..WITNESSES).map(|at| self.element(parent, at)).collect();
        generators.extend_from_slice(&self.subject);
        let (mut floor, mut stages) = (parent, 0);
        let mut commutators = self.commutators(floor, x);
        for quotient in E::quotients(&generators, self.context.random) {
            let stage = Centralizer::new(x, modulo, Some(quotient));
            self.context.charge(2 * WITNESSES);
            if !commutators.iter().all(|commutator| stage.is_trivial_on(commutator)) {
                floor = self.add_centralizer(floor, stage);
                commutators = self.commutators(floor, x);
                stages += 1;
            }
        }
        self.context.report(|| Event::Staged { stages });
        self.add_centralizer(floor, Centralizer::new(x, modulo, None))
    }

    /// An element of `upper` that takes y to the involution that `lower` centralizes in it.
    pub fn conjugator(&mut self, upper: Floor, lower: Floor, y: &E) -> Option<E> {
        if lower == upper {
            return Some(y.one());
        }
        let first = Invertible::new(self.conjugator(upper, self.floors[lower].parent, y)?);
        let Supply::Centralizer(walker, _) = &mut self.floors[lower].supply else { return None };
        Some(first.forward.times(&walker.conjugator(&first.conjugate(y), &mut self.context)?))
    }

    pub fn tally(&self, floor: Floor) -> Tally {
        self.walker(floor).map(|walker| walker.tally).unwrap_or_default()
    }

    /// Whether this floor, or one above it, had to fall back on the even case.
    pub fn has_stalled(&self, floor: Floor) -> bool {
        let Storey { parent, supply, .. } = &self.floors[floor];
        floor != TOP && (matches!(supply, Supply::Generated(_)) || self.has_stalled(*parent))
    }

    fn walker(&self, floor: Floor) -> Option<&Centralizer<E>> {
        let Supply::Centralizer(walker, _) = &self.floors[floor].supply else { return None };
        Some(walker)
    }

    fn commutators(&mut self, floor: Floor, x: &E) -> Vec<E> {
        let commutator = |at| Invertible::new(self.element(floor, at)).commutator(x);
        (0..WITNESSES).map(commutator).collect()
    }

    fn room(&self) -> usize {
        let is_hurried = self.is_hurried || self.context.is_exhausted();
        let room = if is_hurried { 0 } else { MEMORY / self.context.one.cost() };
        (room as usize).clamp(2 * QUICK, 1 << 16)
    }

    fn add_centralizer(&mut self, parent: Floor, walker: Centralizer<E>) -> Floor {
        self.add(parent, Supply::Centralizer(Box::new(walker), self.room()))
    }

    fn add(&mut self, parent: Floor, supply: Supply<E>) -> Floor {
        self.floors.push(Storey { parent, supply, elements: Vec::new(), used: 0 });
        self.newest()
    }

    /// Tries to make one more element.
    fn supply(&mut self, floor: Floor) {
        let storey = &mut self.floors[floor];
        if let Supply::Generated(source) = &mut storey.supply {
            return storey.elements.push(source.next(self.context.random));
        }
        let (parent, used) = (storey.parent, storey.used);
        let h = self.element(parent, used);
        let (Storey { supply, elements, used, .. }, context) =
            (&mut self.floors[floor], &mut self.context);
        *used += 1;
        match supply {
            Supply::Generated(source) | Supply::Extension(source) => {
                elements.push(h.times(&source.next(context.random)));
            }
            Supply::Normalizing(layer) => elements.extend(layer.induced(&h).map(|_| h)),
            Supply::Centralizer(walker, room) => {
                elements.extend(walker.reduce(h, *room, context));
                if walker.misses > 3 * *room {
                    let count = (*room / 40).min(SALVAGE);
                    context.charge(4 * count * count);
                    let known = [&walker.salvage(count, context.random)[..], elements].concat();
                    *supply = Supply::Generated(Source::new(&context.one, &known, context.random));
                    context.report(|| Event::Stalled);
                }
            }
        }
    }
}
