//! The recursion that finds a stabilizer, and notes its steps for transporters to follow.

use num_bigint::BigUint;

use super::blocks::Blocks;
use super::event::{Call, Event, Split};
use super::plan::{Node, Step, Walk};
use super::relation::{Relation, Tuple};
use super::sieve::Sieve;
use super::transversal::Transversal;
use crate::chain::Generator;
use crate::perm::Perm;
use crate::trace::Observer;

/// What the recursion asks of a group. It is always transitive on the `blocks` in question.
pub trait Divisible: Sized {
    fn generators(&self) -> &[Generator];

    fn order(&self) -> &BigUint;

    /// The stabilizer of `block`. Its cosets are numbered by the blocks.
    fn block_stabilizer(self, blocks: &Blocks, block: usize) -> (Self, Transversal);

    /// A proper subgroup that contains the kernel of the action on `blocks`, and its cosets.
    fn subgroup(self, blocks: &Blocks) -> (Self, Transversal);

    /// Grows the solutions in that subgroup to those in the group, given a way to `solve` a coset.
    /// Returns the factor by which they grew.
    fn extend(
        &mut self,
        blocks: &Blocks,
        cosets: &Transversal,
        solve: impl FnMut(usize) -> Option<Perm>,
    ) -> usize;
}

/// A block system on the points in one place of the tuples.
type System<'a> = (usize, &'a Blocks);

pub struct Recursion<'a, O> {
    pub relation: &'a dyn Relation,
    pub identity: &'a Perm,
    pub observer: &'a mut O,
}

