//! The induction down the series: from the automorphisms of one quotient to those of the next.

use super::automorphism::{Automorphism, Quotient};
use super::cover::Cover;
use super::hybrid::{Hybrid, Parts};
use super::stabilizer::stabilizer;
use super::start::{Start, first_group};
use super::{Event, Weighted};
use crate::chain::Random;
use crate::error::{Error, Result};
use crate::trace::Observer;

/// How one step takes its stabilizer. Every choice gives the same group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tactics {
    /// Work along a composition series of M, a small section at a time.
    pub chop: bool,
    /// Keep the solvable normal subgroup as a polycyclic sequence.
    pub polycyclic: bool,
    /// With `polycyclic`, let a canonical form stand for each orbit of the normal p-subgroup.
    pub canonical: bool,
    /// The most bytes that the points of one orbit may take.
    pub orbit_bytes: u64,
}

impl Default for Tactics {
    fn default() -> Self {
        Self { chop: true, polycyclic: true, canonical: true, orbit_bytes: 160_000_000 }
    }
}

/// A group of automorphisms of the quotient of some class, which holds all that extend to the group.
#[derive(Clone)]
pub struct Lifting<'a> {
    group: &'a Weighted,
    class: usize,
    automorphisms: Hybrid<Automorphism>,
    random: Random,
}

impl<'a> Lifting<'a> {
    /// Begins at G/Φ(G), for a group that is not trivial. Without a `start`, it chooses one.
    pub fn new(
        group: &'a Weighted,
        start: Option<Start>,
        random: Random,
        observer: &mut impl Observer<Event>,
    ) -> Result<Self> {
        Ok(Self { group, class: 1, automorphisms: first_group(group, start, observer)?, random })
    }

    pub fn is_finished(&self) -> bool {
        self.class == self.group.class()
    }

    /// Goes down one layer.
    pub fn step(&mut self, tactics: Tactics, observer: &mut impl Observer<Event>) -> Result<()> {
        let (cover, layer) = (Cover::new(self.group, self.class)?, &self.group.layers[self.class]);
        observer.report(|| Event::Covered {
            multiplicator: cover.dimension(),
            nucleus: cover.dimension() - cover.nucleus.dimension(),
            allowable: cover.dimension() - layer.len(),
            basis: cover.basis.clone(),
        });
        if !tactics.polycyclic {
            self.automorphisms.flatten(cover.quotient());
        }
        let kept = stabilizer(&cover, &self.automorphisms, tactics, &mut self.random, observer)?;
        self.automorphisms = kept.map(|automorphism| automorphism.lifted(layer.end));
        self.class += 1;
        let identity = Quotient::new(self.group, self.class).identity();
        for (moved, by) in (0..self.group.rank()).flat_map(|i| layer.clone().map(move |k| (i, k))) {
            let mut central = identity.clone();
            central.images[moved][by] = 1;
            self.automorphisms.unipotent.push(central);
        }
        let central = self.group.rank() * layer.len();
        observer.report(|| Event::Lifted { central, parts: self.parts() });
        Ok(())
    }

    pub fn parts(&self) -> Parts {
        self.automorphisms.parts()
    }

    /// Generators, each checked against the relations of the quotient.
    pub fn verified(&self) -> Result<Vec<&Automorphism>> {
        let quotient = Quotient::new(self.group, self.class);
        // A copy takes the table of images away with it, so that all the tables are never held.
        match self.automorphisms.generators().all(|map| quotient.is_automorphism(&map.clone())) {
            true => Ok(self.automorphisms.generators().collect()),
            false => Err(Error::new("A map failed its check. This is a fault in cosetree.")),
        }
    }
}
