//! Braying a chain (Algorithm 3.1): the elements that centralize each of its quotients in turn.

use std::rc::Rc;

use super::element::Acting;
use super::event::{Event, Fate, Watcher};
use super::flags::Flag;
use super::induced::Induced;
use super::layer::Layer;
use super::tower::{Floor, Tower};
use super::two_group::TwoGroup;

/// How many elements in a row must normalize the layer and add nothing, for a chain to be done.
const PATIENCE: usize = 8;

/// The work on one layer.
pub struct Braying<'t, 'a, E: Acting, O> {
    pub tower: &'t mut Tower<'a, E, O>,
    pub layer: Rc<Layer<E>>,
    /// The group in which the layer is normalized.
    pub within: Floor,
    pub induced: Induced<E>,
    /// The floors up to this one outlast the chains.
    lasting: Floor,
    /// The last chain Brayed, as far as was needed. The next one reuses the root that they share.
    path: Vec<Link<E>>,
}

struct Link<E: Acting> {
    vector: u64,
    subgroup: TwoGroup<E>,
    stabilizer: Floor,
}

impl<'t, 'a, E: Acting, O: Watcher<E>> Braying<'t, 'a, E, O> {
    pub fn new(tower: &'t mut Tower<'a, E, O>, layer: &Rc<Layer<E>>, within: Floor) -> Self {
        tower.is_hurried = true;
        let induced = Induced::trivial(layer.rank(), tower.context.random);
        Self {
            lasting: tower.newest(),
            tower,
            layer: layer.clone(),
            within,
            induced,
            path: Vec::new(),
        }
    }

    /// Brays the chain unless it can add nothing. Says whether the induced group grew.
    pub fn consider(&mut self, flag: &Flag) -> bool {
        let before = self.induced.lifts.len();
        let shared = self.path.iter().zip(flag).take_while(|(link, v)| link.vector == **v).count();
        let fate = if shared > 0 && shared == self.path.len() {
            Fate::Settled
        } else if self.is_needless(flag) {
            Fate::Needless
        } else {
            self.path.truncate(shared);
            self.bray(flag);
            Fate::Brayed { depth: self.path.len() }
        };
        self.tower.context.report(|| Event::Chain { flag, fate });
        self.induced.lifts.len() > before
    }

    /// Keeps `element` if it adds to the induced group. `None` if it does not normalize the layer.
    pub fn offer(&mut self, element: E) -> Option<bool> {
        let images = self.layer.induced(&element)?;
        let grew = self.induced.add(element, &images, self.tower.context.random);
        if grew {
            let (images, induced) = (&images, &self.induced);
            self.tower.context.report(|| Event::Grew { images, induced });
        }
        Some(grew)
    }

    /// Drops the chains' floors, and returns the elements found.
    pub fn finish(self) -> Vec<E> {
        self.tower.return_to(self.lasting);
        self.tower.is_hurried = false;
        self.induced.lifts
    }

    fn is_needless(&self, flag: &Flag) -> bool {
        let known = self.layer.colours.as_ref().zip(self.induced.group.as_ref());
        known
            .is_some_and(|(colours, group)| colours.keeping(flag).iter().all(|g| group.contains(g)))
    }

    fn bray(&mut self, flag: &Flag) {
        self.tower.return_to(self.path.last().map_or(self.lasting, |link| link.stabilizer));
        for &vector in &flag[self.path.len()..] {
            let (parent, below) = match self.path.last() {
                Some(link) => (link.stabilizer, &link.subgroup),
                None => (self.within, &self.layer.below),
            };
            let x = self.layer.element(vector);
            let stabilizer = (self.tower.centralizer(parent, &x, below))
                .unwrap_or_else(|| self.tower.centralizer_by_stages(parent, &x, below));
            let mut subgroup = below.clone();
            subgroup.double(&x, 0);
            self.path.push(Link { vector, subgroup, stabilizer });
            if self.harvest(stabilizer) {
                break;
            }
        }
    }

    /// Offers a floor's elements until they add nothing. False at one that does not normalize the
    /// layer. If none is met, the rest of the chain would only give a subgroup.
    fn harvest(&mut self, floor: Floor) -> bool {
        let (mut index, mut streak) = (0, 0);
        while streak < PATIENCE {
            let element = self.tower.element(floor, index);
            let Some(grew) = self.offer(element) else { return false };
            streak = if grew && self.induced.group.is_some() { 0 } else { streak + 1 };
            index += 1;
        }
        true
    }
}