impl<O: Observer<Event>> Recursion<'_, O> {
    /// The elements of `group` that keep `tuples`, which are all of the set in some window.
    ///
    /// A `system` stays in use until the window lies in one of its blocks. So the cosets on the way
    /// there number at most the order of the primitive group on those blocks, which is Luks's bound.
    pub fn stabilize<G: Divisible>(
        &mut self,
        group: G,
        tuples: &[Tuple],
        system: Option<System>,
    ) -> (G, Node) {
        if self.is_kept(&group, tuples) {
            let node = self.settle(&group, tuples);
            return (group, node);
        }
        self.divide(group, tuples, system)
    }

    fn is_kept(&self, group: &impl Divisible, tuples: &[Tuple]) -> bool {
        group.generators().iter().all(|generator| self.relation.receives(tuples, generator))
    }

    fn settle(&mut self, group: &impl Divisible, tuples: &[Tuple]) -> Node {
        let sieve = Sieve::new(self.identity.degree(), group.generators(), tuples);
        let call = self.enter(&sieve, tuples, group.order().clone(), Split::Settled);
        self.leave(call, group, None)
    }

    fn divide<G: Divisible>(
        &mut self,
        group: G,
        tuples: &[Tuple],
        system: Option<System>,
    ) -> (G, Node) {
        let sieve = Sieve::new(self.identity.degree(), group.generators(), tuples);
        let (group, call, step) = if sieve.shares().len() > 1 {
            self.by_orbits(group, &sieve, tuples, system)
        } else {
            self.by_blocks(group, &sieve, tuples, system)
        };
        let node = self.leave(call, &group, Some(Box::new((sieve, step))));
        (group, node)
    }

    /// Takes the windows in turn. A run of those that the group keeps already is one call.
    fn by_orbits<G: Divisible>(
        &mut self,
        mut group: G,
        sieve: &Sieve,
        tuples: &[Tuple],
        system: Option<System>,
    ) -> (G, Call, Step) {
        let has_colours = tuples.iter().any(|tuple| tuple.colour != tuples[0].colour);
        let split = Split::Orbits { count: sieve.shares().len(), has_colours };
        let call = self.enter(sieve, tuples, group.order().clone(), split);
        let sorted = sieve.sort(tuples, self.identity).expect("the sieve was made of these tuples");
        let (mut parts, mut done) = (Vec::new(), 0);
        for share in sieve.shares() {
            if self.is_kept(&group, &sorted[share.clone()]) {
                continue;
            }
            if done < share.start {
                parts.push(self.settle(&group, &sorted[done..share.start]));
            }
            let (smaller, part) = self.divide(group, &sorted[share.clone()], system);
            parts.push(part);
            (group, done) = (smaller, share.end);
        }
        if done < sorted.len() {
            parts.push(self.settle(&group, &sorted[done..]));
        }
        (group, call, Step::Orbits(parts))
    }

    fn by_blocks<G: Divisible>(
        &mut self,
        group: G,
        sieve: &Sieve,
        tuples: &[Tuple],
        system: Option<System>,
    ) -> (G, Call, Step) {
        let (place, blocks) = self.choose_blocks(group.generators(), sieve, tuples, system);
        let count = blocks.count();
        let size = sieve.orbit(tuples[0].points()[place]).len() / count;
        let order = group.order().clone();
        let weights = blocks.weights(tuples, place, self.identity);
        if let Some(block) = odd_one_out(&weights) {
            let call = self.enter(sieve, tuples, order, Split::Pinned { count, size });
            let (subgroup, cosets) = group.block_stabilizer(&blocks, block);
            let (kept, within) = self.stabilize(subgroup, tuples, Some((place, &blocks)));
            let weight = weights[block];
            return (kept, call, Step::Pinned { place, blocks, weight, cosets, within });
        }
        let (subgroup, cosets) = group.subgroup(&blocks);
        let split = Split::Blocks { count, size, cosets: cosets.len() };
        let call = self.enter(sieve, tuples, order, split);
        let (mut kept, within) = self.stabilize(subgroup, tuples, Some((place, &blocks)));
        let mut walk = Walk { relation: self.relation, observer: self.observer };
        let solved = kept.extend(&blocks, &cosets, |coset| {
            walk.coset(&within, tuples, self.identity, &cosets, coset)
        });
        // Any other set that has solutions has them in as many cosets.
        let attempts = cosets.len() - solved + 1;
        (kept, call, Step::Cosets { cosets, attempts, within })
    }

    /// Single points where all tuples share one; else the system in use; else maximal blocks on
    /// the longest orbit.
    fn choose_blocks(
        &self,
        generators: &[Generator],
        sieve: &Sieve,
        tuples: &[Tuple],
        system: Option<System>,
    ) -> (usize, Blocks) {
        let degree = self.identity.degree();
        let first = tuples[0].points();
        let orbit = |place: usize| sieve.orbit(first[place]);
        let places = (0..self.relation.arity()).filter(|&place| orbit(place).len() > 1);
        let is_shared = |&place: &usize| tuples.iter().all(|t| t.points()[place] == first[place]);
        if let Some(place) = places.clone().find(is_shared) {
            return (place, Blocks::named(degree, orbit(place), |point| point));
        }
        let inherited = system.map(|(place, blocks)| (place, blocks.within(orbit(place))));
        inherited.filter(|(_, blocks)| blocks.count() > 1).unwrap_or_else(|| {
            let place = places.rev().max_by_key(|&place| orbit(place).len()).unwrap_or_default();
            (place, Blocks::maximal(degree, generators, orbit(place)))
        })
    }

    fn enter(&mut self, sieve: &Sieve, tuples: &[Tuple], order: BigUint, split: Split) -> Call {
        let call = Call::new(sieve.extent(self.relation.arity()), tuples, order, split);
        self.observer.report(|| Event::Enter { call: call.clone(), in_coset: false });
        call
    }

    fn leave(
        &mut self,
        call: Call,
        kept: &impl Divisible,
        step: Option<Box<(Sieve, Step)>>,
    ) -> Node {
        self.observer.report(|| Event::Leave { kept: kept.order().clone() });
        Node { call, kept: kept.order().clone(), step }
    }
}

/// The place of the largest weight that occurs just once.
fn odd_one_out(weights: &[usize]) -> Option<usize> {
    let mut sorted = weights.to_vec();
    sorted.sort_unstable();
    let single = sorted.chunk_by(|a, b| a == b).rfind(|run| run.len() == 1)?;
    weights.iter().position(|&weight| weight == single[0])
}
