//! What no chain can give: the part of the normalizer that its 2-elements do not generate.
//!
//! The dihedral trick also conjugates one involution to another. So an element that induces a given
//! map can be put together a basis vector at a time, each inside the centralizer of the earlier.

use super::braying::Braying;
use super::colours::{Colours, PartialMap};
use super::element::{Acting, Invertible};
use super::event::{Event, Watcher};
use super::tower::Floor;
use crate::chain::Group;
use crate::perm::{Perm, Point};

/// The most images of basis vectors that one search tries.
const MOST_TRIALS: usize = 20_000;

/// A map that keeps the colours and lies outside `known`, if a short search finds one.
pub fn unreached(colours: &Colours, known: &Group) -> Option<Perm> {
    let basis: Vec<u64> = (0..known.degree().ilog2()).map(|digit| 1 << digit).collect();
    let mut search = Search::new(colours, &basis, |_, _, (): &()| Some(()));
    search.below(known, true, ()).map(|()| search.map.perm())
}

impl<E: Acting, O: Watcher<E>> Braying<'_, '_, E, O> {
    /// Adds whatever else the layer's normalizer induces. `centralizers` lists a basis, with the
    /// centralizer of each vector in that of the last. Says whether the search ran to its end.
    pub fn complete(&mut self, centralizers: &[(u64, Floor)]) -> bool {
        let (layer, within) = (self.layer.clone(), self.within);
        let Some(colours) = &layer.colours else { return false };
        let basis: Vec<u64> = centralizers.iter().map(|&(vector, _)| vector).collect();
        self.tower.context.report(|| Event::Completing);
        while let Some(known) = self.induced.group.clone() {
            let tower = &mut *self.tower;
            let one = Invertible::new(tower.context.one.clone());
            let pull = |depth: usize, vector, so_far: &Invertible<E>| {
                let upper = depth.checked_sub(1).map_or(within, |last| centralizers[last].1);
                let y = Some(so_far.conjugate(&layer.element(vector)));
                let y = y.filter(|_| !tower.context.is_exhausted())?;
                let further = tower.conjugator(upper, centralizers[depth].1, &y)?;
                Some(Invertible::new(so_far.forward.times(&further)))
            };
            let mut search = Search::new(colours, &basis, pull);
            let (found, trials) = (search.below(&known, true, one), search.trials);
            if found.and_then(|element| self.offer(element.backward)) != Some(true) {
                return trials < MOST_TRIALS && !self.tower.context.is_exhausted();
            }
        }
        false
    }
}

/// A walk through the images of a basis, up to the group that is known.
struct Search<'a, F> {
    map: PartialMap<'a>,
    basis: &'a [u64],
    /// Given a depth, an image and the state so far, the next state if the image is possible.
    accept: F,
    trials: usize,
}

impl<'a, F> Search<'a, F> {
    fn new<S>(colours: &'a Colours, basis: &'a [u64], accept: F) -> Self
    where
        F: FnMut(usize, u64, &S) -> Option<S>,
    {
        Self { map: PartialMap::new(colours, basis), basis, accept, trials: 0 }
    }

    /// `fixing` is the known group's stabilizer of the images so far, and one image from each of
    /// its orbits is enough. So each map that is reached stands for a whole coset of that group.
    fn below<S>(&mut self, fixing: &Group, is_identity: bool, state: S) -> Option<S>
    where
        F: FnMut(usize, u64, &S) -> Option<S>,
    {
        let depth = self.map.depth();
        let Some(&own) = self.basis.get(depth) else { return (!is_identity).then_some(state) };
        let own = own as Point;
        let others =
            fixing.orbits(0).into_iter().filter(|orbit| orbit.binary_search(&own).is_err());
        for image in std::iter::once(own).chain(others.map(|orbit| orbit[0])) {
            self.map.truncate(depth);
            if self.trials == MOST_TRIALS || !self.map.push(image as u64) {
                continue;
            }
            self.trials += 1;
            let Some(next) = (self.accept)(depth, image as u64, &state) else { continue };
            let found = self.below(&stabilizer(fixing, image), is_identity && image == own, next);
            if found.is_some() {
                return found;
            }
        }
        None
    }
}

fn stabilizer(group: &Group, point: Point) -> Group {
    let mut group = group.clone();
    match (group.set_base_point(0, point), group) {
        (true, Group::Chain(chain)) => Group::Chain(chain.below(1)),
        (_, group) => group,
    }
}
